import type { SemanticNet } from '../memory/net.ts';
import type { Lexeme } from './lexeme.ts';

/** Whether a word is one of `terms`, which are words or concepts. */
export const isAmong = (lexeme: Lexeme, terms: readonly string[], net: SemanticNet): boolean =>
  terms.some((term) => term === lexeme.word || term === lexeme.plain || net.isA(lexeme.concept, term));
