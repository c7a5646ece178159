/**
 * Counts the parses of NLTK's large test grammars, and times NLTK on the same sentences.
 *
 *   npx tsx bench/parse.ts FOLDER [GRAMMAR...]
 *
 * FOLDER is NLTK's `large_grammars` data. PYTHON names an interpreter that has NLTK.
 */
import { spawnSync } from 'node:child_process';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGrammar } from '../src/grammar/nltk.ts';
import { Parser } from '../src/grammar/parser.ts';
import { readText } from '../src/io/text.ts';

const GRAMMARS = ['atis.cfg', 'commandtalk.cfg', 'alvey.fcfg'];
const DRIVER = fileURLToPath(new URL('parse_nltk.py', import.meta.url));

interface Run {
  counts: string[];
  reading: number;
  parsing: number;
}

function readSentences(file: string): { stated: string; text: string }[] {
  return [...readText(file).matchAll(/^(\d+) *: *(.*\S)/gm)].map(([, stated, text]) => ({ stated, text }));
}

/** The parser starts cold, so `parsing` includes building the table, and counting too. */
function runKikitori(file: string, sentences: string[]): Run {
  const started = performance.now();
  const grammar = readGrammar(file);
  const read = performance.now();
  const parser = new Parser(grammar);
  const counts = sentences.map((text) => String(parser.parse(text.split(/\s+/)).count()));
  return { counts, reading: (read - started) / 1000, parsing: (performance.now() - read) / 1000 };
}

function runNltk(file: string, sentences: string[]): Run & { version: string } {
  const python = process.env.PYTHON ?? 'python3';
  const input = sentences.join('\n');
  const { status, stdout, stderr, error } = spawnSync(python, [DRIVER, file], { input, encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout);
  console.error(`${python} could not run NLTK; set PYTHON to an interpreter that has it\n${stderr || error?.message}`);
  return process.exit(1);
}

function report(name: string, { counts, reading, parsing }: Run, stated: string[]): void {
  const right = counts.filter((count, index) => count === stated[index]).length;
  const times = `reading ${reading.toFixed(2)} s, parsing ${parsing.toFixed(2)} s`;
  console.log(`  ${name.padEnd(10)} ${right}/${stated.length} as stated, ${times}`);
}

function compare(folder: string, name: string): boolean {
  const file = join(folder, name);
  const sentences = readSentences(join(folder, `${parse(name).name}_sentences.txt`));
  const texts = sentences.map(({ text }) => text);
  const stated = sentences.map((sentence) => sentence.stated);
  console.log(name);
  const ours = runKikitori(file, texts);
  report('Kikitori', ours, stated);

  const disputed = [...texts.keys()].filter((index) => ours.counts[index] !== stated[index]);
  if (!name.endsWith('.fcfg')) {
    const nltk = runNltk(file, texts);
    report(`NLTK ${nltk.version}`, nltk, stated);
    const overall = (nltk.reading + nltk.parsing) / (ours.reading + ours.parsing);
    console.log(`  ${(nltk.parsing / ours.parsing).toFixed(1)} times as fast; ${overall.toFixed(1)} with reading`);
    return disputed.length === 0;
  }
  // NLTK is too slow for the whole of a feature grammar's set, so it only settles the disputes.
  const disputedTexts = disputed.map((index) => texts[index]);
  const verdicts = disputed.length > 0 ? runNltk(file, disputedTexts).counts : [];
  for (const [order, index] of disputed.entries()) {
    console.log(`  stated ${stated[index]}, Kikitori ${ours.counts[index]}, NLTK ${verdicts[order]}: ${texts[index]}`);
  }
  return disputed.every((index, order) => ours.counts[index] === verdicts[order]);
}

const [folder, ...names] = process.argv.slice(2);
if (!folder) {
  console.error('usage: tsx bench/parse.ts FOLDER [GRAMMAR...]');
  process.exit(2);
}
for (const name of names.length > 0 ? names : GRAMMARS) if (!compare(folder, name)) process.exitCode = 1;
