import { InputError, type Place } from '../io/errors.ts';
import type { Result } from '../pipeline/result.ts';
import type { Outcome } from '../pipeline/stream.ts';
import { explainStep } from './explain.ts';
import { paint, print, printable, reportFailure } from './output.ts';
import { showStep } from './show.ts';

export interface Format {
  readonly json?: boolean;
  readonly explain?: boolean;
}

/** What `run` has to say about one line, as plain data that can pass between threads. */
export type Report =
  | { readonly dialogue: unknown; readonly text: string; readonly spoken: Pick<Result, 'speaker' | 'text' | 'en'> }
  | { readonly problem: string; readonly place: Place };

export function reportOf(outcome: Outcome, { json, explain }: Format): Report {
  if ('error' in outcome) return { problem: outcome.error.problem, place: outcome.error.place };
  const { dialogue, speaker, text, en } = outcome.result;
  const shown = json ? JSON.stringify(outcome.result) : explain ? explainStep(outcome) : showStep(outcome);
  return { dialogue, text: shown, spoken: { speaker, text, en } };
}

/** Prints one report after another, with a heading wherever the dialogue changes. */
export function reportPrinter({ json }: Format): (report: Report) => void {
  let dialogue: unknown = null;
  return (report) => {
    if ('problem' in report) return reportFailure(new InputError(report.problem, report.place), json);
    if (!json && report.dialogue !== dialogue) print(paint('dim', `── ${printable(report.dialogue)} ──`));
    dialogue = report.dialogue;
    print(report.text);
  };
}
