import type { FeatureStructure } from '../features/structure.ts';
import type { Place } from '../io/errors.ts';

export interface GrammarSymbol {
  readonly name: string;
  readonly terminal: boolean;
}

export interface Rule {
  readonly lhs: string;
  readonly rhs: readonly GrammarSymbol[];
  readonly place?: Place;
  /**
   * In a feature grammar, the categories of the rule as one structure, so that they can share values. As in PATR,
   * feature `0` is the left side and `1`, `2`, … are the places on the right. A terminal has no entry.
   */
  readonly features?: FeatureStructure;
}

export interface Grammar {
  readonly start: string;
  readonly rules: readonly Rule[];
  /** What the category of a whole sentence must unify with. */
  readonly startFeatures?: FeatureStructure;
}

export const MOTHER = '0';

/** The categories that are used but have no rule, each with the first rule that uses it. */
export function undefinedCategories({ rules }: Grammar): Map<string, Rule> {
  const defined = new Set(rules.map((rule) => rule.lhs));
  const missing = new Map<string, Rule>();
  for (const rule of rules) {
    for (const { name, terminal } of rule.rhs) {
      if (!terminal && !defined.has(name) && !missing.has(name)) missing.set(name, rule);
    }
  }
  return missing;
}
