import { phrasesOf } from '../dialogue/clause.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import type { DomainPlan } from '../dialogue/plan-library.ts';
import type { Domain } from '../domain/domain.ts';
import type { Realiser } from '../generation/realiser.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { isAmong } from '../lexicon/terms.ts';
import { isRelativeClause, type Node, referringNode } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { asksValue, isOneOf, isThing, isWeighty, lexemesOf, partsOf, wordsOf } from './enquiry.ts';

/** Verbs that leave the deed to their object: キャンセルをお願いします. */
const LIGHT_VERBS = new Set(['する', '願う', '頼む', '希望', 'ほしい', '探す', 'できる']);
/** Words that only wrap the clause before them: 〜たいと思う, 〜ことはできますか. */
const WRAPPERS = new Set(['思う', '考える', 'こと', 'できる', '可能']);
/** Verbs under these concepts are near enough to stand for each other. */
const DEEDS = ['arranging', 'procedure'];
const VERB = { same: 2, alike: 1, light: 0.5 };
const OBJECT = { named: 3, implied: 1, none: 0.5 };
const RECOGNISED = 0.25;

/** How plainly a sentence must wish: by its form, or also by asking whether a thing can be done. */
export type Plainness = 'stated' | 'hinted';

interface Profile {
  readonly goal: DomainPlan;
  readonly verbs: readonly Lexeme[];
  /** The verbs by which a caller only says how things are. */
  readonly complaints: readonly Lexeme[];
  /** The words and concepts of what it is done to. */
  readonly objects: readonly string[];
  /** Where it is done, which is as good as an object: 会議で発表したい. */
  readonly places: readonly Lexeme[];
}

const below = (node: Node): Node[] =>
  node.dependents.filter(({ phrase }) => phrase.mark === 'no').flatMap((other) => [other, ...below(other)]);

/** What a caller wishes for by saying how things are, as in 目が痛いんですが or 住所が変わったんですが. */
export const isComplaint = ({ pos, concept }: Lexeme, { net }: Domain): boolean =>
  /adjective/.test(pos) || net.isA(concept, 'state') || net.isA(concept, 'change');

/** Finds the goal that a sentence wishes for. Both the deed and what it is done to must be the goal's. */
export class WishFinder {
  private readonly profiles: Profile[];

  constructor(
    private readonly domain: Domain,
    private readonly realiser: Realiser,
  ) {
    this.profiles = domain.plans.goals.filter(({ wish }) => wish?.length).map((goal) => this.profileOf(goal));
  }

  find(said: Interpretation, antecedent: readonly Lexeme[], plainness: Plainness): DomainPlan | undefined {
    let [best, leader]: [number, DomainPlan?] = [0];
    for (const node of said.sentence.nodes) {
      const wished = this.isWished(node, said, plainness);
      for (const profile of this.profiles) {
        const fit = wished || this.complains(node, profile) ? this.score(profile, node, antecedent) : 0;
        // A hint that leaves its object unspoken and names something else is about that: 娘の家に泊まります.
        if (plainness === 'hinted' && fit <= VERB.same + OBJECT.implied && !this.standsAlone(node, profile, said))
          continue;
        const score = fit && fit + RECOGNISED * Number(said.utterance.goal === profile.goal.name);
        if (score > best) [best, leader] = [score, profile.goal];
      }
    }
    return leader;
  }

  private isWished(node: Node, { sentence, utterance }: Interpretation, plainness: Plainness): boolean {
    const { sign, mood, kind } = node.phrase;
    const { point } = partsOf(sentence);
    const { root } = sentence;
    const asking = root.phrase.mood === 'question';
    if (has(sign, 'negative') && mood !== 'question') return false;
    // What callers will do themselves is nothing that they ask of the office.
    if (node.dependents.some(({ phrase }) => phrase.lemma === '自分' && phrase.mark === 'de')) return false;
    if (has(sign, 'desire')) return !has(sign, 'past') && (plainness === 'hinted' || point.includes(node));
    let top = node;
    while (top.head && isOneOf(top.head.phrase.head.lexeme, WRAPPERS) && top.phrase.isPredicate) top = top.head;
    if (top.phrase.lemma === 'こと' && top.head) top = top.head;
    if (top !== root || wordsOf(point).some(asksValue)) return false;
    if (/want|request/.test(utterance.act)) return true;
    if (plainness === 'stated' || has(sign, 'past')) return false;
    if (asking)
      return has(root.phrase.sign, 'potential') || /permit/.test(utterance.form) || root.phrase.lemma === 'できる';
    // A bare noun or a plain statement of intent: キャンセルです, 予約します.
    return (
      /inform|offer/.test(utterance.act) &&
      (kind === 'verb'
        ? !/てい|てお[りる]|てま|てる/.test(node.phrase.text)
        : isAmong(node.phrase.head.lexeme, DEEDS, this.domain.net))
    );
  }

  private standsAlone(node: Node, { objects }: Profile, { sentence }: Interpretation): boolean {
    const words = lexemesOf(sentence.nodes).filter(isWeighty);
    return (
      has(node.phrase.sign, 'desire') ||
      words.length === 1 ||
      words.some((word) => isAmong(word, objects, this.domain.net))
    );
  }

