import { formatPhones } from '../phonology/phones.ts';
import type { Result } from '../pipeline/result.ts';
import type { Step } from '../pipeline/turn.ts';
import { paint, printable } from './output.ts';

const LABEL_WIDTH = 11;

/** A labelled row under a line's heading. Further texts continue it on lines of their own. */
export const row = (label: string, ...texts: string[]): string[] =>
  texts.map((text, index) => `  ${paint('dim', (index ? '' : label).padEnd(LABEL_WIDTH))}${printable(text)}`);

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function heading({ speaker, text, understood, confidence }: Result): string {
  const doubt = understood
    ? paint('dim', percent(confidence))
    : paint('yellow', `not understood (${percent(confidence)})`);
  return `${paint('cyan', printable(speaker))}: ${paint('bold', printable(text))}  ${doubt}`;
}

export function heardRows({ analyses }: Step): string[] {
  return row(
    'heard',
    ...analyses.flatMap(({ hearing }) => (hearing.speech?.heard.length ? formatPhones(hearing.speech.heard) : [])),
  );
}

export function meaningRows({ text, act, answers, goal, honorifics, zeros, slots, en, enFlags }: Result): string[] {
  const summary = [act, answers !== null && `answers line ${answers}`, goal && `goal ${goal}`, honorifics.join(', ')];
  const pronouns = zeros.map(
    (zero) =>
      `${text.slice(zero.start, zero.end).replace(/[\p{P}\s]+$/u, '')}: ${zero.case} = ${zero.referent} (${zero.reason})`,
  );
  const values = Object.entries(slots).map(([name, value]) => `${name} ${value}`);
  return [
    ...row('act', ...(act ? [summary.filter(Boolean).join(' · ')] : [])),
    ...row('unspoken', ...pronouns),
    ...row('values', ...values),
    ...row('English', ...(en ? [enFlags.length ? `${en}  (${enFlags.join('; ')})` : en] : [])),
  ];
}

/** A turn at a glance. */
export const showStep = (step: Step): string =>
  [heading(step.result), ...heardRows(step), ...meaningRows(step.result)].join('\n');
