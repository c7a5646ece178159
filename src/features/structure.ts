/**
 * An immutable typed graph, which may have cycles. Two paths share a value when they reach the same object.
 * An atom is a typed node without features.
 */
export interface FeatureStructure {
  readonly type: string;
  readonly features: ReadonlyMap<string, FeatureStructure>;
}

/** The type of a node about which nothing is known. */
export const TOP = '';

export const NO_FEATURES: ReadonlyMap<string, FeatureStructure> = new Map();

export function structure(type: string, features?: Record<string, FeatureStructure>): FeatureStructure {
  return { type, features: features ? new Map(Object.entries(features)) : NO_FEATURES };
}

export function atom(type: string): FeatureStructure {
  return { type, features: NO_FEATURES };
}

export function valueAt(root: FeatureStructure | undefined, ...path: string[]): FeatureStructure | undefined {
  let node = root;
  for (const name of path) node = node?.features.get(name);
  return node;
}

/** The type at the end of `path`, or undefined where the path is missing or its value is still open. */
export function typeAt(root: FeatureStructure | undefined, ...path: string[]): string | undefined {
  return valueAt(root, ...path)?.type || undefined;
}

/** The nodes that are reached in more than one way. */
export function sharedNodes(root: FeatureStructure): Set<FeatureStructure> {
  const seen = new Set([root]);
  const shared = new Set<FeatureStructure>();
  for (const node of seen) {
    for (const value of node.features.values()) (seen.has(value) ? shared : seen).add(value);
  }
  return shared;
}
