import { NONE } from './items.ts';
import type { Constituent, Packer, Reduction } from './packer.ts';
import type { Table } from './table.ts';

/** A node of the graph-structured stack: all the stacks with one state on top at one position. */
export interface StackNode {
  readonly state: number;
  /** The state that the next word leads to, or `NONE`. */
  readonly shift: number;
  readonly edges: { readonly below: StackNode; readonly constituent: Constituent }[];
  /** The reductions of the current frontier that have come down to this node. */
  arrived: Set<Reduction> | undefined;
  /** The constituents that the current frontier has pushed on this node. */
  pushed: Set<Constituent> | undefined;
}

/**
 * The tops of the stack at one position, and their reductions.
 *
 * A reduction goes down one edge at a time and visits a node once, where Tomita's lists every path. An empty rule
 * can give a top a new edge after reductions have passed through it; they are then sent down that edge too, which
 * is all that hidden left recursion and cycles need.
 */
export class Frontier {
  /** By state; null where the state can do nothing with the next word. */
  private readonly tops = new Map<number, StackNode | null>();
  /** Last in, first out, so that a chain of reductions with no end soon grows long enough to be noticed. */
  private readonly agenda: [Reduction, StackNode][] = [];
  private readonly touched: StackNode[] = [];

  constructor(
    private readonly table: Table,
    private readonly packer: Packer,
    private readonly lookahead: number,
  ) {}

  top(state: number): StackNode | null {
    let top = this.tops.get(state);
    if (top === undefined) {
      const { shift, reductions } = this.table.actions(state, this.lookahead);
      const isAlive = shift !== NONE || reductions.length > 0;
      top = isAlive ? { state, shift, edges: [], arrived: undefined, pushed: undefined } : null;
      this.tops.set(state, top);
      if (top) for (const item of reductions) this.agenda.push([this.packer.begin(item), top]);
    }
    return top;
  }

  push(below: StackNode, state: number, constituent: Constituent): void {
    const top = state === NONE ? null : this.top(state);
    if (!top) return;
    top.edges.push({ below, constituent });
    for (const reduction of top.arrived ?? []) {
      if (this.table.items.dot[reduction.item] > 0) this.descend(reduction, constituent, below);
    }
  }

  /** Makes every reduction, and returns the tops that can shift the next word. */
  reduce(): StackNode[] {
    for (let task = this.agenda.pop(); task; task = this.agenda.pop()) this.arrive(task[0], task[1]);
    for (const node of this.touched) node.arrived = node.pushed = undefined;
    return [...this.tops.values()].filter((top): top is StackNode => top !== null && top.shift !== NONE);
  }

  private descend(reduction: Reduction, daughter: Constituent, below: StackNode): void {
    const longer = this.packer.extend(reduction, daughter);
    if (longer && !below.arrived?.has(longer)) this.agenda.push([longer, below]);
  }

  private arrive(reduction: Reduction, node: StackNode): void {
    if (!node.arrived) {
      node.arrived = new Set();
      this.touched.push(node);
    }
    if (node.arrived.has(reduction)) return;
    node.arrived.add(reduction);
    if (this.table.items.dot[reduction.item] > 0) {
      for (const { below, constituent } of node.edges) this.descend(reduction, constituent, below);
      return;
    }
    node.pushed ??= new Set();
    for (const mother of this.packer.finish(reduction)) {
      if (node.pushed.has(mother)) continue;
      node.pushed.add(mother);
      this.push(node, this.table.goto(node.state, mother.symbol), mother);
    }
  }
}
