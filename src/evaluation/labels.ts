import { z } from 'zod';
import { parseJson, validate } from '../io/data-file.ts';
import { readText } from '../io/text.ts';

const labelsSchema = z.object({
  dialogue: z.union([z.string(), z.number()]).optional(),
  speaker: z.string().optional(),
  text: z.string().optional(),
  phonemes: z.string().optional(),
  kana: z.string().optional(),
  act: z.string().optional(),
  answers: z.int().nullish(),
  goal: z.string().nullish(),
  zeros: z.array(z.object({ at: z.string(), case: z.enum(['ga', 'wo', 'ni', 'no']), referent: z.string() })).optional(),
  honorifics: z.array(z.string()).optional(),
  keigo: z.boolean().optional(),
  slots: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
  state: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
  bunsetsu: z.array(z.object({ start: z.int(), end: z.int(), head: z.int() })).optional(),
  en: z.string().optional(),
});

/** A line with whichever labels someone has given it. */
export type Labelled = z.infer<typeof labelsSchema>;

export const checkLabels = (value: unknown, place: { file?: string; line?: number }): Labelled =>
  validate(labelsSchema, value, () => place);

/** Reads a whole labelled set in JSON Lines. */
export function readLabelled(file: string): Labelled[] {
  return readText(file)
    .split('\n')
    .flatMap((text, index) =>
      text.trim() ? [checkLabels(parseJson(text, { file, line: index + 1 }), { file, line: index + 1 })] : [],
    );
}

/** Consecutive lines of the same dialogue. */
export function dialoguesOf(lines: readonly Labelled[]): Labelled[][] {
  const dialogues: Labelled[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index === 0 || line.dialogue !== lines[index - 1].dialogue) dialogues.push([]);
    dialogues[dialogues.length - 1].push(line);
  }
  return dialogues;
}

/** A compound and its head noun count as the same referent. */
export const sameReferent = (wanted: string, given = ''): boolean =>
  wanted === given || (given.length > 1 && (wanted.includes(given) || given.includes(wanted)));
