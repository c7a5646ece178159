import { Cell, type Clash, meet, type TypeHierarchy } from './cell.ts';
import type { FeatureStructure } from './structure.ts';

export type { Clash, TypeHierarchy };

/**
 * The most general structure that holds all that `a` and `b` say, as a fresh copy. The two are read apart: an object
 * that occurs in both does not tie its paths in `a` to its paths in `b`. Without `types`, types must be equal or `TOP`.
 */
export function unify(a: FeatureStructure, b: FeatureStructure, types?: TypeHierarchy): FeatureStructure | undefined {
  const root = Cell.of(a);
  return root.merge(Cell.of(b), types) ? undefined : root.freeze();
}

/** Why `a` and `b` do not unify, or undefined if they do. */
export function clash(a: FeatureStructure, b: FeatureStructure, types?: TypeHierarchy): Clash | undefined {
  return Cell.of(a).merge(Cell.of(b), types);
}

/** Nearly every test fails near the root, and there it can fail without allocating. */
function failsEarly(
  general: FeatureStructure,
  specific: FeatureStructure,
  depth: number,
  types?: TypeHierarchy,
): boolean {
  if (meet(general.type, specific.type, types) !== specific.type) return true;
  if (depth === 0 || general.features.size === 0) return false;
  for (const name of general.features.keys()) {
    const counterpart = specific.features.get(name);
    if (!counterpart || failsEarly(general.features.get(name) as FeatureStructure, counterpart, depth - 1, types))
      return true;
  }
  return false;
}

/** Whether `specific` has every path, type and shared value of `general`. */
export function subsumes(general: FeatureStructure, specific: FeatureStructure, types?: TypeHierarchy): boolean {
  if (failsEarly(general, specific, 2, types)) return false;
  const images = new Map([[general, specific]]);
  for (const [node, image] of images) {
    if (meet(node.type, image.type, types) !== image.type) return false;
    for (const [name, value] of node.features) {
      const counterpart = image.features.get(name);
      if (!counterpart || (images.get(value) ?? counterpart) !== counterpart) return false;
      images.set(value, counterpart);
    }
  }
  return true;
}
