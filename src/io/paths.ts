import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a file that ships with the package. */
export const shipped = (...parts: string[]): string => join(ROOT, ...parts);

/** Whether a file is part of a shipped domain or model. A user's domain may lie elsewhere in a checkout. */
export const isShipped = (file: string): boolean =>
  ['grammars', 'knowledge', 'plans', 'models'].some((folder) => file.startsWith(shipped(folder) + sep));
