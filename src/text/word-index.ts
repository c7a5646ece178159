import type { Vocabulary } from '../lexicon/vocabulary.ts';
import type { Word } from '../lexicon/word.ts';
import { isKana, soundKey, soundKeyCharacter } from '../phonology/kana.ts';

export interface Match {
  readonly end: number;
  /** One word, or a stem and its ending. */
  readonly words: readonly Word[];
  /** Matched by its sound and not by a listed spelling. */
  readonly bySound: boolean;
}

/** Latin letters match in either case. */
export const withCapitals = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** Maps keys to words, and knows every prefix of a key, so that a scan stops as soon as nothing can match. */
class PrefixMap {
  readonly entries = new Map<string, Word[]>();

  add(key: string, word: Word): void {
    for (let length = 1; length <= key.length; length++) {
      const prefix = key.slice(0, length);
      if (!this.entries.has(prefix)) this.entries.set(prefix, []);
    }
    const words = this.entries.get(key);
    if (words && !words.includes(word)) words.push(word);
  }
}

/** Whether the text at `at` is some spelling of `kana`, where both follow `previous`. */
function soundsLike(text: string, at: number, kana: string, previous: string): boolean {
  for (let index = 0; index < kana.length; index++) {
    const before = index ? kana[index - 1] : previous;
    const typed = text[at + index];
    if (
      typed !== kana[index] &&
      (!typed || soundKeyCharacter(before, typed) !== soundKeyCharacter(before, kana[index]))
    )
      return false;
  }
  return true;
}

/** Finds the vocabulary's words in text, by spelling and by sound. */
export class WordIndex {
  private readonly spelled = new PrefixMap();
  private readonly sounded = new PrefixMap();

  constructor(private readonly vocabulary: Vocabulary) {
    for (const word of vocabulary.words) {
      if (word.role === 'ending' || word.role === 'mora') continue;
      if (word.role !== 'counter')
        for (const spelling of word.spellings) this.spelled.add(withCapitals(spelling.normalize('NFKC')), word);
      for (const kana of [word.kana, ...word.spellings.filter(isKana)]) this.sounded.add(soundKey(kana), word);
    }
  }

  /** Every word that starts at `start`. By sound, only those with at least `shortest` kana before their ending. */
  matches(text: string, start: number, shortest: number): Match[] {
    const matches: Match[] = [];
    let key = '';
    for (let end = start + 1; end <= text.length; end++) {
      key += soundKeyCharacter(key.slice(-1), text[end - 1]);
      const spelled = this.spelled.entries.get(text.slice(start, end));
      const sounded = this.sounded.entries.get(key);
      if (!spelled && !sounded) break;
      for (const word of spelled ?? []) matches.push(...this.complete(word, text, end, false));
      if (end - start < shortest) continue;
      for (const word of sounded ?? [])
        if (!spelled?.includes(word)) matches.push(...this.complete(word, text, end, true));
    }
    return matches;
  }

  /** The word that ends at `end`, or for a stem, each ending that follows it there. */
  complete(word: Word, text: string, end: number, bySound: boolean): Match[] {
    if (word.role !== 'stem') return [{ end, words: [word], bySound }];
    const matches: Match[] = [];
    for (const ending of this.vocabulary.endingsAfter(word))
      if (soundsLike(text, end, ending.kana, word.kana.slice(-1)))
        matches.push({ end: end + ending.kana.length, words: [word, ending], bySound });
    return word.lexeme?.pos === 'adjective' ? [...matches, { end, words: [word], bySound }] : matches;
  }
}
