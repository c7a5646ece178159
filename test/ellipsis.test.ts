import { describe, expect, test } from 'vitest';
import { lastOf, zerosAt } from './support.ts';

const general = { domain: 'general' };

describe('honorifics and benefactives settle the subject, even of an unlisted verb', () => {
  test.each([
    ['お磨きになりますか', 'hearer'],
    ['お磨きしましょうか', 'speaker'],
    ['研磨なさいますか', 'hearer'],
    ['研磨いたします', 'speaker'],
    ['研磨していただけますか', 'hearer'],
    ['研磨させていただきます', 'speaker'],
    ['研磨させてください', 'speaker'],
    ['研磨してもらえる？', 'hearer'],
    ['研磨してくれない？', 'hearer'],
    ['研磨してほしいんです', 'hearer'],
    ['ご研磨願えますか', 'hearer'],
    ['研磨したいんです', 'speaker'],
  ])('%s', (text, subject) => {
    expect(zerosAt(lastOf([`a: ${text}`], general), '磨').ga).toBe(subject);
  });
});

describe('a third person', () => {
  const colleague = 'caller: 同僚の桐山と一緒に申し込みました。';
  const professor = 'caller: 桐山先生と私が発表します。';

  test.each([
    [colleague, 'caller: ツアーにも行きたがっています。', '行き', '桐山'],
    [colleague, 'caller: ツアーにも行きたいんです。', '行き', 'speaker'],
    [colleague, 'caller: きのう払ったそうです。', '払っ', '桐山'],
    [colleague, 'caller: もう払ったらしいです。', '払っ', '桐山'],
    [professor, 'caller: あしたの朝いらっしゃいます。', 'いらっ', '桐山'],
    [professor, 'caller: あしたの朝参ります。', '参り', 'speaker'],
  ])('after %s, %s', (first, second, at, subject) => {
    expect(zerosAt(lastOf([first, second]), at).ga).toBe(subject);
  });

  test('of the in-group may be spoken of humbly, and is honoured by the other side', () => {
    const first = 'caller: 部長の桐山が出席したいと申しております。';
    expect(zerosAt(lastOf([first, 'office: どちらにお泊まりになりますか。']), '泊まり').ga).toBe('桐山');
  });
});

describe('れる is', () => {
  test.each([
    ['honorific', '懇親会には参加されますか。', true],
    ['passive', '会議は京都で開催されます。', false],
    ['potential', '辛いものが食べられないんです。', false],
  ])('%s in %s', (_, text, respectful) => {
    expect(lastOf([`office: ${text}`]).honorifics.includes('respectful')).toBe(respectful);
  });
});

test.each([
  ['事務局でございます。', ['polite']],
  ['学生さんでいらっしゃいますか。', ['respectful', 'polite']],
  ['会員になっておられますか。', ['respectful', 'polite']],
  ['ご迷惑をおかけいたします。', ['respectful', 'humble', 'polite']],
  ['お風呂は付いていますか。', ['polite']],
  ['少々お待ちください。', ['respectful']],
])('the honorifics of %s are %j', (text, honorifics) => {
  expect(lastOf([`office: ${text}`]).honorifics).toEqual(honorifics);
});

describe('an omitted noun', () => {
  test("must fit the verb's case frame", () => {
    const first = 'office: 参加費は3万円で、案内書は無料です。';
    expect(zerosAt(lastOf([first, 'caller: あした振り込みます。']), '振り込').wo).toBe('参加費');
    expect(zerosAt(lastOf([first, 'caller: あとで読みます。']), '読み').wo).toBe('案内書');
  });

  test('has no referent where nothing supports one', () => {
    expect(lastOf(['a: 壊れました。'], general).zeros).toEqual([]);
  });

  test('is no zero when it is spoken elsewhere in the sentence', () => {
    expect(zerosAt(lastOf(['office: 用紙を書いて、送ってください。']), '送っ').wo).toBeUndefined();
  });

  test('comes with a reason', () => {
    const { zeros } = lastOf([
      'office: 登録用紙はお持ちですか。',
      'caller: いいえ。',
      'office: では、お送りいたします。',
    ]);
    expect(zeros.find((zero) => zero.case === 'ga').reason).toContain('humble');
    expect(zeros.find((zero) => zero.case === 'wo').reason).toContain('line 0');
  });
});

test('a thing that is the topic of する is not who does it', () => {
  const result = lastOf(['caller: 資料はどうしたらいいですか'], { domain: 'general' });
  expect(zerosAt(result, 'した').ga).toBe('speaker');
});

test("a name before と is the speaker's own only with a verb of saying", () => {
  expect(zerosAt(lastOf(['caller: 同僚の桐山と参加します。', 'caller: もう払ったそうです。']), '払っ').ga).toBe('桐山');
});

test("a name with a particle and a comma is not the speaker's own", () => {
  const result = lastOf(['caller: 部長の桐山が、出席します。', 'office: どちらにお泊まりになりますか。']);
  expect(zerosAt(result, '泊まり').ga).toBe('桐山');
});
