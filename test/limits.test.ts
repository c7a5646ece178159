import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { understand, understandStream } from '../src/index.ts';
import { BIN, converse, jsonLines, kikitori, scratch, toJsonLines } from './support.ts';

test('a line past a limit is refused, and the rest are answered', () => {
  const refused = [
    [JSON.stringify({ text: 'あ'.repeat(1_000_001) }), /line is longer than 1,000,000/],
    [JSON.stringify({ text: 'はい。'.repeat(7000) }), /text is longer than 20,000/],
    [JSON.stringify({ text: '会議の'.repeat(400) }), /sentence is longer than 1,000/],
    [JSON.stringify({ text: '目の'.repeat(450) }), /more than 400 bunsetsu/],
    [JSON.stringify({ phonemes: 'ka'.repeat(1001) }), /more than 2,000 phones/],
    [JSON.stringify({ phrases: [Array(30_000).fill({ text: '会議' })] }), /more than 50,000 characters/],
    [`${'['.repeat(5000)}${']'.repeat(5000)}`, /nested more than 100 deep/],
  ];
  const lines = [...refused.map(([line]) => line), '{"text":"もしもし"}'];
  const { stdout, status } = kikitori(['run', '--json'], lines.join('\n'));
  expect(jsonLines(stdout).map(({ error, act }) => error ?? act)).toEqual([
    ...refused.map(([, message]) => expect.stringMatching(message)),
    'greet',
  ]);
  expect(status).toBe(1);
});

test.each([`${'目の'.repeat(390)}色です`, `${'見た人が'.repeat(190)}来ます`, `${'来たと'.repeat(300)}言いました`])(
  'a sentence that nests as deep as the limits allow is answered (%#)',
  (text) => {
    expect(understand(text).result.bunsetsu.at(-1).end).toBe(text.length);
  },
);

test('parse refuses a sentence that is too ambiguous, and goes on', () => {
  const grammar = scratch({ 'a.cfg': "S -> S S | 'a'" })('a.cfg');
  const { stdout, stderr } = kikitori(['parse', '--count', '--grammar', grammar], `${'a '.repeat(1000)}\na a a\n`);
  expect(stdout).toBe('error\n2\n');
  expect(stderr).toMatch(/:1: the sentence is too ambiguous/);
});

test('more dialogues than are kept in memory go on where they left off', async () => {
  const call = ['登録用紙をまだ持っていません', '8月5日に送ってください', '鈴木です'];
  const lines = call.flatMap((text) => Array.from({ length: 210 }, (_, dialogue) => ({ dialogue, text })));
  const results = await lastValueFrom(understandStream(lines).pipe(toArray()));
  expect(results.filter(({ dialogue }) => dialogue === 3)).toEqual(
    converse(call.map((text) => ({ dialogue: 3, text }))),
  );
});

test('a context stops growing in a long call', () => {
  const round = ['登録料はいくらですか', '鈴木先生に論文を送ります', '会場の地図はありますか', 'はい'];
  let context: ReturnType<typeof understand>['context'] | undefined;
  const sizeAfter = (turns) => {
    for (let turn = 0; turn < turns; turn++) ({ context } = understand(round[turn % 4], { context }));
    return JSON.stringify(context).length;
  };
  const early = sizeAfter(200);
  expect(sizeAfter(400)).toBeLessThan(early * 1.05);
});

describe.each([[[]], [['--jobs', '2']]])('run %j', (flags) => {
  const lines = toJsonLines(Array.from({ length: 2000 }, (_, index) => ({ dialogue: index % 9, text: 'もしもし' })));

  async function interrupted(interrupt) {
    const child = spawn(process.execPath, [BIN, 'run', '--json', ...flags]);
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdin.on('error', () => {}).write(lines);
    await once(child.stdout, 'data');
    interrupt(child);
    const [status, signal] = await once(child, 'close');
    return { status, signal, stderr };
  }

  test('ends quietly when its pipe is closed', async () => {
    expect(await interrupted((child) => child.stdout.destroy())).toEqual({ status: 0, signal: null, stderr: '' });
  });

  test('ends quietly at Ctrl-C', async () => {
    expect(await interrupted((child) => child.kill('SIGINT'))).toEqual({ status: null, signal: 'SIGINT', stderr: '' });
  });
});
