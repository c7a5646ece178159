import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NoisyLine, phoneErrors } from '../src/agents/channel.ts';
import { equipAgents } from '../src/agents/equipment.ts';
import { simulateCall } from '../src/agents/simulation.ts';
import { loadDomain } from '../src/domain/domain.ts';
import { readLabelled } from '../src/evaluation/labels.ts';
import { Realiser } from '../src/generation/realiser.ts';
import { seededRandom } from '../src/learning/random.ts';
import { phonesOf } from '../src/phonology/kana.ts';
import { inProject, jsonLines, kikitori, scratch } from './support.ts';

const domain = loadDomain('conference');
const calls = (noise, count) => {
  const equipment = equipAgents(domain, noise);
  return Array.from({ length: count }, (_, number) => simulateCall(equipment, 11, number));
};

describe('simulated calls', () => {
  test('succeed on a clear line', () => {
    expect(calls(0, 12).filter(({ success }) => !success)).toEqual([]);
  });

  test('are repaired on a noisy one, and commit nothing wrong', () => {
    const noisy = calls(0.15, 6);
    expect(noisy.filter(({ success }) => success).length).toBeGreaterThanOrEqual(5);
    expect(noisy.some(({ wrong }) => wrong)).toBe(false);
    expect(noisy.some(({ repairs }) => repairs > 0)).toBe(true);
  });

  test('are the same for the same seed, and can be written as a labelled set', () => {
    const path = scratch();
    const run = (out) => kikitori(['simulate', '--dialogues', '2', '--seed', '3', '--json', '--out', path(out)]).stdout;
    const printed = run('a.jsonl');
    expect(run('b.jsonl')).toBe(printed);
    expect(readFileSync(path('a.jsonl'), 'utf8')).toBe(readFileSync(path('b.jsonl'), 'utf8'));
    expect(jsonLines(printed).at(-1)).toMatchObject({
      dialogues: 2,
      success: expect.any(Number),
      turns: expect.any(Number),
    });
    expect(readLabelled(path('a.jsonl'))[0]).toMatchObject({
      speaker: 'office',
      act: 'greet',
      phonemes: expect.any(String),
    });
  });

  test('refuse a domain without a task, and an impossible noise', () => {
    expect(kikitori(['simulate', '--domain', 'general']).stderr).toMatch(/nothing to do/);
    expect(kikitori(['simulate', '--noise', '2']).status).toBe(2);
  });
});

test.each([0.05, 0.15, 0.3])('the line gets %s of the phones wrong', (noise) => {
  const [line, random] = [new NoisyLine(domain, noise), seededRandom(1)];
  const readings = readLabelled(inProject('dialogues/held-out/conference.jsonl')).map(({ kana }) => kana);
  const errors = readings.reduce((sum, kana) => sum + phoneErrors(phonesOf(kana), line.carry(kana, random)), 0);
  expect(errors / readings.flatMap(phonesOf).length / noise).toBeCloseTo(1, 0.7);
});

describe('generation', () => {
  const realiser = new Realiser(domain);
  test.each([
    [{ wo: '用紙', verb: '送る', by: 'office' }, 'office', 'inform', '用紙をお送りいたします'],
    [{ wo: '用紙', verb: '送る', by: 'caller' }, 'office', 'request', '用紙をお送りください'],
    [{ wo: '用紙', verb: '送る', by: 'office' }, 'caller', 'request', '用紙を送ってください'],
    [{ wo: '資料', verb: '読む', by: 'office' }, 'caller', 'request', '資料を読んでください'],
    [{ verb: '言う', by: 'caller', can: true }, 'office', 'ask', 'おっしゃっていただけますか'],
    [{ verb: '来る', by: 'caller' }, 'office', 'ask', 'いらっしゃいますか'],
    [{ verb: '参加', by: 'caller' }, 'office', 'ask', '参加なさいますか'],
    [{ wo: '予約', owner: 'caller', verb: '変更', by: 'office' }, 'office', 'inform', 'ご予約を変更いたします'],
    [{ ga: '目', verb: '痛い' }, 'caller', 'remark', '目が痛いんですが'],
    [{ wa: '駐車場', verb: 'ある', negative: true }, 'office', 'inform', '駐車場はございません'],
  ])('%j by the %s, to %s, is %s', (clause, speaker, force, text) => {
    expect(realiser.clause(clause, { speaker, force }).text).toBe(text);
  });
});
