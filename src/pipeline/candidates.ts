import type { Domain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import type { Language, PathSettings } from '../lattice/path-search.ts';
import type { Edge, WordGraph } from '../lattice/word-graph.ts';
import type { Token } from '../lexicon/word.ts';
import type { Scores } from '../sentence/scores.ts';
import { isRomaji } from '../text/romaji.ts';
import { firstPaths, type Hearing, type SpeechSettings, textPaths } from './hearing.ts';
import type { PhraseCandidate } from './line.ts';
import { spellingOf } from './spelling.ts';

export type CandidateSettings = Pick<SpeechSettings, 'weights' | 'bias'>;

/** Wider than for phones: there are few paths, and the second pass should see those that the n-gram dislikes. */
const SEARCH: PathSettings = { beam: 20, statesPerNode: 30, strayCost: 8 };
const PATHS = { most: 200, margin: 16 };
/** Each candidate is analysed by itself, and those further down a list hardly ever win. */
const MOST_CANDIDATES = 50;

export const speechLanguage = ({ parser, model }: Domain, weights: Scores): Language => ({
  parser,
  model,
  modelWeight: weights.ngram,
  wordBonus: weights.words,
  phraseBonus: weights.phrases,
});

/** The best ways of reading a candidate as words. Romaji is given its usual spelling. */
function readingsOf(text: string, domain: Domain): Token[][] {
  const spelled = (token: Token) => (isRomaji(text) ? { ...token, written: spellingOf(token) } : token);
  return textPaths(text, domain).map(({ steps }) => steps.map(({ edge }) => spelled(edge.label)));
}

/** Each reading is a chain of its own between the ends of its slot, and its first edge has the candidate's score. */
function graphOf(slots: readonly (readonly PhraseCandidate[])[], domain: Domain): WordGraph<Token> {
  const edges: Edge<Token>[] = [];
  let last = 0;
  for (const slot of slots) {
    const start = last;
    const ends: number[] = [];
    const score = ({ score = 0 }: PhraseCandidate) => score;
    for (const candidate of slot.toSorted((a, b) => score(b) - score(a)).slice(0, MOST_CANDIDATES))
      for (const tokens of readingsOf(candidate.text, domain)) {
        for (const [index, label] of tokens.entries())
          edges.push({ from: index ? last : start, to: ++last, label, score: index ? 0 : score(candidate) });
        ends.push(last);
      }
    if (ends.length === 0) throw new InputError(`"${slot[0].text}" cannot be read as words`);
    last++;
    for (const from of ends) edges.push({ from, to: last, label: { words: [] }, score: 0 });
  }
  // Chains are not aligned in time, so each node has its own position and they compete only where they meet.
  return {
    positions: Array.from({ length: last + 1 }, (_, node) => node),
    edges: edges.sort((a, b) => a.from - b.from),
  };
}

/** Hears a sentence that is one candidate from each slot in turn. */
export function hearCandidates(
  slots: readonly (readonly PhraseCandidate[])[],
  domain: Domain,
  { weights, bias }: CandidateSettings,
): Hearing {
  refuseOver(LIMITS.bunsetsu, slots.length);
  refuseOver(
    LIMITS.candidates,
    slots.flat().reduce((sum, { text }) => sum + text.length, 0),
  );
  const search = { ...SEARCH, bias, biasWeight: weights.expectation };
  const paths = firstPaths(graphOf(slots, domain), speechLanguage(domain, weights), search, PATHS);
  return { lattice: domain.builder.build(paths), weights };
}
