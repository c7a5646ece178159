import { type Confusion, INSERTED, NOTHING, scoreIndex } from '../decoder/confusion.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';

/** The last phone said was heard as something, was followed by an insertion, or was lost. */
const [HEARD, PADDED, LOST] = [0, 1, 2];
const FATES = 3;
/** Alignments this far below a column's best are dropped. */
const BEAM = 16;

/** The alignments of what was said so far that are still alive. A cell is a number of phones heard and a fate. */
export interface Column {
  readonly last: Phone;
  readonly cells: readonly number[];
  readonly scores: readonly number[];
}

/** Aligns what may have been said with one string of heard phones, a said phone at a time. */
export class Aligner {
  readonly start: Column;
  /** For each position, a guess at the score of the phones after it. It lets different positions be compared. */
  protected readonly ahead: Float64Array;
  /** All -Infinity between calls. */
  private readonly scratch: Float64Array;

  constructor(
    protected readonly confusion: Confusion,
    readonly heard: readonly Phone[],
    perPhone = 1,
  ) {
    this.ahead = Float64Array.from({ length: heard.length + 1 }, (_, at) => perPhone * (at - heard.length));
    this.scratch = new Float64Array((heard.length + 1) * FATES).fill(-Infinity);
    this.scratch[HEARD] = 0;
    this.start = this.collect(EDGE, 0, 0);
  }

  step({ last, cells, scores }: Column, phone: Phone): Column {
    const { heard, scratch } = this;
    let at = 0;
    for (let index = 0; index < cells.length; index++) {
      at = Math.floor(cells[index] / FATES);
      const table = this.table(last, cells[index]);
      const [lost, next] = [at * FATES + LOST, (at + 1) * FATES + HEARD];
      scratch[lost] = Math.max(scratch[lost], scores[index] + table[scoreIndex(phone, NOTHING)]);
      if (at < heard.length)
        scratch[next] = Math.max(scratch[next], scores[index] + table[scoreIndex(phone, heard[at])]);
    }
    return this.collect(phone, Math.floor(cells[0] / FATES), Math.min(heard.length, at + 1));
  }

  through(column: Column, phones: readonly Phone[]): Column {
    return phones.reduce((reached, phone) => this.step(reached, phone), column);
  }

  /** The log likelihood of a whole sentence, or -Infinity as soon as it is seen to be under `floor`. */
  likelihood(said: readonly Phone[], floor = -Infinity): number {
    let column = this.start;
    for (const phone of said) {
      column = this.step(column, phone);
      if (Math.max(...column.scores) < floor) return -Infinity;
    }
    const { cells, scores } = column;
    return Math.max(...scores.filter((_, index) => cells[index] >= this.heard.length * FATES));
  }

  /** For each of `phones`, adds to `outlooks` the best score that the whole could have if it were said next. */
  addOutlooks({ last, cells, scores }: Column, phones: readonly Phone[], outlooks: Float64Array): void {
    const { heard, ahead } = this;
    const best = phones.map(() => -Infinity);
    for (let index = 0; index < cells.length; index++) {
      const at = Math.floor(cells[index] / FATES);
      const table = this.table(last, cells[index]);
      const [stays, moves] = [scores[index] + ahead[at], at < heard.length ? scores[index] + ahead[at + 1] : -Infinity];
      const [lost, found] = [scoreIndex(0, NOTHING), scoreIndex(0, heard[at] ?? NOTHING)];
      for (let next = 0; next < phones.length; next++)
        best[next] = Math.max(best[next], stays + table[lost + phones[next]], moves + table[found + phones[next]]);
    }
    for (let next = 0; next < phones.length; next++) outlooks[phones[next]] += best[next];
  }

  /** The best of several ways of getting this far, each with a cost. */
  protected merge(ways: readonly { column: Column; cost: number }[]): Column {
    const { scratch } = this;
    for (const { column, cost } of ways)
      for (const [index, cell] of column.cells.entries())
        scratch[cell] = Math.max(scratch[cell], column.scores[index] - cost);
    return this.collect(ways[0].column.last, 0, this.heard.length);
  }

  protected best({ cells, scores }: Column, rest: Float64Array): number {
    return cells.reduce(
      (most, cell, index) => Math.max(most, scores[index] + rest[Math.floor(cell / FATES)]),
      -Infinity,
    );
  }

  private table(previous: Phone, cell: number): Float32Array {
    const fate = cell % FATES;
    const at = (cell - fate) / FATES;
    return this.confusion.scores(
      previous,
      fate === HEARD ? (at ? this.heard[at - 1] : EDGE) : fate === LOST ? NOTHING : INSERTED,
    );
  }

  /** Empties the scratch cells of positions `first` to `end` into a column, adding the insertions that may follow. */
  private collect(last: Phone, first: number, end: number): Column {
    const { heard, scratch, ahead } = this;
    let floor = -Infinity;
    for (let cell = first * FATES; cell < (end + 1) * FATES; cell++)
      floor = Math.max(floor, scratch[cell] + ahead[Math.floor(cell / FATES)] - BEAM);
    const [cells, scores]: number[][] = [[], []];
    let reach = end;
    for (let cell = first * FATES; cell < (reach + 1) * FATES; cell++) {
      const [at, score] = [Math.floor(cell / FATES), scratch[cell]];
      scratch[cell] = -Infinity;
      if (!(score + ahead[at] > floor)) continue;
      cells.push(cell);
      scores.push(score);
      if (at === heard.length) continue;
      const padded = (at + 1) * FATES + PADDED;
      scratch[padded] = Math.max(scratch[padded], score + this.table(last, cell)[scoreIndex(NOTHING, heard[at])]);
      reach = Math.max(reach, at + 1);
    }
    return { last, cells, scores };
  }
}
