/**
 * Times `kikitori decode` beside Julius on recorded words: whole processes, one after the other, best of three.
 *
 *   npm run build && JULIUS=/path/to/julius taskset -c 0 npx tsx bench/audio.ts FOLDER MODEL [HMMLIST]
 *
 * FOLDER has vocabulary.tsv, and dev.jsonl with `kana` and `audio`.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { comparablePhones } from '../src/evaluation/scoring.ts';
import { shipped } from '../src/io/paths.ts';
import { readText } from '../src/io/text.ts';
import { phonesOf } from '../src/phonology/kana.ts';
import { formatPhones } from '../src/phonology/phones.ts';
import { REPORT_PEAK } from './peak-memory.ts';

const [folder, model, list] = process.argv.slice(2);
if (!model) throw new Error('usage: bench/audio.ts FOLDER MODEL [HMMLIST]');
const linesOf = (text: string) => text.split('\n').filter(Boolean);
const vocabulary = join(folder, 'vocabulary.tsv');
const tests: { kana: string; audio: string }[] = linesOf(readText(join(folder, 'dev.jsonl')))
  .map((line) => JSON.parse(line))
  .filter(({ audio }) => audio);
const scratch = mkdtempSync(join(tmpdir(), 'kikitori-'));
const written = (name: string, lines: string[]) => {
  writeFileSync(join(scratch, name), `${lines.join('\n')}\n`);
  return join(scratch, name);
};
const recordings = written(
  'recordings',
  tests.map(({ audio }) => resolve(folder, audio)),
);

function timed(command: string, args: string[]) {
  const runs = [1, 2, 3].map(() => {
    const started = performance.now();
    const { stdout, stderr, status, error } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
    if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
    return { stdout, stderr, seconds: (performance.now() - started) / 1000 };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

function report(name: string, answers: string[][], seconds: number, note = ''): void {
  const share = (top: number) =>
    tests.filter(({ kana }, index) => {
      const sounds = [...new Set(answers[index].map((answer) => String(comparablePhones(answer))))];
      return sounds.slice(0, top).includes(String(comparablePhones(kana)));
    }).length / tests.length;
  console.log(
    `${name.padEnd(9)} top1 ${share(1).toFixed(3)}  top5 ${share(5).toFixed(3)}  ${seconds.toFixed(2)} s  ${note}`,
  );
}

try {
  const flags = ['--grammar', vocabulary, '--json', '--model', model, ...(list ? ['--hmmlist', list] : [])];
  const ours = timed(process.execPath, [
    '--import',
    REPORT_PEAK,
    shipped('bin', 'kikitori.js'),
    'decode',
    ...flags,
    recordings,
  ]);
  const candidates = linesOf(ours.stdout).map((line) =>
    JSON.parse(line).candidates.map(({ kana }: { kana: string }) => kana),
  );
  report('Kikitori', candidates, ours.seconds, `${ours.stderr.trim()} MB`);

  if (!process.env.JULIUS) console.log('Set JULIUS to the path of julius to compare.');
  else {
    const readings = new Set(linesOf(readText(vocabulary)).map((line) => line.split('\t')[1]));
    const words = written(
      'words',
      [...readings].map((kana) => `${kana} ${formatPhones(phonesOf(kana))}`),
    );
    const settings = [
      '-input',
      'rawfile',
      '-filelist',
      recordings,
      '-w',
      words,
      '-wsil',
      'silB',
      'silE',
      'NULL',
      '-output',
      '5',
    ];
    const peer = timed(process.env.JULIUS, ['-h', model, ...(list ? ['-hlist', list] : []), ...settings]);
    const answers = peer.stdout
      .split('input speechfile')
      .slice(1)
      .map((block) => [...block.matchAll(/^sentence\d+: *(\S+)/gm)].map(([, kana]) => kana));
    report('Julius', answers, peer.seconds, `Kikitori takes ${(ours.seconds / peer.seconds).toFixed(2)} times as long`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
