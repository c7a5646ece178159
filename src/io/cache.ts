import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { shipped } from './paths.ts';
import { writeWhole } from './write.ts';

/** Filled when the package is built, so that the shipped domains start quickly the first time too. */
export const SHIPPED_CACHE = shipped('dist', 'cache');

const userCache = (): string =>
  process.env.KIKITORI_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kikitori');

/**
 * The plain data that `compile` gives for `source`. It is stored under a hash of the source, so a changed source is
 * compiled again; `kind` must change with the shape of the data. The cache only saves time: failing to use it is no error.
 */
export function cached<T>(kind: string, source: string | Uint8Array, compile: () => T): T {
  const name = `${kind}-${createHash('sha1').update(source).digest('hex')}.bin`;
  for (const folder of new Set([SHIPPED_CACHE, userCache()])) {
    try {
      return deserialize(readFileSync(join(folder, name)));
    } catch {}
  }
  const value = compile();
  try {
    mkdirSync(userCache(), { recursive: true });
    writeWhole(join(userCache(), name), serialize(value));
  } catch {}
  return value;
}
