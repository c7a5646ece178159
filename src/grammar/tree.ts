import type { FeatureStructure } from '../features/structure.ts';
import { formatCategory } from './slash.ts';

export interface Tree {
  readonly category: string;
  /** In a feature grammar: what the rule and the words below it say about this constituent. */
  readonly features?: FeatureStructure;
  readonly children: readonly (Tree | string)[];
}

/** One bracketed line, such as `(S (NP kim) (VP walks))`. */
export function formatTree(tree: Tree): string {
  let text = '';
  // A tree can be as deep as its sentence is long, so there is no recursion.
  const pending: (Tree | string)[] = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      text += next;
      continue;
    }
    text += `(${next.features ? formatCategory(next.features) : next.category}`;
    pending.push(')');
    for (const child of next.children.toReversed()) pending.push(child, ' ');
  }
  return text;
}
