import { VALUE_TYPES } from '../discourse/values.ts';
import type { Definition } from '../domain/definition.ts';
import type { Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { type Problems, unknown } from './problem.ts';

/** What a question can ask for, besides the kinds that are concepts too. */
const KINDS = [...VALUE_TYPES, 'duration', 'reason'];

export const isConceptName = (term: string): boolean => /^[a-z-]+$/.test(term);

/** Concepts and words that plans, facts and choices name, and that nothing defines. */
export function* termProblems({ net, lexicon, plans, facts }: Definition): Problems {
  const words = new Set(lexicon.lexemes.flatMap(({ word, plain }) => [word, plain ?? word]));

  function* check(terms: readonly string[], source: Source): Problems {
    for (const [index, term] of terms.entries()) {
      if (net.has(term) || words.has(term) || KINDS.includes(term)) continue;
      const usual = lexicon.lexemes.find(({ also }) => also?.includes(term))?.word;
      if (usual) yield new InputError(`"${term}" is only another spelling; write "${usual}"`, source(index));
      else if (/^[\w-]+$/.test(term))
        yield unknown('concept', term, [...net.graph.nodes(), ...KINDS], 'add it to knowledge/', source(index));
      else yield new InputError(`unknown word "${term}"; add it to the lexicon in grammars/`, source(index));
    }
  }

  for (const { about = [], action, object, source } of plans.domain.values()) {
    for (const [index, concept] of about.entries())
      if (!net.has(concept)) yield new InputError(net.unknown(concept), source('about', index));
    for (const [field, concept] of Object.entries({ action, object }))
      if (concept && !net.has(concept)) yield new InputError(net.unknown(concept), source(field));
  }
  for (const { about, asks, source } of facts.values()) {
    yield* check(about, (index) => source('about', index));
    yield* check(asks, (index) => source('asks', index));
  }
  // An option's Japanese may be a phrase, and is checked with all else that is said.
  for (const { options, source } of plans.values.values())
    for (const [option, terms] of Object.entries(options))
      yield* check(terms.filter(isConceptName), () => source('options', option));
}
