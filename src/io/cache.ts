import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { shipped } from './paths.ts';
import { writeWhole } from './write.ts';

/** Filled when the package is built, so that the shipped domains start quickly the first time too. */
export const SHIPPED_CACHE = shipped('dist', 'cache');

const DIGEST_BYTES = 20;
const digestOf = (data: string | Uint8Array): Buffer => createHash('sha1').update(data).digest();

const userCache = (): string =>
  process.env.KIKITORI_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'kikitori');

/**
 * The plain data that `compile` gives for `source`. It is stored under a hash of the source, so a changed source is
 * compiled again; `kind` must change with the shape of the data. The cache only saves time: failing to use it is no error.
 */
export const cached = <T>(kind: string, source: string | Uint8Array, compile: () => T): T =>
  cachedIn([SHIPPED_CACHE, userCache()], kind, source, compile);

/** As `cached`, but only the build stores it. That cache is replaced with the code, so the data may depend on any of it. */
export const prebuilt = <T>(kind: string, source: string | Uint8Array, compile: () => T): T =>
  cachedIn([SHIPPED_CACHE], kind, source, compile);

function cachedIn<T>(folders: readonly string[], kind: string, source: string | Uint8Array, compile: () => T): T {
  const name = `${kind}-${digestOf(source).toString('hex')}.bin`;
  for (const folder of new Set(folders)) {
    try {
      const stored = readFileSync(join(folder, name));
      const payload = stored.subarray(DIGEST_BYTES);
      if (digestOf(payload).equals(stored.subarray(0, DIGEST_BYTES))) return deserialize(payload);
    } catch {}
  }
  const value = compile();
  if (!folders.includes(userCache())) return value;
  try {
    mkdirSync(userCache(), { recursive: true });
    const payload = serialize(value);
    writeWhole(join(userCache(), name), Buffer.concat([digestOf(payload), payload]));
  } catch {}
  return value;
}
