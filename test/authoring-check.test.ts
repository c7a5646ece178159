import { relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkedEquipment } from '../src/authoring/actable.ts';
import { checkDomain } from '../src/authoring/check.ts';
import { loadDomain } from '../src/domain/domain.ts';
import { shippedDomains } from '../src/domain/sources.ts';
import { jsonLines, kikitori, scratch, templateFiles } from './support.ts';

const [LEXICON, KNOWLEDGE, PLANS] = ['grammars/lexicon.yaml', 'knowledge/restaurant.yaml', 'plans/goals.yaml'];

/** A file, a text in it, and what takes its place; then the problem, and a text on its line if not the new one. */
type Mistake = [file: string, right: string, wrong: string, problem: RegExp, at?: string];

/** The template with mistakes in it. */
function spoiled(mistakes: Mistake[], more = {}) {
  const files = { ...templateFiles(), ...more };
  for (const [file, right, wrong] of mistakes) {
    expect(files[file]).toContain(right);
    files[file] = files[file].replace(right, () => wrong);
  }
  return { folder: scratch(files)(), files };
}

/** These mistakes are reported, each on its own line, and nothing else is. */
function expectFound(mistakes: Mistake[], more = {}) {
  const { folder, files } = spoiled(mistakes, more);
  const found = checkDomain(folder).map(
    ({ problem, place }) => `${relative(folder, place.file)}:${place.line} ${problem}`,
  );
  for (const [file, , wrong, problem, at = wrong] of mistakes) {
    const line = files[file].slice(0, files[file].indexOf(at)).split('\n').length;
    expect(found).toContainEqual(expect.stringMatching(new RegExp(`^${file}:${line} .*${problem.source}`)));
  }
  expect(found).toHaveLength(mistakes.length);
}

