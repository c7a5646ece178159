import { align, type Edit } from '../phonology/alignment.ts';
import type { Phone } from '../phonology/phones.ts';
import { Confusion, type ConfusionEvent, NOTHING } from './confusion.ts';
import { countConfusions, type HeardPair } from './confusion-counts.ts';

/** A recogniser errs more on some kinds of voice than on others, and differently. */
export interface Channel {
  /** For a speaker of whom nothing is known. */
  readonly anyone: Confusion;
  readonly voices: readonly Confusion[];
}

/** For each kind of voice, the log likelihood of what a speaker has said so far, less that under `anyone`. */
export type VoiceEvidence = readonly number[];

/** A kind of voice is taken once it explains a speaker this much better than the general matrix does. */
const CONVINCING = 2;
/** Older evidence fades, so that a voice can change. */
const RETAINED = 0.9;
const GROUPING_ROUNDS = 3;

function likelihood(edits: readonly Edit[], confusion: Confusion): number {
  const gap = confusion.plain(NOTHING, NOTHING);
  return edits.reduce(
    (sum, { said = NOTHING, heard = NOTHING }) => sum + confusion.plain(said, heard) + (said === NOTHING ? 0 : gap),
    0,
  );
}

export function confusionFor({ anyone, voices }: Channel, evidence: VoiceEvidence = []): Confusion {
  const best = Math.max(CONVINCING, ...evidence);
  return voices[evidence.indexOf(best)] ?? anyone;
}

/** The evidence after one more sentence, taking `said` to be what was said. */
export function evidenceAfter(
  { anyone, voices }: Channel,
  said: readonly Phone[],
  heard: readonly Phone[],
  earlier: VoiceEvidence = [],
): VoiceEvidence {
  const edits = align(said, heard);
  const usual = likelihood(edits, anyone);
  return voices.map((voice, index) =>
    Number((RETAINED * (earlier[index] ?? 0) + likelihood(edits, voice) - usual).toFixed(2)),
  );
}

/** Sorts speakers, each given by their sentences, into kinds of voice: first by error rate, then by likelihood. */
export function countVoices(speakers: readonly (readonly HeardPair[])[], kinds: number): ConfusionEvent[][] {
  const edits = speakers.map((pairs) => pairs.flatMap(({ said, heard }) => align(said, heard)));
  const rates = edits.map((all) => all.filter(({ said, heard }) => said !== heard).length / all.length);
  const sorted = rates.toSorted((a, b) => a - b);
  let kindOf = rates.map((rate) => Math.floor((sorted.indexOf(rate) * kinds) / rates.length));
  const count = () =>
    Array.from({ length: kinds }, (_, kind) =>
      countConfusions(speakers.filter((_, index) => kindOf[index] === kind).flat()),
    );
  for (let round = 0; round < GROUPING_ROUNDS; round++) {
    const voices = count().map((events) => new Confusion(events, false));
    kindOf = edits.map((all) => {
      const scores = voices.map((voice) => likelihood(all, voice));
      return scores.indexOf(Math.max(...scores));
    });
  }
  return count();
}
