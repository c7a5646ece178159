import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { EDGE, type Phone } from '../phonology/phones.ts';
import { withRoom } from './columns.ts';
import { UNOPENED } from './contexts.ts';
import { Frontier } from './frontier.ts';
import { type Network, NO_WORD } from './network.ts';
import { SILENT, Trellis } from './trellis.ts';
import type { Verifier } from './verifier.ts';

export interface Beams {
  /** Hypotheses this far below the best are dropped. `Infinity` turns all pruning off. */
  readonly beam: number;
  /** The same for hypotheses that have just finished a word. */
  readonly wordBeam: number;
  /** About this many hypotheses are kept at one position at most. */
  readonly width: number;
  /** Words whose best path is this far below the best of all are left out of the graph. By default none are. */
  readonly graphBeam?: number;
}

/** Memory that one search after another can use. */
export class Workspace {
  current = new Frontier();
  next = new Frontier();
  /** For each context, its best score at the trellis node being extended, if its stamp is the present one. */
  arrival = new Float64Array(0);
  stamps = new Int32Array(0);
  stamp = 0;
  readonly arrived: number[] = [];
  /** The hypotheses that can finish a word, by their last phone. */
  readonly finishing: number[][] = Array.from({ length: EDGE + 1 }, () => []);
}

/**
 * One time-synchronous beam search of the network. At each position the slots are taken in rising order, and an
 * omission only leads to a higher slot, so every hypothesis is final before it is extended.
 */
export class Search {
  position = 0;
  /** How many hypotheses were extended. */
  hypotheses = 0;
  private readonly trellis = new Trellis();
  /** The trellis nodes of the last position, with the score of ending there. */
  private readonly endings: [node: number, score: number][] = [];
  private floor = -Infinity;
  private wordFloor = -Infinity;
  /** Narrower than the beam while the width is what prunes. */
  private margin = Infinity;

  constructor(
    private readonly network: Network,
    private readonly verifier: Verifier,
    private readonly beams: Beams,
    private readonly space: Workspace,
    private readonly bias?: (word: Word) => number,
  ) {
    space.current.clear(verifier.slots);
    space.current.add(network.entrance, verifier.startSlot, 0, 0, 0, EDGE);
  }

  /** Takes the input at the current position. */
  advance(): void {
    const { space, beams } = this;
    const { current, next } = space;
    next.clear(this.verifier.slots);
    this.floor = current.floor(beams.beam, beams.width);
    this.wordFloor = Math.max(this.floor, current.best - beams.wordBeam);
    this.margin = Math.min(beams.beam, current.best - this.floor + 1);
    this.verifier.prepare?.(this.position);
    for (let slot = 0; slot < this.verifier.slots; slot++) this.extendSlot(slot, true);
    this.verifier.settle?.();
    space.current = next;
    space.next = current;
    this.position++;
  }

  /** The words that the best hypothesis has finished so far, each as one of its homonyms. */
  sofar(): Token[] {
    const { current } = this.space;
    const best = current.score.subarray(0, current.count).indexOf(current.best);
    return this.trellis
      .soundsTo(current.origin[best] ?? 0)
      .map((sound) => this.network.pronunciations.homonyms[sound][0]);
  }

  /** Ends the search, after the last position. */
  finish(): WordGraph<Token> {
    const { trellis } = this;
    this.floor = this.wordFloor = this.space.current.best - this.beams.beam;
    for (let slot = 0; slot < this.verifier.slots; slot++) this.extendSlot(slot, false);
    const end = trellis.addNode(this.position);
    for (const [node, score] of this.endings) trellis.addEdge(node, end, SILENT, score, trellis.bestAt(node) + score);
    return trellis.toGraph(this.network.pronunciations.homonyms, this.beams.graphBeam ?? Infinity);
  }

