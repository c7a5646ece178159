/** How a counter joins the number before it. */
export interface CounterSounds {
  readonly kana: string;
  /** Readings of whole numbers that follow no rule: 1 with 人 is ひとり. */
  readonly whole?: Readonly<Record<string, string>>;
  /** Readings of a last digit with the counter, which also serve larger numbers: 4 with 時 is よじ. */
  readonly last?: Readonly<Record<string, string>>;
  /** The counter after さん, せん, まん and なん: ぼん for 本. */
  readonly afterN?: string;
}

/** The number that 何 stands for. */
export const HOW_MANY = -1;

export const DIGIT_READINGS = ['ぜろ', 'いち', 'に', 'さん', 'よん', 'ご', 'ろく', 'なな', 'はち', 'きゅう'];
const PLACE_READINGS: Record<number, string> = { 10: 'じゅう', 100: 'ひゃく', 1000: 'せん', 1e4: 'まん', 1e8: 'おく' };
const IRREGULAR: Record<number, string> = {
  300: 'さんびゃく',
  600: 'ろっぴゃく',
  800: 'はっぴゃく',
  3000: 'さんぜん',
  8000: 'はっせん',
};

/** Larger numbers are read digit by digit. */
export const LARGEST_NUMBER = 1e12 - 1;

/** The pieces that a number is said in: 35200 is 3, 10000, 5000, 200. */
export function numberPieces(value: number): number[] {
  if (value === 0) return [0];
  for (const myriad of [1e8, 1e4]) {
    if (value < myriad) continue;
    const rest = value % myriad;
    return [...numberPieces(Math.floor(value / myriad)), myriad, ...(rest ? numberPieces(rest) : [])];
  }
  return [1000, 100, 10, 1].map((place) => (Math.floor(value / place) % 10) * place).filter(Boolean);
}

export function joinPieces(pieces: readonly number[]): number {
  let total = 0;
  let group = 0;
  for (const piece of pieces) {
    if (piece < 1e4) group += piece;
    else [total, group] = [total + (group || 1) * piece, 0];
  }
  return total + group;
}

export function pieceReading(piece: number): string {
  if (piece < 10) return DIGIT_READINGS[piece];
  const place = 10 ** (String(piece).length - 1);
  return IRREGULAR[piece] ?? (piece === place ? '' : DIGIT_READINGS[piece / place]) + PLACE_READINGS[place];
}

const numberReading = (value: number): string =>
  value === HOW_MANY ? 'なん' : numberPieces(value).map(pieceReading).join('');

/** The reading of a number, with the sound changes of its counter: いっぽん, さんぼん, じゅっぷん. */
export function readNumber(value: number, counter?: CounterSounds): string {
  const number = numberReading(value);
  if (!counter) return number;
  const whole = counter.whole?.[value];
  if (whole) return whole;
  const last = counter.last?.[value % 10];
  if (last) return (value > 9 ? numberReading(value - (value % 10)) : '') + last;
  if (counter.afterN && /(さん|せん|ぜん|まん|なん)$/.test(number)) return number + counter.afterN;
  const labial = 'ぱぴぷぺぽ'['はひふへほ'.indexOf(counter.kana[0])];
  const hard = labial !== undefined || /^[かきくけこぱぴぷぺぽ]/.test(counter.kana);
  const doubling = hard ? /(いち|ろく|はち|じゅう|ゃく)$/ : /(いち|はち|じゅう)$/;
  if (!(hard || /^[さしすせそたちつてと]/.test(counter.kana)) || !doubling.test(number)) return number + counter.kana;
  return `${number.slice(0, -1)}っ${labial ?? counter.kana[0]}${counter.kana.slice(1)}`;
}

const KANJI_DIGITS = '〇一二三四五六七八九';
const KANJI_PLACES: Record<string, number> = { 十: 10, 百: 100, 千: 1000, 万: 1e4, 億: 1e8 };

/** A numeral with its kanji digits as ASCII ones and without commas. */
export const plainDigits = (numeral: string): string =>
  numeral
    .replace(/,/g, '')
    .replace(/[〇零一二三四五六七八九]/g, (kanji) => String(Math.max(0, KANJI_DIGITS.indexOf(kanji))));

/** The value of a numeral in digits, kanji or both: 8,600, 八千六百, 3万5千, 1.5万. */
export function parseNumeral(numeral: string): number {
  const pieces: number[] = [];
  for (const [, digits, kanji] of plainDigits(numeral).matchAll(/([\d.]*)([十百千万億]?)/g)) {
    const place = KANJI_PLACES[kanji] ?? 1;
    if (place >= 1e4) pieces.push(Number(digits), place);
    else if (digits || kanji) pieces.push(Number(digits || 1) * place);
  }
  return pieces.length === 1 ? pieces[0] : joinPieces(pieces);
}
