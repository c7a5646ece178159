import type { Morpheme } from '../lexicon/word.ts';
import { HOW_MANY } from '../phonology/numbers.ts';
import { pluralOf, words } from './english.ts';

const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(2000, month).toLocaleString('en', { month: 'long' }));
const CARDINALS = 'zero one two three four five six seven eight nine ten'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const HALVES: Record<string, string> = { 午前: 'a.m.', 朝: 'a.m.', 午後: 'p.m.', 夕方: 'p.m.', 夜: 'p.m.', 晩: 'p.m.' };
/** Counters that give a thing its number, and do not count it. */
const LABELS: Record<string, string> = {
  番: 'number',
  号: 'number',
  番線: 'platform',
  号室: 'room',
  号館: 'building',
  番地: 'block',
};
/** Counters that English has no word for. */
const CLASSIFIERS = /^(つ|個|本|台|件|点|枚|通|軒|匹)$/;

const ordinalRules = new Intl.PluralRules('en', { type: 'ordinal' });
const inDigits = (value: number): string => value + ORDINAL_ENDINGS[ordinalRules.select(value)];
export const ordinal = (value: number): string => ORDINALS[value] ?? inDigits(value);
export const cardinal = (value: number): string =>
  value === HOW_MANY ? 'how many' : (CARDINALS[value] ?? String(value).replace(/\B(?=(\d{3})+$)/g, ','));

export interface Figure {
  readonly text: string;
  /** How many words it took. */
  readonly length: number;
  readonly kind: 'date' | 'month' | 'time' | 'count' | 'ordinal' | 'label';
  readonly plural?: boolean;
  /** The number alone, for a classifier that counts another noun. */
  readonly bare?: string;
}

const valueIn = (word: Morpheme | undefined, counter: string): number | undefined =>
  word?.lexeme.pos === 'counter' && word.lexeme.word === counter ? word.value : undefined;

export const isHalfOfDay = ({ lexeme }: Morpheme): boolean => Object.hasOwn(HALVES, lexeme.word);

function clockTime(all: readonly Morpheme[]): Figure | undefined {
  const half = isHalfOfDay(all[0]) ? HALVES[all[0].lexeme.word] : undefined;
  const [first, second] = all.slice(half ? 1 : 0);
  const hour = valueIn(first, '時');
  if (hour === undefined) return undefined;
  const minute = second?.lexeme.word === '半' ? 30 : valueIn(second, '分');
  const length = (half ? 2 : 1) + Number(minute !== undefined);
  if (hour === HOW_MANY) return { text: 'what time', length, kind: 'time' };
  const clock = `${hour > 12 ? hour - 12 : hour || 12}${minute ? `:${String(minute).padStart(2, '0')}` : ''}`;
  return { text: words(clock, hour > 12 ? 'p.m.' : (half ?? (!minute && "o'clock"))), length, kind: 'time' };
}

function calendar(all: readonly Morpheme[]): Figure | undefined {
  const year = valueIn(all[0], '年');
  const rest = year && year > 100 ? all.slice(1) : all;
  const [month, day] = [valueIn(rest[0], '月'), valueIn(rest[1], '日')];
  const taken = all.length - rest.length;
  if (month === undefined) return taken ? { text: String(year), length: 1, kind: 'month' } : undefined;
  const name = MONTHS[month - 1] ?? (month === HOW_MANY ? 'what month' : `month ${month}`);
  if (day === undefined) return { text: words(name, taken > 0 && String(year)), length: taken + 1, kind: 'month' };
  const text = day === HOW_MANY ? `what day of ${name}` : `${name} ${day}${taken ? `, ${year}` : ''}`;
  return { text, length: taken + 2, kind: 'date' };
}

/** The date, time or amount that `all` starts with. `lasting` says that a number of days is a length and not a date. */
export function figureAt(all: readonly Morpheme[], lasting: boolean): Figure | undefined {
  const [{ lexeme, value = 0, digits }, next] = all;
  const dated = clockTime(all) ?? calendar(all);
  if (dated || lexeme.pos !== 'counter') return dated;
  const { word, en = '' } = lexeme;
  const following = next?.lexeme.word;
  const isOrdinal = following === '目' || following === '番目';
  if (Object.hasOwn(LABELS, word) && !isOrdinal)
    return {
      text: value === HOW_MANY ? `which ${LABELS[word]}` : `${LABELS[word]} ${digits ?? value}`,
      length: 1,
      kind: 'label',
    };
  if (digits) return { text: words(digits, word !== '#' && en), length: 1, kind: 'label' };
  if (isOrdinal || word === '階') {
    const unit = CLASSIFIERS.test(word) || /^[#番]$/.test(word) ? 'one' : word === '度' ? 'time' : en;
    return {
      text: value === HOW_MANY ? `which ${unit}` : `the ${ordinal(value)} ${unit}`,
      length: isOrdinal ? 2 : 1,
      kind: 'ordinal',
    };
  }
  if (word === '日' && !lasting && !/^(間|分|前|後|以内|券)$/.test(following ?? '') && all[0].kana !== 'いちにち')
    return { text: value === HOW_MANY ? 'what day' : `the ${inDigits(value)}`, length: 1, kind: 'date' };
  const length = following === '間' || (following === '分' && next.lexeme.pos === 'suffix') ? 2 : 1;
  const plural = value !== 1;
  if (word === '円')
    return { text: value === HOW_MANY ? 'how much' : `${value.toLocaleString('en')} yen`, length, kind: 'count' };
  if (word === '歳') return { text: value === HOW_MANY ? 'how old' : `${value} years old`, length, kind: 'count' };
  if (word === '回' && (value === 1 || value === 2))
    return { text: value === 1 ? 'once' : 'twice', length, kind: 'label' };
  if (word === '度' && value === 1) return { text: 'once', length, kind: 'label' };
  if (word === '度' && value === HOW_MANY) return { text: 'how many times', length, kind: 'count', plural };
  if (word === '割') return { text: `${value * 10} percent`, length, kind: 'count' };
  // A number alone is more often a code than an amount.
  const bare = word === '#' && value > 999 && value % 100 ? String(value) : cardinal(value);
  if (word === '#' || CLASSIFIERS.test(word)) return { text: bare, bare, length, kind: 'count', plural };
  const unit = plural && word !== 'パーセント' ? pluralOf(en) : en;
  return {
    text: `${bare} ${unit}`,
    bare: /^(人|名|室|部屋|席)$/.test(word) ? bare : undefined,
    length,
    kind: 'count',
    plural,
  };
}
