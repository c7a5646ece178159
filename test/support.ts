import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { understand } from '../src/index.ts';

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const BIN = inProject('bin/kikitori.js');

/** Runs the built command. */
export function kikitori(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
export const toJsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');

/** Writes files into a folder that lasts as long as the test, and returns a function that gives paths in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'kikitori-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content as string);
  }
  return (name = '') => join(folder, name);
}

/** The files of the domain that `init` starts from, by their paths in it. */
export const templateFiles = () =>
  Object.fromEntries(
    ['grammars/lexicon.yaml', 'knowledge/restaurant.yaml', 'plans/goals.yaml'].map((file) => [
      file,
      readFileSync(inProject(`templates/${file}`), 'utf8'),
    ]),
  );

/** The results of a dialogue whose lines are `speaker: text` or line objects. */
export function converse(lines, options = {}) {
  let context: ReturnType<typeof understand>['context'] | undefined;
  return lines.map((line) => {
    const [, speaker, text] = typeof line === 'string' ? (/^(\w+): (.*)$/.exec(line) ?? []) : [];
    const turn = understand(text ? { speaker, text } : line, { ...options, context });
    context = turn.context;
    return turn.result;
  });
}

export const lastOf = (lines, options = {}) => converse(lines, options).at(-1);

/** The referents of the unspoken arguments of the word that contains `at`, by case. */
export function zerosAt({ text, zeros }, at) {
  const index = text.indexOf(at);
  return Object.fromEntries(
    zeros.filter(({ start, end }) => start <= index && index < end).map((zero) => [zero.case, zero.referent]),
  );
}

/** Starts the inspector on a free port. */
export async function startInspector(args = []) {
  const server = spawn(process.execPath, [BIN, 'inspect', '--port', '0', ...args]);
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (data) => resolve(String(data).trim()));
    server.once('exit', (status) => reject(new Error(`the inspector exited with ${status}`)));
  });
  return { url, stop: () => server.kill() };
}

/** The call of "Translation results" in ATR's overview of SL-TRANS. */
export const PAPER_CALL = [
  'caller: もしもし',
  'caller: そちらは会議事務局ですか',
  'office: はい そうです',
  'caller: 会議に申し込みたいのですが',
  'office: 登録用紙は既にお持ちでしょうか',
  'caller: いいえ まだです',
  'office: わかりました',
  'office: それでは登録用紙をお送りいたします',
];
