import { type NgramEntry, SENTENCE_END, SENTENCE_START } from './ngram.ts';

export interface NgramSettings {
  /** The longest n-gram. */
  readonly order: number;
  /** An n-gram of three or more tokens is kept if it gains the training text this much log likelihood. */
  readonly gain: number;
}

export const DEFAULT_NGRAM: NgramSettings = { order: 5, gain: 1 };

interface Gram {
  readonly tokens: string[];
  readonly children: Map<string, Gram>;
  /** The n-gram without its first token. */
  readonly shorter?: Gram;
  seen: number;
  /** Different tokens seen before it. */
  contexts: number;
  probability: number;
  backoff: number;
  kept: boolean;
}

const gram = (tokens: string[], shorter?: Gram): Gram => {
  return { tokens, shorter, children: new Map(), seen: 0, contexts: 0, probability: 0, backoff: 1, kept: false };
};

/** N-grams by length, the empty one first. */
function count(sentences: readonly (readonly string[])[], order: number): Gram[][] {
  const levels: Gram[][] = [[gram([])], ...Array.from({ length: order }, () => [])];
  for (const sentence of sentences) {
    let histories = [levels[0][0]];
    for (const token of [SENTENCE_START, ...sentence, SENTENCE_END]) {
      const extended = [levels[0][0]];
      for (const history of histories.slice(0, order)) {
        let child = history.children.get(token);
        if (!child) {
          const shorter = extended[extended.length - 1];
          child = gram([...history.tokens, token], shorter);
          shorter.contexts++;
          history.children.set(token, child);
          levels[child.tokens.length].push(child);
        }
        child.seen++;
        extended.push(child);
      }
      histories = extended;
    }
  }
  return levels;
}

/** Chen and Goodman's discounts for counts of one, two and more. */
function discounts(counts: readonly number[]): number[] {
  const [n1, n2, n3, n4] = [1, 2, 3, 4].map((k) => counts.filter((value) => value === k).length + 1);
  const y = n1 / (n1 + 2 * n2);
  const raw = [1 - (2 * y * n2) / n1, 2 - (3 * y * n3) / n2, 3 - (4 * y * n4) / n3];
  return [0, ...raw.map((discount, index) => Math.min(Math.max(discount, 0.3), index + 0.95))];
}

/** Interpolated Kneser-Ney. An n-gram with nothing before it keeps its raw count. */
function smooth(levels: Gram[][]): void {
  const adjusted = (entry: Gram) => (entry.tokens.at(-1) === SENTENCE_START ? 0 : entry.contexts || entry.seen);
  for (let length = 1; length < levels.length; length++) {
    const discount = discounts(levels[length].map(adjusted));
    const taken = (entry: Gram) => discount[Math.min(3, adjusted(entry))];
    for (const history of levels[length - 1]) {
      const children = [...history.children.values()];
      const total = children.reduce((sum, child) => sum + adjusted(child), 0);
      history.backoff = total ? children.reduce((sum, child) => sum + taken(child), 0) / total : 1;
      for (const child of children.filter(adjusted)) {
        const lower = length === 1 ? 1 / (children.length - 1) : (child.shorter as Gram).probability;
        child.probability = (adjusted(child) - taken(child)) / total + history.backoff * lower;
      }
    }
  }
}

/** Lets the order vary: drops what a shorter history predicts nearly as well, and gives its mass to the back-off. */
function prune(levels: Gram[][], gain: number): void {
  for (let length = levels.length - 1; length >= 1; length--) {
    for (const history of levels[length - 1]) {
      let [kept, keptBelow] = [0, 0];
      for (const child of history.children.values()) {
        const shorter = child.shorter as Gram;
        child.kept ||=
          length <= 2 || child.seen * Math.log(child.probability / (history.backoff * shorter.probability)) >= gain;
        if (!child.kept) continue;
        history.kept = shorter.kept = true;
        kept += child.probability;
        keptBelow += shorter.probability;
      }
      if (length > 2) history.backoff = keptBelow < 1 ? (1 - kept) / (1 - keptBelow) : 1;
    }
  }
}

/** A variable-order back-off n-gram of the sentences, shortest entries first. */
export function trainNgram(sentences: readonly (readonly string[])[], { order, gain } = DEFAULT_NGRAM): NgramEntry[] {
  const levels = count(sentences, order);
  smooth(levels);
  prune(levels, gain);
  return levels
    .slice(1)
    .flat()
    .filter((entry) => entry.kept)
    .map(({ tokens, probability, backoff }) => ({
      tokens,
      probability: Math.log(probability),
      backoff: Math.log(backoff),
    }));
}
