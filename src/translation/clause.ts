import { typeAt } from '../features/structure.ts';
import type { Choice } from '../lexicon/transfer-schema.ts';
import { bareText } from '../sentence/phrase.ts';
import { type Node, referringNode } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { type Adjunct, adjunctOf } from './adjuncts.ts';
import { compoundOf } from './compound.ts';
import { asObject, type Nominal, nominal, words } from './english.ts';
import { type ClausePlan, linearise } from './linearise.ts';
import { withLinked } from './linking.ts';
import { romanised } from './names.ts';
import { nominalOf, type Use } from './noun-phrase.ts';
import { likelyAgent, pronounFor, speakerPronoun } from './pronouns.ts';
import { roleOf, type Scene } from './scene.ts';

export interface Embedding {
  /** The case that the noun after a relative clause fills, and how that noun agrees. */
  readonly gap?: string;
  readonly antecedent?: Nominal;
}

const ROLES = /^(ga|wo|ni|de|to|kara|made|madeni|e|wa|quantity|clause|of|adverb)$/;
const DEGREE =
  /^(very|a little|quite|so|really|too|most|more|rather|fairly|much|a bit|that|extremely|somewhat|pretty)$/;

/** Turns one predicate and its dependents into the plan of an English clause. */
class ClauseBuilder {
  private readonly choice: Choice;
  private readonly marks: Record<string, string>;
  /** The dependents that have no place yet. */
  private readonly left: Map<Node, string>;
  private readonly plan: ClausePlan;
  /** The predicate is a noun with the copula, which keeps its own modifiers. */
  private readonly isNoun: boolean;

