import type { WordGroup } from '../lattice/language-model.ts';
import { withRoom } from './columns.ts';

export const UNOPENED = -1;
const FIRST_CAPACITY = 1 << 10;

/**
 * Where a hypothesis can stand between words: a parser configuration and a history. A context with a group is the
 * tree of a large group of words, which all the histories that predict the group share.
 */
export class Contexts {
  readonly configuration: number[] = [];
  readonly history: number[] = [];
  readonly group: (WordGroup | undefined)[] = [];
  /** The root of the tree of the words that it predicts. */
  root = new Int32Array(FIRST_CAPACITY);
  /** Links lead on without a word: to a shorter history, a group, the next phrase. They form no cycle. */
  firstLink = new Int32Array(FIRST_CAPACITY);
  linkEnd = new Int32Array(FIRST_CAPACITY);
  readonly linkTarget: number[] = [];
  readonly linkScore: number[] = [];
  private readonly known: Map<number | WordGroup, number>[] = [];

  get size(): number {
    return this.history.length;
  }

  idOf(configuration: number, history: number, group?: WordGroup): number {
    this.known[configuration] ??= new Map();
    const known = this.known[configuration].get(group ?? history);
    if (known !== undefined) return known;
    const id = this.history.push(history) - 1;
    this.configuration.push(configuration);
    this.group.push(group);
    this.root = withRoom(this.root, id + 1);
    this.firstLink = withRoom(this.firstLink, id + 1);
    this.linkEnd = withRoom(this.linkEnd, id + 1);
    this.root[id] = UNOPENED;
    this.known[configuration].set(group ?? history, id);
    return id;
  }

  setLinks(id: number, links: readonly (readonly [target: number, score: number])[]): void {
    this.firstLink[id] = this.linkTarget.length;
    for (const [target, score] of links) {
      this.linkTarget.push(target);
      this.linkScore.push(score);
    }
    this.linkEnd[id] = this.linkTarget.length;
  }
}
