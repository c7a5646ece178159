import type { Act, IntentionRule } from '../discourse/intention.ts';
import type { DataFile, Source } from '../io/data-file.ts';
import { loadedOnce } from '../io/once.ts';
import { readSign } from '../lexicon/lexeme.ts';
import type { DomainPlanEntry, PlansFile, ValueEntry } from './plan-schema.ts';

/** A value that the task collects. */
export interface TaskValue extends ValueEntry {
  readonly name: string;
  readonly options: Record<string, string[]>;
  readonly source: Source;
}

export interface DomainPlan extends DomainPlanEntry {
  readonly name: string;
  readonly source: Source;
}

export interface InteractionPlan {
  readonly name: string;
  readonly demand: Act;
  readonly responses: readonly Act[];
  readonly binding?: boolean;
}

/** One link of a chain from a step up to its goal. */
export interface PlanLink {
  readonly plan: string;
  /** How the plan before it in the chain serves this one. */
  readonly via?: 'decomposition' | 'constraint';
}

/** It stays the same from goal to goal. */
export const isPersonal = ({ type }: TaskValue): boolean => /^(name|affiliation|address|phone)$/.test(type);

/** The four layers of plans. */
export class PlanLibrary {
  readonly roles: readonly string[];
  readonly intentions: readonly IntentionRule[];
  readonly interaction: readonly InteractionPlan[];
  readonly dialogue: NonNullable<PlansFile['dialogue']>;
  readonly domain: ReadonlyMap<string, DomainPlan>;
  readonly goals: readonly DomainPlan[];
  readonly values: ReadonlyMap<string, TaskValue>;
  /** What the office calls itself. */
  readonly office?: string;
  private readonly communication: NonNullable<PlansFile['communication']>;
  private readonly chains = new Map<string, Map<string, PlanLink[]>>();

  /** General files come first. A later file's intention rules are tried before an earlier one's. */
  constructor(files: readonly DataFile<PlansFile>[]) {
    const merged = <K extends 'interaction' | 'communication' | 'dialogue'>(section: K): NonNullable<PlansFile[K]> =>
      Object.assign({}, ...files.map(({ data }) => data[section]));
    this.roles = files.findLast(({ data }) => data.roles)?.data.roles ?? [];
    this.intentions = files.toReversed().flatMap(({ data, source }) =>
      (data.intentions ?? []).map((rule, index) => ({
        ...rule,
        when: readSign(rule.when, () => source('intentions', index)),
      })),
    );
    this.office = files.findLast(({ data }) => data.office)?.data.office;
    const values = files.flatMap(({ data, source }) =>
      Object.entries(data.values ?? {}).map(
        ([name, value]): TaskValue => ({
          name,
          options: {},
          ...value,
          source: (...path) => source('values', name, ...path),
        }),
      ),
    );
    this.values = new Map(values.map((value) => [value.name, value]));
    this.interaction = Object.entries(merged('interaction')).map(([name, plan]) => ({ name, ...plan }));
    this.communication = merged('communication');
    this.dialogue = merged('dialogue');
    const plans = files.flatMap(({ data, source }) =>
      Object.entries(data.domain ?? {}).map(
        ([name, plan]): DomainPlan => ({ name, ...plan, source: (...path) => source('domain', name, ...path) }),
      ),
    );
    this.domain = new Map(plans.map((plan) => [plan.name, plan]));
    this.goals = [...this.domain.values()].filter((plan) => plan.goal);
    for (const goal of this.goals) this.chains.set(goal.name, this.chainsTo(goal));
  }

  interactionFor(act: string): InteractionPlan | undefined {
    return this.interaction.find(({ demand }) => demand === act);
  }

  /** The communication plan that an interaction plan, or an act outside any, is part of. */
  communicationFor(step: string): string | undefined {
    return Object.keys(this.communication).find((name) => this.communication[name].decomposition.includes(step));
  }

  /** Every plan that serves a goal, the goal included, nearest first. */
  stepsOf(goal: string | null): readonly DomainPlan[] {
    return this.steps(goal ?? '');
  }

  private readonly steps = loadedOnce((goal) =>
    [...(this.chains.get(goal)?.keys() ?? [])].map((name) => this.domain.get(name) as DomainPlan),
  );

  /** The kind of value that a step's `value` names. */
  typeOf(value: string): string {
    return this.values.get(value)?.type ?? value;
  }

  /** The values that the caller must give for a goal, in the order of asking. */
  needs(goal: string | null): readonly TaskValue[] {
    return this.needed(goal ?? '');
  }

  private readonly needed = loadedOnce((goal) => {
    const names = this.stepsOf(goal).flatMap(({ value, agent }) => (value && agent !== this.roles[1] ? [value] : []));
    return [...new Set(names)].flatMap((name) => this.values.get(name) ?? []);
  });

  /** The values that a goal has a place for. Before any goal, those that belong to the caller and not to a goal. */
  valuesFor(goal: string | null): TaskValue[] {
    if (!goal) return [...this.values.values()].filter(isPersonal);
    return [...this.needs(goal), ...(this.domain.get(goal)?.any ?? []).flatMap((name) => this.values.get(name) ?? [])];
  }

  chain(step: string, goal: string): readonly PlanLink[] {
    return this.chains.get(goal)?.get(step) ?? [];
  }

  /** A plan serves another by being part of it, or by having an effect that it needs. Another goal is never a step. */
  private chainsTo(goal: DomainPlan): Map<string, PlanLink[]> {
    const chains = new Map<string, PlanLink[]>([[goal.name, [{ plan: goal.name }]]]);
    for (const [name, [, ...above]] of chains) {
      const { decomposition = [], constraints = [] } = this.domain.get(name) as DomainPlan;
      for (const step of this.domain.values()) {
        const via = decomposition.includes(step.name)
          ? 'decomposition'
          : step.effects?.some((effect) => constraints.includes(effect)) && 'constraint';
        if (via && !step.goal && !chains.has(step.name))
          chains.set(step.name, [{ plan: step.name }, { plan: name, via }, ...above]);
      }
    }
    return chains;
  }
}
