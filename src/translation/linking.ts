import type { Node } from '../sentence/sentence.ts';
import { clauseOf } from './clause.ts';
import { asObject, words } from './english.ts';
import { type ClausePlan, linearise, type Manner } from './linearise.ts';
import { nominalOf } from './noun-phrase.ts';
import { isDiscourse, linkOf, roleOf } from './roles.ts';
import type { Scene } from './scene.ts';

/** A filler, a conjunction or a set phrase, with whatever hangs on it. */
export function discourseOf(node: Node, scene: Scene): string {
  const plan = scene.choice(node, 'predicate').say === undefined ? undefined : clauseOf(node, scene);
  const own = plan ? linearise(plan) : (node.phrase.head.lexeme.en ?? '');
  const loose = plan
    ? []
    : node.dependents.filter((each) => !isDiscourse(each) && roleOf(each) !== 'linked' && each.phrase.isNominal);
  // それは and いつも add nothing to a set phrase.
  for (const each of plan ? [] : node.dependents)
    if (/pronoun|adverb|adjective/.test(each.phrase.kind)) scene.drop(each);
  const text = words(
    ...loose.filter((each) => !scene.said.has(each)).map((each) => `${asObject(nominalOf(each, scene))},`),
    own,
  );
  return withOthers(node, text, scene);
}

/** Whether two clauses can share one subject and one auxiliary. */
const sharesSubject = (first: ClausePlan, second: ClausePlan): boolean =>
  first.fixed === undefined &&
  second.fixed === undefined &&
  !first.negative &&
  !second.negative &&
  !first.modal &&
  !first.matrix &&
  !first.wh &&
  first.verb !== 'be' &&
  second.verb !== 'be' &&
  first.subject.pronoun === true &&
  first.subject.text === second.subject.text;

function linked(node: Node, scene: Scene): { text: string; trailing: boolean } {
  const { phrase } = node;
  const own = scene.choice(node, 'predicate');
  const {
    link = '{}, and',
    place,
    doubt,
  } = own.link === undefined
    ? scene.choose(
        [`(${linkOf(node) || (/^(verb|adjective)-continuative$|^case$/.test(phrase.ending) ? 'te' : 'bare')}-link)`],
        [],
        node,
      )
    : own;
  scene.doubt(doubt, node);
  const [, slot] = /\{(\w*)\}/.exec(link) ?? [];
  const form = slot === 'to' ? 'infinitive' : slot === 'ing' ? 'gerund' : undefined;
  const timeless = !link.startsWith('{');
  const plan = slot === 'noun' ? undefined : clauseOf(node, scene);
  const inner = plan ? withLinked(node, plan, scene, { form, timeless, bare: true }) : asObject(nominalOf(node, scene));
  // The verb of 来週まとめて is only an adverb, but its 来週 must still be said.
  const kept = plan && slot === undefined && own.say === undefined ? plan.adjuncts.map(({ text }) => text) : [];
  const text = words(
    link.replace(/\{\w*\}/, () => inner),
    ...kept,
  );
  return { text: withOthers(node, text, scene, [], slot === 'noun' ? 'all' : 'discourse'), trailing: place === 'end' };
}

/** Puts a bunsetsu's discourse words and linked clauses round its own English. */
export function withOthers(
  node: Node,
  own: string,
  scene: Scene,
  merged: readonly Node[] = [],
  which: 'all' | 'discourse' | 'clauses' = 'all',
): string {
  const { drop = [] } = scene.choice(node, 'predicate');
  const [before, after]: string[][] = [[], []];
  const opening = node.head ? [] : scene.opening;
  for (const each of [...opening, ...node.dependents.filter((other) => !scene.opening.includes(other))]) {
    if (drop.includes(each.phrase.lemma) || drop.includes(roleOf(each))) {
      scene.drop(each);
      continue;
    }
    if (which === (isDiscourse(each) ? 'clauses' : 'discourse')) continue;
    if (merged.includes(each)) before.push(withOthers(each, '', scene));
    else if (isDiscourse(each)) {
      const text = discourseOf(each, scene);
      const flows = /^(then|but|and|or|in that case)$|, but$/.test(text);
      if (text && text !== own && !before.includes(`${text},`)) before.push(flows ? text : `${text},`);
    } else if (roleOf(each) === 'linked') {
      const { text, trailing } = linked(each, scene);
      (trailing ? after : before).push(text);
    }
  }
  return words(...before, own, ...after);
}

/** A clause with the clauses that lead up to it. Those in て that share its subject become verb phrases of it. */
export function withLinked(
  node: Node,
  plan: ClausePlan,
  scene: Scene,
  manner: Manner & { bare?: boolean } = {},
): string {
  const chained = node.dependents
    .filter(
      (each) =>
        roleOf(each) === 'linked' && each.phrase.kind === 'verb' && /^(te|verb-continuative)$/.test(each.phrase.ending),
    )
    .filter((each) => scene.choice(each, 'predicate').link === undefined)
    .map((each) => [each, clauseOf(each, scene)] as const)
    .filter(([, first]) => sharesSubject(first, plan));
  const own = linearise(plan, { ...manner, earlier: chained.map(([, first]) => first) });
  return (
    withOthers(
      node,
      own,
      scene,
      chained.map(([each]) => each),
      manner.bare ? 'clauses' : 'all',
    ) + (manner.embedded ? '' : (plan.tail ?? ''))
  );
}
