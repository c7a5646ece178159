import type { Domain } from '../domain/domain.ts';
import type { Logistic } from '../domain/models.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { align } from '../phonology/alignment.ts';
import { phonesOf } from '../phonology/kana.ts';
import { type Phone, shortened } from '../phonology/phones.ts';
import type { Reading } from './choice.ts';
import type { Hearing, SoundFit } from './hearing.ts';

export interface Confidence {
  /** The probability that the sentence is exactly what was said. */
  readonly probability: number;
  /** It is near enough to what was said, and of a kind that the domain deals with. */
  readonly understood: boolean;
}

/** Text is understood if at least this much of it fits the grammar and the lexicon. */
const READABLE = 0.3;

/** Set so that a typical sentence from audio has the evidence of a typical one from phonemes. */
const SHORTFALL = { channel: 6, edits: 1.5 };

const wordsOf = ({ sentence }: Reading): Morpheme[] => sentence.nodes.flatMap(({ phrase }) => phrase.morphemes);
const isUnlisted = ({ lexeme }: Morpheme): boolean => !lexeme.source && lexeme.pos !== 'counter';

export const phonesOfReading = ({ sentence }: Reading): Phone[] =>
  phonesOf(sentence.nodes.map(({ phrase }) => phrase.kana).join(' '));

/** The share of the probability held by the readings that sound as the best one does. */
function shareOfBest(readings: readonly Reading[]): number {
  const sounds = readings.map((reading) => String(phonesOfReading(reading).map(shortened)));
  return readings.reduce((sum, { probability }, index) => sum + (sounds[index] === sounds[0] ? probability : 0), 0);
}

/** The evidence that the best reading of speech is what was said. Context has no part in it but through the rivals. */
export function confidenceEvidence(readings: readonly Reading[], heard: readonly Phone[]): Record<string, number> {
  const [best] = readings;
  const { channel, ngram, rules, restrictions, kakariuke } = best.scores;
  const size = heard.length + 2;
  const said = phonesOfReading(best).map(shortened);
  const edits = align(said, heard.map(shortened)).filter((edit) => edit.said !== edit.heard).length;
  const share = shareOfBest(readings);
  const words = wordsOf(best);
  return {
    always: 1,
    channel: channel / size,
    ngram: ngram / size,
    ngramPerWord: ngram / (best.scores.words + 1) / 4,
    edits: edits / size,
    share,
    doubt: Math.log(1.001 - share) / 4,
    rules,
    restrictions: Math.min(0, restrictions) / 2,
    kakariuke: kakariuke / best.sentence.nodes.length,
    unknown: words.filter(isUnlisted).reduce((sum, { kana }) => sum + kana.length, 0) / size,
    named: Number(words.some(({ lexeme }) => /surname|given-name|place/.test(lexeme.pos) || lexeme.pos === 'counter')),
    topical: Number(words.some(({ lexeme }) => lexeme.inDomain || lexeme.signal)),
    length: Math.log(size) - 3,
  };
}

/** Sound is judged as phonemes are, with its shortfall from the best states put on the scale of their channel. */
function soundEvidence(readings: readonly Reading[], { frames, ceiling }: SoundFit): Record<string, number> {
  const shortfall = (ceiling - readings[0].scores.channel) / frames;
  const evidence = confidenceEvidence(readings, phonesOfReading(readings[0]));
  return { ...evidence, channel: -SHORTFALL.channel * shortfall, edits: SHORTFALL.edits * shortfall };
}

export const probabilityOf = (evidence: Record<string, number>, weights: Logistic): number =>
  1 / (1 + Math.exp(-Object.entries(evidence).reduce((sum, [name, value]) => sum + value * (weights[name] ?? 0), 0)));

/** Text is never misheard, but each word outside the grammar, and each unreadable one, leaves less of it understood. */
function textConfidence(reading: Reading): number {
  const { sentence, scores } = reading;
  const words = wordsOf(reading);
  const lengthOf = (some: Morpheme[]) => some.reduce((sum, { text }) => sum + text.length, 0);
  const unlisted = words.filter(isUnlisted);
  const unreadable = lengthOf(
    unlisted.filter(({ lexeme }) => lexeme.pos === 'noun' && !/\p{Script=Han}/u.test(lexeme.word)),
  );
  const pieces = Math.exp(
    (0.4 * scores.rules + 0.15 * Math.min(0, scores.restrictions)) / Math.sqrt(sentence.nodes.length),
  );
  return 0.99 * 0.97 ** unlisted.length * pieces * (1 - 0.8 * (unreadable / (lengthOf(words) || 1)) ** 2);
}

export function confidenceOf(
  readings: readonly Reading[],
  { speech, weights }: Hearing,
  { tuning, knowsItsTalk }: Domain,
): Confidence {
  if (!speech) {
    // Among a recogniser's candidates, the winner is only as sure as its lead.
    const probability = textConfidence(readings[0]) * (weights.expectation ? shareOfBest(readings) : 1);
    return { probability, understood: textConfidence(readings[0]) >= READABLE };
  }
  const evidence = speech.sound ? soundEvidence(readings, speech.sound) : confidenceEvidence(readings, speech.heard);
  const fitting = knowsItsTalk ? tuning.onTopic : tuning.intelligible;
  return { probability: probabilityOf(evidence, tuning.exact), understood: probabilityOf(evidence, fitting) >= 0.5 };
}
