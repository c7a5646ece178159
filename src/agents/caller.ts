import type { TaskValue } from '../dialogue/plan-library.ts';
import type { Random } from '../learning/random.ts';
import type { Phone } from '../phonology/phones.ts';
import { CallerEar } from './caller-ear.ts';
import { type CallerLine, CallerWording } from './caller-wording.ts';
import type { OfficeMove } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { identityOf, type Valued } from './listener.ts';
import { drawPurposes, drawValue, isChangeable, type Purpose } from './profile.ts';

const CHANCE = {
  greeting: 0.4,
  twoValues: 0.35,
  askingBack: 0.03,
  sideQuestion: 0.15,
  secondThoughts: 0.1,
  noting: 0.5,
};
/** Values that are said together, in this order. */
const PAIRS = ['affiliation name', 'date nights', 'nights people', 'date time'];

/** A simulated caller, with purposes and a manner of speaking drawn from a seed. */
export class Caller {
  readonly purposes: readonly Purpose[];
  /** It has said goodbye. */
  gone = false;
  private readonly ear: CallerEar;
  private readonly wording: CallerWording;
  private readonly waiting: Purpose[];
  /** Brought up and not yet dealt with, the one in hand last. */
  private readonly open: Purpose[] = [];
  private readonly given = new Set<string>();
  private readonly objections: Record<string, number> = {};
  private again: () => CallerLine[] = () => [];
  private mayChangeMind = true;

  constructor(
    private readonly equipment: Equipment,
    private readonly random: Random,
  ) {
    this.purposes = drawPurposes(random, equipment);
    this.waiting = [...this.purposes];
    this.wording = new CallerWording(equipment, random);
    this.ear = new CallerEar(equipment, (name) => this.values[name]);
  }

  private get values(): Record<string, Valued> {
    return Object.assign({}, ...this.purposes.map(({ values }) => values));
  }

  /** What it takes a sentence of the office's for, if anything. */
  hear(heard: readonly Phone[]): OfficeMove | undefined {
    const expected = (move: OfficeMove) => this.open.some((purpose) => isAbout(move, purpose));
    return this.ear.recognise(heard, this.values, this.objections, expected);
  }

  reply(moves: readonly (OfficeMove | undefined)[]): CallerLine[] {
    const last = moves.at(-1);
    const met = this.open.filter((purpose) => moves.some((move) => move && this.meets(move, purpose)));
    for (const purpose of met) this.open.splice(this.open.indexOf(purpose), 1);
    if (last?.kind === 'pardon') return this.again();
    if (!last || ('name' in last && this.random.chance(CHANCE.askingBack))) return [this.wording.set('pardon')];
    this.again = this.decide(last, met.length > 0);
    return this.again();
  }

  private meets(move: OfficeMove, purpose: Purpose): boolean {
    if (move.kind !== 'tell') return move.kind === 'deed' && isAbout(move, purpose);
    const steps = this.equipment.domain.plans.stepsOf(purpose.goal?.name ?? null);
    return isAbout(move, purpose) || steps.some(({ tells }) => tells === move.fact);
  }

  /** What to say, as something that can be said again in other words. */
  private decide(move: OfficeMove, satisfied: boolean): () => CallerLine[] {
    const { wording, random, open } = this;
    const { values } = this.equipment.domain.plans;
    const purpose = open.at(-1);
    if (move.kind === 'echo' && purpose)
      return open.some((each) => isAbout(move, each))
        ? () => [wording.set('agree')]
        : () => [wording.set('no'), this.bringUp(purpose)];
    if (move.kind === 'echo') return () => [wording.set('no')];
    if (move.kind === 'ask-which' && purpose?.picked)
      return () => [wording.name(values.get(purpose.picked ?? '') as TaskValue)];
    if ('name' in move && this.values[move.name]) return this.aboutValue(move, values.get(move.name) as TaskValue);
    if (purpose) return () => [this.bringUp(purpose)];

    const next = this.waiting.shift();
    const noted = satisfied && move.kind === 'tell' && random.chance(CHANCE.noting) ? [wording.set('noted')] : [];
    if (next) {
      open.push(next);
      const greeting = move.kind === 'greet' && random.chance(CHANCE.greeting) ? [wording.set('hello')] : noted;
      return () => [...greeting, this.bringUp(next, move.kind !== 'greet')];
    }
    this.gone = move.kind === 'farewell';
    if (this.gone) return () => [wording.set('bye')];
    if (move.kind === 'anything-else') return () => [wording.set('done')];
    return () => [...noted, wording.set(satisfied ? 'thanks' : 'bye')];
  }

  private aboutValue(move: Extract<OfficeMove, { name: string }>, task: TaskValue): () => CallerLine[] {
    const { wording, random } = this;
    const own = this.values[task.name];
    if (move.kind === 'read-back') return this.check(task, own, move.guess);
    if (move.kind === 'ask-spelling') {
      // Having spelled it out, a caller expects it to be right.
      this.objections[task.name] = (this.objections[task.name] ?? 0) + 1;
      return () => [wording.spell(own)];
    }
    if (move.kind !== 'ask') return () => [wording.give(task, own, true)];
    if (this.waiting[0]?.fact && random.chance(CHANCE.sideQuestion)) {
      const question = this.waiting.shift() as Purpose;
      this.open.push(question);
      return () => [this.bringUp(question)];
    }
    const tasks = Object.keys(this.open.at(-1)?.values ?? {}).flatMap(
      (name) => this.equipment.domain.plans.values.get(name) ?? [],
    );
    const paired = (other: TaskValue) =>
      PAIRS.includes(`${task.type} ${other.type}`) || PAIRS.includes(`${other.type} ${task.type}`);
    const other = tasks.find((each) => paired(each) && !this.given.has(each.name));
    const isFirstTime = !this.given.has(task.name);
    this.given.add(task.name);
    if (!other || !isFirstTime || !random.chance(CHANCE.twoValues)) return () => [wording.give(task, own, false)];
    this.given.add(other.name);
    const [first, second] = PAIRS.includes(`${task.type} ${other.type}`) ? [task, other] : [other, task];
    return () => [wording.giveBoth([first, this.values[first.name]], [second, this.values[second.name]])];
  }

  private check(task: TaskValue, own: Valued, heard: Valued): () => CallerLine[] {
    const { wording, random, objections } = this;
    if (identityOf(task, own) !== identityOf(task, heard)) {
      objections[task.name] = (objections[task.name] ?? 0) + 1;
      return () => [wording.correct(task, own, isChangeable(task) ? heard : undefined)];
    }
    const changed =
      this.mayChangeMind &&
      isChangeable(task) &&
      random.chance(CHANCE.secondThoughts) &&
      drawValue(task, random, this.equipment);
    if (!changed || changed.value === own.value) return () => [wording.set('yes')];
    this.mayChangeMind = false;
    for (const { values } of this.purposes) if (values[task.name]) values[task.name] = changed;
    return () => [wording.correct(task, changed, own, true)];
  }

  private bringUp(purpose: Purpose, later = false): CallerLine {
    return this.wording.bringUp(purpose, later);
  }
}

function isAbout(move: OfficeMove, { goal, fact }: Purpose): boolean {
  return 'goal' in move ? move.goal === goal?.name : 'fact' in move && move.fact === fact?.name;
}
