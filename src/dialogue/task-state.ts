import type { Slots, Value } from '../discourse/values.ts';
import type { Morpheme } from '../lexicon/word.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Node, Sentence } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import type { Utterance } from './context.ts';
import type { PlanKnowledge } from './goals.ts';
import type { TaskValue } from './plan-library.ts';

/** A sentence, as far as the task's values are concerned. */
export interface Giving {
  readonly sentence: Sentence;
  readonly values: readonly Value[];
  readonly utterance: Utterance;
}

export interface Given {
  readonly value: string | number;
  readonly words: readonly Morpheme[];
}

/** Whether a word is one of `terms`, which are words or concepts. */
export const isTerm = ({ lexeme }: Morpheme, terms: readonly string[], net: SemanticNet): boolean =>
  terms.some((term) => term === lexeme.word || term === lexeme.plain || net.isA(lexeme.concept, term));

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
        Object.keys(options).find((name) => isTerm(word, options[name], net));
      if (option) return { value: option, words: [word] };
    }
  }
  return undefined;
}

const MAKES_IT = /altering|amendment|becoming|^action$/;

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
  return found.findLast(becomes) ?? found[0];
}

/**
 * The task's values after a line. They go to the line's goal, unless another goal has places for more of them: a
 * number of nights belongs to a hotel even if the talk was last of a restaurant.
 */
export function stateAfter(state: Slots, sentences: readonly Giving[], { plans, net }: PlanKnowledge): Slots {
  const last = sentences.at(-1)?.utterance;
  if (!last || last.speaker === plans.roles[1]) return state;
  const givenTo = (goal: string | null) => {
    const given: Slots = {};
    for (const sentence of sentences)
      for (const task of plans.valuesFor(goal)) {
        const found = givenFor(task, sentence, net, given[task.name] ?? state[task.name]);
        if (found) given[task.name] = found.value;
      }
    return given;
  };
  const spoken = sentences.findLast(({ utterance }) => utterance.goal)?.utterance.goal ?? null;
  const own = givenTo(spoken);
  const size = (given: Slots) => Object.keys(given).length;
  // One stray value says too little to overrule the goal.
  const best = plans.goals
    .map(({ name }) => givenTo(name))
    .reduce((leader, given) => (size(given) > Math.max(1, size(leader)) ? given : leader), own);
  return size(best) ? { ...state, ...best } : state;
}
