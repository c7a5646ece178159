import { PARTICLES, PHRASE_ROLES } from '../dialogue/clause.ts';
import type { TaskValue } from '../dialogue/plan-library.ts';

export const QUESTION_WORDS: Record<TaskValue['type'], string> = {
  name: 'どなた',
  affiliation: 'どちら',
  address: 'どちら',
  phone: '何番',
  amount: 'いくら',
  date: 'いつ',
  time: '何時',
  people: '何名',
  nights: '何泊',
  choice: 'どちら',
};

/** The particle that stays with a value even in a fragment: 4月8日からです. */
export function particleOf({ said }: TaskValue): string {
  const role = PHRASE_ROLES.find((name) => said?.[name] === '$');
  return role === 'kara' || role === 'made' ? PARTICLES[role] : '';
}
