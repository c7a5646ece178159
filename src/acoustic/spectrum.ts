import FFT from 'fft.js';
import type { Analysis } from './model.ts';

export interface Spectrum {
  /** Magnitudes or powers, from 0 Hz up to half of the rate. */
  readonly bins: Float32Array;
  readonly logEnergy: number;
  /** The variance of the frame's samples. */
  readonly loudness: number;
}

export const pointsFor = ({ window }: Analysis): number => 2 ** Math.ceil(Math.log2(window));

/** Gives the spectrum of the frame that starts at a sample. */
export function spectrumAnalyser(analysis: Analysis): (samples: Float32Array, start: number) => Spectrum {
  const { window, preEmphasis, power, rawEnergy, zeroMeanFrames } = analysis;
  const points = pointsFor(analysis);
  const [fft, padded, complex] = [new FFT(points), new Float64Array(points), new Float64Array(2 * points)];
  const hamming = Float64Array.from(
    { length: window },
    (_, at) => 0.54 - 0.46 * Math.cos((2 * Math.PI * at) / (window - 1)),
  );
  return (samples, start) => {
    let [sum, raw, energy] = [0, 0, 0];
    for (let at = 0; at < window; at++) sum += samples[start + at];
    const offset = zeroMeanFrames ? sum / window : 0;
    for (let at = 0, previous = samples[start] - offset; at < window; at++) {
      const sample = samples[start + at] - offset;
      const shaped = (sample - preEmphasis * previous) * hamming[at];
      padded[at] = shaped;
      raw += sample * sample;
      energy += shaped * shaped;
      previous = sample;
    }
    fft.realTransform(complex, padded);
    const bins = new Float32Array(points / 2);
    for (let bin = 0; bin < bins.length; bin++) {
      const square = complex[2 * bin] * complex[2 * bin] + complex[2 * bin + 1] * complex[2 * bin + 1];
      bins[bin] = power ? square : Math.sqrt(square);
    }
    return {
      bins,
      logEnergy: Math.log(Math.max(1, rawEnergy ? raw : energy)),
      loudness: raw / window - (sum / window - offset) ** 2,
    };
  };
}
