import type { Phone } from '../phonology/phones.ts';
import { alignAll } from './forced-alignment.ts';
import type { AcousticModel, Gaussian } from './model.ts';
import { PhoneSet } from './phone-set.ts';
import { PlainScorer } from './scorer.ts';
import { SimdScorer } from './simd-scorer.ts';

export interface Recording {
  /** The phones of its words, between which it may pause. */
  readonly words: readonly (readonly Phone[])[];
  readonly frames: readonly Float32Array[];
}

interface Occupancy {
  count: number;
  readonly sum: Float64Array;
}

type Shift = (mean: Float32Array) => Float32Array;

const ROUNDS = 3;
/** How many frames it takes to move the transform, and a single mean, half of the way from where it was. */
const STIFFNESS = { transform: 60, mean: 12 };
const NEGLIGIBLE = 0.01;

/** How much of the recordings each Gaussian accounts for, under the means as they have been moved so far. */
function occupancies(model: AcousticModel, recordings: readonly Recording[], shift: Shift): Map<Gaussian, Occupancy> {
  const moved = {
    ...model,
    codebooks: model.codebooks.map((all) => all.map(({ mean, variance }) => ({ mean: shift(mean), variance }))),
  };
  const [phoneSet, fast, plain] = [new PhoneSet(model), new SimdScorer(moved), new PlainScorer(moved)];
  const found = new Map<Gaussian, Occupancy>();
  for (const { words, frames } of recordings) {
    const [alignment] = alignAll([phoneSet.utterance(words)], frames, fast);
    for (const [time, state] of (alignment.score === -Infinity ? [] : alignment.path()).entries()) {
      plain.setFrame(frames[time]);
      const total = plain.score(state);
      for (const [index, share] of plain
        .shares(state)
        .map((log) => Math.exp(log - total))
        .entries()) {
        if (!(share > NEGLIGIBLE)) continue;
        const gaussian = model.codebooks[model.states[state].codebook][index];
        const own = found.get(gaussian) ?? { count: 0, sum: new Float64Array(model.dimensions) };
        own.count += share;
        for (const [at, value] of frames[time].entries()) own.sum[at] += share * value;
        found.set(gaussian, own);
      }
    }
  }
  return found;
}

/** Solves a symmetric positive definite system, given as rows with the right-hand side last. */
function solve(rows: Float64Array[]): number[] {
  for (const [pivot, row] of rows.entries())
    for (const other of rows) {
      const factor = other === row ? 0 : other[pivot] / row[pivot];
      for (let at = 0; at < row.length; at++) other[at] -= factor * row[at];
    }
  return rows.map((row, at) => row[rows.length] / row[at]);
}

/** Maximum-likelihood linear regression: one affine map of all means, held near the identity. */
function regression({ dimensions, codebooks }: AcousticModel, found: ReadonlyMap<Gaussian, Occupancy>): Shift {
  const all = codebooks.flat();
  const average = (value: (gaussian: Gaussian) => number) =>
    all.reduce((sum, gaussian) => sum + value(gaussian), 0) / all.length;
  const spreads = [...Array.from({ length: dimensions }, (_, at) => average(({ mean }) => mean[at] ** 2) + 1e-6), 1];
  const changes = Array.from({ length: dimensions }, (_, dimension) => {
    const rows = spreads.map(() => new Float64Array(dimensions + 2));
    const precision = average(({ variance }) => 1 / variance[dimension]);
    for (const [at, spread] of spreads.entries()) rows[at][at] = STIFFNESS.transform * spread * precision;
    for (const [{ mean, variance }, { count, sum }] of found) {
      const extended = [...mean, 1];
      const sides = [...extended.map((value) => count * value), sum[dimension] - count * mean[dimension]];
      for (const [at, row] of rows.entries())
        for (let other = 0; other < sides.length; other++)
          row[other] += (extended[at] * sides[other]) / variance[dimension];
    }
    return solve(rows);
  });
  return (mean) =>
    mean.map((value, dimension) =>
      mean.reduce((sum, each, at) => sum + each * changes[dimension][at], value + changes[dimension][dimensions]),
    );
}

/** The model's file, with its means moved to a speaker: all by one regression, and then each that was heard by its own frames. */
export function adapt(model: AcousticModel, recordings: readonly Recording[]): Uint8Array {
  let shift: Shift = (mean) => mean;
  for (let round = 0; round < ROUNDS; round++) shift = regression(model, occupancies(model, recordings, shift));
  const byMean = new Map([...occupancies(model, recordings, shift)].map(([{ mean }, own]) => [mean, own]));
  return model.rewrite((mean) => {
    const own = byMean.get(mean);
    return shift(mean).map((value, at) =>
      own ? (STIFFNESS.mean * value + own.sum[at]) / (STIFFNESS.mean + own.count) : value,
    );
  });
}
