import { atom, type FeatureStructure, structure, TOP, typeAt, valueAt } from '../features/structure.ts';
import { subsumes, unify } from '../features/unify.ts';
import { CASES, type Lexeme, type Sense } from '../lexicon/lexeme.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import type { Morpheme } from '../lexicon/word.ts';

/** A bunsetsu's feature structure, as far as its words have been unified. */
export interface Composition {
  readonly sign: FeatureStructure;
  /** For each case and for `no`, the word that constrained who can fill it. */
  readonly reasons: Readonly<Record<string, string>>;
  /** The name of the sense taken where a word had a choice. */
  readonly sense?: string;
  /** Words whose constraints could not be met. */
  readonly clashes: number;
}

export const has = (sign: FeatureStructure | undefined, ...path: string[]): boolean => typeAt(sign, ...path) === '+';
export const flag = (value: unknown): FeatureStructure => atom(value ? '+' : '-');

/** `sign` with some features replaced. Whatever is kept stays shared as it was. */
export const withFeatures = (
  sign: FeatureStructure,
  features: Iterable<readonly [string, FeatureStructure]>,
): FeatureStructure => ({
  type: sign.type,
  features: new Map([...sign.features, ...features]),
});

/** The participant that fills a case of the content word in its plain active sense, or owns it. */
export const participant = (sign: FeatureStructure, role: string): FeatureStructure | undefined =>
  role === 'no' ? valueAt(sign, 'owner') : valueAt(sign, 'args', role);

const NOMINALS = new Set(['formal-noun', 'surname', 'given-name', 'place', 'counter', 'suffix']);

function baseSign(lexeme: Lexeme, concept: string, wh: boolean): FeatureStructure {
  const [ga, wo, ni] = CASES.map(() => structure(TOP));
  const args = Object.entries({ ga, wo, ni }).filter(([name]) => name === 'ga' || name in lexeme.frame);
  const { pos } = lexeme;
  return structure('sign', {
    kind: atom(NOMINALS.has(pos) ? 'noun' : pos === 'honorific-noun' ? 'verbal-noun' : pos),
    lemma: atom(lexeme.word),
    concept: atom(concept),
    args: structure(TOP, Object.fromEntries(args)),
    subject: ga,
    object: wo,
    dative: ni,
    beneficiary: ni,
    act: atom('proposition'),
    mood: atom('statement'),
    voice: atom('active'),
    evidence: atom('direct'),
    wh: flag(wh),
    prefixed: flag(false),
    beautified: flag(lexeme.beautified),
    transitive: flag(lexeme.frame.wo),
    ichidan: flag(/ichidan|kuru/.test(lexeme.conjugation?.name ?? '')),
  });
}

function reasonsAfter(
  before: Composition,
  unified: FeatureStructure,
  reason: string | undefined,
): Composition['reasons'] {
  const size = (sign: FeatureStructure, role: string) => participant(sign, role)?.features.size ?? 0;
  const constrained = reason ? [...CASES, 'no'].filter((role) => size(unified, role) > size(before.sign, role)) : [];
  return { ...Object.fromEntries(constrained.map((role) => [role, reason as string])), ...before.reasons };
}

/** Unifies what the sense takes with the sign, then lets what it gives replace features of the result. */
function applySense(before: Composition, sense: Sense): Composition | undefined {
  let { sign } = before;
  if (sense.sign?.features.has('takes')) {
    const unified = unify(sense.sign, structure(TOP, { takes: sign }));
    if (!unified) return undefined;
    sign = withFeatures(valueAt(unified, 'takes') as FeatureStructure, valueAt(unified, 'gives')?.features ?? []);
  } else sign = withFeatures(sign, valueAt(sense.sign, 'gives')?.features ?? []);
  for (const layer of sense.act ?? [])
    sign = withFeatures(sign, [['act', structure(layer, { of: valueAt(sign, 'act') as FeatureStructure })]]);
  return { ...before, sign, reasons: reasonsAfter(before, sign, sense.reason), sense: sense.name ?? before.sense };
}

