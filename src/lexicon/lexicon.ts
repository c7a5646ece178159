import type { FeatureStructure } from '../features/structure.ts';
import type { DataFile, Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { toHiragana } from '../phonology/kana.ts';
import { type Lexeme, makeLexeme, readSense, readSign, type Sense } from './lexeme.ts';
import { type Conjugation, type Entry, type LexiconFile, PARTS_OF_SPEECH, type PartOfSpeech } from './schema.ts';

/** A constraint that holds of a finished predicate unless one of its words contradicts it. */
export interface Default {
  readonly when: FeatureStructure;
  readonly assume: FeatureStructure;
  readonly reason: string;
}

export interface Lexicon {
  readonly lexemes: readonly Lexeme[];
  readonly conjugations: Record<string, Conjugation>;
  /** What a conjugated form adds to its word. */
  readonly forms: ReadonlyMap<string, Sense>;
  readonly defaults: readonly Default[];
}

export type LexiconSource = DataFile<LexiconFile> & { readonly inDomain: boolean };

interface Listing {
  readonly entry: Entry;
  readonly pos: PartOfSpeech;
  readonly source: Source;
  readonly inDomain: boolean;
}

function identity({ entry, pos }: Listing): string {
  const group = pos === 'verbal-noun' ? 'noun' : pos;
  return [group, entry.word, toHiragana(entry.kana?.[0] ?? entry.word), entry.after, entry.makes].join('/');
}

/** A word listed again keeps the fields that the later entry leaves out, so a domain can just give it a concept. */
function collect(files: readonly LexiconSource[]): Listing[] {
  const listings = new Map<string, Listing>();
  const bySpelling = new Map<string, Listing>();
  for (const { data, source, inDomain } of files) {
    for (const pos of PARTS_OF_SPEECH) {
      for (const [index, entry] of (data[pos] ?? []).entries()) {
        const kana = entry.kana ?? (pos === 'function' ? undefined : bySpelling.get(entry.word)?.entry.kana);
        const listing: Listing = {
          entry: { ...entry, kana },
          pos,
          inDomain,
          source: (...path) => source(pos, index, ...path),
        };
        const key = identity(listing);
        const earlier = listings.get(key);
        const merged = { ...earlier?.entry, ...listing.entry };
        listings.set(key, { ...listing, entry: merged, pos: earlier?.pos === 'verbal-noun' ? earlier.pos : pos });
        if (!inDomain && entry.kana && /[^ぁ-ー]/.test(entry.word)) bySpelling.set(entry.word, listing);
      }
    }
  }
  return [...listings.values()];
}

/** Joins lexicon files, general ones first. `report` hears of each entry that cannot be used. */
export function buildLexicon(files: readonly LexiconSource[], report: (error: InputError) => void): Lexicon {
  const conjugations = Object.assign({}, ...files.map(({ data }) => data.conjugations));
  const lexemes = collect(files).flatMap(({ entry, pos, source, inDomain }) => {
    try {
      return [{ ...makeLexeme(entry, pos, conjugations, source), inDomain }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(error.at(source()));
      return [];
    }
  });
  const forms = files.flatMap(({ data, source }) =>
    Object.entries(data.forms ?? {}).map(
      ([form, sense]) => [form, readSense(sense, () => source('forms', form))] as const,
    ),
  );
  const defaults = files.flatMap(({ data, source }) =>
    (data.defaults ?? []).map(({ when, assume, reason }, index) => {
      const here = () => source('defaults', index);
      return { when: readSign(when, here), assume: readSign(assume, here), reason };
    }),
  );
  return { lexemes, conjugations, forms: new Map(forms), defaults };
}
