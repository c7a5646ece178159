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

/** The columns of an n-gram's entries. Entry 0 is the empty history. */
export interface NgramTables {
  readonly names: string[];
  readonly history: Int32Array;
  readonly token: Int32Array;
  /** The longest entry that this one ends in. */
  readonly shorter: Int32Array;
  readonly firstChild: Int32Array;
  readonly sibling: Int32Array;
  readonly lengths: Uint8Array;
  readonly probability: Float32Array;
  readonly backoff: Float32Array;
  /** Open addressing from (history, token) to entry; 0 is free. */
  readonly table: Int32Array;
}

function emptyTables(size: number): NgramTables {
  const [history, token, shorter, firstChild, sibling] = Array.from({ length: 5 }, () => new Int32Array(size));
  const [probability, backoff] = [new Float32Array(size), new Float32Array(size)];
  const table = new Int32Array(2 ** Math.ceil(Math.log2(size * 2)));
  return {
    names: [],
    history,
    token,
    shorter,
    firstChild,
    sibling,
    lengths: new Uint8Array(size),
    probability,
    backoff,
    table,
  };
}

/**
 * A back-off n-gram as an automaton. Every n-gram is a numbered entry under its history, and a state is an entry
 * that has entries under it, so histories are only as long as they are of use.
 */
export class Ngram {
  readonly start: number;
  readonly tables: NgramTables;
  readonly names: string[];
  /** All states are below it. */
  readonly size: number;
  /** The state that the last call of `step` led to. */
  next = EMPTY_HISTORY;
  private readonly ids: Map<string, number>;

  /** Entries come shortest first. One whose history is not listed cannot be reached, and is dropped. */
  constructor(source: readonly NgramEntry[] | NgramTables) {
    this.tables = 'table' in source ? source : emptyTables(source.length + 1);
    this.names = this.tables.names;
    this.size = this.tables.token.length;
    this.ids = new Map(this.names.map((name, id) => [name, id]));
    if (!('table' in source)) for (const [index, entry] of source.entries()) this.add(index + 1, entry);
    this.step(EMPTY_HISTORY, this.id(SENTENCE_START));
    this.start = this.next;
  }

  id(name: string): number {
    return this.ids.get(name) ?? UNKNOWN_TOKEN;
  }

  /** The log probability of `token` after `state`. Sets `next`. */
  step(state: number, token: number): number {
    let score = 0;
    for (let history = state; token !== UNKNOWN_TOKEN; history = this.tables.shorter[history]) {
      let entry = this.tables.table[this.slot(history, token)];
      if (entry) {
        score += this.tables.probability[entry];
        while (entry && !this.tables.firstChild[entry] && this.tables.backoff[entry] === 0)
          entry = this.tables.shorter[entry];
        this.next = entry;
        return score;
      }
      if (history === EMPTY_HISTORY) break;
      score += this.tables.backoff[history];
    }
    this.next = EMPTY_HISTORY;
    return -Infinity;
  }

  /** The tokens that have an n-gram of their own after `state`. */
  successors(state: number): number[] {
    const tokens: number[] = [];
    for (let entry = this.tables.firstChild[state]; entry; entry = this.tables.sibling[entry])
      tokens.push(this.tables.token[entry]);
    return tokens;
  }

  /** For each token, the sum of its probabilities after the given states, each with its weight. */
  expectedCounts(weights: ReadonlyMap<number, number>): Float64Array {
    const counts = new Float64Array(this.names.length);
    const waiting = new Map(weights);
    while (waiting.size) {
      const state = [...waiting.keys()].reduce((a, b) => (this.tables.lengths[b] > this.tables.lengths[a] ? b : a));
      const weight = waiting.get(state) as number;
      const passed = state === EMPTY_HISTORY ? 0 : weight * Math.exp(this.tables.backoff[state]);
      waiting.delete(state);
      for (let entry = this.tables.firstChild[state]; entry; entry = this.tables.sibling[entry]) {
        const token = this.tables.token[entry];
        counts[token] +=
          weight * Math.exp(this.tables.probability[entry]) -
          (passed && passed * Math.exp(this.step(this.tables.shorter[state], token)));
      }
      if (passed) waiting.set(this.tables.shorter[state], (waiting.get(this.tables.shorter[state]) ?? 0) + passed);
    }
    return counts;
  }

  backoffOf(state: number): { state: number; score: number } {
    return { state: this.tables.shorter[state], score: this.tables.backoff[state] };
  }

  /** The state with at most `length` tokens of history. */
  truncate(state: number, length: number): number {
    let shortened = state;
    while (this.tables.lengths[shortened] > length) shortened = this.tables.shorter[shortened];
    return shortened;
  }

  private slot(history: number, token: number): number {
    const mask = this.tables.table.length - 1;
    let slot = ((Math.imul(history, 0x9e3779b1) ^ Math.imul(token + 1, 0x85ebca6b)) >>> 7) & mask;
    for (let entry = this.tables.table[slot]; entry; entry = this.tables.table[slot]) {
      if (this.tables.history[entry] === history && this.tables.token[entry] === token) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private add(entry: number, { tokens, probability, backoff }: NgramEntry): void {
    const name = tokens[tokens.length - 1];
    if (tokens.length === 1 && !this.ids.has(name)) this.ids.set(name, this.names.push(name) - 1);
    let history = EMPTY_HISTORY;
    for (let i = 0; i < tokens.length - 1; i++) {
      history = this.tables.table[this.slot(history, this.id(tokens[i]))];
      if (!history) return;
    }
    const token = this.id(name);
    if (token === UNKNOWN_TOKEN) return;
    for (let shorter = history; shorter !== EMPTY_HISTORY && !this.tables.shorter[entry]; ) {
      shorter = this.tables.shorter[shorter];
      this.tables.shorter[entry] = this.tables.table[this.slot(shorter, token)];
    }
    this.tables.history[entry] = history;
    this.tables.token[entry] = token;
    this.tables.lengths[entry] = tokens.length;
    this.tables.probability[entry] = probability;
    this.tables.backoff[entry] = backoff;
    this.tables.sibling[entry] = this.tables.firstChild[history];
    this.tables.firstChild[history] = entry;
    this.tables.table[this.slot(history, token)] = entry;
  }
}