  private complains(node: Node, { complaints }: Profile): boolean {
    const { sign, head, mood } = node.phrase;
    const stated = mood !== 'question' && !wordsOf(node.dependents).some(asksValue);
    const named = complaints.some(({ word }) => word === (head.lexeme.plain ?? head.lexeme.word));
    return named && stated && !has(sign, 'negative') && !isRelativeClause(node);
  }

  private score(profile: Profile, node: Node, antecedent: readonly Lexeme[]): number {
    const { net } = this.domain;
    const { head, content } = node.phrase;
    const isObject = (word: Lexeme) => isAmong(word, profile.objects, net);
    const isForeign = (word: Lexeme) =>
      isThing(word) &&
      !isObject(word) &&
      !isAmong(word, profile.goal.about ?? [], net) &&
      this.domain.plans.goals.some(({ about = [] }) => isAmong(word, about, net));
    const light = isOneOf(head.lexeme, LIGHT_VERBS);
    const objects = node.dependents
      .filter(
        ({ phrase }) =>
          phrase.isNominal &&
          (/^(wo|ni|ga|e|)$/.test(phrase.mark) ||
            (phrase.mark === 'de' && profile.places.some((place) => place.concept === phrase.concept))),
      )
      .map(referringNode)
      .filter(({ phrase }) => isThing(phrase.head.lexeme) || isObject(phrase.head.lexeme));
    const heads = [...lexemesOf(objects), ...content.filter((word) => word !== head).map(({ lexeme }) => lexeme)];
    const modifiers = lexemesOf([node, ...objects].flatMap(below));
    const deeds = light ? heads : [head.lexeme];
    const own = Math.max(0, ...deeds.map((word) => this.likeness(word, profile)));
    // In 予約をしたい the noun is the deed, and so cannot also be what it is done to.
    const things = [...heads.filter((word) => !(light && this.likeness(word, profile))), ...modifiers].filter(
      (word) => isThing(word) || isObject(word),
    );
    if (things.some(isForeign)) return 0;
    const isSubjectOf = (word: Lexeme) => isAmong(word, profile.goal.about ?? [], net);
    const direct = objects.map(({ phrase }) => phrase.head.lexeme);
    if (direct.some(isObject) || (things.some(isObject) && direct.every((word) => this.likeness(word, profile)))) {
      const verb = own || (light && !profile.goal.any && things.some(isSubjectOf) ? VERB.light : 0);
      return verb && verb + OBJECT.named;
    }
    const strange = objects.some(({ phrase }) => phrase.mark !== 'ga') && !light;
    if (!own || strange || (light && things.length)) return 0;
    const earlier = antecedent.filter(isThing);
    if (earlier.some(isForeign) && !earlier.some(isObject)) return 0;
    if (earlier.some(isObject) && deeds.some((word) => isAmong(word, DEEDS, net)) && !profile.goal.any)
      return own + OBJECT.implied;
    return own === VERB.same && deeds.some(isSubjectOf) ? own + OBJECT.none : 0;
  }

  private likeness(word: Lexeme, { verbs }: Profile): number {
    if (isOneOf(word, LIGHT_VERBS)) return 0;
    if (verbs.some((verb) => verb.word === word.word || verb.word === word.plain)) return VERB.same;
    // 参加 and 欠席 share a concept, so a verb that another goal has for its own is like no other.
    if (this.profiles.some((other) => other.verbs.some((verb) => verb.word === word.word))) return 0;
    const alike = verbs.some(({ concept }) => concept === word.concept) && isAmong(word, DEEDS, this.domain.net);
    return alike ? VERB.alike : 0;
  }

  private profileOf(goal: DomainPlan): Profile {
    const { net, plans } = this.domain;
    const { wish = [], about = [], any = [] } = goal;
    const wordsIn = (text: string) => this.realiser.contentOf(text).map(({ lexeme }) => lexeme);
    const entries = wish.flatMap(({ verb, is }) => (verb ? this.realiser.entryOf(verb) : wordsIn(is ?? '').slice(-1)));
    const picks = any.flatMap((name) => plans.values.get(name) ?? []);
    const nouns = [...wish.flatMap(phrasesOf), ...picks.map(({ noun }) => noun)].flatMap(wordsIn).filter(isThing);
    const done = wish.flatMap(({ verb = '', wo = '' }) => (LIGHT_VERBS.has(verb) ? wordsIn(wo).slice(-1) : []));
    const kin = nouns.flatMap((noun) => [
      noun.word,
      ...(noun.inDomain && noun.concept !== 'entity' ? [noun.concept] : []),
      ...about.filter((term) => net.isA(noun.concept, term)),
    ]);
    return {
      goal,
      verbs: [...entries, ...done.filter((word) => isAmong(word, DEEDS, net))],
      complaints: entries.filter((verb, index) => wish[index].is || wish[index].ga || isComplaint(verb, this.domain)),
      objects: kin,
      places: wish.flatMap(({ de }) => (de ? wordsIn(de) : [])),
    };
  }
}
