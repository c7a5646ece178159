import { InputError } from '../io/errors.ts';
import { type Ngram, SENTENCE_END, UNKNOWN_TOKEN } from './ngram.ts';
import { type Link, type ScoredGraph, scoredEdge, spokenWord } from './scored-graph.ts';

/** The log probability of a word that an n-gram without <unk> does not know: one in ten million. */
const UNKNOWN_WORD = -7 * Math.LN10;
/** More links than this take over half a gigabyte. */
const MOST_LINKS = 2_000_000;

/** Replaces the language scores with the n-gram's. A node is split for each history that it is reached with. */
export function rescore(graph: ScoredGraph, ngram: Ngram): ScoredGraph {
  const unknown = Math.max(ngram.id('<unk>'), ngram.id('<UNK>'));
  const step = (history: number, word: string) => {
    const token = ngram.id(word);
    const score = ngram.step(history, token === UNKNOWN_TOKEN ? unknown : token);
    return score === -Infinity ? UNKNOWN_WORD : score;
  };
  const last = graph.positions.length - 1;
  const copies = graph.positions.map(() => new Map<number, { number: number }>());
  copies[0].set(ngram.start, { number: 0 });
  const links: { from: { number: number }; to: { number: number }; label: Link }[] = [];
  for (const { from, to, label } of graph.edges) {
    const word = spokenWord(label);
    for (const [history, source] of copies[from]) {
      let language = word ? step(history, word) : 0;
      let next = word ? ngram.next : history;
      if (to === last) [language, next] = [language + step(next, SENTENCE_END), 0];
      const target = copies[to].get(next) ?? { number: 0 };
      copies[to].set(next, target);
      links.push({ from: source, to: target, label: { ...label, language } });
    }
    if (links.length > MOST_LINKS) throw new InputError('the graph is too large to rescore: prune it first');
  }
  const positions: number[] = [];
  for (const [node, histories] of copies.entries())
    for (const copy of histories.values()) copy.number = positions.push(graph.positions[node]) - 1;
  const edges = links.map(({ from, to, label }) => scoredEdge(from.number, to.number, label, graph.scales));
  const { lmname: _, ...header } = graph.header;
  return { ...graph, header, positions, edges: edges.sort((a, b) => a.from - b.from) };
}
