import { type Context, emptyContext } from '../dialogue/context.ts';
import { type Expectation, expectationOf } from '../dialogue/expectation.ts';
import { intentionOf } from '../dialogue/interpret.ts';
import { ACTS } from '../discourse/intention.ts';
import type { Domain } from '../domain/domain.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import { logSoftmax } from '../learning/preferences.ts';
import { thematicSupport } from '../memory/activation.ts';
import { parseLattice } from '../sentence/dependency.ts';
import { type Scores, weigh } from '../sentence/scores.ts';
import { conceptsOf, type Sentence, sentenceOf } from '../sentence/sentence.ts';
import type { Hearing } from './hearing.ts';

/** A reading of one sentence, with all the evidence for it. */
export interface Reading {
  readonly sentence: Sentence;
  readonly scores: Scores;
  readonly total: number;
  /** Its share of the probability among the readings that were compared. */
  readonly probability: number;
}

/** What crosses a sentence boundary before a reading is chosen. */
export interface Foresight {
  readonly context: Context;
  readonly expectation: Expectation;
}

/** How often acts come up in task dialogue at all; those not listed share the rest evenly. */
const USUAL_SHARE: Record<string, number> = { inform: 0.25, 'ask-if': 0.12, 'ask-ref': 0.12 };
const OTHER_SHARE = 0.05;

export const blankContext = (domain: Domain): Context => emptyContext(domain.statechart.initial);

export const foresee = (context: Context, domain: Domain): Foresight => ({
  context,
  expectation: expectationOf(context, domain.plans, domain.preferences),
});

/** How much likelier the dialogue makes the acts that a sentence can be meant as. */
function predictionScore(
  sentence: Sentence,
  speaker: string,
  { context, expectation }: Foresight,
  domain: Domain,
): number {
  const expected = context.history.at(-1)?.speaker === speaker ? expectation.ifSame : expectation.ifOther;
  const { chances } = intentionOf(sentence, context, speaker, domain);
  return Math.log(
    ACTS.reduce(
      (sum, act, index) => sum + (Math.exp(chances[index]) * expected[act]) / (USUAL_SHARE[act] ?? OTHER_SHARE),
      0,
    ),
  );
}

/** The second pass: the readings of a lattice, best first. `offset` is where the sentence starts in its line. */
export function chooseReadings(
  { lattice, weights }: Hearing,
  speaker: string,
  domain: Domain,
  foresight?: Foresight,
  offset = 0,
): Reading[] {
  const parses = parseLattice(lattice, domain, weights);
  const readings = parses.map((parse) => {
    refuseOver(LIMITS.bunsetsu, parse.phrases.length);
    const sentence = sentenceOf(parse, domain.net, offset);
    const activation = thematicSupport(domain.net, foresight?.context.activation ?? {}, conceptsOf(parse.phrases));
    const prediction =
      foresight && weights.prediction && parses.length > 1 ? predictionScore(sentence, speaker, foresight, domain) : 0;
    const scores = { ...parse.scores, activation, prediction };
    return { sentence, scores, total: weigh(scores, weights) };
  });
  const chances = logSoftmax(readings.map(({ total }) => total));
  return readings
    .map((reading, index) => ({ ...reading, probability: Math.exp(chances[index]) }))
    .sort((a, b) => b.total - a.total);
}
