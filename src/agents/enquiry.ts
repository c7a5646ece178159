import type { Interpretation } from '../dialogue/interpret.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { HOW_MANY } from '../phonology/numbers.ts';
import type { Node, Sentence } from '../sentence/sentence.ts';

const set = (words: string): ReadonlySet<string> => new Set(words.split(' '));
const kindsByWord = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind] as const)));

/** Words that say what kind of answer is wanted, and nothing of what it is about. */
const KIND_OF_WORD = kindsByWord({
  amount: 'いくら いかほど 料金 値段 価格 費用 代金 会費 金額 額 お金 料 代 費 無料 有料',
  date: 'いつ 何曜日 日時 日にち 日付 日 日取り',
  deadline: '締め切り 期限 期日 締切日',
  time: '時刻',
  duration: '何分',
  place: 'どこ どちら 場所',
  method: 'どう どうやって どのように 何で 方法 仕方 やり方 手順',
  person: '誰 どなた',
  reason: 'なぜ どうして',
});
const KIND_OF_COUNTER: Record<string, string> = {
  money: 'amount',
  date: 'date',
  'clock-time': 'time',
  period: 'duration',
  position: 'place',
};
const VAGUE = ['duration', 'amount'];
const HOW_MUCH = /^ど[のれ][くぐ]らい$/;

/** Words that any question may have, whatever it is about. */
const LIGHT = set(
  'ある ござる ない いる する なる やる できる 可能 いい よい よろしい 大丈夫 平気 構う 結構 駄目 いける 無理 いただく もらう ' +
    'くださる 願う 教える 知る 分かる 聞く 伺う 尋ねる 確認 思う 考える 決まる 言う 使う 利用 用意 行う 開く 必要 要る ほしい かかる ' +
    '今 今度 今回 こと もの 件 話 ほう 場合 予定 点 質問 詳しい 自分 私 本当 ごろ 頃 目 ほか 他 側 中 あと 後 ついで',
);
const CONTENT = /^(noun|verbal-noun|honorific-noun|verb|adjective|na-adjective|surname|given-name|place)$/;
const BACKGROUND = /^(ga|kedo|node|kara|shi)$/;
export const INQUIRING = set('伺う 聞く 尋ねる 教える 知る 質問 問い合わせ 問い合わせる 確認 相談');

export const isOneOf = ({ word, plain }: Lexeme, words: ReadonlySet<string>): boolean =>
  words.has(word) || words.has(plain ?? word);

/** A word that changes what is being talked about. */
export const isWeighty = (lexeme: Lexeme): boolean =>
  CONTENT.test(lexeme.pos) && !isOneOf(lexeme, LIGHT) && !KIND_OF_WORD.has(lexeme.word);

/** どのくらい alone may ask for a length or a size just as well. */
export const isVague = (kinds: readonly string[]): boolean => kinds === VAGUE;

export const isThing = (lexeme: Lexeme): boolean => isWeighty(lexeme) && /noun$/.test(lexeme.pos) && !lexeme.adverbial;

export const wordsOf = (nodes: readonly Node[]): Morpheme[] => nodes.flatMap(({ phrase }) => phrase.content);
export const lexemesOf = (nodes: readonly Node[]): Lexeme[] => wordsOf(nodes).map(({ lexeme }) => lexeme);
export const asksValue = ({ lexeme, value }: Morpheme): boolean => lexeme.wh === true || value === HOW_MANY;

/** The kind of value that a number with this counter is. */
export const kindOfCounter = ({ pos, unit, concept }: Lexeme): string | undefined =>
  pos !== 'counter' ? undefined : unit === 'people' || unit === 'nights' ? unit : KIND_OF_COUNTER[concept];

/** The kinds of answer that would do: by the question word, or else by nouns such as 料金. `text` is what was said. */
export function kindsAsked(words: readonly Morpheme[], text: string): string[] {
  const byNoun = words.flatMap((word) => {
    if (word.lexeme.pos === 'suffix' && word.lexeme.concept === 'method') return ['method'];
    if (word.lexeme.pos === 'counter' || word.lexeme.wh) return [];
    return word.lexeme.word === '時間' ? ['time', 'duration'] : (KIND_OF_WORD.get(word.lexeme.word) ?? []);
  });
  const asking = words.findLast(asksValue)?.lexeme;
  const direct = asking && (kindOfCounter(asking) ?? KIND_OF_WORD.get(asking.word));
  if (direct === 'place' && /どちら(が|の|か)/.test(text)) return byNoun;
  if (direct === 'date' && byNoun.includes('deadline')) return ['deadline'];
  if (direct === 'date' && /(いつ|日)(ごろ)?まで/.test(text)) return ['deadline', 'date'];
  // 料金はどうなりますか asks for no method.
  if (direct && !(asking.word === 'どう' && byNoun.length)) return [direct];
  return byNoun.length || !HOW_MUCH.test(asking?.word ?? '') ? byNoun : VAGUE;
}

/** Splits a sentence into its point, and the clauses that only lead up to it: 車で行くんですが、… */
export function partsOf({ nodes, root }: Sentence): { point: Node[]; background: Node[] } {
  const end = nodes.findLastIndex(({ index, phrase }) => index < root.index && BACKGROUND.test(phrase.link));
  return { point: nodes.slice(end + 1), background: nodes.slice(0, end + 1) };
}

/** The words of what the caller last spoke of, before the point of this sentence. */
export function antecedentOf(
  { sentence, before, utterance }: Interpretation,
  lexemeOf: (word: string) => Lexeme | undefined,
): Lexeme[] {
  const earlier = before.history
    .filter(({ speaker, answers, act }) => speaker === utterance.speaker && (answers === null || act !== 'inform'))
    .map(({ lemmas }) => lemmas.flatMap((word) => lexemeOf(word) ?? []));
  return [...earlier, lexemesOf(partsOf(sentence).background)].findLast((words) => words.some(isThing)) ?? [];
}
