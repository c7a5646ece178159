import type { Domain } from '../domain/domain.ts';
import type { Logistic, Tuning } from '../domain/models.ts';
import type { Labelled } from '../evaluation/labels.ts';
import { comparablePhones } from '../evaluation/scoring.ts';
import { logSoftmax } from '../learning/preferences.ts';
import { seededRandom } from '../learning/random.ts';
import { editDistance } from '../phonology/alignment.ts';
import { parsePhones, shortened } from '../phonology/phones.ts';
import { blankContext, foresee } from '../pipeline/choice.ts';
import { confidenceEvidence, phonesOfReading, probabilityOf } from '../pipeline/confidence.ts';
import { type Analysis, takeTurn } from '../pipeline/turn.ts';
import { SCORE_NAMES, type Scores, weigh } from '../sentence/scores.ts';

/** A decoded sentence: each reading's scores and number of wrong phones, and the evidence for the best. */
interface Trial {
  readonly readings: readonly { readonly scores: Scores; readonly errors: number }[];
  readonly length: number;
  readonly evidence: Record<string, number>;
}

const STEPS = 400;
/** Keeps the weights near where they were, since the readings were found under those. */
const INERTIA = 0.01;
/** These also choose among parses of the same words, which a count of wrong phones does not see. */
const FLOORS: Partial<Scores> = { dependency: 0.2, restrictions: 0.4, unfilled: 0.1 };
/** A smaller change of a weight is not worth decoding for. */
const LEAST_MOVE = 0.1;
/** A sentence with more of its phones wrong than this has not been understood. */
const NEAR_ENOUGH = 0.3;
/** Refusing a good sentence is worse than accepting a bad one, as most sentences are good. */
const GOOD_WEIGHT = 1.5;

function trialOf({ readings, hearing }: Analysis, kana = ''): Trial {
  const wanted = comparablePhones(kana);
  return {
    readings: readings.map((reading) => ({
      scores: reading.scores,
      errors: editDistance(wanted, phonesOfReading(reading).map(shortened)),
    })),
    length: wanted.length,
    evidence: confidenceEvidence(readings, hearing.speech?.heard ?? []),
  };
}

export function trialsOf(dialogues: readonly Labelled[][], domain: Domain): Trial[] {
  return dialogues.flatMap((dialogue) => {
    let foresight = foresee(blankContext(domain), domain);
    return dialogue.flatMap((line) => {
      const step = takeTurn(line, foresight, domain, { input: 'phonemes' });
      foresight = step.foresight;
      return step.analyses.map((analysis) => trialOf(analysis, line.kana));
    });
  });
}

/** Gradient descent with Adam's step sizes. */
function descend<K extends string>(
  start: Record<K, number>,
  rate: number,
  gradientAt: (point: Record<K, number>) => Record<K, number>,
): Record<K, number> {
  const point = { ...start };
  const names = Object.keys(start) as K[];
  const moments = names.map(() => ({ mean: 0, square: 0 }));
  for (let step = 1; step <= STEPS; step++) {
    const gradient = gradientAt(point);
    for (const [index, name] of names.entries()) {
      const moment = moments[index];
      moment.mean = 0.9 * moment.mean + 0.1 * gradient[name];
      moment.square = 0.99 * moment.square + 0.01 * gradient[name] ** 2;
      point[name] -= (rate * moment.mean) / (Math.sqrt(moment.square / (1 - 0.99 ** step)) + 1e-9);
    }
  }
  return Object.fromEntries(names.map((name) => [name, Number(point[name].toFixed(2))])) as Record<K, number>;
}

