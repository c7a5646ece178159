import { questionWord } from '../discourse/intention.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Sentence } from '../sentence/sentence.ts';

/** The kind of value that a question about each concept asks for. */
const VALUE_OF_CONCEPT: [concept: string, type: string][] = [
  ['name', 'name'],
  ['affiliation', 'affiliation'],
  ['phone-number', 'phone'],
  ['address', 'address'],
  ['money', 'amount'],
  ['clock-time', 'time'],
  ['deadline', 'date'],
  ['date', 'date'],
];

/** The kinds of value that a question asks for: by its question word, or else by its nouns. */
export function askedValues(sentence: Sentence, net: SemanticNet): string[] {
  const typeOf = (concept: string) => VALUE_OF_CONCEPT.find(([abstraction]) => net.isA(concept, abstraction))?.[1];
  const asking = questionWord(sentence)?.phrase;
  const unit = asking?.head.lexeme.unit;
  if (unit === 'people' || unit === 'nights') return [unit];
  if (asking?.concept === 'time') return ['date'];
  if (asking?.concept === 'person') return ['name', 'person'];
  const direct = asking && typeOf(asking.concept);
  if (direct) return [direct];
  const nouns = sentence.nodes.filter(
    ({ phrase }) => phrase.isNominal && !phrase.head.lexeme.adverbial && phrase.head.value === undefined,
  );
  return [...new Set(nouns.flatMap(({ phrase }) => typeOf(phrase.concept) ?? []))];
}
