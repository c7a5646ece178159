import type { Fact } from '../dialogue/facts.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import type { DomainPlan } from '../dialogue/plan-library.ts';
import type { Domain } from '../domain/domain.ts';
import type { Realiser } from '../generation/realiser.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { has } from '../sentence/sign.ts';
import { antecedentOf, asksValue, INQUIRING, isOneOf, kindsAsked, partsOf, wordsOf } from './enquiry.ts';
import { FactFinder } from './fact-finder.ts';
import { isComplaint, WishFinder } from './wish-finder.ts';

export type Topic =
  { readonly goal: DomainPlan; readonly fact?: undefined } | { readonly fact: Fact; readonly goal?: undefined };

/** Finds the fact that a sentence asks for, or the goal that it wishes for. In doubt it finds neither. */
export class Topics {
  private readonly facts: FactFinder;
  private readonly wishes: WishFinder;
  private readonly lexemes: ReadonlyMap<string, Lexeme>;

  constructor(
    private readonly domain: Domain,
    private readonly realiser: Realiser,
  ) {
    this.facts = new FactFinder(domain, realiser);
    this.wishes = new WishFinder(domain, realiser);
    this.lexemes = new Map(domain.lexicon.lexemes.map((lexeme) => [lexeme.word, lexeme]));
  }

  /** `recent` is the fact last told, whose subject may be left unspoken. */
  find(said: Interpretation, recent?: Fact): Topic | undefined {
    const antecedent = antecedentOf(said, (word) => this.lexemes.get(word));
    const stated = this.wishes.find(said, antecedent, 'stated');
    if (stated) return { goal: stated };
    const fact = this.facts.find(said, antecedent, recent);
    if (fact) return { fact };
    const hinted = this.wishes.find(said, antecedent, 'hinted');
    return hinted && { goal: hinted };
  }

  /** It only says that there is something to ask: ちょっと伺いたいんですが. */
  isInquiry({ sentence }: Interpretation): boolean {
    const { point } = partsOf(sentence);
    const words = wordsOf(point);
    const text = point.map(({ phrase }) => phrase.text).join('');
    const verb = point.find(({ phrase }) => isOneOf(phrase.head.lexeme, INQUIRING));
    // 講演も聞けますか is about listening.
    const listens =
      verb?.phrase.lemma === '聞く' &&
      (verb.phrase.head.potential || (verb !== point.at(-1) && !has(verb.phrase.sign, 'desire')));
    if (!verb || listens || words.some(asksValue) || kindsAsked(words, text).length) return false;
    return !verb.dependents.some(({ phrase }) => phrase.mark === 'wo' || phrase.mood === 'question');
  }

  /** Whether a wish with this verb is made by saying how things are. */
  isComplaint(verb: string): boolean {
    return isComplaint(this.realiser.entryOf(verb), this.domain);
  }
}
