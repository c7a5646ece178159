import { z } from 'zod';
import { listOf } from '../io/data-file.ts';

const text = z.string();

/** What a transfer rule decides. Whatever it leaves out is left to later rules, and then to the lexical entry. */
const choiceSchema = z
  .strictObject({
    en: text.describe('The English word; "be ready" makes a state of a verb'),
    say: text.describe(
      'The whole phrase. {wo} and the like stand for its arguments, and {} for a noun before a suffix',
    ),
    marks: z.record(text, text).describe("Each case's preposition; '' makes it an object"),
    subject: text.describe('The case that is the subject, or a pronoun'),
    object: text.describe('The case that is the object, or fixed words'),
    drop: z.array(text).describe('Cases and words that are not translated'),
    mood: z.enum(['statement', 'question', 'imperative']),
    modal: text.describe('An auxiliary such as can'),
    matrix: text.describe('A verb that takes the rest as an infinitive, such as "would like"'),
    wisher: text.describe("The matrix verb's own subject, as in: I would like you to"),
    lead: text.describe('Words before the clause'),
    tail: text.describe('Words after it'),
    tense: z.enum(['present', 'past', 'future', 'perfect', 'progressive']),
    negative: z.boolean(),
    passive: z.boolean(),
    adverb: text.describe('An adverb before the verb, such as ever'),
    compared: z.boolean().describe('An adjective is a comparative'),
    layer: text.describe(
      'For a key with +: the layer that this predicate adds to the clause before it, in place of itself',
    ),
    support: text.describe('For a key with +: the case whose verbal noun becomes the verb, as in 予約をする'),
    doubt: text.describe('Why the result should be flagged'),
    article: z.enum(['the', 'a', 'none', 'my', 'our', 'your']),
    plural: z.boolean(),
    relation: text.describe('The preposition that a noun is after A の, as 前 is "in front of"'),
    link: text.describe('The conjunction that a noun or a particle is after a clause; {} stands for the clause'),
    place: z.enum(['front', 'middle', 'end']).describe('Where an adverb stands'),
  })
  .partial();

export const transferRuleSchema = choiceSchema.extend({
  when: listOf(text).optional().describe('Feature structures, one of which must subsume the bunsetsu'),
});

export const exampleSchema = z.tuple([
  text.describe('The first noun'),
  text.describe('の, での, への, からの and the like'),
  text.describe('The second noun'),
  text.describe('How English joins them: "B of A", "A B", "A\'s B"'),
]);

export type Choice = z.infer<typeof choiceSchema>;
