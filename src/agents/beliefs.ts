import { impliedFor } from '../dialogue/implied-values.ts';
import { isPersonal, type TaskValue } from '../dialogue/plan-library.ts';
import { givenFor } from '../dialogue/task-state.ts';
import type { Value } from '../discourse/values.ts';
import { type Saying, sequence } from '../generation/saying.ts';
import { formatPhones } from '../phonology/phones.ts';
import type { Analysis } from '../pipeline/turn.ts';
import type { Node } from '../sentence/sentence.ts';
import type { Belief } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { type Evidence, hyphenated, identityOf, type Valued, type Verdict } from './listener.ts';
import { particleOf } from './value-wording.ts';

/** How much less likely a value is once the caller has said no to it. The caller, too, may have misheard. */
const REFUSED = 0.1;
/** The odds that a value said again is another value. */
const CHANGE = Math.log(0.1);
/** A value's own grammar may explain the phones this much worse than the best sentence does, and still be believed. */
const SLACK = 5;
const KEPT = { guesses: 3, evidence: 6 };
const LEADS = ['', 'はい', 'ええ', 'いいえ', 'いえ', 'ええと', 'あの', 'すみません', 'すみません やはり'];
const ENDINGS = [
  'です',
  '',
  'ですが',
  'ですけど',
  'でございます',
  'で おねがいします',
  'に なります',
  'に してください',
];
const NAME_ENDINGS = ['と もーします', 'と いいます'];

const monthOf = (belief?: Belief): string => /^(\d\d)-/.exec(String(belief?.guesses[0]?.value))?.[1] ?? '';

/** The words that a value is usually framed by when it has been asked for, or is being put right. */
function usualFrame(task: TaskValue, heard: string, belief: Belief | undefined, { realiser }: Equipment): Evidence {
  const old = belief?.guesses[0]?.kana ?? '';
  const denied =
    old && !isPersonal(task)
      ? [old, old.split(' ').at(-1)].flatMap((kana) => [`${kana}でわなく`, `${kana}じゃなくて`])
      : [];
  const topics = ['', `${realiser.words(task.noun).kana}わ`, ...denied];
  const particle = particleOf(task);
  const after = [
    ...ENDINGS,
    ...(task.type === 'name' ? NAME_ENDINGS : []),
    ...(particle ? ENDINGS.map((ending) => particle + ending) : []),
  ];
  return { heard, before: LEADS.flatMap((lead) => topics.map((topic) => `${lead} ${topic}`)), after };
}

/** The frame that the sentence's best reading has around the value. */
function parsedFrame(
  task: TaskValue,
  heard: string,
  { interpretation }: Analysis,
  belief: Belief | undefined,
  { domain }: Equipment,
) {
  const given = givenFor(task, interpretation, domain.net, belief?.guesses[0]?.value);
  if (!given) return undefined;
  const words = interpretation.sentence.nodes.flatMap(({ phrase }) => phrase.morphemes);
  const [first, last] = [words.indexOf(given.words[0]), words.indexOf(given.words[given.words.length - 1])];
  return { heard, before: [sequence(...words.slice(0, first)).kana], after: [sequence(...words.slice(last + 1)).kana] };
}

function believed(task: TaskValue, evidence: Evidence[], { guesses }: Verdict, refused: string[]): Belief {
  const doubted = guesses.map(({ text, kana, value, p }) => {
    const times = refused.filter((identity) => identity === identityOf(task, { text, kana, value })).length;
    return { text, kana, value, p: p * REFUSED ** times };
  });
  const total = doubted.reduce((sum, { p }) => sum + p, 0);
  const best = doubted.sort((a, b) => b.p - a.p).slice(0, KEPT.guesses);
  return { evidence, refused, confirmed: false, guesses: best.map((guess) => ({ ...guess, p: guess.p / total })) };
}

function afterSpeech(
  task: TaskValue,
  analysis: Analysis,
  asked: string | undefined,
  belief: Belief | undefined,
  equipment: Equipment,
): Belief | undefined {
  const { listener } = equipment;
  const heard = formatPhones(analysis.hearing.speech?.heard ?? []);
  const month = monthOf(belief);
  const weighed = (evidence: Evidence) => ({ evidence, alone: listener.weigh(task, [evidence], month) });
  const { channel, ngram } = analysis.readings[0].scores;
  const usual = asked && usualFrame(task, heard, belief, equipment);
  const spelled = usual && asked === 'ask-spelling' ? listener.spelled(usual) : undefined;
  let fresh = usual ? weighed(usual) : undefined;
  if (spelled && spelled.fit > Math.max(fresh?.alone.fit ?? -Infinity, channel + ngram - SLACK))
    fresh = weighed(spelled.evidence);
  else if (!fresh || fresh.alone.fit < channel + ngram - SLACK) {
    const parsed = parsedFrame(task, heard, analysis, belief, equipment);
    fresh = parsed && weighed(parsed);
  }
  if (!fresh?.alone.guesses.length) return undefined;

  const earlier = belief?.evidence.slice(1 - KEPT.evidence) ?? [];
  const refused = belief?.refused ?? [];
  if (earlier.length) {
    const together = listener.weigh(task, [...earlier, fresh.evidence], month);
    const apart = listener.weigh(task, earlier, month).fit + fresh.alone.fit + CHANGE;
    if (together.fit > apart) return believed(task, [...earlier, fresh.evidence], together, refused);
  }
  return believed(task, [fresh.evidence], fresh.alone, refused);
}

