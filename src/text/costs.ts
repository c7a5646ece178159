import type { Word } from '../lexicon/word.ts';
import { isKana } from '../phonology/kana.ts';
import type { Analysed } from './analyser.ts';
import { lemmaReading, partOfSpeech } from './unlisted.ts';
import type { Match } from './word-index.ts';

/** How much less likely each kind of match makes the text. They stand where speech has the channel's scores. */
export const COST = {
  /** For each end of a word that falls inside one of the analyser's. */
  offBoundary: 1.5,
  /** The analyser has a word just there, but another part of speech or reading. */
  otherWord: 1.5,
  /** Of a word's readings, one that the analyser does not have there. */
  otherReading: 0.5,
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

const NOMINAL = /noun|name|place|na-adjective|adverb|suffix/;

/** Whether the analyser's word and ours could be the same one. */
export function agrees(analysed: Analysed, { lexeme }: Word): boolean {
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

export function unlistedCost({ surface }: Analysed, inKana: boolean): number {
  // The analyser takes any run of katakana for one word, which in a line of kana alone may be the whole sentence.
  if (inKana && /^[ァ-ー]{3,}$/.test(surface)) return COST.unlistedInKana + COST.unknownKana * (surface.length - 3);
  return inKana || /^[ぁ-ゖ]+$/.test(surface) ? COST.unlistedInKana : COST.unlisted;
}

/** A place in the text, and what the analyser has there. */
export interface Spot {
  readonly start: number;
  readonly here?: Analysed;
  readonly before?: string;
  readonly afterNumber: boolean;
  /** The whole text is in one kind of kana, where the analyser is no guide. */
  readonly inKana: boolean;
}

const isCountSuffix = ({ bySound, words: [{ lexeme }] }: Match): boolean =>
  !bySound && lexeme?.pos === 'suffix' && lexeme.after?.includes('quantity') === true;

/** How far a word of the lexicon goes against the analyser, the spelling, and its `rivals` at the same spot. */
export function matchCost({ end, words: [word], bySound }: Match, rivals: readonly Match[], spot: Spot): number {
  const { start, here, before, afterNumber, inKana } = spot;
  const { lexeme, role, kana } = word;
  const same = here !== undefined && here.end >= end - 1 && agrees(here, word);
  let cost = 0;
  if (afterNumber && rivals.find(isCountSuffix)?.end === end) cost += lexeme?.pos === 'suffix' ? 0 : COST.partedNumber;
  else if (!inKana && here?.end === end && !same) cost += COST.otherWord;
  if (!inKana && before === 'て' && here?.tag.startsWith('動詞,非自立') && lexeme?.pos === 'verb')
    cost += COST.auxiliaryAsVerb;
  if (bySound) {
    const trusted = (role === 'whole' || role === 'stem') && (inKana || (same && lexeme?.pos !== 'function'));
    cost += (trusted ? 1 : COST.bySound / (inKana ? 3 : 1)) / Math.min(end - start, 3) ** 0.5;
  }
  if (lexeme && lexeme.readings.length > 1 && here?.reading !== kana) cost += COST.otherReading;
  return cost;
}
