import { type Candidate, GrammarDecoder } from '../decoder/candidates.ts';
import type { Confusion } from '../decoder/confusion.ts';
import { readConfusion } from '../decoder/confusion-counts.ts';
import { ConfusionVerifier, DEFAULT_EDITS } from '../decoder/confusion-verifier.ts';
import { readSpokenGrammar } from '../decoder/user-grammar.ts';
import { InputError } from '../io/errors.ts';
import { shipped } from '../io/paths.ts';
import { parsePhones } from '../phonology/phones.ts';
import { readingOf } from '../text/analyser.ts';
import { normalise } from '../text/normalise.ts';

export interface DecodeOptions {
  /** The file of a confusion matrix. By default, one learned from isolated words in real voices. */
  readonly confusion?: string;
  /** The most phones in a row that the recogniser may have added (2) and lost (1). */
  readonly insertions?: number;
  readonly deletions?: number;
  /** Hypotheses this far below the best are dropped; `Infinity` drops none. */
  readonly beam?: number;
}

/** Recognition alone, against the grammar or word list in `grammarFile`. */
export function createDecoder(grammarFile: string, options: DecodeOptions = {}): (phonemes: string) => Candidate[] {
  const { insertions = DEFAULT_EDITS.insertions, deletions = DEFAULT_EDITS.deletions, beam } = options;
  const decoder = new GrammarDecoder(readSpokenGrammar(grammarFile, (text) => readingOf(normalise(text).text)));
  const confusion: Confusion = readConfusion(options.confusion ?? shipped('models', 'confusion-words.json'));
  return (phonemes) => {
    const heard = parsePhones(phonemes);
    if (heard.length === 0) throw new InputError('there are no phones to decode');
    return decoder.candidates(new ConfusionVerifier(confusion, heard, { insertions, deletions }), beam);
  };
}
