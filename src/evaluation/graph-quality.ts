import type { Domain } from '../domain/domain.ts';
import { bestPath, oracleErrors, wordErrors } from '../lattice/graph-search.ts';
import { wordsOf } from '../lattice/scored-graph.ts';
import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { writtenGraph } from '../pipeline/graph-output.ts';
import { spellingOf } from '../pipeline/spelling.ts';

/** Counts of words, which add up over sentences. */
export interface GraphQuality {
  readonly spoken: number;
  readonly hypotheses: number;
  readonly bestErrors: number;
  readonly oracleErrors: number;
}

/** Measures a first pass's graph against the words of the labelled text. */
export function graphQuality(graph: WordGraph<Token>, said: readonly Word[], domain: Domain): GraphQuality {
  const reference = said.flatMap((word) => spellingOf({ words: [word] }) ?? []);
  return {
    spoken: reference.length,
    hypotheses: graph.edges.filter(({ label }) => spellingOf(label)).length,
    bestErrors: wordErrors(wordsOf(bestPath(writtenGraph(graph, domain))), reference),
    oracleErrors: oracleErrors(graph, reference, spellingOf),
  };
}

/** Word hypotheses for each spoken word, and the word accuracy of the best-scoring and of the most accurate path. */
export function graphScores(graphs: readonly GraphQuality[]): Record<string, number> {
  const sum = (name: keyof GraphQuality) => graphs.reduce((total, quality) => total + quality[name], 0);
  const spoken = sum('spoken');
  if (spoken === 0) return {};
  const share = (count: number) => Number((count / spoken).toFixed(3));
  return {
    graphDensity: share(sum('hypotheses')),
    graphBest: share(spoken - sum('bestErrors')),
    graphOracle: share(spoken - sum('oracleErrors')),
  };
}
