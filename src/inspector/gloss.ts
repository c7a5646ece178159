import { toRomaji } from 'wanakana';
import type { Morpheme } from '../lexicon/word.ts';
import type { Phrase } from '../sentence/phrase.ts';
import { has } from '../sentence/sign.ts';
import type { Glossed } from './trace.ts';

const MACRONS: Record<string, string> = { a: 'ā', i: 'ī', u: 'ū', e: 'ē', o: 'ō' };

export const romajiOf = (kana: string): string =>
  toRomaji(kana).replace(/([aiueo])-/g, (_, vowel: string) => MACRONS[vowel]);

/** A content word's English, or in capitals what a function word does. */
function glossOf({ lexeme, value, digits, kana }: Morpheme, { kind, sign }: Phrase): string {
  if (kind === 'verb' && lexeme.verb) return lexeme.verb;
  if (digits) return digits;
  if (lexeme.pos === 'counter') return [value === -1 ? 'how many' : value, lexeme.en].filter(Boolean).join(' ');
  if (lexeme.pos !== 'function') return lexeme.en ?? (lexeme.title ? 'TITLE' : romajiOf(kana));
  if (lexeme.category === 'o') return 'HON';
  const [sense] = lexeme.senses;
  const given = [...(sense?.sign?.features.get('gives')?.features ?? [])];
  const flag = given.find(
    ([name, { type }]) => type === '+' && /humble|respectful|polite/.test(name) && has(sign, name),
  )?.[0];
  const other = given.find(([name]) => /focus|aspect|mark|limit/.test(name))?.[1].type;
  const role = sense?.act?.join('.') ?? lexeme.mark ?? lexeme.link ?? (lexeme.copula ? 'be' : (flag ?? other));
  return (role ?? '').replace(/^wa$/, 'topic').replace(/^no$/, 'of').toUpperCase();
}

/** Words are set apart, but an inflecting ending stays on its stem. */
function romajiOfPhrase({ morphemes }: Phrase): string {
  const kana = morphemes.map(({ kana: said }, index) => {
    const previous = morphemes[index - 1];
    const joined =
      !previous || (previous.form !== undefined && previous.form !== 'plain' && /^(ま|[たてだでなばれせ])/.test(said));
    return joined ? said : ` ${said}`;
  });
  return romajiOf(kana.join(''));
}

export const glossed = (phrases: readonly Phrase[]): Glossed => ({
  text: phrases.map(({ text }) => text).join(''),
  romaji: phrases.map(romajiOfPhrase).join(' '),
  gloss: phrases
    .map((phrase) =>
      phrase.morphemes
        .map((word) => glossOf(word, phrase))
        .filter(Boolean)
        .join('·'),
    )
    .join('  '),
});
