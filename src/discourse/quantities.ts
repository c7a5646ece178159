import type { Morpheme } from '../lexicon/word.ts';
import type { Node } from '../sentence/sentence.ts';
import type { Value } from './values.ts';

const MORNING = new Set(['午前', '朝', '毎朝', '今朝', '早朝', '午前中']);
const AFTERNOON = new Set(['午後', '夕方', '夜', '晩', '今夜', '今晩', '昼']);
/** Appointments without 午前 or 午後 are not made before this hour of the morning. */
const EARLIEST_HOUR = 7;
const SHORTEST_PHONE_NUMBER = 9;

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
      // 一人 in 一人3,000円 is a rate and not a count.
      const perHead =
        type !== 'amount' &&
        amount === 1 &&
        words.slice(at + 1, at + 5).some((later) => later.lexeme.unit === 'amount');
      if (amount !== undefined && !perHead && following !== '目') add(type, amount);
    }
    const phone =
      word.digits?.startsWith('0') && !values.some(({ type }) => type === 'phone') && phoneNumber(words, at);
    if (phone && phone.digits.length >= SHORTEST_PHONE_NUMBER) add('phone', phone.digits, at, phone.last);
  }
  return values;
}
