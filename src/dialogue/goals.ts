import type { Decision } from '../learning/preferences.ts';
import { thematicLevel } from '../memory/activation.ts';
import type { SemanticNet } from '../memory/net.ts';
import { conceptsOf, type Node, referringNode, type Sentence } from '../sentence/sentence.ts';
import { type Context, type Utterance, utteranceAt } from './context.ts';
import type { DomainPlan, PlanLibrary } from './plan-library.ts';
import { currentGoal } from './statechart.ts';

export interface PlanKnowledge {
  readonly plans: PlanLibrary;
  readonly net: SemanticNet;
}

const mentions = (concepts: readonly string[], wanted: readonly string[] | undefined, net: SemanticNet): boolean =>
  wanted?.some((abstraction) => concepts.some((concept) => net.isA(concept, abstraction))) ?? false;

/** How the sentence matches a plan. An action whose object is left unspoken matches only loosely. */
function matchOf(
  plan: DomainPlan,
  { nodes }: Sentence,
  concepts: readonly string[],
  utterance: Pick<Utterance, 'asks' | 'gives'>,
  { net, plans }: PlanKnowledge,
): string | undefined {
  const { action, object, value, about } = plan;
  const type = value && plans.typeOf(value);
  if (type && (utterance.asks.includes(type) || utterance.gives.includes(type))) return 'value';
  const doing = action ? nodes.find(({ phrase }) => phrase.isPredicate && net.isA(phrase.concept, action)) : undefined;
  const objects =
    doing?.dependents.filter((node) => node.case && node.case !== 'ga').map((node) => referringNode(node).phrase) ?? [];
  if (doing && object && mentions(conceptsOf(objects), [object], net)) return 'action';
  if (about && mentions(concepts, about, net)) return 'mention';
  return doing && objects.length === 0 ? 'loose' : undefined;
}

/** The steps towards `goal` that a sentence talks about, the most specific first. */
export function matchingSteps(
  goal: string | null,
  sentence: Sentence,
  utterance: Pick<Utterance, 'asks' | 'gives'>,
  knowledge: PlanKnowledge,
) {
  const concepts = conceptsOf(sentence.nodes.map(({ phrase }) => phrase));
  const steps = knowledge.plans.stepsOf(goal).flatMap((plan) => {
    const match = matchOf(plan, sentence, concepts, utterance, knowledge);
    return match ? [{ plan, match }] : [];
  });
  return [...steps.filter(({ plan }) => !plan.goal), ...steps.filter(({ plan }) => plan.goal)];
}

function placeOf(node: Node): string {
  const { focus, mark, kind, head } = node.phrase;
  if (!node.head) return 'root';
  return focus === 'wa' || mark === 'nitsuite' || head.lexeme.transparent ? 'topic' : (node.case ?? (mark || kind));
}

/** Which goal a sentence serves. The label `none` is for an opening, a closing, or something that fits no plan. */
export function goalDecision(
  sentence: Sentence,
  utterance: Omit<Utterance, 'goal' | 'subject'>,
  context: Context,
  knowledge: PlanKnowledge,
  role: string,
): Decision {
  const { plans, net } = knowledge;
  const { act, lemmas } = utterance;
  const previous = context.history.at(-1);
  const current = currentGoal(context.plan);
  const phase = context.plan.value.dialogue;
  const cued = (plan: 'shift' | 'return') => lemmas.some((lemma) => plans.dialogue[plan]?.cues?.includes(lemma));
  const cue = cued('return') ? 'return' : cued('shift') ? 'shift' : 'plain';
  const answered = utteranceAt(context, utterance.answers);
  const concepts = conceptsOf(sentence.nodes.map(({ phrase }) => phrase));
  const stance = `${act} ${role} ${answered !== undefined}`;
  const matches = new Map(plans.goals.map(({ name }) => [name, matchingSteps(name, sentence, utterance, knowledge)]));
  const announced = (goal: string | null) => matches.get(goal ?? '')?.some(({ plan }) => plan.goal) ?? false;

  const none = [
    `none ${phase} ${act}`,
    `none ${phase} ${stance}`,
    `none after ${previous?.act} ${previous?.goal === null} ${act}`,
    `none announced ${plans.goals.some(({ name }) => announced(name))} ${phase}`,
    `none answers ${answered ? answered.goal === null : 'nothing'} ${act}`,
    `none ${utterance.lemma} ${previous?.act}`,
    ...utterance.gives.map((type) => `none gives ${type} ${phase}`),
  ];
  const spoken = sentence.nodes.map((node) => ({ node, named: conceptsOf([referringNode(node).phrase]) }));
  const options = plans.goals.map(({ name, about = [] }) => {
    const standing =
      name === current ? 'current' : context.plan.context.goals.includes(name) ? 'earlier' : current ? 'new' : 'first';
    const features = [
      standing,
      `${standing} ${cue}`,
      `${standing} ${stance}`,
      `${standing} ${phase}`,
      `${standing} after ${previous?.act} ${act}`,
      `${standing} lead ${lemmas[0]}`,
    ];
    if (answered?.goal === name) features.push('answers', `answers ${act}`);
    if (standing === 'new') features.push(`from ${current} to ${name}`);
    for (const { plan, match } of matches.get(name) ?? [])
      features.push(`${match} ${plan.goal ? 'goal' : 'step'}`, `${match} ${plan.goal} ${standing}`);
    for (const { node, named } of spoken)
      if (mentions(named, about, net))
        features.push(
          `about as ${placeOf(node)}`,
          `about ${standing} ${cue} ${announced(current)}`,
          `about ${standing} ${stance}`,
        );
    if (about.some((root) => concepts.some((concept) => net.linked(root, 'theme').includes(concept))))
      features.push(`in theme ${standing}`);
    if (about.some((concept) => thematicLevel(net, context.activation, concept) > 0.3))
      features.push(`active ${standing}`);
    if (context.entities.some(({ goal, lemma }) => goal === name && lemmas.includes(lemma)))
      features.push(`named before ${standing} ${cue}`);
    return { label: name, features: [...new Set(features)] };
  });
  const situation = [
    ...new Set(lemmas.map((lemma) => `word ${lemma}`)),
    ...concepts.map((concept) => `concept ${concept}`),
  ];
  return { kind: 'goal', situation, options: [{ label: 'none', features: none }, ...options] };
}

export const GOAL_PRIORS: Record<string, number> = {
  current: 2,
  answers: 2,
  'mention goal': 2.5,
  'action step': 1.5,
  'current shift': -1,
  'earlier return': 1.5,
};
