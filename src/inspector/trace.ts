// What the page is told of a call. Plain JSON; the page imports these types and nothing else of the pipeline.
import type { Activation, Pulse } from '../memory/activation.ts';
import type { LinkKind } from '../memory/net.ts';
import type { Result } from '../pipeline/result.ts';
import type { Translation } from '../translation/translate.ts';

/** Japanese, with what a reader who does not know it needs. */
export interface Glossed {
  readonly text: string;
  readonly romaji: string;
  readonly gloss: string;
}

/** A feature structure. A node that several paths share has a `tag`, and its features are given only the first time. */
export interface Avm {
  readonly type: string;
  readonly tag?: number;
  readonly features: readonly (readonly [string, Avm])[];
}

export interface ReadingTrace extends Glossed {
  readonly probability: number;
  readonly total: number;
  /** Each score times its weight. */
  readonly scores: Readonly<Record<string, number>>;
}

export interface HearingTrace {
  /** The recovered phones against the heard ones; empty for text. */
  readonly edits: readonly { readonly said?: string; readonly heard?: string }[];
  readonly hypotheses: number;
  readonly lattice: readonly (Glossed & { readonly from: number; readonly to: number; readonly chosen: boolean })[];
  readonly readings: readonly ReadingTrace[];
}

export interface BunsetsuTrace extends Glossed {
  readonly head: number;
  /** The case that it fills, or else its particle. */
  readonly relation: string;
  readonly concept: string;
}

export interface ZeroTrace {
  readonly bunsetsu: number;
  readonly role: string;
  /** '' where nothing supports a referent. */
  readonly referent: string;
  readonly reason: string;
  readonly candidates: readonly {
    readonly referent: string;
    readonly probability: number;
    readonly ruledOut?: string;
  }[];
}

export interface HonourTrace {
  readonly bunsetsu: number;
  readonly kind: string;
  /** The words that mark it. */
  readonly words: string;
  readonly honoured: string;
}

/** One unification, and the activation that it sent. */
export interface SpreadTrace {
  readonly cause: string;
  readonly pulses: readonly Pulse[];
  readonly activation: Activation;
}

export interface SentenceTrace {
  readonly hearing: HearingTrace;
  readonly bunsetsu: readonly BunsetsuTrace[];
  readonly meaning: Avm;
  readonly surfaceAct: Avm;
  readonly zeros: readonly ZeroTrace[];
  readonly honours: readonly HonourTrace[];
  readonly translation: Translation;
  /** What earlier sentences left, after its decay. */
  readonly before: Activation;
  readonly spread: readonly SpreadTrace[];
}

export interface PlanNode {
  readonly name: string;
  readonly note?: string;
  readonly state?: 'current' | 'done';
  readonly children?: readonly PlanNode[];
}

export interface PlanTrace {
  readonly layers: readonly PlanNode[];
  readonly chart: readonly { readonly region: string; readonly states: readonly string[]; readonly current: string }[];
  readonly open: readonly { readonly line: number; readonly speaker: string; readonly act: string }[];
}

export interface TurnTrace {
  readonly speaker: string;
  /** What was really said, where the input was speech and that is known. */
  readonly said?: string;
  readonly spoken: boolean;
  readonly romaji: string;
  readonly result: Result;
  readonly sentences: readonly SentenceTrace[];
  readonly activation: Activation;
  readonly plans: PlanTrace;
  /** The same line heard with nothing from earlier sentences. */
  readonly withoutContext: { readonly result: Result; readonly hearings: readonly HearingTrace[] };
}

export interface FailedTurn {
  readonly speaker: string;
  readonly said?: string;
  readonly error: string;
}

export interface ConceptView {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  /** How many concepts are kinds of it. */
  readonly kinds: number;
  readonly inDomain: boolean;
  /** A few of the words that name it. */
  readonly words: readonly Glossed[];
}

export interface NetView {
  readonly concepts: readonly ConceptView[];
  readonly links: readonly {
    readonly from: string;
    readonly to: string;
    readonly kind: LinkKind;
    readonly role?: string;
  }[];
}

export interface CallTrace {
  readonly title: string;
  readonly domain: string;
  readonly net: NetView;
  readonly turns: readonly (TurnTrace | FailedTurn)[];
}

/** A line as the page holds it. `opened` stands for a line of the opened file whose input is a file of its own. */
export interface PageLine {
  readonly speaker?: string;
  readonly text?: string;
  readonly phonemes?: string;
  readonly phrases?: readonly (readonly { readonly text: string; readonly score?: number }[])[];
  readonly opened?: number;
  /** Sends the text over a line with this phone error rate. */
  readonly noise?: number;
}

export interface PageCall {
  readonly title: string;
  readonly domain: string;
  readonly lines: readonly PageLine[];
}

export interface Catalogue {
  readonly domains: readonly string[];
  /** The first is the one to open on. */
  readonly calls: readonly PageCall[];
}
