import type { Domain } from '../domain/domain.ts';
import { Realiser } from '../generation/realiser.ts';
import { InputError } from '../io/errors.ts';
import { NoisyLine } from './channel.ts';
import { Listener } from './listener.ts';
import { Pieces } from './pieces.ts';
import { Topics } from './topics.ts';

/** What the agents of any number of calls share. None of it changes with a call. */
export interface Equipment {
  readonly domain: Domain;
  readonly realiser: Realiser;
  readonly pieces: Pieces;
  readonly topics: Topics;
  readonly line: NoisyLine;
  readonly listener: Listener;
}

export function equipAgents(domain: Domain, noise: number, realiser = new Realiser(domain)): Equipment {
  if (!domain.plans.goals.some(({ wish }) => wish) && domain.facts.size === 0)
    throw new InputError(
      `the domain "${domain.name}" has no goal with a "wish" and no facts, so its office has nothing to do`,
    );
  const [pieces, line] = [new Pieces(domain), new NoisyLine(domain, noise)];

  return {
    domain,
    realiser,
    pieces,
    line,
    topics: new Topics(domain, realiser),
    listener: new Listener(line, pieces, realiser),
  };
}
