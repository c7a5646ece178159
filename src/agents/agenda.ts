import { caseFor, type Fact } from '../dialogue/facts.ts';
import { type DomainPlan, isPersonal, type TaskValue } from '../dialogue/plan-library.ts';
import type { Domain } from '../domain/domain.ts';
import type { Belief, Desk, Errand, OfficeMove } from './desk.ts';
import type { Valued } from './listener.ts';

/**
 * How likely a value must be before it is read back. A caller's yes then multiplies its odds: by much for a date or
 * a count, whose rivals sound different, and by little for a name, whose rivals differ in one phone.
 */
const WORTH_READING_BACK = { personal: 0.99, other: 0.9 };
/** Two rivals that together are this likely are offered as a choice. */
const WORTH_CHOOSING = 0.97;
const MOST_TRIES = 10;

type Manner = (variant: number) => { elided: boolean; lead?: 'yes' | 'no' };

/** The office's errands, worked through by the domain's plans. It changes the desk that it is given. */
export class Agenda {
  /** The value that the caller's turn was about. */
  justHeard?: string;
  private settled = false;
  private readonly done: OfficeMove[] = [];

  constructor(
    private readonly desk: Desk,
    private readonly domain: Domain,
  ) {}

  /** Takes up a goal, unless it is in hand already. One that could be committed at once is never taken as agreed. */
  open(goal: DomainPlan, certain: boolean): boolean {
    const { desk } = this;
    const earlier = desk.errands.find((errand) => errand.goal === goal.name);
    const errand = earlier ?? { goal: goal.name, agreed: false };
    desk.errands = [...desk.errands.filter((other) => other !== errand && other.agreed && !other.fact), errand];
    if (earlier) return false;
    for (const task of this.domain.plans.needs(goal.name))
      if (!isPersonal(task) && task.type !== 'choice' && desk.beliefs[task.name]?.confirmed) this.forget(task.name);
    const readBack = this.needsOf(errand).filter(({ type }) => type !== 'choice');
    // A goal of choices alone commits nobody to anything: it only leads to an answer.
    errand.agreed =
      certain &&
      (goal.any !== undefined || readBack.length === 0 || readBack.some(({ name }) => !desk.beliefs[name]?.confirmed));
    return true;
  }

  /** Picks the first of the goal's `any` values that `named` holds of. */
  pick(named: (task: TaskValue) => boolean): boolean {
    const { plans } = this.domain;
    const errand = this.desk.errands.at(-1);
    const any = errand && !errand.picked ? (plans.domain.get(errand.goal ?? '')?.any ?? []) : [];
    const task = any.flatMap((name) => plans.values.get(name) ?? []).find(named);
    if (!errand || !task) return false;
    errand.picked = task.name;
    if (this.desk.beliefs[task.name]?.confirmed) this.forget(task.name);
    return true;
  }

  /** Tells a fact, or puts it off until the values that it depends on are known. */
  answer(fact: Fact, manner: Manner): void {
    const { desk } = this;
    desk.errands = desk.errands.filter((errand) => !errand.fact);
    if (fact.needs.every((name) => desk.beliefs[name]?.confirmed)) this.done.push(...this.tell(fact, manner));
    else desk.errands.push({ fact: fact.name, agreed: true });
  }

  /** The values that the errand in hand, or a fact that is asked for, has a place for. */
  wanted(fact?: Fact): TaskValue[] {
    const errand = fact ? { fact: fact.name, agreed: true } : this.desk.errands.at(-1);
    if (!errand) return [];
    return errand.goal && !errand.picked ? this.domain.plans.valuesFor(errand.goal) : this.needsOf(errand);
  }

  isAmendable({ name }: TaskValue): boolean {
    return this.desk.records.at(-1)?.values[name] !== undefined;
  }

  /** A value that is put right after it was committed is put right in the record too. */
  confirm(name: string): void {
    const { desk } = this;
    desk.beliefs[name].confirmed = true;
    desk.tries[name] = 0;
    this.settled = true;
    const values = desk.records.at(-1)?.values;
    if (!values?.[name] || desk.errands.some((errand) => this.needsOf(errand).some((task) => task.name === name)))
      return;
    values[name] = valuedOf(desk.beliefs[name]);
    this.done.push({ kind: 'acknowledge' });
  }

