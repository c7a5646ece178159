import { InputError } from '../io/errors.ts';

/** How sound is turned into a model's features. */
export interface Analysis {
  readonly rate: number;
  readonly window: number;
  readonly shift: number;
  readonly preEmphasis: number;
  readonly filters: number;
  readonly lifter: number;
  readonly deltaWindow: number;
  readonly accelerationWindow: number;
  /** The filter bank's band in hertz; negative for no limit. */
  readonly lowest: number;
  readonly highest: number;
  readonly power: boolean;
  readonly zeroMeanFrames: boolean;
  /** Energy is taken before windowing. */
  readonly rawEnergy: boolean;
  /** If set, log energy is taken from the utterance's peak, floored this many decibels down, and scaled. */
  readonly energyNormalisation?: { readonly floor: number; readonly scale: number };
}

/** Julius's defaults, which hold wherever a model's file does not say. */
export const USUAL_ANALYSIS: Analysis = {
  rate: 16_000,
  window: 400,
  shift: 160,
  preEmphasis: 0.97,
  filters: 24,
  lifter: 22,
  deltaWindow: 2,
  accelerationWindow: 2,
  lowest: -1,
  highest: -1,
  power: false,
  zeroMeanFrames: false,
  rawEnergy: false,
};

export interface Gaussian {
  readonly mean: Float32Array;
  readonly variance: Float32Array;
}

/** A mixture of a codebook's Gaussians. Tied mixtures share a codebook; any other has its own. */
export interface Mixture {
  readonly codebook: number;
  readonly weights: Float32Array;
}

/** A left-to-right model: its emitting states, and the log probabilities of staying in each and of leaving it. */
export interface Hmm {
  readonly states: readonly number[];
  readonly stay: readonly number[];
  readonly leave: readonly number[];
}

export interface AcousticModel {
  /** The qualifiers of its kind of MFCC, such as E, D, N and Z. */
  readonly qualifiers: string;
  readonly dimensions: number;
  readonly analysis: Analysis;
  readonly codebooks: readonly (readonly Gaussian[])[];
  readonly states: readonly Mixture[];
  readonly hmms: ReadonlyMap<string, Hmm>;
  /** The model's own file with other means in it. */
  rewrite(meanOf: (mean: Float32Array) => Float32Array): Uint8Array;
}

/** A transition that a model rules out still has a score, so that every phone can be passed through. */
const LEAST_TRANSITION = 1e-4;

/** `transitions` has probabilities, with the entry and exit states. Transitions that skip a state are not used. */
export function hmmOf(states: readonly number[], transitions: readonly ArrayLike<number>[]): Hmm {
  if (transitions.length !== states.length + 2)
    throw new InputError('a transition matrix does not fit the states of its model');
  const chance = (from: number, to: number) => Math.log(Math.max(LEAST_TRANSITION, transitions[from][to]));
  return {
    states,
    stay: states.map((_, at) => chance(at + 1, at + 1)),
    leave: states.map((_, at) => chance(at + 1, at + 2)),
  };
}

export const hasTriphones = ({ hmms }: AcousticModel): boolean => [...hmms.keys()].some((name) => /[-+]/.test(name));

/** How many cepstra the features have, and how many values before their deltas. */
export function shapeOf({ qualifiers, dimensions }: Pick<AcousticModel, 'qualifiers' | 'dimensions'>) {
  const count = (letters: string) => [...letters].filter((letter) => qualifiers.includes(letter)).length;
  const statics = (dimensions + count('N')) / (1 + count('DA'));
  return { statics, cepstra: statics - count('E0') };
}

export function checkModel(model: AcousticModel): AcousticModel {
  const { dimensions, qualifiers, analysis } = model;
  const { statics, cepstra } = shapeOf(model);
  if (!Number.isInteger(statics) || cepstra < 1 || /[^EDANZ0]/.test(qualifiers))
    throw new InputError(`cannot make ${dimensions} values of MFCC_${[...qualifiers].join('_')}`);
  const { rate, window, shift, filters, deltaWindow, accelerationWindow } = analysis;
  const within = (value: number, least: number, most: number) => value >= least && value <= most;
  const sane =
    within(rate, 4000, 96_000) &&
    within(window, 32, 8192) &&
    within(shift, rate / 400, window) &&
    within(filters, 2, 200);
  if (!sane || !within(deltaWindow, 1, 20) || !within(accelerationWindow, 1, 20))
    throw new InputError('the model is damaged: its analysis settings are impossible');
  for (const { mean, variance } of model.codebooks.flat())
    if (
      mean.length !== dimensions ||
      variance.length !== dimensions ||
      !mean.every(Number.isFinite) ||
      !variance.every((value) => value > 0 && value < Infinity)
    )
      throw new InputError(
        `the model is damaged: a Gaussian does not have ${dimensions} finite means and positive variances`,
      );
  if (!model.states.every(({ weights }) => weights.length > 0 && weights.every((weight) => weight >= 0 && weight < 2)))
    throw new InputError('the model is damaged: a mixture has impossible weights');
  if (model.hmms.size === 0) throw new InputError('there is no HMM in it');
  return model;
}
