import { typeAt, valueAt } from '../features/structure.ts';
import { CASES } from '../lexicon/lexeme.ts';
import { type Activation, levelOf, thematicLevel } from '../memory/activation.ts';
import type { SemanticNet } from '../memory/net.ts';
import { fitOf, slotOf } from '../sentence/case-frame.ts';
import { isRelativeClause, type Node } from '../sentence/sentence.ts';
import { has, participant } from '../sentence/sign.ts';
import { type Entity, useOf } from './entities.ts';
import { complementOf } from './intention.ts';

export type Role = 'ga' | 'wo' | 'ni' | 'no';

/** An argument that is not spoken. */
export interface Gap {
  readonly node: Node;
  readonly role: Role;
}

export interface Candidate {
  /** `speaker`, `hearer`, a noun, or '' for no referent at all. */
  readonly referent: string;
  readonly entity?: Entity;
  /** Where it is spoken in this very sentence. */
  readonly node?: Node;
}

/** What the current plan has in the cases of an action. */
export interface PlanHint {
  readonly action: string;
  readonly object?: string;
  readonly agent?: 'speaker' | 'hearer';
}

export interface Surroundings {
  readonly net: SemanticNet;
  readonly activation: Activation;
  readonly hints: readonly PlanHint[];
  readonly entities: readonly Entity[];
  readonly speaker: string;
  readonly role: string;
  /** Whether the sentence is polite, and whether its speaker has mostly been asking or been asked to do things. */
  readonly manner: string;
  readonly act: string;
  readonly goal: string | null;
  readonly turn: number;
  /** The subject of the last sentence that had one, and of the demand that this one answers, as seen from here. */
  readonly lastSubject?: string;
  readonly answeredSubject?: string;
  /** Whose doings the recent talk has mostly been about: `speaker`, `hearer`, `third` or `nobody`. */
  readonly protagonist: string;
  /** Who or what fills a case of a predicate of this sentence, as far as that is settled. */
  filler(node: Node, role: Role): string | undefined;
}

const bucket = (value: number, ...limits: number[]): number => limits.filter((limit) => value >= limit).length;

/** The predicate whose clause this one's belongs to. */
function governorOf(node: Node): Node | undefined {
  let above = node.head;
  while (above && above.phrase.kind !== 'verb' && above.phrase.kind !== 'adjective') above = above.head;
  return above;
}

function clauseOf(node: Node): string {
  const { link, mark, focus, ending } = node.phrase;
  if (!node.head) return link === 'te' ? 'main te' : 'main';
  return isRelativeClause(node) ? `relative ${node.head.phrase.head.lexeme.pos}` : link || mark || focus || ending;
}

