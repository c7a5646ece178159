import { z } from 'zod';
import type { Context } from '../dialogue/context.ts';
import { ACTS } from '../discourse/intention.ts';
import type { Domain } from '../domain/domain.ts';
import { formatVersion, validate } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';

const strings = z.array(z.string());
const turn = { line: z.number(), speaker: z.string(), act: z.enum(ACTS), goal: z.string().nullable() };

/** Checks a context that has been stored and read back. */
export const contextSchema: z.ZodType<Context> = z.object({
  version: formatVersion,
  lines: z.int(),
  turns: z.int(),
  history: z.array(
    z.object({
      ...turn,
      answers: z.number().nullable(),
      form: z.string(),
      lemma: z.string(),
      lemmas: strings,
      tokens: strings,
      asks: strings,
      gives: strings,
      subject: z.string().optional(),
    }),
  ),
  entities: z.array(
    z.object({
      name: z.string(),
      concept: z.string(),
      lemma: z.string(),
      third: z.boolean(),
      group: z.string().optional(),
      honoured: z.boolean(),
      sex: z.enum(['female', 'male']).optional(),
      line: z.number(),
      turn: z.number(),
      role: z.string(),
      inMainClause: z.boolean(),
      by: z.string(),
      goal: z.string().nullable(),
      mentions: z.number(),
      uses: strings,
    }),
  ),
  activation: z.record(z.string(), z.object({ conceptual: z.number(), thematic: z.number() })),
  plan: z.object({
    value: z.object({ dialogue: z.string(), interaction: z.string(), domain: z.string() }),
    context: z.object({ demands: z.array(z.object({ ...turn, plan: z.string() })), goals: strings, done: strings }),
  }),
  names: strings,
  voices: z.array(z.object({ speaker: z.string(), evidence: z.array(z.number()) })),
  state: z.record(z.string(), z.union([z.string(), z.number()])),
});

/** Refuses what is no context, and the context of a dialogue under other plans. */
export function checkContext(context: Context, { statechart, name }: Domain, file = 'context'): Context {
  validate(contextSchema, context, () => ({ file }));
  const lost = statechart.strangerIn(context.plan);
  if (lost !== undefined)
    throw new InputError(`the dialogue has reached "${lost}", which the domain "${name}" does not have`, { file });
  return context;
}
