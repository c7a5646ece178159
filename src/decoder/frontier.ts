import { withRoom } from './columns.ts';

const FIRST_CAPACITY = 1 << 12;
const HISTOGRAM_BINS = 64;

/** The hypotheses at one position of the input. Of two in the same slot of the same node, the better survives. */
export class Frontier {
  count = 0;
  best = -Infinity;
  node = new Int32Array(FIRST_CAPACITY);
  slot = new Int32Array(FIRST_CAPACITY);
  /** The phone before the node's own. */
  left = new Int32Array(FIRST_CAPACITY);
  /** The word graph's node at which the current word began. */
  origin = new Int32Array(FIRST_CAPACITY);
  score = new Float64Array(FIRST_CAPACITY);
  /** The verifier's part of the score since `origin`. */
  channel = new Float64Array(FIRST_CAPACITY);
  /** The hypotheses of each slot are chained in the order of their making; -1 ends a chain. */
  first = new Int32Array(0);
  following = new Int32Array(FIRST_CAPACITY);
  private last = new Int32Array(0);
  /** From node and slot to a hypothesis. Never cleared: an entry counts only if that hypothesis points back. */
  private index = new Int32Array(FIRST_CAPACITY);
  private slots = 1;
  private readonly histogram = new Int32Array(HISTOGRAM_BINS);

  clear(slots: number): void {
    this.count = 0;
    this.best = -Infinity;
    this.slots = slots;
    this.first = withRoom(this.first, slots).fill(-1);
    this.last = withRoom(this.last, slots);
  }

  add(node: number, slot: number, score: number, origin: number, channel: number, left: number): void {
    const key = node * this.slots + slot;
    if (key >= this.index.length) this.index = withRoom(this.index, key + 1);
    let at = this.index[key];
    if (at < this.count && this.node[at] === node && this.slot[at] === slot) {
      if (score <= this.score[at]) return;
    } else {
      if (this.count === this.node.length) this.grow();
      at = this.count++;
      this.index[key] = at;
      this.node[at] = node;
      this.slot[at] = slot;
      this.following[at] = -1;
      if (this.first[slot] < 0) this.first[slot] = at;
      else this.following[this.last[slot]] = at;
      this.last[slot] = at;
    }
    this.score[at] = score;
    this.left[at] = left;
    this.origin[at] = origin;
    this.channel[at] = channel;
    if (score > this.best) this.best = score;
  }

  /** The lowest score that is within `beam` of the best and among about the `most` best. */
  floor(beam: number, most: number): number {
    if (this.count <= most || beam === Infinity) return this.best - beam;
    const { histogram } = this;
    histogram.fill(0);
    for (let at = 0; at < this.count; at++) {
      const bin = Math.floor(((this.best - this.score[at]) / beam) * HISTOGRAM_BINS);
      if (bin < HISTOGRAM_BINS) histogram[bin]++;
    }
    let bins = 0;
    for (let kept = 0; bins < HISTOGRAM_BINS && kept < most; ) kept += histogram[bins++];
    return this.best - (beam * bins) / HISTOGRAM_BINS;
  }

  private grow(): void {
    for (const name of ['node', 'slot', 'left', 'origin', 'following'] as const)
      this[name] = withRoom(this[name], this.count + 1);
    for (const name of ['score', 'channel'] as const) this[name] = withRoom(this[name], this.count + 1);
  }
}
