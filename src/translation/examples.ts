import type { DataFile } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import type { LexiconFile } from '../lexicon/schema.ts';
import type { SemanticNet } from '../memory/net.ts';

export interface Noun {
  readonly word: string;
  readonly concept: string;
}

interface Example {
  readonly first: Noun;
  readonly particle: string;
  readonly second: Noun;
  readonly pattern: string;
}

export interface ExampleMatch {
  readonly phrase: string;
  readonly pattern: string;
  /** From 0, a stored example itself, to 1. The lower, the more reliable. */
  readonly distance: number;
  readonly nearest: readonly { readonly example: string; readonly pattern: string; readonly distance: number }[];
}

const NEAREST = 3;
/** Two different words of one concept are this far apart. */
const SYNONYM = 0.08;
/** The head noun says more of the pattern than its modifier does. */
const SECOND_WEIGHT = 0.55;
const PATTERN = /^(?=.*\bA\b)(?=.*\bB\b)/;

/** Translates "N1 の N2" and its kin as the nearest stored examples are translated. */
export class ExampleBase {
  private readonly byParticle = new Map<string, Example[]>();

  /** An example's noun is a word of the lexicon, or a concept. A later file's examples win ties. */
  constructor(
    files: readonly DataFile<LexiconFile>[],
    { lexemes }: Lexicon,
    private readonly net: SemanticNet,
    report: (error: InputError) => void,
  ) {
    const concepts = new Map(
      lexemes.flatMap(({ word, pos, concept }) => (/verb$|function|suffix|counter/.test(pos) ? [] : [[word, concept]])),
    );
    for (const { data, source } of files.toReversed())
      for (const [index, [first, particle, second, pattern]] of (data.examples ?? []).entries()) {
        const nouns = [first, second].map((word) => ({
          word,
          concept: concepts.get(word) ?? (net.has(word) ? word : ''),
        }));
        const unknown = nouns.find(({ concept }) => !concept);
        const problem = unknown
          ? `${unknown.word} is no noun of the lexicon and no concept; add it to grammars/`
          : !PATTERN.test(pattern) && 'the pattern needs both A and B, as in "B of A"';
        if (problem) report(new InputError(problem, source('examples', index)));
        else
          this.byParticle.set(particle, [
            ...(this.byParticle.get(particle) ?? []),
            { first: nouns[0], particle, second: nouns[1], pattern },
          ]);
      }
  }

  match(first: Noun, particle: string, second: Noun): ExampleMatch | undefined {
    const nearest = (this.byParticle.get(particle) ?? [])
      .map((example) => ({
        example,
        distance:
          (1 - SECOND_WEIGHT) * this.distance(first, example.first) +
          SECOND_WEIGHT * this.distance(second, example.second),
      }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, NEAREST)
      .map(({ example, distance }) => ({
        example: example.first.word + particle + example.second.word,
        pattern: example.pattern,
        distance: Math.round(distance * 100) / 100,
      }));
    const [best] = nearest;
    return (
      best && { phrase: first.word + particle + second.word, pattern: best.pattern, distance: best.distance, nearest }
    );
  }

  /** The share of their two lines of abstraction that the nouns do not have in common. */
  private distance(a: Noun, b: Noun): number {
    if (a.word === b.word) return 0;
    const own = this.net.lineage(a.concept);
    // An example that names a concept stands for all its kinds.
    if (b.word === b.concept && own.has(b.concept)) return SYNONYM * (1.5 + (own.get(b.concept) ?? 0));
    return Math.max(SYNONYM, 1 - this.net.likeness(a.concept, b.concept));
  }
}
