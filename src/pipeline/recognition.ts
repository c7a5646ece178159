import { alignAll } from '../acoustic/forced-alignment.ts';
import { offsetGain } from '../acoustic/offset.ts';
import { type Candidate, type Effort, GrammarDecoder } from '../decoder/candidates.ts';
import { readConfusion } from '../decoder/confusion-counts.ts';
import { ConfusionVerifier, DEFAULT_EDITS } from '../decoder/confusion-verifier.ts';
import { type Acoustics, HmmVerifier } from '../decoder/hmm-verifier.ts';
import { readSpokenGrammar } from '../decoder/user-grammar.ts';
import { InputError } from '../io/errors.ts';
import { once } from '../io/once.ts';
import { shipped } from '../io/paths.ts';
import { parsePhones } from '../phonology/phones.ts';
import { readingOf } from '../text/analyser.ts';
import { normalise } from '../text/normalise.ts';
import { acousticsFor, framesIn, type ModelOptions, required } from './acoustics.ts';

export interface DecodeOptions extends ModelOptions {
  /** The file of a confusion matrix. By default, one learned from isolated words in real voices. */
  readonly confusion?: string;
  /** The most phones in a row that the recogniser may have added (2) and lost (1). */
  readonly insertions?: number;
  readonly deletions?: number;
  /** Hypotheses this far below the best are dropped; `Infinity` drops none. */
  readonly beam?: number;
}

const WEIGHING = { scale: 0.1, phone: 0, pause: 0 };
/** On isolated words, a wider search finds little more. Triphones, whose first scores are rough, get twice the width. */
const SEARCH = { beam: 13, width: 280 };

function decodeAudio(file: string, acoustics: Acoustics, decoder: GrammarDecoder, beam = SEARCH.beam): Candidate[] {
  const { phoneSet, scorer } = acoustics;
  const frames = framesIn(file, acoustics);
  const rescore: Effort['rescore'] = (sentences) =>
    alignAll(
      sentences.map((words) => phoneSet.utterance(words)),
      frames,
      scorer,
    ).map((alignment) => WEIGHING.scale * (alignment.score + offsetGain(alignment, frames, acoustics.model)));
  const effort = {
    width: Math.round(SEARCH.width * (phoneSet.hasNeighbours ? 2 : 1) * Math.max(1, beam / SEARCH.beam) ** 2),
    rescore,
  };
  return decoder.candidates(new HmmVerifier(acoustics, frames, WEIGHING), beam, effort);
}

/** Recognition alone, against the grammar or word list in `grammarFile`, of phonemes or of a WAV file. */
export function createDecoder(
  grammarFile: string,
  options: DecodeOptions = {},
): (input: string | { readonly audio: string }) => Candidate[] {
  const { insertions = DEFAULT_EDITS.insertions, deletions = DEFAULT_EDITS.deletions, beam } = options;
  const decoder = new GrammarDecoder(readSpokenGrammar(grammarFile, (text) => readingOf(normalise(text).text)));
  const acoustics = acousticsFor(options);
  const own = options.confusion === undefined ? undefined : readConfusion(options.confusion);
  const confusion = once(() => own ?? readConfusion(shipped('models', 'confusion-words.json')));
  return (input) => {
    if (typeof input !== 'string') return decodeAudio(input.audio, required(acoustics), decoder, beam);
    const heard = parsePhones(input);
    if (heard.length === 0) throw new InputError('there are no phones to decode');
    return decoder.candidates(new ConfusionVerifier(confusion(), heard, { insertions, deletions }), beam);
  };
}
