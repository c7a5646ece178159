import { toHiragana } from 'wanakana';

export interface Piece {
  readonly text: string;
  /** Its index in what the user typed. */
  readonly at: number;
}

const LONG: Record<string, string> = { ā: 'a', ī: 'i', ū: 'u', ē: 'e', ō: 'o', â: 'a', î: 'i', û: 'u', ê: 'e', ô: 'o' };
const VOWEL = `[aiueo${Object.keys(LONG).join('')}]`;
const SYLLABLE = new RegExp(
  [
    `(?<nasal>n'|nn(?![yg]?${VOWEL})|n(?!y?${VOWEL})|m(?=[bpm]))`,
    '(?<double>([kgsztdhfbpcj])(?=\\3)|t(?=ch)|q(?!u))',
    `(?<onset>[kgsztdnhfbpmrvjc][yhs]?|[yw])?(?<vowel>${VOWEL})(?<long>:|(?<=o)h(?!y?${VOWEL}))?`,
    '[^]',
  ].join('|'),
  'gy',
);

function kanaOf(match: RegExpMatchArray): string {
  const { nasal, double, onset = '', vowel, long } = match.groups ?? {};
  if (nasal) return 'ん';
  if (double) return 'っ';
  if (!vowel) return match[0];
  return toHiragana(onset + (LONG[vowel] ?? vowel)) + (long || LONG[vowel] ? 'ー' : '');
}

export function isRomaji(text: string): boolean {
  const plain = text.normalize('NFKD');
  return /[a-z]/i.test(plain) && !/[ぁ-ヺ\p{Script=Han}]/u.test(plain);
}

/** Where an n may only nasalise the g after it, as ATR's papers write: kaingi is 会議, but bangou is 番号. */
export const doubtfulNasals = (text: string): number[] =>
  isRomaji(text) ? [...text.matchAll(/(?<=[aiueoāīūēōâîûêôN:][- ]?)ng/g)].map(({ index }) => index) : [];

/**
 * Hepburn or Kunrei romaji as hiragana. Hyphens between letters become gaps, as spaces are, unless they cut a
 * syllable as those papers do (arigat-ou).
 */
export function romajiToKana(pieces: readonly Piece[]): Piece[] {
  const letters = pieces
    .flatMap(({ text, at }) => (text || ' ').split('').map((letter) => ({ letter, at })))
    .filter(
      ({ letter }, at, all) => !/^[kgsztdhfbpmrwyj]-[aiueo]$/.test(all[at - 1]?.letter + letter + all[at + 1]?.letter),
    );
  const typed = letters.map(({ letter }) => letter).join('');
  // Inside a word in lower case, a capital N is the moraic nasal.
  const isMoraicN = (index: number) => typed[index] === 'N' && /[a-zāīūēō:]/.test(typed[index - 1] ?? '');
  const plain = letters.map(({ letter }, index) => (isMoraicN(index) ? 'ん' : letter.toLowerCase()[0])).join('');
  return [...plain.matchAll(SYLLABLE)].map((match) => {
    const betweenDigits = /^\d-\d$/.test(plain.slice(match.index - 1, match.index + 2));
    const gap = match[0] === ' ' || match[0] === "'" || (match[0] === '-' && !betweenDigits);
    return { text: gap ? '' : kanaOf(match), at: letters[match.index].at };
  });
}
