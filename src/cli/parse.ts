import { once } from 'node:events';
import type { Forest } from '../grammar/forest.ts';
import { type Grammar, undefinedCategories } from '../grammar/grammar.ts';
import { readGrammar } from '../grammar/nltk.ts';
import { Parser } from '../grammar/parser.ts';
import { formatTree } from '../grammar/tree.ts';
import { InputError, type Place } from '../io/errors.ts';
import { readLines, textOf } from '../io/lines.ts';
import { STANDARD_INPUT } from '../io/text.ts';
import { EXIT_BAD_INPUT, warn as warnOf } from './output.ts';

export interface ParseOptions {
  grammar: string;
  count?: boolean;
  maxTrees?: number;
}

/** Waits for a slow reader, since a sentence can have more trees than fit in memory. */
async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

function warn(problem: string, { file, line }: Place = {}): void {
  warnOf(`${file}:${line}: ${problem}`);
}

function warnOfUndefinedCategories(grammar: Grammar): void {
  const [first, ...others] = undefinedCategories(grammar);
  if (!first) return;
  const [name, rule] = first;
  const more = others.length > 0 ? ` (nor for ${others.length} more)` : '';
  warn(`no rule for the category "${name}"${more}; a word needs quotes`, rule.place);
}

async function printTrees(forest: Forest, maxTrees: number, place: Place): Promise<void> {
  let shown = 0;
  for (const tree of forest.trees()) {
    if (shown >= maxTrees) break;
    await print(formatTree(tree));
    shown++;
  }
  const count = forest.count();
  if (count === 'infinite') warn(`showing ${shown} of infinitely many parses: the grammar has a cycle`, place);
  else if (count > shown) warn(`showing ${shown} of ${count} parses`, place);
  await print('');
}

/** For each line, prints the number of parses, or the trees and then a blank line. */
export async function parseCommand(file: string | undefined, options: ParseOptions): Promise<void> {
  const grammar = readGrammar(options.grammar);
  warnOfUndefinedCategories(grammar);
  const parser = new Parser(grammar);
  for await (const line of readLines(file)) {
    const place = { file: file ?? STANDARD_INPUT, line: line.number };
    try {
      const words = textOf(line).normalize('NFC').match(/\S+/g) ?? [];
      const unknown = parser.unknownWords(words);
      if (unknown.length > 0) warn(`not in the grammar: ${unknown.join(' ')}`, place);
      const forest = parser.parse(words);
      if (options.count) await print(String(forest.count()));
      else {
        if (forest.count() === 0n && unknown.length === 0) warn('no parse', place);
        await printTrees(forest, options.maxTrees ?? Number.POSITIVE_INFINITY, place);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.problem, place);
      process.exitCode = EXIT_BAD_INPUT;
      await print(options.count ? 'error' : '');
    }
  }
}
