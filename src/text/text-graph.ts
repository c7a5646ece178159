import { loadedOnce } from '../io/once.ts';
import { type Edge, trimGraph, type WordGraph } from '../lattice/word-graph.ts';
import { makeLexeme } from '../lexicon/lexeme.ts';
import type { Vocabulary } from '../lexicon/vocabulary.ts';
import type { Token } from '../lexicon/word.ts';
import { isKana, toHiragana } from '../phonology/kana.ts';
import { type Analysed, analyse, withoutPrefix } from './analyser.ts';
import { agrees, COST, matchCost, unlistedCost } from './costs.ts';
import { normalise } from './normalise.ts';
import { Numerals } from './numerals.ts';
import { initialsReading, unlistedLexeme } from './unlisted.ts';
import { type Match, WordIndex, withCapitals } from './word-index.ts';

const PAUSE = /[、。,.?!…・;:]/;
const NAME_LENGTHS = [2, 3, 4, 5, 6];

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

      // Among kanji, one kana is the stem of a word only where the analyser sees a verb or an adjective.
      const shortest = inKana || /^(動詞,自立|形容詞)/.test(here?.tag ?? '') ? 1 : here ? 2 : 3;
      const matches = this.index.matches(caseless, start, shortest);
      const spot = {
        here,
        inKana,
        start,
        before: text[start - 1],
        afterNumber: numerals.some(({ end }) => end === start),
      };
      for (const match of matches)
        add(
          start,
          match.end,
          { words: match.words },
          offBoundary(start) + offBoundary(match.end) + matchCost(match, matches, spot),
        );
      const listed = here !== undefined && matches.some(({ end, words }) => end === here.end && agrees(here, words[0]));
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
