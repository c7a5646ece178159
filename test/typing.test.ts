import { expect, test } from 'vitest';
import { understand } from '../src/index.ts';

const resultOf = (text) => understand(text).result;

test.each([
  'かいぎにもうしこみたいのですが',
  'ｶｲｷﾞﾆﾓｳｼｺﾐﾀｲﾉﾃﾞｽｶﾞ',
  '会議に申し込みたいのですが'.normalize('NFD'),
  '会議に\u3000申し込みたいのですが😊',
  'kaigi ni mōshikomitai no desu ga',
  'kaigi-ni môsikomi-tai-no-desu-ga',
  'kaingi ni moushikomitai no desu nga',
  'ＫＡＩＧＩ ｎｉ moushikomitai no desu ga',
])('%s is a wish to register', (text) => {
  const { kana, ...result } = resultOf(text);
  expect(result).toMatchObject({ text, act: 'want', goal: 'register' });
  expect(kana.replaceAll(' ', '')).toBe('かいぎにもーしこみたいのですが');
});

test.each([
  ['２万５千円です', { amount: 25000 }],
  ['弐万五千円です', { amount: 25000 }],
  ['¥25,000です', { amount: 25000 }],
  ['niman goseN eN desu', { amount: 25000 }],
  ['2027-03-14です', { date: '03-14' }],
  ['三月14日です', { date: '03-14' }],
  ['１４：３０です', { time: '14:30' }],
  ['06の1234の5678です', { phone: '0612345678' }],
  ['30名です', { count: 30 }],
  ['髙橋と申します', { name: '髙橋' }],
  ['山﨑です', { name: '山﨑' }],
])('%s gives %j', (text, slots) => {
  expect(resultOf(text).slots).toEqual(slots);
});

test.each([
  ['👨‍👩‍👧 では、ﾊﾟﾝﾌﾚｯﾄをお送りいたします', 'お送りいたします'],
  ['𠮷田様に㈱大和のガイドをお送りいたします'.normalize('NFD'), 'お送りいたします'],
  ['dewa sugu ni o-okuri itashimasu', 'o-okuri itashimasu'],
])('offsets index %s as it was typed', (text, predicate) => {
  const { zeros } = understand({ speaker: 'office', text }).result;
  const { start, end } = zeros.find((zero) => zero.case === 'ga');
  expect(text.slice(start, end)).toBe(predicate);
});
