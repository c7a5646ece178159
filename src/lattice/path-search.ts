import type { PredictiveParser } from '../grammar/recognizer.ts';
import type { Token, Word } from '../lexicon/word.ts';
import type { LanguageModel } from './language-model.ts';
import type { Edge, WordGraph } from './word-graph.ts';

/** What the words of a path must obey, and what they cost. Both passes search under the same. */
export interface Language {
  readonly parser: PredictiveParser;
  readonly model: LanguageModel;
  /** The weight of the model's scores beside the channel's. */
  readonly modelWeight: number;
  /** Added for each word. */
  readonly wordBonus: number;
  /** Added for each phrase after the first. Without it, the input is one sentence of the grammar. */
  readonly phraseBonus?: number;
}

export interface PathSettings {
  /** Hypotheses this far below the best at their position are dropped. */
  readonly beam: number;
  readonly statesPerNode: number;
  /** What the context adds to a word's score. */
  readonly bias?: (word: Word) => number;
  readonly biasWeight?: number;
  /** The cost of a word that the grammar does not allow where it stands. Without it there are no such words. */
  readonly strayCost?: number;
}

/** A node of the graph, reached with one parser configuration and one history. */
export interface PathState {
  readonly id: number;
  readonly node: number;
  readonly configuration: number;
  readonly history: number;
  score: number;
  readonly steps: PathStep[];
}

export interface PathStep {
  readonly from: PathState;
  readonly edge: Edge<Token>;
  /** A new phrase starts with this edge. */
  readonly opens: boolean;
  readonly stray: boolean;
  readonly ngram: number;
  readonly bias: number;
  /** All of its scores, weighted. */
  readonly score: number;
}

/** The configuration after a stray word or a pause: the phrase is over, whatever the grammar says. */
const CLOSED = -1;
const BLOCKED = -2;

function shiftAll(parser: PredictiveParser, configuration: number, words: readonly Word[]): number {
  let reached = configuration;
  for (let i = 0; i < words.length; i++) {
    if (reached < 0) return BLOCKED;
    reached = parser.shift(reached, words[i].category);
    if (reached < 0) return BLOCKED;
  }
  return reached;
}

/**
 * Runs the grammar and the whole language model over a word graph, telling homonyms apart.
 * Returns the state that every surviving path leads to, or nothing if there is none.
 */
export function searchPaths(
  graph: WordGraph<Token>,
  language: Language,
  settings: PathSettings,
): PathState | undefined {
  const { parser, model, modelWeight, wordBonus, phraseBonus } = language;
  const { beam, statesPerNode, bias: biasOf, biasWeight = 1, strayCost } = settings;
  const { positions } = graph;
  const states: PathState[][] = positions.map(() => []);
  const best = new Float64Array(positions[positions.length - 1] + 1).fill(-Infinity);
  const end = positions[positions.length - 1];
  const complete = (configuration: number) => configuration === CLOSED || parser.accepts(configuration);
  let count = 0;

  const arrive = (step: PathStep, configuration: number, history: number) => {
    const node = step.edge.to;
    const score = step.from.score + step.score;
    // An unfinished phrase must not crowd out the finished ones at the end, where it has no future.
    if (positions[node] < end || complete(configuration))
      best[positions[node]] = Math.max(best[positions[node]], score);
    if (score < best[positions[node]] - beam) return;
    const state = states[node].find((other) => other.history === history && other.configuration === configuration);
    if (state) {
      state.score = Math.max(state.score, score);
      state.steps.push(step);
    } else states[node].push({ id: ++count, node, configuration, history, score, steps: [step] });
  };

  const follow = (edge: Edge<Token>, sources: readonly PathState[]) => {
    const { words, pause } = edge.label;
    const opened = phraseBonus === undefined || words.length === 0 ? BLOCKED : shiftAll(parser, parser.start, words);
    const bias = biasOf ? words.reduce((sum, word) => sum + biasOf(word), 0) : 0;
    const fixed = edge.score + biasWeight * bias + wordBonus * words.length;
    for (const from of sources) {
      if (from.score + fixed < best[positions[edge.to]] - beam) break;
      const finished = complete(from.configuration);
      let continued = shiftAll(parser, from.configuration, words);
      if (pause && continued !== parser.start) continued = finished ? CLOSED : BLOCKED;
      const opens = opened !== BLOCKED && finished;
      const stray = continued === BLOCKED && !opens;
      if (stray && strayCost === undefined) continue;
      let [ngram, history] = [0, from.history];
      for (const word of words) {
        ngram += model.step(history, word);
        history = model.next;
      }
      const score = fixed + modelWeight * ngram;
      if (from.score + score + Math.max(0, phraseBonus ?? 0) < best[positions[edge.to]] - beam) continue;
      if (continued !== BLOCKED) arrive({ from, edge, opens: false, stray, ngram, bias, score }, continued, history);
      if (opens)
        arrive({ from, edge, opens, stray, ngram, bias, score: score + (phraseBonus as number) }, opened, history);
      if (stray) {
        const step = {
          from,
          edge,
          opens: opened !== BLOCKED,
          stray,
          ngram,
          bias,
          score: score - (strayCost as number),
        };
        arrive(step, opened === BLOCKED ? CLOSED : opened, history);
      }
    }
  };

  states[0].push({ id: 0, node: 0, configuration: parser.start, history: model.start, score: 0, steps: [] });
  let [node, sources] = [-1, states[0]];
  for (const edge of graph.edges) {
    if (edge.from !== node) {
      node = edge.from;
      const floor = best[positions[node]] - beam;
      sources = states[node].filter((state) => state.score >= floor).sort((a, b) => b.score - a.score);
      if (positions[node] < end) sources = sources.slice(0, statesPerNode);
    }
    follow(edge, sources);
  }

  const last = positions.length - 1;
  const edge = { from: last, to: last, label: { words: [] }, score: 0 };
  const steps = states[last].flatMap((from): PathStep[] => {
    const stray = !complete(from.configuration);
    if (stray && strayCost === undefined) return [];
    const ngram = model.finish(from.history);
    return [
      {
        from,
        edge,
        opens: false,
        stray,
        ngram,
        bias: 0,
        score: modelWeight * ngram - (stray ? (strayCost as number) : 0),
      },
    ];
  });
  const score = steps.reduce((most, step) => Math.max(most, step.from.score + step.score), -Infinity);
  return steps.length ? { id: ++count, node: last, configuration: CLOSED, history: 0, score, steps } : undefined;
}
