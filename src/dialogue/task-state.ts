import type { Slots, Value } from '../discourse/values.ts';
import type { Utterance } from './context.ts';
import type { PlanLibrary } from './plan-library.ts';

/** The task's values after a sentence: those that it gives, if a step of its goal tells such a value. */
export function stateAfter(state: Slots, values: readonly Value[], { goal }: Utterance, plans: PlanLibrary): Slots {
  const steps = goal ? plans.stepsOf(goal) : [...plans.domain.values()];
  const wanted = values.filter(({ type }) => steps.some(({ value }) => value === type));
  return { ...state, ...Object.fromEntries(wanted.map(({ type, value }) => [type, value])) };
}
