import { type Clause, phrasesOf } from '../dialogue/clause.ts';
import type { Fact } from '../dialogue/facts.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import type { Domain } from '../domain/domain.ts';
import type { Realiser } from '../generation/realiser.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { isAmong } from '../lexicon/terms.ts';
import type { Morpheme } from '../lexicon/word.ts';
import {
  asksValue,
  INQUIRING,
  isOneOf,
  isThing,
  isVague,
  isWeighty,
  kindOfCounter,
  kindsAsked,
  lexemesOf,
  partsOf,
  wordsOf,
} from './enquiry.ts';

/** Only their order matters: what is named outranks what is understood, and a fact's own question outranks all. */
const SUBJECT = { named: 4, implied: 2, underGoal: 1 };
const ASPECT = { word: 2, kind: 1.5, any: 1, loose: 0.25 };
const OWN_QUESTION = 10;
const TIE_BREAK = 0.2;
/** A verb of these concepts makes it another question: いつ終わりますか is not いつですか. */
const TASK_VERBS = ['arranging', 'paying', 'ending', 'deciding', 'riding', 'handling', 'making', 'writing'];
const KINDS_THAT_ARE_CONCEPTS = /^(place|time|date|method)$/;
/** 地図はもらえますか asks as much as it requests. */
const RECEIVING = new Set(['もらう', 'いただく']);
const EXISTING = new Set(['ある', 'ござる', 'ない', 'やる']);

/** What a fact's entry, its questions and its answers show of the questions that it answers. */
interface Profile {
  readonly fact: Fact;
  readonly questions: readonly string[];
  readonly asked: ReadonlySet<string>;
  readonly told: ReadonlySet<string>;
  readonly kinds: readonly string[];
  /** The concepts and words that a question for it may have besides. */
  readonly terms: readonly string[];
  /** The kinds of value that its answer holds. */
  readonly holds: readonly string[];
}

interface Question {
  readonly words: readonly Lexeme[];
  /** Its main verb, if that belongs to no task: 出る in 結果はいつ出ますか. */
  readonly idleVerb?: Lexeme;
  readonly gist: string;
  readonly kinds: readonly string[];
  readonly wh: boolean;
  /** It wishes for something rather than asks. */
  readonly wishing: boolean;
  /** It asks only what there is to know of its subject. */
  readonly open: boolean;
  readonly goal: string | null;
  readonly antecedent: readonly Lexeme[];
  readonly recent?: Profile;
}

const aspectsOf = ({ asks }: Fact): string[] => asks.filter((term) => !KINDS_THAT_ARE_CONCEPTS.test(term));
const plainOf = ({ word, plain }: Lexeme): string => plain ?? word;
const gistOf = (words: readonly Lexeme[], kinds: readonly string[]): string =>
  [...new Set([...words.filter(isWeighty).map(plainOf), ...kinds])].sort().join(' ');

/** Finds the fact that a sentence asks for. A word that a fact cannot account for rules that fact out. */
export class FactFinder {
  private readonly profiles: Profile[];
  /** What the office is named after goes without saying, and may be said of anything. */
  private readonly home: string[];

  constructor(
    private readonly domain: Domain,
    private readonly realiser: Realiser,
  ) {
    this.home = realiser
      .contentOf(domain.plans.office ?? '')
      .map(({ lexeme }) => (lexeme.inDomain ? lexeme.concept : lexeme.word));
    this.profiles = [...domain.facts.values()].map((fact) => this.profileOf(fact));
  }

  find({ sentence, utterance }: Interpretation, antecedent: readonly Lexeme[], recent?: Fact): Fact | undefined {
    const { point } = partsOf(sentence);
    const words = lexemesOf(point);
    const inquiring = words.some((word) => isOneOf(word, INQUIRING));
    const asking = /^ask/.test(utterance.act) || sentence.root.phrase.mood === 'question';
    if (!asking && !/want|request/.test(utterance.act)) return undefined;
    const text = point.map(({ phrase }) => phrase.text).join('');
    const object = point.findLast(({ phrase }) => phrase.mark === 'wo')?.phrase.concept;
    const priced = inquiring && object !== undefined && this.domain.net.isA(object, 'fee');
    const kinds = priced ? ['amount'] : kindsAsked(wordsOf(point), text);
    const wh = wordsOf(point).some(asksValue) && !/(何|どこ|いつ|誰)(か|でも|も)/.test(text);
    // 支払いのことで伺いたいんですが only announces a question.
    const announces = !wh && kinds.length === 0 && /(こと|件)で|について(?!.*(教え|知り))/.test(text);
    if (announces) return undefined;
    const { lexeme: main } = sentence.root.phrase.head;
    const idle = main.pos === 'verb' && !isAmong(main, TASK_VERBS, this.domain.net);
    const question: Question = {
      words,
      idleVerb: idle && kinds.length ? main : undefined,
      gist: gistOf(words, kinds),
      kinds,
      wh,
      wishing: !inquiring && !(asking && isOneOf(main, RECEIVING)) && /want|request/.test(utterance.act),
      open: inquiring || isOneOf(sentence.root.phrase.head.lexeme, EXISTING),
      goal: utterance.goal,
      antecedent,
      recent: this.profiles.find(({ fact }) => fact === recent),
    };
    const scores = this.profiles.map((profile) => this.score(profile, question));
    const best = Math.max(0, ...scores);
    return best > 0 ? this.profiles[scores.indexOf(best)].fact : undefined;
  }

