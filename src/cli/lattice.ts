import { graphScores } from '../evaluation/graph-quality.ts';
import { InputError } from '../io/errors.ts';
import { readText, STANDARD_INPUT } from '../io/text.ts';
import { writeWhole } from '../io/write.ts';
import { readArpa } from '../lattice/arpa.ts';
import { bestPath, oracleErrors, pruneGraph, wordErrors } from '../lattice/graph-search.ts';
import { Ngram } from '../lattice/ngram.ts';
import { rescore } from '../lattice/rescoring.ts';
import { type ScoredGraph, spokenWord, wordsOf } from '../lattice/scored-graph.ts';
import { parseSlf } from '../lattice/slf.ts';
import { formatSlf } from '../lattice/slf-writer.ts';
import { print, printable } from './output.ts';

export interface LatticeOptions {
  /** The words that were said, for each graph in turn. */
  readonly reference?: readonly string[];
  readonly prune?: number;
  readonly ngram?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** Without a reference, the best path stands for what was said. */
function report(graph: ScoredGraph, reference?: string): Record<string, string | number | undefined> {
  const path = bestPath(graph);
  const best = wordsOf(path);
  const said = reference?.match(/\S+/g) ?? best;
  const { graphDensity, graphBest, graphOracle } = graphScores([
    {
      spoken: said.length,
      hypotheses: wordsOf(graph.edges).length,
      bestErrors: wordErrors(best, said),
      oracleErrors: oracleErrors(graph, said, spokenWord),
    },
  ]);
  return {
    utterance: graph.header.UTTERANCE,
    nodes: graph.positions.length,
    links: graph.edges.length,
    density: graphDensity,
    best: best.join(' '),
    score: Number(path.reduce((sum, { score }) => sum + score, 0).toFixed(2)),
    ...(said !== best && { accuracy: graphBest, oracle: graphOracle }),
  };
}

export function latticeCommand(file: string | undefined, options: LatticeOptions): void {
  const { reference, prune, out, json } = options;
  const text = readText(file ?? STANDARD_INPUT);
  const ngram = options.ngram === undefined ? undefined : new Ngram(readArpa(options.ngram));
  const graphs = parseSlf(text, file ?? STANDARD_INPUT)
    .map((graph) => (ngram ? rescore(graph, ngram) : graph))
    .map((graph) => (prune === undefined ? graph : pruneGraph(graph, prune)));
  if (reference && reference.length !== graphs.length)
    throw new InputError(`give one --reference for each graph: ${graphs.length}, not ${reference.length}`, { file });
  if (out !== undefined) writeWhole(out, graphs.map(formatSlf).join(''));
  for (const [index, graph] of graphs.entries()) {
    const facts = report(graph, reference?.[index]);
    const table = Object.entries(facts).flatMap(([name, value]) =>
      value === undefined ? [] : `${name.padEnd(11)}${printable(value)}`,
    );
    print(json ? JSON.stringify(facts) : `${index ? '\n' : ''}${table.join('\n')}`);
  }
}
