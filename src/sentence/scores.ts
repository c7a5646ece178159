/** The evidence for a reading, kept apart. All are log probabilities or counts, and higher is better once weighted. */
export interface Scores {
  /** How well its phones, or its words' spellings, fit the input. */
  channel: number;
  ngram: number;
  /** How many words and how many bunsetsu it has. */
  words: number;
  phrases: number;
  /** The probability of its attachments and word senses. */
  dependency: number;
  /** How well its arguments fit the selectional restrictions of their cases. */
  restrictions: number;
  /** How often its pairs of bunsetsu were seen to depend on each other. */
  kakariuke: number;
  /** Minus the number of rules that it breaks. */
  rules: number;
  /** Minus the number of obligatory cases left unfilled. */
  unfilled: number;
  /** The thematic activation of its concepts. */
  activation: number;
  /** How much likelier the dialogue so far makes its words. */
  expectation: number;
  /** How much likelier the dialogue so far makes its act. */
  prediction: number;
}

export const NO_SCORES: Readonly<Scores> = {
  channel: 0,
  ngram: 0,
  words: 0,
  phrases: 0,
  dependency: 0,
  restrictions: 0,
  kakariuke: 0,
  rules: 0,
  unfilled: 0,
  activation: 0,
  expectation: 0,
  prediction: 0,
};

export const SCORE_NAMES = Object.keys(NO_SCORES) as (keyof Scores)[];

export function addScores(...parts: Partial<Scores>[]): Scores {
  const sum = { ...NO_SCORES };
  for (const part of parts) for (const name in part) sum[name as keyof Scores] += part[name as keyof Scores] as number;
  return sum;
}

/** The one place where evidence is weighed. */
export function weigh(scores: Partial<Scores>, weights: Scores): number {
  let total = 0;
  for (const name in scores) total += (scores[name as keyof Scores] as number) * weights[name as keyof Scores];
  return total;
}
