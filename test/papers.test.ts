// Examples from ATR's reports on telephone interpretation (TR-I-0184).
import { describe, expect, test } from 'vitest';
import { understand } from '../src/index.ts';
import { converse, PAPER_CALL, zerosAt } from './support.ts';

const office = (text) => understand({ speaker: 'office', text }).result;

describe('the intention translation paper', () => {
  test('EX-1: without an honorific, nothing says whose name it is', () => {
    expect(office('namae wa nani desu ka')).toMatchObject({ act: 'ask-ref', zeros: [] });
  });

  test.each([
    ['EX-2', 'o-namae wo o-oshie kudasai', 'oshie'],
    ['EX-3', 'o-namae wo o-oshie negae masu ka', 'oshie'],
    ['EX-4', 'o-namae wo o-oshie itadake masu ka', 'oshie'],
    ['EX-2', 'お名前をお教えください', '教え'],
    ['EX-3', 'お名前をお教え願えますか', '教え'],
    ['EX-4', 'お名前をお教えいただけますか', '教え'],
    ['their variant', 'お名前をお聞かせくださいますか', '聞かせ'],
  ])("%s: %s asks the hearer to tell the speaker the hearer's name", (_, text, verb) => {
    const result = office(text);
    expect(result.act).toBe('ask-ref');
    expect(zerosAt(result, text.startsWith('o') ? 'namae' : '名前')).toEqual({ no: 'hearer' });
    expect(zerosAt(result, verb)).toEqual({ ga: 'hearer', ni: 'speaker' });
  });

  test('EX-5: asks whether the hearer has a form', () => {
    const result = office('tourokuyoushi wa o-moti des-you ka');
    expect(result.act).toBe('ask-if');
    expect(zerosAt(result, 'moti')).toEqual({ ga: 'hearer' });
  });

  test('EX-6: a set phrase has no zeros', () => {
    expect(office('shouchi itashi mashi ta')).toMatchObject({
      act: 'acknowledge',
      zeros: [],
      honorifics: ['humble', 'polite'],
    });
  });

  test('the call in "Translation results"', () => {
    const call = converse(PAPER_CALL);
    expect(call.map(({ act }) => act)).toEqual([
      'greet',
      'ask-if',
      'yes',
      'want',
      'ask-if',
      'no',
      'acknowledge',
      'offer',
    ]);
    expect([call[2].answers, call[5].answers]).toEqual([1, 4]);
    expect(call.slice(3).map(({ goal }) => goal)).toEqual(Array(5).fill('register'));
    expect(zerosAt(call[3], '申し込')).toEqual({ ga: 'speaker' });
    expect(zerosAt(call[4], '持ち')).toEqual({ ga: 'hearer' });
    expect(zerosAt(call[7], '送り')).toEqual({ ga: 'speaker', ni: 'hearer' });
  });
});
