import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../io/errors.ts';
import { shipped } from '../io/paths.ts';

const GENERAL = 'general';
export const DEFAULT_DOMAIN = 'conference';

export type Part = 'grammars' | 'knowledge' | 'plans';
const PARTS: Part[] = ['grammars', 'knowledge', 'plans'];

export interface SourceFile {
  readonly file: string;
  /** The domain's own, and not the general Japanese under it. */
  readonly inDomain: boolean;
}

/** Where a domain's files are. */
export interface DomainSources {
  readonly name: string;
  /** The domain's own folders, whether or not they exist. */
  readonly folders: readonly string[];
  /** General files first, then the domain's, each in alphabetical order. */
  files(part: Part, extension: RegExp): SourceFile[];
}

export const shippedDomains = (): string[] => readdirSync(shipped('plans')).sort();

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function filesIn(folder: string, extension: RegExp, inDomain: boolean): SourceFile[] {
  const names = isFolder(folder)
    ? readdirSync(folder).filter((name) => extension.test(name) && !name.startsWith('.'))
    : [];
  return names.sort().map((name) => ({ file: join(folder, name), inDomain }));
}

/** A shipped domain by its name, or a user's by its folder. */
export function findDomain(nameOrFolder: string): DomainSources {
  const isShipped = shippedDomains().includes(nameOrFolder);
  if (!isShipped && !PARTS.some((part) => isFolder(join(nameOrFolder, part)))) {
    const choices = `${shippedDomains().join(', ')}, or a folder with grammars/, knowledge/ or plans/`;
    throw new InputError(`no domain "${nameOrFolder}"; give ${choices}`);
  }
  const own = (part: Part) => (isShipped ? shipped(part, nameOrFolder) : join(nameOrFolder, part));
  return {
    name: isShipped ? nameOrFolder : basename(resolve(nameOrFolder)),
    folders: PARTS.map(own),
    files: (part, extension) => [
      ...filesIn(shipped(part, GENERAL), extension, false),
      ...(nameOrFolder === GENERAL ? [] : filesIn(own(part), extension, true)),
    ],
  };
}
