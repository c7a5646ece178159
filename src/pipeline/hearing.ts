import type { Confusion } from '../decoder/confusion.ts';
import { ConfusionVerifier, type EditLimits } from '../decoder/confusion-verifier.ts';
import type { FirstPass } from '../decoder/decoder.ts';
import type { Beams } from '../decoder/search.ts';
import type { Domain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import { bestPaths, type Path } from '../lattice/n-best.ts';
import { type Language, type PathSettings, searchPaths } from '../lattice/path-search.ts';
import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import type { Phone } from '../phonology/phones.ts';
import type { BunsetsuLattice } from '../sentence/bunsetsu-lattice.ts';
import { NO_SCORES, type Scores } from '../sentence/scores.ts';
import { doubtfulNasals } from '../text/romaji.ts';

/** For audio, where no phones are heard: its frames, and the channel score that no path can beat. */
export interface SoundFit {
  readonly frames: number;
  readonly ceiling: number;
}

/** One sentence of input, as a lattice. */
export interface Hearing {
  readonly lattice: BunsetsuLattice;
  /** How its readings are to be weighed. */
  readonly weights: Scores;
  /** For speech: what was heard, the first pass's graph, and how many hypotheses that pass extended. */
  readonly speech?: FirstPass & { readonly heard: readonly Phone[]; readonly sound?: SoundFit };
}

/** How evidence is weighed, and how much likelier the dialogue makes each word. */
export interface Expecting {
  readonly weights: Scores;
  readonly bias?: (word: Word) => number;
}

export interface SpeechSettings extends Expecting, Partial<EditLimits> {
  readonly confusion: Confusion;
}

/** Text is certain, so its scores only choose among ways of cutting and reading it. */
const TEXT_WEIGHTS: Scores = {
  ...NO_SCORES,
  channel: 1,
  ngram: 0.5,
  phrases: -1,
  dependency: 1,
  restrictions: 1,
  rules: 2,
  activation: 0.5,
};
const TEXT_SEARCH: PathSettings = { beam: 14, statesPerNode: 6, strayCost: 8 };
const TEXT_PATHS = { most: 3, margin: 2 };
/** Each ng costs a reading of the sentence. An unknown name scores better for any letter less, hence the margin. */
const NASALS = { most: 12, margin: 4 };

const SPEECH_BEAMS: Beams = { beam: 15, wordBeam: 11, width: 1100, graphBeam: 12 };
const SPEECH_SEARCH: PathSettings = { beam: 13, statesPerNode: 8 };
const SPEECH_PATHS = { most: 14, margin: 9 };
/** A devoiced す is lost as two phones, so sentences allow one more deletion than the decoder's default. */
const SENTENCE_EDITS: EditLimits = { insertions: 2, deletions: 2 };

const nameOf = ({ words }: Token): string =>
  words.map(({ token, kana, spellings }) => token + kana + spellings[0]).join();

export function firstPaths(
  graph: WordGraph<Token>,
  language: Language,
  settings: PathSettings,
  limits: { most: number; margin: number },
): Path[] {
  const end = searchPaths(graph, language, settings);
  const paths: Path[] = [];
  for (const path of end ? bestPaths(end, limits.margin, nameOf) : []) if (paths.push(path) >= limits.most) break;
  return paths;
}

/** The best ways of cutting one sentence of text into words. */
export function textPaths(text: string, { parser, model, textReader }: Domain): Path[] {
  refuseOver(LIMITS.sentence, text.length);
  const language = { parser, model, modelWeight: TEXT_WEIGHTS.ngram, wordBonus: 0, phraseBonus: TEXT_WEIGHTS.phrases };
  const read = (silent: readonly number[]) => ({
    silent,
    paths: firstPaths(textReader().read(text, silent), language, TEXT_SEARCH, TEXT_PATHS),
  });
  let best = read([]);
  for (const at of doubtfulNasals(text).slice(0, NASALS.most)) {
    const other = read([...best.silent, at]);
    if (other.paths[0]?.score > best.paths[0]?.score + NASALS.margin) best = other;
  }
  return best.paths;
}

export function hearText(text: string, domain: Domain): Hearing {
  return { lattice: domain.builder.build(textPaths(text, domain)), weights: TEXT_WEIGHTS };
}

export function hearPhones(heard: readonly Phone[], domain: Domain, settings: SpeechSettings): Hearing {
  const {
    weights,
    confusion,
    bias,
    insertions = SENTENCE_EDITS.insertions,
    deletions = SENTENCE_EDITS.deletions,
  } = settings;
  if (heard.length === 0) throw new InputError('there are no phones to decode');
  const verifier = new ConfusionVerifier(confusion, heard, { insertions, deletions });
  const firstPass = domain.decoder().decode(verifier, SPEECH_BEAMS, weightedBias({ weights, bias }));
  return hearFirstPass({ ...firstPass, heard }, domain, { weights, bias });
}

export const weightedBias = ({ weights, bias }: Expecting) =>
  bias && ((word: Word) => weights.expectation * bias(word));

export function hearFirstPass(
  speech: NonNullable<Hearing['speech']>,
  domain: Domain,
  { weights, bias }: Expecting,
): Hearing {
  const [decoder, { graph }] = [domain.decoder(), speech];
  // The last word may be cut off in the middle of its phrase.
  const search = { ...SPEECH_SEARCH, bias, biasWeight: weights.expectation };
  let paths = firstPaths(graph, decoder.language, search, SPEECH_PATHS);
  if (paths.length === 0)
    paths = firstPaths(graph, decoder.language, { ...search, strayCost: TEXT_SEARCH.strayCost }, SPEECH_PATHS);
  return { lattice: domain.builder.build(paths), weights, speech };
}
