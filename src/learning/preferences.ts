import { z } from 'zod';
import { formatVersion, readShippedJson } from '../io/data-file.ts';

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

/** Weights by feature, then by label. An option's own features have the label ''. */
export type WeightTable = Record<string, Record<string, number>>;
export type Weights = Record<string, WeightTable>;

/** A table in the form in which it is used and stored. */
export interface IndexedWeights {
  readonly own: readonly (readonly [feature: string, weight: number])[];
  readonly labels: readonly string[];
  /** For each feature of a situation, labels' numbers and their weights by turns. */
  readonly rows: readonly (readonly [feature: string, row: number[]])[];
}

interface Table {
  readonly own: Map<string, number>;
  readonly labels: Map<string, number>;
  readonly rows: Map<string, number[]>;
}

export function indexWeights(weights: WeightTable = {}): IndexedWeights {
  const labels = new Map<string, number>();
  const features = Object.keys(weights).sort();
  const rows = features.map((feature) => {
    const labelled = Object.entries(weights[feature]).filter(([label]) => label !== '');
    return [
      feature,
      labelled.flatMap(([label, weight]) => [labels.get(label) ?? labels.set(label, labels.size).size - 1, weight]),
    ] as const;
  });
  const own = features.flatMap((feature) => (weights[feature][''] ? [[feature, weights[feature]['']] as const] : []));
  return { own, labels: [...labels.keys()], rows: rows.filter(([, row]) => row.length) };
}

const list = <T>() => z.custom<T>(Array.isArray);
const fileSchema = z.object({
  version: formatVersion,
  own: list<IndexedWeights['own']>(),
  labels: list<string[]>(),
  rows: list<IndexedWeights['rows']>(),
});

export const readWeightTable = (file: string): IndexedWeights => readShippedJson(file, fileSchema);

export function formatWeightTable(weights: WeightTable): string {
  const { own, labels, rows } = indexWeights(weights);
  const lines = (items: readonly unknown[]) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  return `{"version":1,"labels":${JSON.stringify(labels)},"own":${lines(own)},"rows":${lines(rows)}}\n`;
}

export function logSoftmax(scores: readonly number[]): number[] {
  const top = Math.max(...scores);
  const total = top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
  return scores.map((score) => score - total);
}

export const indexOfBest = (scores: readonly number[]): number => scores.indexOf(Math.max(...scores));

/** Log-linear preferences among the options that constraints leave open. */
export class Preferences {
  private readonly tables = new Map<string, Table>();

  /** Each kind is loaded on first use, since text needs no weights for words. */
  constructor(private readonly load: (kind: Decision['kind']) => IndexedWeights) {}

  private table(kind: Decision['kind']): Table {
    let table = this.tables.get(kind);
    if (!table) {
      const { own, labels, rows } = this.load(kind);
      table = { own: new Map(own), labels: new Map(labels.map((label, index) => [label, index])), rows: new Map(rows) };
      this.tables.set(kind, table);
    }
    return table;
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
