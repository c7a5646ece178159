import { Confusion, type ConfusionEvent } from '../decoder/confusion.ts';
import { countConfusions, type HeardPair } from '../decoder/confusion-counts.ts';
import { countVoices } from '../decoder/voices.ts';
import type { Definition } from '../domain/definition.ts';
import { equip } from '../domain/domain.ts';
import { type Models, type Tuning, VOICE_KINDS } from '../domain/models.ts';
import type { Labelled } from '../evaluation/labels.ts';
import { once } from '../io/once.ts';
import { Ngram, type NgramEntry } from '../lattice/ngram.ts';
import { indexWeights, Preferences, type Weights } from '../learning/preferences.ts';
import { phonesOf } from '../phonology/kana.ts';
import { parsePhones } from '../phonology/phones.ts';
import { Kakariuke, type KakariukeCounts } from '../sentence/kakariuke.ts';
import { fitAll, priorWeights, teach } from './decisions.ts';
import { spokenWords, trainClassNgram, trainWordNgram } from './ngrams.ts';
import { attachmentExamples, senseExamples } from './syntax.ts';
import { trainWordBias } from './word-bias.ts';

export interface Corpus {
  /** Calls in the task domain. They train everything. */
  readonly calls: readonly Labelled[][];
  /** Short dialogues in the task domain that show one construction each. They train referents and acts. */
  readonly pairs: readonly Labelled[][];
  /** Dialogues outside any task. They train syntax and referents. */
  readonly general: readonly Labelled[][];
  /** The same from public corpora, which people spoke and labelled. */
  readonly recorded?: readonly Labelled[][];
}

/** What training gives, in the forms that are stored. */
export interface Trained {
  readonly words: NgramEntry[];
  readonly classes: NgramEntry[];
  readonly weights: Weights;
  readonly kakariuke: KakariukeCounts;
  readonly confusion: ConfusionEvent[];
  readonly voices: ConfusionEvent[][];
}

/** Each pair is written to show one contrast, and so says more than a line of a call. */
const PAIR_WEIGHT = 2;
/** Real speech is scarce beside the written dialogues, and is what users bring. */
const RECORDED_WEIGHT = 2;

export const heardPairs = (lines: readonly Labelled[]): HeardPair[] =>
  lines.flatMap(({ kana, phonemes }) =>
    kana && phonemes ? [{ said: phonesOf(kana), heard: parsePhones(phonemes) }] : [],
  );

export function modelsOf({ words, classes, weights, kakariuke, confusion, voices }: Trained, tuning: Tuning): Models {
  const ngrams = words.length ? { words: new Ngram(words), classes: new Ngram(classes) } : undefined;
  return {
    ngrams,
    preferences: new Preferences((kind) => indexWeights(weights[kind])),
    kakariuke,
    tuning,
    channel: once(() => ({ anyone: new Confusion(confusion), voices: voices.map((events) => new Confusion(events)) })),
  };
}

/** Trains every model from nothing. Each stage reads the corpus with what the stages before it have learned. */
export function trainModels(
  corpus: Corpus,
  definitions: { task: Definition; general: Definition },
  tuning: Tuning,
  progress: (stage: string) => void,
): Trained {
  let trained: Trained = { words: [], classes: [], weights: priorWeights(), kakariuke: [], confusion: [], voices: [] };
  const domains = () => {
    const models = modelsOf(trained, tuning);
    return { task: equip(definitions.task, models), general: equip(definitions.general, models) };
  };
  const learn = (weights: Weights) => {
    trained = { ...trained, weights: { ...trained.weights, ...weights } };
  };
  const taskLines = [...corpus.calls, ...corpus.pairs].flat();
  const generalLines = [...corpus.general, ...(corpus.recorded ?? [])].flat();

  progress('n-grams');
  let { task, general } = domains();
  const said = new Map(taskLines.map((line) => [line, spokenWords(line.text ?? '', task)]));
  const sentences = [...said.values()].flat();
  const everyday = generalLines.flatMap(({ text = '' }) => spokenWords(text, general));
  trained = { ...trained, words: trainWordNgram(sentences), classes: trainClassNgram([...sentences, ...everyday]) };

  progress('attachments and senses');
  ({ task, general } = domains());
  const syntax = (lines: Labelled[], domain: typeof task) =>
    lines.flatMap((line) => [...attachmentExamples(line, domain), ...senseExamples(line, domain)]);
  learn(fitAll([...syntax(taskLines, task), ...syntax(generalLines, general)]));

  progress('acts, replies, goals and referents');
  ({ task, general } = domains());
  const calls = teach(corpus.calls, task, trained.weights);
  const pairs = teach(corpus.pairs, task, trained.weights).examples.flatMap((example) =>
    /next|goal/.test(example.decision.kind) ? [] : { ...example, weight: PAIR_WEIGHT },
  );
  learn(fitAll([...calls.examples, ...pairs].filter(({ decision }) => decision.kind !== 'zero')));
  // General dialogues have no labelled acts, so their referents are learned once acts can be told.
  const referents = (dialogues: readonly Labelled[][] = []) =>
    teach(
      dialogues.filter(([line]) => line.zeros),
      general,
      trained.weights,
    ).examples;
  const outside = [
    ...referents(corpus.general),
    ...referents(corpus.recorded).map((example) => ({ ...example, weight: RECORDED_WEIGHT })),
  ];
  learn(fitAll([...calls.examples, ...pairs, ...outside].filter(({ decision }) => decision.kind === 'zero')));

  progress('expected words');
  learn({ word: trainWordBias(calls.lines, said, domains().task) });

  progress('kakariuke and confusions');
  const kakariuke = new Kakariuke([], task.net);
  for (const { step } of calls.lines)
    for (const { phrase, head } of step.analyses.flatMap(({ interpretation }) => interpretation.sentence.nodes))
      if (head) kakariuke.count(phrase, head.phrase);
  const speakers = corpus.calls.flatMap((call) =>
    [...new Set(call.map(({ speaker }) => speaker))].map((name) =>
      heardPairs(call.filter(({ speaker }) => speaker === name)),
    ),
  );
  const voices = countVoices(
    speakers.filter((pairs) => pairs.length),
    VOICE_KINDS,
  );
  return { ...trained, kakariuke: kakariuke.counts(), confusion: countConfusions(heardPairs(taskLines)), voices };
}
