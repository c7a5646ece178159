import type { Token } from '../lexicon/word.ts';
import type { PathState, PathStep } from './path-search.ts';

export interface Path {
  readonly steps: readonly PathStep[];
  readonly score: number;
}

interface Tail {
  readonly state: PathState;
  readonly step?: PathStep;
  readonly rest?: Tail;
  /** Names the words from here to the end. */
  readonly words: number;
  readonly score: number;
  /** The score of the best whole path that ends in this tail. */
  readonly bound: number;
}

/** Bounds the work on a graph in which countless paths say the same words. */
const MOST_TAILS = 20_000;

function insert(queue: Tail[], tail: Tail): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle].bound <= tail.bound) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, tail);
}

/**
 * The paths into `end` that differ in what `nameOf` calls their tokens, best first, down to `margin` below the best.
 * An A* search from the end, whose estimate is the exact score of the search from the start.
 */
export function* bestPaths(end: PathState, margin: number, nameOf: (token: Token) => string): Generator<Path> {
  const queue: Tail[] = [{ state: end, words: 0, score: 0, bound: end.score }];
  const sequences = new Map<string, number>();
  const visited = new Set<string>();
  let found = false;
  for (let tail = queue.pop(); tail && !(found && visited.size > MOST_TAILS); tail = queue.pop()) {
    const key = `${tail.state.id} ${tail.words}`;
    if (visited.has(key)) continue;
    visited.add(key);
    if (tail.state.steps.length === 0) {
      const steps: PathStep[] = [];
      for (let link: Tail | undefined = tail; link?.step; link = link.rest) steps.push(link.step);
      found = true;
      yield { steps, score: tail.score };
    }
    for (const step of tail.state.steps) {
      const score = tail.score + step.score;
      const bound = step.from.score + score;
      if (bound < end.score - margin - 1e-6) continue;
      let { words } = tail;
      if (step.edge.label.words.length) {
        const sequence = `${words} ${nameOf(step.edge.label)}`;
        words = sequences.get(sequence) ?? sequences.size + 1;
        sequences.set(sequence, words);
      }
      insert(queue, { state: step.from, step, rest: tail, words, score, bound });
    }
  }
}
