import type { Morpheme } from '../lexicon/word.ts';
import type { Node } from '../sentence/sentence.ts';
import type { Value } from './values.ts';

const MORNING = new Set(['午前', '朝', '毎朝', '今朝', '早朝', '午前中']);
const AFTERNOON = new Set(['午後', '夕方', '夜', '晩', '今夜', '今晩', '昼']);
/** Appointments without 午前 or 午後 are not made before this hour of the morning. */
const EARLIEST_HOUR = 7;
const SHORTEST_PHONE_NUMBER = 9;
/** A price this many words on, as in 1泊2名で1万円, still makes a rate. */
const RATE_REACH = 4;
const RATE_WORDS = /^(あたり|当たり|につき|いくら|料金|値段)$/;
const KINDS_OF_PEOPLE = /^(person|relative|student|child)$/;

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function amountIn(word: Morpheme | undefined, unit: string): number | undefined {
  return word?.lexeme.unit === unit && word.value !== undefined && word.value >= 0 ? word.value : undefined;
}

function clockTime(words: readonly Morpheme[], at: number, hour: number): string {
  const next = words[at + 1];
  const minute = next?.lexeme.word === '半' ? 30 : (amountIn(next, 'minute') ?? 0);
  const half = words.slice(0, at).findLast(({ lexeme }) => MORNING.has(lexeme.word) || AFTERNOON.has(lexeme.word))
    ?.lexeme.word;
  const afternoon = half ? AFTERNOON.has(half) && !(half === '昼' && hour > 9) : hour < EARLIEST_HOUR;
  return `${twoDigits(afternoon && hour < 12 ? hour + 12 : hour)}:${twoDigits(minute)}`;
}

/** The digits of a telephone number that starts at `at`, which may be said in parts joined by の. */
function phoneNumber(words: readonly Morpheme[], at: number): { digits: string; last: number } {
  let [digits, last] = ['', at];
  for (const [offset, word] of words.slice(at).entries()) {
    if (word.lexeme.mark === 'no') continue;
    if (word.digits === undefined && word.value === undefined) break;
    digits += word.digits?.replace(/\D/g, '') ?? word.value;
    last = at + offset;
  }
  return { digits, last };
}

/** 一人 in 一人3,000円 and 1泊 in 1泊いくら are rates and not counts. */
function isRate(words: readonly Morpheme[], at: number): boolean {
  const later = words.slice(at + 1, at + 1 + RATE_REACH);
  return later.some(({ lexeme }) => lexeme.unit === 'amount' || RATE_WORDS.test(lexeme.word));
}

/** The parts of a party, as in 大人2名と子供1名, become one count. */
function withParty(values: Value[], words: readonly Morpheme[]): Value[] {
  const parts = values.filter(({ type, words: [count] }) => {
    const kind = words.slice(0, words.indexOf(count)).findLast(({ lexeme }) => lexeme.pos !== 'function');
    return type === 'people' && KINDS_OF_PEOPLE.test(kind?.lexeme.concept ?? '');
  });
  if (parts.length < 2) return values;
  const sum = parts.reduce((total, { value }) => total + Number(value), 0);
  const spoken = words.slice(words.indexOf(parts[0].words[0]), words.indexOf(parts[parts.length - 1].words[0]) + 1);
  const party = { ...parts[parts.length - 1], value: sum, words: spoken };
  return values.flatMap((value) => (value === parts[0] ? party : parts.includes(value) ? [] : value));
}

/** Amounts, dates, times, counts and telephone numbers. A day without a month is of type `day`. */
export function quantitiesOf(nodes: readonly Node[]): Value[] {
  const words = nodes.flatMap(({ phrase }) => phrase.morphemes);
  const owners = nodes.flatMap((node) => node.phrase.morphemes.map(() => node));
  const values: Value[] = [];
  let month: number | undefined;
  for (const [at, word] of words.entries()) {
    const add = (type: Value['type'], value: Value['value'], first = at, last = at) =>
      values.push({ type, value, node: owners[at], words: words.slice(first, last + 1) });
    const following = words[at + 1]?.lexeme.word ?? '';
    const [day, hour] = [amountIn(word, 'day'), amountIn(word, 'hour')];
    month = amountIn(word, 'month') ?? month;
    const isLength = /^(目|間|分|前|後|以内)$/.test(following) || amountIn(words[at - 1], 'nights') !== undefined;
    if (day && day <= 31 && !isLength) {
      if (month && month <= 12)
        add(
          'date',
          `${twoDigits(month)}-${twoDigits(day)}`,
          at - Number(amountIn(words[at - 1], 'month') !== undefined),
        );
      else add('day', day);
    }
    if (hour !== undefined && hour <= 24) {
      const half = words[at - 1]?.lexeme.word;
      const minutes = following === '半' || amountIn(words[at + 1], 'minute') !== undefined;
      add(
        'time',
        clockTime(words, at, hour),
        at - Number(MORNING.has(half) || AFTERNOON.has(half)),
        at + Number(minutes),
      );
    }
    if (word.lexeme.word === '正午') add('time', '12:00');
    for (const type of ['amount', 'people', 'nights'] as const) {
      const amount = amountIn(word, type);
      const perUnit = type !== 'amount' && amount === 1 && isRate(words, at);
      if (amount !== undefined && !perUnit && following !== '目') add(type, amount);
    }
    const phone =
      word.digits?.startsWith('0') && !values.some(({ type }) => type === 'phone') && phoneNumber(words, at);
    if (phone && phone.digits.length >= SHORTEST_PHONE_NUMBER) add('phone', phone.digits, at, phone.last);
  }
  return withParty(values, words);
}
