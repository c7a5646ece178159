import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../io/errors.ts';
import { fileError, readText, STANDARD_INPUT } from '../io/text.ts';
import { writeWhole } from '../io/write.ts';
import type { Result } from '../pipeline/result.ts';
import { type EngineOptions, synthesiserFor } from '../speech/engines.ts';
import type { Delivery } from '../speech/synthesiser.ts';
import { warn } from './output.ts';

export type SpeechOptions = EngineOptions & Delivery;

/** The voices of this many speakers are remembered; they repeat long before that. */
const MOST_SPEAKERS = 1000;

export function sayCommand(text: string | undefined, options: SpeechOptions & { out: string }): void {
  const said = text ?? readText(STANDARD_INPUT).trim().replaceAll('\n', ' ');
  writeWhole(options.out, synthesiserFor(options).speak(said, options));
}

/** Writes each line that it is given as a WAV named for its number, in a voice of its speaker's own. */
export function speakerInto(
  folder: string,
  options: SpeechOptions,
): (number: number, line: Pick<Result, 'speaker' | 'text' | 'en'>) => void {
  const synthesiser = synthesiserFor(options);
  const speakers: string[] = [];
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(error, folder);
  }
  return (number, { speaker, text, en }) => {
    const said = synthesiser.language === 'ja' ? text : en;
    const file = join(folder, `${String(number).padStart(4, '0')}.wav`);
    if (!speakers.includes(speaker) && speakers.length < MOST_SPEAKERS) speakers.push(speaker);
    const { voices } = synthesiser;
    if (!(synthesiser.language === 'ja' ? /[\p{L}\d]/u : /[a-z\d]/i).test(said))
      return warn(`kikitori: line ${number} has nothing to speak`);
    const voice = options.voice ?? voices[Math.max(0, speakers.indexOf(speaker)) % voices.length];
    try {
      writeWhole(file, synthesiser.speak(said, { ...options, voice }));
    } catch (error) {
      throw error instanceof InputError ? error.at({ file }) : error;
    }
  };
}
