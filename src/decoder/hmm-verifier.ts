import type { AcousticModel, Hmm } from '../acoustic/model.ts';
import { PhoneSet } from '../acoustic/phone-set.ts';
import type { Scorer } from '../acoustic/scorer.ts';
import { SimdScorer } from '../acoustic/simd-scorer.ts';
import { Warping } from '../acoustic/warping.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';
import type { Verifier } from './verifier.ts';

const PHONES = EDGE + 1;
const UNKNOWN = -1;

/**
 * A model, made ready for the search. A unit is one state of one phone after another. The search does not yet know
 * the phone to the right, so a unit of a triphone model is all the states that it can turn out to be, and scores as
 * the best of them.
 */
export class Acoustics {
  readonly phoneSet: PhoneSet;
  readonly scorer: Scorer;
  readonly warping: Warping;
  /** By `cell`: the unit, and the log probabilities of staying in it and of leaving it. */
  readonly unit: Int32Array;
  readonly stay: Float32Array;
  readonly leave: Float32Array;
  /** A phone's states come first, and then those of the pause that may follow it. */
  readonly slots: number;
  private readonly members: Int32Array[] = [];
  private readonly units = new Map<string, number>();
  private readonly stateScores: Float64Array;
  /** NaN where the present frame has not been scored. */
  readonly unitScores: Float64Array;

  constructor(readonly model: AcousticModel) {
    this.phoneSet = new PhoneSet(model);
    this.scorer = new SimdScorer(model);
    this.warping = new Warping(model);
    this.slots = 2 * this.phoneSet.states;
    const cells = PHONES * PHONES * this.slots;
    this.unit = new Int32Array(cells).fill(UNKNOWN);
    this.stay = new Float32Array(cells);
    this.leave = new Float32Array(cells);
    this.stateScores = new Float64Array(model.states.length);
    for (let phone = 0; phone < PHONES; phone++) for (let left = 0; left < PHONES; left++) this.fill(left, phone);
    this.unitScores = new Float64Array(this.members.length);
  }

  cell(left: Phone, phone: Phone, slot: number): number {
    return (phone * PHONES + left) * this.slots + slot;
  }

  setFrame(features: Float32Array): void {
    this.scorer.setFrame(features);
    this.stateScores.fill(Number.NaN);
    this.unitScores.fill(Number.NaN);
  }

  scoreUnit(unit: number): void {
    const { stateScores } = this;
    const states = this.members[unit];
    let best = -Infinity;
    for (let index = 0; index < states.length; index++) {
      const state = states[index];
      if (Number.isNaN(stateScores[state])) stateScores[state] = this.scorer.score(state);
      best = Math.max(best, stateScores[state]);
    }
    this.unitScores[unit] = best;
  }

  private fill(left: Phone, phone: Phone): void {
    const { phoneSet } = this;
    const rights = phoneSet.hasNeighbours ? Array.from({ length: PHONES }, (_, right) => right) : [EDGE];
    const variants =
      phone === EDGE ? [phoneSet.opening] : [...new Set(rights.map((right) => phoneSet.hmm(left, phone, right)))];
    for (let slot = 0; slot < this.slots; slot++) {
      const hmms: Hmm[] = slot < phoneSet.states ? variants : [phoneSet.pause];
      const [cell, at] = [this.cell(left, phone, slot), slot % phoneSet.states];
      const states = [...new Set(hmms.map((hmm) => hmm.states[at]))].sort();
      const key = String(states);
      if (!this.units.has(key)) this.units.set(key, this.members.push(Int32Array.from(states)) - 1);
      this.unit[cell] = this.units.get(key) as number;
      this.stay[cell] = hmms[0].stay[at];
      this.leave[cell] = hmms[0].leave[at];
    }
  }
}

export interface Weighing {
  /** Frames overlap and are far from independent, so their log likelihoods count for only this much. */
  readonly scale: number;
  /** Added for each phone, and for each pause, after scaling. */
  readonly phone: number;
  readonly pause: number;
}

/** Verifies phones against frames of sound. `frames` may grow while the search runs. */
export class HmmVerifier implements Verifier {
  readonly slots: number;
  readonly startSlot = 0;
  readonly pauseSlot: number;
  /** The sum over frames of the best score that any state was given. No path can beat it. */
  ceiling = 0;
  private readonly moves: number[][];

  constructor(
    private readonly acoustics: Acoustics,
    readonly frames: readonly Float32Array[],
    private readonly weighing: Weighing,
  ) {
    this.slots = acoustics.slots;
    this.pauseSlot = acoustics.phoneSet.states;
    this.moves = Array.from({ length: this.slots }, (_, slot) => (slot + 1 < this.slots ? [slot, slot + 1] : [slot]));
  }

  get length(): number {
    return this.frames.length;
  }

  prepare(position: number): void {
    this.acoustics.setFrame(this.frames[position]);
  }

  /** Call after a position has been searched. */
  settle(): void {
    let best = -Infinity;
    const { unitScores } = this.acoustics;
    for (let unit = 0; unit < unitScores.length; unit++) if (unitScores[unit] > best) best = unitScores[unit];
    if (best > -Infinity) this.ceiling += this.weighing.scale * best;
  }

  canLeave(slot: number): boolean {
    return slot === this.pauseSlot - 1 || slot === this.slots - 1;
  }

  begin(_: number, previous: Phone, slot: number, phone: Phone): number {
    const { acoustics, weighing } = this;
    const cell = acoustics.cell(slot < this.pauseSlot ? previous : EDGE, phone, 0);
    return (
      weighing.phone + weighing.scale * (acoustics.leave[acoustics.cell(EDGE, previous, slot)] + this.emission(cell))
    );
  }

  omit(): number {
    return -Infinity;
  }

  slotAfterOmission(): number {
    return -1;
  }

  extensions(slot: number): readonly number[] {
    return this.moves[slot];
  }

  extend(_: number, left: Phone, phone: Phone, slot: number, toSlot: number): number {
    const { acoustics, weighing } = this;
    const cell = acoustics.cell(left, phone, slot);
    if (slot === toSlot) return weighing.scale * (acoustics.stay[cell] + this.emission(cell));
    return (
      weighing.scale * (acoustics.leave[cell] + this.emission(cell + 1)) +
      (toSlot === this.pauseSlot ? weighing.pause : 0)
    );
  }

  finish(): number {
    return 0;
  }

  private emission(cell: number): number {
    const { acoustics } = this;
    const unit = acoustics.unit[cell];
    // A number that came back from a call that is not inlined would be boxed.
    if (Number.isNaN(acoustics.unitScores[unit])) acoustics.scoreUnit(unit);
    return acoustics.unitScores[unit];
  }
}
