import type { TaskValue } from '../dialogue/plan-library.ts';
import type { Saying } from '../generation/saying.ts';
import { phonesOf } from '../phonology/kana.ts';
import { formatPhones, type Phone } from '../phonology/phones.ts';
import { deedsOf } from './agenda.ts';
import { Aligner } from './aligner.ts';
import { COURTESIES, type OfficeMove } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { identityOf, type Valued } from './listener.ts';
import { frameOf, officeSentence } from './office-wording.ts';

/** A sentence that explains the phones worse than this, for each of them, was not what was said. */
const LEAST_FIT = -2.2;
/** Lengths that differ by more than this factor need no aligning. */
const LENGTH_RATIO = 1.6;
/**
 * A caller objects to a value read back if another explains the sound by `margin` better, and by `again` more for each
 * earlier objection. That the other is a commoner value counts for at most `commoner`: people know their own names.
 */
const OBJECTION = { margin: 4, again: 3, commoner: 1 };

const both = [false, true];

/** Every move of the office's that has no value read back in it. */
function fixedMoves({ domain }: Equipment): OfficeMove[] {
  const { plans, facts } = domain;
  const goals = plans.goals.filter(({ wish }) => wish);
  return [
    ...COURTESIES.map((kind) => ({ kind })),
    ...goals.flatMap((goal): OfficeMove[] => [
      { kind: 'echo', goal: goal.name },
      { kind: 'ask-which', goal: goal.name },
      ...deedsOf(goal, domain).filter((deed) => typeof deed !== 'string'),
    ]),
    ...[...plans.values.keys()].flatMap((name): OfficeMove[] => [
      ...both.map((next) => ({ kind: 'ask' as const, name, next })),
      { kind: 'ask-again', name },
      { kind: 'ask-spelling', name },
    ]),
    ...[...facts.values()].flatMap(({ name: fact, cases }) =>
      cases.flatMap(({ say }, variant) =>
        say.flatMap(({ wa, negative }, index): OfficeMove[] => {
          const move = { kind: 'tell', fact, variant, index, elided: false } as const;
          return index
            ? [move]
            : [move, { ...move, lead: negative ? 'no' : 'yes' }, ...(wa ? [{ ...move, elided: true }] : [])];
        }),
      ),
    ),
  ];
}

/**
 * How a simulated caller understands the office: as a person would, by which of the things that the office might say
 * sounds most like what was heard.
 */
export class CallerEar {
  private readonly sentences: { move: OfficeMove; phones: Phone[] }[];

  constructor(
    private readonly equipment: Equipment,
    fill: (name: string) => Saying | undefined,
  ) {
    this.sentences = fixedMoves(equipment).map((move) => ({
      move,
      phones: phonesOf(officeSentence(move, equipment, fill).kana),
    }));
  }

  /** `own` are the caller's values, `objections` how often each has been objected to, and `expected` breaks ties. */
  recognise(
    heard: readonly Phone[],
    own: Record<string, Valued>,
    objections: Record<string, number>,
    expected: (move: OfficeMove) => boolean,
  ): OfficeMove | undefined {
    const { listener, domain, line } = this.equipment;
    const aligner = new Aligner(line.confusion, heard);
    const near = ({ length }: readonly Phone[]) =>
      length < heard.length * LENGTH_RATIO + 3 && heard.length < length * LENGTH_RATIO + 3;
    const fixed = this.sentences
      .filter(({ phones }) => near(phones))
      .map(({ move, phones }) => ({
        move,
        score: aligner.likelihood(phones, LEAST_FIT * heard.length) + Number(expected(move)),
      }));
    const framed = Object.entries(own).flatMap(([name, guess]) =>
      both.flatMap((flag) =>
        [
          { kind: 'read-back', name, guess, elided: flag } as const,
          { kind: 'choose', name, guess, second: flag } as const,
        ].map((move) => {
          const [before, after] = frameOf(move, this.equipment);
          const evidence = { heard: formatPhones(heard), before: [before.kana], after: [after.kana] };
          return { move, evidence, score: listener.frame(evidence).likelihoodOf(phonesOf(guess.kana)) };
        }),
      ),
    );
    const byScore = (a: { score: number }, b: { score: number }) => b.score - a.score;
    const [sentence] = fixed.sort(byScore);
    const least = LEAST_FIT * heard.length;
    const floor = Math.max(sentence?.score ?? -Infinity, least);
    const [mine] = framed.sort(byScore);
    if (sentence && sentence.score > least / 2 && !(mine?.score > sentence.score)) return sentence.move;

    // The value may be one that the caller never gave.
    const rivals = (mine?.score > floor ? [mine] : framed).map(({ move, evidence, score }) => {
      const task = domain.plans.values.get(move.name) as TaskValue;
      const { guesses } = listener.weigh(task, [evidence]);
      const isOwn = (guess: Valued) => identityOf(task, guess) === identityOf(task, move.guess);
      const other = guesses.find((guess) => !isOwn(guess));
      if (!other) return { move, score };
      const commoner = Math.min(OBJECTION.commoner, other.prior - (guesses.find(isOwn)?.prior ?? -Infinity));
      const objects =
        other.likelihood - score + commoner > OBJECTION.margin + OBJECTION.again * (objections[move.name] ?? 0);
      return objects ? { move: { ...move, guess: other }, score: other.likelihood + other.prior / 2 } : { move, score };
    });
    const [best] = rivals.sort(byScore);
    if (best && (mine.score > floor || best.score > floor)) return best.move;
    return sentence && sentence.score > least ? sentence.move : undefined;
  }
}
