import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { FORMATS, jsonSchemaOf } from '../src/authoring/formats.ts';
import { readDefinition } from '../src/domain/definition.ts';
import { loadNgram } from '../src/lattice/arpa.ts';
import { inProject, jsonLines, kikitori, scratch } from './support.ts';

const read = (file) => readFileSync(file, 'utf8');

function expectWorking(domain, script, state) {
  expect(kikitori(['check', domain])).toMatchObject({ status: 0, stdout: `${domain}: no problems\n` });
  expect(jsonLines(kikitori(['run', '--domain', domain, '--json'], script).stdout).at(-1).state).toEqual(state);
  const calls = kikitori(['simulate', '--domain', domain, '--noise', '0', '--dialogues', '5', '--json']);
  expect(jsonLines(calls.stdout).at(-1)).toMatchObject({ success: 1, wrong: 0 });
}

describe('the tutorial', () => {
  it('builds a working domain in under 100 lines', () => {
    const tutorial = read(inProject('docs/tutorial.md'));
    const files = [...tutorial.matchAll(/^`(rental\/\S+)`\n\n```yaml\n(.*?)```/gms)].map(([, name, text]) => [
      name,
      text,
    ]);
    expect(files.flatMap(([, text]) => text.split('\n')).length).toBeLessThan(100);
    const script = /printf '(.*)'/.exec(tutorial)[1].replaceAll('\\n', '\n');
    expectWorking(
      scratch(Object.fromEntries(files))('rental'),
      script,
      JSON.parse(/"state":(\{.*\})/.exec(tutorial)[1]),
    );
  });
});

describe('init', () => {
  it('starts a working domain, whose files name schemas that accept them', () => {
    const domain = scratch()('new/予約');
    const files = kikitori(['init', domain]).stdout.match(/^.*\.yaml$/gm);
    expect(files).toHaveLength(3);
    for (const file of files) {
      const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(read(file));
      z.fromJSONSchema(JSON.parse(read(join(dirname(file), schema)))).parse(parse(read(file)));
    }
    expectWorking(domain, 'caller: 5月3日に席を予約したいんですが\n', { date: '05-03' });
  });

  it('writes nothing if a file is in the way', () => {
    const path = scratch({ 'plans/goals.yaml': 'mine' });
    expect(kikitori(['init', path()])).toMatchObject({ status: 1, stderr: expect.stringContaining('goals.yaml') });
    expect([read(path('plans/goals.yaml')), existsSync(path('grammars'))]).toEqual(['mine', false]);
    expect(kikitori(['init', path('plans/goals.yaml')]).stderr).toMatch(/not a folder/);
  });
});

describe('the JSON Schemas', () => {
  it.each(FORMATS)('are current for $name (npm run schemas)', (format) => {
    expect(JSON.parse(read(inProject(`schemas/${format.name}.json`)))).toEqual(jsonSchemaOf(format));
  });

  it('take one item or a list, and no unknown field', () => {
    const schema = z.fromJSONSchema(JSON.parse(read(inProject('schemas/knowledge.json'))));
    const accepts = (fact) => schema.safeParse({ version: 1, facts: { fact } }).success;
    const clause = { is: '無料' };
    expect(
      [
        { about: 'a', say: clause },
        { about: ['a'], say: [clause] },
      ].map(accepts),
    ).toEqual([true, true]);
    expect([{ about: 1 }, { say: { iz: '無料' } }].map(accepts)).toEqual([false, false]);
  });
});

describe('sample', () => {
  it("draws the same sentences for a seed, many with the domain's words", () => {
    const draw = (count) =>
      jsonLines(kikitori(['sample', '--domain', inProject('templates'), '--count', count, '--json']).stdout);
    const sentences = draw('60');
    expect(draw('2')).toEqual(sentences.slice(0, 2));
    for (const { kana } of sentences) expect(kana).toMatch(/^[ぁ-ゖー ]+$/);
    expect(sentences.filter(({ text }) => /席|個室|定休日|来店|予約/.test(text)).length).toBeGreaterThan(
      sentences.length / 2,
    );
  });

  it.each([
    ['recursive.cfg', "S -> S S S | S S | 'a' | Dead\nDead -> Dead 'b'"],
    ['agreeing.fcfg', "S -> N[n=?n] V[n=?n]\nN[n=sg] -> 'it'\nN[n=pl] -> 'we'\nV[n=sg] -> 'is'\nV[n=pl] -> 'are'"],
  ])('draws from %s only what it parses', (name, rules) => {
    const grammar = scratch({ [name]: rules })(name);
    const { stdout } = kikitori(['sample', '--grammar', grammar]);
    expect(kikitori(['parse', '--grammar', grammar, '--count'], stdout).stdout).toMatch(/^([1-9]\d*\n){10}$/);
  });

  it('says where a grammar has no sentence', () => {
    const { status, stderr } = kikitori(['sample', '--grammar', scratch({ 'g.cfg': 'S -> hello' })('g.cfg')]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/g.cfg:1: "S" has no sentence/)]);
  });
});

describe('the cache', () => {
  it('follows an edited source, and survives files that are cut short or overwritten', () => {
    const lexicon = (kana) => `version: 1\nnoun: [{word: 鼈甲, kana: ${kana}}]\n`;
    const arpa = (word) => `\\data\\\nngram 1=3\n\n\\1-grams:\n-1 <s>\n-1 </s>\n-1 ${word}\n\n\\end\\\n`;
    const path = scratch({ 'grammars/words.yaml': lexicon('べっこ'), 'words.arpa': arpa('old') });
    vi.stubEnv('KIKITORI_CACHE', path('cache'));
    onTestFinished(() => void vi.unstubAllEnvs());
    const loaded = () => [
      readDefinition(path()).lexicon.lexemes.find(({ word }) => word === '鼈甲').readings[0],
      loadNgram(path('words.arpa')).names.find((name) => /old|new/.test(name)),
    ];
    expect(loaded()).toEqual(['べっこ', 'old']);

    writeFileSync(path('grammars/words.yaml'), lexicon('べっこう'));
    writeFileSync(path('words.arpa'), arpa('new'));
    expect(loaded()).toEqual(['べっこう', 'new']);

    const cached = readdirSync(path('cache'));
    expect(cached.length).toBeGreaterThanOrEqual(4);
    for (const damage of [(file) => truncateSync(file, 20), (file) => writeFileSync(file, 'rubbish')]) {
      for (const name of cached) damage(path(`cache/${name}`));
      expect(loaded()).toEqual(['べっこう', 'new']);
    }
  });
});
