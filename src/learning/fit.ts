import { type Decision, logSoftmax, type Weights } from './preferences.ts';
import { seededRandom } from './random.ts';

export interface Example {
  readonly decision: Decision;
  /** The options that the labels allow. Where there are several, the model is free to prefer one. */
  readonly right: readonly number[];
  readonly weight?: number;
}

const EPOCHS = 12;
const RATE = 0.25;
/** Pulls each weight towards its prior with this force in all, however often its feature occurs. */
const REGULARISATION = Number(process.env.L2 ?? 0.5);
const SMALLEST_WEIGHT = 0.06;

/** Fits one kind of decision by AdaGrad. `priors` are what the weights of options' features are without evidence. */
export function fitChoices(examples: readonly Example[], priors: Record<string, number> = {}): Weights[string] {
  const ids = new Map<string, number>();
  const idOf = (feature: string, label: string) => {
    const key = `${feature}\n${label}`;
    if (!ids.has(key)) ids.set(key, ids.size);
    return ids.get(key) as number;
  };
  for (const feature of Object.keys(priors)) idOf(feature, '');
  // A feature of the situation gets a weight only for labels that it has been seen with.
  for (const { decision, right } of examples)
    for (const { label, group = label } of right.map((index) => decision.options[index]))
      for (const feature of decision.situation ?? []) idOf(feature, group);
  const rows = examples.map(({ decision: { situation = [], options }, right, weight = 1 }) => ({
    right,
    weight,
    options: options.map(({ label, group = label, features }) => [
      ...features.map((feature) => idOf(feature, '')),
      ...situation.flatMap((feature) => ids.get(`${feature}\n${group}`) ?? []),
    ]),
  }));

  const centre = new Float64Array(ids.size);
  centre.set(Object.values(priors));
  const weights = centre.slice();
  const squares = new Float64Array(ids.size).fill(0.1);
  const uses = new Float64Array(ids.size);
  for (const { options } of rows) for (const option of options) for (const id of option) uses[id]++;
  const random = seededRandom(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { options, right, weight } of random.shuffle(rows)) {
      const chances = logSoftmax(options.map((option) => option.reduce((sum, id) => sum + weights[id], 0))).map(
        Math.exp,
      );
      const allowed = right.reduce((sum, index) => sum + chances[index], 1e-300);
      for (const [index, option] of options.entries()) {
        const error = weight * (chances[index] - (right.includes(index) ? chances[index] / allowed : 0));
        for (const id of option) {
          const gradient = error + (REGULARISATION * (weights[id] - centre[id])) / uses[id];
          squares[id] += gradient * gradient;
          weights[id] -= (RATE * gradient) / Math.sqrt(squares[id]);
        }
      }
    }
  }

  return weightTable(ids, weights);
}

/** Weights by feature and label, without those too small to matter. Keys of `ids` are a feature, a newline and a label. */
export function weightTable(ids: ReadonlyMap<string, number>, weights: ArrayLike<number>): Weights[string] {
  const table: Weights[string] = {};
  for (const [key, id] of ids) {
    if (Math.abs(weights[id]) < SMALLEST_WEIGHT) continue;
    const [feature, label] = key.split('\n');
    table[feature] ??= {};
    table[feature][label] = Number(weights[id].toFixed(2));
  }
  return table;
}
