import type { Case } from '../lexicon/lexeme.ts';
import type { Phrase } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { isDiscourse, roleOf } from './roles.ts';
import type { Source } from './scene.ts';

/** A verbal noun that English can say as a verb: nothing but its own object modifies it. */
export function canBeVerb({ phrase, dependents }: Node): boolean {
  const { pos, verb, frame } = phrase.head.lexeme;
  const own = dependents.filter((each) => !isDiscourse(each));
  const isObject = (each: Node) =>
    roleOf(each) === 'of' && each.phrase.kind !== 'pronoun' && Boolean(frame.wo ?? frame.ni);
  return pos === 'verbal-noun' && verb !== undefined && !phrase.isPredicate && own.length < 2 && own.every(isObject);
}

/** A copy of the sentence in which the verbal noun `deed` is the verb of `support`: 会議の申し込みをする is "apply for". */
export function verbalise(source: Source, deed: Node, support: Node, layer?: string): Source {
  const { head, content, lemma, concept } = deed.phrase;
  const phrase: Phrase = {
    ...support.phrase,
    ...{ head, content, lemma, concept, kind: 'verb' },
    layers: layer ? [layer, ...support.phrase.layers] : support.phrase.layers,
  };
  const objectCase: Case = head.lexeme.frame.wo ? 'wo' : 'ni';
  const copies = new Map<Node, Node>();
  const isObject = (node: Node) => node.head === deed && !isDiscourse(node);
  // The も of 予約もできる goes with the object.
  const object = { mark: objectCase, ending: 'case', focus: deed.phrase.focus };
  for (const node of source.sentence.nodes.filter((each) => each !== deed)) {
    const own = node === support ? phrase : isObject(node) ? { ...node.phrase, ...object } : node.phrase;
    copies.set(node, { ...node, dependents: [], phrase: own, case: isObject(node) ? objectCase : node.case });
  }
  const copyOf = (node?: Node) => node && copies.get(node === deed ? support : node);
  for (const [node, copy] of copies) {
    copy.head = copyOf(node.head);
    copy.head?.dependents.push(copy);
  }
  // Under a layer, as with できる or 願う, the one who acts is not the support verb's subject.
  const kept = source.resolutions.filter(
    ({ node, role }) => node !== deed && (node !== support || (role === 'ga' && !layer)),
  );
  return {
    ...source,
    sentence: { nodes: [...copies.values()], root: copyOf(source.sentence.root) as Node },
    resolutions: kept.map((zero) => ({ ...zero, node: copyOf(zero.node) as Node, spokenAt: copyOf(zero.spokenAt) })),
    values: source.values.flatMap((value) =>
      value.node === deed ? [] : { ...value, node: copyOf(value.node) as Node },
    ),
  };
}
