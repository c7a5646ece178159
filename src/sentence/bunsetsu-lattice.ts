import type { Path } from '../lattice/n-best.ts';
import type { PathStep } from '../lattice/path-search.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { assemble } from '../lexicon/morphemes.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { isName, isNumber, type Phrase, readPhrase } from './phrase.ts';
import { addScores, type Scores } from './scores.ts';

export interface PhraseEdge {
  readonly from: number;
  readonly to: number;
  /** The readings of one bunsetsu. */
  readonly readings: readonly Phrase[];
  readonly scores: Partial<Scores>;
}

/** What every input becomes. Node 0 is the start, the last node the end, and edges lead to higher nodes. */
export interface BunsetsuLattice {
  readonly nodes: number;
  readonly edges: readonly PhraseEdge[];
}

interface Chunk {
  readonly steps: PathStep[];
  readonly morphemes: Morpheme[];
}

const COMPOUNDING = new Set(['noun', 'verbal-noun', 'surname', 'given-name', 'place', 'suffix', 'counter', 'prefix']);
const CALENDAR = new Set(['date', 'clock-time', 'period', 'time']);
/** Phrases are remembered across sentences, since most recur; this many take a few megabytes. */
const MOST_REMEMBERED = 4000;

/** Whether two noun phrases in a row are one compound, and not a noun that has dropped its particle. */
function compounds(left: Chunk, right: Chunk): boolean {
  const last = left.morphemes[left.morphemes.length - 1];
  const [first, second] = right.morphemes;
  if (!left.morphemes.every(({ lexeme }) => COMPOUNDING.has(lexeme.pos) || lexeme.category === 'o')) return false;
  if (left.steps[left.steps.length - 1].edge.label.pause || !COMPOUNDING.has(first.lexeme.pos)) return false;
  if (isNumber(first)) {
    const sameScale = CALENDAR.has(first.lexeme.concept) && CALENDAR.has(last.lexeme.concept);
    return first.value === -1
      ? sameScale && isNumber(last)
      : sameScale || first.digits !== undefined || /address|identifier/.test(first.lexeme.concept);
  }
  if (last.lexeme.adverbial || isNumber(last) || (first.lexeme.adverbial && !isName(last))) return false;
  const verbalised = second?.lexeme.after?.includes('verbal-noun');
  return !verbalised || last.lexeme.pos === 'verbal-noun';
}

function chunksOf({ steps }: Path): Chunk[] {
  const groups: PathStep[][] = [[]];
  for (const step of steps) {
    if (step.opens && groups[groups.length - 1].some(({ edge }) => edge.label.words.length)) groups.push([]);
    groups[groups.length - 1].push(step);
  }
  const chunks: Chunk[] = [];
  for (const group of groups) {
    const chunk = { steps: group, morphemes: assemble(group.map(({ edge }) => edge.label)) };
    const previous = chunks.at(-1);
    if (previous && compounds(previous, chunk)) {
      previous.steps.push(...chunk.steps);
      previous.morphemes.push(...chunk.morphemes);
    } else if (chunk.morphemes.length) chunks.push(chunk);
  }
  return chunks;
}

const scoresOf = ({ edge, ngram, bias, stray, opens }: PathStep): Partial<Scores> => ({
  channel: edge.score,
  ngram,
  expectation: bias,
  words: edge.label.words.length,
  phrases: Number(opens),
  rules: -Number(stray),
});

/** Joins paths of words into a lattice of analysed bunsetsu. */
export class LatticeBuilder {
  private readonly remembered = new Map<string, Phrase[]>();

  constructor(private readonly lexicon: Lexicon) {}

  /** Paths meet wherever the search that found them was in the same state between two bunsetsu. */
  build(paths: readonly Path[]): BunsetsuLattice {
    const edges = new Map<string, PhraseEdge>();
    const places = new Map([[0, -1]]);
    const END = -1;
    for (const path of paths) {
      const chunks = chunksOf(path);
      for (const [index, { steps, morphemes }] of chunks.entries()) {
        const following = chunks[index + 1]?.steps[0].from;
        const [from, to] = [index ? steps[0].from.id : 0, following?.id ?? END];
        places.set(to, following?.node ?? Infinity);
        const text =
          steps.map(({ edge }) => edge.label.written ?? '').join('') || morphemes.map((word) => word.text).join('');
        const name =
          text +
          morphemes
            .map(
              ({ lexeme, form, kana }) =>
                `${lexeme.word} ${lexeme.makes ?? lexeme.pos} ${lexeme.after?.[0]} ${form} ${kana}`,
            )
            .join();
        const key = `${from} ${to} ${name}`;
        if (!edges.has(key))
          edges.set(key, {
            from,
            to,
            readings: this.readings(name, morphemes, text),
            scores: addScores(...steps.map(scoresOf)),
          });
      }
    }
    const order = new Map([...places].sort((a, b) => a[1] - b[1]).map(([state], node) => [state, node]));
    const numbered = [...edges.values()].map((edge) => ({
      ...edge,
      from: order.get(edge.from) as number,
      to: order.get(edge.to) as number,
    }));
    return { nodes: order.size, edges: numbered };
  }

  private readings(name: string, morphemes: Morpheme[], text: string): Phrase[] {
    // An unlisted word's entry depends on the sentence that it was found in.
    if (morphemes.some(({ lexeme }) => !lexeme.source && lexeme.pos !== 'counter'))
      return readPhrase(morphemes, text, this.lexicon);
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    const readings = this.remembered.get(name) ?? readPhrase(morphemes, text, this.lexicon);
    this.remembered.set(name, readings);
    return readings;
  }
}
