import { z } from 'zod';

/** The roles of a clause's phrases, in the order in which they are said, with their particles. */
export const PARTICLES = {
  wa: 'は',
  mo: 'も',
  kara: 'から',
  made: 'まで',
  madeni: 'までに',
  to: 'と',
  de: 'で',
  ni: 'に',
  e: 'へ',
  ga: 'が',
  wo: 'を',
  adverb: '',
} as const;

export type PhraseRole = keyof typeof PARTICLES;
export const PHRASE_ROLES = Object.keys(PARTICLES) as PhraseRole[];

const phrase = z.string().min(1).optional();
const phrases = Object.fromEntries(
  PHRASE_ROLES.map((role) => [role, phrase.describe(`A phrase with ${PARTICLES[role] || 'no particle'}`)]),
) as Record<PhraseRole, typeof phrase>;

/** A proposition for an agent to say. Its act, politeness and honorifics are chosen when it is said. */
export const clauseSchema = z
  .strictObject({
    ...phrases,
    verb: phrase.describe('A verb, verbal noun or adjective of the lexicon, in its dictionary form'),
    is: phrase.describe('The noun phrase before the copula'),
    by: z.enum(['caller', 'office']).optional().describe('Who does it, which decides the honorifics'),
    owner: z.enum(['caller', 'office']).optional().describe("Whose its object is; the caller's takes お or ご"),
    ongoing: z.boolean().optional().describe('With ている'),
    can: z.boolean().optional(),
    negative: z.boolean().optional(),
    past: z.boolean().optional(),
  })
  .refine(({ verb, is }) => (verb === undefined) !== (is === undefined), 'give either "verb" or "is"');

export type Clause = z.infer<typeof clauseSchema>;

/** `$date` stands for a value of the task, and a bare `$` for the value that the clause is about. */
export const PLACEHOLDER = /\$([a-z][\w-]*)?/g;

export const phrasesOf = (clause: Clause): string[] =>
  [...PHRASE_ROLES, 'is' as const].flatMap((role) => clause[role] ?? []);

/** The values that a clause names. */
export const valuesNamedIn = (clause: Clause): string[] =>
  phrasesOf(clause).flatMap((text) => [...text.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []));
