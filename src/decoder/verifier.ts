import type { Phone } from '../phonology/phones.ts';

/**
 * Says how well a predicted phone fits one input, as log likelihoods; what cannot happen is -Infinity.
 * A hypothesis inside a phone is in one of the verifier's slots: the edits that it has just made, or an HMM's state.
 * A phone that has just begun is in slot 0, and the input starts in `startSlot` of the phone `EDGE`.
 */
export interface Verifier {
  /** The number of positions: heard phones, or frames. */
  readonly length: number;
  readonly slots: number;
  readonly startSlot: number;
  /** The slots from this one on are a pause after the phone, which only the end of a word can have. */
  readonly pauseSlot: number;
  /** Called before and after the search takes a position. */
  prepare?(position: number): void;
  settle?(): void;
  /** Whether another phone can follow from `slot`. */
  canLeave(slot: number): boolean;
  /** `phone` follows `previous` and accounts for the input at `position`. */
  begin(position: number, previous: Phone, slot: number, phone: Phone): number;
  /** `phone` follows `previous` and leaves no trace. It is then in `slotAfterOmission(slot)`. */
  omit(position: number, previous: Phone, slot: number, phone: Phone): number;
  /** A higher slot than `slot`, or -1 if no more can be omitted. */
  slotAfterOmission(slot: number): number;
  /** The slots that a phone can move to from `slot` by taking one more position. */
  extensions(slot: number): readonly number[];
  /** `phone`, which followed `left`, accounts for the input at `position` too. */
  extend(position: number, left: Phone, phone: Phone, slot: number, toSlot: number): number;
  /** The utterance ends after `phone`. */
  finish(phone: Phone, slot: number): number;
}
