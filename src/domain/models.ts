import { z } from 'zod';
import type { Confusion } from '../decoder/confusion.ts';
import { readConfusion } from '../decoder/confusion-counts.ts';
import { formatVersion, readJson } from '../io/data-file.ts';
import { shipped } from '../io/paths.ts';
import { readArpa } from '../lattice/arpa.ts';
import { Ngram } from '../lattice/ngram.ts';
import { Preferences } from '../learning/preferences.ts';
import { type KakariukeCounts, readKakariuke } from '../sentence/kakariuke.ts';
import type { Scores } from '../sentence/scores.ts';

/** How the evidence for readings of speech is weighed, and how it adds up to a confidence. */
export interface Tuning {
  readonly weights: Scores;
  readonly confidence: Readonly<Record<string, number>>;
}

/** All that is learned from data. `npm run train` makes the files that ship. */
export interface Models {
  /** Without n-grams all words are as likely as each other, which is how the first ones are trained. */
  readonly ngrams?: { readonly words: Ngram; readonly classes: Ngram };
  readonly preferences: Preferences;
  readonly kakariuke: KakariukeCounts;
  readonly tuning: Tuning;
  confusion(): Confusion;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

const tuningSchema = z.object({
  version: formatVersion,
  weights: z.custom<Scores>(),
  confidence: z.record(z.string(), z.number()),
});

export const modelFile = (name: string): string => shipped('models', name);
export const readTuning = (): Tuning => readJson(modelFile('tuning.json'), tuningSchema);

export const shippedModels = once(
  (): Models => ({
    ngrams: {
      words: new Ngram(readArpa(modelFile('words.arpa'))),
      classes: new Ngram(readArpa(modelFile('classes.arpa'))),
    },
    preferences: Preferences.read(modelFile('preferences.json')),
    kakariuke: readKakariuke(modelFile('kakariuke.json')),
    tuning: readTuning(),
    confusion: once(() => readConfusion(modelFile('confusion-sentences.json'))),
  }),
);
