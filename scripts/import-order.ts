// Fails if a folder of src/ imports from its own row or one below. docs/architecture.md explains the rows.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { shipped } from '../src/io/paths.ts';

const ROWS = [
  'io',
  'phonology features learning',
  'grammar memory acoustic',
  'lexicon',
  'lattice',
  'decoder text',
  'sentence',
  'discourse',
  'dialogue translation speech',
  'domain',
  'pipeline',
  'generation evaluation index.ts',
  'agents training',
  'authoring',
  'inspector',
  'cli',
].map((row) => row.split(' '));

const root = shipped('src');
const folderOf = (file: string): string => file.split(sep)[0];
const rowOf = (file: string): number => ROWS.findIndex((row) => row.includes(folderOf(file)));

const faults = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .flatMap((file) => {
    if (rowOf(file) < 0) return [`src/${file}: give its folder a row in scripts/import-order.ts`];
    const text = readFileSync(join(root, file), 'utf8');
    return [...text.matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)].flatMap(({ 1: path, index }) => {
      const target = relative(root, join(root, dirname(file), path));
      const allowed = folderOf(target) === folderOf(file) || (rowOf(target) >= 0 && rowOf(target) < rowOf(file));
      const line = text.slice(0, index).split('\n').length;
      return allowed ? [] : [`src/${file}:${line}: ${folderOf(file)} may not import ${target}`];
    });
  });

for (const fault of faults) console.error(fault);
process.exitCode = Math.min(1, faults.length);
