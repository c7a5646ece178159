import { ACTS, type Act } from '../discourse/intention.ts';
import type { Decision, Preferences } from '../learning/preferences.ts';
import { type Context, owedBy, roleOf } from './context.ts';
import type { PlanLibrary } from './plan-library.ts';
import { currentGoal } from './statechart.ts';

export interface ExpectedAct {
  readonly act: Act;
  readonly p: number;
}

/** What the dialogue so far predicts of its next sentence. */
export interface Expectation {
  /** Likeliest first, whoever speaks. */
  readonly acts: readonly ExpectedAct[];
  /** The probability of each act if the last speaker goes on, and if the other takes the turn. */
  readonly ifSame: Readonly<Record<Act, number>>;
  readonly ifOther: Readonly<Record<Act, number>>;
  /** The concepts of the steps still to be taken, and the kinds of value asked for. */
  readonly concepts: readonly string[];
  readonly values: readonly string[];
}

const TURNS = ['same', 'other'];

export const nextLabel = (act: string, sameSpeaker: boolean): string => `${sameSpeaker ? 'same' : 'other'} ${act}`;

const NEXT = TURNS.flatMap((turn) => ACTS.map((act) => ({ turn, act, label: nextLabel(act, turn === 'same') })));

function nextDecision(context: Context, plans: PlanLibrary): Decision {
  const [last, before, earlier] = context.history.toReversed();
  const role = last ? roleOf(last.speaker, plans) : '';
  const said = `${last?.act} ${role}`;
  const [owedByOther, owedBySame] = [
    context.plan.context.demands.findLast(({ speaker }) => speaker === last?.speaker),
    last && owedBy(context, last.speaker),
  ];
  const situation = [
    'always',
    `after ${last?.act}`,
    `after ${said}`,
    `after ${said} ${last?.answers !== null}`,
    `after ${said} ${before?.act} ${before?.speaker === last?.speaker}`,
    `after ${last?.act} ${before?.act} ${earlier?.act}`,
    `after ${said} ${context.plan.value.dialogue}`,
    `form ${said} ${last?.form}`,
    `word ${last?.act} ${last?.lemma}`,
    `owed ${owedBySame?.act} ${last?.act}`,
    `owed ${owedBySame?.act} ${owedByOther?.act} ${role}`,
    `length ${Math.min(7, Math.floor(context.lines / 3))} ${role}`,
    `length ${Math.min(4, Math.floor(context.lines / 5))} ${last?.act}`,
    `lead ${last?.lemmas[0]} ${role}`,
    ...(last?.gives ?? []).map((type) => `gives ${type} ${role}`),
  ];
  const responses = plans.interactionFor(last?.act ?? '')?.responses ?? [];
  const options = NEXT.map(({ turn, act, label }) => ({
    label,
    features: turn === 'other' && responses.includes(act) ? ['responds'] : [],
  }));
  return { kind: 'next', situation, options };
}

export function expectationOf(context: Context, plans: PlanLibrary, preferences: Preferences): Expectation {
  const chances = preferences.decide(nextDecision(context, plans)).map(Math.exp);
  const [ifSame, ifOther] = TURNS.map((_, turn) => {
    const part = chances.slice(turn * ACTS.length, (turn + 1) * ACTS.length);
    const total = part.reduce((sum, p) => sum + p, 0);
    return Object.fromEntries(ACTS.map((act, index) => [act, part[index] / total])) as Record<Act, number>;
  });
  const acts = ACTS.map((act, index) => ({ act, p: chances[index] + chances[ACTS.length + index] })).sort(
    (a, b) => b.p - a.p,
  );
  const goal = currentGoal(context.plan);
  const ahead = plans.stepsOf(goal).filter(({ name }) => !context.plan.context.done.includes(`${goal}/${name}`));
  const concepts = ahead
    .flatMap(({ action, object, about = [] }) => [...about, action, object])
    .filter((concept) => concept !== undefined);
  return { acts, ifSame, ifOther, concepts: [...new Set(concepts)], values: context.history.at(-1)?.asks ?? [] };
}

export const NEXT_PRIORS: Record<string, number> = { responds: 1.5 };
