import type { Domain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import { readText } from '../io/text.ts';
import { bestTexts } from '../lattice/graph-search.ts';
import { type ScoredGraph, spokenWord, wordsOf } from '../lattice/scored-graph.ts';
import { parseSlf } from '../lattice/slf.ts';
import { parseNumeral } from '../phonology/numbers.ts';
import { type CandidateSettings, hearCandidates } from './candidates.ts';
import { OWN_MODEL } from './graph-output.ts';
import type { Hearing } from './hearing.ts';
import type { Line, PhraseCandidate } from './line.ts';

/** Each text of a graph is analysed by itself, in a few milliseconds. */
const MOST_TEXTS = 30;

/** Line after line may name the same stream, which is parsed again only if it has changed. */
let latest: { text: string; graphs: ScoredGraph[] } | undefined;

function readGraphs(file: string): ScoredGraph[] {
  const text = readText(file);
  if (latest?.text !== text) latest = { text, graphs: parseSlf(text, file) };
  return latest.graphs;
}

/** A number that is said in pieces, as one part of an address or a telephone number. */
const NUMBER_PART = /[〇一二三四五六七八九十百千]+(?=-)|(?<=-)[〇一二三四五六七八九十百千]+/g;

const joined = (words: readonly string[]): string =>
  words
    .reduce((text, word) => text + (/[a-z]$/i.test(text) ? ' ' : '') + word, '')
    .replace(NUMBER_PART, (part) => (/[十百千]/.test(part) ? String(parseNumeral(part)) : part));

/** Whole texts are read, since another recogniser cuts its words unlike ours. */
function candidatesOf(graph: ScoredGraph): PhraseCandidate[] {
  // Our own language scores are about to be counted again.
  const own = graph.header.lmname === OWN_MODEL;
  // Recognisers scale the language model up to their acoustic scores, and ours stands unscaled.
  const scale = graph.edges.some(({ label }) => label.language) ? Math.max(1, graph.scales.lmscale) : 1;
  return bestTexts(graph, MOST_TEXTS, (link) => spokenWord(link) ?? '')
    .map((path) => ({
      text: joined(wordsOf(path)),
      score: path.reduce((sum, { score, label }) => sum + (own ? label.acoustic : score / scale), 0),
    }))
    .filter(({ text }) => text.trim());
}

/** Hears the graph that a line names, or each graph of its file as one sentence. */
export function hearGraphs(line: Line, domain: Domain, settings: CandidateSettings): Hearing[] {
  const file = line.lattice as string;
  const all = readGraphs(file);
  const graphs = line.graph === undefined ? all : all.slice(line.graph - 1, line.graph);
  if (graphs.length === 0) throw new InputError(`there is no graph ${line.graph}: it holds ${all.length}`, { file });
  refuseOver(LIMITS.graphs, graphs.length, { file });
  const sentences = graphs.map(candidatesOf).filter((candidates) => candidates.length);
  if (sentences.length === 0) throw new InputError('the graph holds only silence', { file });
  return sentences.map((candidates) => hearCandidates([candidates], domain, settings));
}

/** A stream of graphs as a file of dialogues, one line a graph. */
export const linesOfGraphs = (file: string): Line[] =>
  readGraphs(file).map(({ header }, index) => ({
    dialogue: header.dialogue,
    speaker: header.speaker,
    lattice: file,
    graph: index + 1,
  }));
