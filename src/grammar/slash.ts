import { Cell } from '../features/cell.ts';
import { formatFeatures } from '../features/notation.ts';
import { type FeatureStructure, TOP, typeAt } from '../features/structure.ts';

/**
 * `VP/NP[case=acc]` is `VP[*slash*='/'[*type*=NP, case=acc]]`, and in a grammar with slashes a plain `VP` is
 * `VP[-*slash*]`. So, as in NLTK, `VP/?x` matches a VP with any gap but never one without.
 */
export const SLASH = '*slash*';
const GAP = '/';
const GAP_CATEGORY = '*type*';

export const noGap = (): Cell => Cell.typed('-');

export function gap(category: Cell, features: Map<string, Cell>): Cell {
  return Cell.withFeatures(GAP, features.set(GAP_CATEGORY, category));
}

/** A category as a grammar would write it. */
export function formatCategory({ type, features }: FeatureStructure): string {
  const shown = new Map([...features].filter(([name]) => name !== SLASH && name !== GAP_CATEGORY));
  const brackets = shown.size > 0 ? formatFeatures({ type: TOP, features: shown }) : '';
  const slash = features.get(SLASH);
  if (slash?.type !== GAP) return type + brackets;
  return `${type}${brackets}/${formatCategory({ ...slash, type: typeAt(slash, GAP_CATEGORY) ?? '?' })}`;
}
