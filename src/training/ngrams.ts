import type { Domain } from '../domain/domain.ts';
import type { NgramEntry } from '../lattice/ngram.ts';
import { DEFAULT_NGRAM, type NgramSettings, trainNgram } from '../lattice/ngram-training.ts';
import type { Word } from '../lexicon/word.ts';
import { textPaths } from '../pipeline/hearing.ts';
import { splitSentences } from '../text/normalise.ts';

const CLASS_NGRAM: NgramSettings = { order: 5, gain: 2 };

/** The words of each sentence of a text, as the decoder would have to say them: unlisted names and nouns in morae. */
export function spokenWords(text: string, domain: Domain): Word[][] {
  return splitSentences(text).map((sentence) => {
    const [path] = textPaths(sentence, domain);
    return (path?.steps ?? []).flatMap(({ edge }) =>
      edge.label.words.flatMap((word) => {
        const unlisted = word.lexeme && !word.lexeme.source && /^(noun|surname|given-name|place)$/.test(word.category);
        return unlisted ? domain.vocabulary.spellInMorae(word.kana) : [word];
      }),
    );
  });
}

export const trainWordNgram = (sentences: readonly Word[][], settings = { ...DEFAULT_NGRAM, gain: 1 }): NgramEntry[] =>
  trainNgram(
    sentences.map((words) => words.map(({ token }) => token)),
    settings,
  );

export const trainClassNgram = (sentences: readonly Word[][]): NgramEntry[] =>
  trainNgram(
    sentences.map((words) => words.map(({ wordClass }) => wordClass)),
    CLASS_NGRAM,
  );
