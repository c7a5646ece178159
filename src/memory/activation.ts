import type { SemanticNet } from './net.ts';

/** How active a concept is, from 0 to 1: through being talked about, and through belonging to an active theme. */
export interface Level {
  readonly conceptual: number;
  readonly thematic: number;
}

/** The active concepts. Plain data, so that it can live in a dialogue's context. */
export type Activation = Readonly<Record<string, Level>>;

/** A unification that succeeded, or a word that stood alone. */
export interface Trigger {
  readonly concepts: readonly string[];
  readonly cause: string;
}

/** Activation arriving at one concept. */
export interface Pulse {
  readonly concept: string;
  readonly kind: keyof Level;
  readonly amount: number;
  /** The concept that passed it on; none for the one that the sentence named. */
  readonly from?: string;
}

const UPWARD = 0.6;
const THEMATIC = 0.7;
const DECAY = 0.7;
/** Activation under this is forgotten, which keeps a long call's context small. */
const FORGOTTEN = 0.04;
const AT_REST: Level = { conceptual: 0, thematic: 0 };

export const levelOf = (activation: Activation, concept: string): Level =>
  Object.hasOwn(activation, concept) ? activation[concept] : AT_REST;

/** A concept activates its abstractions, and each thematic root among them activates its children. */
export function pulsesOf(net: SemanticNet, { concepts }: Trigger): Pulse[] {
  return concepts.flatMap((named) =>
    [...net.lineage(named)].flatMap(([concept, steps]): Pulse[] => {
      const amount = UPWARD ** steps;
      const children = net.linked(concept, 'theme');
      return [
        { concept, kind: 'conceptual', amount, from: steps ? named : undefined },
        ...children.map(
          (child): Pulse => ({ concept: child, kind: 'thematic', amount: amount * THEMATIC, from: concept }),
        ),
      ];
    }),
  );
}

/** Pulses add up as independent chances do, so a level never passes 1. */
export function activate(activation: Activation, pulses: readonly Pulse[]): Activation {
  const result = { ...activation };
  for (const { concept, kind, amount } of pulses) {
    const level = levelOf(result, concept);
    result[concept] = { ...level, [kind]: 1 - (1 - level[kind]) * (1 - amount) };
  }
  return result;
}

/** What is left a turn later. */
export function decay(activation: Activation): Activation {
  const fade = (level: number) => (level * DECAY < FORGOTTEN ? 0 : Math.round(level * DECAY * 1000) / 1000);
  const result: Record<string, Level> = {};
  for (const concept in activation) {
    const level = { conceptual: fade(activation[concept].conceptual), thematic: fade(activation[concept].thematic) };
    if (level.conceptual || level.thematic) result[concept] = level;
  }
  return result;
}

/** The thematic activation that reaches a concept, directly or through its abstractions. */
export function thematicLevel(net: SemanticNet, activation: Activation, concept: string): number {
  let level = 0;
  for (const [abstraction, steps] of net.lineage(concept))
    level = Math.max(level, levelOf(activation, abstraction).thematic * UPWARD ** steps);
  return level;
}

/**
 * The thematic activation of a reading: each of its concepts counts with what earlier sentences left there and what
 * the reading's other concepts send it. Nothing is kept, so a reading that loses leaves no activation behind.
 */
export function thematicSupport(net: SemanticNet, activation: Activation, concepts: readonly string[]): number {
  let support = 0;
  for (const concept of concepts) {
    let level = thematicLevel(net, activation, concept);
    for (const other of concepts) {
      if (other === concept) continue;
      for (const [root, steps] of net.lineage(other))
        if (net.linked(root, 'theme').includes(concept)) level = Math.max(level, THEMATIC * UPWARD ** steps);
    }
    support += level;
  }
  return support;
}
