/** Where in a user's input something stands. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of the line, shown with a caret under `column`. */
  readonly source?: string;
}

function describe(problem: string, { file, line, column, source }: Place): string {
  const where = file ? [file, line].filter(Boolean).join(':') : line && `line ${line}`;
  const head = where ? `${where}: ${problem}` : problem;
  if (source === undefined) return head;
  return column ? `${head}\n  ${source}\n  ${' '.repeat(column - 1)}^` : `${head}\n  ${source}`;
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
