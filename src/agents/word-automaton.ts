import type { Saying } from '../generation/saying.ts';
import { phonesOf } from '../phonology/kana.ts';
import type { Phone } from '../phonology/phones.ts';

/** A piece of a value. Where it has no `value`, its text is its part of the value. */
export interface Piece extends Saying {
  readonly value?: string;
  readonly weight?: number;
}

/** A prefix tree of the phones of rival pieces. `mass` is the share of them that pass through a node. */
export interface Tree {
  mass: number;
  readonly next: Map<Phone, Tree>;
  /** The likeliest of the pieces that end here, and the share of them all. */
  piece?: Piece;
  ending: number;
}

function treeOf(pieces: readonly Piece[]): Tree {
  const blank = (): Tree => ({ mass: 0, next: new Map(), ending: 0 });
  const root = { ...blank(), mass: 1 };
  const total = pieces.reduce((sum, { weight = 1 }) => sum + weight, 0);
  for (const piece of pieces) {
    const share = (piece.weight ?? 1) / total;
    let node: Tree = root;
    for (const phone of phonesOf(piece.kana)) {
      node = node.next.get(phone) ?? (node.next.set(phone, blank()).get(phone) as Tree);
      node.mass += share;
    }
    if (node === root) continue;
    node.ending += share;
    if (!node.piece || (piece.weight ?? 1) > (node.piece.weight ?? 1)) node.piece = piece;
  }
  return root;
}

/** A state of a weighted automaton over pieces: the chance of ending, and of each tree with the state after it. */
export interface State {
  stop: number;
  readonly arcs: { readonly tree: Tree; readonly p: number; readonly to: State }[];
}

/** A pattern gives the state that matches it and then goes on as `next` does. */
export type Pattern = (next: State) => State;

const NOTHING_MORE: State = { stop: 1, arcs: [] };

const mixture = (ways: readonly (readonly [p: number, state: State])[]): State => ({
  stop: ways.reduce((sum, [p, { stop }]) => sum + p * stop, 0),
  arcs: ways.flatMap(([p, { arcs }]) => arcs.map((arc) => ({ ...arc, p: p * arc.p }))),
});

export function oneOf(pieces: readonly Piece[]): Pattern {
  const tree = treeOf(pieces);
  return (to) => ({ stop: 0, arcs: [{ tree, p: 1, to }] });
}

export const inTurn =
  (...patterns: Pattern[]): Pattern =>
  (next) =>
    patterns.reduceRight((state, pattern) => pattern(state), next);

export const either =
  (...ways: (readonly [p: number, pattern: Pattern])[]): Pattern =>
  (next) =>
    mixture(ways.map(([p, pattern]) => [p, pattern(next)]));

export const maybe = (p: number, pattern: Pattern): Pattern => either([p, pattern], [1 - p, inTurn()]);

/** Once, and then again with probability `p` each time. */
export const repeated =
  (p: number, pattern: Pattern): Pattern =>
  (next) => {
    const after: State = { stop: 0, arcs: [] };
    const first = pattern(after);
    const { stop, arcs } = mixture([
      [p, first],
      [1 - p, next],
    ]);
    after.stop = stop;
    after.arcs.push(...arcs);
    return first;
  };

export const automatonOf = (pattern: Pattern): State => pattern(NOTHING_MORE);
