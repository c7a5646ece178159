import { pronounced, toKatakana } from '../phonology/kana.ts';
import { HOW_MANY, joinPieces, readNumber } from '../phonology/numbers.ts';
import { makeLexeme } from './lexeme.ts';
import { BARE_NUMBER, soundsOf } from './number-words.ts';
import type { Morpheme, Token, Word } from './word.ts';

const NUMERIC = new Set(['number', 'digit', 'dash']);

function continues(previous: Word, next: Word): boolean {
  if (next.role === 'ending' || next.category === 'mora') return true;
  return NUMERIC.has(previous.role) && (NUMERIC.has(next.role) || next.role === 'counter');
}

/** 35000 as 3万5000. */
export function writeNumber(value: number): string {
  if (value === HOW_MANY) return '何';
  return value < 1e4 || value >= 1e8 ? String(value) : `${Math.floor(value / 1e4)}万${value % 1e4 || ''}`;
}

function numberMorpheme(words: readonly Word[]): Morpheme {
  const lexeme = words.at(-1)?.lexeme ?? BARE_NUMBER;
  const counter = lexeme === BARE_NUMBER ? '' : lexeme.word;
  const parts: number[][] = [[]];
  for (const { role, value } of words) {
    if (role === 'dash') parts.push([]);
    else if (value !== undefined) parts[parts.length - 1].push(value);
  }
  if (words[0].role === 'digit' || parts.length > 1) {
    const digits = parts.map((part) => (words[0].role === 'digit' ? part.join('') : joinPieces(part))).join('-');
    return { lexeme, digits, text: digits + counter, kana: words.map(({ kana }) => pronounced(kana)).join('') };
  }
  const value = joinPieces(parts[0]);
  return { lexeme, value, text: writeNumber(value) + counter, kana: pronounced(readNumber(value, soundsOf(lexeme))) };
}

function morphemeOf(words: readonly Word[]): Morpheme {
  const [first] = words;
  const last = words[words.length - 1];
  if (first.role === 'mora') {
    const kana = words.map((word) => word.kana).join('');
    const text = toKatakana(kana);
    return { lexeme: makeLexeme({ word: text }, 'noun', {}), text, kana };
  }
  if (!first.lexeme || first.lexeme.pos === 'counter') return numberMorpheme(words);
  const form = last.role === 'stem' ? 'stem' : last.form;
  // The う of 思う is a syllable of its own, unlike that of 行こう.
  const kana = words.map((word) => (word.form === 'plain' && word.kana === 'う' ? word.kana : pronounced(word.kana)));
  const text = words.map((word) => word.spellings[0]).join('');
  return { lexeme: first.lexeme, text, kana: kana.join(''), form, potential: last.potential };
}

/** The morphemes of one bunsetsu. Their texts, joined, are its text without the punctuation. */
export function assemble(tokens: readonly Token[]): Morpheme[] {
  const groups: Token[][] = [];
  for (const token of tokens) {
    if (token.words.length === 0) continue;
    const previous = groups.at(-1)?.at(-1);
    const joins =
      previous && !previous.morpheme && !token.morpheme && continues(previous.words.at(-1) as Word, token.words[0]);
    if (joins) groups[groups.length - 1].push(token);
    else groups.push([token]);
  }
  return groups.map((group) => {
    const words = group.flatMap((token) => token.words);
    const morpheme = { ...(group[0].morpheme ?? morphemeOf(words)), tokens: words.map(({ token }) => token) };
    const written = group.map((token) => token.written ?? '').join('');
    return written ? { ...morpheme, text: written } : morpheme;
  });
}
