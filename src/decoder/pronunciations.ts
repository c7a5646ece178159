import type { Token, Word } from '../lexicon/word.ts';

/** A vocabulary in the order of its phones, so that the words with a common prefix are neighbours. */
export class Pronunciations {
  readonly words: readonly Word[];
  /** For each word, the number of its set of homonyms. */
  readonly soundOf: Int32Array;
  readonly homonyms: Token[][] = [];
  private readonly indices = new Map<Word, number>();
  private readonly byCategory = new Map<string, number[]>();

  constructor(words: readonly Word[]) {
    const keyed = words.map((word) => ({ word, key: String.fromCharCode(...word.phones) }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    this.words = keyed.map(({ word }) => word);
    this.soundOf = new Int32Array(words.length);
    for (const [index, { word, key }] of keyed.entries()) {
      if (key !== keyed[index - 1]?.key) this.homonyms.push([]);
      this.soundOf[index] = this.homonyms.length - 1;
      this.homonyms[this.homonyms.length - 1].push({ words: [word] });
      this.indices.set(word, index);
      this.byCategory.get(word.category)?.push(index) ?? this.byCategory.set(word.category, [index]);
    }
  }

  indexOf(word: Word): number {
    return this.indices.get(word) as number;
  }

  inCategory(category: string): readonly number[] {
    return this.byCategory.get(category) ?? [];
  }
}
