import type { FeatureStructure } from '../features/structure.ts';
import type { Tree } from './tree.ts';

/**
 * A word, a constituent, or, with neither `word` nor `category`, the last daughters of a rule. No alternative has
 * more than two parts, which keeps the forest cubic in the length of the sentence however long the rules are.
 */
export interface ForestNode {
  readonly word?: string;
  readonly category?: string;
  readonly features?: FeatureStructure;
  /** The number of words covered. */
  readonly width: number;
  /** The number of steps from the first alternative down to parts that cover fewer words. */
  readonly height: number;
  /** The packed ways to build this node. */
  readonly alternatives: (readonly ForestNode[])[];
}

/** Whether an alternative of `node` is to be followed. */
type Filter = (node: ForestNode, parts: readonly ForestNode[]) => boolean;

const everything: Filter = () => true;
/** Holds for the first alternative of every node, and never all the way round a cycle. */
const descending: Filter = (node, parts) =>
  parts.every(({ width, height }) => width < node.width || height < node.height);

type Counts = Map<ForestNode, bigint>;

const UNFINISHED = -1n;

function product(parts: readonly ForestNode[], counts: Counts): bigint {
  let result = 1n;
  for (const part of parts) result *= counts.get(part) ?? 0n;
  return result;
}

/** The number of trees of each node, or undefined if a node is part of itself. */
function countTrees(root: ForestNode, filter: Filter): Counts | undefined {
  const counts: Counts = new Map();
  const pending = [root];
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    const count = counts.get(node);
    if (count === undefined) {
      counts.set(node, UNFINISHED);
      for (const parts of node.alternatives) {
        if (!filter(node, parts)) continue;
        for (const part of parts) {
          const known = counts.get(part);
          if (known === UNFINISHED) return undefined;
          if (known === undefined) pending.push(part);
        }
      }
      continue;
    }
    pending.pop();
    if (count !== UNFINISHED) continue;
    let sum = 0n;
    for (const parts of node.alternatives) if (filter(node, parts)) sum += product(parts, counts);
    counts.set(node, sum);
  }
  return counts;
}

/** Builds the tree with a given number: the counts tell which alternative holds it, and its number there. */
function treeNumbered(root: ForestNode, number: bigint, counts: Counts, filter: Filter): Tree {
  const top: (Tree | string)[] = [];
  const pending = [{ node: root, number, siblings: top }];
  for (let task = pending.pop(); task; task = pending.pop()) {
    const { word, category, features, alternatives } = task.node;
    let { number: rest, siblings } = task;
    if (word !== undefined) siblings.push(word);
    if (category !== undefined) {
      const children: (Tree | string)[] = [];
      siblings.push(features ? { category, features, children } : { category, children });
      siblings = children;
    }
    for (const parts of alternatives) {
      const size = filter(task.node, parts) ? product(parts, counts) : 0n;
      if (rest >= size) {
        rest -= size;
        continue;
      }
      for (const node of parts.toReversed()) {
        const count = counts.get(node) ?? 1n;
        pending.push({ node, number: rest % count, siblings });
        rest /= count;
      }
      break;
    }
  }
  return top[0] as Tree;
}

/** All the parses of a sentence, with their common parts shared and their local ambiguities packed. */
export class Forest {
  private readonly root: ForestNode;
  private counted?: { counts: Counts; filter: Filter };

  constructor(readonly sentences: readonly ForestNode[]) {
    this.root = { width: Number.POSITIVE_INFINITY, height: 0, alternatives: sentences.map((node) => [node]) };
  }

  /** The number of parses. It is infinite where a constituent can be rewritten as itself. */
  count(): bigint | 'infinite' {
    const { counts, filter } = this.tally();
    return filter === everything ? (counts.get(this.root) ?? 0n) : 'infinite';
  }

  /** The parses, each built when it is asked for. Of infinitely many, it lists some that go round no cycle. */
  *trees(): Generator<Tree> {
    const { counts, filter } = this.tally();
    const total = counts.get(this.root) ?? 0n;
    for (let number = 0n; number < total; number++) yield treeNumbered(this.root, number, counts, filter);
  }

  private tally(): { counts: Counts; filter: Filter } {
    if (!this.counted) {
      const counts = countTrees(this.root, everything);
      this.counted = counts
        ? { counts, filter: everything }
        : { counts: countTrees(this.root, descending) ?? new Map(), filter: descending };
    }
    return this.counted;
  }
}
