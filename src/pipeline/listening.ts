import {
  concat,
  defer,
  distinctUntilChanged,
  filter,
  from,
  map,
  type Observable,
  type ObservableInput,
  of,
} from 'rxjs';
import { FrontEnd } from '../acoustic/front-end.ts';
import { RATES } from '../acoustic/wav.ts';
import { HmmVerifier } from '../decoder/hmm-verifier.ts';
import type { Domain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { pronounced } from '../phonology/kana.ts';
import { required } from './acoustics.ts';
import { AUDIO_BEAMS, hearFrames, SENTENCE_WEIGHING } from './audio.ts';
import type { Foresight } from './choice.ts';
import { weightedBias } from './hearing.ts';
import { DEFAULT_SPEAKER } from './line.ts';
import { comprehend, expectingOf, type Step, type TurnSettings } from './turn.ts';

/** Mono samples: 16-bit integers, or floats from -1 to 1. */
export type AudioChunk = Int16Array | Float32Array;

/**
 * Hears one utterance as it arrives, and gives the kana of its words so far whenever they change. Those rest on the
 * cepstral mean so far; the last step hears the whole again under its true mean, and so equals that of a file.
 */
export function listenTo(
  chunks: ObservableInput<AudioChunk>,
  { rate, speaker = DEFAULT_SPEAKER }: { rate: number; speaker?: string },
  foresight: Foresight,
  domain: Domain,
  settings: TurnSettings,
): Observable<string | Step> {
  if (!(rate >= RATES.least && rate <= RATES.most))
    throw new InputError(`give a rate from ${RATES.least} to ${RATES.most} Hz`);
  const acoustics = required(settings.acoustics);
  const expecting = expectingOf(speaker, foresight, domain, settings);
  const frontEnd = new FrontEnd(acoustics.model, acoustics.warping, rate);
  const frames: Float32Array[] = [];
  const search = domain
    .decoder()
    .begin(new HmmVerifier(acoustics, frames, SENTENCE_WEIGHING), AUDIO_BEAMS, weightedBias(expecting));
  const partials = from(chunks).pipe(
    map((chunk) => {
      frontEnd.push(
        chunk instanceof Int16Array ? Float32Array.from(chunk) : chunk.map((sample) => 32768 * sample || 0),
      );
      frames.push(...frontEnd.live());
      while (search.position < frames.length) search.advance();
      return search
        .sofar()
        .map(({ words: [word] }) => pronounced(word.kana))
        .join('');
    }),
    filter(Boolean),
    distinctUntilChanged(),
  );
  const whole = defer(() => {
    const hearings = [hearFrames(frontEnd.finish(), acoustics, domain, expecting)];
    return of(comprehend({ line: { speaker }, foresight, hearings }, domain, settings));
  });
  return concat(partials, whole);
}