  private score(profile: Profile, question: Question): number {
    const { words, gist, goal, wishing } = question;
    const strangers = words.filter((word) => isWeighty(word) && !this.accountsFor(profile, word));
    if (strangers.some((word) => word !== question.idleVerb)) return 0;
    const subject = this.subject(profile, question);
    if (strangers.length && !words.some((word) => isThing(word) && isAmong(word, profile.fact.about, this.domain.net)))
      return 0;
    const own = !wishing && words.some(isWeighty) && profile.questions.includes(gist);
    const shared = words.filter((word) => isWeighty(word) && isOneOf(word, profile.asked)).length;
    const ties = TIE_BREAK * (shared + Number(profile.fact.goal === goal) - 2 * strangers.length);
    if (own) return OWN_QUESTION + subject + ties;
    const aspect = subject && this.aspect(profile, question, subject === SUBJECT.named);
    return aspect && subject + aspect + ties;
  }

  private subject(profile: Profile, { words, antecedent, recent, goal, wishing, kinds }: Question): number {
    const { about } = profile.fact;
    const names = (word: Lexeme) => isAmong(word, about, this.domain.net);
    const things = antecedent.filter(isThing);
    if (about.length === 0 || words.some(names)) return SUBJECT.named;
    if (wishing) return 0;
    const isKin = ({ fact }: Profile) => fact.about.includes(about[0]) || about.includes(fact.about[0]);
    const aspects = this.profiles.filter(isKin).flatMap(({ fact }) => aspectsOf(fact));
    // The subject stays as long as nothing was named since but what may be asked of it.
    const fits = (other?: Profile) =>
      things.every(
        (word) =>
          this.accountsFor(profile, word) ||
          (other && (this.accountsFor(other, word) || isAmong(word, aspects, this.domain.net))),
      );
    if (antecedent.some(names) && fits(recent)) return SUBJECT.implied + TIE_BREAK;
    if (recent && isKin(recent) && fits(recent)) return SUBJECT.implied;
    const particular = words.some(isThing) || kinds.includes('deadline');
    return particular && profile.fact.goal === goal && fits() ? SUBJECT.underGoal : 0;
  }

  private aspect({ fact, kinds: own, holds }: Profile, question: Question, named: boolean): number {
    const { words, kinds, wh, open, wishing } = question;
    const byWord = words.some((word) => !word.wh && isAmong(word, fact.asks, this.domain.net));
    const isDeadline = own.includes('deadline');
    if (wishing) return byWord && kinds.length === 0 ? ASPECT.word : 0;
    // 代金も入っていますか names a price, and asks for none.
    const asksByWord =
      byWord &&
      ((isVague(kinds) && !own.includes('amount')) ||
        (!wh && !open && own.length === fact.asks.length && words.some(isWeighty)));
    if (kinds.length && !asksByWord) {
      const byKind = kinds.some((kind) => own.includes(kind));
      const mismatch = isDeadline !== kinds.includes('deadline') && kinds.includes('date') ? ASPECT.any : 0;
      if (byKind) return ASPECT.kind - mismatch + (byWord ? ASPECT.any : 0);
      return named && fact.asks.length === 0 && kinds.some((kind) => holds.includes(kind)) ? ASPECT.loose : 0;
    }
    if (byWord) return named || words.some(isWeighty) ? ASPECT.word : 0;
    if (!named || wh) return 0;
    if (fact.asks.length === 0) return fact.about.length || words.some(isThing) ? ASPECT.any : 0;
    const subjects = words.filter((word) => isWeighty(word) && !isAmong(word, this.home, this.domain.net));
    const onlySubject = subjects.length > 0 && subjects.every((word) => isAmong(word, fact.about, this.domain.net));
    return open && onlySubject && isAmong(subjects.at(-1) as Lexeme, fact.about.slice(0, 1), this.domain.net)
      ? ASPECT.loose
      : 0;
  }

  private accountsFor({ terms, asked, told }: Profile, word: Lexeme): boolean {
    return isOneOf(word, asked) || isOneOf(word, told) || isAmong(word, terms, this.domain.net);
  }

  private profileOf(fact: Fact): Profile {
    const wordsIn = (clause: Clause): Morpheme[] => phrasesOf(clause).flatMap((text) => this.realiser.contentOf(text));
    const lexemesIn = (clause: Clause): Lexeme[] => [
      ...wordsIn(clause).map(({ lexeme }) => lexeme),
      ...(clause.verb ? [this.realiser.entryOf(clause.verb)] : []),
    ];
    const kindsIn = (clause: Clause) =>
      kindsAsked(wordsIn(clause), [...phrasesOf(clause), clause.madeni && `${clause.madeni}まで`].join(' '));
    // A domain has many names for each of its fees.
    const fees = fact.question
      .flatMap(lexemesIn)
      .filter(({ concept }) => concept !== 'fee' && this.domain.net.isA(concept, 'fee'));
    const answers = fact.cases.flatMap(({ say }) => say);
    return {
      fact,
      questions: fact.question.map((clause) => gistOf(lexemesIn(clause), kindsIn(clause))),
      asked: new Set(fact.question.flatMap(lexemesIn).map(plainOf)),
      told: new Set(answers.flatMap(lexemesIn).map(plainOf)),
      kinds: [...fact.asks, ...fact.question.map(kindsIn).flatMap((kinds) => (isVague(kinds) ? [] : kinds))],
      terms: [...fact.about, ...aspectsOf(fact), ...fees.map(({ concept }) => concept), ...this.home],
      holds: answers.flatMap((clause) => [
        ...lexemesIn(clause).flatMap((word) => kindOfCounter(word) ?? []),
        ...(clause.ni && clause.verb === 'ある' ? ['place'] : []),
      ]),
    };
  }
}
