import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { InputError } from '../io/errors.ts';
import { EXIT_USAGE, reportFailure } from './output.ts';
import { createProgram } from './program.ts';

// Left alone, V8 lets garbage grow to several times the live data on a machine with memory to spare.
setFlagsFromString('--heap-growing-percent=40');

// Whoever reads the output has had enough, as `head` does.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT_USAGE;
  else if (error instanceof InputError) reportFailure(error);
  else throw error;
}
