import { type Acoustics, HmmVerifier, type Weighing } from '../decoder/hmm-verifier.ts';
import type { Beams } from '../decoder/search.ts';
import type { Domain } from '../domain/domain.ts';
import { framesIn, required } from './acoustics.ts';
import { type Expecting, type Hearing, hearFirstPass, weightedBias } from './hearing.ts';

export const SENTENCE_WEIGHING: Weighing = { scale: 0.1, phone: 0.4, pause: -1 };
export const AUDIO_BEAMS: Beams = { beam: 16, wordBeam: 11, width: 1500, graphBeam: 10 };

export function hearFrames(
  frames: readonly Float32Array[],
  acoustics: Acoustics,
  domain: Domain,
  expecting: Expecting,
): Hearing {
  const verifier = new HmmVerifier(acoustics, frames, SENTENCE_WEIGHING);
  const firstPass = domain.decoder().decode(verifier, AUDIO_BEAMS, weightedBias(expecting));
  return hearFirstPass(
    { ...firstPass, heard: [], sound: { frames: frames.length, ceiling: verifier.ceiling } },
    domain,
    expecting,
  );
}

export function hearAudio(file: string, model: Acoustics | undefined, domain: Domain, expecting: Expecting): Hearing {
  const acoustics = required(model);
  return hearFrames(framesIn(file, acoustics), acoustics, domain, expecting);
}
