import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { USUAL_ANALYSIS } from '../src/acoustic/model.ts';
import { Resampler } from '../src/acoustic/resampler.ts';
import { PlainScorer } from '../src/acoustic/scorer.ts';
import { SimdScorer } from '../src/acoustic/simd-scorer.ts';
import { createDecoder, listen, understand } from '../src/index.ts';
import { seededRandom } from '../src/learning/random.ts';
import { jsonLines, kikitori, scratch, toJsonLines } from './support.ts';
import { binhmm, hmmdefs, speak, TIED_LIST, wavOf } from './synthetic-speech.ts';

const WORDS = ['かいぎ', 'かいじょー', 'とーろく', 'ろんぶん', 'ほてる', 'ちず', 'なまえ', 'えき'];
const FILES = { 'words.tsv': WORDS.map((kana) => `${kana}\t${kana}\n`).join(''), hmmdefs: hmmdefs() };

function decoded(wav, files = {}, model = 'hmmdefs') {
  const path = scratch({ ...FILES, ...files, 'a.wav': wav });
  return createDecoder(path('words.tsv'), { model: path(model) })({ audio: path('a.wav') });
}

describe('audio', () => {
  test.each([
    { rate: 16000 },
    { rate: 44100, channels: 2, extra: true },
    { rate: 48000, bits: 32, float: true },
    { rate: 22050, bits: 24 },
    { rate: 8000 },
  ])('is heard from a WAV of %j', (format) => {
    expect(decoded(wavOf(speak('とーろく', format), format))[0].kana).toBe('とーろく');
  });

  test.each([
    ['binary', { model: binhmm() }],
    ['compressed text', { model: gzipSync(hmmdefs()) }],
    ['tied-mixture triphone', { model: hmmdefs({ tied: true }), logicalTri: TIED_LIST }],
  ])('is heard with a %s model', (_, files) => {
    const candidates = decoded(wavOf(speak('かいじょー')), files, 'model');
    expect(candidates[0].kana).toBe('かいじょー');
  });

  test('is understood as a sentence, with pauses between its phrases', () => {
    const path = scratch({
      ...FILES,
      'a.wav': wavOf(speak('かいぎに もーしこみたいのですが')),
      'call.jsonl': '{"speaker":"caller","audio":"a.wav"}\n',
    });
    const [result] = jsonLines(kikitori(['run', path('call.jsonl'), '--json', '--model', path('hmmdefs')]).stdout);
    expect(result).toMatchObject({ text: '会議に申し込みたいのですが', act: 'want', goal: 'register' });
  });

  test('in chunks gives partial results, and then what the file gives', async () => {
    const samples = Int16Array.from(speak('かいぎに もーしこみたいのですが'), Math.round);
    const path = scratch({ ...FILES, 'a.wav': wavOf(samples) });
    const chunks = Array.from({ length: Math.ceil(samples.length / 1500) }, (_, at) =>
      samples.subarray(at * 1500, (at + 1) * 1500),
    );
    const heard = await lastValueFrom(listen(chunks, { model: path('hmmdefs'), rate: 16000 }).pipe(toArray()));
    expect(heard.slice(0, -1).map(({ partial }) => partial)).toContain('かいぎに');
    expect(heard.at(-1).result).toEqual(understand({ audio: path('a.wav') }, { model: path('hmmdefs') }).result);
  });

  test.each([
    ['a truncated WAV', wavOf(speak('えき')).subarray(0, 3000), /a\.wav: the WAV file is cut short/],
    ['silence alone', wavOf(new Float32Array(16000)), /a\.wav: there is no speech/],
    ['a file that is not audio', 'caller: もしもし\n', /a\.wav: this is not a WAV file/],
  ])('%s gets a clear answer', (_, wav, message) => {
    expect(() => decoded(wav)).toThrow(message);
  });

  test('a truncated model, and no model, get a clear answer', () => {
    const wav = wavOf(speak('えき'));
    expect(() => decoded(wav, { model: binhmm().subarray(0, 900) }, 'model')).toThrow(/model: the model is cut short/);
    expect(() => decoded(wav, { model: hmmdefs().slice(0, 2000) }, 'model')).toThrow(
      /model:\d+: the model is cut short/,
    );
    expect(() => understand({ audio: 'a.wav' })).toThrow(/pass --model FILE/);
  });

  test.each([
    ['hmmdefs', hmmdefs()],
    ['binhmm', binhmm()],
  ])('a %s model adapts to another speaker', (_, model) => {
    const voice = { pitch: 1.025 };
    const recordings = Object.fromEntries(WORDS.map((kana, index) => [`${index}.wav`, wavOf(speak(kana, voice))]));
    const path = scratch({
      ...FILES,
      ...recordings,
      model,
      'new.wav': wavOf(speak('きかい', voice)),
      'new.tsv': 'x\tきかい\n',
    });
    const lines = toJsonLines(WORDS.map((kana, index) => ({ kana, audio: path(`${index}.wav`) })));
    expect(kikitori(['train', 'speaker', '--model', path('model'), '--out', path('adapted')], lines).status).toBe(0);
    const score = (name) => createDecoder(path('new.tsv'), { model: path(name) })({ audio: path('new.wav') })[0].score;
    expect(score('adapted')).toBeGreaterThan(score('model') + 5);
    expect(readFileSync(path('model'))).toEqual(Buffer.from(model));
  });
});

test('the SIMD kernel scores as the plain TypeScript does', () => {
  const sizes = fc.record({
    seed: fc.nat(),
    dimensions: fc.integer({ min: 1, max: 39 }),
    size: fc.integer({ min: 1, max: 70 }),
  });
  const property = fc.property(sizes, ({ seed, dimensions, size }) => {
    const random = seededRandom(seed);
    const vector = (low, high, length = dimensions) =>
      Float32Array.from({ length }, () => low + (high - low) * random.next());
    const codebooks = [0, 1].map(() =>
      Array.from({ length: size }, () => ({ mean: vector(-5, 5), variance: vector(0.5, 20) })),
    );
    const states = [0, 1, 1].map((codebook) => ({ codebook, weights: vector(0.001, 1, size) }));
    const model = { dimensions, codebooks, states, analysis: USUAL_ANALYSIS };
    const scorers = [new SimdScorer(model), new PlainScorer(model)];
    for (const frame of [vector(-8, 8), vector(-8, 8)]) {
      for (const scorer of scorers) scorer.setFrame(frame);
      for (const state of states.keys()) expect(scorers[0].score(state)).toBeCloseTo(scorers[1].score(state), 2);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('resampling keeps a tone, removes one that is too high, and does not depend on the chunks', () => {
  const tone = (hertz, rate) =>
    Float32Array.from({ length: rate / 10 }, (_, at) => Math.sin((2 * Math.PI * hertz * at) / rate));
  const whole = (samples) => new Resampler(44100, 16000).push(samples, true);
  const worst = (a, b) => Math.max(...a.slice(100, -100).map((value, at) => Math.abs(value - (b?.[at + 100] ?? 0))));
  expect(worst(whole(tone(3000, 44100)), tone(3000, 16000))).toBeLessThan(0.002);
  expect(worst(whole(tone(10000, 44100)))).toBeLessThan(0.002);
  const [resampler, samples] = [new Resampler(44100, 16000), tone(3000, 44100)];
  const parts = [
    resampler.push(samples.subarray(0, 7)),
    resampler.push(samples.subarray(7, 2000)),
    resampler.push(samples.subarray(2000), true),
  ];
  expect(worst(Float32Array.from(parts.flatMap((part) => [...part])), whole(samples))).toBeLessThan(1e-5);
});
