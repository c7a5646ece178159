import type { Grammar, GrammarSymbol } from '../grammar/grammar.ts';
import type { Word } from '../lexicon/word.ts';
import { kanaOf } from '../phonology/kana.ts';
import type { Phone } from '../phonology/phones.ts';

/** A user's own grammar, with the words of its terminals. A word without spellings is heard but not written. */
export interface SpokenGrammar {
  readonly grammar: Grammar;
  readonly words: readonly Word[];
}

export const terminal = (name: string): GrammarSymbol => ({ name, terminal: true });

export function plainWord(category: string, text: string, phones: readonly Phone[], kana = kanaOf(phones)): Word {
  return { category, phones, kana, spellings: [text], token: text, wordClass: category, prior: 1, role: 'whole' };
}
