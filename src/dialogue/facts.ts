import { z } from 'zod';
import { type DataFile, listOf, type Source } from '../io/data-file.ts';
import { type Clause, clauseSchema } from './clause.ts';

const terms = listOf(z.string());
const clauses = listOf(clauseSchema).refine((list) => list.length > 0, 'give at least one clause');

export const factSchema = z
  .strictObject({
    goal: z.string().optional().describe('The goal under which its subject may be left unspoken'),
    about: terms.optional().describe('Its subject: concepts or words, of which a question names one'),
    asks: terms.optional().describe('What is asked about the subject: kinds of value, concepts or words'),
    question: clauses.optional().describe('How a simulated caller asks for it'),
    say: clauses.optional().describe('The answer'),
    cases: z
      .array(z.strictObject({ when: z.record(z.string(), listOf(z.string())).optional(), say: clauses }))
      .min(1)
      .optional()
      .describe('Answers that depend on chosen values; the first that fits is given'),
  })
  .refine(({ say, cases }) => (say === undefined) !== (cases === undefined), 'give either "say" or "cases"');

export interface FactCase {
  readonly when?: Readonly<Record<string, readonly string[]>>;
  readonly say: readonly Clause[];
}

/** Something that the office can tell. */
export interface Fact {
  readonly name: string;
  readonly goal?: string;
  readonly about: readonly string[];
  readonly asks: readonly string[];
  readonly question: readonly Clause[];
  readonly cases: readonly FactCase[];
  /** The values that its cases depend on. */
  readonly needs: readonly string[];
  readonly source: Source;
}

type FactsFile = DataFile<{ facts?: Record<string, z.infer<typeof factSchema>> }>;

export function collectFacts(files: readonly FactsFile[]): Map<string, Fact> {
  const facts = files.flatMap(({ data, source }) =>
    Object.entries(data.facts ?? {}).map(([name, { goal, about = [], asks = [], question = [], ...answer }]): Fact => {
      const cases: FactCase[] = answer.cases ?? [{ say: answer.say ?? [] }];
      const needs = [...new Set(cases.flatMap(({ when = {} }) => Object.keys(when)))];
      return { name, goal, about, asks, question, cases, needs, source: (...path) => source('facts', name, ...path) };
    }),
  );
  return new Map(facts.map((fact) => [fact.name, fact]));
}

/** The index of the case that holds for these values, or -1. */
export const caseFor = ({ cases }: Fact, valueNamed: (name: string) => unknown): number =>
  cases.findIndex(({ when = {} }) =>
    Object.entries(when).every(([name, options]) => options.includes(String(valueNamed(name)))),
  );
