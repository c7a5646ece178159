import type { Domain } from '../domain/domain.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { writeNumber } from '../lexicon/morphemes.ts';
import { soundsOf } from '../lexicon/number-words.ts';
import { moraeOf, pronounced, toKatakana } from '../phonology/kana.ts';
import { DIGIT_READINGS, readNumber } from '../phonology/numbers.ts';
import type { Piece } from './word-automaton.ts';

export const range = (first: number, last: number, step = 1): number[] =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Morae, with a long vowel kept whole. */
const syllablesOf = (kana: string): string[] => moraeOf(pronounced(kana)).join(' ').replaceAll(' ー', 'ー').split(' ');

export const bySound = (kana: string, weight = 1): Piece => ({ text: toKatakana(kana), kana, weight });

/** The lexicon's words and numbers, as the pieces that values are made of. */
export class Pieces {
  readonly digits: Piece[] = DIGIT_READINGS.map((kana, digit) => ({ text: String(digit), kana: pronounced(kana) }));

  constructor(private readonly domain: Domain) {}

  words(wanted: (lexeme: Lexeme) => boolean): Piece[] {
    return this.domain.lexicon.lexemes
      .filter(wanted)
      .flatMap(({ word, readings }) => readings.map((reading) => ({ text: word, kana: pronounced(reading) })));
  }

  /** The words of a part of speech, or only those that name a kind of one of `concepts`. */
  of(pos: string, ...concepts: string[]): Piece[] {
    const { net } = this.domain;
    const fits = (concept: string) => concepts.length === 0 || concepts.some((sort) => net.isA(concept, sort));
    return this.words((lexeme) => lexeme.pos === pos && fits(lexeme.concept));
  }

  counted(count: number, counter = '', value?: string): Piece {
    const lexeme = this.domain.lexicon.lexemes.find(({ pos, word }) => pos === 'counter' && word === counter);
    return {
      text: writeNumber(count) + counter,
      kana: pronounced(readNumber(count, lexeme && soundsOf(lexeme))),
      value,
    };
  }

  /** Each mora, as likely as it is in names and nouns. */
  morae(): Piece[] {
    return this.domain.vocabulary.words.flatMap(({ category, kana, prior }) =>
      category === 'mora' ? [bySound(kana, prior)] : [],
    );
  }

  /** The beginnings and the ends of listed names, of which most unlisted ones are made too. */
  halves(names: readonly Piece[]): [Piece[], Piece[]] {
    const cuts = names.flatMap(({ kana }) => {
      const morae = syllablesOf(kana);
      const places = range(1, morae.length - 1).filter((at) => at <= 2 && morae.length - at <= 3);
      return places.map((at) => [morae.slice(0, at).join(''), morae.slice(at).join('')]);
    });
    return [cuts.map(([first]) => bySound(first)), cuts.map(([, second]) => bySound(second))];
  }
}
