import type { Morpheme } from '../lexicon/word.ts';
import type { SemanticNet } from '../memory/net.ts';
import { isName, isNumber } from '../sentence/phrase.ts';
import type { Node, Sentence } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { quantitiesOf } from './quantities.ts';

export const VALUE_TYPES = [
  'name',
  'affiliation',
  'address',
  'phone',
  'amount',
  'date',
  'day',
  'time',
  'people',
  'nights',
] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

export interface Value {
  readonly type: ValueType;
  readonly value: string | number;
  /** The bunsetsu in which it ends. */
  readonly node: Node;
  readonly words: readonly Morpheme[];
}

export type Slots = Record<string, string | number>;

const textOf = (words: readonly Morpheme[]): string =>
  words
    .map(({ text }) => text)
    .join('')
    .trim();
const isProper = ({ lexeme }: Morpheme): boolean =>
  /surname|given-name|place/.test(lexeme.pos) || (!lexeme.source && /noun|adjective/.test(lexeme.pos));
const NAMING_VERBS = new Set(['申す', '言う', 'いう']);

/** The words of a person's name, if the bunsetsu is one. `asked` says that a name is what the other side wants. */
function nameIn(node: Node, net: SemanticNet, asked: boolean): readonly Morpheme[] {
  const { content, mark, kind } = node.phrase;
  const isTitle = ({ lexeme }: Morpheme) =>
    lexeme.title || (lexeme.pos === 'noun' && /teacher|manager/.test(lexeme.concept));
  const words = content.slice(0, content.findLastIndex((word) => !isTitle(word)) + 1);
  const titled = words.length < content.length;
  if (words.length === 0 || words.some(isNumber) || has(node.phrase.sign, 'wh')) return [];
  const last = words[words.length - 1];
  const calledSo =
    (mark === 'to' && NAMING_VERBS.has(node.head?.phrase.lemma ?? '')) ||
    (mark === 'toiu' && net.isA(node.head?.phrase.concept ?? '', 'person'));
  const afterOwner = node.dependents.some(({ phrase }) => phrase.mark === 'no' && net.isA(phrase.concept, 'agent'));
  if (isName(last))
    return words.slice(words.findLastIndex((word) => !isName(word) && !(isProper(word) && words.length === 2)) + 1);
  const institution = net.isA(last.lexeme.concept, 'organization') || last.lexeme.pos === 'suffix';
  if (institution || words.length > 3) return [];
  const proper = words.every(isProper) || (isName(words[0]) && last.text.length === 1);
  const unlisted = !last.lexeme.source;
  if (
    calledSo &&
    (proper || (node.head?.phrase.lemma === '申す' && !node.head.dependents.some((other) => other.case === 'ga')))
  )
    return words;
  return proper &&
    (titled ||
      (asked && kind === 'copula') ||
      (afterOwner && (last.lexeme.pos === 'place' || (unlisted && kind === 'copula'))))
    ? words
    : [];
}

function isAffiliation(node: Node, net: SemanticNet, names: ReadonlySet<Node>, asked: boolean): boolean {
  const { content, concept, mark, kind } = node.phrase;
  const named = content.length > 1 || isProper(content[0]);
  if (!named || content.some(isNumber) || has(node.phrase.sign, 'wh')) return false;
  if (
    content.some(
      ({ lexeme }) => lexeme.inDomain && net.isA(lexeme.concept, 'organization') && !net.isA(lexeme.concept, 'school'),
    )
  )
    return false;
  if (net.isA(concept, 'department'))
    return content
      .slice(0, -1)
      .some(({ lexeme }) => net.isA(lexeme.concept, 'school') || net.isA(lexeme.concept, 'company'));
  if (net.isA(concept, 'school') || net.isA(concept, 'company'))
    return content.length > 1 ? !content[0].lexeme.inDomain : true;
  if (
    net.isA(concept, 'person') ||
    net.isA(concept, 'lodging') ||
    (content.length === 1 && content[0].lexeme.pos === 'place')
  )
    return false;
  return (
    (mark === 'no' && node.head !== undefined && names.has(node.head) && !content[0].lexeme.inDomain) ||
    (asked && kind === 'copula')
  );
}

/** A run of nouns that names a region and goes on to a number or a smaller region. */
function addressIn(nodes: readonly Node[], net: SemanticNet): { value: Value; covered: Node[] } | undefined {
  const isRegion = ({ lexeme, text }: Morpheme) =>
    (net.isA(lexeme.concept, 'region') || isProper({ lexeme, text, kana: '' })) && /[都道府県市区郡町村]$/.test(text);
  const first = nodes.findIndex(({ phrase }) => phrase.content.some(isRegion));
  if (first < 0) return undefined;
  let last = first;
  const goesOn = (node: Node, next?: Node) =>
    next?.phrase.isNominal &&
    !node.phrase.paused &&
    (node.phrase.morphemes.length === node.phrase.content.length ||
      (node.phrase.mark === 'no' && isNumber(node.phrase.head) && isNumber(next.phrase.content[0])));
  while (goesOn(nodes[last], nodes[last + 1])) last++;
  const covered = nodes.slice(first, last + 1);
  const words = covered.flatMap(({ phrase }, index) => (index < last - first ? phrase.morphemes : phrase.content));
  if (!words.some(isNumber) && words.filter(isRegion).length < 2) return undefined;
  return { value: { type: 'address', value: textOf(words), node: nodes[last], words }, covered };
}

/** The values that a sentence gives. `asked` lists the types that the other side has just asked for. */
export function valuesOf(sentence: Sentence, net: SemanticNet, asked: readonly string[]): Value[] {
  const address = addressIn(sentence.nodes, net);
  const nouns = sentence.nodes.filter((node) => node.phrase.isNominal && !address?.covered.includes(node));
  const names = nouns.flatMap((node): Value[] => {
    const words = nameIn(node, net, asked.includes('name'));
    return words.length ? [{ type: 'name', value: textOf(words), node, words }] : [];
  });
  const named = new Set(names.map(({ node }) => node));
  const affiliations = nouns
    .filter((node) => !named.has(node) && isAffiliation(node, net, named, asked.includes('affiliation')))
    .map(
      (node): Value => ({ type: 'affiliation', value: textOf(node.phrase.content), node, words: node.phrase.content }),
    );
  const quantities = quantitiesOf(sentence.nodes.filter((node) => !address?.covered.includes(node)));
  // In 3日ではなく8日 the first is only there to be denied.
  const denied = ({ node }: Value) =>
    node.phrase.kind === 'copula' && has(node.phrase.sign, 'negative') && node.phrase.mood !== 'question';
  return [...names, ...affiliations, ...(address ? [address.value] : []), ...quantities].filter(
    (value) => !denied(value),
  );
}

/** At most one value of each kind: the first, unless a later one is what something is changed to. */
export function slotsOf(values: readonly Value[]): Slots {
  const slots: Slots = {};
  for (const { type, value, node } of values) {
    if (type === 'day') continue;
    const slot = type === 'people' || type === 'nights' ? 'count' : type;
    if (
      !(slot in slots) ||
      (node.phrase.mark === 'ni' && /altering|amendment|becoming/.test(node.head?.phrase.concept ?? ''))
    )
      slots[slot] = value;
  }
  return slots;
}
