import { UNNUMBERED, type Word } from '../lexicon/word.ts';
import { EMPTY_HISTORY, type Ngram, SENTENCE_END } from './ngram.ts';

/** Words that a state predicts alike, such as the members of a class. */
export type WordGroup = readonly Word[];

/** A left-to-right model of word sequences. States are numbers, and scores log probabilities. */
export interface LanguageModel {
  readonly start: number;
  /** The state that knows nothing of what came before. */
  readonly blank: number;
  /** The state that the last call of `step` led to. */
  readonly next: number;
  step(state: number, word: Word): number;
  finish(state: number): number;
  /** The words of which `state` knows more than the state that it backs off to. */
  expected(state: number): WordGroup[];
  backoff(state: number): { state: number; score: number } | undefined;
  /** The state with only as much history as a first pass can afford. */
  narrow(state: number): number;
}

/** Knows no history: each word has the score that `scoreOf` gives it. */
export function flatModel(scoreOf: (word: Word) => number = () => 0): LanguageModel {
  return {
    start: 0,
    blank: 0,
    next: 0,
    step: (_, word) => scoreOf(word),
    finish: () => 0,
    expected: () => [],
    backoff: () => undefined,
    narrow: (state) => state,
  };
}

/** The word n-gram's share of the mixture, with and without a history that it knows. */
const WORD_WEIGHT = 0.7;
const BLIND_WORD_WEIGHT = 0.25;
const FIRST_PASS_WORDS = 2;
const FIRST_PASS_CLASSES = 1;
/** What a word of prior 1 weighs within its class, beside the word n-gram's probability for those it has seen. */
const UNCOUNTED = 4e-5;
/** For a class that training never saw. */
const FLOOR = 1e-6;

interface Emission {
  readonly token: number;
  readonly wordClass: number;
  /** Probabilities of the word given its token and given its class. */
  readonly inToken: number;
  readonly inClass: number;
}

function groupBy(words: readonly Word[], name: (word: Word) => string): Map<string, Word[]> {
  const groups = new Map<string, Word[]>();
  for (const word of words) {
    const group = groups.get(name(word));
    if (group) group.push(word);
    else groups.set(name(word), [word]);
  }
  return groups;
}

/** A word n-gram mixed with an n-gram over broad classes, which carries the words that the first has not seen. */
export class ClassModel implements LanguageModel {
  readonly start: number;
  readonly blank = 0;
  next = 0;
  private readonly emissions: Emission[];
  private readonly byToken: Map<string, Word[]>;
  private readonly byClass: Map<string, Word[]>;
  private readonly classMass = new Map<string, number>();
  /** A state is the pair of both n-grams' states in one number. */
  private readonly width: number;

  constructor(
    words: readonly Word[],
    private readonly wordGram: Ngram,
    private readonly classGram: Ngram,
  ) {
    this.byToken = groupBy(words, (word) => word.token);
    this.byClass = groupBy(words, (word) => word.wordClass);
    this.width = classGram.size;
    this.start = wordGram.start * this.width + classGram.start;
    const priors = new Map(
      [...this.byToken].map(([token, group]) => [token, group.reduce((sum, w) => sum + w.prior, 0)]),
    );
    // Endings that share a token are never rivals: the stem's class leaves one of them.
    const inToken = (word: Word) => (word.role === 'ending' ? 1 : word.prior / (priors.get(word.token) as number));
    const mass = (word: Word) =>
      Math.exp(wordGram.step(EMPTY_HISTORY, wordGram.id(word.token))) * inToken(word) + UNCOUNTED * word.prior;
    for (const [name, group] of this.byClass)
      this.classMass.set(
        name,
        group.reduce((sum, w) => sum + mass(w), 0),
      );
    this.emissions = words.map((word) =>
      this.emission(
        word,
        inToken(word),
        word.role === 'ending' ? 1 : mass(word) / (this.classMass.get(word.wordClass) as number),
      ),
    );
  }

  step(state: number, word: Word): number {
    return this.mix(state, word.id === UNNUMBERED ? this.unlisted(word) : this.emissions[word.id as number]);
  }

  finish(state: number): number {
    return this.mix(state, this.emission({ token: SENTENCE_END, wordClass: SENTENCE_END }, 1, 1));
  }

  expected(state: number): WordGroup[] {
    const [words, classes] = this.split(state);
    const [gram, history, groups] = words
      ? [this.wordGram, words, this.byToken]
      : [this.classGram, classes, this.byClass];
    return gram.successors(history).flatMap((token) => {
      const group = groups.get(gram.names[token]);
      return group ? [group] : [];
    });
  }

  backoff(state: number): { state: number; score: number } | undefined {
    const [words, classes] = this.split(state);
    if (words) {
      const { state: shorter, score } = this.wordGram.backoffOf(words);
      const kept = WORD_WEIGHT * Math.exp(score) + (1 - WORD_WEIGHT) * (shorter ? 0.5 : 1);
      return { state: shorter * this.width + classes, score: Math.log(kept) };
    }
    return classes ? this.classGram.backoffOf(classes) : undefined;
  }

  narrow(state: number): number {
    const [words, classes] = this.split(state);
    return (
      this.wordGram.truncate(words, FIRST_PASS_WORDS) * this.width +
      this.classGram.truncate(classes, FIRST_PASS_CLASSES)
    );
  }

  /** How often each of `words` is expected in all, when one word is drawn in each of `states`. */
  expectedCounts(states: readonly number[], words: readonly Word[]): Float32Array {
    const [wordStates, classStates] = [new Map<number, number>(), new Map<number, number>()];
    for (const [word, wordClass] of states.map((state) => this.split(state))) {
      const weight = word ? WORD_WEIGHT : BLIND_WORD_WEIGHT;
      wordStates.set(word, (wordStates.get(word) ?? 0) + weight);
      classStates.set(wordClass, (classStates.get(wordClass) ?? 0) + 1 - weight);
    }
    const [byToken, byClass] = [this.wordGram.expectedCounts(wordStates), this.classGram.expectedCounts(classStates)];
    const counts = new Float32Array(words.length);
    for (let index = 0; index < words.length; index++) {
      const { token, wordClass, inToken, inClass } = this.emissions[words[index].id as number];
      counts[index] = (byToken[token] ?? 0) * inToken + (byClass[wordClass] ?? FLOOR) * inClass;
    }
    return counts;
  }

  private split(state: number): [words: number, classes: number] {
    return [Math.floor(state / this.width), state % this.width];
  }

  private emission(
    { token, wordClass }: Pick<Word, 'token' | 'wordClass'>,
    inToken: number,
    inClass: number,
  ): Emission {
    return { token: this.wordGram.id(token), wordClass: this.classGram.id(wordClass), inToken, inClass };
  }

  /** A word from outside the lexicon counts as one more uncounted member of its class. */
  private unlisted(word: Word): Emission {
    const share = UNCOUNTED / (this.classMass.get(word.wordClass) ?? 1);
    return this.emission(word, word.token === word.wordClass ? share : 1, share);
  }

  private mix(state: number, { token, wordClass, inToken, inClass }: Emission): number {
    const { wordGram, classGram, width } = this;
    const words = Math.floor(state / width);
    const weight = words ? WORD_WEIGHT : BLIND_WORD_WEIGHT;
    const byWord = Math.exp(wordGram.step(words, token)) * inToken;
    const byClass = (Math.exp(classGram.step(state - words * width, wordClass)) || FLOOR) * inClass;
    this.next = wordGram.next * width + classGram.next;
    return Math.log(weight * byWord + (1 - weight) * byClass);
  }
}
