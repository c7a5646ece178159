import { z } from 'zod';
import { formatVersion, readShippedJson } from '../io/data-file.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Phrase } from './phrase.ts';

/** For each dependent, how often it was seen with each head. Keys start with their level. */
export type KakariukeCounts = readonly (readonly [
  dependent: string,
  heads: readonly [head: string, count: number][],
])[];

const fileSchema = z.object({ version: formatVersion, pairs: z.custom<KakariukeCounts>() });

export const readKakariuke = (file: string): KakariukeCounts => readShippedJson(file, fileSchema).pairs;

export function formatKakariuke(pairs: KakariukeCounts): string {
  const rows = pairs.map((row) => JSON.stringify(row));
  return `{"version":1,"pairs":[\n${rows.sort().join(',\n')}\n]}\n`;
}

/** Each possible head of a dependent, seen or not, counts as this much before its counts are trusted. */
const DOUBT = 3;
const DISTANCE_COST = 0.05;
const CLASS_DEPTH = 3;

const tally = (counts: Map<string, number>, key: string, count: number) =>
  counts.set(key, (counts.get(key) ?? 0) + count);

/** The dictionary of which bunsetsu depend on which: by surface form, by standard word and by semantic class. */
export class Kakariuke {
  private readonly pairs = new Map<string, Map<string, number>>();
  private readonly totals = new Map<string, number>();
  private readonly headTotals = new Map<string, number>();
  private readonly keys = new WeakMap<Phrase, { asDependent: string[]; asHead: string[] }>();

  constructor(
    counts: KakariukeCounts,
    private readonly net: SemanticNet,
  ) {
    for (const [dependent, heads] of counts) for (const [head, count] of heads) this.add(dependent, head, count);
  }

  count(dependent: Phrase, head: Phrase): void {
    for (const [level, key] of this.keysOf(dependent).asDependent.entries())
      this.add(key, this.keysOf(head).asHead[level], 1);
  }

  counts(): KakariukeCounts {
    return [...this.pairs].map(([dependent, heads]) => [dependent, [...heads]]);
  }

  /**
   * How much more often than by chance the pair was seen, less a cost for distance. Each level is trusted as far
   * as it has counts, and backs off to the broader one for the rest.
   */
  score(dependent: Phrase, head: Phrase, distance: number): number {
    const { asHead } = this.keysOf(head);
    let ratio = 1;
    for (const [level, key] of this.keysOf(dependent).asDependent.entries()) {
      const heads = this.pairs.get(key);
      const chance = (this.headTotals.get(asHead[level]) ?? 0) / (this.totals.get(key[0]) ?? 1);
      if (!heads || !chance) continue;
      const doubt = DOUBT * heads.size;
      ratio = ((heads.get(asHead[level]) ?? 0) / chance + doubt * ratio) / ((this.totals.get(key) ?? 0) + doubt);
    }
    return Math.log(ratio) - DISTANCE_COST * (distance - 1);
  }

  private add(dependent: string, head: string, count: number): void {
    const heads = this.pairs.get(dependent) ?? new Map<string, number>();
    if (heads.size === 0) this.pairs.set(dependent, heads);
    tally(heads, head, count);
    tally(this.totals, dependent, count);
    tally(this.totals, dependent[0], count);
    tally(this.headTotals, head, count);
  }

  /** Broadest first: semantic class, standard word, surface form. */
  private keysOf(phrase: Phrase) {
    let keys = this.keys.get(phrase);
    if (!keys) {
      const { lexeme } = phrase.head;
      const relation = phrase.mark || phrase.link || phrase.focus || phrase.ending;
      const sort = `c ${phrase.kind}:${this.net.abstraction(phrase.concept, CLASS_DEPTH)}`;
      const word = `w ${lexeme.plain ?? lexeme.word}`;
      const surface = `s ${phrase.kana}`;
      keys = { asDependent: [`${sort} ${relation}`, `${word} ${relation}`, surface], asHead: [sort, word, surface] };
      this.keys.set(phrase, keys);
    }
    return keys;
  }
}
