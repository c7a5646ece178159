import { assemble } from '../lexicon/morphemes.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { toKatakana } from '../phonology/kana.ts';

const DIGITS = '〇一二三四五六七八九';
const PLACES = ['', '十', '百', '千', '万', '', '', '', '億'];

/** Pieces of a number are in kanji, since 二十 and 三 join to the right number where 20 and 3 do not. */
function pieceSpelling(value: number): string {
  const digits = String(value);
  return (value >= 10 && digits[0] === '1' ? '' : DIGITS[Number(digits[0])]) + PLACES[digits.length - 1];
}

function wordSpelling(word: Word): string {
  const { role, value, kana, spellings } = word;
  if (role === 'mora') return toKatakana(kana);
  if (role === 'dash') return '-';
  if (value === undefined) return spellings[0] ?? kana;
  if (role === 'digit') return String(value);
  return role === 'number' ? pieceSpelling(value) : assemble([{ words: [word] }])[0].text;
}

/** How a token is usually written, such that the spellings of a path join to its text. Some endings are not written. */
export const spellingOf = ({ words, morpheme }: Token): string | undefined =>
  morpheme?.text ?? (words.map(wordSpelling).join('') || undefined);
