import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createDecoder, understand } from '../src/index.ts';
import { inProject, kikitori } from './support.ts';

describe.each(readdirSync(inProject('test/fixtures/stored')))('what was stored in version %s', (version) => {
  const stored = (name) => inProject(`test/fixtures/stored/${version}/${name}`);

  test('a call goes on', () => {
    const { stdout, status } = kikitori(['chat', '--resume', stored('call.json')], 'はい\n');
    expect(stdout).toMatch(/柿沼様ですね[\s\S]*ご所属/);
    expect(status).toBe(0);
  });

  test('a context goes on', () => {
    const context = JSON.parse(readFileSync(stored('context.json'), 'utf8'));
    const { zeros } = understand({ speaker: 'office', text: 'お送りいたします' }, { context }).result;
    expect(zeros).toContainEqual(expect.objectContaining({ case: 'wo', referent: '登録用紙' }));
  });

  test('a domain hears with its n-gram', () => {
    const { result } = understand({ phonemes: 'koshitsuoyoyakushitainodesuga' }, { domain: stored('domain') });
    expect(result).toMatchObject({ text: '個室を予約したいのですが', goal: 'book' });
  });

  test('a confusion matrix decodes', () => {
    const decode = createDecoder(inProject('test/fixtures/symptoms.cfg'), { confusion: stored('matrix.json') });
    expect(decode('menaitai')[0].text).toBe('目が痛い');
  });
});