/** Features of the gap itself, each of which is weighed for each kind of candidate. */
export function gapFeatures({ node, role }: Gap, around: Surroundings): string[] {
  const { phrase } = node;
  const { sign, lemma, concept, layers } = phrase;
  const form = layers.filter((layer) => !/explain|moderate|past|not|assert/.test(layer)).join('.');
  const register = `${has(sign, 'humble')} ${has(sign, 'respectful')}`;
  const clause = clauseOf(node);
  const slot = role === 'no' ? undefined : slotOf(phrase, role);
  const frame = slot ? `${slot.obligatory} ${slot.sorts[0]}` : '';
  const constraint = [...(participant(sign, role)?.features ?? [])]
    .map(([name, value]) => name + value.type)
    .sort()
    .join('');
  const third = around.entities.find((entity) => entity.third);
  const thirdAge = third ? bucket(around.turn - third.turn, 2, 4) : 'never';
  const governor = governorOf(node);
  const spoken = node.dependents.map((dependent) => dependent.case ?? dependent.phrase.mark).filter(Boolean);
  const features = [
    '',
    `word ${lemma}`,
    `word ${lemma} ${around.role}`,
    `word ${lemma} ${form}`,
    `word ${lemma} ${clause}`,
    `word ${lemma} ${spoken.length > 0} ${complementOf(node) !== undefined}`,
    `concept ${concept}`,
    `concept ${concept} ${around.role} ${register}`,
    `frame ${frame}`,
    `frame ${frame} ${phrase.kind} ${typeAt(sign, 'voice')} ${typeAt(sign, 'aspect')}`,
    `form ${form} ${register}`,
    `form ${form} ${clause}`,
    `form ${form} ${around.role} ${has(sign, 'past')}`,
    `act ${around.act} ${clause}`,
    `act ${around.act} ${clause} ${around.role}`,
    `act ${around.act} ${node.head ? '' : form} ${typeAt(sign, 'aspect')}`,
    `act ${around.act} ${slot?.sorts[0]} ${!node.head}`,
    `manner ${around.manner}`,
    `manner ${around.manner} ${around.act} ${clause}`,
    `manner ${around.manner} ${form} ${typeAt(sign, 'aspect')} ${has(sign, 'past')} ${!node.head}`,
    `under ${clause} ${governor?.phrase.layers.at(-1)} ${kindOfName(governor && around.filler(governor, 'ga'))}`,
    `third ${thirdAge} ${third?.role} ${around.role}`,
    `protagonist ${around.protagonist} ${around.role}`,
    `protagonist ${around.protagonist} ${constraint} ${thirdAge}`,
    `protagonist ${around.protagonist} ${frame}`,
    `last ${kindOfName(around.lastSubject)} ${around.role} ${phrase.mood}`,
    `constraint ${constraint}`,
    `constraint ${constraint} third ${thirdAge}`,
    `constraint ${constraint} ${frame}`,
    `favoured ${valueAt(sign, 'favoured') === participant(sign, role)} ${frame}`,
    `reason ${phrase.reasons[role]}`,
    `modified ${node.dependents.some((dependent) => dependent.phrase.mark === 'no')}`,
    ...(role === 'ga' ? [] : [`subject ${kindOfName(around.filler(node, 'ga'))} ${frame}`]),
    ...spoken.map((mark) => `with ${mark}`),
    ...node.dependents
      .filter((dependent) => !dependent.case)
      .map(
        (dependent) =>
          `beside ${dependent.phrase.isNominal ? dependent.phrase.focus + dependent.phrase.mark + around.net.abstraction(dependent.phrase.concept, 1) : dependent.phrase.lemma}`,
      ),
  ];
  return features.map((feature) => `${role} ${feature}`);
}

const kindOfName = (name?: string): string =>
  name === 'speaker' || name === 'hearer' ? name : name ? 'noun' : 'nobody';

/** A referent spoken in the same sentence makes no zero, so the gap's own features weigh it as they do nobody. */
export const groupOf = (candidate: Candidate): string => (candidate.node ? 'nobody' : kindOf(candidate));

function kindOf({ referent, entity, node }: Candidate): string {
  if (!entity) return referent || 'nobody';
  return `${node ? 'spoken-' : ''}${entity.third ? 'third' : 'noun'}`;
}

function salienceFeatures(entity: Entity, { node, role }: Gap, around: Surroundings, rank: number): string[] {
  const { net, activation } = around;
  const age = bucket(around.turn - entity.turn, 2, 3, 4, 6, 10);
  return [
    `recent ${age}`,
    `recent ${age} ${entity.third} ${role}`,
    `nearest ${Math.min(rank, 4)}`,
    `salient ${entity.role}`,
    `salient ${entity.role} ${entity.third} ${role} ${entity.by === around.speaker}`,
    `taken-up ${entity.uses.length > 0} ${entity.uses[0]?.endsWith(role)} ${age > 1} ${role}`,
    `after ${entity.uses[0]} ${useOf(node, role)}`,
    `salient ${entity.role} ${role} ${age > 1}`,
    `salient ${entity.role} ${entity.inMainClause} ${age > 0}`,
    `repeated ${bucket(entity.mentions, 2, 3, 5)} ${entity.third}`,
    `active ${bucket(levelOf(activation, entity.concept).conceptual, 0.2, 0.5)} ${bucket(thematicLevel(net, activation, entity.concept), 0.2, 0.5)}`,
    `same-goal ${entity.goal === around.goal} ${age > 1}`,
    `said-by ${entity.by === around.speaker} ${age > 0} ${entity.third}`,
    ...(entity.uses.includes(useOf(node, role)) ? ['parallel'] : []),
    ...(entity.third
      ? [
          `standing ${entity.honoured} ${entity.group === around.speaker} ${has(node.phrase.sign, 'respectful')} ${has(node.phrase.sign, 'humble')} ${role}`,
        ]
      : []),
  ];
}

