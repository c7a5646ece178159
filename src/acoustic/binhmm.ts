import { InputError } from '../io/errors.ts';
import { type AcousticModel, type Analysis, type Gaussian, hmmOf, type Mixture, USUAL_ANALYSIS } from './model.ts';

const MOST_STREAMS = 50;
const MFCC = 6;
const QUALIFIERS = { E: 0x40, N: 0x80, D: 0x100, A: 0x200, Z: 0x800, '0': 0x2000 };
/** In place of a mixture's size: it is tied to a codebook. */
const TIED = -1;

export const isBinhmm = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 7) === 'JBINHMM';

/** Big-endian values, one after another. */
class Cursor {
  at = 0;

  constructor(private readonly bytes: Buffer) {}

  skip(length: number): number {
    if (length < 0 || this.at + length > this.bytes.length) throw new InputError('the model is cut short or damaged');
    this.at += length;
    return this.at - length;
  }

  short = (): number => this.bytes.readInt16BE(this.skip(2));
  int = (): number => this.bytes.readInt32BE(this.skip(4));
  float = (): number => this.bytes.readFloatBE(this.skip(4));

  floats(count: number): Float32Array {
    const start = this.skip(4 * count);
    const values = new Float32Array(count);
    for (let index = 0; index < count; index++) values[index] = this.bytes.readFloatBE(start + 4 * index);
    return values;
  }

  text(): string {
    const end = this.bytes.indexOf(0, this.at);
    return this.bytes.toString('latin1', this.skip(end < 0 ? -1 : end + 1 - this.at), end);
  }

  several<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  /** A section: a count, and that many items that each begin with a name. */
  section<T>(read: (name: string) => T): T[] {
    return this.several(this.int(), () => read(this.text()));
  }

  /** The item whose number comes next. */
  among<T>(items: readonly T[]): T {
    const item = items[this.int()];
    if (item === undefined) throw new InputError('the model is damaged: it refers to a part that it does not have');
    return item;
  }
}

function readAnalysis(cursor: Cursor): Analysis {
  const version = cursor.short();
  let fields = cursor.several(4, cursor.int);
  // Some 64-bit builds wrote the first two in eight bytes each.
  if (fields[0] === 0 && fields[2] === 0) fields = [fields[1], fields[3], cursor.int(), cursor.int()];
  const [, rate, window, shift] = fields;
  const preEmphasis = cursor.float();
  const [lifter, filters, deltaWindow, accelerationWindow] = cursor.several(4, cursor.int);
  const [floor, scale] = cursor.floats(2);
  const [highest, lowest, normalised, raw] = cursor.several(4, cursor.int);
  if (version === 1) cursor.skip(8);
  const [zeroMeanFrames, power] = [cursor.int() !== 0, version >= 3 && cursor.int() !== 0];
  const energy = { rawEnergy: raw !== 0, energyNormalisation: normalised ? { floor, scale } : undefined };
  return {
    rate,
    window,
    shift,
    preEmphasis,
    lifter,
    filters,
    deltaWindow,
    accelerationWindow,
    highest,
    lowest,
    zeroMeanFrames,
    power,
    ...energy,
  };
}

/** Reads a model in Julius's binary format, as `mkbinhmm` writes it. */
export function parseBinhmm(bytes: Buffer): AcousticModel {
  const cursor = new Cursor(bytes);
  const options = cursor.text() === 'JBINHMMV2' ? cursor.text() : '';
  const analysis = options.includes('P') ? readAnalysis(cursor) : USUAL_ANALYSIS;
  const streams = cursor.short();
  cursor.skip(2 * MOST_STREAMS);
  const [dimensions, , , kind] = cursor.several(4, cursor.short);
  if (streams !== 1 || (kind & 0x3f) !== MFCC)
    throw new InputError('only models of one stream of MFCC features are read');
  const isTied = bytes[cursor.skip(5)] !== 0;

  const matrices = cursor.section(() => {
    const size = cursor.short();
    return cursor.several(size, () => cursor.floats(size).map((log) => 10 ** log));
  });
  const variances = cursor.section(() =>
    cursor.floats(cursor.short()).map((value) => (options.includes('V') ? 1 / value : value)),
  );
  const places = new Map<Float32Array, number>();
  const gaussians = cursor.section((): Gaussian => {
    const mean = cursor.floats(cursor.short());
    places.set(mean, cursor.at - mean.byteLength);
    const variance = cursor.among(variances);
    cursor.skip(4);
    return { mean, variance };
  });
  // A Gaussian that training has dropped has a number out of range. It is kept in place, with no weight.
  const members = (count: number) => cursor.several(count, (): Gaussian | undefined => gaussians[cursor.int()]);
  const codebooks = isTied ? cursor.section(() => members(cursor.int())) : [];
  const tied = [...codebooks.keys()];
  const mixture = (): Mixture => {
    const size = cursor.short();
    const codebook = size === TIED ? cursor.among(tied) : codebooks.push(members(size)) - 1;
    const own = codebooks[codebook];
    return { codebook, weights: cursor.floats(own.length).map((log, index) => (own[index] ? Math.exp(log) : 0)) };
  };
  const macros = options.includes('M') ? cursor.section(() => cursor.skip(2) && mixture()) : undefined;
  const states = cursor.section(() => (macros ? cursor.among(macros as Mixture[]) : mixture()));
  const numbers = [...states.keys()];
  const hmms = cursor.section((name) => {
    const size = cursor.short();
    cursor.skip(4);
    const emitting = cursor.several(size - 2, () => cursor.among(numbers));
    cursor.skip(4);
    return [name, hmmOf(emitting, cursor.among(matrices))] as const;
  });
  if (gaussians.length === 0) throw new InputError('the model is damaged: it has no Gaussians');
  return {
    qualifiers: Object.entries(QUALIFIERS)
      .flatMap(([letter, bit]) => (kind & bit ? letter : []))
      .join(''),
    dimensions,
    analysis,
    codebooks: codebooks.map((codebook) => codebook.map((gaussian) => gaussian ?? gaussians[0])),
    states,
    hmms: new Map(hmms),
    rewrite(meanOf) {
      const copy = Buffer.from(bytes);
      for (const [mean, at] of places)
        for (const [index, value] of meanOf(mean).entries()) copy.writeFloatBE(value, at + 4 * index);
      return copy;
    },
  };
}
