import { clash } from '../features/unify.ts';
import { indexOfBest, type Preferences } from '../learning/preferences.ts';
import { CASES } from '../lexicon/lexeme.ts';
import type { SemanticNet } from '../memory/net.ts';
import { wants } from '../sentence/attachment.ts';
import { slotOf } from '../sentence/case-frame.ts';
import { argumentOf, type Node, referringNode, type Sentence } from '../sentence/sentence.ts';
import { has, participant } from '../sentence/sign.ts';
import { type Entity, HEARER, SPEAKER, standing } from './entities.ts';
import {
  type Candidate,
  type Gap,
  gapFeatures,
  groupOf,
  type Role,
  type Surroundings,
  zeroFeatures,
} from './zero-features.ts';
import { reasonFor } from './zero-reasons.ts';

export interface Verdict {
  readonly referent: string;
  readonly probability: number;
  /** The constraint that it breaks, if it never had a chance. */
  readonly ruledOut?: string;
}

/** A gap and what fills it. The referent is '' where nothing supports one. */
export interface Resolution extends Gap, Candidate {
  readonly node: Node;
  /** Set where the referent is spoken elsewhere in the sentence, so that this is no zero pronoun. */
  readonly spokenAt?: Node;
  readonly reason: string;
  readonly verdicts: readonly Verdict[];
}

/** Nouns further back than this are out of reach of a zero pronoun; third persons never are. */
const REACH = 18;
/** Roles in which a noun of the same sentence is not understood in another clause too. */
const OBLIQUE = /^(de|kara|made|madeni|yori|toshite|verb)$/;

/** Rival referents split their probability while "none" keeps all of its own, so a referent gets this head start. */
const BOLDNESS = 1;

const isAgentive = ({ node, role }: Gap, net: SemanticNet): boolean =>
  role === 'no' || slotOf(node.phrase, role).sorts.some((sort) => net.isA(sort, 'agent'));

function gapsOf(node: Node): Gap[] {
  const { kind, sign, head } = node.phrase;
  // ご予定です is a verb on its own, but a noun once something modifies it.
  const modified = head.lexeme.pos === 'verbal-noun' && node.dependents.some(({ phrase }) => wants(phrase) === 'noun');
  if ((kind !== 'verb' && kind !== 'adjective') || (modified && participant(sign, 'no')?.features.size))
    return participant(sign, 'no')?.features.size ? [{ node, role: 'no' }] : [];
  return CASES.filter((role) => head.lexeme.frame[role] && !argumentOf(node, role)).map((role) => ({ node, role }));
}

/** Main clauses first, since what they settle is shared by the clauses under them. */
const topDown = (node: Node): Node[] => [node, ...node.dependents.toReversed().flatMap(topDown)];

/** Fills the arguments that a sentence leaves unspoken: constraints rule candidates out, and preferences rank the rest. */
export function resolveZeros(
  sentence: Sentence,
  spoken: ReadonlyMap<Node, Entity>,
  setting: Omit<Surroundings, 'filler'>,
  preferences: Preferences,
): Resolution[] {
  const resolutions: Resolution[] = [];
  const nameOf = (node: Node) =>
    node.phrase.head.lexeme.person ?? spoken.get(referringNode(node))?.name ?? node.phrase.lemma;
  const filler = (node: Node, role: Role) => {
    const argument = role !== 'no' && argumentOf(node, role);
    return argument
      ? nameOf(argument)
      : resolutions.find((done) => done.node === node && done.role === role)?.referent || undefined;
  };
  const around = { ...setting, filler };
  const shareable = [...spoken].filter(([, { role, third }]) => third || !OBLIQUE.test(role));
  const local = shareable.map(([node, entity]) => ({ referent: entity.name, entity, node }));
  const earlier = setting.entities.filter(
    (entity, index) => (index < REACH || entity.third) && !local.some(({ referent }) => referent === entity.name),
  );
  const everyone: Candidate[] = [
    { referent: '' },
    { referent: 'speaker' },
    { referent: 'hearer' },
    ...local,
    ...earlier.map((entity) => ({ referent: entity.name, entity })),
  ];

  const objection = ({ node, role }: Gap, { referent, entity }: Candidate): string | undefined => {
    if (!referent) return undefined;
    const twice = role !== 'no' && CASES.find((other) => other !== role && filler(node, other) === referent);
    if (twice) return `already fills ${twice}`;

    // A quoted request keeps the viewpoint of whoever made it.
    const { sign, layers } = node.phrase;
    if (
      has(sign, 'quoted') &&
      layers.some((layer) => /request|favour/.test(layer)) &&
      node.head?.phrase.concept !== 'thinking'
    )
      return undefined;
    const wanted = participant(sign, role);
    return wanted?.features.size &&
      clash(wanted, entity ? standing(entity, setting.speaker) : referent === 'speaker' ? SPEAKER : HEARER)
      ? (node.phrase.reasons[role] ?? 'the honorifics')
      : undefined;
  };

  for (const gap of topDown(sentence.root).flatMap(gapsOf)) {
    const possible = everyone.filter(
      (candidate) =>
        candidate.node !== gap.node &&
        !(candidate.node?.head === gap.node && candidate.node.phrase.mark) &&
        (gap.role !== 'no' || !candidate.entity || candidate.entity.third),
    );
    const objections = possible.map((candidate) => objection(gap, candidate));
    const allowed = possible.filter((_, index) => !objections[index]);
    const features = zeroFeatures(gap, allowed, around);
    const options = allowed.map((candidate, index) => ({
      label: candidate.node ? `=${candidate.referent}` : candidate.referent,
      group: groupOf(candidate),
      features: features[index],
    }));
    const chances = preferences.decide({
      kind: 'zero',
      situation: gapFeatures(gap, around),
      options,
      about: { start: gap.node.start, end: gap.node.end, role: gap.role, agentive: isAgentive(gap, around.net) },
    });
    const isBold = ({ referent, node }: Candidate) => referent && !node;
    const best = indexOfBest(chances.map((chance, index) => (isBold(allowed[index]) ? chance + BOLDNESS : chance)));
    const { referent, entity, node } = allowed[best];
    const verdicts = possible.map((candidate, index) => ({
      referent: candidate.referent,
      probability: Math.exp(chances[allowed.indexOf(candidate)] ?? -Infinity),
      ruledOut: objections[index],
    }));
    const spokenAt =
      node ?? sentence.nodes.find(({ phrase }) => phrase.head.lexeme.person === referent && phrase.mark !== 'no');
    const reason = referent ? reasonFor(gap, allowed[best], features[best], around, preferences) : '';
    resolutions.push({ ...gap, referent, entity, spokenAt, reason, verdicts });
  }
  return resolutions.sort((a, b) => a.node.index - b.node.index);
}
