import { InputError } from '../io/errors.ts';

/** How to speak, in DECtalk's terms. What is left out is the voice's own. */
export interface Delivery {
  readonly voice?: string;
  /** In words a minute. */
  readonly rate?: number;
  /** The average pitch in hertz. */
  readonly pitch?: number;
}

/** Text in, WAV out. */
export interface Synthesiser {
  readonly language: 'en' | 'ja';
  /** Voices that are easy to tell apart, for the speakers of a dialogue in turn. */
  readonly voices: readonly (string | undefined)[];
  speak(text: string, delivery?: Delivery): Uint8Array;
}

export const USUAL_RATE = 180;
const RANGES = { rate: [75, 600], pitch: [50, 350] } as const;
/** About five minutes of speech. */
const MOST_CHARACTERS = 5000;

/** The text on one line, once it and the delivery are known to be fit to speak. */
export function speakable(text: string, delivery: Delivery): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  if (!line) throw new InputError('there is no text to speak');
  if (line.length > MOST_CHARACTERS)
    throw new InputError(`the text is too long to speak; the most is ${MOST_CHARACTERS} characters`);
  for (const name of ['rate', 'pitch'] as const) {
    const [value, [least, most]] = [delivery[name], RANGES[name]];
    if (value !== undefined && !(value >= least && value <= most))
      throw new InputError(`the ${name} must be from ${least} to ${most}`);
  }
  return line;
}
