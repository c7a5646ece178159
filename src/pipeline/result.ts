import { type Context, utteranceAt } from '../dialogue/context.ts';
import type { Expectation, ExpectedAct } from '../dialogue/expectation.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import { type Act, type Honorific, honorificsOf } from '../discourse/intention.ts';
import { type Slots, slotsOf } from '../discourse/values.ts';
import { bareText } from '../sentence/phrase.ts';
import type { Translation } from '../translation/translate.ts';
import type { Confidence } from './confidence.ts';
import { DEFAULT_SPEAKER, type Line } from './line.ts';

export interface Bunsetsu {
  readonly start: number;
  readonly end: number;
  /** The index of the bunsetsu that it depends on, or -1. */
  readonly head: number;
}

export interface Zero {
  /** The bunsetsu of the word that lacks the argument. */
  readonly start: number;
  readonly end: number;
  readonly case: 'ga' | 'wo' | 'ni' | 'no';
  /** `speaker`, `hearer`, or a noun as it was written earlier. */
  readonly referent: string;
  readonly reason: string;
}

/** What was understood of a line. `start` and `end` index into `text`. */
export interface Result {
  readonly dialogue: string | number | null;
  readonly speaker: string;
  readonly text: string;
  readonly kana: string;
  readonly understood: boolean;
  readonly confidence: number;
  readonly act: Act | null;
  readonly answers: number | null;
  readonly goal: string | null;
  readonly bunsetsu: readonly Bunsetsu[];
  readonly zeros: readonly Zero[];
  readonly honorifics: readonly Honorific[];
  readonly slots: Slots;
  readonly state: Slots;
  readonly expected: readonly ExpectedAct[];
  readonly expectedConcepts: readonly string[];
  readonly en: string;
  /** What makes the English doubtful, such as an unknown word or a parse in pieces. */
  readonly enFlags: readonly string[];
  /** Why, in plain words. */
  readonly reasons: Readonly<Partial<Record<'act' | 'answers' | 'goal' | 'honorifics', string>>>;
}

const EXPECTED_SHOWN = 5;
const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function bunsetsuOf(sentences: readonly Interpretation[]): Bunsetsu[] {
  const bunsetsu: Bunsetsu[] = [];
  for (const { sentence } of sentences) {
    const first = bunsetsu.length;
    for (const { start, end, head } of sentence.nodes)
      bunsetsu.push({ start, end, head: head ? first + head.index : -1 });
  }
  return bunsetsu;
}

const zerosOf = ({ resolutions }: Interpretation): Zero[] =>
  resolutions
    .filter(({ referent, spokenAt }) => referent && !spokenAt)
    .map(({ node: { start, end }, role, referent, reason }) => ({ start, end, case: role, referent, reason }));

function reasonsOf(sentences: readonly Interpretation[]): Result['reasons'] {
  const last = sentences.at(-1);
  if (!last) return {};
  const { intention, utterance, chain, before } = last;
  const answered = utteranceAt(before, utterance.answers);
  const steps = chain.map(({ plan, via }) =>
    via ? `${via === 'constraint' ? 'enables' : 'is part of'} ${plan}` : plan,
  );
  const phrases = sentences.flatMap(({ sentence }) => sentence.nodes.map(({ phrase }) => phrase));
  const marked = phrases.filter((phrase) => honorificsOf([phrase]).length);
  return {
    act: intention.reason,
    answers: answered ? `responds to the ${answered.act} of line ${answered.line}` : 'responds to no open demand',
    goal:
      steps.length > 1 ? steps.join(', which ') : utterance.goal ? `the talk is of ${utterance.goal}` : 'fits no plan',
    honorifics: marked.map((phrase) => `${bareText(phrase)} is ${honorificsOf([phrase]).join(' and ')}`).join('; '),
  };
}

export function resultOf(
  line: Line,
  text: string,
  analyses: readonly { interpretation: Interpretation; translation: Translation }[],
  confidence: Confidence,
  context: Context,
  expectation: Expectation,
): Result {
  const sentences = analyses.map(({ interpretation }) => interpretation);
  const phrases = sentences.flatMap(({ sentence }) => sentence.nodes.map(({ phrase }) => phrase));
  const utterances = sentences.map(({ utterance }) => utterance);
  const translations = analyses.map(({ translation }) => translation);
  return {
    dialogue: line.dialogue ?? null,
    speaker: line.speaker ?? DEFAULT_SPEAKER,
    text,
    kana: phrases
      .map(({ kana }) => kana)
      .filter(Boolean)
      .join(' '),
    understood: confidence.understood,
    confidence: rounded(confidence.probability),
    act: utterances.at(-1)?.act ?? null,
    answers: utterances.find(({ answers }) => answers !== null)?.answers ?? null,
    goal: utterances.findLast(({ goal }) => goal)?.goal ?? null,
    bunsetsu: bunsetsuOf(sentences),
    zeros: sentences.flatMap(zerosOf),
    honorifics: honorificsOf(phrases),
    slots: slotsOf(sentences.flatMap(({ values }) => values)),
    state: context.state,
    expected: expectation.acts.slice(0, EXPECTED_SHOWN).map(({ act, p }) => ({ act, p: rounded(p) })),
    expectedConcepts: expectation.concepts,
    en: translations.map(({ en }) => en).join(' '),
    enFlags: [...new Set(translations.flatMap(({ flags }) => flags))],
    reasons: reasonsOf(sentences),
  };
}
