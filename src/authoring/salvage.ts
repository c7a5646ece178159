import { z } from 'zod';
import { type DataFile, type Path, readYaml, type Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { unknown } from './problem.ts';

type Issue = z.core.$ZodIssue;
type Container = Record<PropertyKey, unknown>;

const KINDS: Record<string, string> = {
  string: 'text; quote it if it looks like a number, or holds a comma or a colon',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, as [a, b] or with "- " before each item',
  object: 'fields, as {name: value}',
  record: 'named entries, as {name: value}',
};

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

/** The fields that a schema allows at the end of `path`. */
function fieldsAt(schema: z.core.$ZodType | undefined, path: Path): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodOptional) return fieldsAt(schema.unwrap(), path);
  if (schema instanceof z.ZodPipe) return fieldsAt(schema.out, path);
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) {
    if (path.length) return fieldsAt(schema.valueType, rest);
    return schema.keyType instanceof z.ZodEnum ? schema.keyType.options.map(String) : [];
  }
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length ? fieldsAt(schema.shape[String(step)], rest) : Object.keys(schema.shape);
}

function explain(issue: Issue, schema: z.ZodType, source: Source): InputError[] {
  const field = String(issue.path.findLast((step) => typeof step === 'string') ?? 'the file');
  if (issue.code === 'unrecognized_keys') {
    const fields = fieldsAt(schema, issue.path);
    const fix = `use one of ${fields.join(', ')}`;
    return issue.keys.map((key) => unknown('field', key, fields, fix, source(...issue.path, key)));
  }
  const place = source(...issue.path);
  if (issue.code === 'invalid_value' && issue.values.length > 1) {
    const values = issue.values.map(String);
    const fix = `use one of ${values.join(', ')}`;
    if (issue.input === undefined || issue.input === null)
      return [new InputError(`"${field}" is missing; ${fix}`, place)];
    return [unknown(`"${field}"`, String(issue.input), values, fix, place)];
  }
  if (issue.code !== 'invalid_type') return [new InputError(`${field}: ${issue.message}`, place)];
  if (issue.path.length === 0) return [new InputError('the file has no sections; start it with "version: 1"', place)];
  if (issue.input === undefined) return [new InputError(`"${field}" is missing; add it`, place)];
  if (issue.input === null) return [new InputError(`"${field}" is empty; fill it in or remove it`, place)];
  return [new InputError(`"${field}" takes ${KINDS[issue.expected] ?? issue.expected}`, place)];
}

/** Reads YAML files past their schema errors, so that the rest of them can be checked too. */
export class Salvage {
  readonly problems: InputError[] = [];
  /** The names of the entries that had to be left out. What refers to them is not at fault. */
  readonly lost = new Set<string>();

  /** Throws if the file is not YAML at all. */
  read<T>(file: string, schema: z.ZodType<T>): DataFile<T> {
    const { data: written, source } = readYaml(file, z.unknown());
    let result = schema.safeParse(written, { reportInput: true });
    this.problems.push(...(result.error?.issues ?? []).flatMap((issue) => explain(issue, schema, source)));
    const data: Container = { ...(isContainer(written) && written), version: 1 };
    const removed = new Map<unknown[], number[]>();
    for (result = schema.safeParse(data); !result.success; result = schema.safeParse(data)) {
      const [issue] = result.error.issues;
      this.remove(data, issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path, removed);
    }
    return { data: result.data, source: (...path) => source(...asWritten(data, path, removed)) };
  }

  /** Takes out the last thing on `path` that is there. */
  private remove(data: Container, path: Path, removed: Map<unknown[], number[]>): void {
    const [parent, key] = stepsAlong(data, path).at(-1) as Step;
    const entry = parent[key];
    if (isContainer(entry)) {
      const names = parent === data ? Object.entries(entry) : [[key, entry]];
      for (const [name, each] of names) this.lost.add(String((isContainer(each) && each.word) || name));
    }
    if (!Array.isArray(parent)) delete parent[key];
    else {
      parent.splice(Number(key), 1);
      removed.set(parent, [Number(key), ...(removed.get(parent) ?? [])]);
    }
  }
}

type Step = [parent: Container, key: PropertyKey];

/** The steps of `path` that the data has. One value may stand where the schema sees a list. */
function stepsAlong(data: Container, path: Path): Step[] {
  const steps: Step[] = [];
  let node: unknown = data;
  for (const key of path) {
    if (key === 0 && !Array.isArray(node)) continue;
    if (!isContainer(node) || !Object.hasOwn(node, key)) break;
    steps.push([node, key]);
    node = node[key];
  }
  return steps;
}

/** A path with the indices that its items had before any were taken out. */
function asWritten(data: Container, path: Path, removed: Map<unknown[], number[]>): Path {
  return stepsAlong(data, path).map(([parent, key]) =>
    Array.isArray(parent)
      ? (removed.get(parent) ?? []).reduce((index, gone) => index + Number(gone <= index), Number(key))
      : key,
  );
}
