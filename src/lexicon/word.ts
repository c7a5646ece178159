import type { Phone } from '../phonology/phones.ts';
import type { Lexeme } from './lexeme.ts';

export const UNNUMBERED = -1;

/** What is said in one go: a terminal category of the bunsetsu grammar, spelled out in phones. */
export interface Word {
  /** Its place in its vocabulary, set when it joins one. */
  id?: number;
  readonly category: string;
  readonly phones: readonly Phone[];
  /** Its ways of being written, the usual one first. */
  readonly spellings: readonly string[];
  readonly kana: string;
  /** Its name in the word n-gram. Names and numbers share theirs. */
  readonly token: string;
  /** Its name in the class n-gram. */
  readonly wordClass: string;
  /** How likely it is among the words of its class before anything is counted; usually 1. */
  readonly prior: number;
  readonly role: 'whole' | 'stem' | 'ending' | 'number' | 'digit' | 'dash' | 'counter' | 'mora';
  readonly lexeme?: Lexeme;
  readonly form?: string;
  readonly potential?: boolean;
  /** The value of a number, a digit, or a number said as one word with its counter. */
  readonly value?: number;
}

/** Gives every word the same fields in the same order, which keeps the search's loops fast. */
export function makeWord(fields: Word): Word {
  const { id, category, phones, spellings, kana, token, wordClass, prior, role, lexeme, form, potential, value } =
    fields;
  return {
    id: id ?? UNNUMBERED,
    category,
    phones,
    spellings,
    kana,
    token,
    wordClass,
    prior,
    role,
    lexeme,
    form,
    potential,
    value,
  };
}

/** A word as it stands in a sentence, with stem and ending, or the pieces of a number, put together. */
export interface Morpheme {
  readonly lexeme: Lexeme;
  readonly text: string;
  /** As it is said: は as わ, long o and u as ー. */
  readonly kana: string;
  readonly form?: string;
  readonly potential?: boolean;
  readonly value?: number;
  /** A number said digit by digit or in parts: 090-0000-4172, 2-14-6. */
  readonly digits?: string;
  /** The n-gram's names for the words that it was said in. */
  readonly tokens?: readonly string[];
}

/** The label of a word graph's edge. One without words is punctuation or noise. */
export interface Token {
  readonly words: readonly Word[];
  /** The user's own characters, where the input was text. */
  readonly written?: string;
  /** Given where the words only stand in for it, as they do for a numeral. */
  readonly morpheme?: Morpheme;
  /** No bunsetsu goes on across it. */
  readonly pause?: boolean;
}
