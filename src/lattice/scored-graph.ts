import type { Edge, WordGraph } from './word-graph.ts';

/** A recogniser's word hypothesis, with natural logarithms. A link without a word only joins two nodes. */
export interface Link {
  readonly word?: string;
  readonly acoustic: number;
  readonly language: number;
  readonly pronunciation?: number;
}

/** How a link's scores add up, under HTK's names. */
export interface Scales {
  readonly acscale: number;
  readonly lmscale: number;
  readonly prscale: number;
  readonly wdpenalty: number;
}

export const PLAIN_SCALES: Scales = { acscale: 1, lmscale: 1, prscale: 1, wdpenalty: 0 };

/** A graph of written words. An edge's score is the scaled sum of its link's, and positions are times. */
export interface ScoredGraph extends WordGraph<Link> {
  readonly scales: Scales;
  /** The header's other fields, such as UTTERANCE. */
  readonly header: Readonly<Record<string, string>>;
}

/** Sentence marks, silences and noises, as HTK, Sphinx, Kaldi and Julius name them. */
const UNSPOKEN =
  /^(<\/?s>|<(sil|sp|eps|noise)>|!(enter|exit|sil|sent_(start|end))|sent-(start|end)|sil[be]?|sp|\[.+\]|\+\+.+\+\+)$/i;

export const spokenWord = ({ word }: Link): string | undefined => (word && !UNSPOKEN.test(word) ? word : undefined);

export const wordsOf = (edges: readonly Edge<Link>[]): string[] =>
  edges.flatMap(({ label }) => spokenWord(label) ?? []);

export function scoredEdge(from: number, to: number, label: Link, scales: Scales): Edge<Link> {
  const { word, acoustic, language, pronunciation = 0 } = label;
  const scaled = scales.acscale * acoustic + scales.lmscale * language + scales.prscale * pronunciation;
  return { from, to, label, score: scaled + (word ? scales.wdpenalty : 0) };
}
