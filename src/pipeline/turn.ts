import { produce } from 'immer';
import type { Confusion } from '../decoder/confusion.ts';
import type { EditLimits } from '../decoder/confusion-verifier.ts';
import type { Context } from '../dialogue/context.ts';
import { type Interpretation, interpret } from '../dialogue/interpret.ts';
import { wordBias, wordCues } from '../dialogue/word-bias.ts';
import type { Domain } from '../domain/domain.ts';
import { parsePhones } from '../phonology/phones.ts';
import type { Scores } from '../sentence/scores.ts';
import { splitSentences } from '../text/normalise.ts';
import { chooseReadings, type Foresight, foresee, type Reading } from './choice.ts';
import { confidenceOf } from './confidence.ts';
import { type Hearing, hearPhones, hearText } from './hearing.ts';
import { DEFAULT_SPEAKER, type InputField, inputFieldOf, type Line } from './line.ts';
import { type Result, resultOf } from './result.ts';

/** `Options`, with their files loaded. */
export interface TurnSettings extends Partial<EditLimits> {
  readonly input?: InputField;
  readonly useContext?: boolean;
  readonly confusion?: Confusion;
  readonly weights?: Partial<Scores>;
}

/** A line as lattices, one a sentence. */
export interface HeardLine {
  readonly line: Line;
  /** The text of each sentence, where the input was text. */
  readonly written?: readonly string[];
  readonly hearings: readonly Hearing[];
  readonly foresight: Foresight;
}

/** All that went into the understanding of one sentence. */
export interface Analysis {
  readonly hearing: Hearing;
  readonly readings: readonly Reading[];
  readonly confidence: number;
  readonly interpretation: Interpretation;
}

export interface Step {
  readonly result: Result;
  readonly analyses: readonly Analysis[];
  /** The context after the line, and what it expects of the next. */
  readonly foresight: Foresight;
}

/** The first stage: from any input to lattices, under what the dialogue expects. */
export function hear(line: Line, foresight: Foresight, domain: Domain, settings: TurnSettings): HeardLine {
  if (inputFieldOf(line, settings.input) === 'text') {
    const written = splitSentences(line.text as string);
    return { line, foresight, written, hearings: written.map((text) => hearText(text, domain)) };
  }
  const weights = { ...domain.tuning.weights, ...settings.weights };
  const expects = settings.useContext !== false && weights.expectation !== 0;
  const cues = expects && wordCues(foresight.context, foresight.expectation, line.speaker ?? DEFAULT_SPEAKER, domain);
  const bias = cues ? wordBias(cues, domain.preferences) : undefined;
  return {
    line,
    foresight,
    hearings: [hearPhones(parsePhones(line.phonemes as string), domain, { ...settings, weights, bias })],
  };
}

/** A line that could not be read still has its place in its dialogue, by which later answers are numbered. */
export const countLine = (context: Context): Context =>
  produce(context, (draft) => {
    draft.lines++;
  });

/** The second stage: chooses each sentence's reading and places it in the dialogue. */
export function comprehend(
  { line, written, hearings, foresight }: HeardLine,
  domain: Domain,
  settings: TurnSettings,
): Step {
  const speaker = line.speaker ?? DEFAULT_SPEAKER;
  const analyses: Analysis[] = [];
  let { context } = foresight;
  let text = '';
  for (const [index, hearing] of hearings.entries()) {
    const readings = chooseReadings(
      hearing,
      speaker,
      domain,
      settings.useContext === false ? undefined : { ...foresight, context },
      text.length,
    );
    text += written?.[index] ?? readings[0]?.sentence.nodes.map(({ phrase }) => phrase.text).join('') ?? '';
    if (readings.length === 0) continue;
    const interpretation = interpret(readings[0].sentence, context, speaker, domain);
    analyses.push({ hearing, readings, interpretation, confidence: confidenceOf(readings, hearing, domain) });
    context = interpretation.after;
  }
  const next = foresee(countLine(context), domain);
  const confidence = analyses.reduce(
    (least, analysis) => Math.min(least, analysis.confidence),
    analyses.length ? 1 : 0,
  );
  const sentences = analyses.map(({ interpretation }) => interpretation);
  return {
    analyses,
    foresight: next,
    result: resultOf(line, text, sentences, confidence, next.context, next.expectation),
  };
}

/** One turn, as a pure step from a context and a line to a new context, a result and all that led to it. */
export const takeTurn = (line: Line, foresight: Foresight, domain: Domain, settings: TurnSettings = {}): Step =>
  comprehend(hear(line, foresight, domain, settings), domain, settings);
