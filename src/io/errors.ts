/** Where in a user's input something stands. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of the line, shown with a caret under `column`. */
  readonly source?: string;
}

/** Of a long line, this many characters around the fault are shown. */
const SHOWN = 240;

function describe(problem: string, { file, line, column, source }: Place): string {
  const where = file ? [file, line].filter(Boolean).join(':') : line && `line ${line}`;
  const head = where ? `${where}: ${problem}` : problem;
  if (source === undefined) return head;
  const from = Math.max(0, (column ?? 0) - SHOWN / 2);
  const shown = `${head}\n  ${source.slice(from, from + SHOWN)}`;
  return column ? `${shown}\n  ${' '.repeat(column - 1 - from)}^` : shown;
}

/** Input that cannot be used. Any other error that escapes is a fault of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly problem: string,
    readonly place: Place = {},
  ) {
    super(describe(problem, place));
  }

  /** The same problem, with whatever it did not know of its place filled in. */
  at(place: Place): InputError {
    return new InputError(this.problem, { ...place, ...this.place });
  }
}
