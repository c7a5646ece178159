import { createReadStream } from 'node:fs';
import { detectEncoding, fileError } from './text.ts';

export interface Line {
  readonly text: string;
  /** Counts from 1. */
  readonly number: number;
}

export const STANDARD_INPUT = '<stdin>';

const isPlainAscii = (bytes: Buffer): boolean => bytes.every((byte) => byte > 0 && byte < 0x80);

/** ASCII is the same in every encoding but UTF-16, so the choice waits for the first chunk that is not ASCII. */
async function* decodeChunks(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    if (!decoder && !isPlainAscii(chunk)) decoder = new TextDecoder(detectEncoding(chunk, true));
    yield decoder ? decoder.decode(chunk, { stream: true }) : chunk.toString('latin1');
  }
  if (decoder) yield decoder.decode();
}

/** The lines of a stream of bytes, as they arrive. */
export async function* linesOf(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Line> {
  let rest = '';
  let number = 0;
  for await (const chunk of decodeChunks(chunks)) {
    // A last \r may be the first half of \r\n, so it waits for the next chunk.
    const texts = (rest + chunk).split(/\r\n|\n|\r(?!$)/);
    rest = texts.pop() ?? '';
    for (const text of texts) yield { text, number: ++number };
  }
  if (rest) yield { text: rest.replace(/\r$/, ''), number: ++number };
}

/** The lines of a file, or of standard input. */
export async function* readLines(file?: string): AsyncGenerator<Line> {
  try {
    yield* linesOf(file ? createReadStream(file) : process.stdin);
  } catch (error) {
    throw fileError(error, file ?? STANDARD_INPUT);
  }
}
