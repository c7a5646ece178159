import { z } from 'zod';
import type { Domain } from '../domain/domain.ts';
import { formatVersion, readJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { writeWhole } from '../io/write.ts';
import { checkContext, contextSchema } from '../pipeline/context-schema.ts';
import type { Call } from './call.ts';
import type { OfficeMove } from './desk.ts';

const KIND = 'kikitori-call';

const valued = { text: z.string(), kana: z.string(), value: z.union([z.string(), z.number()]) };
const move = z.looseObject({ kind: z.string() }).transform((value) => value as OfficeMove);
const evidence = z.object({
  heard: z.string(),
  before: z.array(z.string()).min(1),
  after: z.array(z.string()).min(1),
  clear: z.boolean().optional(),
});
const deskSchema = z.object({
  errands: z.array(
    z.object({
      goal: z.string().optional(),
      fact: z.string().optional(),
      agreed: z.boolean(),
      picked: z.string().optional(),
    }),
  ),
  beliefs: z.record(
    z.string(),
    z.object({
      evidence: z.array(evidence),
      guesses: z.array(z.object({ ...valued, p: z.number() })).min(1),
      refused: z.array(z.string()),
      confirmed: z.boolean(),
    }),
  ),
  tries: z.record(z.string(), z.number()),
  records: z.array(z.object({ goal: z.string(), values: z.record(z.string(), z.object(valued)) })),
  told: z.array(z.string()),
  said: z.array(move).min(1),
  pending: move.optional(),
  begun: z.boolean(),
  closed: z.boolean(),
});

const savedSchema = z.object({
  format: z.literal(KIND, { error: 'this is not a saved call; /save in "kikitori chat" makes one' }),
  version: formatVersion,
  domain: z.string(),
  noise: z.number().min(0).max(0.5),
  seed: z.int(),
  useContext: z.boolean(),
  transcript: z.array(z.object({ speaker: z.string(), text: z.string() })),
  call: z.object({ context: contextSchema, desk: deskSchema }),
});

/** A call with all that decides how it goes on. */
export interface SavedCall extends Omit<z.infer<typeof savedSchema>, 'format' | 'version' | 'call'> {
  readonly call: Call;
}

export function writeCall(file: string, saved: SavedCall): void {
  writeWhole(file, `${JSON.stringify({ format: KIND, version: 1, ...saved })}\n`);
}

export function readCall(file: string): SavedCall {
  const { format: _, version: __, ...saved } = readJson(file, savedSchema);
  return saved;
}

/** Refuses a call that speaks of something which its domain has lost since. */
export function checkFits({ desk, context }: Call, domain: Domain, file?: string): void {
  const { plans, facts, name } = domain;
  const parts: { goal?: string; step?: string; fact?: string; name?: string; picked?: string }[] = [
    ...desk.errands,
    ...desk.records,
    ...([...desk.said, desk.pending ?? {}] as object[]),
  ];
  const lost = parts.flatMap((part) => [
    ...[part.goal, part.step].filter((plan) => plan && !plans.domain.has(plan)),
    ...[part.name, part.picked].filter((value) => value && !plans.values.has(value)),
    ...[part.fact].filter((fact) => fact && !facts.has(fact)),
  ]);
  if (lost.length)
    throw new InputError(`the call needs "${lost[0]}", which the domain "${name}" does not have`, { file });
  checkContext(context, domain, file);
}
