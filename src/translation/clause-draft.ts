import type { Choice } from '../lexicon/transfer-schema.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import type { Adjunct } from './adjuncts.ts';
import { countedBy } from './counting.ts';
import { inDegree, type Nominal, nominal, words } from './english.ts';
import type { ClausePlan } from './linearise.ts';
import { nominalOf, type Use } from './noun-phrase.ts';
import { pronounFor, speakerPronoun } from './pronouns.ts';
import { modifiesNoun, roleOf } from './roles.ts';
import type { Scene } from './scene.ts';

export interface Embedding {
  /** The case that the noun after a relative clause fills, and how that noun agrees. */
  readonly gap?: string;
  readonly antecedent?: Nominal;
}

export const ROLES = /^(ga|wo|ni|de|to|kara|made|madeni|e|wa|quantity|clause|of|adverb)$/;
const MEANS = ['place', 'method', 'media', 'vehicle', 'service', 'language', 'message'];
const DEGREE =
  /^(very|a little|quite|so|really|too|most|more|rather|fairly|much|a bit|that|extremely|somewhat|pretty)$/;

function gradedBy(degree: string, adjective: string, compared?: boolean): string {
  if (compared) return words(/little|bit/.test(degree) ? degree : !/more|most/.test(degree) && 'much', adjective);
  if (degree === 'most') return `the ${inDegree(adjective, degree)}`;
  return degree === 'more' ? inDegree(adjective, degree) : words(degree, adjective);
}

/** The plan of an English clause, while the dependents of its predicate are being placed in it. */
export class ClauseDraft {
  readonly choice: Choice;
  readonly marks: Record<string, string>;
  /** The dependents that have no place yet. */
  readonly left: Map<Node, string>;
  readonly plan: ClausePlan;
  /** The predicate is a noun with the copula, which keeps its own modifiers. */
  readonly isNoun: boolean;

  constructor(
    readonly node: Node,
    readonly scene: Scene,
    readonly embedding: Embedding,
  ) {
    const { phrase } = node;
    this.choice = scene.choice(node, 'predicate');
    const { drop = [], wisher, en, marks, tense = 'present', mood = 'statement', ...rest } = this.choice;
    this.marks = { ...(en === undefined && phrase.head.lexeme.marks), ...marks };
    this.isNoun = phrase.kind === 'copula' && phrase.isNominal && en === undefined && rest.say === undefined;
    // The でも of コンビニでも holds a で.
    const isMeans = (each: Node) =>
      each.phrase.focus === 'demo' && (scene.isA(each, ...MEANS) || each.phrase.lemma === '自分');
    const roles = node.dependents.map((each) => {
      const role = roleOf(each);
      return [each, role === 'wa' && isMeans(each) ? 'de' : role] as const;
    });
    const ofNoun = ([each, role]: (typeof roles)[number]) => this.isNoun && modifiesNoun(each, role);
    // A rule that drops ni means a partner that goes without saying, and not a time, a place or someone named.
    const isTelling = (each: Node) =>
      scene.isA(each, 'time', 'place', 'person', 'artifact') &&
      each.phrase.kind !== 'pronoun' &&
      rest.say === undefined;
    const isDropped = ([each, role]: (typeof roles)[number]) =>
      drop.includes(each.phrase.lemma) ||
      (drop.includes(role) &&
        roles.findLast(([, other]) => other === role)?.[0] === each &&
        !(role === 'ni' && isTelling(each)));
    this.left = new Map(
      roles.filter((pair) => !/^(linked|discourse)$/.test(pair[1]) && !ofNoun(pair) && !isDropped(pair)),
    );
    for (const [each] of roles.filter(isDropped)) scene.drop(each);
    // A name with a title and a comma is who is spoken to.
    for (const [each, role] of this.left)
      if (
        each.phrase.paused &&
        !each.phrase.mark &&
        !each.phrase.focus &&
        each.phrase.content.some(({ lexeme }) => lexeme.title) &&
        role !== 'ga'
      )
        this.left.set(each, 'address');
    const only = node.dependents.some((each) => each.phrase.focus === 'shika');
    const negative = rest.negative ?? (has(phrase.sign, 'negative') && !only);
    this.plan = {
      ...rest,
      wisher: wisher === 'speaker' ? speakerPronoun(scene) : wisher,
      tense,
      mood,
      negative,
      subject: nominal('it'),
      verb: 'be',
      objects: [],
      complements: [],
      middle: rest.adverb ? [rest.adverb] : [],
      adjuncts: [],
    };
  }

  add(adjunct: Adjunct): void {
    const { plan } = this;
    const graded =
      /^(be|get)$/.test(plan.verb) &&
      plan.complements.length > 0 &&
      DEGREE.test(adjunct.text) &&
      this.node.phrase.kind !== 'verb';
    if (adjunct.wh && !plan.wh) {
      // "How much long" is "how long".
      const measured = /how much$/.test(adjunct.text) && this.node.phrase.kind === 'adjective';
      plan.wh = measured ? `${adjunct.text.replace(/ much$/, '')} ${plan.complements.shift()}` : adjunct.text;
      if (adjunct.stranded) plan.adjuncts.push({ ...adjunct, text: adjunct.stranded, wh: false });
    } else if (graded) plan.complements[0] = gradedBy(adjunct.text, plan.complements[0], this.choice.compared);
    else if (adjunct.place === 'middle') plan.middle.push(adjunct.text);
    else if (adjunct.text) plan.adjuncts.push(adjunct);
  }

  take(role: string): Node | undefined {
    const found = this.find(role);
    if (found) this.left.delete(found);
    return found;
  }

  /** The words that fill a role: spoken, or a pronoun for what was left unspoken. */
  filler(role: string, use: Use = {}): Nominal | undefined {
    const spoken = this.take(role);
    if (!spoken) {
      const zero = role === this.embedding.gap ? undefined : this.scene.zero(this.node, role);
      return zero && pronounFor(zero, this.scene);
    }
    const quantity = [...this.left].find(([, own]) => own === 'quantity')?.[0];
    const counted = quantity && (role === 'wo' || use.fresh) && countedBy(quantity, spoken, this.scene, use);
    if (counted) this.left.delete(quantity);
    return counted || nominalOf(spoken, this.scene, use);
  }

  has(role: string): boolean {
    return [...this.left.values()].includes(role);
  }

  find(role: string): Node {
    return [...this.left].findLast(([, own]) => own === role)?.[0] as Node;
  }
}
