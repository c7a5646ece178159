import { type Confusion, NOTHING, scoreIndex } from '../decoder/confusion.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';
import { Aligner, type Column } from './aligner.ts';

type Phones = readonly Phone[];

/** Any words around a value but the first listed cost this much. */
const UNUSUAL_FRAME = 1.5;

/** A heard sentence that holds a value, with the alignments of what may stand around the value worked out. */
export class Framed extends Aligner {
  readonly opening: Column;
  /** For each position, the log likelihood of the rest if the value ends there. */
  private readonly closing: Float64Array;

  /** `perPhone` is what a heard phone of the value is expected to cost. */
  constructor(
    confusion: Confusion,
    heard: Phones,
    before: readonly Phones[],
    after: readonly Phones[],
    perPhone: number,
  ) {
    super(confusion, heard, perPhone);
    const { ahead } = this;
    const endings = after.map((phones) => this.backwards(phones));
    this.closing = ahead.map((_, at) =>
      Math.max(...endings.map((scores, index) => scores[at] - (index && UNUSUAL_FRAME))),
    );
    ahead.set(this.closing);
    for (let at = heard.length - 1; at >= 0; at--) ahead[at] = Math.max(ahead[at], ahead[at + 1] - perPhone);
    this.opening = this.merge(
      before.map((phones, index) => ({ column: this.through(this.start, phones), cost: index && UNUSUAL_FRAME })),
    );
  }

  /** The log likelihood of the whole sentence, if the value ends with this column. */
  close(column: Column): number {
    return this.best(column, this.closing);
  }

  likelihoodOf(value: Phones): number {
    return this.close(this.through(this.opening, value));
  }

  /** The score of `said` as the end of the sentence from each position. Each phone's neighbour is taken as heard right. */
  private backwards(said: Phones): Float64Array {
    const { heard, confusion } = this;
    let later = new Float64Array(heard.length + 1).fill(-Infinity);
    for (let index = said.length; index >= 0; index--) {
      const scores = new Float64Array(heard.length + 1).fill(-Infinity);
      for (let at = heard.length; at >= 0; at--) {
        const previous = said[index - 1] ?? heard[at - 1] ?? EDGE;
        const table = confusion.scores(previous, previous);
        const [phone, next] = [said[index], heard[at]];
        if (phone === undefined && next === undefined) scores[at] = 0;
        if (next !== undefined) scores[at] = scores[at + 1] + table[scoreIndex(NOTHING, next)];
        if (phone === undefined) continue;
        scores[at] = Math.max(scores[at], later[at] + table[scoreIndex(phone, NOTHING)]);
        if (next !== undefined) scores[at] = Math.max(scores[at], later[at + 1] + table[scoreIndex(phone, next)]);
      }
      later = scores;
    }
    return later;
  }
}
