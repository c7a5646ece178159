import { shipped } from '../io/paths.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { type Options, prepare } from '../pipeline/options.ts';
import { turns } from '../pipeline/stream.ts';
import { explainStep } from './explain.ts';
import { paint, print, printable, reportFailure } from './output.ts';
import { showStep } from './show.ts';

export interface RunOptions extends Options {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly context?: boolean;
}

export async function runCommand(file: string | undefined, options: RunOptions): Promise<void> {
  const { domain, settings } = prepare({ ...options, useContext: options.context });
  let dialogue: unknown = null;
  await turns(readDialogues(file), domain, settings).forEach((outcome) => {
    if ('error' in outcome) reportFailure(outcome.error, options.json);
    else if (options.json) print(JSON.stringify(outcome.result));
    else {
      if (outcome.result.dialogue !== dialogue) print(paint('dim', `── ${printable(outcome.result.dialogue)} ──`));
      dialogue = outcome.result.dialogue;
      print(options.explain ? explainStep(outcome) : showStep(outcome));
    }
  });
}

export function demoCommand(): Promise<void> {
  print('A call to a conference office. Kikitori is given only the rows marked "heard": a recogniser\'s phonemes.\n');
  return runCommand(shipped('dialogues', 'demo.jsonl'), { input: 'phonemes', explain: true });
}
