import type { Edge, WordGraph } from '../lattice/word-graph.ts';
import type { Token } from '../lexicon/word.ts';

/** In place of a set of homonyms: noise before the first word, or the end of the utterance. */
export const SILENT = -1;
const NOTHING_SAID: readonly Token[] = [{ words: [] }];

/**
 * The word ends that a search has met. Those that share a position, a slot and a last phone are one node, whatever
 * their histories: the cross-word context is all that the next word's channel score depends on.
 */
export class Trellis {
  readonly positions = [0];
  /** The best score with which each node was reached. */
  private readonly best = [0];
  /** The edge that it was reached by with that score. */
  private readonly entry = [-1];
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly sound: number[] = [];
  private readonly channel: number[] = [];
  private readonly total: number[] = [];

  addNode(position: number): number {
    this.best.push(-Infinity);
    this.entry.push(-1);
    return this.positions.push(position) - 1;
  }

  /** Edges must come in the order of `to`. `total` is the score of the whole hypothesis so far. */
  addEdge(from: number, to: number, sound: number, channel: number, total: number): void {
    this.from.push(from);
    this.to.push(to);
    this.sound.push(sound);
    this.channel.push(channel);
    this.total.push(total);
    if (total <= this.best[to]) return;
    this.best[to] = total;
    this.entry[to] = this.from.length - 1;
  }

  /** The sets of homonyms on the best path to a node. */
  soundsTo(node: number): number[] {
    const sounds: number[] = [];
    for (let edge = this.entry[node]; edge >= 0; edge = this.entry[this.from[edge]]) sounds.push(this.sound[edge]);
    return sounds.reverse().filter((sound) => sound !== SILENT);
  }

  bestAt(node: number): number {
    return this.best[node];
  }

  /** The graph of the edges that lie on a path to the last node within `beam` of the best, one for each homonym. */
  toGraph(homonyms: readonly (readonly Token[])[], beam: number): WordGraph<Token> {
    const { positions, best, from, to, sound, channel, total } = this;
    const regret = new Float64Array(positions.length).fill(Infinity);
    regret[positions.length - 1] = 0;
    const kept = new Map<number, number>();
    for (let edge = from.length - 1; edge >= 0; edge--) {
      const loss = regret[to[edge]] + best[to[edge]] - total[edge];
      if (!(loss <= beam) || loss === Infinity) continue;
      regret[from[edge]] = Math.min(regret[from[edge]], loss);
      const key = (from[edge] * positions.length + to[edge]) * (homonyms.length + 1) + sound[edge] + 1;
      const twin = kept.get(key);
      if (twin === undefined || channel[edge] > channel[twin]) kept.set(key, edge);
    }
    const edges: Edge<Token>[] = [];
    for (const edge of [...kept.values()].sort((a, b) => from[a] - from[b] || total[b] - total[a]))
      for (const label of homonyms[sound[edge]] ?? NOTHING_SAID)
        edges.push({ from: from[edge], to: to[edge], label, score: channel[edge] });
    return { positions, edges };
  }
}
