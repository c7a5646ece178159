import type { PlanLibrary } from '../dialogue/plan-library.ts';
import { currentGoal, NO_GOAL } from '../dialogue/statechart.ts';
import type { Step } from '../pipeline/turn.ts';
import type { PlanNode, PlanTrace } from './trace.ts';

/** The four layers as one tree: the dialogue's phase, its goals with their steps, and under the step the exchange. */
export function planTrace({ analyses, foresight: { context } }: Step, plans: PlanLibrary): PlanTrace {
  const { value, context: memory } = context.plan;
  const last = analyses.at(-1)?.interpretation;
  const said = last?.utterance;
  const answered = last?.before.history.findLast(({ line }) => line === said?.answers);
  const interaction = plans.interactionFor(answered?.act ?? said?.act ?? '');
  const move: PlanNode = {
    name: said?.act ?? 'nothing understood',
    note: answered ? `response to line ${answered.line}` : interaction && 'demand',
    state: 'current',
  };
  const exchange: PlanNode = interaction
    ? { name: interaction.name, note: 'interaction plan', state: 'current', children: [move] }
    : move;
  const purpose = plans.communicationFor(interaction?.name ?? said?.act ?? '');
  const communication: PlanNode = purpose
    ? { name: purpose, note: 'communication plan', state: 'current', children: [exchange] }
    : exchange;

  const chain = last?.chain.map(({ plan }) => plan) ?? [];
  const stepNode = (name: string, goal: string): PlanNode => {
    const isLive = goal === said?.goal;
    const steps = plans.stepsOf(goal).filter((step) => plans.chain(step.name, goal)[1]?.plan === name);
    const via = plans.chain(name, goal)[1]?.via;
    return {
      name,
      note: via === 'constraint' ? 'needed first' : via ? undefined : 'domain plan',
      state: isLive && chain.includes(name) ? 'current' : memory.done.includes(`${goal}/${name}`) ? 'done' : undefined,
      children: [
        ...(goal === currentGoal(context.plan) ? steps.map((step) => stepNode(step.name, goal)) : []),
        ...(isLive && chain[0] === name ? [communication] : []),
      ],
    };
  };
  const children = [...memory.goals.map((goal) => stepNode(goal, goal)), ...(chain.length ? [] : [communication])];
  return {
    layers: [{ name: value.dialogue, note: 'dialogue plan', state: 'current', children }],
    chart: [
      { region: 'dialogue', states: ['opening', 'business', 'closing'], current: value.dialogue },
      { region: 'interaction', states: ['idle', 'waiting', 'nested'], current: value.interaction },
      { region: 'domain', states: [NO_GOAL, ...plans.goals.map(({ name }) => name)], current: value.domain },
    ],
    open: memory.demands.map(({ line, speaker, act }) => ({ line, speaker, act })),
  };
}
