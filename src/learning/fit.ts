import { type Decision, logSoftmax, type WeightTable } from './preferences.ts';
import { seededRandom } from './random.ts';

export interface Example {
  readonly decision: Decision;
  /** The options that the labels allow. Where there are several, the model is free to prefer one. */
  readonly right: readonly number[];
  readonly weight?: number;
}

const EPOCHS = 8;
/** The result is the mean of the weights after each of the later epochs, which evens out the last steps' noise. */
const AVERAGED = 5;
const RATE = 0.15;
/** Pulls each weight towards its prior with this force in all, however often its feature occurs. */
const REGULARISATION = 2;
const SMALLEST_WEIGHT = 0.06;

/** Fits one kind of decision by AdaGrad. `priors` are what the weights of options' features are without evidence. */
export function fitChoices(examples: readonly Example[], priors: Record<string, number> = {}): WeightTable {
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
  const mean = new Float64Array(ids.size);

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
    if (epoch >= EPOCHS - AVERAGED) for (let id = 0; id < mean.length; id++) mean[id] += weights[id] / AVERAGED;
  }
  return weightTable(ids, mean);
}

/** Weights by feature and label, without those too small to matter. Keys of `ids` are a feature, a newline and a label. */
export function weightTable(ids: ReadonlyMap<string, number>, weights: ArrayLike<number>): WeightTable {
  const table: WeightTable = {};
  for (const [key, id] of ids) {
    if (Math.abs(weights[id]) < SMALLEST_WEIGHT) continue;
    const [feature, label] = key.split('\n');
    table[feature] ??= {};
    table[feature][label] = Number(weights[id].toFixed(2));
  }
  return table;
}
