import { askedValues } from '../dialogue/asking.ts';
import { type Clause, phrasesOf } from '../dialogue/clause.ts';
import type { Fact } from '../dialogue/facts.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import type { DomainPlan } from '../dialogue/plan-library.ts';
import { currentGoal } from '../dialogue/statechart.ts';
import { isTerm } from '../dialogue/task-state.ts';
import type { Domain } from '../domain/domain.ts';
import type { Realiser } from '../generation/realiser.ts';
import type { Morpheme } from '../lexicon/word.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';

export type Topic =
  { readonly goal: DomainPlan; readonly fact?: undefined } | { readonly fact: Fact; readonly goal?: undefined };

/** A sentence must score this much to be taken for a question about a fact, or a wish for a goal. */
const ENOUGH = 3;
const INQUIRING = ['asking', 'telling', 'knowing', 'hearing', 'checking'];
/** Concepts too broad to say that two verbs mean the same. */
const BROAD = /^(entity|action|event|state|quality|handling|transferring)$/;

const wordsOf = (nodes: readonly Node[]): Morpheme[] => nodes.flatMap(({ phrase }) => phrase.content);

/** Finds the fact that a sentence asks for, or the goal that it wishes for. */
export class Topics {
  private readonly vocabularies = new Map<Fact | DomainPlan, Set<string>>();

  constructor(
    private readonly domain: Domain,
    private readonly realiser: Realiser,
  ) {}

  /** `recent` is the fact last told, whose subject may be left unspoken. */
  find(said: Interpretation, recent?: Fact): Topic | undefined {
    const { facts, plans } = this.domain;
    const scored: [Topic, number][] = [
      ...plans.goals.map((goal): [Topic, number] => [{ goal }, this.wishScore(goal, said)]),
      ...[...facts.values()].map((fact): [Topic, number] => [{ fact }, this.factScore(fact, said, recent)]),
    ];
    const [topic, score] = scored.reduce((leader, other) => (other[1] > leader[1] ? other : leader), [{} as Topic, 0]);
    return score >= ENOUGH ? topic : undefined;
  }

  /** It only says that there is something to ask: ちょっと伺いたいんですが. */
  isInquiry({ sentence }: Interpretation): boolean {
    return sentence.nodes.some(
      ({ phrase }) => phrase.kind === 'verb' && isTerm(phrase.head, INQUIRING, this.domain.net),
    );
  }

  private wishScore(goal: DomainPlan, said: Interpretation): number {
    const { net, plans } = this.domain;
    const { nodes, root } = said.sentence;
    const { act } = said.utterance;
    const { wish = [], about = [] } = goal;
    const words = wordsOf(nodes);
    const stated = wish.some(({ verb }) => verb && this.isComplaint(verb));
    const able = act === 'ask-if' && (has(root.phrase.sign, 'potential') || root.phrase.concept === 'possibility');
    const wished = /want|request/.test(act) || nodes.some(({ phrase }) => has(phrase.sign, 'desire'));
    // A bare noun or a plain statement of intent does for a wish: キャンセルです, 予約します.
    const bare = !has(root.phrase.sign, 'past') && !has(root.phrase.sign, 'negative') && /inform|offer/.test(act);
    const mood = wished ? 1 : able || (bare && stated) ? 0.5 : bare ? -0.5 : -Infinity;
    if (wish.length === 0 || act === 'ask-ref') return 0;

    const verbs = wish.flatMap(({ verb }) => (verb ? this.realiser.entryOf(verb) : []));
    const doing = wordsOf(
      nodes.filter(
        (node) =>
          !node.head?.phrase.isNominal ||
          node.head.phrase.head.lexeme.pos === 'formal-noun' ||
          !node.phrase.isPredicate,
      ),
    );
    const main = wordsOf(
      nodes.filter(
        (node) => node.phrase.isPredicate && (node === root || has(node.phrase.sign, 'desire') || node.head === root),
      ),
    );
    const isVerb = ({ lexeme }: Morpheme) =>
      verbs.some(({ word, concept }) => word === lexeme.word || (concept === lexeme.concept && !BROAD.test(concept)));
    const nouns = [
      ...this.vocabularyOf(goal, wish),
      ...(goal.any ?? []).flatMap((name) => plans.values.get(name)?.noun ?? []),
    ];
    const named = words.some((word) => isTerm(word, about, net) || (nouns.includes(word.lexeme.word) && !isVerb(word)));
    const verb = main.some(isVerb) ? 1.5 : doing.some(isVerb) ? 0.75 : 0;
    const recognised = Number(said.utterance.goal === goal.name);
    if (!named || (this.isInquiry(said) && !main.some(isVerb) && root.phrase.lemma !== '願う')) return 0;
    const asksFor =
      stated ||
      main.every(({ lexeme }) => /願う|する|ほしい|探す|希望|頼む/.test(lexeme.word) || lexeme.pos !== 'verb');
    return mood + 1 + (verb || (asksFor ? 0.5 : -0.5)) + recognised;
  }

