import { COMMA, compound, type Saying, sequence } from '../generation/saying.ts';
import { pronounced } from '../phonology/kana.ts';
import { oneOf, type Pattern, type Piece, repeated } from './word-automaton.ts';

/** A word for each kana. Those of the plain kana are the Japanese radiotelephony alphabet. */
const CODE_WORDS = `朝日:あさひ いろは 上野:うえの 英語:えいご 大阪:おーさか 為替:かわせ 切手:きって クラブ:くらぶ 景色:けしき 子供:こども
  桜:さくら 新聞:しんぶん すずめ 世界:せかい そろばん たばこ 千鳥:ちどり 鶴亀:つるかめ 手紙:てがみ 東京:とーきょー 名古屋:なごや 日本:にっぽん
  沼津:ぬまず ねずみ 野原:のはら はがき 飛行機:ひこーき 富士山:ふじさん 平和:へいわ 保険:ほけん マッチ:まっち 三笠:みかさ 無線:むせん 明治:めいじ
  もみじ 大和:やまと 弓矢:ゆみや 吉野:よしの ラジオ:らじお りんご 留守居:るすい れんげ ローマ:ろーま わらび 学校:がっこー 銀行:ぎんこー
  グラフ:ぐらふ 玄関:げんかん ご飯:ごはん 雑誌:ざっし 時間:じかん ズボン:ずぼん 全部:ぜんぶ 雑巾:ぞーきん 大根:だいこん 電話:でんわ
  道路:どーろ バナナ:ばなな 美術:びじゅつ ぶどう:ぶどー 弁当:べんとー 帽子:ぼーし パンダ:ぱんだ ピアノ:ぴあの プリン:ぷりん ペンキ:ぺんき ポスト:ぽすと`;

/** Each kana's `text` and `kana` are how it is spelled out, and its `value` is the kana itself. */
const LETTERS: Piece[] = [
  ...CODE_WORDS.split(/\s+/).map((entry) => {
    const [text, kana = text] = entry.split(':');
    return { text: `${text}の「${kana[0]}」`, kana: `${kana}の ${kana[0]}`, value: kana[0] };
  }),
  ...[...'ゃゅょっぁぃぅぇぉ'].map((small) => {
    const large = String.fromCharCode(small.charCodeAt(0) + 1);
    return { text: `小さい「${large}」`, kana: `ちいさい ${large}`, value: small };
  }),
  { text: 'おしまいの「ん」', kana: 'おしまいの ん', value: 'ん' },
  { text: '伸ばす棒', kana: 'のばすぼー', value: 'ー' },
];

/** A reading, one kana at a time: 桜の「さ」、東京の「と」. */
export function spellOut(kana: string): Saying {
  const plain = pronounced(kana).replaceAll('づ', 'ず').replaceAll('ぢ', 'じ').replaceAll('を', 'お');
  const letters = [...plain].flatMap((letter) => LETTERS.find(({ value }) => value === letter) ?? []);
  return sequence(...letters.map((letter, index) => compound(index > 0 && COMMA, letter)));
}

export const spelledPattern = (): Pattern => repeated(0.85, oneOf(LETTERS));
