import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exchange, pickUp } from '../src/agents/call.ts';
import { type Equipment, equipAgents } from '../src/agents/equipment.ts';
import { loadDomain } from '../src/domain/domain.ts';
import { inProject } from './support.ts';

const shipped = readdirSync(inProject('knowledge')).filter((name) =>
  existsSync(inProject(`knowledge/${name}/facts.yaml`)),
);
const offices = new Map(shipped.map((name) => [name, equipAgents(loadDomain(name), 0)]));
const conference = offices.get('conference') as Equipment;
/** A domain has a hundred questions or more, each a call of its own. */
const WHOLE_DOMAIN = 120_000;

/** The office's desk and its last reply, after the caller's lines. */
function ring(lines: string[], equipment = conference) {
  const { call, reply } = lines.reduce(
    (last, text) => exchange(last.call, [{ speaker: 'caller', text }], equipment),
    pickUp(equipment),
  );
  const errand = call.desk.errands.at(-1);
  const told = reply.flatMap(({ move }) => (move.kind === 'tell' ? move.fact : []));
  return {
    text: reply.map(({ text }) => text).join(''),
    kinds: reply.map(({ move }) => move.kind),
    fact: told[0] ?? errand?.fact,
    goal: errand?.goal ?? call.desk.records.at(-1)?.goal,
  };
}

describe.each([...offices])('the %s office', (_, equipment) => {
  const { domain, realiser, topics } = equipment;

  it('finds every fact by each of its own questions', { timeout: WHOLE_DOMAIN }, () => {
    const missed = [...domain.facts.values()].flatMap(({ name, question }) =>
      question
        .map((clause) => `${realiser.clause(clause, { speaker: 'caller', force: 'ask' }).text}。`)
        .filter((text) => ring([text], equipment).fact !== name),
    );
    expect(missed).toEqual([]);
  });

  it('takes up every goal by each of its own wishes', { timeout: WHOLE_DOMAIN }, () => {
    const missed = domain.plans.goals.flatMap(({ name, wish = [], any = [] }) =>
      wish
        .map((clause) => {
          const stated = !clause.verb || topics.isComplaint(clause.verb);
          const force = clause.by === 'office' ? 'request' : stated ? 'remark' : 'want';
          const fill = (value: string) => {
            const { noun = '', options = {} } = domain.plans.values.get(value || any[0]) ?? {};
            const word = value ? Object.keys(options)[0] : noun;
            return word ? realiser.words(word) : undefined;
          };
          return `${realiser.clause(clause, { speaker: 'caller', force, fill }).text}。`;
        })
        .filter((text) => ring([text], equipment).goal !== name),
    );
    expect(missed).toEqual([]);
  });
});

describe('questions', () => {
  it.each([
    ['登録料はおいくらでしょうか。', 'fee'],
    ['同伴者の登録料はおいくらですか。', 'companion-fee'],
    ['審査の結果はいつごろ出ますか。', 'review-result'],
    ['車で伺うんですが、駐車場はありますか。', 'car-park'],
    ['振込先を教えてください。', 'bank-account'],
    ['あと、同伴者の参加費を教えてください。', 'companion-fee'],
    ['領収書をいただきたいんですが。', 'receipt'],
    ['予稿集の代金は含まれていますか。', 'fee-includes'],
  ])('answers %s in wording that the fact does not list', (text, fact) => {
    expect(ring([text]).fact).toBe(fact);
  });

  it('asks for the value that an answer depends on', () => {
    expect(ring(['参加費はいくらですか。', '学生です。']).text).toContain('1万2000円');
  });

  it('takes an unspoken subject from what was last spoken of', () => {
    expect(ring(['懇親会はいつですか。', '会費はいくらですか。']).fact).toBe('banquet-fee');
    expect(ring(['ツアーはいつですか。', 'いくらですか。']).fact).toBe('tour-fee');
    expect(ring(['ツアーはいつですか。', '費用はどのくらいかかりますか。']).fact).toBe('tour-fee');
  });

  it('drops that subject once the caller has named something unknown', () => {
    expect(ring(['懇親会はいつですか。', 'ゴルフはありますか。', 'いくらですか。']).kinds).toEqual(['cannot-help']);
  });

  it.each([
    '基調講演はどなたがなさるんですか。',
    '論文は中国語で書けますか。',
    '講演も聞けるんですか。',
    'ホテルにプールはありますか。',
  ])('says that it cannot help with %s rather than tell a nearby fact', (text) => {
    expect(ring([text]).kinds).toEqual(['cannot-help']);
  });

  it('lets a caller who only announces a question go ahead', () => {
    expect(ring(['支払いのことで伺いたいんですが。']).kinds).toEqual(['go-ahead']);
  });
});

describe('wishes', () => {
  it.each([
    ['キャンセルをお願いします。', 'cancel'],
    ['ホテルの予約をお願いしたいんですが。', 'hotel'],
    ['論文を投稿したいと思っているんですが。', 'submit-paper'],
    ['今年の会議で発表したいんですが。', 'submit-paper'],
    ['バンケットにも出たいんですけど。', 'social'],
  ])('takes up %s', (text, goal) => {
    expect(ring([text]).goal).toBe(goal);
  });

  it.each([
    'ツアーに参加したいんですが。',
    'ホテルの予約を取り消したいんですが。',
    '会議には参加したくないんです。',
    '先月、会議に申し込みました。',
    '娘の家に泊まります。',
    'ホテルは自分で予約します。',
  ])('takes up no goal for %s', (text) => {
    expect(ring([text]).goal).toBeUndefined();
  });

  it('does not take a wish to attend for a wish to stay away', () => {
    expect(ring(['飛び込みで参加ってできますか。']).goal).not.toBe('cancel');
  });
});

describe('small talk', () => {
  it('asks a caller who gives a name what the call is about', () => {
    expect(ring(['青葉電子の小林と申します。']).kinds).toEqual(['ask-business']);
  });

  it.each(['はい、ぜひ。', 'いいえ、見学するだけです。'])('does not hang up on %s', (text) => {
    expect(ring(['懇親会はいつですか。', 'そうですか。', text]).kinds).not.toContain('farewell');
  });

  it.each([
    'いいえ。',
    'いえ、ありません。',
    'いえ、特にございません。',
    'いえ、大丈夫です。',
    'では、これで失礼させていただきます。',
  ])('takes %s as the end of the call', (text) => {
    expect(ring(['懇親会はいつですか。', 'そうですか。', text]).kinds).toContain('farewell');
  });

  it('takes a name that is listed before another value', () => {
    expect(ring(['会議に申し込みたいんですが。', '田村恵、090-0000-1111です。']).text).toContain('田村恵様');
  });
});
