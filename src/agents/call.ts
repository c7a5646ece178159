import type { Context } from '../dialogue/context.ts';
import type { Saying } from '../generation/saying.ts';
import { blankContext, foresee } from '../pipeline/choice.ts';
import type { Line } from '../pipeline/line.ts';
import { type Step, takeTurn } from '../pipeline/turn.ts';
import { type Desk, type OfficeMove, openDesk } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { answerCaller } from './office.ts';
import { officeSentence } from './office-wording.ts';

/** The office's side of a call. Plain JSON, and never changed. */
export interface Call {
  readonly context: Context;
  readonly desk: Desk;
}

export interface OfficeLine extends Saying {
  readonly move: OfficeMove;
}

export interface Exchange {
  readonly call: Call;
  /** How each of the caller's lines was understood. */
  readonly steps: readonly Step[];
  readonly reply: readonly OfficeLine[];
}

/** The office's own sentences take their place in the dialogue, and so shape what it expects to hear next. */
function speak(context: Context, desk: Desk, steps: readonly Step[], equipment: Equipment): Exchange {
  const { domain } = equipment;
  const fill = (name: string) => desk.beliefs[name]?.guesses[0];
  const reply = desk.said.map((move) => ({ ...officeSentence(move, equipment, fill), move }));
  const after = reply.reduce(
    (foresight, { text }) =>
      takeTurn({ speaker: domain.plans.roles[1] ?? 'office', text }, foresight, domain).foresight,
    foresee(context, domain),
  );
  return { call: { context: after.context, desk }, steps, reply };
}

export const pickUp = (equipment: Equipment): Exchange =>
  speak(blankContext(equipment.domain), openDesk(), [], equipment);

/** The office hears the lines of one turn of the caller's, and replies. */
export function exchange(call: Call, lines: readonly Line[], equipment: Equipment, useContext = true): Exchange {
  const { domain, line: telephone } = equipment;
  const settings = { useContext, confusion: telephone.forDecoder };
  let foresight = foresee(call.context, domain);
  const steps = lines.map((line) => {
    const step = takeTurn({ ...line, speaker: domain.plans.roles[0] ?? 'caller' }, foresight, domain, settings);
    foresight = step.foresight;
    return step;
  });
  const desk = answerCaller(
    call.desk,
    steps.flatMap(({ analyses }) => analyses),
    equipment,
  );
  return speak(foresight.context, desk, steps, equipment);
}
