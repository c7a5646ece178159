import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { readLines, STANDARD_INPUT } from '../io/lines.ts';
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

function scriptValue(text: string, dialogue: number): unknown {
  const [, speaker, sentence] = SCRIPT_LINE.exec(text) ?? [];
  if (speaker) return { dialogue: `d${dialogue}`, speaker: speaker.normalize('NFKC'), text: sentence.trimEnd() };
  return JAPANESE.test(text)
    ? { dialogue: `d${dialogue}`, text: text.trim() }
    : new InputError('expected JSON, or "speaker: sentence"');
}

/**
 * The lines of a file of dialogues, in JSON Lines or as a script. In a script a blank line ends a dialogue;
 * in JSON Lines, where each line has its answer, it is an error unless only blank lines follow.
 */
export async function* readDialogues(file?: string): AsyncGenerator<Entry> {
  let isJson: boolean | undefined = /\.(jsonl?|ndjson)$/i.test(file ?? '') || undefined;
  let blanks: number[] = [];
  let dialogue = 1;
  const at = (line: number) => ({ file: file ?? STANDARD_INPUT, line });
  for await (const { text, number } of readLines(file)) {
    if (text.trim() === '') {
      blanks.push(number);
      continue;
    }
    if (isJson === false && blanks.length) dialogue++;
    if (/^\s*[{[]/.test(text)) isJson ??= true;
    const value = isJson ? jsonValue(text.trim()) : scriptValue(text, dialogue);
    if (!(value instanceof InputError)) isJson ??= false;
    if (isJson) for (const line of blanks) yield { value: new InputError('the line is empty'), place: at(line) };
    blanks = [];
    yield { value, place: at(number) };
  }
}
