/**
 * Recognises isolated words from a recogniser's phonemes, and times OpenFst on the same words with the same matrix.
 *
 *   taskset -c 0 npx tsx bench/words.ts FOLDER
 *
 * FOLDER has vocabulary.tsv, train.jsonl and dev.jsonl. The peer needs g++ and Debian's libfst-dev.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GrammarDecoder } from '../src/decoder/candidates.ts';
import { Confusion, NOTHING, scoreIndex } from '../src/decoder/confusion.ts';
import { countConfusions, type HeardPair } from '../src/decoder/confusion-counts.ts';
import { ConfusionVerifier } from '../src/decoder/confusion-verifier.ts';
import { readSpokenGrammar } from '../src/decoder/user-grammar.ts';
import { readText } from '../src/io/text.ts';
import type { Word } from '../src/lexicon/word.ts';
import { phonesOf } from '../src/phonology/kana.ts';
import { EDGE, parsePhones } from '../src/phonology/phones.ts';

const DRIVER = fileURLToPath(new URL('words_openfst.cc', import.meta.url));

interface Run {
  /** For each input, the different pronunciations found, best first. */
  ranked: string[][];
  /** Processor time, which other work on the machine disturbs less than the clock. */
  seconds: number;
}

/** From, to (-1 marks a final state), input, output, cost. Label 0 is OpenFst's epsilon. */
type Arc = [number, number, number, number, number];
const labelOf = (phone: number): number => (phone === NOTHING ? 0 : phone + 1);

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('usage: tsx bench/words.ts FOLDER');
const readPairs = (name: string): HeardPair[] =>
  readText(join(folder, name))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ kana, phonemes }) => ({ said: phonesOf(kana), heard: parsePhones(phonemes) }));
const { grammar, words } = readSpokenGrammar(join(folder, 'vocabulary.tsv'), (text) => text);
const tests = readPairs('dev.jsonl');

/** The decoder starts cold, so its time includes building its tree. */
function runKikitori(vocabulary: readonly Word[], confusion: Confusion): Run {
  const started = process.cpuUsage();
  const decoder = new GrammarDecoder({ grammar, words: vocabulary });
  const found = tests.map(({ heard }) => decoder.candidates(new ConfusionVerifier(confusion, heard)));
  const { user, system } = process.cpuUsage(started);
  const seconds = (user + system) / 1e6;
  return { ranked: found.map((all) => [...new Set(all.map(({ kana }) => String(phonesOf(kana))))]), seconds };
}

/** A state for each of the verifier's slots, so that both sides have the same limits on edits. */
function editArcs(plain: Confusion): Arc[] {
  const verifier = new ConfusionVerifier(plain, []);
  const scores = plain.scores(EDGE, EDGE);
  const arcs: Arc[] = [[verifier.slots, -1, 0, 0, 0]];
  for (let slot = 0; slot < verifier.slots; slot++) {
    const add = (to: number, said: number, heard: number) =>
      arcs.push([slot, to, labelOf(heard), labelOf(said), -scores[scoreIndex(said, heard)]]);
    for (let phone = 0; phone < EDGE; phone++) {
      for (let heard = 0; heard < EDGE; heard++) add(0, phone, heard);
      for (const to of verifier.extensions(slot)) add(to, NOTHING, phone);
      if (verifier.slotAfterOmission(slot) >= 0) add(verifier.slotAfterOmission(slot), phone, NOTHING);
    }
    add(verifier.slots, EDGE, EDGE);
  }
  return arcs;
}

/** A prefix tree, whose leaves each have a loop that names the pronunciation. */
function lexiconArcs(sounds: readonly string[]): Arc[] {
  const children = new Map<string, number>();
  const arcs: Arc[] = [];
  for (const [index, sound] of sounds.entries()) {
    let state = 0;
    for (const label of [...sound.split(',').map(Number), EDGE].map(labelOf)) {
      const child = children.get(`${state} ${label}`) ?? children.size + 1;
      if (child > children.size) arcs.push([state, child, label, 0, 0]);
      children.set(`${state} ${label}`, child);
      state = child;
    }
    arcs.push([state, -1, 0, 0, 0], [state, state, 0, index + 1, 1]);
  }
  return arcs;
}

function runOpenFst(plain: Confusion): Run {
  const scratch = mkdtempSync(join(tmpdir(), 'kikitori-bench-'));
  try {
    const [program, ...graphs] = ['driver', 'edits', 'lexicon'].map((name) => join(scratch, name));
    const sounds = [...new Set(words.map(({ phones }) => String(phones)))];
    for (const [index, arcs] of [editArcs(plain), lexiconArcs(sounds)].entries())
      writeFileSync(graphs[index], arcs.map((arc) => arc.join(' ')).join('\n'));
    execFileSync('g++', ['-std=c++17', '-O2', '-DNDEBUG', DRIVER, '-o', program, '-lfst', '-ldl']);
    const input = tests.map(({ heard }) => [...heard, EDGE].map(labelOf).join(' ')).join('\n');
    const lines = execFileSync(program, graphs, { input, encoding: 'utf8' }).trimEnd().split('\n');
    const seconds = Number(lines.pop());
    return { ranked: lines.map((line) => (line.match(/\d+/g) ?? []).map((id) => sounds[Number(id) - 1])), seconds };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function report(name: string, { ranked, seconds }: Run): void {
  const top = (count: number) =>
    (tests.filter(({ said }, at) => ranked[at].slice(0, count).includes(String(said))).length / tests.length).toFixed(
      3,
    );
  console.log(`${name.padEnd(30)} top1 ${top(1)}  top5 ${top(5)}  ${seconds.toFixed(2)} s`);
}

const events = countConfusions(readPairs('train.jsonl'));
const [plain, contextual] = [new Confusion(events, false), new Confusion(events)];
report('Kikitori, plain matrix', runKikitori(words, plain));
report('OpenFst, plain matrix', runOpenFst(plain));
report('Kikitori, with neighbours', runKikitori(words, contextual));

// The small vocabulary keeps the words that were said: an input that matches nothing is slow to search.
const said = new Set(tests.map((pair) => String(pair.said)));
const isSaid = (word: Word) => Number(said.has(String(word.phones)));
const spread = words.filter((word, index) => isSaid(word) || index % 10 === 0);
const wanted = [...new Map(spread.filter(isSaid).map((word) => [String(word.phones), word])).values()];
const tenth = [...wanted, ...spread.filter((word) => !isSaid(word))].slice(0, Math.floor(words.length / 10));
const [few, all] = [tenth, words].map((vocabulary) =>
  Math.min(...[1, 2, 3].map(() => runKikitori(vocabulary, contextual).seconds)),
);
console.log(
  `${tenth.length} words ${few.toFixed(2)} s, ${words.length} words ${all.toFixed(2)} s: ${(all / few).toFixed(1)} times`,
);
