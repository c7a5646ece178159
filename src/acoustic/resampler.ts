/** Zero crossings of the kernel on each side. With a Blackman window, aliases are more than 70 dB down. */
const CROSSINGS = 24;
const STEPS = 256;
/** The filter's edge, as a share of the lower Nyquist frequency; the rest is room for it to fall in. */
const PASSBAND = 0.95;

const KERNEL = Float32Array.from({ length: CROSSINGS * STEPS + 2 }, (_, step) => {
  const x = (Math.PI * step) / STEPS;
  const window = 0.42 + 0.5 * Math.cos(x / CROSSINGS) + 0.08 * Math.cos((2 * x) / CROSSINGS);
  return step === 0 ? 1 : step < CROSSINGS * STEPS ? (window * Math.sin(x)) / x : 0;
});

export function joined(first: Float32Array, second: Float32Array): Float32Array {
  if (first.length === 0) return second;
  const both = new Float32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Changes a stream's rate by band-limited interpolation. How it is cut into chunks makes no difference. */
export class Resampler {
  private kept: Float32Array = new Float32Array(0);
  /** How many input samples came before `kept`, and how many have been put out. */
  private dropped = 0;
  private made = 0;

  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {}

  push(chunk: Float32Array, isLast = false): Float32Array {
    if (this.from === this.to) return chunk;
    const input = joined(this.kept, chunk);
    const cutoff = PASSBAND * Math.min(1, this.to / this.from);
    const reach = CROSSINGS / cutoff;
    const known = this.dropped + input.length - (isLast ? 0 : reach + 1);
    const output = new Float32Array(Math.max(0, Math.ceil((known * this.to) / this.from) - this.made));
    for (let index = 0; index < output.length; index++) {
      const centre = ((this.made + index) * this.from) / this.to - this.dropped;
      const last = Math.min(input.length - 1, Math.floor(centre + reach));
      let sum = 0;
      for (let at = Math.max(0, Math.ceil(centre - reach)); at <= last; at++) {
        const place = Math.abs(at - centre) * cutoff * STEPS;
        const step = Math.floor(place);
        sum += input[at] * (KERNEL[step] + (KERNEL[step + 1] - KERNEL[step]) * (place - step));
      }
      output[index] = sum * cutoff;
    }
    this.made += output.length;
    const spent = Math.max(0, Math.floor((this.made * this.from) / this.to - reach) - this.dropped - 1);
    this.kept = input.slice(spent);
    this.dropped += spent;
    return output;
  }
}
