import { CsvError, parse } from 'csv-parse/sync';
import type { Line } from './lines.ts';

/** A row of a table, with its cells trimmed. It is the line on which the row starts. */
export interface Row extends Line {
  readonly cells: readonly string[];
}

/** A quoted cell may go on over this many lines. Past that, its quotation mark was a slip. */
const MOST_LINES_IN_A_CELL = 50;

/** Cuts lines into rows as they arrive. A row that cannot be read has a `problem`, and takes no other with it. */
export class RowReader {
  private readonly waiting: Line[] = [];

  constructor(private readonly delimiter: string) {}

  /** The rows that `line` completes. Without a line, those that are left at the end of the file. */
  *take(line?: Line): Generator<Row> {
    const { waiting } = this;
    if (line) waiting.push(line);
    for (let count = line ? waiting.length : 1; count <= waiting.length; count++) {
      const [first] = waiting;
      const cells = this.cellsOf(waiting.slice(0, count));
      const hopeless = count === MOST_LINES_IN_A_CELL || (!line && count === waiting.length);
      if (!cells && !hopeless) continue;
      yield cells ? { ...first, cells } : { ...first, cells: [], problem: 'a quotation mark here is never closed' };
      waiting.splice(0, cells ? count : 1);
      count = 0;
    }
  }

  private cellsOf(lines: readonly Line[]): string[] | undefined {
    const { delimiter } = this;
    const text = lines.map((line) => line.text).join('\n');
    try {
      const [cells = [], ...more] = text.includes('"')
        ? parse(text, { delimiter, relax_quotes: lines.length === 1, relax_column_count: true, ltrim: true })
        : [text.split(delimiter)];
      return more.length ? undefined : cells.map((cell) => cell.trim());
    } catch (error) {
      if (error instanceof CsvError) return undefined;
      throw error;
    }
  }
}

export function rowsOf(lines: readonly Line[], delimiter: string): Row[] {
  const reader = new RowReader(delimiter);
  return [...lines, undefined].flatMap((line) => [...reader.take(line)]);
}
