import { type Edge, trimGraph, type WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';
import type { Frontier } from './frontier.ts';
import type { Context, Network } from './network.ts';
import type { Verifier } from './verifier.ts';

export interface Beams {
  /** Hypotheses this far below the best are dropped. `Infinity` turns all pruning off. */
  readonly beam: number;
  /** The same for hypotheses that have just finished a word. */
  readonly wordBeam: number;
  /** About this many hypotheses are kept at one position at most. */
  readonly width: number;
}

/** The hypotheses that finished a word at one position with the same last phone: a node of the word graph. */
interface Junction {
  readonly node: number;
  readonly phone: Phone;
  readonly arrivals: Map<Context, number>;
  /** For each pronunciation, the best channel score from each origin. */
  readonly words: Map<readonly Token[], Map<number, number>>;
}

/**
 * One time-synchronous beam search of the network. At each position the slots are taken in rising order, and an
 * omission only leads to a higher slot, so every hypothesis is final before it is extended.
 */
export class Search {
  position = 0;
  /** How many hypotheses were extended. */
  hypotheses = 0;
  private readonly positions = [0];
  private readonly edges: Edge<readonly Token[]>[] = [];
  private floor = -Infinity;
  private wordFloor = -Infinity;
  /** Narrower than the beam while the width is what prunes. */
  private margin: number;

  constructor(
    private readonly network: Network,
    private readonly verifier: Verifier,
    private readonly beams: Beams,
    private current: Frontier,
    private next: Frontier,
    private readonly bias?: (word: Word) => number,
  ) {
    this.margin = beams.beam;
    current.clear(verifier.slots);
    current.add(network.entrance, verifier.startSlot, 0, 0, 0);
  }

  /** Takes the input at the current position. */
  advance(): void {
    this.next.clear(this.verifier.slots);
    this.floor = this.current.floor(this.beams.beam, this.beams.width);
    this.wordFloor = Math.max(this.floor, this.current.best - this.beams.wordBeam);
    this.margin = Math.min(this.beams.beam, this.current.best - this.floor + 1);
    for (let slot = 0; slot < this.verifier.slots; slot++) this.extendSlot(slot, true);
    [this.current, this.next] = [this.next, this.current];
    this.position++;
  }

  /** Ends the search, after the last position. */
  finish(): WordGraph<Token> {
    this.floor = this.wordFloor = this.current.best - this.beams.beam;
    const last: { from: number; score: number }[] = [];
    for (let slot = 0; slot < this.verifier.slots; slot++)
      for (const { node, phone } of this.extendSlot(slot, false))
        last.push({ from: node, score: this.verifier.finish(phone, slot) });
    const to = this.positions.push(this.position) - 1;
    for (const { from, score } of last) this.edges.push({ from, to, score, label: [{ words: [] }] });
    const { positions, edges } = trimGraph({ positions: this.positions, edges: this.edges });
    return {
      positions,
      edges: edges.flatMap(({ from, to, score, label }) => label.map((token) => ({ from, to, score, label: token }))),
    };
  }

  private extendSlot(slot: number, more: boolean): Iterable<Junction> {
    const { current, next, network, verifier, position } = this;
    const junctions = new Map<Phone, Junction>();
    const moves = more ? verifier.extensions(slot) : [];
    const leaves = verifier.canLeave(slot);
    for (let at = 0; at < current.count; at++) {
      if (current.slot[at] !== slot || current.score[at] < this.floor) continue;
      this.hypotheses++;
      const node = current.node[at];
      const score = current.score[at];
      const origin = current.origin[at];
      const channel = current.channel[at];
      const phone = network.phone[node];
      for (let move = 0; move < moves.length; move++) {
        const fit = verifier.extend(position, phone, slot, moves[move]);
        if (score + fit > next.best - this.margin) next.add(node, moves[move], score + fit, origin, channel + fit);
      }
      if (!leaves) continue;
      if (network.firstChild[node] < 0) network.expand(node);
      this.enterChildren(node, phone, slot, score, origin, channel, more);
      if (network.ends[node]) this.finishWord(at, junctions);
    }
    for (const { node, phone, arrivals, words } of junctions.values()) {
      for (const [label, origins] of words)
        for (const [from, score] of origins) this.edges.push({ from, to: node, label, score });
      for (const [context, score] of arrivals) this.enterChildren(context.root, phone, slot, score, node, 0, more);
    }
    return junctions.values();
  }

  /** Verifies each phone that the node predicts. */
  private enterChildren(
    node: number,
    previous: Phone,
    slot: number,
    score: number,
    origin: number,
    channel: number,
    more: boolean,
  ): void {
    const { current, next, verifier, position, margin, floor } = this;
    const { phone, lookahead, firstChild, childCount } = this.network;
    const omitted = verifier.slotAfterOmission(slot);
    const base = score - lookahead[node];
    for (let child = firstChild[node], last = child + childCount[node]; child < last; child++) {
      const predicted = base + lookahead[child];
      if (predicted < floor) break;
      if (more) {
        const fit = verifier.begin(position, previous, slot, phone[child]);
        if (predicted + fit > next.best - margin) next.add(child, 0, predicted + fit, origin, channel + fit);
      }
      if (omitted < 0) continue;
      const fit = verifier.omit(position, previous, slot, phone[child]);
      if (predicted + fit > floor) current.add(child, omitted, predicted + fit, origin, channel + fit);
    }
  }

  private finishWord(at: number, junctions: Map<Phone, Junction>): void {
    const { current, network } = this;
    const node = current.node[at];
    const { homonyms, exits } = network.ends[node] as NonNullable<Network['ends'][number]>;
    const phone = network.phone[node];
    let junction: Junction | undefined;
    for (const { context, score, word } of exits) {
      const total = current.score[at] + score + (word && this.bias ? this.bias(word) : 0);
      if (total < this.wordFloor && phone !== EDGE) continue;
      junction ??= junctions.get(phone);
      if (!junction) {
        junction = { node: this.positions.push(this.position) - 1, phone, arrivals: new Map(), words: new Map() };
        junctions.set(phone, junction);
      }
      this.arrive(junction.arrivals, context, total);
    }
    if (!junction) return;
    const origins = junction.words.get(homonyms) ?? new Map<number, number>();
    const origin = current.origin[at];
    junction.words.set(homonyms, origins.set(origin, Math.max(origins.get(origin) ?? -Infinity, current.channel[at])));
  }

  private arrive(arrivals: Map<Context, number>, context: Context, score: number): void {
    if (score < this.floor || score <= (arrivals.get(context) ?? -Infinity)) return;
    arrivals.set(context, score);
    if (context.root < 0) this.network.open(context);
    for (const link of context.links) this.arrive(arrivals, link.context, score + link.score);
  }
}