function applySenses(before: Composition, senses: readonly Sense[]): Composition[] {
  const results: Composition[] = [];
  for (const sense of senses) {
    const result = applySense(before, sense);
    if (result) results.push(result);
    if (result && !sense.or) break;
  }
  if (results.length || senses.length === 0) return results.length ? results : [before];
  // People do mix their honorifics. The word still says what it says; only its constraint is lost.
  const last = senses[senses.length - 1];
  const gives = [...(valueAt(last.sign, 'gives')?.features ?? [])].filter(([, value]) => value.type !== TOP);
  const lenient = { ...last, sign: structure(TOP, { gives: structure(TOP, Object.fromEntries(gives)) }) };
  return [{ ...(applySense(before, lenient) as Composition), clashes: before.clashes + 1 }];
}

/** The shorthands of a function word's entry. */
function applyMarks(composition: Composition, { mark, link, copula, conjugation }: Lexeme): Composition {
  const { sign } = composition;
  const kind = typeAt(sign, 'kind');
  const changes: Record<string, string> = {};
  if (mark) changes.mark = mark;
  if (link) Object.assign(changes, { link, mark: mark ?? 'none' });
  // The て of 置いておく only carries the auxiliary, and links no clause.
  else if (conjugation && typeAt(sign, 'link') === 'te') changes.link = 'none';
  if (copula && typeAt(sign, 'mark') && typeAt(sign, 'mark') !== 'none')
    Object.assign(changes, { inner: typeAt(sign, 'mark'), mark: 'none' });
  // お持ちです and ご希望です are verbs in the shape of nouns.
  if (copula && has(sign, 'prefixed') && has(sign, 'respectful') && (kind === 'verb' || kind === 'verbal-noun'))
    changes.kind = 'verb';
  else if (copula && kind !== 'verb' && kind !== 'adjective' && kind !== 'formula') changes.kind = 'copula';
  return {
    ...composition,
    sign: withFeatures(
      sign,
      Object.entries(changes).map(([name, value]) => [name, atom(value)]),
    ),
  };
}

function applyDefaults(composition: Composition, { defaults }: Lexicon): Composition {
  const quoted = ['to', 'tte', 'toiu'].includes(typeAt(composition.sign, 'link') ?? '');
  let result = { ...composition, sign: withFeatures(composition.sign, [['quoted', flag(quoted)]]) };
  for (const { when, assume, reason } of defaults) {
    const sign = subsumes(when, result.sign) && unify(result.sign, assume);
    if (sign) result = { ...result, sign, reasons: reasonsAfter(result, sign, reason) };
  }
  return result;
}

export interface Composable {
  readonly morphemes: readonly Morpheme[];
  readonly head: Morpheme;
  readonly concept: string;
  readonly wh: boolean;
  /** Ends in a question mark. */
  readonly asked: boolean;
}

/** Several readings of one bunsetsu multiply; no real one has more than this. */
const MOST_READINGS = 4;

/** The readings of a bunsetsu: its head's entry, unified with its prefix's and then with each later word's. */
export function compose({ morphemes, head, concept, wh, asked }: Composable, lexicon: Lexicon): Composition[] {
  let readings: Composition[] = [{ sign: baseSign(head.lexeme, concept, wh), reasons: {}, clashes: 0 }];
  const apply = (senses: readonly (Sense | undefined)[]) => {
    const known = senses.filter((sense) => sense !== undefined);
    readings = readings.flatMap((reading) => applySenses(reading, known)).slice(0, MOST_READINGS);
  };
  for (const { lexeme, form = '', potential } of [head, ...morphemes.filter((morpheme) => morpheme !== head)]) {
    apply(lexeme.senses);
    if (potential) apply([lexicon.forms.get('potential')]);
    apply([lexicon.forms.get(form)]);
    if (lexeme.pos === 'function') readings = readings.map((reading) => applyMarks(reading, lexeme));
  }
  if (asked && typeAt(readings[0].sign, 'mood') !== 'question') apply([lexicon.forms.get('question-mark')]);
  return readings.map((reading) => applyDefaults(reading, lexicon));
}
