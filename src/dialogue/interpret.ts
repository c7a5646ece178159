import { castDraft, produce } from 'immer';
import { type Entity, entitiesIn, remember, useOf } from '../discourse/entities.ts';
import { ACTS, type Act, actDecision, firstRule, surfaceAct } from '../discourse/intention.ts';
import { type Value, valuesOf } from '../discourse/values.ts';
import type { PlanHint } from '../discourse/zero-features.ts';
import { type Resolution, resolveZeros } from '../discourse/zeros.ts';
import type { FeatureStructure } from '../features/structure.ts';
import { type Decision, indexOfBest, type Preferences } from '../learning/preferences.ts';
import { activate, decay, pulsesOf } from '../memory/activation.ts';
import { argumentOf, type Node, referringNode, type Sentence, triggersOf } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { askedValues } from './asking.ts';
import {
  type Context,
  isOffice,
  owedBy,
  REMEMBERED_SENTENCES,
  roleOf,
  settingOf,
  type Utterance,
  utteranceAt,
} from './context.ts';
import { goalDecision, matchingSteps, type PlanKnowledge } from './goals.ts';
import type { PlanLink } from './plan-library.ts';
import { responseDecision } from './responses.ts';
import type { Statechart } from './statechart.ts';

export interface DialogueKnowledge extends PlanKnowledge {
  readonly preferences: Preferences;
  readonly statechart: Statechart;
}

export interface Intention {
  readonly surface: FeatureStructure;
  readonly act: Act;
  readonly reason: string;
  /** The log probability of each of `ACTS`. */
  readonly chances: readonly number[];
}

/** A sentence in its dialogue. */
export interface Interpretation {
  readonly sentence: Sentence;
  readonly intention: Intention;
  readonly utterance: Utterance;
  readonly values: readonly Value[];
  readonly entities: ReadonlyMap<Node, Entity>;
  readonly resolutions: readonly Resolution[];
  /** From the step that it takes up to its goal; empty if it fits no plan. */
  readonly chain: readonly PlanLink[];
  readonly before: Context;
  readonly after: Context;
}

const MOST_NAMES = 4;

export function intentionOf(
  sentence: Sentence,
  context: Context,
  speaker: string,
  { plans, net, preferences }: DialogueKnowledge,
): Intention {
  const setting = settingOf(context, speaker, plans);
  const surface = surfaceAct(sentence, setting);
  const rule = firstRule(plans.intentions, surface, net);
  const chances = preferences.decide(actDecision(sentence, surface, rule, setting));
  const act = ACTS[indexOfBest(chances)];
  return {
    surface,
    act,
    chances,
    reason: act === rule?.act ? rule.reason : `such words at this point are usually meant as ${act}`,
  };
}

/** The name in 森田です or 森田と申します is the speaker's, unless the talk is of someone else. */
function ownName(values: readonly Value[], asked: readonly string[], context: Context): string[] {
  const aboutAnother =
    asked.includes('person') ||
    (asked.includes('name') && context.entities.some(({ third, turn }) => third && turn >= context.turns - 1));
  return values.flatMap(({ type, value, node }) => {
    const isQuoted = node.phrase.mark === 'to' && node.head?.phrase.concept === 'telling';
    const naming = isQuoted && node.head ? node.head : node;
    const subject = argumentOf(naming, 'ga')?.phrase;
    const { paused, mark, focus } = node.phrase;
    const isPredicate = naming.phrase.isPredicate || !node.head || (paused && !mark && !focus);
    const aboutSelf =
      !subject || subject.head.lexeme.person === 'speaker' || subject.concept === 'name' || subject.kind === 'pronoun';
    const titled =
      node.phrase.content
        .map(({ text }) => text)
        .join('')
        .trim() !== value;
    return type === 'name' && isPredicate && aboutSelf && !titled && !aboutAnother ? [String(value)] : [];
  });
}

/** A referent as the other speaker would name it. */
function asSeenBy(speaker: string, utterance: Utterance | undefined): string | undefined {
  const swapped: Record<string, string> = { speaker: 'hearer', hearer: 'speaker' };
  const subject = utterance?.subject;
  return subject && utterance.speaker !== speaker && Object.hasOwn(swapped, subject) ? swapped[subject] : subject;
}

