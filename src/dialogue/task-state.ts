import type { Slots, Value } from '../discourse/values.ts';
import { isAmong } from '../lexicon/terms.ts';
import type { Morpheme } from '../lexicon/word.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Node, Sentence } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { type Context, isOffice, type Utterance } from './context.ts';
import type { PlanKnowledge } from './goals.ts';
import { impliedFor } from './implied-values.ts';
import { type DomainPlan, isPersonal, type TaskValue } from './plan-library.ts';

/** A sentence, as far as the task's values are concerned. */
export interface Giving {
  readonly sentence: Sentence;
  readonly values: readonly Value[];
  readonly utterance: Utterance;
  readonly before: Context;
}

export interface Given {
  readonly value: string | number;
  readonly words: readonly Morpheme[];
}

const isDenied = ({ phrase, head }: Node): boolean =>
  has(phrase.sign, 'negative') || (!phrase.isPredicate && head !== undefined && has(head.phrase.sign, 'negative'));

/** The last option that a sentence names and does not deny. */
function optionIn({ nodes }: Sentence, { options }: TaskValue, net: SemanticNet): Given | undefined {
  for (const node of nodes.toReversed()) {
    if (isDenied(node)) continue;
    const { content } = node.phrase;
    const written = content.map(({ text }) => text).join('');
    const named = Object.keys(options).find((option) => written === option || options[option].includes(written));
    if (named) return { value: named, words: content };
    for (const word of content) {
      const option =
        Object.keys(options).find((name) => name === word.lexeme.word) ??
        Object.keys(options).find((name) => isAmong(word.lexeme, options[name], net));
      if (option) return { value: option, words: [word] };
    }
  }
  return undefined;
}

const MAKES_IT = /altering|amendment|becoming|^action$/;
const SECOND_THOUGHT = /^(いや|いえ|やはり|やっぱり|失礼|すみません|合計|計|全部|合わせる)$/;

/** What a sentence gives for one of the task's values. A bare day is taken in the month of `earlier`. */
export function givenFor(task: TaskValue, giving: Giving, net: SemanticNet, earlier?: unknown): Given | undefined {
  if (task.type === 'choice') return optionIn(giving.sentence, task, net);
  const month = task.type === 'date' ? /^\d\d-/.exec(String(earlier))?.[0] : undefined;
  const dated = giving.values.some(({ type }) => type === 'date');
  const found = giving.values.flatMap((value) => {
    if (value.type === task.type) return [value];
    const isDay = value.type === 'day' && month && !dated;
    return isDay ? [{ ...value, value: month + String(value.value).padStart(2, '0') }] : [];
  });
  // In 3日を8日に変える the value is what it is changed to.
  const becomes = ({ node: { phrase, head } }: Value) =>
    phrase.mark === 'ni' && MAKES_IT.test(head?.phrase.concept ?? '');
  // In 3名、いや4名 it is the one that replaces or sums up the first.
  const replaces = ({ node }: Value) =>
    giving.sentence.nodes
      .slice(giving.sentence.nodes.indexOf(found[0].node) + 1, giving.sentence.nodes.indexOf(node) + 1)
      .some(({ phrase }) => SECOND_THOUGHT.test(phrase.content[0]?.lexeme.word ?? ''));
  return found.findLast(becomes) ?? found.find(replaces) ?? found[0];
}

/** A date, a time or a count: what several bookings may each have one of. */
const isQuantity = (task: TaskValue): boolean => !isPersonal(task) && task.type !== 'choice';

interface Claim {
  readonly goal?: DomainPlan;
  readonly given: Slots;
  /** The goal's quantities that the line gives, and those of them that it states outright. */
  readonly filled: readonly TaskValue[];
  readonly stated: readonly TaskValue[];
}

