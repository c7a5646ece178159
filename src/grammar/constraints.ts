import type { FeatureStructure } from '../features/structure.ts';
import type { Items } from './items.ts';

/**
 * What a reduction must check beyond the table. It meets the daughters from right to left, and what it still
 * demands is a residue. A label is all that a rule can tell about a daughter. Both are small integers, and the
 * parser packs together whatever has the same one over the same words. A terminal is its own label.
 */
export interface Constraints {
  /** The residue of the rules that end at `item`, before any daughter. */
  begin(item: number): number;
  /** The residue after one more daughter, or `NONE` if no rule accepts it. */
  consume(residue: number, label: number): number;
  /** The labels of the mother, after the last daughter. */
  finish(residue: number): readonly number[];
  /** Whether a constituent of the start category is a whole sentence. */
  isSentence(label: number): boolean;
  features(label: number): FeatureStructure | undefined;
}

/** A context-free grammar demands nothing more: a residue is an item, and a label a symbol. */
export function backboneOnly({ previous, category }: Items): Constraints {
  return {
    begin: (item) => item,
    consume: (item) => previous[item],
    finish: (item) => [category[item]],
    isSentence: () => true,
    features: () => undefined,
  };
}
