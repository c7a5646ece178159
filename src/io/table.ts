import { CsvError, type Info, parse } from 'csv-parse/sync';
import { InputError, type Place } from './errors.ts';
import { readText } from './text.ts';

/** For each column, the headings that it may have, in lower case. Without a header, columns come in this order. */
export type Columns<Name extends string> = Readonly<Record<Name, readonly string[]>>;

export interface TableRow<Name extends string> {
  /** Trimmed, and empty where the row has no such cell. */
  readonly cells: Readonly<Record<Name, string>>;
  readonly place: Place;
}

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS = ['\t', ',', ';', '，', '|'];
/** A title and notes take a few rows; a heading further down than this is data. */
const MOST_ROWS_ABOVE = 10;
/** Excel's own way to name the delimiter. */
const DELIMITER_LINE = /^sep=(.)(?=\n)/i;

export const isTableFile = (file: string): boolean => /\.[ct]sv$/i.test(file);

/** The delimiter that most lines have, unless the file's own kind of delimiter is in half as many. */
function delimiterOf(text: string, file: string): string {
  const usual = /\.csv$/i.test(file) ? ',' : '\t';
  const lines = text.replace(/"[^"\n]*"/g, '').split('\n');
  const votes = (mark: string) => lines.filter((line) => line.includes(mark)).length * (mark === usual ? 2 : 1);
  const best = DELIMITERS.reduce((leader, mark) => (votes(mark) > votes(leader) ? mark : leader), usual);
  return votes(best) * 2 >= lines.filter((line) => line.trim()).length ? best : usual;
}

function rowsOf(text: string, file: string): Row[] {
  const delimiter = DELIMITER_LINE.exec(text)?.[1] ?? delimiterOf(text, file);
  const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, ltrim: true };
  try {
    return (parse(text.replace(DELIMITER_LINE, ''), options) as unknown as { record: string[]; info: Info }[])
      .map(({ record, info }) => ({ cells: record.map((cell) => cell.trim()), line: info.lines }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const problem = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is still open here' : error.message;
    throw new InputError(problem, { file, line: Number(error.lines) });
  }
}

/**
 * A table as a spreadsheet saves it. A header may name the columns in any order, and whatever is above it is skipped.
 * Without one, the columns are taken in order, and a first row of one cell above rows that all have more is a title.
 */
export function readTable<Name extends string>(file: string, columns: Columns<Name>): TableRow<Name>[] {
  const text = readText(file);
  const rows = rowsOf(text, file);
  const names = Object.keys(columns) as Name[];
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const headingsIn = ({ cells }: Row) =>
    names.map((name) => cells.findIndex((cell) => columns[name].includes(cell.normalize('NFKC').toLowerCase())));
  const width = rows.reduce((widest, row) => Math.max(widest, filled(row)), 0);
  // One heading alone may be a word of the data (単語,たんご), unless the table has no other column.
  const header = rows
    .slice(0, width > 1 ? MOST_ROWS_ABOVE : 1)
    .findIndex((row) => headingsIn(row).filter((index) => index >= 0).length >= Math.min(2, width));
  const titled = rows.length > 2 && rows.every((row, index) => filled(row) > 1 === index > 0);
  const body = rows.slice(header < 0 ? Number(titled) : header + 1);
  const margin = body.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const indices = header < 0 ? names.map((_, index) => margin + index) : headingsIn(rows[header]);
  const lines = text.split('\n');
  return body.map(({ cells, line }) => ({
    cells: Object.fromEntries(names.map((name, at) => [name, cells[indices[at]] ?? ''])) as Record<Name, string>,
    place: { file, line, source: lines[line - 1] },
  }));
}
