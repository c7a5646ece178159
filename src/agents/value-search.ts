import type { Confusion } from '../decoder/confusion.ts';
import type { Phone } from '../phonology/phones.ts';
import { Aligner, type Column } from './aligner.ts';
import type { Piece, State, Tree } from './word-automaton.ts';

/** A sentence that holds a value, with what may have been said around it. */
export interface Utterance {
  readonly heard: readonly Phone[];
  readonly confusion: Confusion;
  readonly before: readonly (readonly Phone[])[];
  readonly after: readonly (readonly Phone[])[];
}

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
  readonly outlook: number;
}

const WIDTH = 60;
const BEAM = 20;
/** What a heard phone costs, on average, until it is explained: by the line's errors, and by the choice of value. */
const UNEXPLAINED = { line: 0.8, choice: 0.9 };
/** Any words around a value but the first listed cost this much. */
const UNUSUAL_FRAME = 1.5;

/** An utterance with the alignments of its frame worked out. */
export class Framed extends Aligner {
  readonly opening: Column;

  constructor(readonly utterance: Utterance) {
    super(utterance.confusion, utterance.heard);
    this.opening = this.merge(
      utterance.before.map((phones, index) => ({
        column: this.through(this.start, phones),
        cost: index && UNUSUAL_FRAME,
      })),
    );
  }

  close(column: Column): number {
    return Math.max(
      ...this.utterance.after.map(
        (phones, index) => this.finish(this.through(column, phones)) - (index && UNUSUAL_FRAME),
      ),
    );
  }

  likelihoodOf(value: readonly Phone[]): number {
    return this.close(this.through(this.opening, value));
  }
}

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

/**
 * The values that best explain several utterances of the same value at once, best first. The search goes along the
 * phones that were said, and carries an alignment with each utterance, so that their errors cancel.
 */
export function searchValue(start: State, utterances: readonly Framed[]): Match[] {
  const perPhone = UNEXPLAINED.line + UNEXPLAINED.choice / utterances.length;
  const rests = utterances.map(({ heard }) =>
    Float32Array.from({ length: heard.length + 1 }, (_, at) => perPhone * (at - heard.length)),
  );
  const longest = Math.max(...utterances.map(({ heard }) => heard.length)) * 1.5 + 4;
  const matches: Match[] = [];
  let best = -Infinity;
  let prefixes: Prefix[] = [
    { cuts: cutsFrom(start, 1, []), columns: utterances.map(({ opening }) => opening), outlook: 0 },
  ];
  for (let length = 0; prefixes.length && length < longest; length++) {
    const longer: Prefix[] = [];
    let leader = -Infinity;
    for (const { cuts, columns, outlook } of prefixes) {
      const ends = boundaries(cuts);
      const stops = ends.filter(([{ stop }]) => stop).sort(([a, x], [b, y]) => b.stop * y.best - a.stop * x.best);
      if (stops.length) {
        const prior = Math.log(stops.reduce((sum, [{ stop }, { p }]) => sum + stop * p, 0));
        const likelihood = utterances.reduce((sum, framed, index) => sum + framed.close(columns[index]), 0);
        best = Math.max(best, prior + likelihood);
        if (prior + likelihood > best - BEAM) matches.push({ pieces: stops[0][1].pieces, prior, likelihood });
      }
      const byPhone = new Map<Phone, Cut[]>();
      let total = 0;
      for (const cut of [...cuts, ...ends.flatMap(([state, { p, pieces }]) => cutsFrom(state, p, pieces))])
        for (const [phone, node] of cut.node.next) {
          byPhone.get(phone)?.push({ ...cut, node }) ?? byPhone.set(phone, [{ ...cut, node }]);
          total += cut.p * node.mass;
        }
      for (const [phone, next] of byPhone) {
        const mass = next.reduce((sum, { p, node }) => sum + p * node.mass, 0);
        if (length && outlook + Math.log(mass / total) + perPhone * utterances.length < leader - BEAM) continue;
        const stepped = utterances.map((framed, index) => framed.step(columns[index], phone));
        const score = utterances.reduce(
          (sum, framed, index) => sum + framed.outlook(stepped[index], rests[index]),
          Math.log(mass),
        );
        leader = Math.max(leader, score);
        if (score > Math.max(leader, best - BEAM) - BEAM) longer.push({ cuts: next, columns: stepped, outlook: score });
      }
    }
    prefixes = longer
      .sort((a, b) => b.outlook - a.outlook)
      .filter(({ outlook }, rank) => rank < WIDTH && outlook > leader - BEAM);
  }
  const score = ({ prior, likelihood }: Match) => prior + likelihood;
  return matches.filter((match) => score(match) > best - BEAM).sort((a, b) => score(b) - score(a));
}
