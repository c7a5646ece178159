import { loadedOnce } from '../io/once.ts';
import { type Edge, trimGraph, type WordGraph } from '../lattice/word-graph.ts';
import { makeLexeme } from '../lexicon/lexeme.ts';
import type { Vocabulary } from '../lexicon/vocabulary.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { isKana, toHiragana } from '../phonology/kana.ts';
import { type Analysed, analyse, withoutPrefix } from './analyser.ts';
import { normalise } from './normalise.ts';
import { Numerals } from './numerals.ts';
import { initialsReading, lemmaReading, partOfSpeech, unlistedLexeme } from './unlisted.ts';
import { type Match, WordIndex, withCapitals } from './word-index.ts';

/** How much less likely each kind of match makes the text. They stand where speech has the channel's scores. */
const COST = {
  /** For each end of a word that falls inside one of the analyser's. */
  offBoundary: 1.5,
  /** The analyser has a word just there, but another part of speech or reading. */
  otherWord: 1.5,
  /** Kana for a word that is usually written otherwise; short words more, since they match by chance. */
  bySound: 7,
  unlisted: 1.5,
  /** The analyser finds rare words in any run of hiragana. */
  unlistedInKana: 5,

  acrossGap: 3,
  /** For each character of kana taken as an unknown name. */
  unknownKana: 2.5,
  unreadable: 12,
  kanjiNumeral: 1,
  /** After て, the analyser's auxiliary is seldom a verb of its own: 受付でしてください is not でして and ください. */
  auxiliaryAsVerb: 4,
  /** Parting a number from the counter or the suffix that follows it: 30名 holds no name, nor 4つ目 an eye. */
  partedNumber: 8,
};

const PAUSE = /[、。,.?!…・;:]/;
const NAME_LENGTHS = [2, 3, 4, 5, 6];
const NOMINAL = /noun|name|place|na-adjective|adverb|suffix/;

/** Whether the analyser's word and ours could be the same one. */
function agrees(analysed: Analysed, { lexeme }: Word): boolean {
  const pos = partOfSpeech(analysed);
  if (!lexeme) return false;
  if (lexeme.pos === 'function')
    return !pos || /非自立|接尾|接頭詞/.test(analysed.tag) || lexeme.conjugation !== undefined;
  if (!pos) return false;
  const isName = (name: string) => name === 'surname' || name === 'given-name';
  if (isName(pos) !== isName(lexeme.pos) || (pos === 'suffix') !== (lexeme.pos === 'suffix')) return false;
  if (lexeme.conjugation) return pos === lexeme.pos && lexeme.readings.includes(lemmaReading(analysed));
  if (NOMINAL.test(pos) !== NOMINAL.test(lexeme.pos)) return false;
  return !analysed.reading || isKana(analysed.surface) || lexeme.readings.includes(analysed.reading);
}

function unlistedCost({ surface }: Analysed, inKana: boolean): number {
  // The analyser takes any run of katakana for one word, which in a line of kana alone may be the whole sentence.
  if (inKana && /^[ァ-ー]{3,}$/.test(surface)) return COST.unlistedInKana + COST.unknownKana * (surface.length - 3);
  return inKana || /^[ぁ-ゖ]+$/.test(surface) ? COST.unlistedInKana : COST.unlisted;
}

/** Turns text into a word graph: the lexicon's words wherever they match, and the analyser's for the rest. */
export class TextReader {
  private readonly index: WordIndex;
  private readonly numerals: Numerals;

  constructor(private readonly vocabulary: Vocabulary) {
    this.index = new WordIndex(vocabulary);
    this.numerals = new Numerals(vocabulary);
  }

