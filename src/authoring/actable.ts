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

/** Throws the first of them. The agents' own `realiser` keeps the inflections that it works out here. */
export function assertActable(domain: Domain, realiser = new Realiser(domain)): void {
  for (const problem of actingProblems(domain, realiser)) throw problem;
}
