import type { Decision } from '../learning/preferences.ts';
import { type Context, owedBy, type Utterance } from './context.ts';
import type { PlanLibrary } from './plan-library.ts';

/** A sentence whose act is known, before it is placed in the dialogue. */
export type Unplaced = Omit<Utterance, 'answers' | 'goal' | 'subject'>;

/** Which earlier line, if any, a sentence is the direct reply to. Labels are line numbers, or '' for none. */
export function responseDecision(reply: Unplaced, context: Context, plans: PlanLibrary, role: string): Decision {
  const { history, plan } = context;
  const { act, lemma, lemmas, form } = reply;
  const continuing = history.at(-1)?.speaker === reply.speaker;
  const owed = owedBy(context, reply.speaker);
  const none = [
    `none ${act}`,
    `none ${act} ${continuing}`,
    `none ${act} ${role}`,
    `none ${act} ${lemma}`,
    `none ${lemmas[0]}`,
    `none ${act} ${form}`,
  ];
  const earlier = history.filter(
    ({ speaker, line }, index) => speaker !== reply.speaker && history[index + 1]?.line !== line,
  );
  const options = earlier.map((demand) => {
    const since = history.slice(history.indexOf(demand) + 1);
    const interaction = plans.interactionFor(demand.act);
    const pair = `${demand.act}>${act}`;
    const status =
      owed?.line === demand.line
        ? 'innermost'
        : plan.context.demands.some(({ line }) => line === demand.line)
          ? 'open'
          : 'closed';
    const distance = Math.min(since.length, 5);
    const overlap = lemmas.some((word) => demand.lemmas.includes(word));
    const features = [
      status,
      interaction?.responses.includes(act) ? 'responds' : interaction ? 'no response' : 'no demand',
      pair,
      `${pair} ${status}`,
      `${pair} ${role} ${distance > 0}`,
      `${pair} ${distance > 0} ${demand.answers !== null}`,
      `${pair} ${lemma}`,
      `${pair} ${demand.lemma}`,
      `${pair} ${demand.form}`,
      `distance ${distance} ${status}`,
      `distance ${distance} ${continuing} ${demand.act}`,
      `lead ${lemmas[0]} ${distance > 0}`,
      `overlap ${overlap} ${distance > 0}`,
      `answered ${since.some(({ answers }) => answers === demand.line)} ${act}`,
      `gives ${demand.asks.length ? demand.asks.some((type) => reply.gives.includes(type)) : 'unasked'} ${distance > 0}`,
      `between ${since.slice(-2).map((utterance) => utterance.act)} ${demand.act}`,
    ];
    return { label: String(demand.line), features };
  });
  return { kind: 'answers', options: [{ label: '', features: none }, ...options] };
}

export const RESPONSE_PRIORS: Record<string, number> = {
  innermost: 1,
  closed: -2,
  responds: 1.5,
  'no response': -1.5,
  'no demand': -2,
};
