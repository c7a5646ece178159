import { atom, type FeatureStructure, typeAt } from '../features/structure.ts';
import type { Phrase } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { flag, has, withFeatures } from '../sentence/sign.ts';
import { clauseBefore, dependentBefore, roleOf } from './roles.ts';
import { Scene, type Source, type Translator } from './scene.ts';
import { canBeVerb, verbalise } from './support-verbs.ts';

/** The inner predicate with one more layer, ending as the outer one does. */
function layered(inner: Phrase, layer: string, outer: Phrase, via?: Phrase): Phrase {
  const features: [string, FeatureStructure][] = [
    ['negative', flag(has(inner.sign, 'negative') !== has(outer.sign, 'negative'))],
    ...['past', 'potential', 'humble', 'respectful'].map((name): [string, FeatureStructure] => [
      name,
      flag(has(inner.sign, name) || has(outer.sign, name)),
    ]),
    ...['quoted', 'nominalised'].map((name): [string, FeatureStructure] => [name, flag(has(outer.sign, name))]),
    ['mood', atom(typeAt(outer.sign, 'mood') ?? 'statement')],
  ];
  const { mark, link, focus, mood, paused, ending } = outer;
  // The volition of 出そうとする is the attempt itself.
  const kept = inner.layers.filter((own) => !/^(question|volition|explain)$/.test(own));
  return {
    ...inner,
    ...{ mark, link, focus, mood, paused, ending },
    sign: withFeatures(inner.sign, features),
    morphemes: [...inner.morphemes, ...(via?.morphemes ?? []), ...outer.morphemes],
    layers: [...kept, layer, ...outer.layers],
    isNominal: inner.kind === 'copula' && inner.isNominal,
  };
}

/** A copy of the sentence in which `inner` has the place of `outer`, and the dependents of all between them. */
function raise(source: Source, inner: Node, layer: string, outer: Node): Source {
  const via = dependentBefore(outer) === inner ? undefined : dependentBefore(outer);
  const gone = new Set([outer, via ?? outer]);
  const kept = source.sentence.nodes.filter((node) => !gone.has(node));
  const copies = new Map(
    kept.map((node): [Node, Node] => [
      node,
      node === inner
        ? { ...node, phrase: layered(node.phrase, layer, outer.phrase, via?.phrase), case: outer.case, dependents: [] }
        : { ...node, dependents: [] },
    ]),
  );
  const copyOf = (node?: Node) => node && copies.get(gone.has(node) ? inner : node);
  for (const [node, copy] of copies) {
    copy.head = copyOf(node === inner ? outer.head : node.head);
    copy.head?.dependents.push(copy);
    if (node === inner || !gone.has(node.head as Node)) continue;
    const understood = source.resolutions.find((zero) => zero.node === inner && zero.spokenAt === node)?.role;
    const role = understood ?? node.case;
    copy.case = role === 'no' || inner.dependents.some((each) => each.case === role) ? undefined : role;
  }
  const moved = <T extends { node: Node }>(all: readonly T[]): T[] =>
    all.filter(({ node }) => !gone.has(node)).map((each) => ({ ...each, node: copyOf(each.node) }));
  return {
    ...source,
    sentence: { nodes: [...copies.values()], root: copyOf(source.sentence.root) as Node },
    resolutions: moved(source.resolutions).map((zero) => ({ ...zero, spokenAt: copyOf(zero.spokenAt) })),
    values: moved(source.values),
  };
}

/** Each merge copies the sentence, and no real one needs more. */
const MOST_MERGES = 6;

/**
 * The scene of a sentence whose light predicates have been merged into the clauses before them: in 行くことにする and
 * 払う必要がある English has one clause, and the rest is its modality.
 */
export function sceneOf(source: Source, translator: Translator, rules: readonly string[] = []): Scene {
  const scene = new Scene(source, translator);
  scene.rules.push(...rules);
  for (const outer of rules.length < MOST_MERGES ? source.sentence.nodes : []) {
    const inner = clauseBefore(outer);
    const deed = outer.dependents.find(canBeVerb);
    if (!inner && !deed) continue;
    const { layer, support } = scene.choose([`+${outer.phrase.head.lexeme.plain ?? outer.phrase.lemma}`], [], outer);
    if (support && deed && roleOf(deed) === support)
      return sceneOf(verbalise(source, deed, outer, layer), translator, scene.rules);
    if (layer && inner && !support) return sceneOf(raise(source, inner, layer, outer), translator, scene.rules);
  }
  return scene;
}
