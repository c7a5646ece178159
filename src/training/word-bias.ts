import { expectationOf } from '../dialogue/expectation.ts';
import { labelsOf, WORD_PRIORS, wordCues } from '../dialogue/word-bias.ts';
import type { Domain } from '../domain/domain.ts';
import type { Labelled } from '../evaluation/labels.ts';
import { ClassModel } from '../lattice/language-model.ts';
import { Ngram } from '../lattice/ngram.ts';
import { weightTable } from '../learning/fit.ts';
import type { WeightTable } from '../learning/preferences.ts';
import { seededRandom } from '../learning/random.ts';
import type { Word } from '../lexicon/word.ts';
import type { TaughtLine } from './decisions.ts';
import { trainClassNgram, trainWordNgram } from './ngrams.ts';

/** One sentence: how often each word was said, beside how often the n-gram expected it. */
interface Row {
  readonly situation: readonly string[];
  readonly said: readonly number[];
  readonly expected: Float32Array;
  readonly own: ReadonlyMap<number, number[]>;
}

const FOLDS = 4;
const EPOCHS = 3;
const RATE = 0.08;
/** A cue gets a weight for a word once they have been seen together this often. */
const LEAST_COUNT = 3;
const REGULARISATION = 3;

function indexBy<T>(items: readonly T[], key: (item: T) => string | undefined): Map<string | undefined, number[]> {
  const index = new Map<string | undefined, number[]>();
  for (const [at, item] of items.entries()) index.get(key(item))?.push(at) ?? index.set(key(item), [at]);
  return index;
}

/** Each sentence is judged by n-grams that have not seen its dialogue, as sentences in use are. */
function rowsOf(
  lines: readonly TaughtLine[],
  said: ReadonlyMap<Labelled, Word[][]>,
  units: readonly Word[],
  domain: Domain,
  idOf: (feature: string) => number,
): Row[] {
  const dialogues = [...new Set(lines.map(({ line }) => line.dialogue))];
  const foldOf = new Map(dialogues.map((name, index) => [name, index % FOLDS]));
  const unitOf = new Map<Word | string, number>(
    units.map((word, index) => [word.role === 'ending' ? word.token : word, index]),
  );
  const [byLemma, byConcept] = [
    indexBy(units, (word) => word.lexeme?.word),
    indexBy(units, (word) => word.lexeme?.concept),
  ];
  return Array.from({ length: FOLDS }, (_, fold) => {
    const others = lines.flatMap(({ line }) => (foldOf.get(line.dialogue) === fold ? [] : (said.get(line) ?? [])));
    const model = new ClassModel(
      domain.vocabulary.words,
      new Ngram(trainWordNgram(others)),
      new Ngram(trainClassNgram(others)),
    );
    return lines
      .filter(({ line }) => foldOf.get(line.dialogue) === fold)
      .map(({ line, before: { context } }): Row => {
        const words = said.get(line)?.[0] ?? [];
        const states = [model.start];
        for (const word of words) {
          model.step(states[states.length - 1], word);
          states.push(model.next);
        }
        const expectation = expectationOf(context, domain.plans, domain.preferences);
        const cues = wordCues(context, expectation, line.speaker ?? '', domain);
        const marked = [
          ...[...cues.heard].flatMap((lemma) => byLemma.get(lemma) ?? []),
          ...[...cues.planned].flatMap((concept) => byConcept.get(concept) ?? []),
        ];
        return {
          situation: cues.situation,
          said: words.flatMap((word) => unitOf.get(word.role === 'ending' ? word.token : word) ?? []),
          expected: model.expectedCounts(states, units),
          own: new Map(marked.map((unit) => [unit, cues.featuresOf(units[unit]).map(idOf)])),
        };
      });
  }).flat();
}

/** Learns by how much the dialogue multiplies each word's rate over the n-gram's: a Poisson regression, by AdaGrad. */
export function trainWordBias(
  lines: readonly TaughtLine[],
  said: ReadonlyMap<Labelled, Word[][]>,
  domain: Domain,
): WeightTable {
  const units = [
    ...new Map(domain.vocabulary.words.map((word) => [word.role === 'ending' ? word.token : word, word])).values(),
  ];
  const labels = [...new Set(units.flatMap(labelsOf))];
  const labelIds = new Map(labels.map((label, index) => [label, index]));
  // The last label stands for none.
  const [first, second] = [0, 1].map((at) =>
    Int32Array.from(units, (word) => labelIds.get(labelsOf(word)[at]) ?? labels.length),
  );
  const ids = new Map<string, number>();
  const idOf = (feature: string, label = '') =>
    ids.get(`${feature}\n${label}`) ?? ids.set(`${feature}\n${label}`, ids.size).size - 1;
  for (const feature of Object.keys(WORD_PRIORS)) idOf(feature);
  const rows = rowsOf(lines, said, units, domain, (feature) => idOf(feature));

  const together = new Map<string, Map<number, number>>();
  const uses = new Map<string, number>();
  for (const { situation, said: spoken } of rows) {
    for (const cue of situation) {
      const counts = together.get(cue) ?? new Map<number, number>();
      for (const label of new Set(spoken.flatMap((unit) => [first[unit], second[unit]])))
        counts.set(label, (counts.get(label) ?? 0) + 1);
      together.set(cue, counts);
      uses.set(cue, (uses.get(cue) ?? 0) + 1);
    }
  }
  const pairs = new Map(
    [...together].map(([cue, counts]) => {
      const kept = [...counts]
        .filter(([label, count]) => count >= LEAST_COUNT && label < labels.length)
        .map(([label]) => label);
      return [
        cue,
        {
          labels: Int32Array.from(kept),
          ids: Int32Array.from(kept, (label) => idOf(cue, labels[label])),
          pull: REGULARISATION / (uses.get(cue) as number),
        },
      ];
    }),
  );

  const weights = new Float64Array(ids.size);
  weights.set(Object.values(WORD_PRIORS));
  const squares = new Float64Array(ids.size).fill(0.5);
  const update = (id: number, gradient: number) => {
    squares[id] += gradient * gradient;
    weights[id] -= (RATE * 3 * gradient) / Math.sqrt(squares[id]);
  };
  const random = seededRandom(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { situation, said: spoken, expected, own } of random.shuffle(rows)) {
      const cues = situation.flatMap((cue) => pairs.get(cue) ?? []);
      const bias = new Float64Array(labels.length + 1);
      for (const cue of cues) for (let at = 0; at < cue.ids.length; at++) bias[cue.labels[at]] += weights[cue.ids[at]];
      const factors = bias.map(Math.exp);
      const errors = expected.map((count, unit) => count * factors[first[unit]] * factors[second[unit]]);
      for (const [unit, features] of own) errors[unit] *= Math.exp(features.reduce((sum, id) => sum + weights[id], 0));
      for (const unit of spoken) errors[unit]--;
      const byLabel = new Float64Array(labels.length + 1);
      for (let unit = 0; unit < errors.length; unit++) {
        byLabel[first[unit]] += errors[unit];
        byLabel[second[unit]] += errors[unit];
      }
      for (const cue of cues)
        for (let at = 0; at < cue.ids.length; at++)
          update(cue.ids[at], byLabel[cue.labels[at]] + cue.pull * weights[cue.ids[at]]);
      const shared = new Map<number, number>();
      for (const [unit, features] of own)
        for (const id of features) shared.set(id, (shared.get(id) ?? 0) + errors[unit]);
      for (const [id, gradient] of shared) update(id, gradient);
    }
  }
  return weightTable(ids, weights);
}
