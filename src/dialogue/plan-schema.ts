import { z } from 'zod';
import { ACTS } from '../discourse/intention.ts';
import { VALUE_TYPES } from '../discourse/values.ts';
import { formatVersion, listOf } from '../io/data-file.ts';

import { clauseSchema } from './clause.ts';

const act = z.enum(ACTS);
const names = listOf(z.string());

const domainPlanSchema = z.strictObject({
  goal: z.boolean().optional().describe('Something that a caller rings up for'),
  about: names.optional().describe('Concepts whose mention brings it up'),
  action: z.string().optional().describe('The concept of the verb that does it'),
  object: z.string().optional().describe('The concept that the action is done to'),
  agent: z.string().optional().describe('The role that does it'),
  value: z.string().optional().describe('The value that it tells: one of "values", or a kind of value'),
  noun: z.string().optional().describe('What the office calls the goal'),
  wish: listOf(clauseSchema).optional().describe('How a caller asks for the goal; makes it one that the office takes'),
  any: names.optional().describe('Values of which the caller picks one to give'),
  says: listOf(clauseSchema).optional().describe('What the office says of the step once the goal has its values'),
  tells: z.string().optional().describe('The fact that the office tells at the step'),
  decomposition: names.optional().describe('The plans that it consists of'),
  constraints: names.optional().describe('What must hold first: effects of other plans'),
  effects: names.optional(),
});

const valueSchema = z.strictObject({
  type: z.enum([...VALUE_TYPES.filter((type) => type !== 'day'), 'choice']),
  noun: z.string().describe('What it is called'),
  options: z
    .record(z.string(), names)
    .optional()
    .describe('For a choice: each option, with the other words and concepts that mean it'),
  said: clauseSchema.optional().describe('A clause with $ in its place, by which it is asked for and given'),
});

export const plansSchema = z.strictObject({
  version: formatVersion,
  roles: z.array(z.string()).optional(),
  office: z.string().optional().describe('The name by which the office answers the telephone'),
  values: z.record(z.string(), valueSchema).optional(),
  intentions: z.array(z.strictObject({ act, when: z.string(), reason: z.string() })).optional(),
  interaction: z
    .record(z.string(), z.strictObject({ demand: act, responses: z.array(act), binding: z.boolean().optional() }))
    .optional(),
  communication: z.record(z.string(), z.strictObject({ decomposition: names })).optional(),
  dialogue: z
    .partialRecord(
      z.enum(['open', 'close', 'shift', 'return', 'repeat', 'correct', 'agree', 'deny', 'finish']),
      z.strictObject({ acts: z.array(act).optional(), cues: names.optional() }),
    )
    .optional(),
  domain: z.record(z.string(), domainPlanSchema).optional(),
});

export type ValueEntry = z.infer<typeof valueSchema>;
export type PlansFile = z.infer<typeof plansSchema>;
export type DomainPlanEntry = z.infer<typeof domainPlanSchema>;
