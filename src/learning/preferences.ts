import { z } from 'zod';
import { formatVersion, readJson } from '../io/data-file.ts';

export interface Option {
  readonly label: string;
  readonly features: readonly string[];
}

/** A choice among options that all satisfy the hard constraints. */
export interface Decision {
  readonly kind: 'attach' | 'sense' | 'act' | 'answers' | 'goal' | 'zero' | 'next' | 'word';
  /** Features of the situation. Each has a weight for each label. */
  readonly situation?: readonly string[];
  readonly options: readonly Option[];
  /** The part of the line that is being decided about. */
  readonly about?: { readonly start: number; readonly end: number; readonly role: string };
}

/** Weights by kind of decision, then by feature, then by label. An option's own features have the label ''. */
export type Weights = Record<string, Record<string, Record<string, number>>>;

const fileSchema = z.object({ version: formatVersion, weights: z.custom<Weights>() });

export function logSoftmax(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const total = top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
  return scores.map((score) => score - total);
}

export const indexOfBest = (scores: readonly number[]): number => scores.indexOf(Math.max(...scores));

/** Log-linear preferences among the options that constraints leave open. */
export class Preferences {
  private readonly tables: Record<string, Map<string, Record<string, number>>>;

  constructor(weights: Weights) {
    this.tables = Object.fromEntries(
      Object.entries(weights).map(([kind, table]) => [kind, new Map(Object.entries(table))]),
    );
  }

  static read(file: string): Preferences {
    return new Preferences(readJson(file, fileSchema).weights);
  }

  weight(kind: Decision['kind'], feature: string): number {
    return this.tables[kind]?.get(feature)?.[''] ?? 0;
  }

  /** The sum of an option's own weights. */
  score(kind: Decision['kind'], features: readonly string[]): number {
    let score = 0;
    for (const feature of features) score += this.weight(kind, feature);
    return score;
  }

  /** What a situation adds to each label. */
  labelScores(kind: Decision['kind'], situation: readonly string[]): Map<string, number> {
    const byLabel = new Map<string, number>();
    for (const feature of situation) {
      const row = this.tables[kind]?.get(feature);
      for (const label in row) byLabel.set(label, (byLabel.get(label) ?? 0) + row[label]);
    }
    return byLabel;
  }

  /** The log probability of each option. */
  decide({ kind, situation = [], options }: Decision): number[] {
    const byLabel = this.labelScores(kind, situation);
    return logSoftmax(options.map(({ label, features }) => (byLabel.get(label) ?? 0) + this.score(kind, features)));
  }
}

export function formatWeights(weights: Weights): string {
  const kinds = Object.entries(weights).map(([kind, table]) => {
    const rows = Object.entries(table).map(([feature, row]) => `${JSON.stringify(feature)}:${JSON.stringify(row)}`);
    return `"${kind}":{\n${rows.sort().join(',\n')}\n}`;
  });
  return `{"version":1,"weights":{\n${kinds.join(',\n')}\n}}\n`;
}
