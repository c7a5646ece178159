import type { Edge, WordGraph } from './word-graph.ts';

/** Sums that differ by less than this differ only in rounding. */
const ROUNDING = 1e-6;

/** For each node, the score of the best path from it to the end. */
function scoresToEnd<Label>({ positions, edges }: WordGraph<Label>): Float64Array {
  const scores = new Float64Array(positions.length).fill(-Infinity);
  scores[positions.length - 1] = 0;
  for (const { from, to, score } of edges.toReversed()) scores[from] = Math.max(scores[from], score + scores[to]);
  return scores;
}

export function bestPath<Label>(graph: WordGraph<Label>): Edge<Label>[] {
  const ahead = scoresToEnd(graph);
  const path: Edge<Label>[] = [];
  for (const edge of graph.edges)
    if (edge.from === (path.at(-1)?.to ?? 0) && edge.score + ahead[edge.to] === ahead[edge.from]) path.push(edge);
  return path;
}

/** Keeps the edges whose best whole path is within `beam` of the best; the beam narrows until about `most` are left. */
export function pruneGraph<Graph extends WordGraph<unknown>>(graph: Graph, beam: number, most = Infinity): Graph {
  const ahead = scoresToEnd(graph);
  const behind = new Float64Array(ahead.length).fill(-Infinity);
  behind[0] = 0;
  const losses = graph.edges.map(({ from, to, score }) => {
    behind[to] = Math.max(behind[to], behind[from] + score);
    return ahead[0] - (behind[from] + score + ahead[to]);
  });
  const limit = Math.min(beam, losses.toSorted((a, b) => a - b)[most - 1] ?? Infinity) + ROUNDING;
  const kept = graph.edges.filter((_, index) => losses[index] <= limit);
  const nodes = [...new Set([0, ...kept.map(({ to }) => to)])].sort((a, b) => a - b);
  const numbers = new Map(nodes.map((node, index) => [node, index]));
  return {
    ...graph,
    positions: nodes.map((node) => graph.positions[node]),
    edges: kept.map((edge) => ({ ...edge, from: numbers.get(edge.from), to: numbers.get(edge.to) })),
  };
}

interface Tail<Label> {
  /** Equal for tails that say the same text. */
  readonly text: string;
  readonly score: number;
  readonly edge?: Edge<Label>;
  readonly rest?: Tail<Label>;
}

/** The best path of each of the `most` best texts, best first. */
export function bestTexts<Label>(
  { positions, edges }: WordGraph<Label>,
  most: number,
  textOf: (label: Label) => string,
): Edge<Label>[][] {
  const tails: Tail<Label>[][] = positions.map(() => []);
  tails[positions.length - 1] = [{ text: '', score: 0 }];
  for (const edge of edges.toReversed()) {
    const word = textOf(edge.label);
    const longer = tails[edge.to].map((rest) => ({
      text: word + rest.text,
      score: edge.score + rest.score,
      edge,
      rest,
    }));
    const seen = new Set<string>();
    tails[edge.from] = [...longer, ...tails[edge.from]]
      .sort((a, b) => b.score - a.score)
      .filter(({ text }) => seen.size < most && !seen.has(text) && seen.add(text));
  }
  return tails[0].map((tail) => {
    const path: Edge<Label>[] = [];
    for (let link: Tail<Label> | undefined = tail; link?.edge; link = link.rest) path.push(link.edge);
    return path;
  });
}

/** The fewest substitutions, insertions and deletions between `reference` and any path. */
export function oracleErrors<Label>(
  { positions, edges }: WordGraph<Label>,
  reference: readonly string[],
  wordOf: (label: Label) => string | undefined,
): number {
  const width = reference.length + 1;
  // Each row already allows for deletions at its node, and so does every row made from it.
  const errors = new Float32Array(positions.length * width).fill(Infinity);
  for (let said = 0; said < width; said++) errors[said] = said;
  for (const { from, to, label } of edges) {
    const word = wordOf(label);
    for (let said = 0; said < width; said++) {
      const [source, target] = [from * width + said, to * width + said];
      errors[target] = Math.min(
        errors[target],
        errors[source] + (word ? 1 : 0),
        said ? errors[target - 1] + 1 : Infinity,
        said && word ? errors[source - 1] + Number(word !== reference[said - 1]) : Infinity,
      );
    }
  }
  return Math.min(reference.length + edges.length, errors[errors.length - 1]);
}

/** The same for one string of words. */
export function wordErrors(words: readonly string[], reference: readonly string[]): number {
  const edges = words.map((label, from) => ({ from, to: from + 1, label, score: 0 }));
  return oracleErrors({ positions: [0, ...edges.map(({ to }) => to)], edges }, reference, (word) => word);
}
