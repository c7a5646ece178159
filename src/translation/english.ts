import { createRequire } from 'node:module';
import { getConjugation, mergeVerbsData, type Tense } from 'english-verbs-helper';
import pluralize from 'pluralize';

const require = createRequire(import.meta.url);
const indefinite: (words: string) => string = require('indefinite');
const VERBS = mergeVerbsData(
  require('english-verbs-irregular/dist/verbs.json'),
  require('english-verbs-gerunds/dist/gerunds.json'),
);

/** A noun phrase, ready to be put in a clause. */
export interface Nominal {
  readonly text: string;
  /** Its form as an object, where that differs. */
  readonly object?: string;
  readonly plural?: boolean;
  readonly pronoun?: boolean;
  readonly wh?: boolean;
  /** It takes no preposition: it is an adverb, or has its own. */
  readonly adverbial?: boolean;
}

const PRONOUNS: Record<string, [object: string, owner: string, plural?: true]> = {
  I: ['me', 'my'],
  we: ['us', 'our', true],
  you: ['you', 'your', true],
  he: ['him', 'his'],
  she: ['her', 'her'],
  it: ['it', 'its'],
  they: ['them', 'their', true],
};

export const isPronoun = (text: string): boolean => Object.hasOwn(PRONOUNS, text);

/** A personal pronoun with its forms; any other words as they are. */
export const nominal = (text: string): Nominal =>
  isPronoun(text) ? { text, object: PRONOUNS[text][0], plural: PRONOUNS[text][2], pronoun: true } : { text };

export const asObject = ({ text, object }: Nominal): string => object ?? text;

export const asOwner = ({ text, plural }: Nominal): string =>
  isPronoun(text) ? PRONOUNS[text][1] : `${text}${plural && text.endsWith('s') ? "'" : "'s"}`;

export const words = (...parts: (string | false | undefined)[]): string =>
  parts
    .filter(Boolean)
    .join(' ')
    .replace(/ ([,;])/g, '$1');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const withIndefinite = (text: string): string => `${indefinite(text).split(' ')[0]} ${text}`;

/** In "letter of invitation" the first noun takes the ending. */
export function pluralOf(noun: string): string {
  const [, head, rest = ''] = /^(.*?)( (?:of|for|in|to) .*)?$/s.exec(noun) as RegExpExecArray;
  return pluralize.plural(head) + rest;
}

export const looksPlural = (noun: string): boolean =>
  /^[^A-Z]*[^su']s$|people$/.test(noun) && pluralize.isPlural(noun) && !pluralize.isSingular(noun);

const IRREGULAR_DEGREES = new Map(
  Object.entries({
    good: 'better best',
    'all right': 'better best',
    bad: 'worse worst',
    many: 'more most',
    far: 'farther farthest',
  }),
);

/** An adjective's comparative or superlative. */
export function inDegree(adjective: string, degree: 'more' | 'most'): string {
  const irregular = IRREGULAR_DEGREES.get(adjective)?.split(' ')[Number(degree === 'most')];
  if (/^(better|best|worse|more|less)\b/.test(adjective)) return adjective;
  const syllables = adjective.replace(/e$/, '').match(/[aeiouy]+/g)?.length ?? 0;
  const isShort = /^[a-z]+$/.test(adjective) && !/ed$/.test(adjective) && syllables <= (/y$/.test(adjective) ? 2 : 1);
  if (irregular || !isShort) return irregular ?? `${degree} ${adjective}`;
  const stem = adjective
    .replace(/^[^aeiou]+[aeiou]([^aeiouwxy])$/, '$&$1')
    .replace(/(?<![aeiou])y$/, 'i')
    .replace(/e$/, '');
  return stem + (degree === 'more' ? 'er' : 'est');
}

export const reflexiveOf = ({ text, plural }: Nominal): string =>
  ({ I: 'myself', we: 'ourselves', you: 'yourself', he: 'himself', she: 'herself' })[isPronoun(text) ? text : ''] ??
  (text === 'they' || plural ? 'themselves' : 'in person');

const FORMS = {
  present: 'SIMPLE_PRESENT',
  past: 'SIMPLE_PAST',
  ing: 'PARTICIPLE_PRESENT',
  ed: 'PARTICIPLE_PAST',
} satisfies Record<string, Tense>;

export type VerbForm = keyof typeof FORMS | 'base';

/** Inflects the first word of a verb such as "send back". */
export function conjugate(verb: string, form: VerbForm, subject?: Nominal): string {
  const [head, ...rest] = verb.split(' ');
  if (form === 'base' || !head) return verb;
  const person = subject?.text === 'I' ? 0 : subject?.plural ? 5 : 2;
  const known = Object.hasOwn(VERBS, head) ? VERBS : Object.create(null);
  const inflected = getConjugation(known, head, FORMS[form], person, {});
  // The library doubles a consonant only before -ing.
  const doubled =
    inflected === `${head}ed` && getConjugation(known, head, FORMS.ing, person, {}) === `${head}${head.slice(-1)}ing`;
  return words(doubled ? `${head}${head.slice(-1)}ed` : inflected === 'gotten' ? 'got' : inflected, ...rest);
}

export const listed = (items: readonly string[], conjunction: string): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}` : (items[0] ?? '');
