import { type Confusion, INSERTED, NOTHING, scoreIndex } from '../decoder/confusion.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';

/** The last phone said was heard as something, was followed by an insertion, or was lost. */
const [HEARD, PADDED, LOST] = [0, 1, 2];
const FATES = 3;
/** Alignments this far below a column's best are dropped. */
const BEAM = 28;

/** For each number of phones heard and each fate, the log likelihood of the best alignment of what was said so far. */
export interface Column {
  readonly scores: Float32Array;
  readonly last: Phone;
  /** The range of positions that are still alive. */
  readonly from: number;
  readonly to: number;
}

/** Aligns what may have been said with one string of heard phones, a said phone at a time. */
export class Aligner {
  readonly start: Column;

  constructor(
    private readonly confusion: Confusion,
    readonly heard: readonly Phone[],
  ) {
    const scores = this.blank();
    scores[HEARD] = 0;
    this.start = this.padded(scores, EDGE, 0, 0);
  }

  step(column: Column, phone: Phone): Column {
    const { heard } = this;
    const scores = this.blank();
    for (let at = column.from; at <= column.to; at++)
      for (let fate = 0; fate < FATES; fate++) {
        const score = column.scores[at * FATES + fate];
        if (score === -Infinity) continue;
        const table = this.table(column.last, at, fate);
        const [lost, next] = [at * FATES + LOST, (at + 1) * FATES + HEARD];
        scores[lost] = Math.max(scores[lost], score + table[scoreIndex(phone, NOTHING)]);
        if (at < heard.length) scores[next] = Math.max(scores[next], score + table[scoreIndex(phone, heard[at])]);
      }
    return this.padded(scores, phone, column.from, Math.min(heard.length, column.to + 1));
  }

  through(column: Column, phones: readonly Phone[]): Column {
    return phones.reduce((reached, phone) => this.step(reached, phone), column);
  }

  /** The log likelihood if nothing more was said. */
  finish({ scores }: Column): number {
    return Math.max(...scores.subarray(this.heard.length * FATES));
  }

  likelihood(said: readonly Phone[]): number {
    return this.finish(this.through(this.start, said));
  }

  /** The best of several ways of getting this far, each with a cost. */
  merge(ways: readonly { column: Column; cost: number }[]): Column {
    const scores = this.blank();
    for (const { column, cost } of ways)
      for (const [index, score] of column.scores.entries()) scores[index] = Math.max(scores[index], score - cost);
    return this.padded(scores, ways[0].column.last, 0, this.heard.length);
  }

  /** The best score of a column, given a guess at the score of what is left from each position. */
  outlook({ scores, from, to }: Column, rest: Float32Array): number {
    let best = -Infinity;
    for (let index = from * FATES; index < (to + 1) * FATES; index++)
      best = Math.max(best, scores[index] + rest[Math.floor(index / FATES)]);
    return best;
  }

  private blank(): Float32Array {
    return new Float32Array((this.heard.length + 1) * FATES).fill(-Infinity);
  }

  private table(previous: Phone, at: number, fate: number): Float32Array {
    return this.confusion.scores(
      previous,
      fate === HEARD ? (this.heard[at - 1] ?? EDGE) : fate === LOST ? NOTHING : INSERTED,
    );
  }

  /** Adds the insertions that may follow, and narrows the range to the beam. */
  private padded(scores: Float32Array, last: Phone, first: number, end: number): Column {
    const bestAt = (at: number) => Math.max(scores[at * FATES], scores[at * FATES + 1], scores[at * FATES + 2]);
    let floor = -Infinity;
    for (let at = first; at <= end; at++) floor = Math.max(floor, bestAt(at) - BEAM);
    let [from, to] = [-1, first];
    for (let at = first; at <= this.heard.length && (at <= end || bestAt(at) > floor); at++) {
      if (!(bestAt(at) > floor)) continue;
      [from, to] = [from < 0 ? at : from, at];
      for (let fate = 0; at < this.heard.length && fate < FATES; fate++) {
        const score = scores[at * FATES + fate];
        if (score === -Infinity) continue;
        const index = (at + 1) * FATES + PADDED;
        scores[index] = Math.max(
          scores[index],
          score + this.table(last, at, fate)[scoreIndex(NOTHING, this.heard[at])],
        );
      }
    }
    return { scores, last, from: Math.max(0, from), to };
  }
}
