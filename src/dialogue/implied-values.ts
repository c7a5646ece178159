import type { Slots, Value } from '../discourse/values.ts';
import type { Morpheme } from '../lexicon/word.ts';
import type { Sentence } from '../sentence/sentence.ts';
import type { PlanLibrary, TaskValue } from './plan-library.ts';

interface Said {
  readonly sentence: Sentence;
  readonly values: readonly Value[];
}

const SAME = /^(同じ|同様|同日|おなじ)/;
/** The words by which a value of each kind is spoken of without being given. */
const NAMES: Partial<Record<TaskValue['type'], RegExp>> = {
  date: /^(日|同日|日付|日にち|日程|日時)$/,
  time: /^(時間|時刻|日時)$/,
  people: /^(人数|メンバー)$/,
};
const END_OF_RANGE = /^(まで|チェックアウト)/;
const DAY = 24 * 60 * 60 * 1000;
/** A longer range is a season or a deadline, and not a stay. */
const LONGEST_STAY = 31;

/** Days since the start of a common year, in which 2月29日 falls on 3月1日. */
const dayNumber = (month: number, day: number): number => Date.UTC(2001, month - 1, day) / DAY;

/** 4月3日から5日まで is two nights. */
function nightsInRange({ values }: Said, words: readonly Morpheme[]): number | undefined {
  const [first, last] = values.filter(({ type }) => type === 'date' || type === 'day');
  if (first?.type !== 'date' || !last) return undefined;
  const textAfter = ({ words: own }: Value) =>
    words
      .slice(words.indexOf(own[own.length - 1]) + 1)
      .map(({ text }) => text)
      .join('');
  // The 〜 of 4/3〜4/5 is no word, so the two dates touch.
  const touching = textAfter(first) === last.words.map(({ text }) => text).join('') + textAfter(last);
  if (!END_OF_RANGE.test(textAfter(last).replace(/^[にで]/, '')) && !touching) return undefined;
  const [month, day] = String(first.value).split('-').map(Number);
  const [endMonth, endDay] =
    last.type === 'day' ? [month, Number(last.value)] : String(last.value).split('-').map(Number);
  // 30日から2日まで runs into the next month, and 12月30日から1月2日まで into the next year.
  const wrapped = endMonth < month ? endMonth + 12 : endMonth + Number(endMonth === month && endDay < day);
  const nights = dayNumber(wrapped, endDay) - dayNumber(month, day);
  return nights > 0 && nights <= LONGEST_STAY ? nights : undefined;
}

/** A count without its own counter, after the value's name: 人数は3, 宿泊日数は2日. */
function countAfterName({ noun }: TaskValue, words: readonly Morpheme[]): number | undefined {
  const at = words.findIndex(({ lexeme }) => lexeme.word === noun);
  const count = at < 0 ? undefined : words.slice(at + 1).find(({ lexeme }) => lexeme.pos !== 'function');
  const fits = count?.lexeme.unit === 'day' ? noun.includes('日数') : count?.lexeme.unit === undefined;
  return fits && count?.value !== undefined && count.value > 0 ? count.value : undefined;
}

/** 同じ日 is the latest date that was given for something else. */
function sameAsEarlier(task: TaskValue, words: readonly Morpheme[], state: Slots, plans: PlanLibrary) {
  const named = words.some(({ lexeme }) => lexeme.pos !== 'counter' && NAMES[task.type]?.test(lexeme.word));
  if (!named || !words.some(({ text }) => SAME.test(text))) return undefined;
  return Object.entries(state).findLast(([name]) => plans.typeOf(name) === task.type)?.[1];
}

/** A value that follows from a sentence which does not state it. */
export function impliedFor(task: TaskValue, said: Said, state: Slots, plans: PlanLibrary): string | number | undefined {
  const words = said.sentence.nodes.flatMap(({ phrase }) => phrase.morphemes);
  const counted = task.type === 'nights' || task.type === 'people' ? countAfterName(task, words) : undefined;
  const ranged = task.type === 'nights' ? nightsInRange(said, words) : undefined;
  return counted ?? ranged ?? sameAsEarlier(task, words, state, plans);
}
