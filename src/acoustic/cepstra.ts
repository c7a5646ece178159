import FFT from 'fft.js';
import { type AcousticModel, shapeOf } from './model.ts';

const mel = (hertz: number): number => 1127 * Math.log(1 + hertz / 700);

/** One frame of sound as its static features: the cepstra, then the zeroth one and the log energy where the model has them. */
export class Cepstra {
  readonly size: number;
  /** The mean square of the last frame's samples. */
  loudness = 0;
  private readonly fft: FFT;
  private readonly padded: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly hamming: Float64Array;
  /** For each bin of the spectrum, the filter below it, counted from 1, and that filter's share of it. */
  private readonly lower: Int32Array;
  private readonly share: Float64Array;
  private readonly bank: Float64Array;
  private readonly cosines: Float64Array;
  private readonly cepstra: number;
  /** The filters above this have no sound to hear, as the recording's rate was too low. */
  private readonly lastHeard: number;

  constructor(
    private readonly model: Pick<AcousticModel, 'analysis' | 'qualifiers' | 'dimensions'>,
    recordedRate: number,
  ) {
    const { rate, window, filters, lifter, lowest, highest } = model.analysis;
    const points = 2 ** Math.ceil(Math.log2(window));
    ({ statics: this.size, cepstra: this.cepstra } = shapeOf(model));
    this.fft = new FFT(points);
    this.padded = new Float64Array(points);
    this.spectrum = new Float64Array(2 * points);
    this.hamming = Float64Array.from({ length: window }, (_, at) => 0.54 - 0.46 * Math.cos((2 * Math.PI * at) / (window - 1)));
    const [bottom, top] = [mel(Math.max(0, lowest)), mel(highest < 0 ? rate / 2 : highest)];
    const placeOf = (hertz: number) => ((mel(hertz) - bottom) / (top - bottom)) * (filters + 1);
    const places = Array.from({ length: points / 2 }, (_, bin) => placeOf((bin * rate) / points));
    this.lower = Int32Array.from(places, (place) => (place > 0 && place < filters + 1 ? Math.ceil(place) - 1 : -1));
    this.share = Float64Array.from(places, (place) => Math.ceil(place) - place);
    this.bank = new Float64Array(filters + 2);
    this.lastHeard = recordedRate < rate ? Math.max(1, Math.min(filters, Math.floor(placeOf(recordedRate / 2) - 0.5))) : filters;
    this.cosines = Float64Array.from({ length: this.cepstra * filters }, (_, index) => {
      const [order, filter] = [Math.floor(index / filters) + 1, index % filters];
      const lifting = lifter > 0 ? 1 + (lifter / 2) * Math.sin((Math.PI * order) / lifter) : 1;
      return lifting * Math.sqrt(2 / filters) * Math.cos((Math.PI * order * (filter + 0.5)) / filters);
    });
  }

  of(samples: Float32Array, start: number): Float32Array {
    const { padded, hamming, bank, cosines, cepstra } = this;
    const { analysis, qualifiers } = this.model;
    const { window, preEmphasis, filters } = analysis;
    let [sum, raw, energy] = [0, 0, 0];
    for (let at = 0; at < window; at++) sum += samples[start + at];
    const offset = analysis.zeroMeanFrames ? sum / window : 0;
    for (let at = 0, previous = samples[start] - offset; at < window; at++) {
      const sample = samples[start + at] - offset;
      const shaped = (sample - preEmphasis * previous) * hamming[at];
      padded[at] = shaped;
      raw += sample * sample;
      energy += shaped * shaped;
      previous = sample;
    }
    this.loudness = raw / window - (sum / window - offset) ** 2;
    this.fillBank();

    const features = new Float32Array(this.size);
    for (let order = 0; order < cepstra; order++) {
      let value = 0;
      for (let filter = 0; filter < filters; filter++) value += bank[filter + 1] * cosines[order * filters + filter];
      features[order] = value;
    }
    if (qualifiers.includes('0')) features[cepstra] = Math.sqrt(2 / filters) * bank.subarray(1, filters + 1).reduce((total, value) => total + value);
    if (qualifiers.includes('E')) features[this.size - 1] = Math.log(Math.max(1, analysis.rawEnergy ? raw : energy));
    return features;
  }

  private fillBank(): void {
    const { spectrum, lower, share, bank, lastHeard } = this;
    const { power, filters } = this.model.analysis;
    this.fft.realTransform(spectrum, this.padded);
    bank.fill(0);
    for (let bin = 1; bin < lower.length; bin++) {
      if (lower[bin] < 0) continue;
      const square = spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
      const strength = power ? square : Math.sqrt(square);
      bank[lower[bin]] += share[bin] * strength;
      bank[lower[bin] + 1] += (1 - share[bin]) * strength;
    }
    // The band that a telephone cuts off is taken to rise and fall with the one just under it.
    for (let filter = 1; filter <= filters; filter++) bank[filter] = filter > lastHeard ? bank[lastHeard] : Math.log(Math.max(1, bank[filter]));
  }
}
