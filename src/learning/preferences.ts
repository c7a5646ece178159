import { z } from 'zod';
import { formatVersion, readJson } from '../io/data-file.ts';

export interface Option {
  readonly label: string;
  /** The name under which the situation's weights for it stand, if that is not its label. */
  readonly group?: string;
  readonly features: readonly string[];
}

/** A choice among options that all satisfy the hard constraints. */
export interface Decision {
  readonly kind: 'attach' | 'sense' | 'act' | 'answers' | 'goal' | 'zero' | 'next' | 'word';
  /** Features of the situation. Each has a weight for each label. */
  readonly situation?: readonly string[];
  readonly options: readonly Option[];
  /** The part of the line that is being decided about. */
  readonly about?: { readonly start: number; readonly end: number; readonly role: string; readonly agentive: boolean };
}

/** Weights by kind of decision, then by feature, then by label. An option's own features have the label ''. */
export type Weights = Record<string, Record<string, Record<string, number>>>;

interface Table {
  readonly own: Map<string, number>;
  readonly labels: Map<string, number>;
  /** For each feature of a situation, labels' numbers and their weights by turns. */
  readonly rows: Map<string, number[]>;
}

function indexed(weights: Weights[string]): Table {
  const table: Table = { own: new Map(), labels: new Map(), rows: new Map() };
  const { own, labels, rows } = table;
  for (const feature in weights) {
    const row: number[] = [];
    for (const label in weights[feature]) {
      if (label === '') own.set(feature, weights[feature][label]);
      else row.push(labels.get(label) ?? labels.set(label, labels.size).size - 1, weights[feature][label]);
    }
    if (row.length) rows.set(feature, row);
  }
  return table;
}

const fileSchema = z.object({ version: formatVersion, weights: z.custom<Weights>() });

export function logSoftmax(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const total = top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
  return scores.map((score) => score - total);
}

export const indexOfBest = (scores: readonly number[]): number => scores.indexOf(Math.max(...scores));

/** Log-linear preferences among the options that constraints leave open. */
export class Preferences {
  private readonly tables = new Map<string, Table>();

  constructor(private readonly weights: Weights) {}

  /** Indexed on first use, since text needs no weights for words. */
  private table(kind: Decision['kind']): Table {
    let table = this.tables.get(kind);
    if (!table) {
      table = indexed(this.weights[kind] ?? {});
      this.tables.set(kind, table);
    }
    return table;
  }

  static read(file: string): Preferences {
    return new Preferences(readJson(file, fileSchema).weights);
  }

  weight(kind: Decision['kind'], feature: string): number {
    return this.table(kind).own.get(feature) ?? 0;
  }

  /** The sum of an option's own weights. */
  score(kind: Decision['kind'], features: readonly string[]): number {
    const { own } = this.table(kind);
    let score = 0;
    for (const feature of features) score += own.get(feature) ?? 0;
    return score;
  }

  /** What a situation adds to each label. */
  labelScores(kind: Decision['kind'], situation: readonly string[]): (label: string) => number {
    const { labels, rows } = this.table(kind);
    const sums = new Array<number>(labels.size).fill(0);
    for (const feature of situation) {
      const row = rows.get(feature) ?? [];
      for (let at = 0; at < row.length; at += 2) sums[row[at]] += row[at + 1];
    }
    return (label) => sums[labels.get(label) ?? -1] ?? 0;
  }

  /** The log probability of each option. */
  decide({ kind, situation = [], options }: Decision): number[] {
    const byLabel = this.labelScores(kind, situation);
    return logSoftmax(options.map(({ label, group = label, features }) => byLabel(group) + this.score(kind, features)));
  }
}

export function formatWeights(weights: Weights): string {
  const kinds = Object.entries(weights).map(([kind, table]) => {
    const rows = Object.entries(table).map(([feature, row]) => `${JSON.stringify(feature)}:${JSON.stringify(row)}`);
    return `"${kind}":{\n${rows.sort().join(',\n')}\n}`;
  });
  return `{"version":1,"weights":{\n${kinds.join(',\n')}\n}}\n`;
}
