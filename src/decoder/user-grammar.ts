import type { Grammar, Rule } from '../grammar/grammar.ts';
import { readGrammar } from '../grammar/nltk.ts';
import { InputError, type Place } from '../io/errors.ts';
import { isTableFile, readTable } from '../io/table.ts';
import type { Word } from '../lexicon/word.ts';
import { isKana, phonesOf, toHiragana } from '../phonology/kana.ts';
import { type Phone, parsePhones, phoneNamed } from '../phonology/phones.ts';
import { readJuliusGrammar } from './julius-grammar.ts';
import { plainWord, type SpokenGrammar, terminal } from './spoken-grammar.ts';

/** Gives the kana of text that is not written in kana or phones. */
export type ReadAloud = (text: string) => string;

/** A reading in kana or in phones. */
function soundOf(reading: string, readAloud: ReadAloud, place?: Place): { phones: Phone[]; kana?: string } {
  const plain = reading.normalize('NFKC').trim();
  if (/^[a-zN: ]+$/.test(plain)) {
    try {
      return { phones: parsePhones(plain) };
    } catch (error) {
      if (plain.includes(' ')) throw (error as InputError).at(place ?? {});
    }
  }
  const bare = plain.replace(/[\s・〜~]/g, '');
  const kana = toHiragana(isKana(bare) ? bare : readAloud(bare));
  const phones = phonesOf(kana);
  if (!isKana(kana) || phones.length === 0)
    throw new InputError(`cannot tell how "${reading}" is said; give its reading in kana`, place);
  return { phones, kana };
}

const PARTICLES = new Map(Object.entries({ は: 'わ', へ: 'え' }));

/**
 * A terminal is a phone, a run of phones, kana, a word with its reading (`目/め`), or text that the analyser can read.
 * A rule from a Japanese name to phones alone, such as `目 -> 'm' 'e'`, is that word.
 */
function spokenGrammar(grammar: Grammar, readAloud: ReadAloud): SpokenGrammar {
  const words = new Map<string, Word>();
  const rules = grammar.rules.map(({ lhs, rhs, place }): Rule => {
    const phones = rhs.map((symbol) => (symbol.terminal ? phoneNamed(symbol.name) : undefined));
    if (/[^\0-\x7f]/.test(lhs) && rhs.length > 0 && phones.every((phone) => phone !== undefined)) {
      const name = `${lhs} ${phones}`;
      words.set(name, plainWord(name, lhs, phones));
      return { lhs, rhs: [terminal(name)], place };
    }
    for (const { name } of rhs.filter((symbol) => symbol.terminal && !words.has(symbol.name))) {
      const [text, reading] = name.split(/[/／]/);
      const { phones: sounds, kana } = soundOf(reading ?? PARTICLES.get(text) ?? text, readAloud, place);
      words.set(name, plainWord(name, reading || kana ? text : '', sounds, kana));
    }
    return { lhs, rhs, place };
  });
  return { grammar: { start: grammar.start, rules }, words: [...words.values()] };
}

const WORD_COLUMNS = {
  word: 'word words text spelling surface term 単語 語 語句 語彙 言葉 表記 見出し 見出し語 漢字'.split(' '),
  reading:
    'reading kana yomi pronunciation phonemes 読み よみ ヨミ 読み方 よみがな ふりがな フリガナ かな カナ 発音'.split(
      ' ',
    ),
};

/** A word and its reading in each row. Either stands in for the other where that is missing. */
function readWordList(file: string, readAloud: ReadAloud): SpokenGrammar {
  const rows = readTable(file, WORD_COLUMNS).filter(({ place }) => !/^\s*#\s/.test(place.source ?? ''));
  // Without a header, a column of kana before one with kanji holds the readings.
  const readingFirst =
    rows.every(({ cell }) => isKana(cell('word'))) && rows.some(({ cell }) => /\p{Script=Han}/u.test(cell('reading')));
  const words = rows.map(({ cell, place }) => {
    const [word, reading] = readingFirst ? [cell('reading'), cell('word')] : [cell('word'), cell('reading')];
    const { phones, kana } = soundOf(reading || word, readAloud, place);
    return plainWord('word', word || reading, phones, kana);
  });
  if (words.length === 0) throw new InputError('the list has no words', { file });
  return { grammar: { start: 'S', rules: [{ lhs: 'S', rhs: [terminal('word')] }] }, words };
}

export function readSpokenGrammar(file: string, readAloud: ReadAloud): SpokenGrammar {
  if (isTableFile(file)) return readWordList(file, readAloud);
  if (/\.grammar$/i.test(file)) return readJuliusGrammar(file);
  return spokenGrammar(readGrammar(file), readAloud);
}
