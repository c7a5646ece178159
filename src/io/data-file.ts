import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { z } from 'zod';
import { cached, prebuilt } from './cache.ts';
import { InputError, type Place } from './errors.ts';
import { LIMITS, refuseOver } from './limits.ts';
import { isShipped } from './paths.ts';
import { readBytes, readText } from './text.ts';

export type Path = readonly PropertyKey[];

/** Finding a line means parsing the file again, so it is put off until there is something to report. */
export type Source = (...path: Path) => Place;

export interface DataFile<T> {
  readonly data: T;
  readonly source: Source;
}

/** The field that every format of ours carries. */
export const formatVersion = z.literal(1, { error: 'this release reads "version: 1"' });

/** One value or a list of them, always read as a list. The JSON Schemas know it by its mark. */
export const listOf = <T extends z.ZodType>(item: T) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item).meta({ oneOrList: true }));

const USUAL_FIX = 'check the indentation and the brackets here and on the line above';
const YAML_FIXES: Partial<Record<Yaml.ErrorCode, string>> = {
  DUPLICATE_KEY: 'rename one, or merge the two',
  TAB_AS_INDENT: 'indent with spaces',
  MULTIPLE_DOCS: 'remove the "---", or split the file',
};

function parseYaml(text: string, file: string) {
  const yaml: typeof Yaml = createRequire(import.meta.url)('yaml');
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, prettyErrors: false });
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col, source: text.split('\n')[line - 1] };
  };
  /** The key or item at the end of `path`, or the last one on the way that is there. */
  const placeOf = (path: Path): Place => {
    let node: unknown = document.contents;
    let found = node;
    for (const step of path) {
      // What `listOf` reads as a list may be written without one.
      if (step === 0 && !yaml.isSeq(node)) continue;
      const pair = yaml.isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      node = yaml.isSeq(node) ? node.items[Number(step)] : pair?.value;
      found = pair?.key ?? node ?? found;
    }
    return yaml.isNode(found) && found.range ? placeAt(found.range[0]) : { file, line: 1 };
  };
  return { document, placeAt, placeOf };
}

/** Checks `value` against a schema, and reports the first thing wrong with it. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, source: Source): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue.path.findLast((step) => typeof step === 'string');
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
  throw new InputError(field ? `${field}: ${issue.message}` : issue.message, source(...path));
}

/** Quoted text and comments, which stay as they are; else a key before a full-width colon, or such a comma before a key. */
const WIDE_SYNTAX =
  /(?<=^|[\s[{,])(?:"[^"\n]*"|'[^'\n]*'|#.*)|(?<=(?:^ *(?:- +)?|[{,，、] *)[^\s:：,，、[\]{}]{1,40})(?<!\d)：|[，、](?= *[a-z-]+\??[:：])/gm;

/** YAML as it was meant by someone who typed it with a Japanese input method on. */
const withPlainSyntax = (text: string): string =>
  text
    .replace(/[\u3000\u00a0]/g, ' ')
    .replace(/^.*[：，、].*$/gm, (line) =>
      line.replace(WIDE_SYNTAX, (match) =>
        match === '：' ? ': ' : match.length === 1 && match !== '#' ? ', ' : match,
      ),
    );

export function readYaml<T>(file: string, schema: z.ZodType<T>): DataFile<T> {
  const text = withPlainSyntax(readText(file));
  let parsed: ReturnType<typeof parseYaml> | undefined;
  const parse = () => {
    parsed ??= parseYaml(text, file);
    return parsed;
  };
  const plain = () =>
    cached('yaml', text, () => {
      const { document, placeAt } = parse();
      const [error] = document.errors;
      if (error && /call stack/.test(error.message))
        throw new InputError(LIMITS.nesting.problem, placeAt(error.pos[0]));
      if (error)
        throw new InputError(`${error.message}; ${YAML_FIXES[error.code] ?? USUAL_FIX}`, placeAt(error.pos[0]));
      try {
        return document.toJS();
      } catch (failure) {
        throw new InputError((failure as Error).message, { file });
      }
    });
  const source: Source = (...path) => parse().placeOf(path);
  const checked = () => {
    const value = plain();
    if (value == null) throw new InputError('the file is empty; start it with "version: 1"', { file, line: 1 });
    return validate(schema, value, source);
  };
  // A shipped file is always read under the same schema, and the build has checked it.
  return { data: isShipped(file) ? prebuilt('checked', text, checked) : checked(), source };
}

function depthOf(json: string): number {
  let [depth, deepest, quoted] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const mark = json[at];
    if (mark === '\\') at++;
    else if (mark === '"') quoted = !quoted;
    else if (!quoted && (mark === '[' || mark === '{')) deepest = Math.max(deepest, ++depth);
    else if (!quoted && (mark === ']' || mark === '}')) depth--;
  }
  return deepest;
}

export function parseJson(text: string, place: Place): unknown {
  refuseOver(LIMITS.nesting, depthOf(text), place);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`broken JSON (${(error as Error).message})`, place);
  }
}

/** One of the models that ship. They are large and known to be UTF-8, so they skip the care that users' files get. */
export const readShippedJson = <T>(file: string, schema: z.ZodType<T>): T =>
  validate(schema, JSON.parse(readBytes(file).toString()), () => ({ file }));

export const readJson = <T>(file: string, schema: z.ZodType<T>): T =>
  validate(schema, parseJson(readText(file), { file }), () => ({ file }));
