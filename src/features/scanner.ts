import { InputError, type Place } from '../io/errors.ts';

/** A position in a text, which knows its line and column. Every pattern given to it must be sticky. */
export class Scanner {
  position = 0;
  private linesBefore = 0;
  private lineStart = 0;

  constructor(
    readonly text: string,
    /** Where the text itself stands. */
    private readonly origin: Place = {},
    private readonly space = /\s*/y,
  ) {}

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  skipSpace(): void {
    this.skip(this.space);
  }

  /** Steps over `expected` if it comes next. */
  take(expected: string): boolean {
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  match(pattern: RegExp): string | undefined {
    const start = this.position;
    return this.skip(pattern) ? this.text.slice(start, this.position) : undefined;
  }

  place(position = this.position): Place {
    const { text, origin } = this;
    // Counting goes on from the last line asked for, so a place for every rule costs one pass over the file.
    if (position < this.lineStart) this.linesBefore = this.lineStart = 0;
    let end = text.indexOf('\n', this.lineStart);
    while (end >= 0 && end < position) {
      this.linesBefore++;
      this.lineStart = end + 1;
      end = text.indexOf('\n', this.lineStart);
    }
    return {
      file: origin.file,
      line: origin.line === undefined ? undefined : origin.line + this.linesBefore,
      column: position - this.lineStart + 1,
      source: text.slice(this.lineStart, end < 0 ? undefined : end),
    };
  }

  fail(problem: string, position = this.position): never {
    throw new InputError(problem, this.place(position));
  }

  expected(what: string): never {
    const [character] = this.text.slice(this.position, this.position + 2);
    const found = character === undefined || character === '\n' ? 'the end of the line' : `"${character}"`;
    return this.fail(`expected ${what}, found ${found}`);
  }
}
