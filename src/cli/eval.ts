import { type GraphQuality, graphQuality, graphScores } from '../evaluation/graph-quality.ts';
import { checkLabels, type Labelled } from '../evaluation/labels.ts';
import { ERROR_MEASURES, type Miss, Scorecard } from '../evaluation/scoring.ts';
import { InputError, type Place } from '../io/errors.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { prepare } from '../pipeline/options.ts';
import type { Result } from '../pipeline/result.ts';
import { type Entry, turns } from '../pipeline/stream.ts';
import { spokenWords } from '../training/ngrams.ts';
import { EXIT_BAD_INPUT, paint, print, printable, reportFailure, warn } from './output.ts';
import type { RunOptions } from './run.ts';

export type Bound = readonly [measure: string, limit: number];

export interface EvalOptions extends RunOptions {
  readonly min?: readonly Bound[];
  readonly max?: readonly Bound[];
}

interface Scored {
  readonly labels: Labelled;
  readonly place: Place;
  readonly result?: Result;
}

function showMiss({ measure, wanted, got, reason }: Miss, { labels, place, result }: Scored): string {
  const shown = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value ?? null));
  const detail = `wanted ${shown(wanted)}, got ${shown(got)}${reason ? ` (${reason})` : ''}`;
  return `${paint('dim', `${place.file}:${place.line}`)} ${paint('yellow', measure)} ${printable(labels.text ?? result?.text ?? '')}\n  ${printable(detail)}`;
}

function brokenBounds(scores: Record<string, number>, { min = [], max = [] }: EvalOptions): string[] {
  const check = (bounds: readonly Bound[], side: string, holds: (score: number, limit: number) => boolean) =>
    bounds.flatMap(([measure, limit]) => {
      if (!(measure in scores))
        return [`${measure} was not measured; this set gives ${Object.keys(scores).join(', ')}`];
      return holds(scores[measure], limit) ? [] : [`${measure} is ${scores[measure]}, ${side} ${limit}`];
    });
  return [
    ...check(min, 'under', (score, limit) => score >= limit),
    ...check(max, 'over', (score, limit) => score <= limit),
  ];
}

/** Takes the labels off each entry into `waiting`; an entry with wrong labels becomes an error. */
async function* labelledEntries(
  file: string | undefined,
  input: string | undefined,
  waiting: Scored[],
): AsyncGenerator<Entry> {
  for await (const { value, place } of readDialogues(file)) {
    try {
      if (value instanceof InputError) throw value;
      const labels = checkLabels(value, place);
      if (input && !(input in (value as object))) continue;
      waiting.push({ labels, place });
      yield { value, place };
    } catch (error) {
      waiting.push({ labels: {}, place });
      yield { value: error, place };
    }
  }
}

export async function evalCommand(file: string | undefined, options: EvalOptions): Promise<void> {
  const { domain, settings } = prepare({ ...options, useContext: options.context });
  const card = new Scorecard();
  const waiting: Scored[] = [];
  const misses: (Miss & { line?: number })[] = [];
  const graphs: GraphQuality[] = [];
  let lines = 0;
  // A line is scored when the next is known, whose act it should have expected.
  let previous: Scored | undefined;
  const score = (next?: Scored) => {
    if (previous) {
      lines++;
      for (const miss of card.add(previous.labels, previous.result, next?.labels)) {
        if (options.json) misses.push({ line: previous.place.line, ...miss });
        else print(showMiss(miss, previous));
      }
    }
    previous = next;
  };
  await turns(labelledEntries(file, options.input, waiting), domain, settings).forEach((outcome) => {
    if ('error' in outcome) reportFailure(outcome.error);
    const graph = 'error' in outcome ? undefined : outcome.analyses[0]?.hearing.speech?.graph;
    const { text } = waiting[0].labels;
    if (graph && text) graphs.push(graphQuality(graph, spokenWords(text, domain).flat(), domain));
    score({ ...(waiting.shift() as Scored), result: 'error' in outcome ? undefined : outcome.result });
  });
  score();
  if (lines === 0) throw new InputError('there are no lines to score', { file });

  const scores = { ...card.scores(), ...graphScores(graphs) };
  const table = Object.entries(scores).map(
    ([name, value]) =>
      `${name.padEnd(14)}${value.toFixed(3)}${ERROR_MEASURES.includes(name) ? '  (lower is better)' : ''}`,
  );
  print(options.json ? JSON.stringify({ lines, scores, misses }) : ['', `${lines} lines`, ...table].join('\n'));
  for (const problem of brokenBounds(scores, options)) {
    warn(`kikitori: ${problem}`);
    process.exitCode = EXIT_BAD_INPUT;
  }
}
