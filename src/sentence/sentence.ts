import { type FeatureStructure, structure, TOP } from '../features/structure.ts';
import { unify } from '../features/unify.ts';
import { type Case, ROOT_CONCEPT } from '../lexicon/lexeme.ts';
import type { Trigger } from '../memory/activation.ts';
import type { SemanticNet } from '../memory/net.ts';
import { wants } from './attachment.ts';
import { fillerOf, fillings } from './case-frame.ts';
import { withCopulaChain } from './copula-chain.ts';
import type { Dependency, Parse } from './dependency.ts';
import { bareText, type Phrase } from './phrase.ts';
import { withFeatures } from './sign.ts';

/** A bunsetsu in its sentence. */
export interface Node {
  readonly index: number;
  readonly phrase: Phrase;
  /** Its place in the line. */
  readonly start: number;
  readonly end: number;
  readonly dependents: Node[];
  head?: Node;
  /** The case of its head that it fills. */
  case?: Case;
}

export interface Sentence {
  readonly nodes: readonly Node[];
  readonly root: Node;
}

const FINAL = /^(polite|question|final|request|verb-imperative|verb-volitional|copula)$/;

/** In どのくらいかかりますか、手数料 the sentence is over at the predicate, and the rest depends on it from behind. */
function undoInversion({ phrases, dependencies }: Parse, net: SemanticNet): Dependency[] {
  const last = phrases.length - 1;
  const main = phrases.findLastIndex((phrase) => phrase.isPredicate && FINAL.test(phrase.ending));
  const afterthought = !phrases[last].isPredicate && (phrases[last].isNominal || phrases[last].kind === 'adverb');
  const complete = main >= 0 && phrases[main].kind !== 'formula' && dependencies[main].head === last;
  if (!afterthought || !complete) return [...dependencies];
  const filled = dependencies.filter(({ head }) => head === main).map((dependency) => dependency.case);
  const filling = fillings(phrases[last], phrases[main], net).find((way) => !filled.includes(way.case));
  return dependencies.map((dependency, index) => {
    if (index === main) return { head: -1 };
    if (index === last) return { head: main, case: filling?.case };
    return dependency.head === last && index < main ? { head: main } : dependency;
  });
}

/** The tree of a parse whose text starts at `offset` of its line. */
export function sentenceOf(found: Parse, net: SemanticNet, offset = 0): Sentence {
  const parse = withCopulaChain(found);
  let end = offset;
  const nodes = parse.phrases.map((phrase, index): Node => {
    end += phrase.text.length;
    return { index, phrase, start: end - phrase.text.length, end, dependents: [] };
  });
  for (const [index, dependency] of undoInversion(parse, net).entries()) {
    nodes[index].head = nodes[dependency.head];
    nodes[index].case = dependency.case;
    nodes[dependency.head]?.dependents.push(nodes[index]);
  }
  return { nodes, root: nodes.find((node) => !node.head) as Node };
}

export const argumentOf = (node: Node, name: Case): Node | undefined =>
  node.dependents.find((dependent) => dependent.case === name);

export const isRelativeClause = ({ phrase, head }: Node): boolean =>
  phrase.isPredicate && head?.phrase.isNominal === true && wants(phrase) === 'noun';

/** The noun that a phrase is about: 会議 in 会議のほう. */
export function referringNode(node: Node): Node {
  const modifier =
    node.phrase.head.lexeme.transparent && node.dependents.findLast(({ phrase }) => phrase.mark === 'no');
  return modifier ? referringNode(modifier) : node;
}

/** A node's feature structure, with its arguments' own unified into its case frame. */
export function meaningOf(node: Node, net: SemanticNet): FeatureStructure {
  let { sign } = node.phrase;
  const modifiers: [string, FeatureStructure][] = [];
  for (const dependent of node.dependents) {
    const { phrase } = dependent;
    const inner =
      dependent.dependents.length || phrase.isPredicate ? [['sign', meaningOf(dependent, net)] as const] : [];
    const filler = withFeatures(fillerOf(phrase), inner);
    const filled =
      dependent.case && unify(sign, structure(TOP, { args: structure(TOP, { [dependent.case]: filler }) }), net);
    if (filled) sign = filled;
    else modifiers.push([`${phrase.mark || phrase.link || phrase.focus || phrase.kind}-${dependent.index}`, filler]);
  }
  return modifiers.length ? withFeatures(sign, [['modifiers', structure(TOP, Object.fromEntries(modifiers))]]) : sign;
}

export function conceptsOf(phrases: readonly Phrase[]): string[] {
  const concepts: string[] = [];
  for (const { content } of phrases)
    for (const { lexeme } of content)
      if (lexeme.concept !== ROOT_CONCEPT && !concepts.includes(lexeme.concept)) concepts.push(lexeme.concept);
  return concepts;
}

/** Each attachment, in the order made, with the concepts that it is the first to activate. */
export function triggersOf({ nodes }: Sentence): Trigger[] {
  const activated = new Set<string>();
  return nodes.flatMap(({ phrase, head, case: name }) => {
    const concepts = conceptsOf(head && name ? [phrase, head.phrase] : [phrase]).filter(
      (concept) => !activated.has(concept),
    );
    for (const concept of concepts) activated.add(concept);
    const [own, other] = [bareText(phrase), head && bareText(head.phrase)];
    const cause = head ? `${own} ${name ? `fills ${name} of` : 'modifies'} ${other}` : `${own} heads the sentence`;
    return concepts.length ? [{ concepts, cause }] : [];
  });
}
