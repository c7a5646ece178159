import { BitSet, reachable } from './bitset.ts';
import { type Items, NONE } from './items.ts';

export const INITIAL_STATE = 0;

interface State {
  /** The items with the dot past the left edge, in ascending order. */
  readonly kernel: readonly number[];
  readonly transitions: Map<number, number>;
  /** The closure, as the categories whose rules may begin here. */
  predicted?: BitSet;
  reductions?: readonly number[];
  terminals?: readonly number[];
}

/**
 * The LR(0) automaton. A state is built when a parser first steps into it: the whole automaton of a treebank
 * grammar has millions of transitions, and real sentences use few of them.
 */
export class Automaton {
  private readonly states: State[] = [{ kernel: [], transitions: new Map() }];
  private readonly stateOfKernel = new Map<string, number>();
  /** By symbol: the items that have just that symbol before the dot. */
  private readonly firstItems: number[][];
  /** By category: the categories that stand first in its rules. */
  private readonly leftCorners: number[][] = [];
  private readonly closures = new Map<number, BitSet>();
  private readonly withEmptyRule: number[] = [];

  constructor(readonly items: Items) {
    this.firstItems = items.names.map(() => []);
    for (let category = 0; category < items.categoryCount; category++) {
      const corners: number[] = [];
      for (const [symbol, item] of items.next[category] ?? []) {
        this.firstItems[symbol].push(item);
        if (!items.isTerminal(symbol)) corners.push(symbol);
      }
      this.leftCorners.push(corners);
      if (items.completed[category]) this.withEmptyRule.push(category);
    }
  }

  /** The state after `symbol`, or `NONE`. */
  goto(state: number, symbol: number): number {
    const { transitions } = this.states[state];
    let target = transitions.get(symbol);
    if (target === undefined) {
      target = this.intern(this.advance(state, symbol));
      transitions.set(symbol, target);
    }
    return target;
  }

  /** The items of `state` at which a rule ends, those of empty rules included. */
  reductions(state: number): readonly number[] {
    const entry = this.states[state];
    entry.reductions ??= [
      ...entry.kernel.filter((item) => this.items.completed[item]),
      ...this.withEmptyRule.filter((category) => this.predicted(state).has(category)),
    ];
    return entry.reductions;
  }

  /** The terminals that `state` can shift. */
  terminals(state: number): readonly number[] {
    const entry = this.states[state];
    if (!entry.terminals) {
      const terminals = new Set<number>();
      for (const item of [...entry.kernel, ...this.predicted(state).members()]) {
        for (const symbol of this.items.next[item]?.keys() ?? []) {
          if (this.items.isTerminal(symbol)) terminals.add(symbol);
        }
      }
      entry.terminals = [...terminals];
    }
    return entry.terminals;
  }

  private advance(state: number, symbol: number): number[] {
    const { next, category } = this.items;
    const kernel: number[] = [];
    for (const item of this.states[state].kernel) {
      const successor = next[item]?.get(symbol);
      if (successor !== undefined) kernel.push(successor);
    }
    const predicted = this.predicted(state);
    for (const item of this.firstItems[symbol]) if (predicted.has(category[item])) kernel.push(item);
    return kernel.sort((a, b) => a - b);
  }

  private intern(kernel: number[]): number {
    if (kernel.length === 0) return NONE;
    const key = kernel.join();
    let state = this.stateOfKernel.get(key);
    if (state === undefined) {
      state = this.states.push({ kernel, transitions: new Map() }) - 1;
      this.stateOfKernel.set(key, state);
    }
    return state;
  }

  private predicted(state: number): BitSet {
    if (state === INITIAL_STATE) return this.closure(this.items.start);
    const entry = this.states[state];
    if (entry.predicted) return entry.predicted;
    const predicted = new BitSet(this.items.categoryCount);
    for (const item of entry.kernel) {
      for (const symbol of this.items.next[item]?.keys() ?? []) {
        if (!this.items.isTerminal(symbol) && !predicted.has(symbol)) predicted.addAll(this.closure(symbol));
      }
    }
    entry.predicted = predicted;
    return predicted;
  }

  private closure(category: number): BitSet {
    const closure = this.closures.get(category) ?? reachable(this.leftCorners, [category]);
    this.closures.set(category, closure);
    return closure;
  }
}
