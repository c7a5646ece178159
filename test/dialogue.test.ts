import { describe, expect, test } from 'vitest';
import { converse, kikitori, lastOf, scratch, toJsonLines } from './support.ts';

const arcs = ({ text, bunsetsu }) => {
  const words = bunsetsu.map(({ start, end }) => text.slice(start, end).replace(/[、。？]/g, ''));
  return bunsetsu.map(({ head }, index) => `${words[index]}>${words[head] ?? ''}`).join(' ');
};

describe('spoken syntax', () => {
  test.each([
    ['dropped particles', '地図、送ってもらえますか。', '地図>送ってもらえますか 送ってもらえますか>'],
    ['free order', '事務局に用紙を送ります。', '事務局に>送ります 用紙を>送ります 送ります>'],
    ['inversion', 'いつ届きますか、領収書は。', 'いつ>届きますか 届きますか> 領収書は>届きますか'],
    ['a relative clause', '京都で開く会議に出ます。', '京都で>開く 開く>会議に 会議に>出ます 出ます>'],
    ['a quoted clause', '論文を出すと言いました。', '論文を>出すと 出すと>言いました 言いました>'],
    ['a compound particle', '宿泊について伺いたいのですが。', '宿泊について>伺いたいのですが 伺いたいのですが>'],
    [
      'a filler and a restart',
      'えーと、地図を、地図をください。',
      'えーと>ください 地図を>ください 地図を>ください ください>',
    ],
    ['several sentences', '分かりました。すぐ送ります。', '分かりました> すぐ>送ります 送ります>'],
  ])('%s', (_, text, wanted) => expect(arcs(lastOf([`caller: ${text}`]))).toBe(wanted));

  test.each(['ズンドコベロンチョをモフモフしたい', '!!!', 'が、を、に', 'The quick brown fox', '𠮷野家で🍚'])(
    '%s gets an answer that covers it',
    (text) => {
      const result = lastOf([`a: ${text}`], { domain: 'general' });
      expect(result.text).toBe(text);
      expect(result.bunsetsu.map(({ start, end }) => text.slice(start, end)).join('')).toBe(result.act ? text : '');
    },
  );
});

describe('the intended act', () => {
  test.each([
    ['caller', '地図を送っていただきたいのですが。', 'request'],
    ['caller', '地図を送っていただけないでしょうか。', 'request'],
    ['caller', '地図を送らせていただけますか。', 'ask-if'],
    ['caller', '場所を教えていただけますか。', 'ask-ref'],
    ['office', '地図をお送りしましょうか。', 'offer'],
    ['office', 'ご住所は。', 'ask-ref'],
    ['office', '面接、頑張ってくださいね。', 'request'],
  ])('of the %s saying %s is %s', (speaker, text, act) => {
    expect(lastOf(['caller: 会議に参加したいのですが。', `${speaker}: ${text}`]).act).toBe(act);
  });

  test('of a fragment depends on what came before', () => {
    expect(lastOf(['caller: 何で行くのが早いですか。', 'office: 地下鉄ですね。']).act).toBe('inform');
    expect(lastOf(['office: お名前は。', 'caller: 桐山です。', 'office: 桐山様ですね。']).act).toBe('ask-if');
  });
});

describe('plans', () => {
  test('follow a question that is answered by a question', () => {
    const call = converse([
      'caller: 参加費はいくらですか。',
      'office: 学生の方ですか。',
      'caller: はい、そうです。',
      'office: でしたら、1万円です。',
    ]);
    expect(call.map(({ answers }) => answers)).toEqual([null, null, 1, 0]);
  });

  test('follow several goals and a return to an earlier one', () => {
    const call = converse([
      'caller: 論文を投稿したいのですが。',
      'office: 締め切りは5月10日です。',
      'caller: それと、ホテルも予約したいんですが。',
      'office: シングルでよろしいですか。',
      'caller: さっきの論文のことですが、英語で書くんですか。',
      'office: はい、そうです。',
      'caller: ありがとうございました。',
    ]);
    expect(call.map(({ goal }) => goal)).toEqual([
      'submit-paper',
      'submit-paper',
      'hotel',
      'hotel',
      'submit-paper',
      'submit-paper',
      null,
    ]);
  });

  test('chain from a step to its goal through an effect that another step needs', () => {
    const { reasons, expectedConcepts } = lastOf([
      'caller: 会議に申し込みたいのですが。',
      'office: ご住所をお願いします。',
    ]);
    expect(reasons.goal).toBe('give-address, which enables send-form, which is part of register');
    expect(expectedConcepts).toContain('registration-form');
  });

  test('expect a yes or a no after a question', () => {
    const { expected } = lastOf(['caller: 申し込みたいのですが。', 'office: 登録用紙はお持ちですか。']);
    expect(
      expected
        .slice(0, 2)
        .map(({ act }) => act)
        .sort(),
    ).toEqual(['no', 'yes']);
  });
});

test.each([
  ['東雲工業大学の桐山玲と申します。', { affiliation: '東雲工業大学', name: '桐山玲' }],
  ['札幌市北区桜台4丁目12番です。', { address: '札幌市北区桜台4丁目12番' }],
  ['番号は080-0000-1234です。', { phone: '08000001234' }],
  ['1万2千円を7月3日に払います。', { amount: 12000, date: '07-03' }],
  ['夜7時半に4名で伺います。', { time: '19:30', count: 4 }],
  ['6月3日ではなく6月8日です。', { date: '06-08' }],
])('the values of %s', (text, slots) => expect(lastOf([`caller: ${text}`]).slots).toEqual(slots));

describe('kikitori eval', () => {
  const set = toJsonLines([
    {
      dialogue: 'a',
      speaker: 'office',
      text: '地図をお送りしましょうか。',
      act: 'offer',
      zeros: [{ at: '送り', case: 'ga', referent: 'hearer' }],
    },
    { dialogue: 'a', speaker: 'caller', text: 'はい、お願いします。' },
  ]);

  test('scores partial labels, and lists each miss with its line and reason', () => {
    const { stdout, status } = kikitori(['eval', scratch({ 'set.jsonl': set })('set.jsonl'), '--min', 'act=1']);
    expect(stdout).toMatch(/set.jsonl:1 zeroRecall .*\n {2}wanted ga of 送り = hearer, got speaker \(humble form/);
    expect(stdout).toMatch(/^act +1.000$/m);
    expect(status).toBe(0);
  });

  test('fails under a threshold', () => {
    const { stdout, stderr, status } = kikitori(['eval', '--json', '--min', 'zeroRecall=0.5'], set);
    expect(JSON.parse(stdout)).toMatchObject({ lines: 2, scores: { zeroRecall: 0 } });
    expect([status, stderr]).toEqual([1, 'kikitori: zeroRecall is 0, under 0.5\n']);
  });
});
