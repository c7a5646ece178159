import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { shipped } from './paths.ts';
import { writeWhole } from './write.ts';

/** Filled when the package is built, so that the shipped domains start quickly the first time too. */
export const SHIPPED_CACHE = shipped('dist', 'cache');

const userCache = (): string =>
  process.env.KIKITORI_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kikitori');

/**
 * The JSON value that `compile` gives for `source`. It is stored under a hash of the source,
 * so a changed source is compiled again. The cache only saves time: failing to use it is no error.
 */
export function cached<T>(kind: string, source: string, compile: () => T): T {
  const name = `${kind}-${createHash('sha256').update(source).digest('hex').slice(0, 32)}.json`;
  for (const folder of [SHIPPED_CACHE, userCache()]) {
    try {
      return JSON.parse(readFileSync(join(folder, name), 'utf8'));
    } catch {}
  }
  const value = compile();
  try {
    mkdirSync(userCache(), { recursive: true });
    writeWhole(join(userCache(), name), JSON.stringify(value));
  } catch {}
  return value;
}
