import type { Domain } from '../domain/domain.ts';
import { shipped } from '../io/paths.ts';
import { writeWhole } from '../io/write.ts';
import { formatSlf } from '../lattice/slf-writer.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { writtenGraph } from '../pipeline/graph-output.ts';
import { type Options, prepare } from '../pipeline/options.ts';
import { turns } from '../pipeline/stream.ts';
import type { Step } from '../pipeline/turn.ts';
import { runOnThreads } from './jobs.ts';
import { print } from './output.ts';
import { reportOf, reportPrinter } from './report.ts';

export interface RunOptions extends Options {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly context?: boolean;
  readonly jobs?: number;
}

export async function runCommand(file: string | undefined, options: RunOptions): Promise<void> {
  const { domain, settings } = prepare({ ...options, useContext: options.context });
  const show = reportPrinter(options);
  const { jobs = 1 } = options;
  // The options were loaded above even for threads, so that a fault in them is reported once and at once.
  if (jobs > 1) await runOnThreads(readDialogues(file), jobs, { ...options, useContext: options.context }, show);
  else await turns(readDialogues(file), domain, settings).forEach((outcome) => show(reportOf(outcome, options)));
}

export function demoCommand(): Promise<void> {
  print('A call to a conference office. Kikitori is given only the rows marked "heard": a recogniser\'s phonemes.\n');
  return runCommand(shipped('dialogues', 'demo.jsonl'), { input: 'phonemes', explain: true });
}
