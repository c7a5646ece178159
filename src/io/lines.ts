import { createReadStream, fstatSync, statSync } from 'node:fs';
import { InputError } from './errors.ts';
import { LIMITS } from './limits.ts';
import { DAMAGED_LINE, detectEncoding, fileError, STANDARD_INPUT } from './text.ts';

export interface Line {
  readonly text: string;
  /** Counts from 1. */
  readonly number: number;
  /** Why the line cannot be used. It still has its place, so that the lines around it can be. */
  readonly problem?: string;
}

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

const isPlainAscii = (bytes: Buffer): boolean => bytes.every((byte) => byte > 0 && byte < 0x80);

/** ASCII is the same in every encoding but UTF-16, so the choice waits for the first chunk that is not ASCII. */
async function* decodeChunks(chunks: Chunks): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    if (!decoder && !isPlainAscii(chunk)) decoder = new TextDecoder(detectEncoding(chunk, true));
    yield decoder ? decoder.decode(chunk, { stream: true }) : chunk.toString('latin1');
  }
  if (decoder) yield decoder.decode();
}

function lineOf(text: string, number: number): Line {
  if (text.length > LIMITS.line.most) return { text: text.slice(0, 100), number, problem: LIMITS.line.problem };
  if (text.includes('\ufffd')) return { text, number, problem: DAMAGED_LINE };
  // Files joined with `cat` have a byte-order mark at the start of each.
  return { text: text[0] === '\ufeff' ? text.slice(1) : text, number };
}

/** The lines of a stream of bytes, as they arrive. */
export async function* linesOf(chunks: Chunks): AsyncGenerator<Line> {
  let [rest, number, afterReturn] = ['', 0, false];
  for await (const chunk of decodeChunks(chunks)) {
    const texts = chunk.slice(Number(afterReturn && chunk[0] === '\n')).split(/\r\n|\n|\r/);
    if (chunk) afterReturn = chunk.endsWith('\r');
    // The rest of too long a line is dropped as it arrives.
    texts[0] = rest.length > LIMITS.line.most ? rest : rest + texts[0];
    rest = texts.pop() ?? '';
    for (const text of texts) yield lineOf(text, ++number);
  }
  if (rest) yield lineOf(rest, ++number);
}

/** The lines of a file, or of standard input. */
export async function* readLines(file?: string): AsyncGenerator<Line> {
  try {
    yield* linesOf(file && file !== '-' ? createReadStream(file) : process.stdin);
  } catch (error) {
    throw fileError(error, file ?? STANDARD_INPUT);
  }
}

/** Whether all of the input is there already, as it is not in a pipe or at a terminal. */
export function isAtRest(file?: string): boolean {
  try {
    return (file && file !== '-' ? statSync(file) : fstatSync(0)).isFile();
  } catch {
    return false;
  }
}

/** The text of a line that can be used. */
export function textOf({ text, problem }: Pick<Line, 'text' | 'problem'>): string {
  if (problem) throw new InputError(problem);
  return text;
}

/** Up to `count` of the next lines, and the lines again from where they were. */
export async function peek(lines: AsyncIterable<Line>, count: number): Promise<[Line[], AsyncIterable<Line>]> {
  const iterator = lines[Symbol.asyncIterator]();
  const head: Line[] = [];
  while (head.length < count) {
    const { done, value } = await iterator.next();
    if (done) break;
    head.push(value);
  }
  async function* again() {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, again()];
}
