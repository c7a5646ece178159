import { type Lexeme, makeLexeme } from '../lexicon/lexeme.ts';
import type { Conjugation, Entry, PartOfSpeech } from '../lexicon/schema.ts';
import { isKana, toHiragana } from '../phonology/kana.ts';
import type { Analysed } from './analyser.ts';

/** IPADIC's tags, most specific first, with the entry that a word of each gets. */
const TAGS: [prefix: string, pos: PartOfSpeech | undefined, fields?: Partial<Entry>][] = [
  ['名詞,固有名詞,人名,名', 'given-name'],
  ['名詞,固有名詞,人名', 'surname'],
  ['名詞,固有名詞,地域,国', 'place', { is: 'country' }],
  ['名詞,固有名詞,地域', 'place'],
  ['名詞,固有名詞,組織', 'noun', { is: 'organization' }],
  ['名詞,サ変接続', 'verbal-noun'],
  ['名詞,形容動詞語幹', 'na-adjective'],
  ['名詞,副詞可能', 'noun', { is: 'time', adverbial: true }],
  ['名詞,接尾,人名', 'suffix', { title: true }],
  ['名詞,接尾,地域', 'suffix', { is: 'place' }],
  ['名詞,接尾,助動詞語幹', undefined],
  ['名詞,接尾', 'suffix'],
  ['名詞,代名詞', 'pronoun'],
  ['名詞,特殊', undefined],
  ['名詞,非自立,助動詞語幹', undefined],
  ['名詞', 'noun'],
  ['UNK', 'noun'],
  ['動詞,接尾', undefined],
  ['動詞', 'verb'],
  ['形容詞', 'adjective'],
  ['副詞', 'adverb'],
  ['連体詞', 'adnominal'],
  ['接続詞', 'conjunction'],
  ['感動詞', 'filler'],
  ['フィラー', 'filler'],
  ['接頭詞', 'prefix'],
];

const entryFor = (tag: string) => TAGS.find(([prefix]) => tag.startsWith(prefix));

/** Our part of speech for a content word of the analyser's. */
export const partOfSpeech = (word: Analysed): PartOfSpeech | undefined => entryFor(word.tag)?.[1];

function verbClass({ conjugation, lemma }: Analysed): string | undefined {
  if (conjugation.startsWith('五段・カ行促音便')) return 'iku';
  if (conjugation.startsWith('五段・ラ行特殊')) return 'nasaru';
  if (conjugation.startsWith('五段')) return 'godan';
  if (conjugation.startsWith('一段')) return 'ichidan';
  if (conjugation.startsWith('カ変')) return 'kuru';
  return lemma.endsWith('する') ? 'suru' : undefined;
}

/** The reading of the dictionary form: that of the stem as found, and the lemma's own ending. */
export function lemmaReading({ surface, lemma, reading }: Analysed): string {
  if (!reading) return isKana(lemma) ? toHiragana(lemma) : initialsReading(lemma);
  let shared = 0;
  while (shared < surface.length && surface[shared] === lemma[shared]) shared++;
  return reading.slice(0, reading.length - (surface.length - shared)) + toHiragana(lemma.slice(shared));
}

const LETTERS =
  'えー びー しー でぃー いー えふ じー えいち あい じぇー けー える えむ えぬ おー ぴー きゅー あーる えす てぃー ゆー ぶい だぶりゅー えっくす わい ぜっと'.split(
    ' ',
  );

/** A short run of capitals is said letter by letter. Other words in Latin letters have no reading. */
export const initialsReading = (word: string): string =>
  /^[A-Z]{1,4}$/.test(word) ? [...word].map((letter) => LETTERS[letter.charCodeAt(0) - 65]).join('') : '';

/** A default entry for a word that nobody listed, from its part of speech and conjugation. */
export function unlistedLexeme(word: Analysed, conjugations: Record<string, Conjugation>): Lexeme | undefined {
  const [, pos, fields] = entryFor(word.tag) ?? [];
  const reading = lemmaReading(word);
  const conj = pos === 'verb' ? verbClass(word) : undefined;
  if (!pos || !/\p{L}/u.test(word.surface)) return undefined;
  // おかけする is a prefix, a verb and an auxiliary, which the grammar should find.
  if (pos === 'verb' && /^お.{2,}(する|いたす)$/.test(word.lemma)) return undefined;
  if (pos === 'verb' || pos === 'adjective') {
    const classes = Object.keys(conjugations).filter((name) => name.startsWith(conj ?? pos));
    if (!classes.some((name) => reading.endsWith(conjugations[name].drop))) return undefined;
  }
  return makeLexeme({ word: word.lemma, kana: reading ? [reading] : undefined, conj, ...fields }, pos, conjugations);
}
