import { describe, expect, it } from 'vitest';
import { understand } from '../src/index.ts';
import { blankContext, foresee } from '../src/pipeline/choice.ts';
import { prepare } from '../src/pipeline/options.ts';
import { takeTurn } from '../src/pipeline/turn.ts';
import { Kakariuke } from '../src/sentence/kakariuke.ts';
import { NO_SCORES } from '../src/sentence/scores.ts';
import { lastOf } from './support.ts';

/** Each bunsetsu's candidates, in the recogniser's order: each scores `gap` less than the one before. */
const ranked = (slots: string[][], gap = 0.5) =>
  slots.map((texts) => texts.map((text, rank) => ({ text, score: -1 - gap * rank })));
const heard = (slots: string[][], gap?: number) => understand({ phrases: ranked(slots, gap) }).result;

function bestScores(phrases) {
  const { domain, settings } = prepare({});
  return takeTurn({ phrases }, foresee(blankContext(domain), domain), domain, settings).analyses[0].readings[0].scores;
}

describe('candidate filtering in SL-TRANS', () => {
  const CORPUS = [
    '登録用紙はお持ちでしょうか',
    '案内書はすでにお持ちでしょうか',
    '会議に申し込みたいのですが',
    '参加費を銀行に振り込みます',
    '住所を教えてください',
    '論文をすぐに送ります',
  ];

  /** The paper's equation 1: the recogniser's score, and a kakariuke dictionary counted on a corpus. */
  function filtered(slots: string[][], corpus: string[]) {
    const domain = prepare({}).domain;
    const opening = foresee(blankContext(domain), domain);
    const kakariuke = new Kakariuke([], domain.net);
    for (const text of corpus)
      for (const { phrase, head } of takeTurn({ text }, opening, domain).analyses[0].readings[0].sentence.nodes)
        if (head) kakariuke.count(phrase, head.phrase);
    const weights = { ...NO_SCORES, channel: 1, kakariuke: 2, rules: 2 };
    return takeTurn({ phrases: ranked(slots) }, opening, { ...domain, kakariuke }, { weights }).result.text;
  }

  it.each([
    [
      [
        ['tourokusi-ta', 'tourokuyoushi-ga', 'tourokuyoushi-wa'],
        ['sudeni', 'itsu-ni', 'sen-ni'],
        ['omoi-mashou-ka', 'omochi-deshou-ka', 'omochisi-mashou-ka'],
      ],
    ],
    [
      [
        ['登録した', '登録用紙が', '登録用紙は'],
        ['すでに', 'いつに', '千に'],
        ['思いましょうか', 'お持ちでしょうか', 'お持ちしましょうか'],
      ],
    ],
  ])('keeps the bunsetsu that depend on each other: %j', (slots) => {
    expect(filtered(slots, [])).toMatch(/^登録した/);
    expect(filtered(slots, CORPUS)).toBe('登録用紙はすでにお持ちでしょうか');
  });

  it('prefers fewer nodes and fewer unfilled cases', () => {
    const slots = [
      ['soredewa', 'saremasu'],
      ['sureba', 'sitsureisimasu'],
    ];
    expect(heard(slots).text).toBe('それでは失礼します');
  });
});

describe('sentence rules', () => {
  const thanks = ['aringat-ou-gozaima-shi-ta'];
  it.each([
    ['4a', [['kata-wa', 'kochira-wa'], ['kaingizimukyoku-desu']], 'こちらは会議事務局です'],
    ['5a', [['go-o', 'doumo'], thanks], 'どうもありがとうございました'],
    ['5b', [['go-mo', 'doumo'], thanks], 'どうもありがとうございました'],
    ['5c', [['mono', 'doumo'], thanks], 'どうもありがとうございました'],
    [
      '6a',
      [['gozyuusho-to'], ['onamae-o'], ['onengai-shi-masu-shi', 'onengai-shi-masu']],
      'ご住所とお名前をお願いします',
    ],
  ])('the right sentence beats %s, which the recogniser prefers', (_, slots, right) => {
    expect(heard(slots).text).toBe(right);
  });

  const rulesOf = (sentence: string) => bestScores(sentence.split(' ').map((text) => [{ text }])).rules;
  it.each([
    '方は 会議事務局です',
    '五を ありがとうございました',
    '五も ありがとうございました',
    'もの ありがとうございました',
    'ご住所と 名前を お願いしますし',
  ])('%s breaks a rule', (sentence) => expect(rulesOf(sentence)).toBeLessThan(0));

  it.each([
    'こちらは 会議事務局です',
    'どうも ありがとうございました',
    'ご住所と お名前を お願いします',
    '緑の 制服を 着ている 方は 会議事務局です',
    '高価な もの ありがとうございました',
  ])('%s breaks none', (sentence) => expect(rulesOf(sentence)).toBeCloseTo(0));
});

describe('phrases', () => {
  it("keeps the recogniser's scores as the channel score", () => {
    const phrases = [[{ text: '会議に', score: -3.5 }], [{ text: '申し込みます', score: -2 }]];
    expect(bestScores(phrases).channel).toBeCloseTo(-5.5);
  });

  it('lets a clearly heard candidate win, however unexpected', () => {
    expect(heard([['猫を', '登録用紙を'], ['送ります']], 40).text).toBe('猫を送ります');
  });

  it('is less sure between close rivals, and does not understand nonsense', () => {
    const slots = [['住所を', '名前を'], ['お願いします']];
    expect(heard(slots, 0).confidence).toBeLessThan(heard(slots, 20).confidence);
    expect(heard(slots, 20).understood).toBe(true);
    expect(heard([['ぬぺぽ'], ['ぎゅぞぴ']]).understood).toBe(false);
  });

  it('spells a number that romaji says in pieces', () => {
    expect(heard([['sanzeN-gohyaku-eN-desu']]).text).toMatch(/^(三千五百|3500)円です$/);
  });

  it('takes its place in the dialogue', () => {
    const answer = { speaker: 'caller', phrases: ranked([['いいえ'], ['まだです']]) };
    expect(lastOf(['office: 登録用紙はお持ちですか', answer]).answers).toBe(
      lastOf(['office: 登録用紙はお持ちですか', 'caller: いいえまだです']).answers,
    );
  });

  it.each([
    [[], /is empty/],
    [[[]], /needs a candidate/],
    [[[{ text: ' ' }]], /needs a text/],
    [[[{ text: 'はい', score: 'high' }]], /score/],
  ])('rejects %j', (phrases, problem) => expect(() => understand({ phrases })).toThrow(problem));
});