  private extendSlot(slot: number, more: boolean): void {
    const { network, verifier, position, floor, margin } = this;
    const { current, next, finishing } = this.space;
    const moves = verifier.extensions(slot);
    const leaves = verifier.canLeave(slot);
    for (let at = current.first[slot]; at >= 0; at = current.following[at]) {
      const score = current.score[at];
      if (score < floor) continue;
      this.hypotheses++;
      const node = current.node[at];
      const origin = current.origin[at];
      const channel = current.channel[at];
      const phone = network.phone[node];
      const left = current.left[at];
      if (leaves && network.firstChild[node] < 0) network.expand(node);
      for (let move = 0; more && move < moves.length; move++) {
        if (moves[move] === verifier.pauseSlot && !network.exitEnd[node]) continue;
        const fit = verifier.extend(position, left, phone, slot, moves[move]);
        if (score + fit > next.best - margin) next.add(node, moves[move], score + fit, origin, channel + fit, left);
      }
      if (!leaves) continue;
      if (slot < verifier.pauseSlot) this.enterChildren(node, phone, slot, score, origin, channel, more);
      if (network.exitEnd[node]) finishing[phone].push(at);
    }
    for (let phone = 0; leaves && phone <= EDGE; phone++)
      if (finishing[phone].length) this.finishWords(phone, slot, more);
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
    const { verifier, position, margin, floor } = this;
    const { current, next } = this.space;
    const { phone, lookahead, firstChild, childCount } = this.network;
    const omitted = verifier.slotAfterOmission(slot);
    const base = score - lookahead[node];
    const left = slot < verifier.pauseSlot ? previous : EDGE;
    for (let child = firstChild[node], last = child + childCount[node]; child < last; child++) {
      const predicted = base + lookahead[child];
      if (predicted < floor) break;
      if (more) {
        const fit = verifier.begin(position, previous, slot, phone[child]);
        if (predicted + fit > next.best - margin) next.add(child, 0, predicted + fit, origin, channel + fit, left);
      }
      if (omitted < 0) continue;
      const fit = verifier.omit(position, previous, slot, phone[child]);
      if (predicted + fit > floor) current.add(child, omitted, predicted + fit, origin, channel + fit, left);
    }
  }

  /** Ends the words that end in `phone`, and starts those that can follow them. */
  private finishWords(phone: Phone, slot: number, more: boolean): void {
    const { network, space, trellis, bias } = this;
    const { current, arrived } = space;
    const { words, soundOf } = network.pronunciations;
    let junction = -1;
    space.stamp++;
    for (const at of space.finishing[phone]) {
      const node = current.node[at];
      if (more && !network.goesOn[node]) continue;
      let best = -Infinity;
      for (let exit = network.firstExit[node]; exit < network.exitEnd[node]; exit++) {
        const word = network.exitWord[exit];
        const total = current.score[at] + network.exitScore[exit] + (bias && word !== NO_WORD ? bias(words[word]) : 0);
        if (total < this.wordFloor && word !== NO_WORD) continue;
        best = Math.max(best, total);
        this.arrive(network.exitContext[exit], total);
      }
      if (best === -Infinity) continue;
      if (junction < 0) junction = trellis.addNode(this.position);
      trellis.addEdge(
        current.origin[at],
        junction,
        soundOf[network.exitWord[network.firstExit[node]]] ?? SILENT,
        current.channel[at],
        best,
      );
    }
    if (junction >= 0 && !more) this.endings.push([junction, this.verifier.finish(phone, slot)]);
    for (const context of arrived)
      this.enterChildren(network.contexts.root[context], phone, slot, space.arrival[context], junction, 0, more);
    space.finishing[phone].length = 0;
    arrived.length = 0;
  }

  private arrive(context: number, score: number): void {
    const { space, network } = this;
    const { contexts } = network;
    if (score < this.floor) return;
    if (context >= space.stamps.length) {
      space.stamps = withRoom(space.stamps, contexts.size);
      space.arrival = withRoom(space.arrival, contexts.size);
    }
    if (space.stamps[context] !== space.stamp) {
      space.stamps[context] = space.stamp;
      space.arrived.push(context);
    } else if (score <= space.arrival[context]) return;
    space.arrival[context] = score;
    if (contexts.root[context] === UNOPENED) network.open(context);
    for (let link = contexts.firstLink[context]; link < contexts.linkEnd[context]; link++)
      this.arrive(contexts.linkTarget[link], score + contexts.linkScore[link]);
  }
}
