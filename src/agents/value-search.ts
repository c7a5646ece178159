import { EDGE, type Phone } from '../phonology/phones.ts';
import type { Column } from './aligner.ts';
import type { Framed } from './framed.ts';
import type { Piece, State, Tree } from './word-automaton.ts';

export interface Match {
  readonly pieces: readonly Piece[];
  /** Log probabilities: of being said at all, and of being heard as all the utterances were. */
  readonly prior: number;
  readonly likelihood: number;
}

/** One way of cutting the phones so far into pieces, the last of them unfinished. */
interface Cut {
  readonly node: Tree;
  readonly to: State;
  readonly p: number;
  readonly pieces: readonly Piece[];
}

interface Prefix {
  readonly cuts: readonly Cut[];
  readonly columns: readonly Column[];
}

const WIDTH = 40;
/** Unfinished values get more room, since a rare word pays for itself only once it is whole. */
const [BEAM, PREFIX_BEAM] = [12, 20];

const cutsFrom = ({ arcs }: State, p: number, pieces: readonly Piece[]): Cut[] =>
  arcs.map(({ tree, to, p: arc }) => ({ node: tree, to, p: p * arc, pieces }));

/** The states in which a piece has just ended, each with all its probability and the likeliest way there. */
function boundaries(cuts: readonly Cut[]) {
  const reached = new Map<State, { p: number; best: number; pieces: readonly Piece[] }>();
  for (const { node, to, p, pieces } of cuts) {
    if (!node.piece) continue;
    const [own, other] = [p * node.ending, reached.get(to)];
    const leads = !other || own > other.best;
    reached.set(to, {
      p: own + (other?.p ?? 0),
      best: leads ? own : other.best,
      pieces: leads ? [...pieces, node.piece] : other.pieces,
    });
  }
  return [...reached];
}

/** Each phone that can follow the cuts, with the best score that a value going on with it could have. */
function continuations({ cuts, columns }: Prefix, utterances: readonly Framed[]): [Phone[], Float64Array] {
  const outlooks = new Float64Array(EDGE);
  const phones: Phone[] = [];
  for (const { node, p } of cuts)
    for (const [phone, { mass }] of node.next) {
      if (!outlooks[phone]) phones.push(phone);
      outlooks[phone] += p * mass;
    }
  for (const phone of phones) outlooks[phone] = Math.log(outlooks[phone]);
  for (const [index, framed] of utterances.entries()) framed.addOutlooks(columns[index], phones, outlooks);
  return [phones, outlooks];
}

/**
 * The values that best explain several utterances of the same value at once, best first. The search goes along the
 * phones that were said, and carries an alignment with each utterance, so that their errors cancel.
 */
export function searchValue(start: State, utterances: readonly Framed[]): Match[] {
  const longest = Math.max(...utterances.map(({ heard }) => heard.length)) * 1.5 + 4;
  const matches: Match[] = [];
  let best = -Infinity;
  let prefixes: Prefix[] = [{ cuts: cutsFrom(start, 1, []), columns: utterances.map(({ opening }) => opening) }];
  for (let length = 0; prefixes.length && length < longest; length++) {
    const longer: { prefix: Prefix; phone: Phone; outlook: number }[] = [];
    let leader = best;
    for (const { cuts, columns } of prefixes) {
      const ends = boundaries(cuts);
      const stops = ends.filter(([{ stop }]) => stop).sort(([a, x], [b, y]) => b.stop * y.best - a.stop * x.best);
      if (stops.length) {
        const prior = Math.log(stops.reduce((sum, [{ stop }, { p }]) => sum + stop * p, 0));
        const likelihood = utterances.reduce((sum, framed, index) => sum + framed.close(columns[index]), 0);
        best = Math.max(best, prior + likelihood);
        if (prior + likelihood > best - BEAM) matches.push({ pieces: stops[0][1].pieces, prior, likelihood });
      }
      const prefix = {
        columns,
        cuts: [...cuts, ...ends.flatMap(([state, { p, pieces }]) => cutsFrom(state, p, pieces))],
      };
      const [phones, outlooks] = continuations(prefix, utterances);
      for (const phone of phones) {
        leader = Math.max(leader, outlooks[phone]);
        if (outlooks[phone] > leader - PREFIX_BEAM) longer.push({ prefix, phone, outlook: outlooks[phone] });
      }
    }
    prefixes = longer
      .filter(({ outlook }) => outlook > leader - PREFIX_BEAM)
      .sort((a, b) => b.outlook - a.outlook)
      .slice(0, WIDTH)
      .map(({ prefix: { cuts, columns }, phone }) => ({
        cuts: cuts.flatMap(({ node, to, p, pieces }) =>
          node.next.has(phone) ? { node: node.next.get(phone) as Tree, to, p, pieces } : [],
        ),
        columns: utterances.map((framed, index) => framed.step(columns[index], phone)),
      }));
  }
  const score = ({ prior, likelihood }: Match) => prior + likelihood;
  return matches.filter((match) => score(match) > best - BEAM).sort((a, b) => score(b) - score(a));
}
