import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { adjunctOf } from './adjuncts.ts';
import { ClauseDraft, type Embedding } from './clause-draft.ts';
import { asObject, nominal, reflexiveOf, words } from './english.ts';
import { type ClausePlan, linearise } from './linearise.ts';
import { withLinked } from './linking.ts';
import { nominalOf } from './noun-phrase.ts';
import { placeObjects } from './objects.ts';
import type { Scene } from './scene.ts';
import { placeSubject } from './subject.ts';
import { placeVerb } from './verb.ts';

/** What stands for `{name}` in a rule's set wording. */
function slot(draft: ClauseDraft, name: string): string {
  if (name === 'self') {
    for (const [each, role] of draft.left) if (/^(of|modifier)$/.test(role)) draft.left.delete(each);
    return nominalOf(draft.node, draft.scene).text;
  }
  const clause = /^(clause|to|ing)$/.test(name) ? draft.take('clause') : undefined;
  if (clause) {
    const form = name === 'to' ? 'infinitive' : name === 'ing' ? 'gerund' : undefined;
    return withLinked(clause, clauseOf(clause, draft.scene), draft.scene, { form, embedded: true });
  }
  return asObject(draft.filler(name) ?? draft.filler('wa') ?? nominal('it'));
}

/** What is said, thought or asked. */
function complement(draft: ClauseDraft, clause: Node): string {
  const { scene } = draft;
  if (!clause.phrase.isPredicate) return `whether it is ${nominalOf(clause, scene).text}`;
  const plan = clauseOf(clause, scene);
  const isPurpose =
    /purposive|evidential/.test(clause.phrase.ending) ||
    clause.phrase.morphemes.some(({ lexeme }) => lexeme.link === 'youni');
  if ((plan.mood === 'imperative' || isPurpose) && plan.fixed === undefined)
    return linearise(plan, { form: 'infinitive' });
  const asks =
    !plan.wh &&
    !plan.whSubject &&
    (clause.phrase.link === 'whether' || (clause.phrase.mood === 'question' && !has(clause.phrase.sign, 'quoted')));
  return words(asks && 'whether', withLinked(clause, plan, scene, { embedded: true }));
}

/** Turns one predicate and its dependents into the plan of an English clause. */
export function clauseOf(node: Node, scene: Scene, embedding: Embedding = {}): ClausePlan {
  const draft = new ClauseDraft(node, scene, embedding);
  const { plan, choice } = draft;
  if (choice.say !== undefined) plan.fixed = choice.say.replace(/\{(\w+)\}/g, (_, role) => slot(draft, role));
  else {
    placeVerb(draft);
    placeSubject(draft);
    placeObjects(draft);
  }
  for (const [dependent, role] of draft.left) {
    if (role === 'clause') plan.complements.push(complement(draft, dependent));
    else {
      const adjunct = adjunctOf(dependent, role, draft.marks, scene);
      draft.add({ ...adjunct, text: adjunct.text.replace(/\boneself$/, reflexiveOf(plan.subject)) });
    }
    if (
      /^(wa|ga|of|modifier)$/.test(role) &&
      !scene.isA(dependent, 'time', 'place') &&
      dependent.phrase.focus !== 'demo' &&
      !Object.hasOwn(draft.marks, role)
    )
      scene.doubt('no clear place for', dependent);
  }
  if (
    node.dependents.some(
      ({ phrase, dependents }) =>
        phrase.focus === 'mo' &&
        ![phrase, ...dependents.map((each) => each.phrase)].some(({ head }) => head.lexeme.wh) &&
        !phrase.content.some(({ value }) => value !== undefined) &&
        phrase.lemma !== 'こと',
    )
  )
    plan.adjuncts.push({ text: plan.negative ? 'either' : 'too', place: 'end', rank: 3.5 });
  return plan;
}
