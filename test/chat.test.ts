import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Chat } from '../src/agents/chat.ts';
import { equipAgents } from '../src/agents/equipment.ts';
import { loadDomain } from '../src/domain/domain.ts';
import { kikitori, scratch } from './support.ts';

const domain = loadDomain('conference');

function call(...turns) {
  const chat = new Chat(equipAgents(domain, 0), { domain: 'conference', noise: 0, seed: 1, useContext: true });
  const replies = turns.map((turn) =>
    chat
      .say(turn)
      .reply.map(({ text }) => text)
      .join(''),
  );
  const records = chat.state.call.desk.records.map(({ goal, values }) => ({
    goal,
    ...Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value])),
  }));
  return { replies, records };
}

describe('the office agent', () => {
  test('takes several values at once, and reads each back', () => {
    const { replies, records } = call(
      'ホテルを予約したいんですが。4月3日から2泊です。',
      'はい',
      'はい',
      '森田です',
      'はい',
    );
    expect(replies[0]).toContain('4月3日からですね');
    expect(replies[3]).toBe('森田様ですね。');
    expect(records).toEqual([{ goal: 'hotel', date: '04-03', nights: 2, name: '森田' }]);
  });

  test('accepts a correction of the day alone', () => {
    const { replies } = call('4月3日からホテルを予約したいです', 'いいえ、3日ではなく8日です');
    expect(replies[1]).toContain('4月8日からですね');
  });

  test('commits nothing that the caller has not confirmed', () => {
    expect(call('登録を取り消したいんですが', '森田です', '失礼します').records).toEqual([]);
    expect(call('登録を取り消したいんですが', '森田です', '違います').records).toEqual([]);
  });

  test('puts a record right when the caller thinks again', () => {
    const { records } = call(
      '懇親会に2名で参加したいです',
      'はい',
      '森田です',
      'はい',
      'すみません、やっぱり3名にしてください',
      'はい',
    );
    expect(records).toEqual([{ goal: 'social', people: 3, name: '森田' }]);
  });

  test('answers a question in the middle of a goal, and then goes on with it', () => {
    const { replies } = call('会議に申し込みたいのですが', '参加費はいくらですか', '学生です');
    expect(replies[2]).toMatch(/1万2000円.*お名前/);
  });

  test('does not take a date that no calendar has', () => {
    expect(call('ホテルを予約したいです', '森田です', 'はい', '2月31日からです').replies[3]).not.toContain('31日');
  });

  test('understands romaji, and says so when it cannot help', () => {
    expect(call('kaigi ni moushikomitai no desu ga').replies[0]).toContain('お名前');
    expect(call('近くに美容院はありますか').replies[0]).toContain('申し訳ございません');
  });
});

describe('chat', () => {
  const turns = ['会議に申し込みたいのですが', '東和大学の柿沼です', '柿沼です', 'はい', '東和大学です', 'はい'];
  const script = (lines) => `${lines.join('\n')}\n`;

  test('a call resumed in a new process goes on exactly as an unbroken one', () => {
    const path = scratch();
    const noisy = ['chat', '--noise', '0.12', '--seed', '5'];
    const whole = kikitori([...noisy, '--save', path('whole.json')], script(turns));
    kikitori(noisy, script([...turns.slice(0, 2), `/save ${path('part.json')}`]));
    const rest = kikitori(['chat', '--resume', path('part.json'), '--save', path('rest.json')], script(turns.slice(2)));
    expect(whole.stdout.endsWith(rest.stdout)).toBe(true);
    const saved = (name) => JSON.parse(readFileSync(path(name), 'utf8'));
    expect(saved('rest.json')).toEqual(saved('whole.json'));
    expect(readdirSync(path()).sort()).toEqual(['part.json', 'rest.json', 'whole.json']);
  });

  test('undo takes a turn back, and why gives the reasons', () => {
    const { stdout } = kikitori(['chat'], script(['登録を取り消したいです', '森田です', '/undo', '山田です', '/why']));
    expect(stdout).toMatch(/森田様ですね[\s\S]*お名前をお願いいたします[\s\S]*山田様ですね[\s\S]*believes +name: 山田/);
  });

  test('a damaged save is refused by name', () => {
    const path = scratch({ 'cut.json': '{"format":"kikitori-call","version":1,"dom' });
    const { status, stderr } = kikitori(['chat', '--resume', path('cut.json')]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/cut\.json: broken JSON/);
  });
});

describe('the end of a call', () => {
  test('thanks in the middle of a goal are told that it is not done', () => {
    expect(call('会議に申し込みたいのですが', 'ありがとうございました').replies[1]).toContain('まだ済んでおりません');
  });

  test('a refusal is not followed by asking what the call is about', () => {
    expect(call('近くに美容院はありますか', '分かりました').replies[1]).toBe('ほかに何かございますか。');
  });

  test('the name of someone who is only spoken of is not taken down', () => {
    expect(call('論文を投稿したいです', '坂本先生が見せてくださいました').replies[1]).not.toContain('坂本');
  });
});
