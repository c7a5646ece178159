import type { DomainPlan, PlanLibrary } from '../dialogue/plan-library.ts';
import { VALUE_TYPES } from '../discourse/values.ts';
import type { Definition } from '../domain/definition.ts';
import { InputError, type Place } from '../io/errors.ts';
import { type Problems, reachable, unknown } from './problem.ts';

export const unknownValue = (name: string, { values }: PlanLibrary, place: Place): InputError =>
  unknown('value', name, values.keys(), 'declare it under "values" in plans/', place);

function* stepProblems(plan: DomainPlan, { plans, facts }: Definition): Problems {
  const { name, goal, wish, noun, any, value, agent, tells, source } = plan;
  const { roles, values } = plans;
  if (agent && roles.length && !roles.includes(agent))
    yield unknown('role', agent, roles, `use ${roles.join(' or ')}`, source('agent'));
  if (value && !values.has(value)) {
    // What the office tells need only be of a kind; what the caller gives needs a place to go.
    if (!agent || agent !== (roles[1] ?? 'office')) yield unknownValue(value, plans, source('value'));
    else if (!VALUE_TYPES.some((type) => type === value)) {
      const fix = `declare it under "values", or use one of ${VALUE_TYPES.join(', ')}`;
      yield unknown('value', value, [...values.keys(), ...VALUE_TYPES], fix, source('value'));
    }
  }
  for (const [index, each] of (any ?? []).entries())
    if (!values.has(each)) yield unknownValue(each, plans, source('any', index));
  if (tells && !facts.has(tells))
    yield unknown('fact', tells, facts.keys(), 'add it under "facts" in knowledge/', source('tells'));
  for (const [field, list] of Object.entries({ wish, any }))
    if (list?.length === 0) yield new InputError(`"${field}" is empty; fill it in or remove it`, source(field));
  if (wish && !goal) yield new InputError(`only a goal can be wished for; add "goal: true" to ${name}`, source('wish'));
  if (wish && !noun) yield new InputError(`the office has no name for ${name}; add a "noun" in Japanese`, source());
}

/** Steps and constraints that are not there, or that wait for themselves. */
function* endlessPlans({ domain }: PlanLibrary): Problems {
  const all = [...domain.values()];
  const partsOf = ({ decomposition = [] }: DomainPlan) => decomposition.flatMap((name) => domain.get(name) ?? []);
  const bringing = (state: string) => all.filter(({ effects }) => effects?.includes(state));
  const neededBy = (plan: DomainPlan) => [...partsOf(plan), ...(plan.constraints ?? []).flatMap(bringing)];
  const contains = (whole: DomainPlan, part: DomainPlan) => reachable([whole], partsOf).has(part);

  // Unknown names and cycles of steps have reports of their own, so here they hold nothing up.
  const done = new Set<DomainPlan>();
  const holds = (state: string) => bringing(state).length === 0 || bringing(state).some((plan) => done.has(plan));
  const isReady = (plan: DomainPlan) =>
    (plan.constraints ?? []).every(holds) && partsOf(plan).every((part) => done.has(part) || contains(part, plan));
  for (let before = -1; done.size > before; ) {
    before = done.size;
    for (const plan of all) if (!done.has(plan) && isReady(plan)) done.add(plan);
  }

  for (const plan of all) {
    const { name, decomposition = [], constraints = [], source } = plan;
    const endless = (cause: string, field: string, index: number) =>
      new InputError(`${name} cannot finish: ${cause}`, source(field, index));
    for (const [index, step] of decomposition.entries()) {
      const part = domain.get(step);
      if (!part) yield unknown('step', step, domain.keys(), 'add it under "domain"', source('decomposition', index));
      else if (contains(part, plan))
        yield endless(`its step "${step}" leads back to it; break the cycle`, 'decomposition', index);
    }
    for (const [index, state] of constraints.entries()) {
      const sources = bringing(state);
      if (sources.length === 0) {
        const effects = all.flatMap((other) => other.effects ?? []);
        const fix = 'add it to the "effects" of the step that brings it about';
        yield unknown('effect', state, effects, fix, source('constraints', index));
      } else if (!holds(state) && reachable(sources, neededBy).has(plan)) {
        const names = sources.map((other) => other.name).join(' or ');
        const cause = `"${state}" comes only from ${names}, which waits for ${name}; remove one of the constraints`;
        yield endless(cause, 'constraints', index);
      }
    }
  }
}

function* factProblems({ plans, facts }: Definition): Problems {
  const goals = plans.goals.map(({ name }) => name);
  for (const { goal, cases, source } of facts.values()) {
    if (goal && !goals.includes(goal))
      yield unknown('goal', goal, goals, 'name a plan that has "goal: true"', source('goal'));
    for (const [index, { when = {} }] of cases.entries()) {
      for (const [name, wanted] of Object.entries(when)) {
        const task = plans.values.get(name);
        const here = () => source('cases', index, 'when', name);
        if (!task) yield unknownValue(name, plans, here());
        const options = Object.keys(task?.options ?? {});
        for (const option of options.length ? wanted : [])
          if (!options.includes(option))
            yield unknown('option', option, options, `use ${options.join(' or ')}`, here());
      }
    }
  }
}

/** Whatever keeps plans, values and facts from fitting together. */
export function* planProblems(definition: Definition): Problems {
  const { plans } = definition;
  const acted = [...plans.domain.values()].find(({ agent, value, wish }) => agent ?? value ?? wish);
  if (acted && new Set(plans.roles).size !== 2)
    yield new InputError('the plans need two roles; add "roles: [caller, office]" to the file', acted.source());
  for (const { name, type, options, source } of plans.values.values()) {
    const listed = Object.keys(options).length > 0;
    if (type === 'choice' && !listed)
      yield new InputError(`the choice ${name} has no options; add "options: {大人: [], 子供: []}"`, source());
    if (type !== 'choice' && listed)
      yield new InputError('only a choice has options; remove them, or write "type: choice"', source('options'));
  }
  for (const plan of plans.domain.values()) yield* stepProblems(plan, definition);
  yield* endlessPlans(plans);
  yield* factProblems(definition);
}
