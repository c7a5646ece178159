import { describe, expect, test } from 'vitest';
import { jsonLines, kikitori, scratch, toJsonLines } from './support.ts';

describe('kikitori run', () => {
  test('understands a call from noisy phonemes', () => {
    const lines = [
      { dialogue: 'd', speaker: 'caller', phonemes: 'k a i n i: n i m o: sh i k o m i t a i n o d e: s u n a' },
      { dialogue: 'd', speaker: 'office', phonemes: 'to:rokuyo:shiwaomochide:sho:ka' },
      { dialogue: 'd', speaker: 'caller', phonemes: 'silB i e sp m a n a d e: s u silE' },
      { dialogue: 'd', speaker: 'office', phonemes: 'p e w a s u n u n i o: k u r i t a sh i m a s u' },
    ];
    const { stdout, status } = kikitori(['run', '--json'], toJsonLines(lines));
    const results = jsonLines(stdout);
    expect(status).toBe(0);
    expect(results.map(({ act }) => act)).toEqual(['want', 'ask-if', 'no', 'offer']);
    expect(results[2].answers).toBe(1);
    expect(results[3]).toMatchObject({
      text: 'ではすぐにお送りいたします',
      kana: 'でわ すぐに おおくりいたします',
      goal: 'register',
      understood: true,
    });
    expect(results[3].zeros.map((zero) => [zero.case, zero.referent])).toEqual([
      ['ga', 'speaker'],
      ['wo', '登録用紙'],
      ['ni', 'hearer'],
    ]);
  });

  test('gives an error for each line that it cannot read, and answers the rest', () => {
    const good = '{"speaker":"caller","text":"もしもし"}';
    const file = scratch({
      'in.jsonl': [
        good,
        '{"phonemes":"k a xx i"}',
        '',
        '{"text": ',
        '{"text":" "}',
        '[1]',
        '{"speaker":"a"}',
        good,
        '',
        '',
      ].join('\n'),
    })('in.jsonl');
    const { stdout, stderr, status } = kikitori(['run', '--json', file]);
    const problems = jsonLines(stdout).map(({ error, act }) => error?.replace(file, '') ?? act);
    expect(problems).toEqual([
      'greet',
      expect.stringMatching(/^:2: unknown phone "xx"/),
      ':3: the line is empty',
      expect.stringMatching(/^:4: broken JSON/),
      ':5: "text" is empty',
      expect.stringMatching(/^:6: expected an object/),
      expect.stringMatching(/^:7: the line has no input/),
      'greet',
    ]);
    expect(stderr).toContain(`${file}:2`);
    expect(status).toBe(1);
  });

  test('reads a script, and shows each turn in words', () => {
    const { stdout } = kikitori(
      ['run'],
      'office: 登録用紙はお持ちですか。\ncaller: いいえ、持っていません。\n\ncaller: もしもし\n',
    );
    expect(stdout).toMatch(/no · answers line 0 · goal register/);
    expect(stdout).toMatch(/持っていません: wo = 登録用紙/);
    expect(stdout).toContain('── d2 ──');
  });

  test('uses the input field that it is told to', () => {
    const line = toJsonLines([{ text: 'もしもし', phonemes: 'w a k a r i m a sh i t a', act: 'thank' }]);
    expect(jsonLines(kikitori(['run', '--json', '--input', 'phonemes'], line).stdout)[0]).toMatchObject({
      text: '分かりました',
      act: 'acknowledge',
    });
  });
});

describe('the command line', () => {
  test.each([[['run', '--frobnicate']], [['decode']], [['nonsense']], [['run', '--deletions', 'many']]])(
    '%j is wrong usage',
    (args) => {
      expect(kikitori(args).status).toBe(2);
    },
  );

  test('names a file that is not there', () => {
    expect(kikitori(['run', 'nowhere.jsonl'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'kikitori: nowhere.jsonl: no such file or folder\n',
    });
  });

  test('demo shows every stage', () => {
    const { stdout, status } = kikitori(['demo']);
    expect(status).toBe(0);
    for (const stage of ['heard', 'readings', 'parse', 'active', 'act', 'unspoken', 'expects'])
      expect(stdout).toContain(`  ${stage} `);
  });
});
