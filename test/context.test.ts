import { firstValueFrom, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { understand, understandStream } from '../src/index.ts';
import { inProject, lastOf } from './support.ts';

describe('the same phonemes after different contexts', () => {
  const market = { domain: inProject('test/fixtures/market') };
  const kaki = { speaker: 'caller', phonemes: 'k a k i o t a b e m a sh i t a' };
  const [orchard, harbour] = ['caller: 果樹園に行きました。', 'caller: 漁港に行きました。'];

  test('get different readings through activation alone', () => {
    const options = { ...market, weights: { expectation: 0, prediction: 0 } };
    expect(lastOf([orchard, kaki], options).text).toBe('柿を食べました');
    expect(lastOf([harbour, kaki], options).text).toBe('牡蠣を食べました');
  });

  const reply = { speaker: 'office', phonemes: 's o: d e s u g a' };
  const [question, news] = ['caller: そちらは会議事務局ですか。', 'caller: 実は、同僚が入院してしまいまして。'];

  test('get different readings through prediction alone', () => {
    const options = { weights: { activation: 0 } };
    expect(lastOf([question, reply], options).text).toBe('そうですが');
    expect(lastOf([news, reply], options).text).toBe('そうですか');
  });

  test('get one reading without context', () => {
    const off = { useContext: false };
    expect(lastOf([orchard, kaki], { ...market, ...off }).text).toBe(
      lastOf([harbour, kaki], { ...market, ...off }).text,
    );
    expect(lastOf([question, reply], off).text).toBe(lastOf([news, reply], off).text);
  });
});

describe('activation', () => {
  const market = { domain: inProject('test/fixtures/market') };

  test('reaches abstractions and thematic children, and decays', () => {
    const { context } = understand('果樹園に行きました。', market);
    expect(context.activation.orchard.conceptual).toBe(1);
    expect(context.activation.landscape.conceptual).toBeGreaterThan(0);
    expect(context.activation.persimmon).toMatchObject({ conceptual: 0, thematic: 0.7 });
    const later = understand('はい。', { ...market, context }).context;
    expect(later.activation.persimmon.thematic).toBeLessThan(0.7);
  });

  test('of a losing reading is withdrawn', () => {
    const { context } = understand('果樹園に行きました。', market);
    const { activation } = understand({ phonemes: 'k a k i o t a b e m a sh i t a' }, { ...market, context }).context;
    expect(activation.persimmon.conceptual).toBe(1);
    expect(activation.oyster).toBeUndefined();
  });
});

describe('a context', () => {
  test('is never changed, and survives JSON', () => {
    const { context } = understand({ speaker: 'office', text: '登録用紙はお持ちですか。' });
    const saved = JSON.stringify(context);
    const reply = { speaker: 'caller', phonemes: 'i: e m a d a m o q t e i m a s e N' };
    expect(understand(reply, { context: JSON.parse(saved) }).result).toEqual(understand(reply, { context }).result);
    expect(JSON.stringify(context)).toBe(saved);
  });

  test('belongs to one dialogue of a stream', async () => {
    const lines = [
      { dialogue: 'a', speaker: 'office', text: '登録用紙はお持ちですか。' },
      { dialogue: 'b', speaker: 'office', text: '地図はお持ちですか。' },
      { dialogue: 'a', speaker: 'caller', text: 'いいえ、持っていません。' },
      { dialogue: 'b', speaker: 'caller', text: 'はい、持っています。' },
    ];
    const results = await firstValueFrom(understandStream(lines).pipe(toArray()));
    expect(results.slice(2).map(({ zeros }) => zeros.find((zero) => zero.case === 'wo').referent)).toEqual([
      '登録用紙',
      '地図',
    ]);
  });
});
