import { InputError } from '../io/errors.ts';
import type { Line } from '../io/lines.ts';
import { type Row, RowReader } from '../io/rows.ts';
import { cellsOf, type Layout } from '../io/table.ts';
import { INPUT_FIELDS } from './line.ts';
import type { Entry } from './stream.ts';

const headings = (names: string) => names.split('|');

export const DIALOGUE_COLUMNS = {
  dialogue: headings(
    'dialogue|dialog|dialogue id|dialogue_id|dialog_id|call|conversation|対話|会話|通話|対話id|会話id|対話番号',
  ),
  speaker: headings('speaker|role|who|話者|話し手|発話者|発言者|役割'),
  text: headings(
    'text|sentence|utterance|japanese|発話|発言|発話内容|発言内容|内容|文|本文|テキスト|セリフ|せりふ|台詞|日本語',
  ),
  phonemes: headings('phonemes|phones|音素|音素列'),
  phrases: headings('phrases'),
  lattice: headings('lattice'),
  audio: headings('audio|wav|音声|音声ファイル'),
  kana: headings('kana|reading|読み|よみ|かな'),
  act: headings('act'),
  answers: headings('answers'),
  goal: headings('goal'),
  zeros: headings('zeros'),
  honorifics: headings('honorifics'),
  slots: headings('slots'),
  state: headings('state'),
  en: headings('en|english|英語|英訳'),
};
type Column = keyof typeof DIALOGUE_COLUMNS;

const JSON_COLUMNS: readonly Column[] = ['phrases', 'answers', 'zeros', 'honorifics', 'slots', 'state'];
/** Without a header, a table has as many of the last of these as it has columns. */
const PLAIN_ORDER: readonly Column[] = ['dialogue', 'speaker', 'text'];

function fieldOf(name: Column, cell: string): unknown {
  try {
    return JSON_COLUMNS.includes(name) ? JSON.parse(cell) : cell;
  } catch {
    // Whoever uses the field says what is wrong with it; `run` ignores labels.
    return cell;
  }
}

/**
 * Dialogues as a spreadsheet saves them, a line in each row. An empty `dialogue` cell goes on with the one above, as
 * merged cells do; without that column, a blank row ends a dialogue.
 */
export async function* tableEntries(
  lines: AsyncIterable<Line>,
  layout: Layout<Column>,
  file: string,
): AsyncGenerator<Entry> {
  const { header, width, above } = layout;
  if (header ? INPUT_FIELDS.every((name) => header[name] < 0) : width > PLAIN_ORDER.length)
    throw new InputError('cannot tell which column holds the sentences: head them "dialogue", "speaker" and "text"', {
      file,
      line: above || 1,
    });
  const order = PLAIN_ORDER.slice(-width);
  const isNamed = header ? header.dialogue >= 0 : order.includes('dialogue');
  let [count, dialogue, ended] = [0, '', true];

  function* entriesOf(rows: Iterable<Row>): Generator<Entry> {
    for (const row of rows) {
      const place = { file, line: row.number };
      const cell = cellsOf(row, layout, order);
      if (row.problem) yield { value: new InputError(row.problem), place };
      else if (!row.cells.some(Boolean)) ended = true;
      else {
        dialogue = cell('dialogue') || (ended && !(isNamed && dialogue) ? `d${++count}` : dialogue);
        ended = false;
        const given = (Object.keys(DIALOGUE_COLUMNS) as Column[]).filter(cell);
        const fields = Object.fromEntries(given.map((name) => [name, fieldOf(name, cell(name))]));
        yield { value: { ...fields, dialogue }, place };
      }
    }
  }

  const reader = new RowReader(layout.delimiter);
  for await (const line of lines) if (line.number > above) yield* entriesOf(reader.take(line));
  yield* entriesOf(reader.take());
}
