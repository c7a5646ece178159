import { NEXT_PRIORS } from '../dialogue/expectation.ts';
import { GOAL_PRIORS } from '../dialogue/goals.ts';
import { RESPONSE_PRIORS } from '../dialogue/responses.ts';
import { WORD_PRIORS } from '../dialogue/word-bias.ts';
import { ACT_PRIORS } from '../discourse/intention.ts';
import { ZERO_PRIORS } from '../discourse/zero-features.ts';
import type { Domain } from '../domain/domain.ts';
import type { Labelled } from '../evaluation/labels.ts';
import { type Example, fitChoices } from '../learning/fit.ts';
import type { Decision, Weights } from '../learning/preferences.ts';
import { blankContext, type Foresight, foresee } from '../pipeline/choice.ts';
import { type Step, takeTurn } from '../pipeline/turn.ts';
import { ATTACHMENT_PRIORS, SENSE_PRIORS } from '../sentence/attachment.ts';
import { Teacher } from './teacher.ts';

const PRIORS: Record<Decision['kind'], Record<string, number>> = {
  attach: ATTACHMENT_PRIORS,
  sense: SENSE_PRIORS,
  act: ACT_PRIORS,
  answers: RESPONSE_PRIORS,
  goal: GOAL_PRIORS,
  zero: ZERO_PRIORS,
  next: NEXT_PRIORS,
  word: WORD_PRIORS,
};

/** The weights before any training. */
export const priorWeights = (): Weights =>
  Object.fromEntries(Object.entries(PRIORS).map(([kind, priors]) => [kind, fitChoices([], priors)]));

export interface TaughtLine {
  readonly line: Labelled;
  readonly before: Foresight;
  readonly step: Step;
}

/** Reads labelled dialogues with the labels deciding, so that each decision is met in its true context. */
export function teach(
  dialogues: readonly Labelled[][],
  domain: Domain,
  weights: Weights,
): { examples: Example[]; lines: TaughtLine[] } {
  const teacher = new Teacher(weights);
  const taught = { ...domain, preferences: teacher };
  const lines = dialogues.flatMap((dialogue) => {
    teacher.turnTo({}, dialogue[0]);
    let foresight = foresee(blankContext(domain), taught);
    return dialogue.map((line, index) => {
      teacher.turnTo(line, dialogue[index + 1]);
      const before = foresight;
      const step = takeTurn(line, before, taught, { input: 'text' });
      foresight = step.foresight;
      return { line, before, step };
    });
  });
  return { examples: teacher.examples, lines };
}

/** Weights for each kind of decision that the examples hold. */
export function fitAll(examples: readonly Example[]): Weights {
  const kinds = new Set(examples.map(({ decision }) => decision.kind));
  return Object.fromEntries(
    [...kinds].map((kind) => [
      kind,
      fitChoices(
        examples.filter(({ decision }) => decision.kind === kind),
        PRIORS[kind],
      ),
    ]),
  );
}
