import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a file that ships with the package. */
export const shipped = (...parts: string[]): string => join(ROOT, ...parts);
