import { type Acoustics, HmmVerifier, type Weighing } from '../decoder/hmm-verifier.ts';
import type { Beams } from '../decoder/search.ts';
import type { Domain } from '../domain/domain.ts';
import { framesIn, required } from './acoustics.ts';
import { type Expecting, type Hearing, hearFirstPass, weightedBias } from './hearing.ts';

const env = (name: string, value: number) => Number(process.env[name] ?? value);
export const SENTENCE_WEIGHING: Weighing = { scale: env('SC', 0.1), phone: env('PH', 0), pause: env('PA', -1) };
export const AUDIO_BEAMS: Beams = { beam: env('B', 16), wordBeam: env('WB', 11), width: env('W', 1500), graphBeam: env('GB', 10) };

export function hearFrames(frames: readonly Float32Array[], acoustics: Acoustics, domain: Domain, expecting: Expecting): Hearing {
  const verifier = new HmmVerifier(acoustics, frames, SENTENCE_WEIGHING);
  const firstPass = domain.decoder().decode(verifier, AUDIO_BEAMS, weightedBias(expecting));
  return hearFirstPass({ ...firstPass, heard: [], sound: { frames: frames.length, ceiling: verifier.ceiling } }, domain, expecting);
}

export function hearAudio(file: string, model: Acoustics | undefined, domain: Domain, expecting: Expecting): Hearing {
  const acoustics = required(model);
  return hearFrames(framesIn(file, acoustics), acoustics, domain, expecting);
}
