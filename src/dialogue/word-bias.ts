import type { Preferences } from '../learning/preferences.ts';
import { UNNUMBERED, type Word } from '../lexicon/word.ts';
import { type Context, owedBy, roleOf, utteranceAt } from './context.ts';
import type { Expectation } from './expectation.ts';
import type { PlanKnowledge } from './goals.ts';
import { currentGoal } from './statechart.ts';

/** What the dialogue so far says about the words of the next sentence. */
export interface WordCues {
  /** Features of the dialogue, each of which has a weight for each word. */
  readonly situation: string[];
  /** Only a word that has been heard, or whose concept the plan expects, has features of its own. */
  readonly heard: ReadonlySet<string>;
  readonly planned: ReadonlySet<string>;
  featuresOf(word: Word): string[];
}

/** The names under which a word's weights stand: its own, and its class's. */
export const labelsOf = ({ token, wordClass }: Word): string[] => (token === wordClass ? [token] : [token, wordClass]);

export function wordCues(
  context: Context,
  expectation: Expectation,
  speaker: string,
  { plans, net }: PlanKnowledge,
): WordCues {
  const { history } = context;
  const last = history.at(-1);
  const turn = last?.speaker === speaker ? 'same' : 'other';
  const role = roleOf(speaker, plans);
  const owed = utteranceAt(context, owedBy(context, speaker)?.line);
  const acts = Object.entries(turn === 'same' ? expectation.ifSame : expectation.ifOther);
  const situation = [
    'always',
    `phase ${context.plan.value.dialogue} ${role}`,
    `line ${Math.min(context.lines, 3) + Math.min(4, Math.floor(context.lines / 5))} ${role}`,
    `after ${last?.act} ${turn}`,
    `after ${last?.act} ${turn} ${role}`,
    `form ${last?.form} ${turn}`,
    `owes ${owed?.act} ${turn}`,
    `goal ${currentGoal(context.plan)}`,
    ...acts.flatMap(([act, p]) =>
      [0.12, 0.3, 0.6].filter((limit) => p > limit).map((limit) => `expects ${act} ${limit}`),
    ),
    ...(owed?.asks ?? []).map((type) => `asked ${type}`),
    ...new Set(last?.tokens.map((token) => `token ${token} ${turn}`)),

    ...new Set(history.slice(-3).flatMap(({ lemmas }) => lemmas.map((lemma) => `recent ${lemma}`))),
  ];
  const heard = new Map<string, string>();
  for (const [index, { lemmas, speaker: by }] of history.entries())
    for (const lemma of lemmas) heard.set(lemma, `${Math.min(history.length - index, 4)} ${by === speaker}`);
  for (const { lemma } of context.entities) if (!heard.has(lemma)) heard.set(lemma, 'earlier');
  const planned = net.under(expectation.concepts);
  const featuresOf = ({ lexeme, token }: Word): string[] => {
    if (!lexeme || lexeme.pos === 'function') return [];
    const when = heard.get(lexeme.word);
    const features = when ? [`heard ${lexeme.pos}`, `heard ${lexeme.pos} ${when}`, `again ${token}`] : [];
    if (planned.has(lexeme.concept)) features.push('planned');
    return features;
  };
  return { situation, heard: new Set(heard.keys()), planned, featuresOf };
}

/** For each word, the log of how much likelier the dialogue makes it than the n-gram alone does. */
export function wordBias(
  { situation, featuresOf }: WordCues,
  preferences: Preferences,
  words: number,
): (word: Word) => number {
  const byLabel = preferences.labelScores('word', situation);
  const known = new Float32Array(words).fill(Number.NaN);
  const biasOf = (word: Word) =>
    labelsOf(word).reduce((sum, label) => sum + byLabel(label), preferences.score('word', featuresOf(word)));
  return (word) => {
    const { id = UNNUMBERED } = word;
    if (id === UNNUMBERED) return biasOf(word);
    if (Number.isNaN(known[id])) known[id] = biasOf(word);
    return known[id];
  };
}

export const WORD_PRIORS: Record<string, number> = {
  'heard noun': 1.5,
  'heard verbal-noun': 1.5,
  'heard surname': 3,
  planned: 0.5,
};
