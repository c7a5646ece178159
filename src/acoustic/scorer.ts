import type { AcousticModel, Gaussian } from './model.ts';

/** Gives the log likelihood of one frame under any of a model's states. */
export interface Scorer {
  setFrame(features: Float32Array): void;
  score(state: number): number;
}

/** The log density of a Gaussian at its own mean. */
export const peakOf = ({ variance }: Gaussian): number =>
  variance.reduce((sum, value) => sum - Math.log(2 * Math.PI * value) / 2, 0);

function logDensity(gaussian: Gaussian, features: Float32Array): number {
  const { mean, variance } = gaussian;
  return features.reduce((sum, value, at) => sum - (value - mean[at]) ** 2 / variance[at] / 2, peakOf(gaussian));
}

/** The slow and obvious scorer, against which the fast one is tested. */
export class PlainScorer implements Scorer {
  private features: Float32Array = new Float32Array(0);

  constructor(private readonly model: AcousticModel) {}

  setFrame(features: Float32Array): void {
    this.features = features;
  }

  /** The log of each Gaussian's weighted density. */
  shares(state: number): number[] {
    const { codebook, weights } = this.model.states[state];
    return this.model.codebooks[codebook].map(
      (gaussian, index) => Math.log(weights[index]) + logDensity(gaussian, this.features),
    );
  }

  score(state: number): number {
    const shares = this.shares(state);
    const largest = Math.max(...shares);
    return largest + Math.log(shares.reduce((sum, share) => sum + Math.exp(share - largest), 0));
  }
}
