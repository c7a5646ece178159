import { z } from 'zod';
import { readConfusion } from '../decoder/confusion-counts.ts';
import type { Channel } from '../decoder/voices.ts';
import { formatVersion, readJson } from '../io/data-file.ts';
import { once } from '../io/once.ts';
import { shipped } from '../io/paths.ts';
import { loadNgram } from '../lattice/arpa.ts';
import type { Ngram } from '../lattice/ngram.ts';
import { Preferences, readWeightTable } from '../learning/preferences.ts';
import { type KakariukeCounts, readKakariuke } from '../sentence/kakariuke.ts';
import type { Scores } from '../sentence/scores.ts';

/** How the evidence for readings of speech is weighed, and how it adds up to a confidence. */
export interface Tuning {
  readonly weights: Scores;
  /** Whether a sentence is exactly right; near enough; near enough and of the kind that the n-gram was trained on. */
  readonly exact: Logistic;
  readonly intelligible: Logistic;
  readonly onTopic: Logistic;
}

export type Logistic = Readonly<Record<string, number>>;

export const VOICE_KINDS = 4;

/** All that is learned from data. `npm run train` makes the files that ship. */
export interface Models {
  /** Without n-grams all words are as likely as each other, which is how the first ones are trained. */
  readonly ngrams?: { readonly words: Ngram; readonly classes: Ngram };
  readonly preferences: Preferences;
  readonly kakariuke: KakariukeCounts;
  readonly tuning: Tuning;
  channel(): Channel;
}

const logistic = z.record(z.string(), z.number());
const tuningSchema = z.object({
  version: formatVersion,
  weights: z.custom<Scores>(),
  exact: logistic,
  intelligible: logistic,
  onTopic: logistic,
});

export const modelFile = (name: string): string => shipped('models', name);
export const readTuning = (): Tuning => readJson(modelFile('tuning.json'), tuningSchema);

export const shippedModels = once(
  (): Models => ({
    ngrams: { words: loadNgram(modelFile('words.arpa')), classes: loadNgram(modelFile('classes.arpa')) },
    preferences: new Preferences((kind) => readWeightTable(modelFile(`preferences/${kind}.json`))),
    kakariuke: readKakariuke(modelFile('kakariuke.json')),
    tuning: readTuning(),
    channel: once(() => ({
      anyone: readConfusion(modelFile('confusion-sentences.json')),
      voices: Array.from({ length: VOICE_KINDS }, (_, kind) =>
        readConfusion(modelFile(`confusion-voice-${kind + 1}.json`)),
      ),
    })),
  }),
);
