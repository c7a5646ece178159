import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { flite } from '../src/speech/flite.ts';
import { kikitori, scratch } from './support.ts';

function samplesOf(bytes) {
  const wav = Buffer.from(bytes);
  expect([wav.toString('latin1', 0, 4), wav.toString('latin1', 8, 16)]).toEqual(['RIFF', 'WAVEfmt ']);
  expect([wav.readUInt32LE(4), wav.readUInt32LE(40)]).toEqual([wav.length - 8, wav.length - 44]);
  return Array.from({ length: (wav.length - 44) / 2 }, (_, index) => wav.readInt16LE(44 + 2 * index));
}

describe('the embedded engine', () => {
  test('gives a valid WAV that is not silent, and is longer for longer text', () => {
    const [short, long] = ['Hello.', 'Hello, I would like to apply for the conference.'].map((text) =>
      samplesOf(flite.speak(text)),
    );
    expect(short.some((sample) => Math.abs(sample) > 2000)).toBe(true);
    expect(long.length).toBeGreaterThan(2 * short.length);
  });

  test('obeys rate and pitch', () => {
    const usual = samplesOf(flite.speak('Good morning.'));
    expect(samplesOf(flite.speak('Good morning.', { rate: 90 })).length).toBeGreaterThan(1.6 * usual.length);
    expect(samplesOf(flite.speak('Good morning.', { pitch: 280 }))).not.toEqual(usual);
  });

  test('says what it cannot speak', () => {
    expect(() => flite.speak('こんにちは')).toThrow(/only English/);
    expect(() => flite.speak('Hello', { voice: '/etc/passwd' })).toThrow(/the voices are/);
  });

  test('run --speak writes a WAV a line, with a voice for each speaker', () => {
    const path = scratch();
    kikitori(['run', '--speak', path('out')], 'caller: もしもし\noffice: もしもし\ncaller: もしもし\n');
    const [first, second, third] = readdirSync(path('out')).map((name) => readFileSync(path(`out/${name}`)));
    expect(first.equals(third)).toBe(true);
    expect(first.equals(second)).toBe(false);
  });
});

describe('an outside program', () => {
  /** Stands in for espeak-ng: its "speech" is its arguments and its text. */
  const STAND_IN = `#!${process.execPath}
const fs = require('node:fs');
const after = (flag) => process.argv[process.argv.indexOf(flag) + 1];
fs.writeFileSync(after('-w'), 'RIFF' + JSON.stringify([process.argv.slice(2), fs.readFileSync(after('-f'), 'utf8')]));`;

  test('gets the text as data, never as an option or through a shell', () => {
    const path = scratch({ 'engine.cjs': STAND_IN });
    chmodSync(path('engine.cjs'), 0o755);
    const text = `--help; touch ${path('touched')} $(id)`;
    kikitori([
      'say',
      '--engine',
      'espeak-ng',
      '--program',
      path('engine.cjs'),
      '--rate',
      '200',
      '--out',
      path('a.wav'),
      '--',
      text,
    ]);
    const [args, spoken] = JSON.parse(readFileSync(path('a.wav'), 'utf8').slice(4));
    expect(spoken).toBe(`${text}\n`);
    expect(args.slice(0, 2)).toEqual(['-s', '200']);
    expect(String(args)).not.toContain('help');
    expect(existsSync(path('touched'))).toBe(false);
  });

  test('that is missing is named', () => {
    const path = scratch();
    const { status, stderr } = kikitori([
      'say',
      'Hello',
      '--engine',
      'dectalk',
      '--program',
      path('none'),
      '--out',
      path('a.wav'),
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('is not installed')]);
  });
});