describe('check', () => {
  it.each(shippedDomains())('finds nothing wrong with %s', (name) => {
    expect(checkDomain(name).map(({ message }) => message)).toEqual([]);
  });

  it('reads past schema errors, and does not blame what refers to a broken entry', () => {
    expectFound([
      [LEXICON, 'word: 席, ', '', /"word" is missing/, '{kana: せき'],
      [LEXICON, 'is: fee', 'is: fees', /did you mean "fee"/],
      [LEXICON, '{word: 来店, kana: らいてん,', '{word: 来店店,', /no reading; add "kana:"/],
      [PLANS, 'type: date', 'type: dates', /did you mean "date"/],
      [PLANS, 'action: reserving', 'actoin: reserving', /did you mean "action"/],
      [KNOWLEDGE, 'is: 2000円', 'is: 2000', /takes text; quote it/],
    ]);
  });

  it('takes a pasted no-break space for a space, and an empty field for a missing one', () => {
    const { folder } = spoiled([[PLANS, 'version: 1', 'version:\u00a01', /./]]);
    expect(checkDomain(folder)).toEqual([]);
    expectFound([[PLANS, 'type: choice', 'type: #', /"type" is missing; use one of/]]);
  });

  it('reports each file that cannot be parsed', () => {
    const more = { 'grammars/own.cfg': "\nnoun -> 'noun'\n", 'grammars/own.arpa': 'data\n' };
    expectFound(
      [
        [PLANS, '  people:', '\tpeople:', /indent with spaces/],
        [KNOWLEDGE, 'room-charge:', 'closing-day: #', /rename one/],
        ['grammars/own.cfg', "'noun'", "'noun", /never closed/],
        ['grammars/own.arpa', 'data', 'words', /not an ARPA/],
      ],
      more,
    );
  });

  it('finds unknown concepts and words, and cycles in is-a', () => {
    expectFound([
      [KNOWLEDGE, 'concepts:', 'concepts:\n  a: {is: b}\n  b: {is: a}', /cycle in is-a/, 'b: {is'],
      [KNOWLEDGE, '[定休日, 休み]', '[定休日, 休業曜]', /unknown word "休業曜"/],
      [KNOWLEDGE, 'asks: amount', 'asks: amounts', /did you mean "amount"/],
      [PLANS, 'about: [seat,', 'about: [seats,', /did you mean "seat"/],
      [PLANS, 'object: seat', 'object: xyz', /add it to knowledge/],
      [PLANS, '個室: []', '個室: [rooom]', /did you mean "room"/],
    ]);
  });

  it('finds rules and function words that no bunsetsu can use', () => {
    const file = 'grammars/own.cfg';
    const words =
      'function:\n  - {word: やで, after: Nominal, makes: final}\n  - {word: ねん, after: Plain, makes: final}\n';
    expectFound(
      [
        [file, '#1', "Island -> 'noun'", /"Island" is unreachable/],
        [file, '#2', "Loop -> Loop 'noun'", /can never be finished/],
        [file, '#3', "noun -> 'surnames'", /did you mean "surname"/],
        [file, '#4', 'noun -> Digit', /did you mean "Digits"/],
        ['grammars/more.yaml', 'Nominal', 'Nominals', /did you mean "Nominal"/],
        ['grammars/more.yaml', 'Plain, makes: final', 'Plain, makes: tail', /ねん is unreachable/],
      ],
      { [file]: 'noun -> Loop\n#1\n#2\n#3\n#4\n', 'grammars/more.yaml': `version: 1\n${words}` },
    );
  });

  it('finds plans that cannot finish', () => {
    expectFound([
      [PLANS, '[hold-table]', '[hold-table, hold-tables]', /unknown step/],
      [PLANS, 'people-known, s', 'peple-known, s', /did you mean "people-known"/],
      [PLANS, 'give-date:', 'loop: {decomposition: loop}\n  give-date:', /leads back to it/],
      [PLANS, '{value: name,', '{constraints: name-known, value: name,', /comes only from give-name/],
      [PLANS, '{value: people,', '{value: nights,', /declare it under "values"/],
      [PLANS, 'give-seating:', 'tell: {value: price, agent: office}\n  give-seating:', /unknown value "price"/],
      [PLANS, 'agent: office', 'agent: clerk', /use caller or office/],
      [PLANS, 'object: seat', 'tells: closing-days', /did you mean "closing-day"/],
      [PLANS, 'noun: お席のご予約', 'any: phone', /unknown value "phone"/],
      [PLANS, '  book:', '  book: #', /add a "noun"/],
      [PLANS, 'values:', 'values:\n  meal: {type: choice, noun: 料理}', /has no options/, 'meal:'],
      [KNOWLEDGE, 'asks: date', 'goal: books', /did you mean "book"/],
      [
        KNOWLEDGE,
        'say: {wa: 個室料, is: 2000円}',
        'cases: [{when: {seating: 座敷}, say: {is: 無料}}]',
        /unknown option/,
      ],
    ]);
  });

  it('asks for the roles, without which the office would collect no value', () => {
    expectFound([[PLANS, 'roles: [caller, office]', '', /need two roles/, '  book:']]);
  });

  it('finds clauses that cannot be said or heard', () => {
    expectFound([
      [PLANS, 'verb: 予約', 'verb: 予約する', /write "予約"/],
      [PLANS, 'wo: 席, verb: 取る', 'wo: $, verb: 取る', /bare \$ stands for nothing/],
      [PLANS, '$date', '$dates', /did you mean "date"/],
      [PLANS, 'noun: 人数', 'noun: 人数, said: {verb: 来る}', /put \$ where it goes/],
      [KNOWLEDGE, 'is: 月曜日', 'is: XQZ', /has no reading/],
      [KNOWLEDGE, 'wa: 個室料, is: いくら', 'wa: 鼈甲, is: いくら', /cannot hear "鼈甲"/],
      [KNOWLEDGE, 'is: 2000円', 'verb: ある, can: true, negative: true', /the office cannot say this/],
    ]);
  });

  it('prints JSON and exits with 1, and the agents are refused with the same place', () => {
    const { folder } = spoiled([[PLANS, 'object: seat', 'tells: menu', /./]]);
    const { status, stdout } = kikitori(['check', folder, '--json']);
    const [{ file, line, problem }] = jsonLines(stdout);
    expect([status, problem]).toEqual([1, expect.stringContaining('unknown fact "menu"')]);
    expect(() => checkedEquipment(loadDomain(folder), 0)).toThrow(`${file}:${line}: ${problem}`);
  });
});
