import { castDraft, produce } from 'immer';
import type { Confusion } from '../decoder/confusion.ts';
import type { EditLimits } from '../decoder/confusion-verifier.ts';
import type { Acoustics } from '../decoder/hmm-verifier.ts';
import { confusionFor, evidenceAfter } from '../decoder/voices.ts';
import type { Context } from '../dialogue/context.ts';
import { type Interpretation, interpret } from '../dialogue/interpret.ts';
import { stateAfter } from '../dialogue/task-state.ts';
import { wordBias, wordCues } from '../dialogue/word-bias.ts';
import type { Domain } from '../domain/domain.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import { type Phone, parsePhones } from '../phonology/phones.ts';
import type { Scores } from '../sentence/scores.ts';
import { splitSentences } from '../text/normalise.ts';
import type { Translation } from '../translation/translate.ts';
import { hearAudio } from './audio.ts';
import { hearCandidates } from './candidates.ts';
import { chooseReadings, type Foresight, foresee, type Reading } from './choice.ts';
import { type Confidence, confidenceOf, phonesOfReading } from './confidence.ts';
import { englishOf } from './english.ts';
import { hearGraphs } from './graph-input.ts';
import { type Expecting, type Hearing, hearPhones, hearText } from './hearing.ts';
import { DEFAULT_SPEAKER, type InputField, inputFieldOf, type Line } from './line.ts';
import { type Result, resultOf } from './result.ts';

/** `Options`, with their files loaded. */
export interface TurnSettings extends Partial<EditLimits> {
  readonly input?: InputField;
  readonly useContext?: boolean;
  /** With `false`, earlier sentences do not choose the matrix for a speaker's kind of voice. */
  readonly adapt?: boolean;
  readonly confusion?: Confusion;
  readonly acoustics?: Acoustics;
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
  readonly confidence: Confidence;
  readonly interpretation: Interpretation;
  readonly translation: Translation;
}

export interface Step {
  readonly result: Result;
  readonly analyses: readonly Analysis[];
  /** The context after the line, and what it expects of the next. */
  readonly foresight: Foresight;
}

const MOST_SPEAKERS = 4;

const voiceOf = ({ voices }: Context, name: string) => voices.find(({ speaker }) => speaker === name)?.evidence;

function withVoice(
  context: Context,
  speaker: string,
  reading: Reading,
  heard: readonly Phone[],
  domain: Domain,
): Context {
  const evidence = evidenceAfter(domain.channel(), phonesOfReading(reading), heard, voiceOf(context, speaker));
  const voices = [...context.voices.filter((voice) => voice.speaker !== speaker), { speaker, evidence }].slice(
    -MOST_SPEAKERS,
  );
  return produce(context, (draft) => {
    draft.voices = castDraft(voices);
  });
}

export function expectingOf(speaker: string, foresight: Foresight, domain: Domain, settings: TurnSettings): Expecting {
  const weights = { ...domain.tuning.weights, ...settings.weights };
  if (settings.useContext === false || weights.expectation === 0) return { weights };
  const cues = wordCues(foresight.context, foresight.expectation, speaker, domain);
  return { weights, bias: wordBias(cues, domain.preferences, domain.vocabulary.words.length) };
}

/** The first stage: from any input to lattices, under what the dialogue expects. */
export function hear(line: Line, foresight: Foresight, domain: Domain, settings: TurnSettings): HeardLine {
  const field = inputFieldOf(line, settings.input);
  if (field === 'text') {
    refuseOver(LIMITS.text, line.text?.length ?? 0);
    const written = splitSentences(line.text as string);
    return { line, foresight, written, hearings: written.map((text) => hearText(text, domain)) };
  }
  const speaker = line.speaker ?? DEFAULT_SPEAKER;
  const expecting = expectingOf(speaker, foresight, domain, settings);
  const heard = (...hearings: Hearing[]) => ({ line, foresight, hearings });
  if (field === 'phrases') return heard(hearCandidates(line.phrases ?? [], domain, expecting));
  if (field === 'lattice') return heard(...hearGraphs(line, domain, expecting));
  if (field === 'audio') return heard(hearAudio(line.audio as string, settings.acoustics, domain, expecting));
  const adapts = settings.useContext !== false && settings.adapt !== false;
  const confusion =
    settings.confusion ?? confusionFor(domain.channel(), adapts ? voiceOf(foresight.context, speaker) : []);
  return heard(hearPhones(parsePhones(line.phonemes as string), domain, { ...settings, ...expecting, confusion }));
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
    const translation = englishOf(interpretation, readings[0], domain);
    analyses.push({
      hearing,
      readings,
      interpretation,
      translation,
      confidence: confidenceOf(readings, hearing, domain),
    });
    context = interpretation.after;
    if (hearing.speech?.heard.length && !settings.confusion)
      context = withVoice(context, speaker, readings[0], hearing.speech.heard, domain);
  }
  const sentences = analyses.map(({ interpretation }) => interpretation);
  const next = foresee(countLine({ ...context, state: stateAfter(context.state, sentences, domain) }), domain);
  const confidence = {
    probability: analyses.reduce(
      (least, analysis) => Math.min(least, analysis.confidence.probability),
      analyses.length ? 1 : 0,
    ),
    understood: analyses.some((analysis) => analysis.confidence.understood),
  };
  return {
    analyses,
    foresight: next,
    result: resultOf(line, text, analyses, confidence, next.context, next.expectation),
  };
}

/** One turn, as a pure step from a context and a line to a new context, a result and all that led to it. */
export const takeTurn = (line: Line, foresight: Foresight, domain: Domain, settings: TurnSettings = {}): Step =>
  comprehend(hear(line, foresight, domain, settings), domain, settings);
