import { adapt, type Recording } from '../acoustic/adaptation.ts';
import { checkLabels } from '../evaluation/labels.ts';
import { InputError } from '../io/errors.ts';
import { checkWritable, writeWhole } from '../io/write.ts';
import { phonesOf } from '../phonology/kana.ts';
import { acousticsFor, framesIn, type ModelOptions, required } from '../pipeline/acoustics.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { checkLine } from '../pipeline/line.ts';
import { readingOf } from '../text/analyser.ts';
import { reportFailure, warn } from './output.ts';

/** With fewer recordings than this, a few phones would drag all the others with them. */
const FEWEST = 5;

export async function adaptCommand(file: string | undefined, options: ModelOptions & { out: string }): Promise<void> {
  const acoustics = required(acousticsFor(options));
  checkWritable(options.out);
  const recordings: Recording[] = [];
  for await (const { value, place } of readDialogues(file)) {
    try {
      if (value instanceof InputError) throw value;
      const [{ audio }, { kana, text }] = [checkLine(value), checkLabels(value, {})];
      const words = (kana ?? readingOf(text ?? '')).split(/\s+/).map(phonesOf);
      const phones = words.flat();
      if (!audio || phones.length === 0)
        throw new InputError('expected a recording ("audio") and what was said in it ("kana" or "text")');
      const frames = framesIn(audio, acoustics);
      if (frames.length < (phones.length + 2) * acoustics.phoneSet.states)
        throw new InputError('the recording is too short for what was said in it');
      recordings.push({ words, frames });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportFailure(error.place.file ? error : error.at(place));
    }
  }
  if (recordings.length < FEWEST)
    throw new InputError(`there are ${recordings.length} recordings to learn from; give twenty or thirty`, { file });
  writeWhole(options.out, adapt(acoustics.model, recordings));
  warn(`learned from ${recordings.length} recordings; wrote ${options.out}`);
}
