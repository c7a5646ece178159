import type { Grammar, Rule } from './grammar.ts';

export const NONE = -1;

/**
 * A grammar in integers. Symbols count from 0, categories before terminals. The right sides of each category form a
 * trie whose nodes are the LR(0) items, so rules that begin alike share their items. The item with the dot at the
 * very left has the number of its category.
 */
export class Items {
  readonly names: string[] = [];
  readonly categoryCount: number;
  readonly start: number;
  readonly terminals = new Map<string, number>();
  readonly categories = new Map<string, number>();

  /** By item: the left side of its rules. */
  readonly category: Int32Array;
  /** By item: the item with the dot one place to the left, or `NONE`. */
  readonly previous: Int32Array;
  /** By item: the number of symbols before the dot. */
  readonly dot: Int32Array;
  /** By item: the item that follows over each symbol. */
  readonly next: (Map<number, number> | undefined)[] = [];
  /** By item: the rules that end there. They differ only in their features. */
  readonly completed: (Rule[] | undefined)[] = [];

  constructor({ start, rules }: Grammar) {
    this.start = this.intern(this.categories, start);
    let symbolUses = 0;
    for (const { lhs, rhs } of rules) {
      this.intern(this.categories, lhs);
      for (const { name, terminal } of rhs) if (!terminal) this.intern(this.categories, name);
      symbolUses += rhs.length;
    }
    this.categoryCount = this.names.length;

    const capacity = this.categoryCount + symbolUses;
    this.category = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
    this.dot = new Int32Array(capacity);
    for (let category = 0; category < this.categoryCount; category++) this.addItem(category, NONE);
    for (const rule of rules) this.addRule(rule);
  }

  isTerminal(symbol: number): boolean {
    return symbol >= this.categoryCount;
  }

  private intern(numbers: Map<string, number>, name: string): number {
    let symbol = numbers.get(name);
    if (symbol === undefined) {
      symbol = this.names.push(name) - 1;
      numbers.set(name, symbol);
    }
    return symbol;
  }

  private addItem(category: number, previous: number): number {
    const item = this.next.push(undefined) - 1;
    this.completed.push(undefined);
    this.category[item] = category;
    this.previous[item] = previous;
    this.dot[item] = previous === NONE ? 0 : this.dot[previous] + 1;
    return item;
  }

  private addRule(rule: Rule): void {
    const category = this.intern(this.categories, rule.lhs);
    let item = category;
    for (const { name, terminal } of rule.rhs) {
      const symbol = this.intern(terminal ? this.terminals : this.categories, name);
      const successors = this.next[item] ?? new Map<number, number>();
      this.next[item] = successors;
      item = successors.get(symbol) ?? this.addItem(category, item);
      successors.set(symbol, item);
    }
    if (!this.completed[item]?.push(rule)) this.completed[item] = [rule];
  }
}
