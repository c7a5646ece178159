import type { Act } from '../discourse/intention.ts';
import type { Domain } from '../domain/domain.ts';
import type { Labelled } from '../evaluation/labels.ts';
import { formatPhones } from '../phonology/phones.ts';
import type { OfficeMove } from './desk.ts';
import type { SimulatedCall } from './simulation.ts';

const ACTS: Partial<Record<OfficeMove['kind'], Act>> = {
  greet: 'greet',
  'anything-else': 'ask-if',
  echo: 'ask-if',
  'read-back': 'ask-if',
  choose: 'ask-if',
  'go-ahead': 'acknowledge',
  acknowledge: 'acknowledge',
  note: 'acknowledge',
  sorry: 'apologize',
  pardon: 'request',
  'give-up': 'request',
  thank: 'thank',
  farewell: 'farewell',
};

function actOf(move: OfficeMove, { plans, facts }: Domain): Act {
  if (move.kind === 'deed') {
    const { says = [], agent } = plans.domain.get(move.step) ?? {};
    const by = says[move.index].by ?? agent;
    return says[move.index].is ? 'inform' : by === 'caller' ? 'request' : 'offer';
  }
  if (move.kind !== 'tell') return ACTS[move.kind] ?? (move.kind.startsWith('ask') ? 'ask-ref' : 'inform');
  const clause = facts.get(move.fact)?.cases[move.variant].say[move.index];
  return move.lead ?? (clause?.by === 'caller' && !clause.can ? 'request' : 'inform');
}

/** A move in a few words: `read-back name 森田`. */
export function describeMove(move: OfficeMove): string {
  const about =
    'name' in move ? move.name : 'step' in move ? move.step : 'goal' in move ? move.goal : 'fact' in move && move.fact;
  return [move.kind, about, 'guess' in move && move.guess.text].filter(Boolean).join(' ');
}

/** A simulated call as a labelled set. The labels are what the agents meant, not what was understood. */
export function labelledLines({ lines }: SimulatedCall, dialogue: string, domain: Domain): Labelled[] {
  return lines.map((line) => {
    const { speaker, text, kana, heard } = line;
    const said = { dialogue, speaker, text, kana, ...(heard.length > 0 && { phonemes: formatPhones(heard) }) };
    if (line.speaker === 'office') return { ...said, act: actOf(line.move, domain) };
    const slots = Object.entries(line.gives ?? {}).flatMap(([name, { value }]) => {
      const type = domain.plans.typeOf(name);
      return type === 'choice' ? [] : [[/people|nights/.test(type) ? 'count' : type, value]];
    });
    return { ...said, act: line.act, slots: Object.fromEntries(slots.toReversed()) };
  });
}
