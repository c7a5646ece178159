export const SENTENCE_START = '<s>';
export const SENTENCE_END = '</s>';

/** One n-gram, with natural logarithms. */
export interface NgramEntry {
  readonly tokens: readonly string[];
  readonly probability: number;
  readonly backoff: number;
}

/** The state with no history. */
export const EMPTY_HISTORY = 0;
export const UNKNOWN_TOKEN = -1;

/**
 * A back-off n-gram as an automaton. Every n-gram is a numbered entry under its history, and a state is an entry
 * that has entries under it, so histories are only as long as they are of use.
 */
export class Ngram {
  readonly start: number;
  readonly names: string[] = [];
  /** All states are below it. */
  readonly size: number;
  /** The state that the last call of `step` led to. */
  next = EMPTY_HISTORY;
  private readonly ids = new Map<string, number>();
  private readonly history: Int32Array;
  private readonly token: Int32Array;
  private readonly shorter: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly sibling: Int32Array;
  private readonly lengths: Uint8Array;
  private readonly probability: Float32Array;
  private readonly backoff: Float32Array;
  /** Open addressing from (history, token) to entry; 0 is free. */
  private readonly table: Int32Array;

  /** `entries` come shortest first. One whose history is not listed cannot be reached, and is dropped. */
  constructor(entries: readonly NgramEntry[]) {
    const size = entries.length + 1;
    this.size = size;
    const integers = () => new Int32Array(size);
    [this.history, this.token, this.shorter, this.firstChild, this.sibling] = Array.from({ length: 5 }, integers);
    this.lengths = new Uint8Array(size);
    this.probability = new Float32Array(size);
    this.backoff = new Float32Array(size);
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(size * 3)));
    for (const [index, entry] of entries.entries()) this.add(index + 1, entry);
    this.step(EMPTY_HISTORY, this.id(SENTENCE_START));
    this.start = this.next;
  }

  id(name: string): number {
    return this.ids.get(name) ?? UNKNOWN_TOKEN;
  }

  /** The log probability of `token` after `state`. Sets `next`. */
  step(state: number, token: number): number {
    let score = 0;
    for (let history = state; token !== UNKNOWN_TOKEN; history = this.shorter[history]) {
      let entry = this.table[this.slot(history, token)];
      if (entry) {
        score += this.probability[entry];
        while (entry && !this.firstChild[entry] && this.backoff[entry] === 0) entry = this.shorter[entry];
        this.next = entry;
        return score;
      }
      if (history === EMPTY_HISTORY) break;
      score += this.backoff[history];
    }
    this.next = EMPTY_HISTORY;
    return -Infinity;
  }

  /** The tokens that have an n-gram of their own after `state`. */
  successors(state: number): number[] {
    const tokens: number[] = [];
    for (let entry = this.firstChild[state]; entry; entry = this.sibling[entry]) tokens.push(this.token[entry]);
    return tokens;
  }

  /** For each token, the sum of its probabilities after the given states, each with its weight. */
  expectedCounts(weights: ReadonlyMap<number, number>): Float64Array {
    const counts = new Float64Array(this.names.length);
    const waiting = new Map(weights);
    while (waiting.size) {
      const state = [...waiting.keys()].reduce((a, b) => (this.lengths[b] > this.lengths[a] ? b : a));
      const weight = waiting.get(state) as number;
      const passed = state === EMPTY_HISTORY ? 0 : weight * Math.exp(this.backoff[state]);
      waiting.delete(state);
      for (let entry = this.firstChild[state]; entry; entry = this.sibling[entry]) {
        const token = this.token[entry];
        counts[token] +=
          weight * Math.exp(this.probability[entry]) -
          (passed && passed * Math.exp(this.step(this.shorter[state], token)));
      }
      if (passed) waiting.set(this.shorter[state], (waiting.get(this.shorter[state]) ?? 0) + passed);
    }
    return counts;
  }

  backoffOf(state: number): { state: number; score: number } {
    return { state: this.shorter[state], score: this.backoff[state] };
  }

  /** The state with at most `length` tokens of history. */
  truncate(state: number, length: number): number {
    let shortened = state;
    while (this.lengths[shortened] > length) shortened = this.shorter[shortened];
    return shortened;
  }

  private slot(history: number, token: number): number {
    const mask = this.table.length - 1;
    let slot = ((Math.imul(history, 0x9e3779b1) ^ Math.imul(token + 1, 0x85ebca6b)) >>> 7) & mask;
    for (let entry = this.table[slot]; entry; entry = this.table[slot]) {
      if (this.history[entry] === history && this.token[entry] === token) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private add(entry: number, { tokens, probability, backoff }: NgramEntry): void {
    const name = tokens[tokens.length - 1];
    if (tokens.length === 1 && !this.ids.has(name)) this.ids.set(name, this.names.push(name) - 1);
    let history = EMPTY_HISTORY;
    for (let i = 0; i < tokens.length - 1; i++) {
      history = this.table[this.slot(history, this.id(tokens[i]))];
      if (!history) return;
    }
    const token = this.id(name);
    if (token === UNKNOWN_TOKEN) return;
    for (let shorter = history; shorter !== EMPTY_HISTORY && !this.shorter[entry]; ) {
      shorter = this.shorter[shorter];
      this.shorter[entry] = this.table[this.slot(shorter, token)];
    }
    this.history[entry] = history;
    this.token[entry] = token;
    this.lengths[entry] = tokens.length;
    this.probability[entry] = probability;
    this.backoff[entry] = backoff;
    this.sibling[entry] = this.firstChild[history];
    this.firstChild[history] = entry;
    this.table[this.slot(history, token)] = entry;
  }
}
