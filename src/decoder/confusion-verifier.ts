import { EDGE, type Phone } from '../phonology/phones.ts';
import { type Confusion, INSERTED, NOTHING, scoreIndex } from './confusion.ts';
import type { Verifier } from './verifier.ts';

/** How many phones in a row the recogniser is taken to add, and to lose, at most. */
export interface EditLimits {
  readonly insertions: number;
  readonly deletions: number;
}

export const DEFAULT_EDITS: EditLimits = { insertions: 2, deletions: 1 };

/** Verifies phones against a recogniser's output. After slot 0 come the runs of insertions, then those of deletions. */
export class ConfusionVerifier implements Verifier {
  readonly length: number;
  readonly slots: number;
  readonly startSlot = 0;
  readonly pauseSlot: number;
  private readonly insertions: number;
  private readonly moves: number[][];

  constructor(
    private readonly confusion: Confusion,
    private readonly heard: readonly Phone[],
    { insertions, deletions }: EditLimits = DEFAULT_EDITS,
  ) {
    this.length = heard.length;
    this.insertions = insertions;
    this.slots = 1 + insertions + deletions;
    this.pauseSlot = this.slots;
    this.moves = Array.from({ length: this.slots }, (_, slot) => {
      const run = slot > insertions ? 1 : slot + 1;
      return run <= insertions ? [run] : [];
    });
  }

  canLeave(): boolean {
    return true;
  }

  begin(position: number, previous: Phone, slot: number, phone: Phone): number {
    return this.scores(position, previous, slot)[scoreIndex(phone, this.heard[position])];
  }

  omit(position: number, previous: Phone, slot: number, phone: Phone): number {
    return this.scores(position, previous, slot)[scoreIndex(phone, NOTHING)];
  }

  slotAfterOmission(slot: number): number {
    const next = Math.max(slot, this.insertions) + 1;
    return next < this.slots ? next : -1;
  }

  extensions(slot: number): readonly number[] {
    return this.moves[slot];
  }

  extend(position: number, _: Phone, phone: Phone, slot: number): number {
    return this.begin(position, phone, slot, NOTHING);
  }

  finish(phone: Phone, slot: number): number {
    return this.scores(this.length, phone, slot)[scoreIndex(EDGE, EDGE)];
  }

  private scores(position: number, previous: Phone, slot: number): Float32Array {
    if (slot > 0) return this.confusion.scores(previous, slot > this.insertions ? NOTHING : INSERTED);
    return this.confusion.scores(previous, position ? this.heard[position - 1] : EDGE);
  }
}
