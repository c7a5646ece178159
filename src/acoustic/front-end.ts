import { InputError } from '../io/errors.ts';
import { type AcousticModel, shapeOf } from './model.ts';
import { joined, Resampler } from './resampler.ts';
import { type Spectrum, spectrumAnalyser } from './spectrum.ts';
import { meanOf, type Warping } from './warping.ts';
import { MOST_SECONDS } from './wav.ts';

/** Speech has frames this loud, as a mean square, and this many times louder than its quietest. */
const SPEECH = { loudness: 400, contrast: 8, frames: 8 };
/** Silence longer than this at either end is cut off: it would pull the cepstral mean away from the speech. */
const KEPT_SILENCE = 30;
/** A frame is silent if it is this many times quieter than the loudest. */
const SILENT = 2000;
/** Live features begin after this many frames of sound, by when their mean is worth something. */
const SETTLING = 40;

function deltas(frames: readonly Float32Array[], width: number, from: number): Float32Array[] {
  const scale = (width * (width + 1) * (2 * width + 1)) / 3;
  return frames.slice(from).map((frame, index) => {
    const slope = new Float32Array(frame.length);
    for (let step = 1; step <= width; step++) {
      const [later, earlier] = [
        frames[Math.min(frames.length - 1, from + index + step)],
        frames[Math.max(0, from + index - step)],
      ];
      for (let at = 0; at < slope.length; at++) slope[at] += (step * (later[at] - earlier[at])) / scale;
    }
    return slope;
  });
}

/** Turns one utterance, as it arrives, into the features that a model asks for. */
export class FrontEnd {
  private readonly resampler: Resampler;
  private readonly analyse: ReturnType<typeof spectrumAnalyser>;
  private readonly spectra: Spectrum[] = [];
  /** For live features: where the sound began, the warp that its beginning called for, and the frames since. */
  private running?: { first: number; cepstra: (spectrum: Spectrum) => Float32Array; statics: Float32Array[] };
  private waiting: Float32Array = new Float32Array(0);
  private dither = 1;
  private given = 0;

  constructor(
    private readonly model: AcousticModel,
    private readonly warping: Warping,
    private readonly rate: number,
  ) {
    this.resampler = new Resampler(rate, model.analysis.rate);
    this.analyse = spectrumAnalyser(model.analysis);
  }

  push(chunk: Float32Array, isLast = false): void {
    const { window, shift, rate } = this.model.analysis;
    const fresh = this.resampler.push(chunk, isLast).slice();
    // Digital silence is like nothing that a model has heard, so one bit of noise is added.
    for (let at = 0; at < fresh.length; at++) {
      this.dither = (Math.imul(this.dither, 1664525) + 1013904223) | 0;
      fresh[at] += this.dither / 2 ** 31;
    }
    const samples = joined(this.waiting, fresh);
    if ((this.spectra.length * shift + samples.length) / rate > MOST_SECONDS + 1)
      throw new InputError(`the sound lasts over ${MOST_SECONDS} s; cut it at its pauses`);
    let start = 0;
    for (; start + window <= samples.length; start += shift) this.spectra.push(this.analyse(samples, start));
    this.waiting = samples.slice(start);
  }

  /** The frames that have become known since the last call, normalised by the sound so far. */
  live(): Float32Array[] {
    const { deltaWindow, accelerationWindow } = this.model.analysis;
    const { spectra } = this;
    if (!this.running) {
      const [first] = this.span() ?? [Infinity];
      if (spectra.length < first + KEPT_SILENCE + SETTLING) return [];
      this.running = {
        first,
        cepstra: this.warping.analyserFor(spectra.slice(first), this.rate, SETTLING),
        statics: [],
      };
    }
    const { first, cepstra, statics } = this.running;
    statics.push(...spectra.slice(first + statics.length).map(cepstra));
    const from = this.given;
    this.given = Math.max(from, statics.length - deltaWindow - accelerationWindow);
    return this.given > from ? this.features(statics, from).slice(0, this.given - from) : [];
  }

  /** The whole utterance, normalised as a whole. */
  finish(): Float32Array[] {
    this.push(new Float32Array(0), true);
    const span = this.span();
    if (!span) throw new InputError('there is no speech in it, only silence or a steady sound');
    const spectra = this.spectra.slice(...span);
    return this.features(spectra.map(this.warping.analyserFor(spectra, this.rate)), 0);
  }

  private span(): [first: number, end: number] | undefined {
    const loudness = this.spectra.map((spectrum) => spectrum.loudness);
    const [quietest, loudest] = [Math.min(...loudness), Math.max(...loudness)];
    const isSound = (value: number) => value > Math.max(loudest / SILENT, 2 * quietest);
    if (
      loudest < SPEECH.loudness ||
      loudest < SPEECH.contrast * quietest ||
      loudness.filter(isSound).length < SPEECH.frames
    )
      return undefined;
    return [
      Math.max(0, loudness.findIndex(isSound) - KEPT_SILENCE),
      loudness.findLastIndex(isSound) + 1 + KEPT_SILENCE,
    ];
  }

  private features(raw: readonly Float32Array[], from: number): Float32Array[] {
    const { qualifiers, analysis, dimensions } = this.model;
    const { statics: size } = shapeOf(this.model);
    const has = (letter: string) => qualifiers.includes(letter);
    const statics =
      has('E') && analysis.energyNormalisation ? normalisedEnergy(raw, analysis.energyNormalisation) : raw;
    const mean = meanOf(statics, has('Z') ? size - Number(has('E')) : 0);
    const slopes = has('D') ? deltas(statics, analysis.deltaWindow, has('A') ? 0 : from) : [];
    const curves = has('A') ? deltas(slopes, analysis.accelerationWindow, from) : [];
    const kept = size - Number(has('N'));
    return statics.slice(from).map((frame, index) => {
      const features = new Float32Array(dimensions);
      for (let at = 0; at < kept; at++) features[at] = frame[at] - mean[at];
      if (has('D')) features.set(slopes[has('A') ? from + index : index], kept);
      if (has('A')) features.set(curves[index], kept + size);
      return features;
    });
  }
}

function normalisedEnergy(
  frames: readonly Float32Array[],
  { floor, scale }: { floor: number; scale: number },
): Float32Array[] {
  const last = frames[0].length - 1;
  const peak = Math.max(...frames.map((frame) => frame[last]));
  return frames.map((frame) => frame.with(last, 1 - scale * Math.min((floor * Math.LN10) / 10, peak - frame[last])));
}