  constructor(
    private readonly node: Node,
    private readonly scene: Scene,
    private readonly embedding: Embedding,
  ) {
    const { phrase } = node;
    this.choice = scene.choice(node, 'predicate');
    const { drop = [], wisher, en, marks, tense = 'present', mood = 'statement', ...rest } = this.choice;
    this.marks = { ...(en === undefined && phrase.head.lexeme.marks), ...marks };
    this.isNoun = phrase.kind === 'copula' && phrase.isNominal && en === undefined && rest.say === undefined;
    const roles = node.dependents.map((each) => [each, roleOf(each)] as const);
    const ofNoun = ([{ phrase: own }, role]: (typeof roles)[number]) =>
      this.isNoun &&
      (/^(of|modifier)$/.test(role) ||
        (role === 'clause' && !has(own.sign, 'quoted')) ||
        own.mark === 'toiu' ||
        own.mark === 'to');
    this.left = new Map(
      roles.filter(
        (pair) =>
          !/^(linked|discourse)$/.test(pair[1]) &&
          !ofNoun(pair) &&
          !drop.includes(pair[1]) &&
          !drop.includes(pair[0].phrase.lemma),
      ),
    );
    for (const [each, role] of roles) if (drop.includes(role) || drop.includes(each.phrase.lemma)) scene.drop(each);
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
      middle: [],
      adjuncts: [],
    };
  }

  build(): ClausePlan {
    const { plan, choice, scene } = this;
    if (choice.say !== undefined) plan.fixed = choice.say.replace(/\{(\w+)\}/g, (_, role) => this.slot(role));
    else {
      this.placeVerb();
      this.placeSubject();
      this.placeObjects();
    }
    for (const [dependent, role] of this.left) {
      if (role === 'clause') plan.complements.push(this.complement(dependent));
      else this.add(adjunctOf(dependent, role, this.marks, scene));
      if (
        /^(wa|ga|of|modifier)$/.test(role) &&
        !scene.isA(dependent, 'time', 'place') &&
        !Object.hasOwn(this.marks, role)
      )
        scene.flags.add(`no clear place for ${bareText(dependent.phrase)}`);
    }
    if (
      this.node.dependents.some(
        ({ phrase }) =>
          phrase.focus === 'mo' && !phrase.head.lexeme.wh && !phrase.content.some(({ value }) => value !== undefined),
      )
    )
      this.add({ text: plan.negative ? 'either' : 'too', place: 'end', rank: 3.5 });
    return plan;
  }

  private add(adjunct: Adjunct): void {
    const { plan } = this;
    const graded =
      plan.verb === 'be' &&
      plan.complements.length > 0 &&
      DEGREE.test(adjunct.text) &&
      this.node.phrase.kind !== 'verb';
    if (adjunct.wh && !plan.wh) {
      // "How much long" is "how long".
      const measured = /how much$/.test(adjunct.text) && this.node.phrase.kind === 'adjective';
      plan.wh = measured ? `${adjunct.text.replace(/ much$/, '')} ${plan.complements.shift()}` : adjunct.text;
      if (adjunct.stranded) plan.adjuncts.push({ ...adjunct, text: adjunct.stranded, wh: false });
    } else if (graded) plan.complements[0] = words(adjunct.text === 'most' && 'the', adjunct.text, plan.complements[0]);
    else if (adjunct.place === 'middle') plan.middle.push(adjunct.text);
    else if (adjunct.text) plan.adjuncts.push(adjunct);
  }

  private take(role: string): Node | undefined {
    const found = [...this.left].findLast(([, own]) => own === role)?.[0];
    if (found) this.left.delete(found);
    return found;
  }

  /** The words that fill a role: spoken, or a pronoun for what was left unspoken. */
  private filler(role: string, use: Use = {}): Nominal | undefined {
    const spoken = this.take(role);
    if (!spoken) {
      const zero = role === this.embedding.gap ? undefined : this.scene.zero(this.node, role);
      return zero && pronounFor(zero, this.scene);
    }
    const quantity = [...this.left].find(([, own]) => own === 'quantity')?.[0];
    const count =
      quantity && spoken.phrase.kind !== 'pronoun' ? compoundOf(quantity, this.scene).figure?.bare : undefined;
    if (!count || !(role === 'wo' || use.fresh)) return nominalOf(spoken, this.scene, use);
    this.left.delete(quantity as Node);
    this.scene.drop(quantity as Node);
    return { ...nominalOf(spoken, this.scene, { ...use, count }), wh: count === 'how many' };
  }

  private slot(name: string): string {
    if (name === 'self') {
      for (const [each, role] of this.left) if (/^(of|modifier)$/.test(role)) this.left.delete(each);
      return nominalOf(this.node, this.scene).text;
    }
    const clause = /^(clause|to|ing)$/.test(name) ? this.take('clause') : undefined;
    if (clause) {
      const form = name === 'to' ? 'infinitive' : name === 'ing' ? 'gerund' : undefined;
      return withLinked(clause, clauseOf(clause, this.scene), this.scene, { form, embedded: true });
    }
    return asObject(this.filler(name) ?? this.filler('wa') ?? nominal('it'));
  }

  private placeVerb(): void {
    const { node, plan, choice, scene } = this;
    const { phrase } = node;
    const { lexeme } = phrase.head;
    if (this.isNoun) {
      const inner = typeAt(phrase.sign, 'inner') ?? 'none';
      const noun =
        inner === 'none' || inner === 'no'
          ? nominalOf(node, scene, { fresh: scene.isA(node, 'person', 'artifact', 'room') })
          : adjunctOf(node, inner, {}, scene);
      if (noun.wh) plan.wh = noun.text;
      else plan.complements.push(noun.text);
      return;
    }
    const listed =
      phrase.kind === 'verb'
        ? (lexeme.verb ?? (lexeme.pos === 'verb' ? lexeme.en : lexeme.en && `do ${lexeme.en}`))
        : lexeme.en && `be ${lexeme.en}`;
    if (!listed && choice.en === undefined) scene.unknown(phrase.head);
    const [verb, ...rest] = (
      choice.en ??
      listed ??
      `${phrase.kind === 'verb' ? 'do' : 'be'} "${romanised(phrase.head)}"`
    ).split(' ');
    const degree = { too: 'too', easy: 'easily', hard: 'with difficulty', again: 'again' }[
      typeAt(phrase.sign, 'degree') ?? ''
    ];
    const becomes = typeAt(phrase.sign, 'aspect') === 'become' && verb === 'be' && phrase.kind === 'adjective';
    plan.verb = becomes ? 'get' : verb;
    if (verb !== 'be') plan.particle = words(...rest);
    else if (has(phrase.sign, 'wh') && rest.length) plan.wh = words(...rest);
    else if (rest.length) plan.complements.push(words(degree === 'too' && degree, ...rest));
    if (degree && !(degree === 'too' && verb === 'be'))
      this.add({ text: degree === 'too' ? 'too much' : degree, place: 'end', rank: 1 });
    // The first nouns of 参加登録する are its object.
    const compound =
      phrase.kind === 'verb' && phrase.content.length > 1 && choice.en === undefined
        ? phrase.content.filter((word) => word !== phrase.head && word.lexeme.en)
        : [];
    for (const { lexeme: first } of compound)
      this.add({
        text: first.pos === 'prefix' ? 'again' : first.adverbial ? (first.en ?? '') : `for the ${first.en}`,
        place: 'end',
        rank: 1,
      });
  }

  private placeSubject(): void {
    const { node, plan, choice, scene, embedding } = this;
    const { phrase } = node;
    const wanted = choice.subject ?? (plan.passive ? 'wo' : 'ga');
    if (!ROLES.test(wanted)) {
      plan.subject = nominal(wanted === 'speaker' ? speakerPronoun(scene) : wanted);
      if (wanted !== 'there') {
        if (this.has('ga') && choice.object !== 'ga' && scene.isA(this.find('ga'), 'agent'))
          scene.drop(this.take('ga') as Node);
        return;
      }
      const use = { fresh: true, existing: true };
      const thing = this.has('wa') && !this.has('ga') ? this.filler('wa', use) : this.filler('ga', use);
      const noun = !thing || thing.pronoun ? nominal(plan.negative ? 'any' : 'one') : thing;
      plan.subject = { text: 'there', plural: noun.plural };
      if (noun.wh) plan.wh = noun.text;
      else plan.objects.push(noun);
      return;
    }
    if (wanted === embedding.gap || (embedding.gap === 'ga' && !this.has(wanted))) {
      plan.subject = embedding.antecedent ?? plan.subject;
      return;
    }
    const sorts = phrase.head.lexeme.frame[wanted as 'ga']?.sorts ?? [];
    const doing =
      wanted === 'ga' &&
      (phrase.head.lexeme.pos === 'verbal-noun' ||
        phrase.lemma === 'する' ||
        has(phrase.sign, 'respectful') ||
        has(phrase.sign, 'desire'));
    const impersonal =
      plan.verb === 'be' &&
      /^(included|refunded|given|needed|available|ready|served|decided|possible)/.test(plan.complements[0] ?? '');
    if (impersonal && !this.has('ga') && !this.has('wa')) {
      plan.subject = nominal('it');
      return;
    }
    const isAgentive =
      phrase.kind === 'verb' &&
      !impersonal &&
      (plan.mood === 'imperative' ||
        (doing && !scene.isA(node, 'change', 'state')) ||
        (sorts.length > 0 && sorts.every((sort) => /^(agent|person|organization)$/.test(sort))));
    const topic =
      this.has('wa') &&
      !this.has(wanted) &&
      (!isAgentive || scene.isA(this.find('wa'), 'agent') || plan.verb === 'be') &&
      !scene.isA(this.find('wa'), ...(phrase.kind === 'verb' ? ['time'] : []));
    const personal = this.isNoun && scene.isA(node, 'person') && !has(phrase.sign, 'wh');
    // 会員は3万円です says what it costs them, and not what they are.
    const isPrice = this.isNoun && scene.isA(node, 'money') && phrase.head.lexeme.pos === 'counter';
    if (isPrice && this.has('ga') && scene.isA(referringNode(this.find('ga')), 'agent'))
      this.left.set(this.find('ga'), 'nitotte');
    // A thing that is the topic of a deed is what it is done to.
    if (
      isAgentive &&
      plan.verb !== 'be' &&
      this.has('ga') &&
      this.find('ga').phrase.mark !== 'ga' &&
      !scene.isA(this.find('ga'), 'agent') &&
      this.find('ga').phrase.kind !== 'pronoun'
    )
      this.left.set(this.find('ga'), this.has('wo') ? 'wa' : 'wo');
    const subject =
      (plan.mood === 'imperative' && !this.has('ga')
        ? nominal('you')
        : this.filler(topic && !isAgentive ? 'wa' : topic && plan.mood !== 'imperative' ? 'wa' : wanted)) ??
      (isAgentive || personal ? likelyAgent(node, scene) : nominal('it'));
    plan.subject = subject;
    // A question word that is the subject of "be" with a noun is its complement: いつが締め切りですか.
    if (subject.wh && !plan.wh) plan.whSubject = true;
    if (subject.adverbial && !subject.wh && subject.text.includes(' ')) {
      plan.subject = nominal('it');
      this.add({ text: subject.text, place: 'front', rank: 0 });
    }
  }

  private placeObjects(): void {
    const { node, plan, choice, scene, marks } = this;
    const subjectRole = choice.subject ?? (plan.passive ? 'wo' : 'ga');
    const { frame } = node.phrase.head.lexeme;
    const objectRole = choice.object ?? (subjectRole === 'wo' ? '' : 'wo');
    const isTopic =
      objectRole !== '' &&
      this.has('wa') &&
      !this.has(objectRole) &&
      (choice.object !== undefined || frame.wo !== undefined) &&
      !scene.isA(this.find('wa'), 'time', 'agent');
    const saysIt = this.has('clause') && !this.has(objectRole);
    // In 参加費を3万円払う the amount is the object, and the noun what it is for.
    const amount =
      objectRole === 'wo' &&
      frame.wo &&
      !marks.wo &&
      this.has('quantity') &&
      scene.isA(this.find('quantity'), 'money') &&
      this.take('quantity');
    if (amount) {
      if (this.has('wo')) this.left.set(this.find('wo'), 'nitotte');
      this.left.set(amount, 'wo');
    }
    const object = !ROLES.test(objectRole)
      ? objectRole
        ? nominal(objectRole)
        : undefined
      : saysIt
        ? undefined
        : this.filler(isTopic ? 'wa' : objectRole, { fresh: !isTopic });
    const needsOne =
      !object &&
      !saysIt &&
      objectRole !== '' &&
      objectRole !== this.embedding.gap &&
      plan.verb !== 'be' &&
      !this.has('quantity') &&
      (choice.object !== undefined || frame.wo?.obligatory);
    const intransitive =
      object?.pronoun &&
      !this.scene.isA(node, 'transferring') &&
      /^(get off|wait|attend|apply|stay|call|contact|register|worry)$/.test(words(plan.verb, plan.particle)) &&
      !marks.wo;
    const direct = intransitive
      ? undefined
      : (object ?? (needsOne && !marks.wo && marks.ni !== '' ? nominal('it') : undefined));

    const zero =
      this.has('ni') || subjectRole === 'ni' || objectRole === 'ni' || choice.drop?.includes('ni')
        ? undefined
        : scene.zero(node, 'ni');
    const partner = zero && this.embedding.gap !== 'ni' ? pronounFor(zero, scene) : undefined;
    const isPerson = partner !== undefined && partner.text !== 'it';
    const favour =
      node.phrase.layers.some((layer) => /favour/.test(layer)) &&
      frame.ni?.sorts.every((sort) => !/agent|person/.test(sort));
    const receives =
      frame.ni?.obligatory || /^(send|give|show|tell|refund|issue|call|contact|reach|book)$/.test(plan.verb);
    const shown =
      partner &&
      partner.text !== plan.subject.text &&
      !favour &&
      !scene.isA(node, 'moving', 'state') &&
      (isPerson ? receives : marks.ni === '' && !direct)
        ? partner
        : undefined;
    const dative =
      marks.ni === '' ||
      (shown &&
        direct &&
        !direct.pronoun &&
        !direct.wh &&
        /^(send|give|show|lend|hand|issue)$/.test(plan.verb) &&
        !plan.particle);
    const indirect = dative
      ? (shown ??
        (this.has('ni') && marks.ni === '' && (this.find('ni').case || !scene.isA(this.find('ni'), 'time'))
          ? this.filler('ni', { fresh: true })
          : undefined))
      : undefined;
    if (indirect?.wh && !plan.wh) plan.wh = indirect.text;
    else if (indirect) plan.objects.push(indirect);
    else if (shown) this.add({ text: words(marks.ni ?? 'to', asObject(shown)), place: 'end', rank: 0 });

    if (!direct || (direct.pronoun && indirect && !marks.wo)) return;
    const preposition = objectRole === 'wo' || choice.object === undefined ? marks.wo : marks[objectRole];
    if (direct.wh && !plan.wh) {
      plan.wh = direct.text;
      if (preposition) plan.complements.push(preposition);
    } else if (preposition) plan.complements.push(words(preposition, asObject(direct)));
    else plan.objects.push(direct);
  }

  private has(role: string): boolean {
    return [...this.left.values()].includes(role);
  }

  private find(role: string): Node {
    return [...this.left].findLast(([, own]) => own === role)?.[0] as Node;
  }

  /** What is said, thought or asked. */
  private complement(clause: Node): string {
    const { scene } = this;
    if (!clause.phrase.isPredicate) return `whether it is ${nominalOf(clause, scene).text}`;
    const plan = clauseOf(clause, scene);
    if ((plan.mood === 'imperative' || /purposive|evidential/.test(clause.phrase.ending)) && plan.fixed === undefined)
      return linearise(plan, { form: 'infinitive' });
    const asks =
      !plan.wh &&
      !plan.whSubject &&
      (clause.phrase.link === 'whether' || (clause.phrase.mood === 'question' && !has(clause.phrase.sign, 'quoted')));
    return words(asks && 'whether', withLinked(clause, plan, scene, { embedded: true }));
  }
}

export const clauseOf = (node: Node, scene: Scene, embedding: Embedding = {}): ClausePlan =>
  new ClauseBuilder(node, scene, embedding).build();
