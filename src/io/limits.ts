import { InputError, type Place } from './errors.ts';

interface Limit {
  readonly most: number;
  readonly problem: string;
}

const limit = (most: number, problem: string): Limit => ({
  most,
  problem: problem.replace('#', most.toLocaleString('en')),
});

/** The sizes past which input is refused. docs/commands.md lists them. */
export const LIMITS = {
  /** Parsed, a file takes many times its size. Files of lines are streamed, and have no limit. */
  file: limit(200, 'the file is larger than # MB'),
  /** A file without line breaks must not fill the memory. */
  line: limit(1_000_000, 'the line is longer than # characters'),
  /** The analyses of all a line's sentences are held at once. */
  text: limit(20_000, 'the text is longer than # characters; split it into lines'),
  graphs: limit(200, 'the file holds more than # graphs; pick one with "graph", or run the file itself'),
  /** Each of these is two or three minutes of speech without a full stop, and takes seconds. */
  sentence: limit(1000, 'a sentence is longer than # characters; end it with 。'),
  phones: limit(2000, 'there are more than # phones; cut the line at its pauses'),
  /** Dependencies can nest as deep as the sentence is long, and are walked by recursion. */
  bunsetsu: limit(400, 'a sentence has more than # bunsetsu; split it'),
  /** Every candidate is analysed by itself. */
  candidates: limit(50_000, 'the candidates have more than # characters in all; keep the best'),
  graph: limit(500_000, 'the graph has more than # nodes and links; prune it'),
  nesting: limit(100, 'brackets are nested more than # deep'),
  /** For `parse`. A forest grows with the cube of the length; this many joins take most of a gigabyte. */
  words: limit(100_000, 'the sentence has more than # words'),
  ambiguity: limit(5_000_000, 'the sentence is too ambiguous: its forest needs more than # joins'),
};

export function refuseOver({ most, problem }: Limit, size: number, place?: Place): void {
  if (size > most) throw new InputError(problem, place);
}
