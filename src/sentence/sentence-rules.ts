import type { SentenceRuleEntry } from '../lexicon/schema.ts';
import type { Phrase } from './phrase.ts';

export type SentenceRule = SentenceRuleEntry;

/** What is known so far of a bunsetsu's place in its sentence. */
export interface Neighbourhood {
  readonly phrase: Phrase;
  readonly isLast?: boolean;
  readonly head?: Phrase;
  /** Whether the bunsetsu before it modifies it; undefined while that is not known. */
  readonly modified?: boolean;
}

function concerns({ pos, ending, except = [] }: SentenceRule, phrase: Phrase): boolean {
  const last = phrase.morphemes[phrase.morphemes.length - 1].lexeme.word;
  if (pos && phrase.content[0].lexeme.pos !== pos) return false;
  return (!ending || ending.includes(phrase.ending)) && !except.includes(last) && !except.includes(phrase.lemma);
}

function breaks({ must, head: kinds = [] }: SentenceRule, { isLast, head, modified }: Neighbourhood): boolean {
  if (must === 'be-modified') return modified === false;
  if (must === 'go-on') return isLast === true;
  return head !== undefined && kinds.includes(head.head.lexeme.pos);
}

/** The rules that are broken, as far as the neighbourhood shows. */
export const brokenRules = (rules: readonly SentenceRule[], neighbourhood: Neighbourhood): SentenceRule[] =>
  rules.filter((rule) => breaks(rule, neighbourhood) && concerns(rule, neighbourhood.phrase));