function claimOf(
  goal: DomainPlan | undefined,
  state: Slots,
  sentences: readonly Giving[],
  knowledge: PlanKnowledge,
): Claim {
  const tasks = knowledge.plans.valuesFor(goal?.name ?? null);
  const [implied, stated]: Slots[] = [{}, {}];
  for (const giving of sentences)
    for (const task of tasks) {
      const found = givenFor(task, giving, knowledge.net, stated[task.name] ?? state[task.name]);
      const value = found?.value ?? impliedFor(task, giving, state, knowledge.plans);
      if (value !== undefined) (found ? stated : implied)[task.name] = value;
    }
  const given = { ...implied, ...stated };
  const among = (slots: Slots) => tasks.filter((task) => isQuantity(task) && task.name in slots);
  return { goal, given, filled: among(given), stated: among(stated) };
}

const wordsOf = (sentences: readonly Giving[]): Morpheme[] =>
  sentences.flatMap(({ sentence }) => sentence.nodes.flatMap(({ phrase }) => phrase.content));

/** The one booking whose main subject the line names: タクシーもお願いします. */
function namedIn(sentences: readonly Giving[], { plans, net }: PlanKnowledge): DomainPlan | undefined {
  const named = plans.goals.filter(
    ({ name, about = [] }) =>
      plans.needs(name).some(isQuantity) &&
      wordsOf(sentences).some((word) => isAmong(word.lexeme, about.slice(0, 1), net)),
  );
  return named.length === 1 ? named[0] : undefined;
}

/** The goal that took the caller's last quantities, if the line only follows them up: では2人ならどうですか. */
function followedUp(state: Slots, sentences: readonly Giving[], { plans, net }: PlanKnowledge): DomainPlan | undefined {
  const [{ before, utterance }] = sentences;
  const latest = Object.keys(state)
    .flatMap((name) => plans.values.get(name) ?? [])
    .findLast(isQuantity);
  const own = before.history.filter(({ speaker }) => speaker === utterance.speaker);
  if (!latest || !own.some(({ line, gives }) => line === own.at(-1)?.line && gives.includes(latest.type)))
    return undefined;
  const holder = plans.goals.find(({ name }) => plans.needs(name).includes(latest));
  // A goal with `any` amends whichever booking is in hand, so its words change no subject.
  const subjects = plans.goals.flatMap(({ about = [], any }) => (any ? [] : about));
  const strays = wordsOf(sentences).some(
    (word) => isAmong(word.lexeme, subjects, net) && !isAmong(word.lexeme, holder?.about ?? [], net),
  );
  return strays ? undefined : holder;
}

/**
 * The task's values after a line, the latest last. Quantities go to the goal in hand, unless another has places for
 * more of them: a number of nights belongs to a hotel even if the talk was last of a restaurant.
 */
export function stateAfter(state: Slots, sentences: readonly Giving[], knowledge: PlanKnowledge): Slots {
  const { plans } = knowledge;
  const last = sentences.at(-1)?.utterance;
  if (!last || isOffice(last.speaker, plans)) return state;
  const claim = (goal?: DomainPlan) => claimOf(goal, state, sentences, knowledge);
  const spoken = claim(plans.domain.get(sentences.findLast(({ utterance }) => utterance.goal)?.utterance.goal ?? ''));
  const inHand = claim(namedIn(sentences, knowledge) ?? followedUp(state, sentences, knowledge) ?? spoken.goal);
  // One stray date or head count says too little to overrule the goal, except for a goal with the same subject.
  const isRival = ({ goal, stated }: Claim) =>
    stated.length > 1 ||
    stated[0]?.type === 'nights' ||
    (goal?.about !== undefined && goal.about[0] === inHand.goal?.about?.[0]);
  // Of rivals with as many places, the one last talked of wins.
  const talk = [...sentences[0].before.history, ...sentences.map(({ utterance }) => utterance)].map(({ goal }) => goal);
  const best = plans.goals
    .toSorted((a, b) => talk.lastIndexOf(b.name) - talk.lastIndexOf(a.name))
    .map(claim)
    .filter(isRival)
    .reduce((leader, rival) => (rival.filled.length > leader.filled.length ? rival : leader), inHand);
  const others = Object.entries(spoken.given).filter(([name]) => !spoken.filled.some((task) => task.name === name));
  const given = { ...Object.fromEntries(others), ...best.given };
  return { ...Object.fromEntries(Object.entries(state).filter(([name]) => !(name in given))), ...given };
}
