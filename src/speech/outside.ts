import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../io/errors.ts';
import { type Delivery, type Synthesiser, speakable, USUAL_RATE } from './synthesiser.ts';

interface Program extends Pick<Synthesiser, 'language' | 'voices'> {
  readonly command: string;
  /** Marks in the text that the program would obey and not speak. */
  readonly markup?: RegExp;
  argumentsFor(delivery: Delivery, files: { text: string; wav: string }): (string | number | undefined)[][];
}

const PATIENCE_MS = 120_000;
const DECTALK_VOICES = ['paul', 'betty', 'harry', 'frank', 'dennis', 'kit', 'ursula', 'rita', 'wendy'];
/** Where Debian's packages put them. */
const JTALK = {
  dictionary: '/var/lib/mecab/dic/open-jtalk/naist-jdic',
  voice: '/usr/share/hts-voice/nitech-jp-atr503-m001/nitech_jp_atr503_m001.htsvoice',
  pitch: 130,
};

function dectalkVoice(voice = DECTALK_VOICES[0]): number {
  if (DECTALK_VOICES.includes(voice)) return DECTALK_VOICES.indexOf(voice);
  throw new InputError(`no voice "${voice}"; the voices are ${DECTALK_VOICES.join(', ')}`);
}

export const PROGRAMS = {
  dectalk: {
    command: 'say',
    language: 'en',
    voices: ['betty', 'paul', 'ursula', 'harry'],
    markup: /[[\]]/g,
    argumentsFor: ({ voice, rate, pitch }, { text, wav }) => [
      ['-s', dectalkVoice(voice)],
      ['-r', rate],
      ['-pre', pitch && `[:dv ap ${pitch}]`],
      ['-fi', text],
      ['-fo', wav],
    ],
  },
  'espeak-ng': {
    command: 'espeak-ng',
    language: 'en',
    voices: ['en+f3', 'en+m3', 'en-us+f2', 'en-us+m1'],
    markup: /\[\[|\]\]/g,
    // Its pitch runs from 0 to 99, with 50 at about 100 Hz.
    argumentsFor: ({ voice, rate, pitch }, { text, wav }) => [
      ['-v', voice],
      ['-s', rate],
      ['-p', pitch && Math.min(99, Math.round(pitch / 2))],
      ['-f', text],
      ['-w', wav],
    ],
  },
  'open-jtalk': {
    command: 'open_jtalk',
    language: 'ja',
    voices: [undefined],
    argumentsFor: ({ voice, rate, pitch }, { text, wav }) => [
      ['-x', process.env.OPEN_JTALK_DICTIONARY ?? JTALK.dictionary],
      ['-m', voice ?? JTALK.voice],
      ['-r', rate && rate / USUAL_RATE],
      ['-fm', pitch && 12 * Math.log2(pitch / JTALK.pitch)],
      ['-ow', wav],
      [text],
    ],
  },
} satisfies Record<string, Program>;

/** An engine that runs another program. The text goes to it in a file, and no shell is involved. */
export function outside(name: keyof typeof PROGRAMS, path?: string): Synthesiser {
  const program: Program = PROGRAMS[name];
  const command = path ?? program.command;
  return {
    language: program.language,
    voices: program.voices,
    speak(text, delivery = {}) {
      const line = speakable(text, delivery);
      if (delivery.voice?.startsWith('-')) throw new InputError(`"${delivery.voice}" is no name for a voice`);
      const folder = mkdtempSync(join(tmpdir(), 'kikitori-'));
      try {
        const files = { text: join(folder, 'text.txt'), wav: join(folder, 'speech.wav') };
        writeFileSync(files.text, `${program.markup ? line.replace(program.markup, ' ') : line}\n`);
        const args = program
          .argumentsFor(delivery, files)
          .flatMap((option) => (option.includes(undefined) ? [] : option.map(String)));
        const { error, status, stderr } = spawnSync(command, args, {
          encoding: 'utf8',
          timeout: PATIENCE_MS,
          stdio: ['ignore', 'ignore', 'pipe'],
        });
        if ((error as NodeJS.ErrnoException)?.code === 'ENOENT')
          throw new InputError(`${command} is not installed; give its path with --program`);
        const wav = existsSync(files.wav) ? readFileSync(files.wav) : undefined;
        if (status === 0 && wav?.toString('latin1', 0, 4) === 'RIFF') return wav;
        throw new InputError(
          `${command} made no WAV: ${error?.message ?? (stderr.trim() || `it exited with ${status}`)}`,
        );
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  };
}