function localFeatures(spoken: Node, { node, role }: Gap): string[] {
  const { mark, focus } = spoken.phrase;
  const place =
    spoken === node.head
      ? isRelativeClause(node)
        ? 'relative-head'
        : 'head'
      : spoken.head === node
        ? 'dependent'
        : spoken.index < node.index
          ? 'before'
          : 'after';
  return [`local ${place}`, `local ${place} ${role}`, `local ${place} ${role} ${spoken.case ?? mark}${focus}`];
}

/** For each candidate, the features by which the referent is chosen. */
export function zeroFeatures(gap: Gap, candidates: readonly Candidate[], around: Surroundings): string[][] {
  const { node, role } = gap;
  const { net } = around;
  const { phrase } = node;

  const governor = governorOf(node);
  const hints = around.hints.filter(({ action }) => net.isA(phrase.concept, action));
  const clause = clauseOf(node);
  const links = CASES.flatMap((other) => [
    { filler: governor && around.filler(governor, other), name: `linked ${role} ${other}` },
    ...node.dependents
      .filter((below) => below.phrase.isPredicate)
      .map((below) => ({
        filler: around.filler(below, other),
        name: `linked-below ${role} ${other} ${below.phrase.link}`,
      })),
  ]);
  let rank = 0;
  return candidates.map((candidate) => {
    const { referent, entity } = candidate;
    const kind = kindOf(candidate);
    const features: string[] = [];
    if (!referent) return features;
    const concept = entity?.concept ?? 'person';
    const fit = role === 'no' ? 'open' : fitOf(concept, slotOf(phrase, role), net);
    const fitFor =
      entity || fit !== 'misfits' || role === 'no' ? fit : fitOf('organization', slotOf(phrase, role), net);
    features.push(`fit ${fitFor}`, `fit ${fitFor} ${role} ${kind}`);
    for (const { filler, name } of links)
      if (filler === referent) features.push(name, `${name} ${clause}`, `${name} ${kind}`);
    if (entity?.third && has(participant(phrase.sign, role), 'third')) features.push('third wanted');
    if (referent === around.lastSubject)
      features.push(`continued ${role} ${kind}`, `continued ${role} ${kind} ${around.act}`);
    if (referent === around.answeredSubject)
      features.push(`answering ${role}`, `answering ${role} ${kind} ${around.act}`);
    if (
      hints.some(({ object, agent }) =>
        role === 'ga' ? agent === referent : entity && object && net.isA(concept, object),
      )
    )
      features.push(`planned ${role}`);
    if (!entity || (fit === 'misfits' && !candidate.node && around.turn - entity.turn > 1)) return features;
    features.push(
      `typical ${role} ${phrase.lemma} ${concept}`,
      `typical ${role} ${phrase.concept} ${concept}`,
      `typical ${role} ${phrase.concept} ${net.abstraction(concept, 2)}`,
      `noun ${entity.lemma}`,
      `sort ${role} ${concept}`,
    );
    return [
      ...features,
      ...(candidate.node
        ? localFeatures(candidate.node, gap)
        : salienceFeatures(entity, gap, around, fit === 'misfits' ? 4 : rank++)),
    ];
  });
}

/** What is believed about referents before any is counted. */
export const ZERO_PRIORS: Record<string, number> = {
  'fit fits': 1,
  'fit misfits': -2.5,
  'linked ga ga': 1.5,
  'answering ga': 1,
  'third wanted': 2.5,
  parallel: 2,
  'recent 0': 1,
  'nearest 0': 1,
  'salient topic': 0.5,
  'local relative-head': 1.5,
  'planned ga': 0.5,
  'planned wo': 1,
};