/** The weights under which the readings with the fewest wrong phones are likeliest. The channel's stays 1. */
function proposeWeights(trials: readonly Trial[], start: Scores): Scores {
  const tuned = descend({ ...start }, 0.02, (weights) => {
    const gradient = Object.fromEntries(
      SCORE_NAMES.map((name) => [name, INERTIA * (weights[name] - start[name])]),
    ) as unknown as Scores;
    for (const { readings } of trials) {
      const totals = readings.map(({ scores }) => weigh(scores, weights));
      const chances = logSoftmax(totals).map(Math.exp);
      const wanted = logSoftmax(totals.map((total, index) => total - 3 * readings[index].errors)).map(Math.exp);
      for (const [index, { scores }] of readings.entries())
        for (const name of SCORE_NAMES)
          gradient[name] += ((chances[index] - wanted[index]) * scores[name]) / trials.length;
    }
    return gradient;
  });
  return Object.fromEntries(
    SCORE_NAMES.map((name) => [name, Number((tuned[name] / tuned.channel).toFixed(2))]),
  ) as unknown as Scores;
}

const errorsIn = (trials: readonly Trial[]): number =>
  trials.reduce((sum, { readings }) => sum + readings[0].errors, 0);

/**
 * Some weights also steer the first pass, whose losses no rescoring of its winners can see. So the proposal for each
 * weight is tried by decoding again, and kept only if fewer phones come out wrong.
 */
export function tuneWeights(start: Scores, decodeWith: (weights: Scores) => Trial[]): Scores {
  let weights = start;
  const trials = decodeWith(start);
  const proposal = proposeWeights(trials, start);
  let errors = errorsIn(trials);
  for (const name of SCORE_NAMES.filter((other) => Math.abs(proposal[other] - start[other]) >= LEAST_MOVE)) {
    const halfway = Number(((start[name] + proposal[name]) / 2).toFixed(2));
    const moved = { ...weights, [name]: Math.max(halfway, FLOORS[name] ?? -Infinity) };
    if (moved[name] === start[name]) continue;
    const now = errorsIn(decodeWith(moved));
    if (now < errors) [weights, errors] = [moved, now];
  }
  return weights;
}

function fitLogistic(
  cases: readonly { evidence: Record<string, number>; right: boolean; weight?: number }[],
): Logistic {
  const names = Object.keys(cases[0].evidence);
  const zeros = () => Object.fromEntries(names.map((name) => [name, 0]));
  return descend(zeros(), 0.15, (weights) => {
    const gradient = zeros();
    for (const name of names) gradient[name] = 0.05 * weights[name];
    for (const { evidence, right, weight = 1 } of cases) {
      const error = weight * (probabilityOf(evidence, weights) - Number(right));
      for (const name of names) gradient[name] += error * evidence[name];
    }
    return gradient;
  });
}

/** Each line's syllables in a random order: speech that sounds like Japanese and says nothing. */
export function nonsenseOf(lines: readonly Labelled[]): Labelled[][] {
  const random = seededRandom(1);
  return lines.flatMap(({ phonemes = '', speaker }) => {
    const syllables = phonemes.match(/(?:[^aiueo]+ )?[aiueo]:?/g) ?? [];
    return parsePhones(phonemes).length < 12 ? [] : [[{ speaker, phonemes: random.shuffle(syllables).join(' ') }]];
  });
}

export function tuneConfidence(
  calls: readonly Trial[],
  offTopic: readonly Trial[],
  nonsense: readonly Trial[],
): Omit<Tuning, 'weights'> {
  const judged = (trials: readonly Trial[], limit: number) =>
    trials.map(({ evidence, readings: [best], length }) => {
      const right = best.errors <= limit * length;
      return { evidence, right, weight: right && limit ? GOOD_WEIGHT : 1 };
    });
  const wrong = (trials: readonly Trial[]) => trials.map(({ evidence }) => ({ evidence, right: false }));
  return {
    exact: fitLogistic([...judged([...calls, ...offTopic], 0), ...wrong(nonsense)]),
    intelligible: fitLogistic([...judged([...calls, ...offTopic], NEAR_ENOUGH), ...wrong(nonsense)]),
    onTopic: fitLogistic([...judged(calls, NEAR_ENOUGH), ...wrong([...offTopic, ...nonsense])]),
  };
}
