import type { Evidence, Valued } from './listener.ts';

/** Set phrases of the office. */
export const COURTESIES = [
  'greet',
  'ask-business',
  'anything-else',
  'go-ahead',
  'acknowledge',
  'note',
  'sorry',
  'pardon',
  'cannot-help',
  'give-up',
  'unfinished',
  'thank',
  'farewell',
] as const;

/** What the office means by a sentence. */
export type OfficeMove =
  | { readonly kind: (typeof COURTESIES)[number] }
  | { readonly kind: 'echo' | 'ask-which'; readonly goal: string }
  /** `next`: it follows a value that has just been settled. `elided`: its noun goes without saying. */
  | { readonly kind: 'ask' | 'ask-again' | 'ask-spelling'; readonly name: string; readonly next?: boolean }
  | { readonly kind: 'read-back'; readonly name: string; readonly guess: Valued; readonly elided: boolean }
  | { readonly kind: 'choose'; readonly name: string; readonly guess: Valued; readonly second: boolean }
  | {
      readonly kind: 'deed';
      readonly goal: string;
      readonly step: string;
      readonly index: number;
      readonly first: boolean;
    }
  | {
      readonly kind: 'tell';
      readonly fact: string;
      readonly variant: number;
      readonly index: number;
      readonly elided: boolean;
      readonly lead?: 'yes' | 'no';
    };

/** What the office makes of one of the task's values. */
export interface Belief {
  /** The utterances that it rests on; none if it was typed. */
  evidence: Evidence[];
  /** The likeliest values, best first. */
  guesses: (Valued & { p: number })[];
  /** The identities of the values that the caller has said no to. */
  refused: string[];
  confirmed: boolean;
}

/** A goal that is being worked on, or a fact that waits for a value. */
export interface Errand {
  goal?: string;
  fact?: string;
  /** The caller has agreed to the goal. */
  agreed: boolean;
  /** The one of the goal's `any` values that the caller has picked. */
  picked?: string;
}

export interface Commitment {
  readonly goal: string;
  readonly values: Record<string, Valued>;
}

/** All that the office knows of a call. Plain JSON. */
export interface Desk {
  /** The one in hand is last. */
  errands: Errand[];
  beliefs: Record<string, Belief>;
  /** How often each value has been asked for. */
  tries: Record<string, number>;
  /** What it has committed, one for each goal. */
  records: Commitment[];
  /** The facts that it has told, as `fact/case`, the latest last. */
  told: string[];
  /** Its last turn. */
  said: OfficeMove[];
  /** The last question that it asked and has had no answer to. */
  pending?: OfficeMove;
  /** The caller has asked for something, whether or not it could be done. */
  begun: boolean;
  closed: boolean;
}

export const openDesk = (): Desk => ({
  errands: [],
  beliefs: {},
  tries: {},
  records: [],
  told: [],
  said: [{ kind: 'greet' }],
  begun: false,
  closed: false,
});
