import type { Hmm } from './model.ts';
import type { Scorer } from './scorer.ts';

/** An HMM in a sequence. One that is `optional` may be passed over. */
export type Link = Hmm & { readonly optional?: boolean };

export interface Alignment {
  /** -Infinity if there are too few frames for the states. */
  readonly score: number;
  /** The model's state at each frame. */
  path(): number[];
}

/** A state is dropped at any frame where it is this far below the best of its sequence. */
const BEAM = 200;

function trackOf(links: readonly Link[], frames: number) {
  const states = links.flatMap((link) => link.states);
  const skips = links.flatMap((link, index) =>
    link.states.map((_, at) => (at === 0 && links[index - 1]?.optional ? links[index - 1].states.length + 1 : 0)),
  );
  const needed = links.flatMap((link) => link.states.map(() => Number(!link.optional)));
  for (let at = needed.length - 2; at >= 0; at--) needed[at] += needed[at + 1];
  return {
    states,
    stay: links.flatMap((link) => link.stay),
    leave: links.flatMap((link) => link.leave),
    /** How far back the state before an optional link is, and how many frames are still needed from each state. */
    skips,
    needed,
    scores: new Float64Array(states.length).fill(-Infinity),
    /** For each frame and state, how many states back the best way there came from. */
    moves: new Uint8Array(states.length * frames),
    best: 0,
  };
}

/** The best way through each sequence of HMMs for the same frames. A state is scored once a frame for them all. */
export function alignAll(
  sequences: readonly (readonly Link[])[],
  frames: readonly Float32Array[],
  scorer: Scorer,
): Alignment[] {
  const tracks = sequences.map((links) => trackOf(links, frames.length));
  const count = tracks.reduce((most, { states }) => Math.max(most, ...states), 0) + 1;
  const [known, knownAt] = [new Float64Array(count), new Int32Array(count).fill(-1)];
  for (const [time, frame] of frames.entries()) {
    scorer.setFrame(frame);
    for (const track of tracks) {
      const { states, scores, stay, leave, moves, skips, needed } = track;
      const floor = track.best - BEAM;
      track.best = -Infinity;
      for (let at = states.length - 1; at >= 0; at--) {
        const staying = at || time ? scores[at] + stay[at] : 0;
        const entering = at ? scores[at - 1] + leave[at - 1] : -Infinity;
        const skipping = skips[at] ? scores[at - skips[at]] + leave[at - skips[at]] : -Infinity;
        const before = Math.max(staying, entering, skipping);
        scores[at] = -Infinity;
        if (!(before > floor) || needed[at] > frames.length - time) continue;
        const state = states[at];
        if (knownAt[state] !== time) known[state] = scorer.score(state);
        knownAt[state] = time;
        scores[at] = before + known[state];
        moves[time * states.length + at] = before === staying ? 0 : before === entering ? 1 : skips[at];
        track.best = Math.max(track.best, scores[at]);
      }
    }
  }
  return tracks.map(({ states, scores, moves }) => ({
    score: scores[states.length - 1],
    path() {
      const path: number[] = [];
      for (let time = frames.length - 1, at = states.length - 1; time >= 0; at -= moves[time-- * states.length + at])
        path.push(states[at]);
      return path.reverse();
    },
  }));
}
