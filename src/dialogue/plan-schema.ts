import { z } from 'zod';
import { ACTS } from '../discourse/intention.ts';
import { VALUE_TYPES } from '../discourse/values.ts';
import { formatVersion, listOf } from '../io/data-file.ts';

const act = z.enum(ACTS);
const names = listOf(z.string());

const domainPlanSchema = z.strictObject({
  goal: z.boolean().optional().describe('Something that a caller rings up for'),
  about: names.optional().describe('Concepts whose mention brings it up'),
  action: z.string().optional().describe('The concept of the verb that does it'),
  object: z.string().optional().describe('The concept that the action is done to'),
  agent: z.string().optional().describe('The role that does it'),
  value: z.enum(VALUE_TYPES).optional().describe('The kind of value that it tells'),
  decomposition: names.optional().describe('The plans that it consists of'),
  constraints: names.optional().describe('What must hold first: effects of other plans'),
  effects: names.optional(),
});

export const plansSchema = z.strictObject({
  version: formatVersion,
  roles: z.array(z.string()).optional(),
  intentions: z.array(z.strictObject({ act, when: z.string(), reason: z.string() })).optional(),
  interaction: z
    .record(z.string(), z.strictObject({ demand: act, responses: z.array(act), binding: z.boolean().optional() }))
    .optional(),
  communication: z.record(z.string(), z.strictObject({ decomposition: names })).optional(),
  dialogue: z
    .partialRecord(
      z.enum(['open', 'close', 'shift', 'return']),
      z.strictObject({ acts: z.array(act).optional(), cues: names.optional() }),
    )
    .optional(),
  domain: z.record(z.string(), domainPlanSchema).optional(),
});

export type PlansFile = z.infer<typeof plansSchema>;
export type DomainPlanEntry = z.infer<typeof domainPlanSchema>;
