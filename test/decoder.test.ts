import { readFileSync } from 'node:fs';
import Encoding from 'encoding-japanese';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConfusion } from '../src/decoder/confusion-counts.ts';
import { ConfusionVerifier } from '../src/decoder/confusion-verifier.ts';
import { createDecoder } from '../src/index.ts';
import { EDGE, parsePhones } from '../src/phonology/phones.ts';
import { inProject, jsonLines, kikitori, scratch, toJsonLines } from './support.ts';

const SYMPTOMS = inProject('test/fixtures/symptoms.cfg');

/** Every sentence of at most `longest` terminals, by applying the rules until nothing new appears. */
function sentencesOf(rules, longest) {
  const found = { S: new Set<string>(), A: new Set<string>(), B: new Set<string>() };
  for (let grew = true; grew; ) {
    grew = false;
    for (const [lhs, rhs] of rules) {
      let strings = [''];
      for (const symbol of rhs)
        strings = strings
          .flatMap((left) => [...(found[symbol] ?? [symbol])].map((right) => left + right))
          .filter(({ length }) => length <= longest);
      for (const string of strings) {
        grew ||= !found[lhs].has(string);
        found[lhs].add(string);
      }
    }
  }
  return [...found.S];
}

/** The best score of one sentence, by trying every sequence of edits. */
function slowScore(verifier, said, index = 0, position = 0, slot = 0) {
  const previous = index ? said[index - 1] : EDGE;
  const scores = [index === said.length && position === verifier.length ? verifier.finish(previous, slot) : -Infinity];
  if (position < verifier.length) {
    for (const next of verifier.extensions(slot))
      scores.push(
        verifier.extend(position, EDGE, previous, slot, next) + slowScore(verifier, said, index, position + 1, next),
      );
    if (index < said.length)
      scores.push(
        verifier.begin(position, previous, slot, said[index]) + slowScore(verifier, said, index + 1, position + 1, 0),
      );
  }
  const omitted = verifier.slotAfterOmission(slot);
  if (index < said.length && omitted >= 0)
    scores.push(
      verifier.omit(position, previous, slot, said[index]) + slowScore(verifier, said, index + 1, position, omitted),
    );
  return Math.max(...scores);
}

describe('the decoder', () => {
  test('with the beam off, finds the score of an exhaustive search', () => {
    const confusion = readConfusion(inProject('models/confusion-words.json'));
    const rule = fc.tuple(
      fc.constantFrom('S', 'A', 'B'),
      fc.array(fc.constantFrom('S', 'A', 'B', 'a', 'k', 'a', 'k', 'ka'), { maxLength: 3 }),
    );
    const heard = fc.array(fc.constantFrom('a', 'k', 'g', 'o'), { minLength: 1, maxLength: 3 });
    let decodable = 0;
    const property = fc.property(
      fc.array(rule, { minLength: 2, maxLength: 6 }),
      heard,
      fc.nat(2),
      fc.nat(1),
      (rules, phones, insertions, deletions) => {
        const lines = rules.map(
          ([lhs, rhs]) => `${lhs} -> ${rhs.map((symbol) => (/[A-Z]/.test(symbol) ? symbol : `'${symbol}'`)).join(' ')}`,
        );
        const file = scratch({ 'g.cfg': `%start S\nS -> S\n${lines.join('\n')}\n` })('g.cfg');
        const [best] = createDecoder(file, { beam: Infinity, insertions, deletions })(phones.join(' '));
        const verifier = new ConfusionVerifier(confusion, parsePhones(phones.join(' ')), { insertions, deletions });
        const sentences = sentencesOf(rules, phones.length + deletions * (phones.length + 1));
        const wanted = Math.max(...sentences.map((sentence) => slowScore(verifier, parsePhones(sentence))));
        if (wanted > -Infinity) decodable++;
        expect(best?.score ?? -Infinity).toBeCloseTo(wanted, 6);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 150 });
    expect(decodable).toBeGreaterThan(40);
  });

  test('hears ebaitaai as 目が痛い among its rivals', () => {
    const candidates = createDecoder(SYMPTOMS)('ebaitaai');
    expect(candidates[0]).toMatchObject({ text: '目が痛い', kana: 'めがいたい' });
    expect(candidates.map(({ text }) => text)).toContain('絵が見たい');
    expect(new Set(candidates.map(({ kana }) => kana)).size).toBeGreaterThanOrEqual(5);
    expect(candidates.map(({ score }) => score)).toEqual(candidates.map(({ score }) => score).sort((a, b) => b - a));
  });

  test('keeps a close rival that differs only in its first word', () => {
    expect(createDecoder(SYMPTOMS)('ebaitaai')[1].text).toBe('胃が痛い');
  });

  test('allows two insertions and one deletion in a row unless told otherwise', () => {
    const file = scratch({ 'g.cfg': "S -> 'k' 'a' 's' 'a'" })('g.cfg');
    expect(createDecoder(file)('k')).toEqual([]);
    expect(createDecoder(file, { deletions: 2 })('k')).toHaveLength(1);
    const single = scratch({ 'g.cfg': "S -> 'a'" })('g.cfg');
    expect(createDecoder(single)('o o a o o')).toHaveLength(1);
    expect(createDecoder(single, { insertions: 1 })('o o a o o')).toEqual([]);
  });

  test.each([
    ['phones under a Japanese name', "S -> 目 痛い\n目 -> 'm' 'e'\n痛い -> 'i' 't' 'a' 'i'", '目痛い'],
    ['bare phones', "S -> 'm' 'e' 'i' 't' 'a' 'i'", 'めいたい'],
    ['kanji without readings', "S -> '目' '痛い'", '目痛い'],
  ])('reads terminals that are %s', (_, grammar, text) => {
    expect(createDecoder(scratch({ 'g.cfg': grammar })('g.cfg'))('meitai')[0].text).toBe(text);
  });
});

