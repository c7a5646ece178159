import type { z } from 'zod';
import { readDefinition, YAML } from '../domain/definition.ts';
import { type Domain, equip } from '../domain/domain.ts';
import { shippedModels } from '../domain/models.ts';
import { type DomainSources, findDomain } from '../domain/sources.ts';
import { Realiser } from '../generation/realiser.ts';
import { readGrammar } from '../grammar/nltk.ts';
import type { InputError } from '../io/errors.ts';
import { loadNgram } from '../lattice/arpa.ts';
import { actingProblems } from './actable.ts';
import { wordingProblems } from './clause-problems.ts';
import { FORMATS } from './formats.ts';
import { grammarProblems } from './grammar-problems.ts';
import { failureOf } from './problem.ts';
import { Salvage } from './salvage.ts';
import { termProblems } from './term-problems.ts';

/** The files that cannot be parsed at all, with the first mistake in each. */
function unreadable(sources: DomainSources, salvage: Salvage): InputError[] {
  const failures = (files: { file: string; inDomain: boolean }[], read: (file: string) => unknown) =>
    files.flatMap(({ file, inDomain }) => (inDomain && failureOf(() => read(file))) || []);
  return [
    ...FORMATS.flatMap(({ part, schema }) =>
      failures(sources.files(part, YAML), (file) => salvage.read(file, schema as z.ZodType)),
    ),
    ...failures(sources.files('grammars', /\.cfg$/), readGrammar),
    ...failures(sources.files('grammars', /\.arpa$/), loadNgram),
  ];
}

const transferProblems = (domain: Domain): InputError[] =>
  domain.transfer.conditions().flatMap((read) => failureOf(read) ?? []);

function problemsOfMeaning(nameOrFolder: string, salvage: Salvage): InputError[] {
  const problems: InputError[] = [];
  const failure = failureOf(() => {
    const definition = readDefinition(nameOrFolder, (problem) => problems.push(problem), salvage.read.bind(salvage));
    const domain = equip(definition, shippedModels());
    const realiser = new Realiser(domain);
    problems.push(...grammarProblems(domain), ...termProblems(domain), ...transferProblems(domain));
    problems.push(...actingProblems(domain, realiser), ...wordingProblems(domain, realiser));
  });
  const followsFromLoss = ({ problem }: InputError) => salvage.lost.has(/"([^"]+)"/.exec(problem)?.[1] ?? '');
  return [...problems.filter((problem) => !followsFromLoss(problem)), ...(failure ? [failure] : [])];
}

/**
 * Every problem of a domain, by file and line. While a file cannot be parsed at all, names are not looked up, since
 * any of them might be defined there. Throws an `InputError` if there is no such domain.
 */
export function checkDomain(nameOrFolder: string): InputError[] {
  const salvage = new Salvage();
  const broken = unreadable(findDomain(nameOrFolder), salvage);
  const found = broken.length ? broken : problemsOfMeaning(nameOrFolder, salvage);
  const distinct = new Map([...salvage.problems, ...found].map((problem) => [problem.message, problem]));
  return [...distinct.values()].sort(
    ({ place: a }, { place: b }) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
  );
}
