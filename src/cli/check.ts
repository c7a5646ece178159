import { checkDomain } from '../authoring/check.ts';
import { DEFAULT_DOMAIN } from '../domain/sources.ts';
import { EXIT_BAD_INPUT, print, printable, warn } from './output.ts';

export function checkCommand(domain: string = DEFAULT_DOMAIN, { json }: { json?: boolean }): void {
  const problems = checkDomain(domain);
  for (const { problem, place, message } of problems) {
    const { file, line, column } = place;
    print(json ? JSON.stringify({ file, line, column, problem }) : message.split('\n').map(printable).join('\n'));
  }
  const { length } = problems;
  (json ? warn : print)(`${printable(domain)}: ${length || 'no'} problem${length === 1 ? '' : 's'}`);
  if (length) process.exitCode = EXIT_BAD_INPUT;
}