/** Recent subjects count for more. The office's own doings say nothing of whom a call is about. */
function protagonistOf({ history, entities }: Context, speaker: string, { plans }: PlanKnowledge): string {
  const weights = new Map([['nobody', 0.2]]);
  for (const [age, utterance] of history.toReversed().entries()) {
    const subject = asSeenBy(speaker, utterance) ?? '';
    const ofOffice =
      plans.roles.length > 0 && utterance.subject === (isOffice(utterance.speaker, plans) ? 'speaker' : 'hearer');
    const who = entities.some(({ name, third }) => third && name === subject)
      ? 'third'
      : /^(speaker|hearer)$/.test(subject) && !ofOffice && subject;
    if (who) weights.set(who, (weights.get(who) ?? 0) + 0.8 ** age);
  }
  return [...weights].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

function mannerOf({ nodes }: Sentence, speaker: string, role: string, { history }: Context): string {
  const polite = nodes.some(({ phrase }) => has(phrase.sign, 'polite'));
  const asking = history.reduce(
    (sum, { act, speaker: by }) => sum + (act === 'request' ? (by === speaker ? 1 : -1) : 0),
    0,
  );
  return role === 'anyone' ? `${polite} ${Math.sign(asking)}` : `${polite} ${role}`;
}

function hintsFor(goal: string | null, role: string, { plans }: PlanKnowledge): PlanHint[] {
  return plans.stepsOf(goal).flatMap(({ action, object, agent }): PlanHint[] => {
    const who = agent && role !== 'anyone' ? (agent === role ? 'speaker' : 'hearer') : undefined;
    return action ? [{ action, object, agent: who }] : [];
  });
}

/** Places one sentence in its dialogue. It belongs to the line that the context has not yet counted. */
export function interpret(
  sentence: Sentence,
  context: Context,
  speaker: string,
  knowledge: DialogueKnowledge,
): Interpretation {
  const { plans, net, preferences, statechart } = knowledge;
  const { nodes, root } = sentence;
  const choose = (decision: Decision) => decision.options[indexOfBest(preferences.decide(decision))].label;
  const role = roleOf(speaker, plans);
  const asked = utteranceAt(context, owedBy(context, speaker)?.line)?.asks ?? [];
  const intention = intentionOf(sentence, context, speaker, knowledge);
  const { act } = intention;
  const values = valuesOf(sentence, net, asked);
  const said = {
    line: context.lines,
    speaker,
    act,
    form: root.phrase.layers.join('.'),
    lemma: root.phrase.lemma,
    lemmas: nodes.flatMap(({ phrase }) => phrase.content.map(({ lexeme }) => lexeme.word)),
    tokens: nodes.flatMap(({ phrase }) => phrase.morphemes.flatMap(({ tokens = [] }) => tokens)),
    asks: act === 'ask-ref' ? askedValues(sentence, net) : [],
    gives: values.map(({ type }) => type),
  };
  const replyTo = choose(responseDecision(said, context, plans, role));
  const answers = replyTo ? Number(replyTo) : null;
  const chosen = plans.goals.length
    ? choose(goalDecision(sentence, { ...said, answers }, context, knowledge, role))
    : 'none';
  const goal = chosen === 'none' ? null : chosen;
  const steps = matchingSteps(goal, sentence, said, knowledge).map(({ plan }) => plan.name);

  const names = [...new Set([...context.names, ...ownName(values, asked, context)])].slice(-MOST_NAMES);
  const occasion = { speaker, line: context.lines, turn: context.turns, goal };
  const entities = entitiesIn(sentence, values, names, occasion, net);
  const activation = activate(
    decay(context.activation),
    triggersOf(sentence).flatMap((trigger) => pulsesOf(net, trigger)),
  );
  const lastSubject = asSeenBy(
    speaker,
    context.history.findLast(({ subject }) => subject),
  );
  const answeredSubject = asSeenBy(speaker, utteranceAt(context, answers));
  const hints = hintsFor(goal, role, knowledge);
  const surroundings = {
    ...occasion,
    net,
    activation,
    hints,
    entities: context.entities,
    role,
    manner: mannerOf(sentence, speaker, role, context),
    protagonist: protagonistOf(context, speaker, knowledge),
    act,
    lastSubject,
    answeredSubject,
  };
  const resolutions = resolveZeros(sentence, entities, surroundings, preferences);

  const spokenSubject = argumentOf(root, 'ga');
  const subject = spokenSubject
    ? (spokenSubject.phrase.head.lexeme.person ?? entities.get(referringNode(spokenSubject))?.name)
    : resolutions.find(({ node, role: name }) => node === root && name === 'ga')?.referent || undefined;
  const utterance = { ...said, answers, goal, subject };
  const recalled = resolutions.flatMap(({ entity, spokenAt, node, role: name }) =>
    entity && !spokenAt
      ? [
          {
            ...entity,
            turn: context.turns,
            role: `zero-${name}`,
            inMainClause: node === root,
            by: speaker,
            uses: [useOf(node, name)],
          },
        ]
      : [],
  );
  const after = produce(context, (draft) => {
    draft.turns++;
    draft.history = castDraft([...context.history, utterance].slice(-REMEMBERED_SENTENCES));
    draft.entities = castDraft(remember(context.entities, [...entities.values(), ...recalled]));
    draft.activation = activation;
    draft.plan = castDraft(statechart.next(context.plan, { line: context.lines, speaker, act, answers, goal, steps }));
    draft.names = names;
  });
  const chain = goal ? plans.chain(steps[0] ?? goal, goal) : [];
  return { sentence, intention, utterance, values, entities, resolutions, chain, before: context, after };
}