  /** `silent` indexes letters of romaji that are not said. */
  read(original: string, silent?: readonly number[]): WordGraph<Token> {
    const { text, offsets, gaps } = normalise(original, silent);
    const caseless = withCapitals(text);
    const analysed = analyse(text).flatMap(withoutPrefix);
    const inKana =
      !/\p{Script=Han}/u.test(text) &&
      (text.match(/[ぁ-ゖ]/g)?.length ?? 0) * (text.match(/[ァ-ヺ]/g)?.length ?? 0) === 0;
    const startingAt = new Map(analysed.map((word) => [word.start, word]));
    const edges: Edge<Token>[] = [];
    const reached = new Set([0]);
    const add = (from: number, to: number, token: Token, cost: number) => {
      let total = cost;
      for (let at = from + 1; at < to; at++) if (gaps.has(at) && !token.morpheme) total += COST.acrossGap / 3;
      if (gaps.size && inKana && gaps.has(to)) total -= COST.acrossGap / 6;
      const { words, morpheme, pause } = token;
      edges.push({
        from,
        to,
        score: -total,
        label: { words, morpheme, pause, written: original.slice(offsets[from], offsets[to]) },
      });
      reached.add(to);
    };
    const offBoundary = (at: number) => (inKana || at === text.length || startingAt.has(at) ? 0 : COST.offBoundary);
    const numerals = this.numerals.find(text, inKana);

    for (let start = 0; start < text.length; start++) {
      if (!reached.has(start)) continue;
      const here = startingAt.get(start);
      const character = String.fromCodePoint(text.codePointAt(start) as number);
      const digits = numerals.filter((numeral) => numeral.start === start);
      for (const { end, token } of digits) {
        const parted = digits.some((other) => other.end > end && !inKana && offBoundary(other.end) === 0);
        const doubt = /\d/.test(character) ? 0 : COST.kanjiNumeral + offBoundary(start) + offBoundary(end);
        add(start, end, token, doubt + (parted ? COST.partedNumber : 0));
      }
      if (digits.length && /[\d(¥\\]/.test(character)) continue;
      if (!/[\p{L}\p{N}]/u.test(character) || character === 'ー' || character === 'っ')
        add(
          start,
          start + character.length,
          { words: [], pause: PAUSE.test(character) },
          /[ーっ]/.test(character) ? COST.bySound : 0,
        );

      let listed = false;
      // Among kanji, one kana is the stem of a word only where the analyser sees a verb or an adjective.
      const shortest = inKana || /^(動詞,自立|形容詞)/.test(here?.tag ?? '') ? 1 : here ? 2 : 3;
      // A potential takes no prefix: お届け is of 届ける, and not of 届く.
      const isPrefixed = text[start - 1] === 'お' && !inKana;
      const matches = this.index
        .matches(caseless, start, shortest)
        .filter(({ words }) => !(isPrefixed && words.at(-1)?.potential));
      const suffix = numerals.some(({ end }) => end === start)
        ? matches.find(
            ({ bySound, words: [{ lexeme }] }) =>
              !bySound && lexeme?.pos === 'suffix' && lexeme.after?.includes('quantity'),
          )
        : undefined;
      for (const { end, words, bySound } of matches) {
        const same = here !== undefined && here.end >= end - 1 && agrees(here, words[0]);
        listed ||= same && here.end === end;
        const mismatch =
          suffix?.end === end
            ? words[0].lexeme?.pos === 'suffix'
              ? 0
              : COST.partedNumber
            : !inKana && here?.end === end && !same
              ? COST.otherWord
              : 0;
        const demoted =
          !inKana && text[start - 1] === 'て' && here?.tag.startsWith('動詞,非自立') && words[0].lexeme?.pos === 'verb'
            ? COST.auxiliaryAsVerb
            : 0;
        const numeric = words[0].role !== 'whole' && words[0].role !== 'stem';
        const trusted = inKana || (same && words[0].lexeme?.pos !== 'function');
        const sound = bySound
          ? (trusted && !numeric ? 1 : COST.bySound / (inKana ? 3 : 1)) / Math.min(end - start, 3) ** 0.5
          : 0;
        add(
          start,
          end,
          { words },
          offBoundary(start) + offBoundary(end) + mismatch + demoted + sound + this.readingCost(words[0], here),
        );
      }
      if (here && !listed)
        for (const { end, words } of this.unlisted(here, text)) add(start, end, { words }, unlistedCost(here, inKana));
      const foreign = /^[a-z][a-z\d]*(?:[-.@_&][a-z\d]+)*/i.exec(text.slice(start, start + 80))?.[0];
      if (foreign && !/[a-z]/i.test(text[start - 1] ?? ''))
        add(start, start + foreign.length, this.unknownWord(foreign), 0);
      for (const length of inKana ? NAME_LENGTHS : []) {
        const name = text.slice(start, start + length);
        if (name.length === length && isKana(name) && !/^[ーっんゃゅょ]/.test(name))
          add(start, start + length, this.unknownWord(name), COST.unknownKana * length);
      }
      if (/[\p{L}\p{N}]/u.test(character) && !listed)
        add(start, start + character.length, this.unknownCharacter(character), COST.unreadable);
    }
    return trimGraph({ positions: Array.from({ length: text.length + 1 }, (_, at) => at), edges });
  }

  /** Of a word's readings the first is taken, unless the analyser has another. */
  private readingCost({ lexeme, kana }: Word, analysed: Analysed | undefined): number {
    if (!lexeme || lexeme.readings.length < 2) return 0;
    return analysed?.reading === kana ? 0 : 0.5;
  }

  private unlisted(analysed: Analysed, text: string): Match[] {
    const lexeme = unlistedLexeme(analysed, this.vocabulary.lexicon.conjugations);
    return (lexeme ? this.vocabulary.wordsOf(lexeme) : [])
      .flatMap((word) => {
        const spelling = lexeme?.conjugation ? word.spellings[0] : analysed.surface;
        return text.startsWith(spelling, analysed.start)
          ? this.index.complete(word, text, analysed.start + spelling.length, false)
          : [];
      })
      .filter(({ end }) => end > analysed.start);
  }

  private readonly unknownCharacter = loadedOnce((character) => this.unknownWord(character));

  private unknownWord(word: string): Token {
    const kana = isKana(word) ? toHiragana(word) : initialsReading(word);
    const lexeme = makeLexeme({ word, kana: kana ? [kana] : undefined }, 'noun', {});
    return { words: this.vocabulary.wordsOf(lexeme) };
  }
}
