export interface Edge<Label> {
  readonly from: number;
  readonly to: number;
  readonly label: Label;
  /** The log likelihood of the input that it covers. */
  readonly score: number;
}

/**
 * An acyclic graph of hypotheses. Node 0 is the start and the last node the end;
 * every edge leads to a higher node, and edges are sorted by `from`.
 */
export interface WordGraph<Label> {
  /** For each node, how far into the input it is. */
  readonly positions: readonly number[];
  readonly edges: readonly Edge<Label>[];
}

/** Sorts the edges and drops those from which the end cannot be reached. */
export function trimGraph<Label>({ positions, edges }: WordGraph<Label>): WordGraph<Label> {
  const live = new Uint8Array(positions.length);
  live[positions.length - 1] = 1;
  const kept = edges
    .toSorted((a, b) => b.from - a.from)
    .filter(({ from, to }) => {
      live[from] |= live[to];
      return live[to];
    });
  return { positions, edges: kept.reverse() };
}
