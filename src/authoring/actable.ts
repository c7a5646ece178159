import { type Equipment, equipAgents } from '../agents/equipment.ts';
import type { Domain } from '../domain/domain.ts';
import { Realiser } from '../generation/realiser.ts';
import { clauseProblems } from './clause-problems.ts';
import { planProblems } from './plan-problems.ts';
import type { Problems } from './problem.ts';

/** What would stop the agents in the middle of a call. */
export function* actingProblems(domain: Domain, realiser: Realiser): Problems {
  yield* planProblems(domain);
  yield* clauseProblems(domain, realiser);
}

/** Equips the agents for a user's domain, or throws the first of those problems. */
export function checkedEquipment(domain: Domain, noise: number): Equipment {
  const realiser = new Realiser(domain);
  for (const problem of actingProblems(domain, realiser)) throw problem;
  return equipAgents(domain, noise, realiser);
}
