import { type AnyActorScope, assign, createActor, type SnapshotFrom, type StateValue, setup } from 'xstate';
import type { Act } from '../discourse/intention.ts';
import type { PlanLibrary } from './plan-library.ts';

/** A question, request, offer or wish that has not had its response. */
export interface Demand {
  readonly line: number;
  readonly speaker: string;
  readonly act: Act;
  readonly plan: string;
  readonly goal: string | null;
}

export interface PlanMemory {
  /** Innermost last: a question answered by a question leaves both here. */
  readonly demands: readonly Demand[];
  /** Every goal taken up so far, the current one last. */
  readonly goals: readonly string[];
  /** Steps that have been talked through, as `goal/step`. */
  readonly done: readonly string[];
}

/** The statechart's snapshot, as plain data. */
export interface PlanState {
  readonly value: { readonly dialogue: string; readonly interaction: string; readonly domain: string };
  readonly context: PlanMemory;
}

/** An utterance, as the plans see it. */
export interface Move {
  readonly line: number;
  readonly speaker: string;
  readonly act: Act;
  readonly answers: number | null;
  readonly goal: string | null;
  readonly steps: readonly string[];
}

export const NO_GOAL = 'no-goal';
/** A demand that has waited this many lines has been dropped by both sides. */
const PATIENCE = 8;

function demandsAfter(demands: readonly Demand[], move: Move, plans: PlanLibrary): Demand[] {
  const answered = demands.findLastIndex(({ line }) => line === move.answers);
  // A response also closes whatever was opened inside its exchange.
  const open = (answered < 0 ? demands : demands.slice(0, answered)).filter(
    ({ line, act, speaker }) =>
      move.line - line < PATIENCE &&
      (plans.interactionFor(act)?.binding || speaker === move.speaker || plans.interactionFor(move.act)),
  );
  const plan = plans.interactionFor(move.act);
  return plan
    ? [...open, { line: move.line, speaker: move.speaker, act: move.act, plan: plan.name, goal: move.goal }]
    : open;
}

function chartOf(plans: PlanLibrary) {
  const is = (plan: 'open' | 'close', { act }: Move) => plans.dialogue[plan]?.acts?.includes(act) ?? false;
  const chart = setup({
    types: { context: {} as PlanMemory, events: {} as { type: 'utterance' } & Move },
    guards: {
      closes: ({ event }) => is('close', event) && event.goal === null,
      talksBusiness: ({ event }) =>
        event.goal !== null || (plans.goals.length === 0 && !is('open', event) && !is('close', event)),
      pursues: ({ event }, goal: string) => event.goal === goal,
      demandsOpen: ({ context }, count: number) => Math.min(context.demands.length, 2) === count,
    },
    actions: {
      trackDemands: assign({ demands: ({ context, event }) => demandsAfter(context.demands, event, plans) }),
      trackGoals: assign(({ context, event: { goal, steps } }) => ({
        goals: goal ? [...context.goals.filter((earlier) => earlier !== goal), goal] : context.goals,
        done: [...new Set([...context.done, ...steps.map((step) => `${goal}/${step}`)])],
      })),
    },
  });
  const depths = ['idle', 'waiting', 'nested'];
  const toDepth = (from: string) =>
    depths.flatMap((target, count) =>
      target === from ? [] : [{ target, guard: { type: 'demandsOpen' as const, params: count } }],
    );
  const goals = plans.goals.map(({ name }) => name);
  // A goal's name may hold a dot, which a target would take for a path.
  const toGoal = goals.map((name, index) => ({
    target: `#goal${index}`,
    guard: { type: 'pursues' as const, params: name },
    actions: 'trackGoals' as const,
  }));
  return chart.createMachine({
    id: 'plans',
    type: 'parallel',
    context: { demands: [], goals: [], done: [] },
    states: {
      dialogue: {
        initial: 'opening',
        states: {
          opening: { on: { utterance: { guard: 'talksBusiness', target: 'business' } } },
          business: { on: { utterance: { guard: 'closes', target: 'closing' } } },
          closing: { on: { utterance: { guard: 'talksBusiness', target: 'business' } } },
        },
      },
      interaction: {
        initial: 'idle',
        on: { utterance: { actions: 'trackDemands' } },
        states: Object.fromEntries(depths.map((depth) => [depth, { always: toDepth(depth) }])),
      },
      domain: {
        initial: NO_GOAL,
        on: { utterance: toGoal },
        states: { [NO_GOAL]: {}, ...Object.fromEntries(goals.map((name, index) => [name, { id: `goal${index}` }])) },
      },
    },
  });
}

/** The plan recogniser's statechart: where the dialogue stands, which demands are open, and which goal is pursued. */
export class Statechart {
  readonly initial: PlanState;
  private readonly machine: ReturnType<typeof chartOf>;
  /** XState's own `transition` makes one of these at every call. The chart has no effects, so one serves for all. */
  private readonly scope: AnyActorScope;
  /** Saves resolving a state that was not read back from a file. */
  private readonly snapshots = new WeakMap<PlanState, SnapshotFrom<ReturnType<typeof chartOf>>>();

  constructor(plans: PlanLibrary) {
    this.machine = chartOf(plans);
    const self = createActor(this.machine);
    const idle = () => {};
    this.scope = {
      self,
      system: self.system,
      id: '',
      sessionId: '',
      logger: idle,
      defer: idle,
      emit: idle,
      stopChild: idle,
      actionExecutor: idle,
    };
    this.initial = plain(self.getSnapshot());
  }

  /** A state or a goal of a stored snapshot that this chart does not have. */
  strangerIn({ value, context }: PlanState): string | undefined {
    const { states } = this.machine;
    const wanted = [...Object.entries(value), ...context.goals.map((goal) => ['domain', goal])];
    return wanted.find(([region, state]) => !Object.hasOwn(states[region]?.states ?? {}, state))?.[1];
  }

  next(state: PlanState, move: Move): PlanState {
    const before = this.snapshots.get(state) ?? this.machine.resolveState(state);
    const snapshot = this.machine.transition(before, { type: 'utterance', ...move }, this.scope);
    const after = plain(snapshot);
    this.snapshots.set(after, snapshot);
    return after;
  }
}

const plain = ({ value, context }: { value: StateValue; context: PlanMemory }): PlanState => ({
  value: value as PlanState['value'],
  context,
});

export const currentGoal = ({ context }: PlanState): string | null => context.goals.at(-1) ?? null;
