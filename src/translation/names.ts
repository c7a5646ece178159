import { toRomaji } from 'wanakana';
import type { Morpheme } from '../lexicon/word.ts';
import { pronounced } from '../phonology/kana.ts';
import { capitalised, words } from './english.ts';

/** Hepburn as passports have it, without marks for long vowels. A word already in Latin letters stays as it is. */
export function romanised({ text, kana }: Pick<Morpheme, 'text' | 'kana'>): string {
  // The う of 井上 starts a word of its own.
  if (/ーえ$/.test(kana) && text.endsWith('上'))
    return `${romanised({ text: text.slice(0, -1), kana: kana.slice(0, -2) })}ue`;
  const plain = text.normalize('NFKC').trim();
  return /^[ -~]+$/.test(plain)
    ? plain
    : toRomaji(pronounced((kana || plain).replace(/[ゖヶ]/g, 'が'))).replace(/[-']/g, '') || plain;
}

export const properName = (word: Morpheme): string =>
  (word.lexeme.pos === 'place' && word.lexeme.en) || capitalised(romanised(word));

export const titleCase = (text: string): string =>
  text.replace(/(?<!')\b(?!(?:of|and|for|the)\b)[a-z]/g, (letter) => letter.toUpperCase());

/** The given name comes first. Pieces of one unlisted name are run together. */
export function personName(name: readonly Morpheme[]): string {
  const given =
    name.length > 1 &&
    (name[name.length - 1].lexeme.pos === 'given-name' ||
      (name.length === 2 && name[0].lexeme.pos === 'surname' && name[1].kana.length > 2));
  const family = (given ? name.slice(0, -1) : name).map(romanised).join('');
  return words(given && capitalised(romanised(name[name.length - 1])), capitalised(family));
}

const DIVISIONS: Record<string, string> = {
  区: '-ku',
  町: '-cho',
  村: '-mura',
  郡: '-gun',
  市: '',
  県: '',
  府: '',
  都: '',
};

/** From the smallest part to the largest: 3-8 Wakaba-cho, Kita-ku, Osaka. */
export function address(parts: readonly Morpheme[]): string {
  const numbers: string[] = [];
  const regions = [''];
  for (const word of parts) {
    const division = word.text.trim().slice(-1);
    if (word.lexeme.pos === 'counter') numbers.push(word.digits ?? String(word.value));
    else if (word.lexeme.pos === 'function') continue;
    else if (!Object.hasOwn(DIVISIONS, division) || word.lexeme.word === '京都') regions[0] += romanised(word);
    else {
      regions[0] += romanised(word).replace(/(shi|ku|cho|machi|mura|son|gun|ken|fu|to)$/, '') + DIVISIONS[division];
      regions.unshift('');
    }
  }
  return words(numbers.join('-'), regions.filter(Boolean).map(capitalised).join(', '));
}
