import { z } from 'zod';
import { formatVersion, listOf } from '../io/data-file.ts';

import { exampleSchema, transferRuleSchema } from './transfer-schema.ts';

const text = z.string().min(1);
const kana = z.string().regex(/^[ぁ-ゖァ-ヶー]+$/, 'write the reading in kana');

const sense = {
  sign: text.optional().describe('What the word takes and gives, as a feature structure'),
  act: listOf(text).optional().describe('Layers that the word adds to the surface speech act'),
  reason: text.optional().describe('Its constraint on participants, in plain words'),
};

const senseSchema = z.strictObject({ ...sense, name: text.optional(), or: z.boolean().optional() });

const entrySchema = z.strictObject({
  word: text.describe('The usual spelling; the dictionary form of a word that conjugates'),
  also: listOf(text).optional().describe('Other spellings'),
  kana: listOf(kana).optional().describe('Readings; may be left out of a word in kana'),
  is: text.optional().describe('Its concept'),
  en: text.optional(),
  verb: text.optional().describe('The English verb of a verbal noun'),
  mass: z.boolean().optional().describe('The English noun is uncountable'),
  marks: z.record(z.string(), z.string()).optional().describe('The English preposition of each case'),
  conj: text.optional().describe('godan, ichidan, or another class of conjugation.yaml'),
  frame: z
    .partialRecord(z.enum(['ga', 'wo', 'ni', 'ga?', 'wo?', 'ni?']), text)
    .optional()
    .describe('Concepts that fill each case, joined by |; a case with ? is optional'),
  prefix: z.enum(['お', 'ご']).optional(),
  beautified: z.boolean().optional().describe('Its お or ご only refines the word, and honours no owner'),
  plain: text.optional().describe('The plain word behind a suppletive honorific'),
  side: z.enum(['own', 'other']).optional(),
  sex: z.enum(['female', 'male']).optional(),
  person: z.enum(['speaker', 'hearer']).optional(),
  adverbial: z.boolean().optional().describe('Stands without a particle'),
  transparent: z.boolean().optional().describe('Refers to whatever modifies it'),
  title: z.boolean().optional(),
  wh: z.boolean().optional(),
  signal: text.optional().describe('The act of a set phrase'),
  after: listOf(text).optional().describe('Phrase categories that a function word follows'),
  makes: text.optional().describe('The phrase category that it makes'),
  category: text.optional().describe('Its terminal in the bunsetsu grammar, in place of after and makes'),
  mark: text.optional(),
  link: text.optional(),
  copula: z.boolean().optional(),
  cost: z.number().optional().describe('How much rarer than its rivals, as a natural logarithm'),
  unit: z
    .enum(['amount', 'month', 'day', 'hour', 'minute', 'people', 'nights'])
    .optional()
    .describe('The value that a counter gives'),
  upTo: z.int().min(0).max(100).optional(),
  whole: z.record(z.string(), kana).optional(),
  last: z.record(z.string(), kana).optional(),
  afterN: kana.optional(),
  ...sense,
  senses: z.array(senseSchema).optional(),
});

export const PARTS_OF_SPEECH = [
  'noun',
  'verbal-noun',
  'honorific-noun',
  'formal-noun',
  'pronoun',
  'surname',
  'given-name',
  'place',
  'verb',
  'adjective',
  'na-adjective',
  'adverb',
  'adnominal',
  'conjunction',
  'interjection',
  'filler',
  'formula',
  'prefix',
  'suffix',
  'counter',
  'function',
] as const;

export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

const conjugationSchema = z.strictObject({
  drop: kana,
  potential: kana.optional(),
  forms: z.record(z.string(), z.string()),
});

const sentenceRuleSchema = z.strictObject({
  rule: text.describe('The rule in plain words'),
  pos: z.enum(PARTS_OF_SPEECH).optional().describe('It concerns a bunsetsu that starts with such a word'),
  ending: listOf(text).optional().describe('It concerns a bunsetsu whose last word makes one of these categories'),
  except: z.array(text).optional().describe('Heads and last words that are exempt'),
  must: z.enum(['be-modified', 'go-on', 'avoid-head']),
  head: z.array(z.enum(PARTS_OF_SPEECH)).optional().describe('The heads to avoid'),
});

const sections = Object.fromEntries(PARTS_OF_SPEECH.map((pos) => [pos, z.array(entrySchema).optional()])) as Record<
  PartOfSpeech,
  z.ZodOptional<z.ZodArray<typeof entrySchema>>
>;

export const lexiconSchema = z.strictObject({
  version: formatVersion,
  ...sections,
  conjugations: z.record(z.string(), conjugationSchema).optional(),
  forms: z.record(z.string(), senseSchema).optional(),
  'sentence-rules': z.array(sentenceRuleSchema).optional(),
  transfer: z
    .record(z.string(), z.array(transferRuleSchema))
    .optional()
    .describe('Rules for the English of words joined by |'),
  examples: z.array(exampleSchema).optional().describe('How "A の B" and its kin are translated'),
  defaults: z.array(z.strictObject({ when: text, assume: text, reason: text })).optional(),
});

export type Entry = z.infer<typeof entrySchema>;
export type SentenceRuleEntry = z.infer<typeof sentenceRuleSchema>;
export type SenseEntry = z.infer<typeof senseSchema>;
export type Conjugation = z.infer<typeof conjugationSchema>;
export type LexiconFile = z.infer<typeof lexiconSchema>;