/** An answer that is all noun, and that no rule has made anything of, is the value that was asked for. */
function bareAnswer(
  { type }: TaskValue,
  { interpretation: { sentence, utterance, values } }: Analysis,
  { domain: { net } }: Equipment,
): Valued | undefined {
  const nodes = sentence.nodes.filter(
    ({ phrase }) => !/filler|interjection|conjunction/.test(phrase.kind) && phrase.focus !== 'wa',
  );
  const words = nodes.flatMap(({ phrase }, index) => (index < nodes.length - 1 ? phrase.morphemes : phrase.content));
  const said = sequence(...words);
  const number = words.length === 1 && words[0].lexeme.word === '#' ? words[0].value : undefined;
  if (number && /^(people|nights|amount)$/.test(type)) return { ...said, value: number };
  const isNew = words.some(
    ({ lexeme }) => (!lexeme.source && lexeme.pos !== 'counter') || /surname|given-name|place/.test(lexeme.pos),
  );
  const isOpen =
    /^(name|affiliation|address)$/.test(type) &&
    nodes.every(({ phrase }) => phrase.isNominal && !phrase.head.lexeme.signal);
  const fits =
    isOpen &&
    isNew &&
    values.length === 0 &&
    !/^ask/.test(utterance.act) &&
    words.every(({ lexeme }) => !lexeme.unit && !lexeme.title) &&
    (type !== 'name' || !words.some(({ lexeme }) => net.isA(lexeme.concept, 'organization')));
  return fits ? { ...said, text: said.text.trim(), value: said.text.trim() } : undefined;
}

function wordsFor(task: TaskValue, value: string | number, said: Saying, { pieces, realiser }: Equipment): Saying {
  if (task.type === 'choice') return realiser.words(String(value));
  if (task.type === 'phone') return { ...said, text: hyphenated(String(value)) };
  if (task.type === 'date')
    return sequence(
      ...String(value)
        .split('-')
        .map((part, index) => pieces.counted(Number(part), '月日'[index])),
    );
  const counter = { people: '名', nights: '泊', amount: '円' }[task.type as string];
  if (counter) return pieces.counted(Number(value), counter);
  return task.type === 'time' ? said : { ...said, text: String(value) };
}

/** In 高橋誠、090-…です the name is one of a list, and no subject. */
const isListed = ({ phrase, head }: Node): boolean =>
  phrase.paused && !phrase.mark && !phrase.focus && head?.phrase.kind === 'copula';

/** A name with a title, or one of whom something is said, is not given for the record. */
const isAnotherPerson = ({ type, node, words }: Value): boolean =>
  type === 'name' &&
  ((node.case === 'ga' && !isListed(node)) ||
    node.phrase.focus === 'mo' ||
    node.phrase.content.at(-1) !== words.at(-1));

const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isPossible({ type }: TaskValue, { value }: Valued): boolean {
  const [month, day] = String(value).split('-').map(Number);
  if (type === 'date') return day <= DAYS_IN_MONTH[month - 1];
  return type === 'phone' ? /^\d{10,11}$/.test(String(value)) : value !== 0;
}

/**
 * The belief about a value after one more sentence, if the sentence gives it. `asked` is the kind of the office's
 * open question about it. Speech adds to the evidence so far, unless it is better explained as another value.
 */
export function beliefAfter(
  task: TaskValue,
  analysis: Analysis,
  asked: string | undefined,
  belief: Belief | undefined,
  equipment: Equipment,
): Belief | undefined {
  if (
    task.type === 'name' &&
    !(asked && analysis.hearing.speech) &&
    analysis.interpretation.values.some(isAnotherPerson)
  )
    return undefined;
  if (analysis.hearing.speech) {
    const heard = afterSpeech(task, analysis, asked, belief, equipment);
    return heard && isPossible(task, heard.guesses[0]) ? heard : undefined;
  }
  const given = givenFor(task, analysis.interpretation, equipment.domain.net, belief?.guesses[0]?.value);
  const implied = given
    ? undefined
    : impliedFor(task, analysis.interpretation, analysis.interpretation.before.state, equipment.domain.plans);
  const typed =
    implied !== undefined && /^(date|nights|people)$/.test(task.type)
      ? { text: '', kana: '', value: implied }
      : given
        ? { ...sequence(...given.words), value: given.value }
        : asked && bareAnswer(task, analysis, equipment);
  if (!typed || !isPossible(task, typed)) return undefined;
  const { text, kana } = wordsFor(task, typed.value, typed, equipment);
  return { evidence: [], refused: [], confirmed: false, guesses: [{ text, kana, value: typed.value, p: 1 }] };
}

/** The belief once the caller has said no to its best guess. */
export function refusing(task: TaskValue, belief: Belief): Belief {
  return {
    ...belief,
    confirmed: false,
    guesses: belief.guesses.map((guess) => ({ ...guess, p: 0 })),
    refused: [...belief.refused, identityOf(task, belief.guesses[0])],
  };
}
