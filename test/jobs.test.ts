import { expect, test } from 'vitest';
import { kikitori, toJsonLines } from './support.ts';

const TEXTS = ['登録用紙はお持ちですか', 'いいえ、まだです', '', 'では、すぐにお送りいたします'];
const interleaved = TEXTS.flatMap((text, turn) =>
  ['a', 'b', 7].map((dialogue) => ({ dialogue, speaker: turn % 3 ? 'caller' : 'office', text })),
);
const INPUT = `${toJsonLines(interleaved)}{broken\n${toJsonLines([{ dialogue: '7', phonemes: 'h a i' }])}`;

test.each([['--json'], ['--explain']])(
  'run %s prints the same on two threads as on one',
  { timeout: 120_000 },
  (flag) => {
    const alone = kikitori(['run', flag], INPUT);
    expect(alone.stdout).toContain('登録用紙');
    expect(kikitori(['run', flag, '--jobs', '2'], INPUT)).toEqual(alone);
  },
);

test('run on threads reports a missing file', { timeout: 60_000 }, () => {
  const { status, stderr } = kikitori(['run', '--jobs', '2', 'missing.jsonl']);
  expect([status, stderr]).toEqual([1, 'kikitori: missing.jsonl: no such file or folder\n']);
});
