import type { Domain } from '../domain/domain.ts';
import type { Reading } from './choice.ts';
import type { Hearing } from './hearing.ts';

/** A line is understood if it is at least this likely to be right. */
export const UNDERSTOOD = 0.3;

/** The evidence that the best reading of speech is what was said. */
export function confidenceEvidence([best]: readonly Reading[], phones: number): Record<string, number> {
  const { channel, ngram, rules, restrictions } = best.scores;
  const words = best.sentence.nodes.flatMap(({ phrase }) => phrase.morphemes);
  const unknown = words.filter(({ lexeme }) => !lexeme.source && lexeme.pos !== 'counter');
  return {
    always: 1,
    channel: channel / (phones + 2),
    ngram: ngram / (phones + 2),
    share: Math.log(best.probability),
    rules,
    restrictions: Math.min(0, restrictions),
    unknown: unknown.reduce((sum, { kana }) => sum + kana.length, 0) / (phones + 2),
    length: Math.log(phones),
  };
}

/** Text is never misheard, but each word outside the grammar, and each unreadable one, leaves less of it understood. */
function textConfidence({ sentence, scores }: Reading): number {
  const words = sentence.nodes.flatMap(({ phrase }) => phrase.morphemes);
  const lengthOf = (some: typeof words) => some.reduce((sum, { text }) => sum + text.length, 0);
  const unlisted = words.filter(({ lexeme }) => !lexeme.source && lexeme.pos !== 'counter');
  const unreadable = lengthOf(
    unlisted.filter(({ lexeme }) => lexeme.pos === 'noun' && !/\p{Script=Han}/u.test(lexeme.word)),
  );
  const pieces = Math.exp(
    (0.4 * scores.rules + 0.15 * Math.min(0, scores.restrictions)) / Math.sqrt(sentence.nodes.length),
  );
  return 0.99 * 0.97 ** unlisted.length * pieces * (1 - 0.8 * (unreadable / lengthOf(words)) ** 2);
}

export function confidenceOf(readings: readonly Reading[], { speech }: Hearing, { tuning }: Domain): number {
  if (!speech) return textConfidence(readings[0]);
  const evidence = Object.entries(confidenceEvidence(readings, speech.heard.length));
  return 1 / (1 + Math.exp(-evidence.reduce((sum, [name, value]) => sum + value * (tuning.confidence[name] ?? 0), 0)));
}
