import { describe, expect, it } from 'vitest';
import { converse, jsonLines, kikitori, lastOf } from './support.ts';

const stateOf = (domain: string, ...lines: string[]) =>
  lastOf(
    lines.map((line) => (line.includes(': ') ? line : `caller: ${line}`)),
    { domain },
  )?.state;

const AT_HOTEL = ['ホテルを探しています。', 'office: ききとりインはいかがでしょうか。'];
const AT_RESTAURANT = [
  '和食のレストランを探しています。',
  'office: 駅前にございます。',
  '6/5の12:30に4名で予約をお願いします。',
  'office: かしこまりました。',
];

describe('the hotel domain', () => {
  it.each([
    ['4/3から2泊、3名で予約をお願いします。'],
    ['４／３に三名で二泊です。'],
    ['4月の3日から2泊3日、3人です。'],
    ['4/3から二晩、大人2名と子供1名です。'],
    ['4月3日から2泊で、大人がふたり、子供がひとりです。'],
    ['4/3から4/5まで、3名で泊まります。'],
    ['4月3日から5日まで3人でお願いします。'],
    ['4/3〜4/5で3名です。'],
    ['4/3にチェックインして、4/5にチェックアウトします。3名です。'],
    ['日付は4/3、宿泊日数は2日、人数は3でお願いします。'],
    ['4/3から2泊、2名、いや3名でお願いします。'],
    ['4/3から2泊、3名です。1泊いくらですか。一人あたりの料金も教えてください。'],
    ['4月3日からです。', 'office: 何泊ですか。', '2泊です。', 'office: 何名様ですか。', '3名です。'],
    ['4/8から2泊、3名です。', 'office: 4月8日ですね。', 'すみません、8日ではなく3日です。'],
    ['4/3から4泊、3名です。', 'office: 満室でございます。', 'では、4泊を2泊に変更してください。'],
  ])('takes the stay from %s', (...lines) => {
    expect(stateOf('hotel', ...AT_HOTEL, ...lines)).toMatchObject({ date: '04-03', nights: 2, people: 3 });
  });

  it('counts the nights of a range that crosses the new year', () => {
    expect(stateOf('hotel', ...AT_HOTEL, '12/30から1/2まで泊まりたいです。')).toMatchObject({
      date: '12-30',
      nights: 3,
    });
  });

  it("keeps a table's values, and changes to them, apart from the hotel's", () => {
    const lines = [...AT_HOTEL, '4/3から2泊、3名です。', ...AT_RESTAURANT, '人数を2名に変更してください。'];
    expect(stateOf('hotel', ...lines)).toMatchObject({
      date: '04-03',
      people: 3,
      'table-date': '06-05',
      'table-people': 2,
    });
  });

  it("keeps a taxi's values apart from the hotel's", () => {
    const lines = [...AT_HOTEL, '4/3から2泊、3名です。', 'タクシーもお願いします。4/5の10時に2名です。'];
    expect(stateOf('hotel', ...lines)).toMatchObject({
      date: '04-03',
      people: 3,
      'taxi-date': '04-05',
      'taxi-time': '10:00',
    });
  });

  it('takes the same day and party from the table', () => {
    const state = stateOf('hotel', ...AT_RESTAURANT, ...AT_HOTEL, '同じ日から同じ人数で2泊お願いします。');
    expect(state).toMatchObject({ date: '06-05', people: 4, nights: 2 });
  });
});

describe('the clinic domain', () => {
  it.each([
    ['目が痛いんですが。', { part: '目' }],
    ['昨日から頭が痛いです。', { part: '頭', since: '昨日' }],
    ['今朝から熱があります。', { complaint: '熱', since: '今日' }],
    ['5月7日の午後3時に診察を予約したいです。', { date: '05-07', time: '15:00' }],
  ])('takes the values of %s', (line, state) => {
    expect(stateOf('clinic', line)).toMatchObject(state);
  });

  it.each([
    ['目が痛いんですが。', '眼科'],
    ['頭が痛いです。', '内科'],
    ['熱があります。', '内科'],
    ['背中がかゆいんです。', '皮膚科'],
  ])('names the department for %s', (complaint, department) => {
    expect(kikitori(['chat', '--domain', 'clinic'], `${complaint}\nはい。\n昨日からです。\n`).stdout).toContain(
      department,
    );
  });
});

describe.each(['hotel', 'clinic'])('%s', (domain) => {
  it('passes check', () => {
    expect(kikitori(['check', domain]).status).toBe(0);
  });

  it('brings simulated calls to their end', () => {
    const { stdout } = kikitori(['simulate', '--domain', domain, '--noise', '0', '--dialogues', '4', '--json']);
    expect(jsonLines(stdout).at(-1)).toMatchObject({ success: 1, wrong: 0 });
  });
});

it.each(['office', 'Office', 'ｏｆｆｉｃｅ'])(
  "what a speaker named %s offers is not the caller's booking",
  (speaker) => {
    const call = [
      { speaker: 'caller', text: '4月3日から2泊でホテルを予約したいです。' },
      { speaker, text: '4月5日から3泊でしたら空いております。' },
    ];
    const [asked, offered] = converse(call, { domain: 'hotel' });
    expect(Object.values(asked.state)).toContain('04-03');
    expect(offered.state).toEqual(asked.state);
  },
);
