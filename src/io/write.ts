import { renameSync, rmSync, writeFileSync } from 'node:fs';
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
