import { isatty } from 'node:tty';
import { styleText } from 'node:util';
import type { InputError } from '../io/errors.ts';

export const EXIT_BAD_INPUT = 1;
export const EXIT_USAGE = 2;

// A worker thread's own stdout is never a terminal, so the descriptor is asked.
const coloured = isatty(1) && !process.env.NO_COLOR && typeof styleText === 'function';

export const paint = (style: 'dim' | 'bold' | 'cyan' | 'yellow' | 'green' | 'red', text: string): string =>
  coloured ? styleText(style, text, { validateStream: false }) : text;

/** Users' text with its control characters made harmless to a terminal. */
export const printable = (text: unknown): string => String(text).replace(/\p{Cc}/gu, ' ');

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`);
}

/** Reports a line that could not be read. As JSON it takes the place of the line's result. */
export function reportFailure(error: InputError, json?: boolean): void {
  process.exitCode = EXIT_BAD_INPUT;
  if (json) print(JSON.stringify({ error: error.message }));
  warn(`kikitori: ${error.message}`);
}

const BAR_WIDTH = 30;

/** Draws progress on standard error, if that is a terminal, and wipes it at the end. */
export function progressBar(total: number): (done: number) => void {
  return (done) => {
    if (!isatty(2)) return;
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(done < total ? `\r${bar} ${done}/${total}` : '\r\x1b[K');
  };
}
