import { InputError, type Place } from './errors.ts';
import type { Line } from './lines.ts';
import { type Row, rowsOf } from './rows.ts';
import { readText } from './text.ts';

/** For each column, the headings that it may have, in lower case. */
export type Columns<Name extends string> = Readonly<Record<Name, readonly string[]>>;

/** How a spreadsheet has saved a table. */
export interface Layout<Name extends string> {
  readonly delimiter: string;
  /** The number of the last line of the title and the header, or 0. */
  readonly above: number;
  /** Where the header puts each column; -1 for one that it lacks. */
  readonly header?: Readonly<Record<Name, number>>;
  /** The empty columns on the left, and the most cells that a row has after them. */
  readonly margin: number;
  readonly width: number;
}

const DELIMITERS = ['\t', ',', ';', '，', '|'];
/** A title and notes take a few rows; a heading further down than this is data. */
const MOST_ROWS_ABOVE = 10;
/** The layout is judged from this many lines. */
export const LINES_JUDGED = 200;
/** Excel's own way to name the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?$/i;

export const isTableFile = (file: string): boolean => /\.[ct]sv$/i.test(file);

/** The delimiter that most lines have, unless the file's own kind of delimiter is in half as many. */
function delimiterOf(head: readonly Line[], file: string): string {
  const usual = /\.csv$/i.test(file) ? ',' : '\t';
  const lines = head.map(({ text }) => text.replace(/"[^"]*"/g, '"')).filter((text) => text.trim());
  const votes = (mark: string) => lines.filter((line) => line.includes(mark)).length * (mark === usual ? 2 : 1);
  const best = DELIMITERS.reduce((leader, mark) => (votes(mark) > votes(leader) ? mark : leader), usual);
  return votes(best) * 2 >= lines.length ? best : usual;
}

/**
 * A header may name the columns in any order, and whatever is above it is skipped. Without one, a first row of one
 * cell above rows that all have more is a title.
 */
export function layoutOf<Name extends string>(
  head: readonly Line[],
  file: string,
  columns: Columns<Name>,
): Layout<Name> {
  const named = DELIMITER_LINE.exec(head[0]?.text ?? '')?.[1];
  const delimiter = named ?? delimiterOf(head, file);
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const rows = rowsOf(head.slice(named ? 1 : 0), delimiter).filter(filled);
  const heading = (cell: string) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^#\s*|\s*[:*]$/g, '');
  const headingsIn = ({ cells }: Row) =>
    (Object.keys(columns) as Name[]).map(
      (name) => [name, cells.findIndex((cell) => columns[name].includes(heading(cell)))] as const,
    );
  const widest = Math.max(0, ...rows.map(filled));
  // One heading alone may be a word of the data (単語,たんご), unless the table has no other column.
  const header = rows
    .slice(0, widest > 1 ? MOST_ROWS_ABOVE : 1)
    .find((row) => headingsIn(row).filter(([, index]) => index >= 0).length >= Math.min(2, widest));
  const titled = rows.length > 2 && rows.every((row, index) => filled(row) > 1 === index > 0);
  const above = (header ?? (titled ? rows[0] : undefined))?.number ?? Number(named !== undefined);
  const body = rows.filter(({ number }) => number > above);
  const margin = body.length ? Math.min(...body.map(({ cells }) => cells.findIndex(Boolean))) : 0;
  return {
    delimiter,
    above,
    header: header && (Object.fromEntries(headingsIn(header)) as Record<Name, number>),
    margin,
    width: Math.max(0, ...body.map(({ cells }) => cells.findLastIndex(Boolean) + 1 - margin)),
  };
}

/** A row's cells by their column, empty where it has none. Without a header, the columns come in `order`. */
export function cellsOf<Name extends string>(
  { cells }: Row,
  { header, margin }: Layout<Name>,
  order: readonly Name[],
): (name: Name) => string {
  return (name) => cells[header?.[name] ?? (order.includes(name) ? margin + order.indexOf(name) : -1)] ?? '';
}

/** The rows of a whole file that are not blank. Without a header, the columns come as `columns` lists them. */
export function readTable<Name extends string>(
  file: string,
  columns: Columns<Name>,
): { readonly cell: (name: Name) => string; readonly place: Place }[] {
  const lines = readText(file)
    .split('\n')
    .map((text, index) => ({ text, number: index + 1 }));
  const layout = layoutOf(lines.slice(0, LINES_JUDGED), file, columns);
  const order = Object.keys(columns) as Name[];
  return rowsOf(lines.slice(layout.above), layout.delimiter).flatMap((row) => {
    const place = { file, line: row.number, source: row.text };
    if (row.problem) throw new InputError(row.problem, place);
    return row.cells.some(Boolean) ? [{ cell: cellsOf(row, layout, order), place }] : [];
  });
}
