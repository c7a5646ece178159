import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { lastValueFrom } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readModel } from '../src/acoustic/model-file.ts';
import { Chat } from '../src/agents/chat.ts';
import { equipAgents } from '../src/agents/equipment.ts';
import { readCall } from '../src/agents/saved-call.ts';
import { checkDomain } from '../src/authoring/check.ts';
import { readGrammar } from '../src/grammar/nltk.ts';
import { Parser } from '../src/grammar/parser.ts';
import { createDecoder, InputError, understand } from '../src/index.ts';
import { parseJson } from '../src/io/data-file.ts';
import { once } from '../src/io/once.ts';
import { readArpa } from '../src/lattice/arpa.ts';
import { Ngram } from '../src/lattice/ngram.ts';
import { readDialogues } from '../src/pipeline/dialogue-file.ts';
import { prepare } from '../src/pipeline/options.ts';
import { turns } from '../src/pipeline/stream.ts';
import { inProject, scratch, templateFiles, toJsonLines } from './support.ts';
import { binhmm, hmmdefs, speak, wavOf } from './synthetic-speech.ts';

/** A longer search: DAMAGE_SEED=2 DAMAGE_TIMES=20 npx vitest run damage */
const [SEED, TIMES] = [Number(process.env.DAMAGE_SEED ?? 1), Number(process.env.DAMAGE_TIMES ?? 1)];

const INTRUDERS = [
  ...'\n\t\0 "\'\\[]{}:,=|#-.0',
  '->',
  '-1',
  '1e999',
  '99999999',
  'null',
  '__proto__',
  'constructor',
  '😊',
];
const edit = fc.record({
  kind: fc.constantFrom('cut', 'drop', 'repeat', 'insert', 'word', 'word', 'byte'),
  at: fc.noBias(fc.nat()),
  length: fc.integer({ min: 1, max: 40 }),
  intruder: fc.constantFrom(...INTRUDERS),
  byte: fc.nat(255),
});

function damaged(bytes, { kind, at, length, intruder, byte }) {
  const place = at % (bytes.length + 1);
  const splice = (from, to, part) => Buffer.concat([bytes.subarray(0, from), Buffer.from(part), bytes.subarray(to)]);
  if (kind === 'cut') return bytes.subarray(0, place);
  if (kind === 'drop') return splice(place, place + length, '');
  if (kind === 'repeat') return splice(place, place, bytes.subarray(place, place + length));
  if (kind === 'byte') return splice(place, place + 1, [byte]);
  // Replacing a whole word leaves the syntax sound, and so reaches what lies behind the reader.
  const words = [...bytes.toString('latin1').matchAll(/[\w.\x80-\xff-]+/g)];
  if (kind === 'insert' || words.length === 0) return splice(place, place, intruder);
  const { index, 0: word } = words[at % words.length];
  return splice(index, index + word.length, byte % 2 ? intruder : Buffer.from(words[byte % words.length][0], 'latin1'));
}

const fixture = (name) => readFileSync(inProject(`test/fixtures/${name}`));
const FILES = {
  ...templateFiles(),
  'calls.jsonl': toJsonLines([
    { dialogue: 1, speaker: 'caller', text: '8月5日に3万円を鈴木先生に送りたいのですが' },
    { dialogue: 1, speaker: 'office', phonemes: 'h a i w a k a r i m a sh i t a' },
    { phrases: [[{ text: '登録', score: -1 }], [{ text: 'します', score: -2 }, { text: 'sita' }]] },
  ]),
  'script.txt': 'caller: もしもし\noffice: onamae o onegai shimasu\n\ncaller: 03-1234-5678です\n',
  'calls.csv': '記録\ndialogue,speaker,text\n1,caller,"はい, そうです"\n,office,どうぞ\n',
  'a.slf':
    'base=10\nN=3 L=3\nI=0 t=0\nI=1\nI=2\nJ=0 S=0 E=1 W=会議 a=-1\nJ=1 S=1 E=2 W=です l=-1\nJ=2 S=0 E=2 W=はい a=-9\n',
  'a.arpa': fixture('stored/1/domain/grammars/words.arpa'),
  'a.cfg': fixture('symptoms.cfg'),
  'a.fcfg':
    "% start S\nS -> NP[n=?n] V[n=?n, a=(1)[+b], c->(1)]\nNP[n=pl] -> 'dogs' | \nV[n=pl]/NP -> 'run'\nV -> 'run'\n",
  'a.grammar': 'S : NS_B WORD NS_E\nS : S WORD\n',
  'a.voca': '% NS_B\n<s> silB\n% NS_E\n</s> silE\n% WORD\n目 m e\near [耳] m i m i\n',
  'a.tsv': '単語\t読み\n駅\tえき\n地図\tch i z u\n',
  'matrix.json': fixture('stored/1/matrix.json'),
  'call.json': fixture('stored/1/call.json'),
  'context.json': fixture('stored/1/context.json'),
  'a.wav': wavOf(speak('えき')),
  hmmdefs: hmmdefs(),
  binhmm: binhmm(),
};

async function run(file) {
  const { domain, settings } = prepare({});
  await lastValueFrom(turns(readDialogues(file), domain, settings), { defaultValue: null });
}
const decode = (grammar, options = {}) => createDecoder(grammar, options)('megaitai');
const equipment = once(() => equipAgents(prepare({}).domain, 0));

test.each([
  ['calls.jsonl', 40, run],
  ['script.txt', 40, run],
  ['calls.csv', 40, run],
  ['a.slf', 60, run],
  ['a.arpa', 100, (file) => new Ngram(readArpa(file))],
  ['a.cfg', 60, (file) => decode(file)],
  ['a.fcfg', 100, (file) => new Parser(readGrammar(file)).parse(['dogs', 'run']).count()],
  ['a.grammar', 40, (file) => decode(file)],
  ['a.voca', 40, (_, path) => decode(path('a.grammar'))],
  ['a.tsv', 40, (file) => decode(file)],
  ['matrix.json', 40, (confusion, path) => decode(path('a.cfg'), { confusion })],
  ['call.json', 60, (file) => new Chat(equipment(), readCall(file), file).say('はい')],
  ['context.json', 60, (file) => understand('お送りします', { context: parseJson(readFileSync(file, 'utf8'), {}) })],
  ['grammars/lexicon.yaml', 6, (_, path) => checkDomain(path())],
  ['knowledge/restaurant.yaml', 6, (_, path) => checkDomain(path())],
  ['plans/goals.yaml', 6, (_, path) => checkDomain(path())],
  ['a.wav', 60, (audio, path) => createDecoder(path('a.tsv'), { model: path('binhmm') })({ audio })],
  ['hmmdefs', 60, (file) => readModel(file)],
  ['binhmm', 60, (file) => readModel(file)],
])('a damaged %s gives a result or an InputError', { timeout: 120_000 * TIMES }, async (name, runs, read) => {
  const path = scratch(FILES);
  vi.stubEnv('KIKITORI_CACHE', path('cache'));
  onTestFinished(() => vi.unstubAllEnvs());
  await read(path(name), path);
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    // A WAV's samples can be anything; its header is what can be wrong.
    const aimed = name === 'a.wav' ? edits.map((each) => ({ ...each, at: each.at % 48 })) : edits;
    writeFileSync(path(name), aimed.reduce(damaged, Buffer.from(FILES[name])));
    try {
      await read(path(name), path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.problem).toMatch(/\w/);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: runs * TIMES, endOnFailure: true });
});
