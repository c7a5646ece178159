import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Context } from '../dialogue/context.ts';
import type { Foresight } from './choice.ts';

/** The dialogues that are kept in memory: more than one process serves at a time. */
const MOST_AT_HAND = 200;

/** A file without a name, so that nothing is left of it however the process ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), 'kikitori-'));
  try {
    return openSync(join(folder, 'contexts'), 'w+', 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Where each dialogue of a stream has got to. No line says that its dialogue is over, so none can be forgotten;
 * those that have been silent longest wait on disk.
 */
export class ContextStore {
  /** The least recently used first. */
  private readonly atHand = new Map<string, Foresight>();
  private readonly shelved = new Map<string, { readonly at: number; readonly room: number }>();
  private file?: number;
  private size = 0;

  constructor(private readonly foresee: (context: Context) => Foresight) {}

  get(dialogue: string): Foresight | undefined {
    const place = this.shelved.get(dialogue);
    if (this.atHand.has(dialogue) || !place) return this.atHand.get(dialogue);
    // The compressed stream marks its own end, so the rest of the room is ignored.
    const bytes = Buffer.alloc(place.room);
    readSync(this.file as number, bytes, 0, place.room, place.at);
    return this.foresee(JSON.parse(inflateRawSync(bytes).toString()));
  }

  set(dialogue: string, foresight: Foresight): void {
    this.atHand.delete(dialogue);
    this.atHand.set(dialogue, foresight);
    if (this.atHand.size <= MOST_AT_HAND) return;
    const [[oldest, { context }]] = this.atHand;
    try {
      this.shelve(oldest, context);
      this.atHand.delete(oldest);
    } catch {
      // Without room on disk, it stays in memory.
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
  }

  private shelve(dialogue: string, context: Context): void {
    this.file ??= openNameless();
    const bytes = deflateRawSync(JSON.stringify(context), { level: 1 });
    const old = this.shelved.get(dialogue);
    const place = old && old.room >= bytes.length ? old : { at: this.size, room: bytes.length * (old ? 2 : 1) };
    if (writeSync(this.file, bytes, 0, bytes.length, place.at) < bytes.length) throw new Error('the disk is full');
    this.size = Math.max(this.size, place.at + place.room);
    this.shelved.set(dialogue, place);
  }
}
