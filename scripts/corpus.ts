import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readDefinition } from '../src/domain/definition.ts';
import { type Models, readTuning } from '../src/domain/models.ts';
import { dialoguesOf, type Labelled, readLabelled } from '../src/evaluation/labels.ts';
import { shipped } from '../src/io/paths.ts';
import { type Corpus, modelsOf, trainModels } from '../src/training/models.ts';

export const dialoguesIn = (file: string): Labelled[][] => dialoguesOf(readLabelled(file));

/** The dialogues of every set in one of the project's folders. */
export function folderOf(name: string): Labelled[][] {
  const folder = shipped('dialogues', name);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.jsonl')) : [];
  return files.sort().flatMap((file) => dialoguesIn(join(folder, file)));
}

export const referenceSet = (name: string): Labelled[][] =>
  dialoguesIn(shipped('dialogues', 'reference', `${name}.jsonl`));

export const heldOutSet = (name: string): Labelled[][] =>
  dialoguesIn(shipped('dialogues', 'held-out', `${name}.jsonl`));

/** Models that have seen the project's own dialogues and `extra` calls, but no reference or held-out set. */
export function modelsWithout(extra: readonly Labelled[][] = []): Models {
  const corpus = {
    calls: [...folderOf('conference'), ...extra],
    pairs: folderOf('pairs'),
    general: folderOf('general'),
  };
  const definitions = { task: readDefinition('conference'), general: readDefinition('general') };
  return modelsOf(trainModels(corpus, definitions, readTuning(), console.error), readTuning());
}

/** All that the shipped models are trained on. `data` is the folder with the public corpora, which do not ship. */
export function fullCorpus(data?: string): Corpus {
  const outside = data
    ? ['household', 'keigo'].flatMap((name) => dialoguesIn(join(data, 'public', `${name}.jsonl`)))
    : [];
  return {
    calls: [...folderOf('conference'), ...referenceSet('conference')],
    pairs: [...folderOf('pairs'), ...referenceSet('ellipsis')],
    general: folderOf('general'),
    recorded: outside,
  };
}