  /** What a caller wishes for by saying how things are, as in 目が痛いんですが. */
  isComplaint(verb: string): boolean {
    const { pos, concept } = this.realiser.entryOf(verb);
    return /adjective/.test(pos) || this.domain.net.isA(concept, 'state');
  }

  private factScore(fact: Fact, said: Interpretation, recent?: Fact): number {
    const { net } = this.domain;
    const { sentence, utterance, resolutions, before } = said;
    const inquiry = this.isInquiry(said) && /want|request|ask/.test(utterance.act);
    const asking = /^ask/.test(utterance.act) || sentence.root.phrase.mood === 'question';
    if (!asking && !/want|request/.test(utterance.act)) return 0;
    const words = wordsOf(sentence.nodes);
    const types = asking || inquiry ? askedValues(sentence, net) : [];
    const wh = sentence.nodes.some(({ phrase }) => has(phrase.sign, 'wh'));
    const own = this.vocabularyOf(fact, [...fact.question, ...fact.cases.flatMap(({ say }) => say)]);
    const clauses = [...fact.question, ...fact.cases[0].say.slice(0, 1)];

    const spoken = words.some((word) => isTerm(word, fact.about, net));
    const understood = resolutions.some(
      ({ entity }) => entity && fact.about.some((term) => term === entity.lemma || net.isA(entity.concept, term)),
    );
    const goesOn = recent?.about.some((term) => fact.about.includes(term));
    const current = fact.goal !== undefined && fact.goal === (utterance.goal ?? currentGoal(before.plan));
    const subject = spoken ? 2 : fact.about.length === 0 ? 1.5 : understood || goesOn ? 1.25 : current ? 1 : -Infinity;

    const byWord = words.some((word) => isTerm(word, fact.asks, net));
    const byType = types.some((type) => fact.asks.includes(type));
    // Without a particular question, a subject that is named calls for the first thing known of it.
    const open = spoken && (fact.asks.length === 0 || (inquiry && types.length === 0 && !wh));
    const aspect = byWord || byType ? 2 + Number(byWord && byType) / 2 : open ? 1 : -Infinity;

    const explained = (word: Morpheme) => own.has(word.lexeme.word) || isTerm(word, [...fact.about, ...fact.asks], net);
    const strangers = sentence.nodes.filter(
      ({ phrase, case: name }) =>
        (name || phrase.focus === 'wa') &&
        /^(verbal-)?noun$/.test(phrase.head.lexeme.pos) &&
        !phrase.head.lexeme.adverbial &&
        !phrase.content.some(explained) &&
        !(byType && net.isA(phrase.concept, 'abstract') && spoken),
    );
    const shared = new Set(
      clauses.flatMap((clause) => [
        clause.verb,
        ...phrasesOf(clause).flatMap((text) => this.realiser.contentOf(text).map(({ lexeme }) => lexeme.word)),
      ]),
    );
    const overlap = words.filter(({ lexeme }) => shared.has(lexeme.word)).length;
    const unanswered = wh && types.length > 0 && !byType ? 1 : 0;
    const wishing = asking || inquiry ? 0 : 0.75;
    return subject + aspect + 0.2 * overlap + 0.1 * Number(current) - 1.25 * strangers.length - unanswered - wishing;
  }

  private vocabularyOf(owner: Fact | DomainPlan, clauses: readonly Clause[]): Set<string> {
    if (!this.vocabularies.has(owner)) {
      const words = clauses.flatMap((clause) => phrasesOf(clause).flatMap((text) => this.realiser.contentOf(text)));
      this.vocabularies.set(
        owner,
        new Set([...words.map(({ lexeme }) => lexeme.word), ...clauses.flatMap(({ verb }) => verb ?? [])]),
      );
    }
    return this.vocabularies.get(owner) as Set<string>;
  }
}
