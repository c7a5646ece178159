import { readFileSync } from 'node:fs';
import Encoding from 'encoding-japanese';
import { describe, expect, test } from 'vitest';
import { checkDomain } from '../src/authoring/check.ts';
import { createDecoder, understand } from '../src/index.ts';
import { readDialogues } from '../src/pipeline/dialogue-file.ts';
import { inProject, jsonLines, kikitori, scratch, templateFiles } from './support.ts';

const legacy = (name) => (text) => Buffer.from(Encoding.convert(Buffer.from(text), name, 'UTF8'));
const SAVED = Object.entries({
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in Shift_JIS with CRLF': (text) => legacy('SJIS')(text.replaceAll('\n', '\r\n')),
  'in EUC-JP': legacy('EUCJP'),
  'without its last newline': (text) => text.trimEnd(),
  'with blank lines at the end': (text) => `${text}\n\u3000\n\n`,
});

const CALLS = [
  { dialogue: 'd1', speaker: 'caller', text: '会議に申し込みたいのですが' },
  { dialogue: 'd1', speaker: 'office', text: '登録料は8,600円です' },
  { dialogue: 'd2', speaker: 'caller', text: 'もしもし' },
];
const SCRIPT = 'caller: 会議に申し込みたいのですが\noffice: 登録料は8,600円です\n\ncaller: もしもし\n';
const ROWS = 'd1,caller,会議に申し込みたいのですが\nd1,office,"登録料は8,600円です"\nd2,caller,もしもし\n';

async function dialoguesIn(name, content) {
  const values = [];
  for await (const { value } of readDialogues(scratch({ [name]: content })(name))) values.push(value);
  return values;
}

describe.each(SAVED)('a file saved %s', (_, save) => {
  test('gives the same dialogues', async () => {
    expect(await dialoguesIn('a.txt', save(SCRIPT))).toEqual(CALLS);
    expect(await dialoguesIn('a.csv', save(`対話,話者,発話\n${ROWS}`))).toEqual(CALLS);
    expect(await dialoguesIn('a.jsonl', save(CALLS.map((line) => `${JSON.stringify(line)}\n`).join('')))).toEqual(
      CALLS,
    );
  });

  test('gives the same grammar and word list', () => {
    const path = scratch({
      'a.cfg': save(readFileSync(inProject('test/fixtures/symptoms.cfg'), 'utf8')),
      'a.tsv': save('会議\tかいぎ\n会場\tかいじょう\n'),
    });
    expect(createDecoder(path('a.cfg'))('ebaitaai')[0].text).toBe('目が痛い');
    expect(createDecoder(path('a.tsv'))('kaini')[0].text).toBe('会議');
  });

  test('gives the same domain', () => {
    const files = Object.entries(templateFiles()).map(([name, text]) => [name, save(text)]);
    const domain = scratch(Object.fromEntries(files))();
    expect(checkDomain(domain)).toEqual([]);
    expect(understand('個室を予約したいのですが', { domain }).result.goal).toBe('book');
  });
});

describe('dialogues', () => {
  test.each([
    ['full-width colons and spaces', 'a.txt', SCRIPT.replaceAll(': ', '：\u3000')],
    ['no header', 'a.csv', ROWS],
    ['a title and notes above the header', 'a.csv', `通話の記録,,\n,,\nDialogue,Speaker,Text\n${ROWS}`],
    ['merged cells', 'a.csv', `dialogue,speaker,text\n${ROWS.replace('d1,office', ',office')}`],
    ['a blank row between calls', 'a.tsv', `話者\t発話\n${SCRIPT.replaceAll(': ', '\t')}`],
    ['tabs under another extension', 'a.txt', SCRIPT.replaceAll(': ', '\t')],
    [
      'semicolons, and other columns in another order',
      'a.csv',
      `no;text;dialogue;speaker\n${CALLS.map((line, no) => [no, line.text, line.dialogue, line.speaker].join(';')).join('\n')}`,
    ],
  ])('are read with %s', async (_, name, content) => {
    expect(await dialoguesIn(name, content)).toEqual(CALLS);
  });

  test('in a table whose columns cannot be told are refused, with the fix', async () => {
    await expect(dialoguesIn('a.csv', 'a,b,c,d\n1,2,3,4\n')).rejects.toThrow(/a\.csv:1: .*head them/);
  });

  test('lose only the row whose quotation mark is never closed', () => {
    const path = scratch({ 'a.csv': 'speaker,text\ncaller,"もしもし\noffice,はい\n' });
    const results = jsonLines(kikitori(['run', '--json', path('a.csv')]).stdout);
    expect(results.map(({ error, text }) => error ?? text)).toEqual([expect.stringMatching(/:2: a quotation/), 'はい']);
  });
});

test.each([
  ['under a title', '単語の一覧\n番号,読み,単語\n1,かいぎ,会議\n2,かいじょう,会場\n'],
  ['with its readings first', 'かいぎ,会議\nかいじょう,会場\n'],
  ['under comments', '# Exported: today\n# Rows: 2\n会議,かいぎ\n会場,かいじょう\n'],
])('a word list is read %s', (_, list) => {
  const path = scratch({ 'a.csv': list });
  expect(createDecoder(path('a.csv'))('kaini').map(({ text }) => text)).toEqual(['会議', '会場']);
});

test('a stray byte in a word list is refused with its line', () => {
  const path = scratch({
    'a.tsv': Buffer.concat([Buffer.from('会議\tかいぎ\n会'), Buffer.of(0xe9), Buffer.from('\tかい\n')]),
  });
  expect(() => createDecoder(path('a.tsv'))).toThrow(/a\.tsv:2: the line has damaged characters/);
});

test('a domain is read with full-width colons and commas', () => {
  const widened = (text) => text.replace(/: ?/g, '：').replace(/, (?=\w+：)/g, '，');
  const domain = scratch(
    Object.fromEntries(Object.entries(templateFiles()).map(([name, text]) => [name, widened(text)])),
  )();
  expect(checkDomain(domain)).toEqual([]);
  expect(understand('個室を予約したいのですが', { domain }).result.goal).toBe('book');
});

test.each(['Office', 'ｏｆｆｉｃｅ'])('%s has the role of the office', (speaker) => {
  const text = '登録用紙をお送りいたします';
  expect(understand({ speaker, text }).result).toEqual({ ...understand({ speaker: 'office', text }).result, speaker });
});

test('a terminal that is the name of something in JavaScript is only a word without a reading', () => {
  expect(() => createDecoder(scratch({ 'a.cfg': "S -> '__proto__'" })('a.cfg'))).toThrow(/a\.cfg:1: cannot tell how/);
});
