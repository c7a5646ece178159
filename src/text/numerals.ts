import { spellingsOf } from '../lexicon/inflection.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { BARE_NUMBER, soundsOf } from '../lexicon/number-words.ts';
import type { Vocabulary } from '../lexicon/vocabulary.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { pronounced, soundKey } from '../phonology/kana.ts';
import {
  DIGIT_READINGS,
  HOW_MANY,
  LARGEST_NUMBER,
  parseNumeral,
  plainDigits,
  readNumber,
} from '../phonology/numbers.ts';

export interface Numeral {
  readonly start: number;
  readonly end: number;
  readonly token: Token;
}

const DIGIT = '[\\d〇零一二三四五六七八九]';
const NUMERAL = new RegExp(
  [
    // A hyphen or a point makes a date only after a year: 3-14 is part of an address.
    '(?:(?<year>(?:19|20)\\d\\d)[-/.])?(?<month>1[0-2]|0?[1-9])(?:/|(?<=\\d{4}[-.]\\d\\d?)[-.])(?<day>3[01]|[12]\\d|0?[1-9])(?!-?\\d)',
    `(?<parts>\\(?${DIGIT}+(?:[-ー()]${DIGIT}+)+|[0〇零]${DIGIT}+(?:[の.・]${DIGIT}{2,4}){2})`,
    '(?<hour>2[0-4]|[01]?\\d):(?<minute>[0-5]\\d)(?!\\d)',
    `(?<yen>[¥\\\\](?=\\d))?(?<number>(?:\\d{1,3}(?:,\\d{3})+(?!\\d)|\\d+\\.\\d+|${DIGIT}|[十百千]|(?<=${DIGIT}|[十百千])[万億])+|何)`,
  ].join('|'),
  'g',
);

const kanaOfWords = (words: readonly Word[]): string => words.map((word) => pronounced(word.kana)).join('');

/** Finds numbers written in digits, kanji or both, with their counters. */
export class Numerals {
  private readonly counters: { spelling: string; lexeme: Lexeme }[];

  constructor(private readonly vocabulary: Vocabulary) {
    const counters = vocabulary.lexicon.lexemes.filter(({ pos }) => pos === 'counter');
    this.counters = counters.flatMap((lexeme) => spellingsOf(lexeme).map((spelling) => ({ spelling, lexeme })));
  }

  /** With `bySound`, counters may be in kana too. */
  find(text: string, bySound: boolean): Numeral[] {
    return [...text.matchAll(NUMERAL)].flatMap((match): Numeral[] => {
      const { parts, year, month, day, hour, minute, yen, number } = match.groups ?? {};
      const [start, end] = [match.index, match.index + match[0].length];
      if (parts) {
        const digits = plainDigits(parts).replace(/^\(/, '').replace(/\D/g, '-');
        return [{ start, end, token: this.inParts(digits, parts.includes('の') ? 'の' : '') }];
      }
      if (month)
        return this.fields(start, end, [
          [year, '年'],
          [month, '月'],
          [day, '日'],
        ]);
      if (hour)
        return this.fields(start, end, [
          [hour, '時'],
          [minute === '00' ? '' : minute, '分'],
        ]);
      if (/^0\d+$|^\d{13}/.test(plainDigits(number))) return [{ start, end, token: this.inParts(plainDigits(number)) }];
      const value = number === '何' ? HOW_MANY : parseNumeral(number);
      if (!(value <= LARGEST_NUMBER)) return [];
      const alone =
        value === HOW_MANY ? [] : [{ start, end, token: this.counted(value, yen ? this.counter('円') : undefined) }];
      const counted = this.counters.flatMap(({ spelling, lexeme }) => {
        const [kana] = lexeme.readings;
        const heard = bySound && soundKey(text.slice(end, end + kana.length)) === soundKey(kana);
        const length = text.startsWith(spelling, end) ? spelling.length : heard && kana.length;
        return length ? [{ start, end: end + length, token: this.counted(value, lexeme) }] : [];
      });
      return [...alone, ...counted];
    });
  }

  private counter(word: string): Lexeme | undefined {
    return this.counters.find(({ spelling }) => spelling === word)?.lexeme;
  }

  /** 4/8 as 4月 and 8日. The last field takes what is left of the text. */
  private fields(start: number, end: number, fields: [digits: string | undefined, counter: string][]): Numeral[] {
    let from = start;
    return fields
      .filter(([digits]) => digits)
      .map(([digits = '', counter], index, all) => {
        const to = index === all.length - 1 ? end : from + digits.length + 1;
        const numeral = { start: from, end: to, token: this.counted(Number(digits), this.counter(counter)) };
        from = to;
        return numeral;
      });
  }

  private counted(value: number, lexeme = BARE_NUMBER): Token {
    const [whole, decimals] = value
      .toFixed(6)
      .replace(/\.?0*$/, '')
      .split('.');
    const fraction = decimals && `てん${[...decimals].map((digit) => DIGIT_READINGS[Number(digit)]).join('')}`;
    const sounds = soundsOf(lexeme);
    const kana = fraction
      ? readNumber(Number(whole)) + fraction + (sounds?.kana ?? '')
      : readNumber(Number(whole), sounds);
    const words = this.vocabulary.numbers.say(Number(whole), lexeme);
    return { words, morpheme: { lexeme, value, text: '', kana: pronounced(kana) } };
  }

  private inParts(digits: string, joiner = ''): Token {
    const { numbers } = this.vocabulary;
    const telephone = digits.startsWith('0') || /\d{4}/.test(digits);
    const words = telephone ? numbers.spell(digits) : numbers.sayParts(digits.split('-').map(Number));
    const kana = joiner
      ? digits
          .split('-')
          .map((part) => kanaOfWords(numbers.spell(part)))
          .join(joiner)
      : kanaOfWords(words);
    return { words, morpheme: { lexeme: BARE_NUMBER, digits, text: '', kana } };
  }
}
