import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import type EncodingJapanese from 'encoding-japanese';
import { InputError } from './errors.ts';
import { LIMITS } from './limits.ts';

export const STANDARD_INPUT = '<stdin>';

export const DAMAGED_LINE = 'the line has damaged characters, or another encoding than the lines before it';

const CHUNK_BYTES = 1 << 16;
const MEGABYTE = 1 << 20;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  EACCES: 'permission denied',
};

/** Turns the system's refusal to open `file` into our own error. */
export function fileError(error: unknown, file: string): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(FILE_PROBLEMS[code] ?? message, { file });
}

/** A pipe that another process has made non-blocking is waited for. */
function readSome(descriptor: number, into: Buffer): number {
  for (;;)
    try {
      return readSync(descriptor, into);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
}

/** Reads a file, a pipe or `STANDARD_INPUT` to its end, which a device may never reach. */
export function readBytes(file: string): Buffer {
  const chunks: Buffer[] = [];
  let descriptor = 0;
  try {
    if (file !== STANDARD_INPUT) descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    for (let total = 0; Math.max(size, total) <= LIMITS.file.most * MEGABYTE; ) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
      const length = readSome(descriptor, chunk);
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
  } catch (error) {
    throw fileError(error, file);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
  throw new InputError(LIMITS.file.problem, { file });
}

function decodesAs(bytes: Uint8Array, encoding: string, partial: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: partial });
  } catch {
    return undefined;
  }
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0)) return undefined;
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) < head.length / 40 || zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The encoding of `bytes`, which with `partial` may stop in the middle of a character. */
export function detectEncoding(bytes: Uint8Array, partial = false): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return utf16;
  if (isUtf8(bytes) || (partial && decodesAs(bytes, 'utf-8', partial) !== undefined)) return 'utf-8';
  const Encoding: typeof EncodingJapanese = createRequire(import.meta.url)('encoding-japanese');
  const legacy =
    Encoding.detect(bytes, ['EUCJP', 'SJIS']) === 'EUCJP' ? ['euc-jp', 'shift_jis'] : ['shift_jis', 'euc-jp'];
  // An accented Latin-1 letter and its neighbour can pass for one kanji; Japanese has kana or runs of kanji.
  const japanese = legacy.find((name) => /[ぁ-ヿ]|[一-鿿]{2}|[ｦ-ﾟ]{3}/.test(decodesAs(bytes, name, partial) ?? ''));
  if (japanese) return japanese;
  // A damaged UTF-8 file stays UTF-8, so that only its damaged lines are lost.
  return /[ぁ-ヿ]/.test(new TextDecoder().decode(bytes)) ? 'utf-8' : 'latin1';
}

/** Text without a byte-order mark, and with `\n` between lines. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const encoding = detectEncoding(bytes);
  const sound = decodesAs(bytes, encoding, false);
  const text = (sound ?? new TextDecoder(encoding).decode(bytes)).replace(/\r\n?/g, '\n');
  if (sound !== undefined) return text;
  const lines = text.split('\n');
  const index = lines.findIndex((line) => line.includes('\ufffd'));
  throw new InputError(DAMAGED_LINE, { file, line: index + 1, source: lines[index] });
}

export function readText(file: string): string {
  return decodeText(readBytes(file), file);
}
