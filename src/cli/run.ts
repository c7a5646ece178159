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
import { type Report, reportOf, reportPrinter } from './report.ts';
import type { SpeechOptions } from './say.ts';

export interface RunOptions extends Options, SpeechOptions {
  /** The folder for a WAV of each line. */
  readonly speak?: string;
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly context?: boolean;
  readonly jobs?: number;
  /** The file for the first pass's word graphs. */
  readonly graphs?: string;
}

function graphsOf({ analyses, result: { dialogue, speaker }, foresight }: Step, domain: Domain): string[] {
  const header = {
    UTTERANCE: [dialogue, foresight.context.lines].filter(Boolean).join('-'),
    ...(dialogue != null && { dialogue: String(dialogue) }),
    ...(speaker && { speaker }),
  };
  return analyses.flatMap(({ hearing: { speech } }) =>
    speech ? formatSlf(writtenGraph(speech.graph, domain, header)) : [],
  );
}

export async function runCommand(file: string | undefined, options: RunOptions): Promise<void> {
  const { domain, settings } = prepare({ ...options, useContext: options.context });
  const printReport = reportPrinter(options);
  const speak =
    options.speak === undefined ? undefined : (await import('./say.ts')).speakerInto(options.speak, options);
  let number = 0;
  const show = (report: Report) => {
    printReport(report);
    number++;
    if ('spoken' in report) speak?.(number, report.spoken);
  };
  const { jobs = 1 } = options;
  // The options were loaded above even for threads, so that a fault in them is reported once and at once.
  if (jobs > 1 && !options.graphs)
    return runOnThreads(readDialogues(file), jobs, { ...options, useContext: options.context }, show);
  const graphs: string[] = [];
  await turns(readDialogues(file), domain, settings).forEach((outcome) => {
    show(reportOf(outcome, options));
    if (options.graphs && !('error' in outcome)) graphs.push(...graphsOf(outcome, domain));
  });
  if (options.graphs) writeWhole(options.graphs, graphs.join(''));
}

export function demoCommand(): Promise<void> {
  print('A call to a conference office. Kikitori is given only the rows marked "heard": a recogniser\'s phonemes.\n');
  return runCommand(shipped('dialogues', 'demo.jsonl'), { input: 'phonemes', explain: true });
}
