import { type BitSet, reachable } from './bitset.ts';
import type { Grammar } from './grammar.ts';
import type { Items } from './items.ts';
import { nullableCategories } from './simplify.ts';

export const END_OF_INPUT = -1;

/** SLR(1) look-ahead. FOLLOW is turned around, so that it is computed only for the words that occur. */
export class Lookahead {
  /** By symbol: the categories that can begin with it. */
  private readonly begins: number[][];
  /** By symbol: the categories that can stand just before it in a rule. */
  private readonly precededBy: number[][];
  /** By category: the categories that it can end with. */
  private readonly endsWith: number[][];
  private readonly cache = new Map<number, BitSet>();

  constructor(
    { rules }: Grammar,
    private readonly items: Items,
  ) {
    this.begins = items.names.map(() => []);
    this.precededBy = items.names.map(() => []);
    this.endsWith = Array.from({ length: items.categoryCount }, () => []);
    const nullable = new Set([...nullableCategories(rules)].map((name) => items.categories.get(name)));
    for (let category = 0; category < items.categoryCount; category++) {
      // `last` holds the categories that can have covered the last word before the dot.
      const pending = [{ item: category, atLeftEdge: true, last: [] as number[] }];
      for (const { item, atLeftEdge, last } of pending) {
        if (items.completed[item]) this.endsWith[category].push(...last);
        for (const [symbol, next] of items.next[item] ?? []) {
          if (atLeftEdge) this.begins[symbol].push(category);
          this.precededBy[symbol].push(...last);
          if (nullable.has(symbol)) pending.push({ item: next, atLeftEdge, last: [...last, symbol] });
          else pending.push({ item: next, atLeftEdge: false, last: items.isTerminal(symbol) ? [] : [symbol] });
        }
      }
    }
  }

  /** The categories that `terminal` can follow. */
  categoriesBefore(terminal: number): BitSet {
    const categories = this.cache.get(terminal) ?? reachable(this.endsWith, this.neighbours(terminal));
    this.cache.set(terminal, categories);
    return categories;
  }

  private neighbours(terminal: number): number[] {
    if (terminal === END_OF_INPUT) return [this.items.start];
    const neighbours = new Set<number>();
    for (const symbol of reachable(this.begins, [terminal]).members()) {
      for (const category of this.precededBy[symbol]) neighbours.add(category);
    }
    return [...neighbours];
  }
}
