import { cepstraAnalyser } from './cepstra.ts';
import { type AcousticModel, shapeOf } from './model.ts';
import { SimdScorer } from './simd-scorer.ts';
import type { Spectrum } from './spectrum.ts';

type Analyser = (spectrum: Spectrum) => Float32Array;

const WARPS = [0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1];
/** One frame in this many is listened to, and no more than so many in all. */
const SAMPLE = { step: 4, most: 150 };
/** Most voices need little warping, so the frames must outweigh this cost, times the square of the change. */
const RELUCTANCE = 300;
const MOST_GAUSSIANS = 512;
/** One short word says more of its own vowels than of the voice. */
const FEWEST_FRAMES = 140;

/** Normalises the length of the vocal tract: finds the scaling of frequencies under which a voice sounds most like the model's. */
export class Warping {
  private readonly anySound: SimdScorer;
  private readonly analysers = new Map<number, Analyser[]>();
  private readonly cepstra: number;

  constructor(private readonly model: AcousticModel) {
    const dimensions = shapeOf(model).cepstra;
    const all = model.codebooks.flat();
    // An odd step takes different members of each codebook.
    const step = Math.ceil(all.length / MOST_GAUSSIANS) | 1;
    const some = all
      .filter((_, index) => index % step === 0)
      .map(({ mean, variance }) => ({ mean: mean.slice(0, dimensions), variance: variance.slice(0, dimensions) }));
    this.cepstra = dimensions;
    this.anySound = new SimdScorer({
      dimensions,
      codebooks: [some],
      states: [{ codebook: 0, weights: new Float32Array(some.length).fill(1) }],
    });
  }

  analyserFor(spectra: readonly Spectrum[], rate: number, fewest = FEWEST_FRAMES): Analyser {
    const { model, anySound, cepstra } = this;
    const analysers = this.analysers.get(rate) ?? WARPS.map((warp) => cepstraAnalyser(model, rate, warp));
    this.analysers.clear();
    this.analysers.set(rate, analysers);
    if (spectra.length < fewest) return analysers[WARPS.indexOf(1)];
    const step = Math.max(SAMPLE.step, Math.ceil(spectra.length / SAMPLE.most));
    const sample = spectra.filter((_, index) => index % step === 0);
    const scores = analysers.map((analyse, index) => {
      const frames = sample.map((spectrum) => analyse(spectrum).subarray(0, cepstra));
      const mean = meanOf(frames, model.qualifiers.includes('Z') ? cepstra : 0);
      let score = -RELUCTANCE * (WARPS[index] - 1) ** 2;
      for (const frame of frames) {
        for (let at = 0; at < cepstra; at++) frame[at] -= mean[at];
        anySound.setFrame(frame);
        score += anySound.score(0);
      }
      return score;
    });
    return analysers[scores.indexOf(Math.max(...scores))];
  }
}

/** The mean of the frames' first `count` values, and zero for the rest. */
export function meanOf(frames: readonly Float32Array[], count: number): Float32Array {
  const mean = new Float32Array(frames[0].length);
  for (const frame of frames) for (let at = 0; at < count; at++) mean[at] += frame[at] / frames.length;
  return mean;
}
