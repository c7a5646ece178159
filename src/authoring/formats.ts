import { z } from 'zod';
import { plansSchema } from '../dialogue/plan-schema.ts';
import { knowledgeSchema } from '../domain/definition.ts';
import { lexiconSchema } from '../lexicon/schema.ts';

/** The YAML formats of a domain, each with the folder that holds it. */
export const FORMATS = [
  { name: 'lexicon', part: 'grammars', schema: lexiconSchema },
  { name: 'knowledge', part: 'knowledge', schema: knowledgeSchema },
  { name: 'plans', part: 'plans', schema: plansSchema },
] as const;

/** What editors validate a format with. Draft 7 is the one that all of them read. */
export function jsonSchemaOf({ name, schema }: (typeof FORMATS)[number]): object {
  const converted = z.toJSONSchema(schema, { target: 'draft-7', io: 'input', reused: 'ref' });
  // Left alone, zod describes a `listOf` as a list only.
  const text = JSON.stringify({ title: `Kikitori ${name}`, ...converted }, (_, node) => {
    if (!node?.oneOrList) return node;
    const { oneOrList, description, ...list } = node;
    return list.items ? { description, anyOf: [list.items, list] } : { description, ...list };
  });
  return JSON.parse(text);
}
