import { describe, expect, test } from 'vitest';
import { dialoguesOf, readLabelled } from '../src/evaluation/labels.ts';
import { understand } from '../src/index.ts';
import { converse, inProject, kikitori, lastOf, PAPER_CALL, scratch } from './support.ts';

const english = (line, options = {}) => lastOf([line], options).en;

test('the call in "Translation results" has the paper\'s meaning', () => {
  const call = converse(PAPER_CALL);
  expect(call.map(({ en }) => en)).toEqual([
    'Hello.',
    'Is that the conference office?',
    'Yes, it is.',
    'I would like to apply for the conference.',
    'Do you already have a registration form?',
    'No, not yet.',
    'I understand.',
    'Then we will send you the registration form.',
  ]);
});

test('the ellipsis pairs differ in English wherever their referents do', () => {
  const dialogues = dialoguesOf(readLabelled(inProject('dialogues/reference/ellipsis.jsonl')));
  const calls = dialogues.map((lines) => converse(lines.map(({ speaker, text }) => ({ speaker, text }))));
  for (let pair = 0; pair < calls.length; pair += 2) {
    const [first, second] = [calls[pair], calls[pair + 1]].map((call) => call.map(({ en }) => en).join(' '));
    expect(first).not.toBe(second);
  }
  expect(lastOf(['office: 今すぐ予約しましょうか']).en).toMatch(/^Shall I /);
  expect(lastOf(['office: 今すぐ予約なさいますか']).en).toMatch(/^Will you /);
});

describe('generation', () => {
  test.each([
    ['caller: 領収書を送っていただけますか', 'Could you send me a receipt?'],
    ['caller: 領収書を送っていただきたいんですが', 'I would like you to send me a receipt.'],
    ['office: 要旨をお送りください', 'Please send us an abstract.'],
    ['caller: いつまでに払えばいいですか', 'By when should I pay it?'],
    ['caller: 妻はまだ登録していません', 'My wife has not registered yet.'],
    ['caller: きのう参加費を振り込みました', 'I transferred the registration fee yesterday.'],
    ['caller: 駐車場はありますか', 'Is there a car park?'],
    ['office: 駐車場はございません', 'There is no car park.'],
    ['office: 懇親会は8月23日の午後6時半に始まります', 'The banquet begins at 6:30 p.m. on August 23.'],
    ['office: 参加費は3万5千円です', 'The registration fee is 35,000 yen.'],
    ['caller: 住所は大阪市北区若葉町3丁目8番です', 'The address is 3-8 Wakaba-cho, Kita-ku, Osaka.'],
    ['caller: 先月予約したホテルを取り消したいです', 'I would like to cancel the hotel I reserved last month.'],
    ['caller: 雨が降ったら、タクシーで行きます', 'If it rains, I will go by taxi.'],
    ['office: 写真を撮らないでください', 'Please do not take a photograph.'],
    ['caller: もう一度登録する必要がありますか', 'Do I have to register again?'],
    ['caller: 京都に行ったことがあります', 'I have been to Kyoto.'],
    ['caller: 名前を書き忘れました', 'I forgot to write the name.'],
    ['caller: 地図を送っていただけると助かります', 'I would be grateful if you could send me a map.'],
    ['office: バスのほうが500円安いです', 'The bus is 500 yen cheaper.'],
    ['caller: 一番安い部屋はいくらですか', 'How much is the cheapest room?'],
    ['caller: 3日じゃなくて8日です', 'It is the 8th, not the 3rd.'],
    ['caller: 自分で予約します', 'I will reserve it myself.'],
    ['office: 来週お届けします', 'We will deliver it to you next week.'],
    ['office: 1ページにつき500円です', 'It is 500 yen for one page.'],
    ['caller: 着いたときに払います', 'I will pay it when I arrive.'],
    ['office: これを受付でしてください', 'Please do this at the reception desk.'],
    ['office: 3つ目の駅です', 'It is the third station.'],
    ['office: 夜の7時です', 'It is 7 p.m.'],
    ['caller: 考えてみます', 'I will think about it.'],
    ['caller: 会議の申し込みをしたいです', 'I would like to apply for the conference.'],
    ['caller: 何部送ればいいですか', 'How many copies should I send to you?'],
    ['caller: 予稿集をもう1冊送ってください', 'Please send me one more copy of the proceedings.'],
    ['office: 2、3日で着きます', expect.stringContaining('in two or three days')],
    ['office: 会議の2週間前に郵送します', expect.stringContaining('two weeks before the conference')],
    ['office: 締め切りは9月10日までとなっております', 'The deadline is until September 10.'],
    ['caller: 住所は京都市北区桜町1丁目2番です', 'The address is 1-2 Sakura-cho, Kita-ku, Kyoto.'],
    ['caller: 和室のある宿はありますか', 'Is there accommodation with a Japanese-style room?'],
    ['office: 左手に白い建物があります', 'There is a white building on the left.'],
    ['caller: 今晩ネットで申し込みます', 'I will apply online this evening.'],
    ['office: お名前とご宿泊の日を教えてください', expect.stringContaining('your name and the day')],
    ['office: 午前が分科会で、午後はパネル討論です', expect.stringMatching(/session, and .*panel discussion/)],
    ['caller: ご迷惑をおかけしてすみません', 'I am sorry for the trouble.'],
    ['office: 2階におります', 'We are on the second floor.'],
  ])('%s → %s', (line, en) => {
    expect(english(line)).toEqual(en);
  });

  test('a word is chosen by its argument', () => {
    expect(english('caller: ホテルを取りたいです')).toContain('book');
    expect(english('caller: 予約を取りたいです')).toContain('make');
  });

  test('what has been mentioned takes "the"', () => {
    expect(english('office: 地図をお送りします')).toContain('a map');
    expect(lastOf(['caller: 地図はありますか', 'office: 地図をお送りします']).en).toContain('the map');
  });

  test('an unknown word comes through romanised and flagged', () => {
    const { en, enFlags } = lastOf(['caller: ザッハトルテを送ってください']);
    expect(en).toContain('zahhatorute');
    expect(enFlags).toContain('unknown word ザッハトルテ');
  });

  test.each([
    ['caller: 資料を回してください', /no sense for 回して/],
    ['caller: 電車が遅れたので、間に合わないと思います', /many clauses/],
    ['caller: 勢いで申し込みました', /a guessed preposition for 勢いで/],
  ])('a guess in %s is flagged', (line, flag) => {
    expect(lastOf([line]).enFlags).toContainEqual(expect.stringMatching(flag));
  });

  test.each([
    ['hotel', '4月3日から2泊したいです', 'April 3'],
    ['clinic', '目が痛いんですが', 'eye'],
    ['general', '猫が庭で寝ています', 'cat'],
  ])('it works in the %s domain', (domain, text, word) => {
    expect(understand(text, { domain }).result.en).toContain(word);
  });
});

describe('translation by example', () => {
  test('京都での会議 is "the conference in Kyoto", by an example that the trace shows', () => {
    expect(english('caller: 京都での会議')).toBe('The conference in Kyoto.');
    expect(kikitori(['run', '--explain'], 'caller: 京都での会議\n').stdout).toMatch(
      /京都での会議 is "B in A", as (東京|大阪)での.* \(distance 0\.\d+\)/,
    );
  });

  test('adding an example changes the result', () => {
    const path = scratch({ 'grammars/english.yaml': 'version: 1\nexamples:\n  - [奈良, での, 会議, B held in A]\n' });
    expect(english('caller: 京都での会議', { domain: path() })).toContain('held in Kyoto');
  });
});
