import { nextLabel } from '../dialogue/expectation.ts';
import { type Labelled, sameReferent } from '../evaluation/labels.ts';
import type { Example } from '../learning/fit.ts';
import { type Decision, indexWeights, Preferences, type Weights } from '../learning/preferences.ts';

/** Stands in for the preferences while a labelled dialogue is read: answers from the labels, and notes each example. */
export class Teacher extends Preferences {
  readonly examples: Example[] = [];
  private line: Labelled = {};
  private following?: Labelled;

  /** Decisions that the labels leave open are made by `weights`. */
  constructor(weights: Weights) {
    super((kind) => indexWeights(weights[kind]));
  }

  turnTo(line: Labelled, following?: Labelled): void {
    this.line = line;
    this.following = following;
  }

  override decide(decision: Decision): number[] {
    const chances = super.decide(decision);
    const isRight = this.answerTo(decision);
    const right = isRight ? decision.options.flatMap(({ label }, index) => (isRight(label) ? [index] : [])) : [];
    if (right.length === 0) return chances;
    this.examples.push({ decision, right });
    return chances.map((chance, index) => (right.includes(index) ? chance : -Infinity));
  }

  private answerTo({ kind, about }: Decision): ((label: string) => boolean) | undefined {
    const { act, answers, goal, zeros, text = '', speaker } = this.line;
    const equals = (wanted: string) => (label: string) => label === wanted;
    if (kind === 'act' && act) return equals(act);
    if (kind === 'answers' && answers !== undefined) return equals(String(answers ?? ''));
    if (kind === 'goal' && goal !== undefined) return equals(goal ?? 'none');
    if (kind === 'next' && this.following?.act)
      return equals(nextLabel(this.following.act, this.following.speaker === speaker));
    if (kind !== 'zero' || !zeros || !about) return undefined;
    const zero = zeros.find(
      ({ at, case: role }) => role === about.role && text.indexOf(at) >= about.start && text.indexOf(at) < about.end,
    );
    if (zero) return (label) => sameReferent(zero.referent, label.replace(/^=/, ''));
    // Only sets with acts label every clear zero; the others label subjects that are speaker or hearer.
    if (act) return (label) => label === '' || label.startsWith('=');
    return about.role === 'ga' && !about.agentive ? (label) => label !== 'speaker' && label !== 'hearer' : undefined;
  }
}
