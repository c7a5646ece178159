import { atom, type FeatureStructure, structure, TOP, typeAt, valueAt } from '../features/structure.ts';
import { subsumes } from '../features/unify.ts';
import type { Decision } from '../learning/preferences.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Phrase } from '../sentence/phrase.ts';
import { argumentOf, type Node, referringNode, type Sentence } from '../sentence/sentence.ts';
import { flag, has } from '../sentence/sign.ts';

export const ACTS = [
  'greet',
  'farewell',
  'thank',
  'apologize',
  'acknowledge',
  'yes',
  'no',
  'inform',
  'want',
  'request',
  'offer',
  'ask-if',
  'ask-ref',
] as const;
export type Act = (typeof ACTS)[number];

export const HONORIFICS = ['respectful', 'humble', 'polite'] as const;
export type Honorific = (typeof HONORIFICS)[number];

/** An utterance whose feature structure `when` subsumes is meant as `act`. */
export interface IntentionRule {
  readonly when: FeatureStructure;
  readonly act: Act;
  readonly reason: string;
}

/** What the dialogue so far means for the reading of a sentence. */
export interface Setting {
  /** The speaker's role in the domain, or `anyone`. */
  readonly role: string;
  /** The act of the other side's demand that is still open, or `nothing`. */
  readonly pending: string;
  /** The act of the sentence before, or `nothing`, and whether the same speaker said it. */
  readonly previous: string;
  readonly continuing: boolean;
  readonly phase: string;
}

export const honorificsOf = (phrases: readonly Phrase[]): Honorific[] =>
  HONORIFICS.filter((kind) => phrases.some(({ sign }) => has(sign, kind)));

const layerFlags = (layers: readonly string[]): FeatureStructure =>
  structure(TOP, Object.fromEntries(layers.map((layer) => [layer, flag(true)])));

/** The clause that a verb of saying or thinking reports. */
export const complementOf = (node: Node): Node | undefined =>
  node.dependents.findLast(({ phrase }) => has(phrase.sign, 'quoted'));

/** A question word that the sentence asks about, and that no か or も nearer to it has used up. */
export function questionWord({ nodes, root }: Sentence): Node | undefined {
  return nodes.findLast((node) => {
    if (!has(node.phrase.sign, 'wh')) return false;
    for (let above = node.head; above && above !== root; above = above.head)
      if (above.phrase.link === 'temo' || above.phrase.link === 'ga') return false;
    return true;
  });
}

/**
 * The utterance as a feature structure: the surface speech act, nested as its words nest, apart from the
 * proposition that it is about.
 */
export function surfaceAct(sentence: Sentence, setting: Setting): FeatureStructure {
  const { nodes, root } = sentence;
  const { phrase } = root;
  const { sign } = phrase;
  const leading = nodes.find((node) => node.phrase.kind !== 'filler') ?? root;
  const object =
    argumentOf(root, 'wo') ?? (phrase.isPredicate ? undefined : phrase.isNominal ? root : root.dependents.at(-1));
  const clause = complementOf(root);
  const copied = ['mood', 'voice', 'evidence', 'aspect'].map((name) => [name, atom(typeAt(sign, name) ?? 'none')]);
  const flags = ['polite', 'humble', 'respectful', 'past', 'negative', 'potential', 'prefixed'].map((name) => [
    name,
    flag(has(sign, name)),
  ]);
  return structure('utterance', {
    act: valueAt(sign, 'act') as FeatureStructure,
    layers: layerFlags(phrase.layers),
    ...Object.fromEntries([...copied, ...flags]),
    lead: atom(leading.phrase.head.lexeme.signal ?? 'none'),
    signal: atom(phrase.head.lexeme.signal ?? 'none'),
    wh: flag(questionWord(sentence)),
    proposition: structure(phrase.concept, {
      word: atom(phrase.head.lexeme.plain ?? phrase.lemma),
      kind: atom(phrase.kind),
      ending: atom(phrase.focus || phrase.mark || phrase.link || 'none'),
      subject: atom(argumentOf(root, 'ga')?.phrase.concept ?? 'none'),
      object: atom(object ? referringNode(object).phrase.concept : 'none'),
      complement: layerFlags(clause?.phrase.layers ?? []),
    }),
    role: atom(setting.role),
    pending: atom(setting.pending),
    phase: atom(setting.phase),
  });
}

export const firstRule = (
  rules: readonly IntentionRule[],
  surface: FeatureStructure,
  net: SemanticNet,
): IntentionRule | undefined => rules.find(({ when }) => subsumes(when, surface, net));

/** The rule's act is the favourite; the words and the setting can still outweigh it. */
export function actDecision(
  sentence: Sentence,
  surface: FeatureStructure,
  rule: IntentionRule | undefined,
  setting: Setting,
): Decision {
  const { nodes, root } = sentence;
  const { phrase } = root;
  const at = (...path: string[]) => typeAt(surface, ...path);
  const form = phrase.layers.filter((layer) => layer !== 'explain').join('.');
  const ruled = `rule ${rule?.act}`;
  const shape = `${phrase.kind} ${form} ${at('wh')}`;
  const register = `${at('humble')}${at('respectful')}${at('prefixed')} ${at('aspect')}`;
  const before = `${setting.previous} ${setting.continuing}`;
  const situation = [
    'always',
    ruled,
    `why ${rule?.reason}`,
    `${ruled} ${setting.role}`,
    `${ruled} ${setting.phase}`,
    `${ruled} pending ${setting.pending}`,
    `${ruled} after ${before}`,
    `${ruled} ${phrase.lemma}`,
    `${ruled} ${phrase.concept}`,
    `${ruled} subject ${at('proposition', 'subject') !== 'none'}`,
    `shape ${shape}`,
    `shape ${shape} ${register}`,
    `shape ${shape} ${register} ${setting.role}`,
    `ends ${phrase.kind} ${at('proposition', 'ending')} ${phrase.ending}`,
    `word ${phrase.lemma}`,
    `word ${phrase.lemma} ${form}`,
    `word ${phrase.lemma} ${setting.phase} ${setting.role}`,
    `word ${phrase.lemma} ${at('proposition', 'object')}`,
    `concept ${phrase.concept} ${form} ${setting.role}`,
    `object ${at('proposition', 'object')} ${phrase.mood}`,
    `lead ${at('lead')} ${setting.pending} ${setting.continuing}`,
    `lead ${at('lead')} ${before} ${at('signal')}`,
    `first ${nodes[0].phrase.lemma} ${phrase.mood}`,
    `near ${nodes[root.index - 1]?.phrase.lemma} ${phrase.lemma}`,
    ...new Set(nodes.map((node) => `has ${node.phrase.lemma}`)),
    ...new Set(
      nodes.flatMap((node) =>
        node === root ? [] : node.phrase.layers.map((layer) => `earlier ${layer} ${phrase.kind}`),
      ),
    ),
  ];
  return {
    kind: 'act',
    situation,
    options: ACTS.map((label) => ({ label, features: label === rule?.act ? ['by rule'] : [] })),
  };
}

export const ACT_PRIORS: Record<string, number> = { 'by rule': 3 };
