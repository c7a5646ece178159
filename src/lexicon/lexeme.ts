import { parseFeatures } from '../features/notation.ts';
import type { FeatureStructure } from '../features/structure.ts';
import type { Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { isKana, toHiragana } from '../phonology/kana.ts';
import type { Conjugation, Entry, PartOfSpeech, SenseEntry } from './schema.ts';

export const CASES = ['ga', 'wo', 'ni'] as const;
export type Case = (typeof CASES)[number];

export interface CaseSlot {
  /** The concepts that may fill it. */
  readonly sorts: readonly string[];
  readonly obligatory: boolean;
}

export type Frame = Readonly<Partial<Record<Case, CaseSlot>>>;

export interface Sense extends Omit<SenseEntry, 'sign'> {
  readonly sign?: FeatureStructure;
}

export interface Lexeme extends Omit<Entry, 'frame' | 'senses' | 'sign' | 'act' | 'reason' | 'is' | 'kana'> {
  readonly pos: PartOfSpeech;
  readonly readings: readonly string[];
  readonly concept: string;
  readonly frame: Frame;
  readonly senses: readonly Sense[];
  readonly conjugation?: Conjugation & { readonly name: string };
  /** Where its entry stands. A word that nobody listed has none. */
  readonly source?: Source;
  /** Listed by the domain, not by the general Japanese under it. */
  readonly inDomain?: boolean;
}

export const ROOT_CONCEPT = 'entity';

const DEFAULT_CONCEPT: Partial<Record<PartOfSpeech, string>> = {
  surname: 'person',
  'given-name': 'person',
  place: 'place',
  verb: 'action',
  'verbal-noun': 'action',
  adjective: 'quality',
  'na-adjective': 'quality',
};

const DEFAULT_FRAME: Partial<Record<PartOfSpeech, Entry['frame']>> = {
  verb: { ga: ROOT_CONCEPT, 'wo?': ROOT_CONCEPT, 'ni?': ROOT_CONCEPT },
  'verbal-noun': { ga: 'agent', 'wo?': ROOT_CONCEPT, 'ni?': ROOT_CONCEPT },
  adjective: { ga: ROOT_CONCEPT },
  'na-adjective': { ga: ROOT_CONCEPT },
};

function readFrame(frame: Entry['frame'] = {}): Frame {
  return Object.fromEntries(
    Object.entries(frame).map(([name, sorts]) => [
      name.replace('?', ''),
      { sorts: sorts.split('|').map((sort) => sort.trim()), obligatory: !name.endsWith('?') },
    ]),
  );
}

/** Parses a feature structure that stands in a data file. */
export function readSign(text: string, source?: Source): FeatureStructure {
  try {
    return parseFeatures(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, source?.()) : error;
  }
}

export const readSense = ({ sign, ...rest }: SenseEntry, source?: Source): Sense =>
  sign ? { ...rest, sign: readSign(sign, source) } : rest;

function findConjugation(entry: Entry, pos: PartOfSpeech, reading: string, table: Record<string, Conjugation>) {
  const wanted = entry.conj ?? (pos === 'adjective' ? 'adjective' : undefined);
  if (!wanted && pos === 'verb') throw new InputError(`${entry.word} needs "conj: godan" or "conj: ichidan"`);
  if (!wanted) return undefined;
  const names = Object.keys(table).filter((name) => name === wanted || name.startsWith(`${wanted}-`));
  if (names.length === 0) throw new InputError(`no conjugation is called "${wanted}"; try godan or ichidan`);
  const name = names.find((candidate) => reading.endsWith(table[candidate].drop));
  if (!name) throw new InputError(`${entry.word} (${reading}) does not end like a word of class ${wanted}`);
  return { ...table[name], name };
}

/** Completes an entry with the defaults of its part of speech. */
export function makeLexeme(
  entry: Entry,
  pos: PartOfSpeech,
  conjugations: Record<string, Conjugation>,
  source?: Source,
): Lexeme {
  const { frame, senses, sign, act, reason, is, kana, ...rest } = entry;
  const readings = (kana ?? (isKana(entry.word) ? [entry.word] : [])).map(toHiragana);
  if (readings.length === 0 && source)
    throw new InputError(`${entry.word} has no reading; add "kana:" with its reading in hiragana`);
  if (pos === 'function' && !entry.category && !(entry.after && entry.makes))
    throw new InputError(`the function word ${entry.word} needs "after" and "makes"`);
  return {
    ...rest,
    pos,
    readings,
    concept: is ?? DEFAULT_CONCEPT[pos] ?? ROOT_CONCEPT,
    frame: readFrame(frame ?? DEFAULT_FRAME[pos]),
    senses: (senses ?? (sign || act ? [{ sign, act }] : [])).map((sense) =>
      readSense({ act, reason, ...sense }, source),
    ),
    conjugation: findConjugation(entry, pos, readings[0] ?? entry.word, conjugations),
    source,
  };
}
