import { caseFor } from '../dialogue/facts.ts';
import type { TaskValue } from '../dialogue/plan-library.ts';
import type { Saying } from '../generation/saying.ts';
import { seededRandom } from '../learning/random.ts';
import { phonesOf } from '../phonology/kana.ts';
import { formatPhones, type Phone } from '../phonology/phones.ts';
import type { Result } from '../pipeline/result.ts';
import { exchange, pickUp } from './call.ts';
import { Caller } from './caller.ts';
import type { CallerLine } from './caller-wording.ts';
import { phoneErrors } from './channel.ts';
import type { Commitment, Desk, OfficeMove } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { identityOf } from './listener.ts';
import type { Purpose } from './profile.ts';

interface Spoken extends Saying {
  readonly heard: readonly Phone[];
}

/** A sentence as it was said, heard and understood. */
export type SpokenLine =
  | (Spoken & CallerLine & { readonly speaker: 'caller'; readonly understood?: Result })
  | (Spoken & { readonly speaker: 'office'; readonly move: OfficeMove; readonly understood?: OfficeMove });

export interface SimulatedCall {
  readonly lines: readonly SpokenLine[];
  readonly purposes: readonly Purpose[];
  readonly records: readonly Commitment[];
  /** Every goal, value and question of the caller's ended up right with the office. */
  readonly success: boolean;
  /** The office committed a value or a goal that the caller did not mean. */
  readonly wrong: boolean;
  readonly turns: number;
  /** Turns spent on asking again, offering a choice or putting right. */
  readonly repairs: number;
}

/** A caller hangs up after this many turns of the two together. */
const MOST_TURNS = 120;
const REPAIRS = /^(pardon|ask-again|ask-spelling|choose|sorry)$/;

function outcomeOf(purposes: readonly Purpose[], { records, told }: Desk, { domain: { plans } }: Equipment) {
  const isRight = ({ goal, values }: Commitment) => {
    const meant = purposes.find((purpose) => purpose.goal?.name === goal)?.values;
    const same = (name: string, task = plans.values.get(name) as TaskValue) =>
      meant?.[name] && values[name] && identityOf(task, meant[name]) === identityOf(task, values[name]);
    return meant !== undefined && Object.keys({ ...meant, ...values }).every((name) => same(name));
  };
  const isMet = ({ goal, fact, values }: Purpose) =>
    fact
      ? told.includes(`${fact.name}/${caseFor(fact, (name) => values[name].value)}`)
      : records.some((record) => record.goal === goal?.name);
  const wrong = !records.every(isRight);
  return { wrong, success: !wrong && purposes.every(isMet) };
}

/** One call. The same seed and number give the same call. */
export function simulateCall(equipment: Equipment, seed: number, number: number, useContext = true): SimulatedCall {
  const caller = new Caller(equipment, seededRandom(seed, number, 1));
  const noise = seededRandom(seed, number, 2);
  const lines: SpokenLine[] = [];
  let { call, reply } = pickUp(equipment);
  let [turns, repairs] = [0, 0];
  for (;;) {
    const moves = reply.map((said) => {
      const heard = equipment.line.carry(said.kana, noise);
      const understood = caller.hear(heard);
      lines.push({ ...said, speaker: 'office', heard, understood });
      return understood;
    });
    const turn = caller.reply(moves).map((said) => ({ ...said, heard: equipment.line.carry(said.kana, noise) }));
    turns += 2;
    repairs += Number(reply.some(({ move }) => REPAIRS.test(move.kind)) || !moves.at(-1));
    const audible = caller.gone || turns >= MOST_TURNS ? undefined : turn.filter(({ heard }) => heard.length);
    const next =
      audible &&
      exchange(
        call,
        audible.map(({ heard }) => ({ phonemes: formatPhones(heard) })),
        equipment,
        useContext,
      );
    for (const said of turn)
      lines.push({ ...said, speaker: 'caller', understood: next?.steps[audible?.indexOf(said) ?? -1]?.result });
    if (!next) break;
    ({ call, reply } = next);
  }
  const { purposes } = caller;
  return { lines, purposes, records: call.desk.records, ...outcomeOf(purposes, call.desk, equipment), turns, repairs };
}

export interface Summary {
  readonly dialogues: number;
  readonly success: number;
  readonly wrong: number;
  readonly turns: number;
  readonly repairs: number;
  /** The phone error rate that the line really had. */
  readonly phoneError: number;
}

/** Running totals over calls. */
export class Tally {
  private readonly sums = { dialogues: 0, success: 0, wrong: 0, turns: 0, repairs: 0, phones: 0, errors: 0 };

  add(call: SimulatedCall): void {
    const { sums } = this;
    sums.dialogues++;
    for (const name of ['success', 'wrong', 'turns', 'repairs'] as const) sums[name] += Number(call[name]);
    for (const { kana, heard } of call.lines) {
      sums.phones += phonesOf(kana).length;
      sums.errors += phoneErrors(phonesOf(kana), heard);
    }
  }

  summary(): Summary {
    const { dialogues, success, wrong, turns, repairs, phones, errors } = this.sums;
    const mean = (sum: number, digits: number, of = dialogues) => Number((sum / (of || 1)).toFixed(digits));
    return {
      dialogues,
      success: mean(success, 3),
      wrong: mean(wrong, 3),
      turns: mean(turns, 1),
      repairs: mean(repairs, 1),
      phoneError: mean(errors, 3, phones),
    };
  }
}
