import { lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../io/errors.ts';
import { shipped } from '../io/paths.ts';
import { fileError, readBytes } from '../io/text.ts';
import { writeWhole } from '../io/write.ts';
import { print, printable } from './output.ts';

/** The schemas are copied too, so that an editor finds them wherever the package is installed. */
const FOLDERS = {
  grammars: 'templates/grammars',
  knowledge: 'templates/knowledge',
  plans: 'templates/plans',
  schemas: 'schemas',
};

function onDisk<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, file);
  }
}

/** The folder as it can be typed. Without `./`, a folder called hotel would be taken for the shipped domain. */
function asArgument(folder: string): string {
  const path = isAbsolute(folder) || /^\.\.?(\/|$)/.test(folder) ? folder : `./${folder}`;
  return /^[\p{L}\p{N}_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

export function initCommand(folder: string): void {
  const copies = Object.entries(FOLDERS).flatMap(([part, origin]) =>
    readdirSync(shipped(origin)).map((name) => ({ from: shipped(origin, name), to: join(folder, part, name) })),
  );
  const taken = copies.find(({ to }) => onDisk(to, () => lstatSync(to, { throwIfNoEntry: false })));
  if (taken) throw new InputError('is there already, so nothing was written; give a new folder', { file: taken.to });
  for (const { to } of copies) onDisk(dirname(to), () => mkdirSync(dirname(to), { recursive: true }));
  for (const { from, to } of copies) {
    writeWhole(to, readBytes(from));
    print(printable(to));
  }
  const domain = printable(asArgument(folder));
  print(`\nIt takes bookings for a restaurant. Try:\n  kikitori check ${domain}`);
  print(`  kikitori simulate --domain ${domain} --noise 0\n  kikitori chat --domain ${domain}`);
}
