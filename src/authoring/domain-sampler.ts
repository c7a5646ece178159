import type { Domain } from '../domain/domain.ts';
import { compound, type Saying, sequence } from '../generation/saying.ts';
import type { Random } from '../learning/random.ts';
import { assemble } from '../lexicon/morphemes.ts';
import type { Word } from '../lexicon/word.ts';

/** Above 1, likely words gain on the thousands that the n-gram's smoothing lets in anywhere. */
const SHARPNESS = 1.4;
/** The share of content words that are drawn from the domain's own, where one fits. */
const OWN_SHARE = 0.6;
/** A longer sentence has lost its way among particles, and is drawn again. */
const MOST_WORDS = 20;
/** How often a sentence without a word of the domain's is drawn again. */
const REDRAWS = 3;

const CONTENT = /^(noun|verbal-noun|verb|adjective|na-adjective)$/;

/** A word that may come next, and the parser's configuration from which it is shifted. */
interface Step {
  readonly word: Word;
  readonly from: number;
}

/** Draws sentences word by word: the bunsetsu grammar says what may come next, and the n-gram how likely it is. */
export class DomainSampler {
  private readonly byCategory = new Map<string, Word[]>();
  private readonly topics: ReadonlySet<string>;

  constructor(private readonly domain: Domain) {
    for (const word of domain.vocabulary.words)
      if (word.role !== 'mora' && !this.byCategory.get(word.category)?.push(word))
        this.byCategory.set(word.category, [word]);
    this.topics = domain.net.under(domain.plans.goals.flatMap(({ about = [] }) => about));
  }

  sentence(random: Random): Saying {
    for (let redraws = 0; ; ) {
      const phrases = this.draw(random);
      if (phrases && (phrases.flat().some((word) => this.isOwn(word)) || redraws++ === REDRAWS))
        return sequence(...phrases.map((words) => compound(...assemble(words.map((word) => ({ words: [word] }))))));
    }
  }

  private isOwn({ lexeme }: Word): boolean {
    return lexeme !== undefined && (lexeme.inDomain || this.topics.has(lexeme.concept));
  }

  /** The words of each bunsetsu, unless there are too many. */
  private draw(random: Random): Word[][] | undefined {
    const { parser, model } = this.domain;
    const phrases: Word[][] = [];
    let [configuration, state] = [parser.start, model.start];
    for (let length = 0; length <= MOST_WORDS; length++) {
      const complete = length > 0 && parser.accepts(configuration);
      const steps = this.stepsFrom(configuration, complete);
      const weights = steps.map(({ word }) => Math.exp(SHARPNESS * model.step(state, word)));
      const stop = complete ? Math.exp(SHARPNESS * model.finish(state)) : 0;
      let step: Step | undefined = steps[random.weighted([...weights, stop])];
      if (!step) return phrases;
      if (random.chance(OWN_SHARE)) step = this.ownInPlaceOf(step, steps, weights, random);
      if (step.from === parser.start) phrases.push([]);
      phrases[phrases.length - 1].push(step.word);
      configuration = parser.shift(step.from, step.word.category);
      model.step(state, step.word);
      state = model.next;
    }
    return undefined;
  }

  /** A word that can go on with the bunsetsu does so, and any other starts the next. */
  private stepsFrom(configuration: number, complete: boolean): Step[] {
    const { parser } = this.domain;
    const origins = new Map(complete ? parser.predicted(parser.start).map((category) => [category, parser.start]) : []);
    for (const category of parser.predicted(configuration)) origins.set(category, configuration);
    return [...origins].flatMap(([category, from]) =>
      (this.byCategory.get(category) ?? []).map((word) => ({ word, from })),
    );
  }

  /** The shipped n-gram knows little of a new domain's words, so they are given the places of others of their kind. */
  private ownInPlaceOf(step: Step, steps: readonly Step[], weights: readonly number[], random: Random): Step {
    const pos = step.word.lexeme?.pos ?? '';
    if (!CONTENT.test(pos) || this.isOwn(step.word) || this.domain.knowsItsTalk) return step;
    const own = steps.map(({ word }, index) => (word.lexeme?.pos === pos && this.isOwn(word) ? weights[index] : 0));
    return own.some(Boolean) ? steps[random.weighted(own.map(Math.sqrt))] : step;
  }
}
