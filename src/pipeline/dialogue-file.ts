import { dirname, isAbsolute, join } from 'node:path';
import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { readLines, STANDARD_INPUT, type Line as TextLine } from '../io/lines.ts';
import { linesOfGraphs } from './graph-input.ts';
import type { Entry } from './stream.ts';

const SCRIPT_LINE = /^\s*([^\s:：。、\d][^:：。、]{0,39}?)\s*[:：](?!\d\d)\s*(.*)$/;
const JAPANESE = /[ぁ-ヺｦ-ﾟ\p{Script=Han}]/u;

function jsonValue(text: string): unknown {
  try {
    return parseJson(text, {});
  } catch (error) {
    return error;
  }
}

/** Fields that hold a path, which is relative to the file that they stand in. */
const PATH_FIELDS = ['lattice', 'audio'];

export function withPaths(value: unknown, file = ''): unknown {
  const fields = value as Record<string, unknown> | null;
  for (const name of PATH_FIELDS) {
    const path = fields?.[name];
    if (fields && typeof path === 'string' && path.trim() && !isAbsolute(path))
      fields[name] = join(dirname(file), path);
  }
  return value;
}

function scriptValue(text: string, dialogue: number): unknown {
  const [, speaker, sentence] = SCRIPT_LINE.exec(text) ?? [];
  if (speaker) return { dialogue: `d${dialogue}`, speaker: speaker.normalize('NFKC'), text: sentence.trimEnd() };
  return JAPANESE.test(text)
    ? { dialogue: `d${dialogue}`, text: text.trim() }
    : new InputError('expected JSON, or "speaker: sentence"');
}

/**
 * Dialogues in JSON Lines or as a script. In a script a blank line ends a dialogue;
 * in JSON Lines, where each line has its answer, it is an error unless only blank lines follow.
 */
export async function* dialogueEntries(lines: AsyncIterable<TextLine>, file?: string): AsyncGenerator<Entry> {
  let isJson: boolean | undefined = /\.(jsonl?|ndjson)$/i.test(file ?? '') || undefined;
  let blanks: number[] = [];
  let dialogue = 1;
  const at = (line: number) => ({ file: file ?? STANDARD_INPUT, line });
  for await (const { text, number } of lines) {
    if (text.trim() === '') {
      blanks.push(number);
      continue;
    }
    if (isJson === false && blanks.length) dialogue++;
    if (/^\s*[{[]/.test(text)) isJson ??= true;
    const value = isJson ? withPaths(jsonValue(text.trim()), file) : scriptValue(text, dialogue);
    if (!(value instanceof InputError)) isJson ??= false;
    if (isJson) for (const line of blanks) yield { value: new InputError('the line is empty'), place: at(line) };
    blanks = [];
    yield { value, place: at(number) };
  }
}

/** The lines of a file of dialogues, or of standard input. In an SLF stream each graph is a line. */
export async function* readDialogues(file?: string): AsyncGenerator<Entry> {
  if (file && /\.(slf|lat)$/i.test(file)) for (const value of linesOfGraphs(file)) yield { value, place: { file } };
  else yield* dialogueEntries(readLines(file), file);
}