describe('kikitori decode and train confusion', () => {
  test('answer every line, the bad ones with an error', () => {
    const { stdout, status } = kikitori(
      ['decode', '--grammar', SYMPTOMS, '--json'],
      '{"phonemes":"h a g a i t a i"}\n{"phonemes":"x"}\nmimimokayui\n',
    );
    const [first, second, third] = jsonLines(stdout);
    expect([first.candidates[0].text, third.candidates[0].text]).toEqual(['歯が痛い', '耳もかゆい']);
    expect(second.error).toMatch(/<stdin>:2: unknown phone "x"/);
    expect(status).toBe(1);
  });

  test("a learned matrix undoes a recogniser's own habits", () => {
    const pairs = ['さか', 'さる', 'あさ', 'くさ'].map((kana, index) => ({
      kana,
      phonemes: ['m a k a', 'm a r u', 'a m a', 'k u m a'][index],
    }));
    const path = scratch({
      'pairs.jsonl': toJsonLines([...pairs, ...pairs, ...pairs]),
      'words.tsv': '傘\tかさ\n蟹\tかな\n',
    });
    expect(kikitori(['train', 'confusion', path('pairs.jsonl'), '--out', path('m.json')]).status).toBe(0);
    expect(JSON.parse(readFileSync(path('m.json'), 'utf8')).version).toBe(1);
    expect(createDecoder(path('words.tsv'))('k a m a')[0].text).toBe('蟹');
    expect(createDecoder(path('words.tsv'), { confusion: path('m.json') })('k a m a')[0].text).toBe('傘');
  });
});

describe('Julius grammars', () => {
  const GRAMMAR = '# an order\nS : NS_B FILLER NOISE FRUIT PLEASE NS_E\nS: NS_B FRUIT NS_E # bare\n';
  const VOCA = `% NS_B\n<s> silB\n% NS_E\n</s> silE\n%NOISE\t\nsp sp\n% FILLER\nえー [] e:
% FRUIT\n蜜柑\tm i k a N\n#梨 n a sh i\napple [リンゴ] r i N g o\n% PLEASE\nください k u d a s a i sp\n`;
  const decoderOf = (grammar, voca) => createDecoder(scratch({ 'g.grammar': grammar, 'g.voca': voca })('g.grammar'));

  test('hear silences or their absence, and write only what a word outputs', () => {
    const decode = decoderOf(GRAMMAR, Buffer.from(Encoding.convert(Buffer.from(VOCA), 'SJIS', 'UTF8')));
    expect(decode('silB m i k a N silE')[0].text).toBe('蜜柑');
    for (const heard of ['e: sp r i N g o k u d a s a i', 'e: r i N g o k u d a s a'])
      expect(decode(heard)[0]).toMatchObject({ text: 'リンゴください', kana: 'えーりんごください' });
  });

  test.each([
    ['S : FRUITS', VOCA, /g.grammar:1: FRUITS has no rule.*did you mean "FRUIT"/],
    ['S -> FRUIT', VOCA, /g.grammar:1: expected a rule/],
    ['T : FRUIT', VOCA, /no rule for S/],
    ['S : A', '% A\n目 m x', /g.voca:2: unknown phone "x"/],
    ['S : A', '% A\n目', /g.voca:2: expected a word and then its phones/],
    ['S : A', '目 m e', /g.voca:1: expected a category/],
  ])('name the fault in %j with %j', (grammar, voca, message) => {
    expect(() => decoderOf(grammar, voca)).toThrow(message);
  });
});

describe('word lists', () => {
  const heardWith = (name, list) => createDecoder(scratch({ [name]: list })(name), { beam: Infinity })('t a N g o');

  test.each([
    ['no header', '単語,たんご\n団子,だんご\n'],
    ['a header', '\ufeffWord,Reading\r\n"単語", "たんご"\r\n,\r\n団子,だんご'],
    ['a title and other columns', '一覧,,\n\n番号,読み,単語\n1,たんご,単語\n2,だんご,団子\n'],
    ['a title alone', 'List 2024\n単語,たんご\n団子,だんご\n'],
    ['semicolons', 'sep=;\n単語;たんご\n団子;だんご\n'],
  ])('are read from CSV with %s', (_, list) => {
    expect(heardWith('w.csv', list)).toEqual(heardWith('w.tsv', '単語\tたんご\n団子\tだんご\n'));
  });

  test('name the line of a fault', () => {
    expect(() => heardWith('w.csv', 'word,reading\n\n目,m x\n')).toThrow(/w.csv:3: unknown phone/);
    expect(() => heardWith('w.csv', '目,め\n"手,て')).toThrow(/w.csv:2: a quotation mark/);
  });
});
