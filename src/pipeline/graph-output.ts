import type { Domain } from '../domain/domain.ts';
import { pruneGraph } from '../lattice/graph-search.ts';
import { type PathSettings, searchPaths } from '../lattice/path-search.ts';
import { PLAIN_SCALES, type ScoredGraph, scoredEdge } from '../lattice/scored-graph.ts';
import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token } from '../lexicon/word.ts';
import { speechLanguage } from './candidates.ts';
import { spellingOf } from './spelling.ts';

/** The `lmname` of graphs whose language scores are ours. */
export const OWN_MODEL = 'kikitori';

const SEARCH: PathSettings = { beam: 12, statesPerNode: 6, strayCost: 8 };
/** Enough for the rivals that the second pass can still prefer, in a file of some kilobytes a sentence. */
const BEAM = 10;
const LINKS_PER_PHONE = 10;

/**
 * The first pass's graph in written words, pruned. Its edges have only the channel's scores,
 * so nodes are split by grammar state and history to give each link a language score too.
 */
export function writtenGraph(graph: WordGraph<Token>, domain: Domain, header = {}): ScoredGraph {
  const end = searchPaths(graph, speechLanguage(domain, domain.tuning.weights), SEARCH);
  const reached = new Set(end ? [end] : []);
  for (const { steps } of reached) for (const { from } of steps) reached.add(from);
  const states = [...reached].sort((a, b) => a.node - b.node || a.id - b.id);
  const numbers = new Map(states.map((state, index) => [state, index]));
  const edges = states.flatMap(({ steps }, to) =>
    steps.map(({ from, edge, score }) => {
      const link = { word: spellingOf(edge.label), acoustic: edge.score, language: score - edge.score };
      return scoredEdge(numbers.get(from) as number, to, link, PLAIN_SCALES);
    }),
  );
  const positions = end ? states.map(({ node }) => graph.positions[node]) : [0];
  return pruneGraph(
    {
      header: { ...header, lmname: OWN_MODEL },
      scales: PLAIN_SCALES,
      positions,
      edges: edges.sort((a, b) => a.from - b.from),
    },
    BEAM,
    LINKS_PER_PHONE * positions[positions.length - 1],
  );
}
