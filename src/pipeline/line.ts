import { z } from 'zod';
import { validate } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';

export const INPUT_FIELDS = ['text', 'phonemes', 'phrases', 'lattice', 'audio'] as const;
export type InputField = (typeof INPUT_FIELDS)[number];

/** What a recogniser takes a bunsetsu to be, in kanji, kana or romaji, with its log likelihood. */
export interface PhraseCandidate {
  readonly text: string;
  readonly score?: number;
}

/** One line of a dialogue. Of its input fields, the first that is there is used. */
export interface Line {
  /** Lines with the same value share a context. */
  readonly dialogue?: string | number;
  /** Any name; a domain's roles are `caller` and `office`. */
  readonly speaker?: string;
  /** Kanji and kana, kana alone, or romaji. May hold several sentences. */
  readonly text?: string;
  /** A recogniser's output, spaced or not. */
  readonly phonemes?: string;
  /** The candidates for each bunsetsu in turn. */
  readonly phrases?: readonly (readonly PhraseCandidate[])[];
  /** The path of an HTK SLF file. Each graph in it is one sentence. */
  readonly lattice?: string;
  /** Takes only this graph of `lattice`, counted from 1. */
  readonly graph?: number;
  /** The path of a WAV file. It needs an acoustic model. */
  readonly audio?: string;
}

export const DEFAULT_SPEAKER = 'caller';

const absent = <T extends z.ZodType>(schema: T) => schema.nullish().transform((value) => value ?? undefined);
const candidateSchema = z.object({
  text: z.string().regex(/\S/, 'a candidate needs a text'),
  score: absent(z.number()),
});
const lineSchema = z.object(
  {
    dialogue: absent(z.union([z.string(), z.number()])),
    speaker: absent(z.union([z.string(), z.number().transform(String)])),
    text: absent(z.string()),
    phonemes: absent(z.string()),
    phrases: absent(z.array(z.array(candidateSchema).min(1, 'a bunsetsu needs a candidate'))),
    lattice: absent(z.string()),
    graph: absent(z.int().min(1)),
    audio: absent(z.string()),
  },
  { error: 'expected an object such as {"speaker": "caller", "text": "もしもし"}' },
);

/** Checks a line that comes from outside, and drops its labels. */
export const checkLine = (value: unknown): Line => validate(lineSchema, value, () => ({}));

export function inputFieldOf(line: Line, wanted?: InputField, among: readonly InputField[] = INPUT_FIELDS): InputField {
  const field = (wanted ? [wanted] : among).find((name) => line[name] !== undefined);
  if (!field)
    throw new InputError(`the line has no ${wanted ? `"${wanted}"` : `input: give one of ${among.join(', ')}`}`);
  const value = line[field];
  if ((typeof value === 'string' ? value.trim() : value)?.length === 0) throw new InputError(`"${field}" is empty`);
  return field;
}
