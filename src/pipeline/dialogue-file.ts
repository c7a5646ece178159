import { dirname, isAbsolute, join } from 'node:path';
import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { isAtRest, peek, readLines, type Line as TextLine } from '../io/lines.ts';
import { isTableFile, LINES_JUDGED, layoutOf } from '../io/table.ts';
import { STANDARD_INPUT } from '../io/text.ts';
import { DIALOGUE_COLUMNS, tableEntries } from './dialogue-table.ts';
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
async function* lineEntries(lines: AsyncIterable<TextLine>, file: string): AsyncGenerator<Entry> {
  let isJson: boolean | undefined = /\.(jsonl?|ndjson)$/i.test(file) || undefined;
  let blanks = 0;
  let dialogue = 1;
  for await (const { text, number, problem } of lines) {
    if (text.trim() === '' && !problem) {
      blanks++;
      continue;
    }
    if (isJson === false && blanks) dialogue++;
    if (/^\s*[{[]/.test(text)) isJson ??= true;
    const value = problem ? new InputError(problem) : isJson ? jsonValue(text.trim()) : scriptValue(text, dialogue);
    if (!(value instanceof InputError)) isJson ??= false;
    for (; blanks > 0; blanks--)
      if (isJson) yield { value: new InputError('the line is empty'), place: { file, line: number - blanks } };
    yield { value, place: { file, line: number } };
  }
}

/** Dialogues in any of their forms. A table is known by its file's name, its header, or the tabs in all its lines. */
export async function* dialogueEntries(
  source: AsyncIterable<TextLine>,
  file?: string,
  isWhole = true,
): AsyncGenerator<Entry> {
  const name = file ?? STANDARD_INPUT;
  // Someone may be typing, who is owed an answer to the first line before the second.
  const [head, lines] = await peek(source, isWhole ? LINES_JUDGED : 1);
  const layout = layoutOf(head, name, DIALOGUE_COLUMNS);
  const rows = head.slice(layout.above).filter(({ text }) => text.trim());
  const isJson = head.some(({ text }) => /^\s*\{/.test(text));
  const hasTabs = rows.length > 0 && rows.every(({ text }) => /^[^:：]*[^\s:：]\t+\S/.test(text));
  const isTable =
    isTableFile(name) || (!isJson && ((layout.header && /[\t,;]/.test(head[layout.above - 1].text)) || hasTabs));
  for await (const entry of isTable ? tableEntries(lines, layout, name) : lineEntries(lines, name))
    yield { ...entry, value: withPaths(entry.value, file) };
}

/** The lines of a file of dialogues, or of standard input. In an SLF stream each graph is a line. */
export async function* readDialogues(file?: string): AsyncGenerator<Entry> {
  if (file && /\.(slf|lat)$/i.test(file)) for (const value of linesOfGraphs(file)) yield { value, place: { file } };
  else yield* dialogueEntries(readLines(file), file, isAtRest(file));
}
