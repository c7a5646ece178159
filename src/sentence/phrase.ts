import { type FeatureStructure, typeAt, valueAt } from '../features/structure.ts';
import { CASES, type Case, ROOT_CONCEPT } from '../lexicon/lexeme.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { HOW_MANY } from '../phonology/numbers.ts';
import { type Composition, compose, has } from './sign.ts';

/** One reading of a bunsetsu. The fields after `concept` repeat what the sign says, for speed. */
export interface Phrase extends Composition {
  readonly text: string;
  readonly kana: string;
  readonly morphemes: readonly Morpheme[];
  /** The words before the first particle or auxiliary, without an honorific prefix. */
  readonly content: readonly Morpheme[];
  readonly head: Morpheme;
  readonly lemma: string;
  readonly concept: string;
  readonly kind: string;
  /** The case particle, or ''. */
  readonly mark: string;
  /** The conjunctive particle, or ''. */
  readonly link: string;
  readonly focus: string;
  readonly mood: string;
  /** The surface speech act's layers, innermost first. */
  readonly layers: readonly string[];
  /** The case of the frame that each surface case fills, after voice and benefactives have moved them. */
  readonly cases: Readonly<Partial<Record<Case, Case>>>;
  readonly isPredicate: boolean;
  readonly isNominal: boolean;
  /** A comma or a full stop follows it. */
  readonly paused: boolean;
  /** The category that its last word makes, such as `case` or `verb-plain`. */
  readonly ending: string;
}

const SURFACE_ROLES = { ga: 'subject', wo: 'object', ni: 'dative' };
const NOMINAL_KINDS = new Set(['noun', 'verbal-noun', 'pronoun']);

export const isName = ({ lexeme }: Morpheme): boolean => lexeme.pos === 'surname' || lexeme.pos === 'given-name';
export const isNumber = ({ lexeme }: Morpheme): boolean => lexeme.pos === 'counter';
const isPrefix = ({ lexeme }: Morpheme): boolean => lexeme.category === 'o';

function contentOf(morphemes: readonly Morpheme[]): Morpheme[] {
  const words = morphemes.filter((morpheme) => !isPrefix(morpheme));
  const end = words.findIndex(({ lexeme }) => lexeme.pos === 'function');
  return end === 0 || words.length === 0 ? morphemes.slice(0, 1) : words.slice(0, end < 0 ? undefined : end);
}

/** A compound is headed by its last word, but a suffix that names no concept leaves the head as it was. */
function headOf(content: readonly Morpheme[]): Morpheme {
  return content.findLast(({ lexeme }) => lexeme.pos !== 'suffix' || lexeme.concept !== ROOT_CONCEPT) ?? content[0];
}

function endingOf(morphemes: readonly Morpheme[]): string {
  const { lexeme, form } = morphemes[morphemes.length - 1];
  const made = lexeme.makes ?? lexeme.pos;
  return form ? `${made}-${form}` : made;
}

function layersOf(act: FeatureStructure | undefined): string[] {
  const inner = valueAt(act, 'of');
  return act && inner ? [...layersOf(inner), act.type] : [];
}

function describe(
  composition: Composition,
  parts: Pick<Phrase, 'text' | 'morphemes' | 'content' | 'head' | 'concept'>,
): Phrase {
  const { sign } = composition;
  const value = (name: string) => (typeAt(sign, name) ?? '').replace(/^none$/, '');
  const kind = value('kind');
  const cases = CASES.map((surface) => {
    const node = valueAt(sign, SURFACE_ROLES[surface]);
    return [surface, CASES.find((deep) => valueAt(sign, 'args', deep) === node)];
  });
  const isPredicate = kind === 'verb' || kind === 'adjective' || kind === 'copula';
  return {
    ...composition,
    ...parts,
    kana: parts.morphemes.map(({ kana }) => kana).join(''),
    lemma: parts.head.lexeme.word,
    kind,
    mark: value('mark'),
    link: value('link'),
    focus: value('focus'),
    mood: value('mood'),
    layers: layersOf(valueAt(sign, 'act')),
    cases: Object.fromEntries(cases),
    isPredicate,
    isNominal:
      NOMINAL_KINDS.has(kind) ||
      (kind === 'copula' && parts.head.lexeme.pos !== 'na-adjective') ||
      (has(sign, 'nominalised') && value('mark') + value('focus') !== ''),
    paused: /[、，,。．.？?！!]\s*$/.test(parts.text),
    ending: endingOf(parts.morphemes),
  };
}

/** Every reading of the bunsetsu that `morphemes` make. */
export function readPhrase(morphemes: readonly Morpheme[], text: string, lexicon: Lexicon): Phrase[] {
  const content = contentOf(morphemes);
  const head = headOf(content);
  const concept =
    content.some(({ lexeme }) => lexeme.title) && !isNumber(head) && head.lexeme.concept === ROOT_CONCEPT
      ? 'person'
      : head.lexeme.concept;
  const wh = content.some(({ lexeme, value }) => lexeme.wh || value === HOW_MANY);
  const asked = /[?？]\P{L}*$/u.test(text);
  const readings = compose({ morphemes, head, concept, wh, asked }, lexicon).map((composition) =>
    describe(composition, { text, morphemes, content, head, concept }),
  );
  // On a verb the prefix is part of an honorific form, and never mere refinement.
  if (readings[0].sense === 'owned' && readings[0].kind === 'verb') return [{ ...readings[0], sense: undefined }];
  return readings;
}

/** Its text without punctuation. */
export const bareText = ({ morphemes }: Phrase): string =>
  morphemes
    .map(({ text }) => text)
    .join('')
    .trim();

/** What a noun phrase's referent is called: a person's name, or the compound without its bare suffixes. */
export function nounOf({ content, head }: Phrase): string {
  const names = content.filter(isName);
  const isPerson =
    names.length > 0 &&
    content
      .slice(content.indexOf(names[0]) + names.length)
      .every(({ lexeme }) => lexeme.title || /teacher|manager/.test(lexeme.concept));
  return (isPerson ? names : content.slice(0, content.indexOf(head) + 1)).map(({ text }) => text.trim()).join('');
}
