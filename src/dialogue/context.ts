import type { Entity } from '../discourse/entities.ts';
import type { Act, Setting } from '../discourse/intention.ts';
import type { Slots } from '../discourse/values.ts';
import type { Activation } from '../memory/activation.ts';
import type { PlanLibrary } from './plan-library.ts';
import type { Demand, PlanState } from './statechart.ts';

/** What is kept of a sentence. */
export interface Utterance {
  readonly line: number;
  readonly speaker: string;
  readonly act: Act;
  readonly answers: number | null;
  readonly goal: string | null;
  /** The layers of its surface act, and its main word. */
  readonly form: string;
  readonly lemma: string;
  /** Its content words, and all its words as the n-gram names them. */
  readonly lemmas: readonly string[];
  readonly tokens: readonly string[];
  /** The kinds of value that it asks for, and those that it gives. */
  readonly asks: readonly string[];
  readonly gives: readonly string[];
  /** Who or what its main predicate is about. */
  readonly subject?: string;
}

/** All that one turn hands to the next. It is immutable, plain JSON, and of bounded size. */
export interface Context {
  readonly version: 1;
  /** How many lines and how many sentences there have been. */
  readonly lines: number;
  readonly turns: number;
  /** The latest sentences, oldest first. */
  readonly history: readonly Utterance[];
  /** The most recently used first. */
  readonly entities: readonly Entity[];
  readonly activation: Activation;
  readonly plan: PlanState;
  /** The names that the speakers have given as their own. */
  readonly names: readonly string[];
  /** What the latest speakers' speech has shown of their kind of voice. */
  readonly voices: readonly { readonly speaker: string; readonly evidence: readonly number[] }[];
  /** The task's values so far. */
  readonly state: Slots;
}

export const REMEMBERED_SENTENCES = 12;

export function emptyContext(plan: PlanState): Context {
  return {
    version: 1,
    lines: 0,
    turns: 0,
    history: [],
    entities: [],
    activation: {},
    plan,
    names: [],
    voices: [],
    state: {},
  };
}

export function roleOf(speaker: string, { roles }: PlanLibrary): string {
  const plain = (name: string) => name.normalize('NFKC').trim().toLowerCase();
  return roles.includes(speaker) ? speaker : (roles.find((role) => plain(role) === plain(speaker)) ?? 'anyone');
}

/** Whether the speaker has the second role, that of the side which serves the other. */
export const isOffice = (speaker: string, plans: PlanLibrary): boolean => roleOf(speaker, plans) === plans.roles[1];

/** The innermost demand that `speaker` still owes a response to. */
export const owedBy = (context: Context, speaker: string): Demand | undefined =>
  context.plan.context.demands.findLast((demand) => demand.speaker !== speaker);

export const utteranceAt = (context: Context, line: number | null | undefined): Utterance | undefined =>
  context.history.findLast((utterance) => utterance.line === line);

export function settingOf(context: Context, speaker: string, plans: PlanLibrary): Setting {
  const previous = context.history.at(-1);
  return {
    role: roleOf(speaker, plans),
    pending: owedBy(context, speaker)?.act ?? 'nothing',
    previous: previous?.act ?? 'nothing',
    continuing: previous?.speaker === speaker,
    phase: context.plan.value.dialogue,
  };
}
