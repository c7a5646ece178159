import type { Alignment } from './forced-alignment.ts';
import { type AcousticModel, type Gaussian, shapeOf } from './model.ts';

/** The shift is taken at half its size when it rests on this many frames. */
const STIFFNESS = 20;
/** Neighbouring frames err together, so the gain is not all to be believed. */
const WEIGHT = 0.5;

const summaries = new WeakMap<AcousticModel, Gaussian[]>();

/** The one Gaussian that has a state's mean and variance. */
function summaryOf(model: AcousticModel, state: number): Gaussian {
  const known = summaries.get(model) ?? (summaries.set(model, []).get(model) as Gaussian[]);
  if (known[state]) return known[state];
  const { codebook, weights } = model.states[state];
  const average = (value: (gaussian: Gaussian) => number) =>
    model.codebooks[codebook].reduce((sum, gaussian, index) => sum + weights[index] * value(gaussian), 0);
  const mean = Float32Array.from({ length: model.dimensions }, (_, at) => average((gaussian) => gaussian.mean[at]));
  known[state] = {
    mean,
    variance: mean.map((centre, at) =>
      average((gaussian) => gaussian.variance[at] + (gaussian.mean[at] - centre) ** 2),
    ),
  };
  return known[state];
}

/**
 * The mean of a short word is mostly that of its own vowels, so taking it away shifts every frame. This is about how
 * much likelier an alignment becomes when the frames are shifted back by whatever suits it best.
 */
export function offsetGain(alignment: Alignment, frames: readonly Float32Array[], model: AcousticModel): number {
  if (alignment.score === -Infinity || !model.qualifiers.includes('Z')) return 0;
  const { cepstra } = shapeOf(model);
  const [pull, precision] = [new Float64Array(cepstra), new Float64Array(cepstra)];
  const path = alignment.path();
  for (let time = 0; time < path.length; time++) {
    const { mean, variance } = summaryOf(model, path[time]);
    for (let at = 0; at < cepstra; at++) {
      pull[at] += (frames[time][at] - mean[at]) / variance[at];
      precision[at] += 1 / variance[at];
    }
  }
  const shrinking = frames.length / (frames.length + STIFFNESS);
  return WEIGHT * pull.reduce((sum, value, at) => sum + (shrinking * value * value) / precision[at] / 2, 0);
}
