import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { inProject, scratch } from './support.ts';
import { binhmm, speak } from './synthetic-speech.ts';

const manual = readFileSync(inProject('docs/library.md'), 'utf8');

test('the examples in the manual type-check, and print what it says', () => {
  const examples = [...manual.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [`example${index}`, code]);
  const path = scratch({
    ...Object.fromEntries(examples.map(([name, code]) => [`${name}.mts`, code])),
    'symptoms.cfg': readFileSync(inProject('test/fixtures/symptoms.cfg')),
    'model.binhmm': binhmm(),
    'speech.raw': Int16Array.from(speak('かいぎに もーしこみたいのですが'), Math.round),
  });
  mkdirSync(path('node_modules'));
  symlinkSync(inProject(''), path('node_modules/kikitori'));
  symlinkSync(inProject('node_modules/@types'), path('node_modules/@types'));
  const run = (program, args) => spawnSync(program, args, { cwd: path(), encoding: 'utf8' });

  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
  const sources = examples.map(([name]) => `${name}.mts`);
  expect(run(inProject('node_modules/.bin/tsc'), [...flags, ...sources])).toMatchObject({ status: 0, stdout: '' });
  expect(examples.length).toBeGreaterThan(3);
  for (const [name, code] of examples) {
    const promised = [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
    expect(run(process.execPath, [`${name}.mjs`])).toMatchObject({ status: 0, stdout: promised });
  }
});

test('the manual lists all that is exported', () => {
  const listed = [...manual.matchAll(/^\| `(\w+)/gm)].map(([, name]) => name);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});

test.each([[{ lines: 3 }], ['a string'], [{ version: 2 }]])('%j is refused as a context', (context) => {
  expect(() => library.understand('はい', { context })).toThrow(library.InputError);
});

test("a context is refused under another domain's plans", () => {
  const { context } = library.understand('会議に申し込みたいのですが');
  expect(() => library.understand('はい', { context, domain: 'clinic' })).toThrow(/"clinic" does not have/);
});
