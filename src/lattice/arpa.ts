import { cached } from '../io/cache.ts';
import { InputError } from '../io/errors.ts';
import { readBytes, readText } from '../io/text.ts';
import { Ngram, type NgramEntry } from './ngram.ts';

/** Reads an n-gram in ARPA format. Text before `\data\` is a comment. */
export function parseArpa(text: string, file?: string): NgramEntry[] {
  const entries: NgramEntry[] = [];
  const declared = new Map<number, number>();
  const found = new Map<number, number>();
  const lines = text.split('\n');
  const first = lines.findIndex((line) => line.trim() === '\\data\\');
  if (first < 0) throw new InputError('this is not an ARPA n-gram: it has no \\data\\ line', { file, line: 1 });
  let order = 0;
  for (let index = first + 1; index < lines.length; index++) {
    const line = lines[index].trim();
    const fail = (problem: string) => new InputError(problem, { file, line: index + 1, source: line });
    if (line === '') continue;
    if (line === '\\end\\') {
      for (const [n, count] of declared)
        if ((found.get(n) ?? 0) < count)
          throw fail(`${count} ${n}-grams are declared but ${found.get(n) ?? 0} are listed`);
      return entries;
    }
    if (line[0] === '\\') {
      if (line !== `\\${++order}-grams:`) throw fail(`expected \\${order}-grams: or \\end\\`);
    } else if (order === 0) {
      const count = /^ngram\s+(\d+)\s*=\s*(\d+)$/.exec(line);
      if (!count) throw fail('expected a count such as "ngram 1=100"');
      declared.set(Number(count[1]), Number(count[2]));
    } else {
      const fields = line.split(/\s+/);
      const probability = Number(fields[0]) * Math.LN10;
      const backoff = Number(fields[order + 1] ?? 0) * Math.LN10;
      if (fields.length <= order || fields.length > order + 2 || Number.isNaN(probability + backoff))
        throw fail(`expected a log probability, ${order} words and perhaps a back-off weight`);
      entries.push({ tokens: fields.slice(1, order + 1), probability, backoff });
      found.set(order, (found.get(order) ?? 0) + 1);
    }
  }
  throw new InputError('the file stops before \\end\\', { file, line: lines.length });
}

export const readArpa = (file: string): NgramEntry[] => parseArpa(readText(file), file);

/** An ARPA file as an automaton, compiled once and then read from the cache. */
export const loadNgram = (file: string): Ngram =>
  new Ngram(cached('ngram1', readBytes(file), () => new Ngram(readArpa(file)).tables));

export function formatArpa(entries: readonly NgramEntry[]): string {
  const log10 = (value: number) => String(Number(Math.max(-99, value / Math.LN10).toFixed(3)));
  const sections: string[][] = [];
  for (const { tokens, probability, backoff } of entries) {
    sections[tokens.length - 1] ??= [];
    sections[tokens.length - 1].push(
      `${log10(probability)}\t${tokens.join(' ')}${backoff ? `\t${log10(backoff)}` : ''}`,
    );
  }
  const counts = sections.map((lines, index) => `ngram ${index + 1}=${lines.length}\n`).join('');
  const body = sections.map((lines, index) => `\n\\${index + 1}-grams:\n${lines.join('\n')}\n`).join('');
  return `\\data\\\n${counts}${body}\n\\end\\\n`;
}