  /** Does all that can be done, and asks what is needed next. `missed`: the caller's last words were not caught. */
  proceed(missed: boolean): OfficeMove[] {
    const { desk, domain } = this;
    const moves = [...this.done];
    for (let errand = desk.errands.at(-1); errand; errand = desk.errands.at(-1)) {
      const goal = domain.plans.domain.get(errand.goal ?? '');
      if (goal && !errand.agreed) return [...moves, { kind: 'echo', goal: goal.name }];
      if (goal?.any && !errand.picked) return [...moves, { kind: 'ask-which', goal: goal.name }];
      const open = this.needsOf(errand).filter(({ name }) => !desk.beliefs[name]?.confirmed);
      // What has been heard is settled before anything new is asked for.
      const task =
        open.find(({ name }) => name === this.justHeard) ?? open.find(({ name }) => desk.beliefs[name]) ?? open[0];
      // A caller who twice passes over what an answer depends on no longer wants the answer.
      if (task && !goal && !missed && !desk.beliefs[task.name] && desk.tries[task.name] > 1) {
        desk.tries[task.name] = 0;
        desk.errands.pop();
        continue;
      }
      const question = task && this.question(task, missed, moves.length > 0);
      if (question) return [...moves, ...question];
      desk.errands.pop();
      if (task) moves.push({ kind: 'give-up' });
      else moves.push(...(goal ? this.commit(goal, errand) : this.tell(domain.facts.get(errand.fact ?? '') as Fact)));
      if (goal && desk.errands.length === 0) moves.push({ kind: 'anything-else' });
    }
    const reopened = [...domain.plans.values.values()].find(
      (task) => this.isAmendable(task) && desk.beliefs[task.name]?.confirmed === false,
    );
    return [...moves, ...((reopened && this.question(reopened, missed, moves.length > 0)) ?? [])];
  }

  private needsOf({ goal, fact, picked }: Errand): TaskValue[] {
    const { plans, facts } = this.domain;
    const told = goal ? plans.stepsOf(goal).flatMap(({ tells }) => tells ?? []) : [fact ?? ''];
    const names = [...told.flatMap((name) => facts.get(name)?.needs ?? []), ...(picked ? [picked] : [])];
    return [...new Set([...(goal ? plans.needs(goal) : []), ...names.flatMap((name) => plans.values.get(name) ?? [])])];
  }

  private forget(name: string): void {
    delete this.desk.beliefs[name];
  }

  /** Nothing, once asking has been given up. */
  private question(task: TaskValue, missed: boolean, resuming: boolean): OfficeMove[] | undefined {
    const { desk } = this;
    const { name } = task;
    const belief = desk.beliefs[name] as Belief | undefined;
    const [first, second] = belief?.guesses ?? [];
    const tries = desk.tries[name] ?? 0;
    desk.tries[name] = tries + 1;
    if (tries >= MOST_TRIES) {
      desk.tries[name] = 0;
      this.forget(name);
      return undefined;
    }
    const elided = this.justHeard === name && !resuming;
    if (belief && first.p >= WORTH_READING_BACK[isPersonal(task) ? 'personal' : 'other'])
      return [{ kind: 'read-back', name, guess: valuedOf(belief), elided }];
    if (!belief) return [{ kind: missed && tries > 0 ? 'ask-again' : 'ask', name, next: this.settled || resuming }];
    if (!isPersonal(task) && second && first.p + second.p >= WORTH_CHOOSING)
      return [first, second].map(({ text, kana, value }, index) => ({
        kind: 'choose',
        name,
        guess: { text, kana, value },
        second: index > 0,
      }));
    const stuck = belief.evidence.length > 1 || (belief.evidence.length > 0 && belief.refused.length > 0);
    const spell = task.type === 'name' && stuck;
    return [{ kind: spell ? 'ask-spelling' : 'ask-again', name }];
  }

  private commit(goal: DomainPlan, errand: Errand): OfficeMove[] {
    const { desk, domain } = this;
    const values = Object.fromEntries(this.needsOf(errand).map(({ name }) => [name, valuedOf(desk.beliefs[name])]));
    desk.records = [...desk.records.filter((record) => record.goal !== goal.name), { goal: goal.name, values }];
    return deedsOf(goal, domain).flatMap((deed) =>
      typeof deed === 'string' ? this.tell(domain.facts.get(deed) as Fact) : deed,
    );
  }

  private tell(fact: Fact, manner?: Manner): OfficeMove[] {
    const { desk } = this;
    const variant = caseFor(fact, (name) => desk.beliefs[name]?.guesses[0].value);
    if (variant < 0) return [{ kind: 'cannot-help' }];
    const name = `${fact.name}/${variant}`;
    desk.told = [...desk.told.filter((other) => other !== name), name];
    return fact.cases[variant].say.map((_, index) => ({
      kind: 'tell',
      fact: fact.name,
      variant,
      index,
      elided: false,
      ...(index === 0 && manner?.(variant)),
    }));
  }
}

function valuedOf({ guesses: [{ text, kana, value }] }: Belief): Valued {
  return { text, kana, value };
}

/** What the office says once a goal has its values, in the order of the plans' file. A string names a fact to tell. */
export function deedsOf(goal: DomainPlan, { plans }: Domain): (OfficeMove | string)[] {
  const steps = [...plans.domain.values()].filter((step) => plans.stepsOf(goal.name).includes(step));
  const deeds = steps.flatMap(({ name: step, says = [], tells }) => [
    ...(tells ? [tells] : []),
    ...says.map((_, index) => ({ kind: 'deed' as const, goal: goal.name, step, index, first: false })),
  ]);
  if (deeds.length === 0) return [{ kind: 'acknowledge' }];
  return deeds.map((deed, index) => (index === 0 && typeof deed !== 'string' ? { ...deed, first: true } : deed));
}
