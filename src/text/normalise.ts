import { isRomaji, romajiToKana } from './romaji.ts';

/** Text in the one form that is analysed, and the way back to what the user typed. */
export interface NormalText {
  readonly text: string;
  /** For each index of `text`, and its end, the index in the original. The slices between them cover the original. */
  readonly offsets: readonly number[];
  /** Indices before which the user left a space. */
  readonly gaps: ReadonlySet<number>;
}

/** A character with whatever combines with it: voicing marks, macrons, variation selectors. */
const CLUSTER = /\P{M}(?:\p{M}|[ﾞﾟ゛゜])*|\p{M}+/gsu;
const IGNORED = /[\s\p{Cf}\p{Variation_Selector}]/gu;
/** Variant kanji of names, each followed by its usual form. */
const VARIANTS =
  '髙高﨑崎嵜崎𠮷吉邊辺邉辺齋斎齊斉澤沢濱浜濵浜廣広國国眞真櫻桜嶋島德徳惠恵瀨瀬條条榮栄龍竜冨富槗橋栁柳會会學学嶌島𡈽土峯峰曾曽淺浅關関藪薮壽寿兒児實実萬万舘館邨村渕淵';
const USUAL = new Map([...VARIANTS].flatMap((kanji, i, all) => (i % 2 ? [] : [[kanji, all[i + 1]] as const])));

function normalCharacter(cluster: string): string {
  const plain = cluster.replace('゛', '\u3099').replace('゜', '\u309a').normalize('NFKC').replace(IGNORED, '');
  return USUAL.get(plain) ?? plain.replace(/[‐‑‒–—―−]/, '-').replace(/[’‘]/, "'");
}

/** The numerals of receipts, which outside a sum are parts of other words (参加, 壱岐). */
const FORMAL_SUM = /[壱弐参拾萬一二三四五六七八九十百千万]+[円圓]/g;
const plainSum = (sum: string): string =>
  sum.replace(/./g, (kanji) => '一二三十万円'['壱弐参拾萬圓'.indexOf(kanji)] ?? kanji);

/** Unifies widths and variants, drops spaces, and turns a line of romaji into kana. `silent` indexes letters to skip. */
export function normalise(original: string, silent: readonly number[] = []): NormalText {
  let pieces = [...original.replace(FORMAL_SUM, plainSum).matchAll(CLUSTER)]
    .map((match) => ({ text: normalCharacter(match[0]), at: match.index }))
    .filter(({ at }) => !silent.includes(at));
  if (isRomaji(original)) pieces = romajiToKana(pieces);
  let text = '';
  const offsets: number[] = [];
  const gaps = new Set<number>();
  for (const piece of pieces) {
    if (piece.text === '') gaps.add(text.length);
    for (let i = 0; i < piece.text.length; i++) offsets.push(offsets.length ? piece.at : 0);
    text += piece.text;
  }
  return { text, offsets: [...offsets, original.length], gaps };
}

/** Splits a line after each sentence's closing marks. The parts, joined, are the line. */
export function splitSentences(line: string): string[] {
  const parts = line.split(/(?<=(?:[。｡？?！!\n]|(?<![\d０-９])[.．](?![\w０-９]))\s*)(?![。｡？?！!.．」』）)\s])/u);
  const sentences: string[] = [];
  let depth = 0;
  for (const part of parts) {
    const wordless = (text: string) => !/[\p{L}\p{N}]/u.test(text);
    if (sentences.length && (depth > 0 || wordless(part) || wordless(sentences[sentences.length - 1])))
      sentences[sentences.length - 1] += part;
    else sentences.push(part);
    depth += (part.match(/[「『]/g)?.length ?? 0) - (part.match(/[」』]/g)?.length ?? 0);
  }
  return sentences;
}
