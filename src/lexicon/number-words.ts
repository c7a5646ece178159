import { phonesOf } from '../phonology/kana.ts';
import {
  type CounterSounds,
  DIGIT_READINGS,
  HOW_MANY,
  numberPieces,
  pieceReading,
  readNumber,
} from '../phonology/numbers.ts';
import { spellingsOf } from './inflection.ts';
import { type Lexeme, makeLexeme } from './lexeme.ts';
import { makeWord, type Word } from './word.ts';

/** The lexeme of a number without a counter. */
export const BARE_NUMBER: Lexeme = makeLexeme({ word: '#', is: 'quantity' }, 'counter', {});

const PLACES = { ones: 1, tens: 10, hundreds: 100, thousands: 1000 };

export const soundsOf = (counter: Lexeme): CounterSounds | undefined =>
  counter === BARE_NUMBER ? undefined : { ...counter, kana: counter.readings[0] };

function numberWord(category: string, role: Word['role'], kana: string, fields: Partial<Word>): Word {
  const token = fields.token ?? `<${category}>`;
  return makeWord({
    category,
    role,
    kana,
    phones: phonesOf(kana),
    spellings: [],
    token,
    wordClass: token,
    prior: 1,
    ...fields,
  });
}

/** The words that numbers are said in. A small number and its counter are one word, since their sounds merge. */
export class NumberWords {
  readonly all: Word[];
  private readonly pieces = new Map<number, Word>();
  private readonly digits = DIGIT_READINGS.map((kana, value) =>
    numberWord('digit', 'digit', kana, { value, prior: value ? 1 : 3 }),
  );
  private readonly dash = numberWord('dash', 'dash', 'の', {});
  private readonly counters = new Map<Lexeme, { alone: Word; joined: Map<number, Word> }>();

  constructor(counters: readonly Lexeme[]) {
    const addPiece = (category: string, value: number, prior = 1) =>
      this.pieces.set(value, numberWord(category, 'number', pieceReading(value), { value, prior }));
    for (const [category, place] of Object.entries(PLACES))
      for (let digit = 1; digit <= 9; digit++) addPiece(category, digit * place);
    addPiece('ones', 0, 0.05);
    addPiece('myriad', 1e4);
    addPiece('myriad', 1e8, 0.01);
    for (const counter of counters) this.addCounter(counter);
    const counted = [...this.counters.values()].flatMap(({ alone, joined }) => [alone, ...joined.values()]);
    this.all = [...this.pieces.values(), ...this.digits, this.dash, ...counted];
  }

  private addCounter(lexeme: Lexeme): void {
    const name = lexeme.word;
    const fields = { lexeme, spellings: spellingsOf(lexeme), token: `${name}/counter` };
    const joined = new Map<number, Word>();
    // Dates and hours are all as likely as each other; counts are mostly small.
    const flat = (lexeme.upTo ?? 0) > 10;
    for (const value of [HOW_MANY, ...Array.from({ length: lexeme.upTo ?? 0 }, (_, i) => i + 1)]) {
      const token = value === HOW_MANY ? `何${name}` : `<#${name}>`;
      const prior = flat ? 1 : 1 / Math.abs(value);
      const kana = readNumber(value, soundsOf(lexeme));
      joined.set(
        value,
        numberWord('counted', 'counter', kana, { lexeme, value, token, wordClass: '<counted>', prior }),
      );
    }
    const alone = numberWord('counter', 'counter', lexeme.readings[0], { ...fields, wordClass: '<counter>' });
    this.counters.set(lexeme, { alone, joined });
  }

  /** The words of a whole number below a trillion. */
  say(value: number, counter?: Lexeme): Word[] {
    const words = counter && this.counters.get(counter);
    const joined = words?.joined.get(value);
    if (joined) return [joined];
    const pieces = numberPieces(Math.max(0, value)).map((piece) => this.pieces.get(piece) as Word);
    return words ? [...pieces, words.alone] : pieces;
  }

  /** The words of digits said one by one. */
  spell(digits: string): Word[] {
    return [...digits].flatMap((digit) => this.digits[Number(digit)] ?? []);
  }

  /** The words of numbers joined by の, as in an address. */
  sayParts(values: readonly number[]): Word[] {
    return values.flatMap((value, index) => [...(index ? [this.dash] : []), ...this.say(value)]);
  }
}
