export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  chance(probability: number): boolean;
  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number;
  pick<T>(items: readonly T[]): T;
  /** An index, drawn in proportion to the weights. */
  weighted(weights: ArrayLike<number>): number;
  shuffle<T>(items: readonly T[]): T[];
}

/** The same seeds give the same numbers on every machine: a Weyl sequence through a 32-bit mixer. */
export function seededRandom(...seeds: number[]): Random {
  const mix = (value: number) => {
    const a = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
    return (b ^ (b >>> 15)) >>> 0;
  };
  let state = seeds.reduce((hash, seed) => mix(hash + seed + 0x9e3779b9), 0);
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
  const between = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    between,
    chance: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    weighted(weights) {
      let left = next() * Array.from(weights).reduce((sum, weight) => sum + weight, 0);
      let index = 0;
      for (; index < weights.length - 1 && left >= weights[index]; index++) left -= weights[index];
      return index;
    },
    shuffle(items) {
      const shuffled = [...items];
      for (let i = shuffled.length - 1; i > 0; i--) {
        const j = between(0, i);
        [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
      }
      return shuffled;
    },
  };
}
