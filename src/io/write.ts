import { accessSync, constants, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { threadId } from 'node:worker_threads';
import { fileError } from './text.ts';

/** Writes a file so that a reader, or a crash, finds the old content or the new and never a part. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}-${threadId}.tmp`;
  try {
    writeFileSync(draft, content, { flush: true });
    renameSync(draft, file);
  } catch (error) {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The draft's folder is unusable, which the error below reports.
    }
    throw fileError(error, file);
  }
}

/** Fails now if `writeWhole` would fail later for want of a folder or of permission. */
export function checkWritable(file: string): void {
  try {
    accessSync(dirname(file), constants.W_OK);
  } catch (error) {
    throw fileError(error, file);
  }
}
