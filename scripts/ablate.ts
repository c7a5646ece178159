// Prints what each source of knowledge adds to hearing phonemes, by cross-validation over calls. Usage: npm run ablate.

import { Confusion } from '../src/decoder/confusion.ts';
import { readDefinition } from '../src/domain/definition.ts';
import { equip } from '../src/domain/domain.ts';
import type { Models } from '../src/domain/models.ts';
import { Scorecard } from '../src/evaluation/scoring.ts';
import { once } from '../src/io/once.ts';
import { blankContext, foresee } from '../src/pipeline/choice.ts';
import { type TurnSettings, takeTurn } from '../src/pipeline/turn.ts';
import type { Scores } from '../src/sentence/scores.ts';
import { heldOutSet, modelsWithout, referenceSet } from './corpus.ts';

const FOLDS = 2;

interface Ablation {
  readonly settings?: TurnSettings;
  readonly weights?: Partial<Scores>;
  change?(models: Models): Partial<Models>;
}

const ABLATIONS: Record<string, Ablation> = {
  nothing: {},
  'all context (`--no-context`)': { settings: { useContext: false } },
  "the speaker's kind of voice": { settings: { adapt: false } },
  'expected words': { weights: { expectation: 0 } },
  'the predicted act': { weights: { prediction: 0 } },
  activation: { weights: { activation: 0 } },
  'kakariuke scores': { weights: { kakariuke: 0 } },
  'selectional restrictions and attachment scores': { weights: { restrictions: 0, dependency: 0, unfilled: 0 } },
  'sentence rules': { weights: { rules: 0 } },
  "the channel's neighbours, and kinds of voice": {
    change: ({ channel }) => ({
      channel: once(() => ({ anyone: new Confusion(channel().anyone.events, false), voices: [] })),
    }),
  },
  'the n-grams': { change: () => ({ ngrams: undefined }) },
};

const calls = [...referenceSet('conference'), ...heldOutSet('conference')];
const definition = readDefinition('conference');
const rows = Object.entries(ABLATIONS).map(([name, ablation]) => ({
  name,
  ...ablation,
  card: new Scorecard(),
  hypotheses: 0,
}));

for (let fold = 0; fold < FOLDS; fold++) {
  const models = modelsWithout(calls.filter((_, index) => index % FOLDS !== fold));
  for (const row of rows) {
    const tuning = { ...models.tuning, weights: { ...models.tuning.weights, ...row.weights } };
    const domain = equip(definition, { ...models, tuning, ...row.change?.(models) });
    for (const call of calls.filter((_, index) => index % FOLDS === fold)) {
      let foresight = foresee(blankContext(domain), domain);
      for (const line of call) {
        const step = takeTurn(line, foresight, domain, { input: 'phonemes', ...row.settings });
        row.card.add(line, step.result);
        row.hypotheses += step.analyses[0]?.hearing.speech?.hypotheses ?? 0;
        foresight = step.foresight;
      }
    }
  }
}

console.log('| taken away | phoneError | sentence | act | hypotheses a sentence |\n| --- | --- | --- | --- | --- |');
for (const { name, card, hypotheses } of rows) {
  const { phoneError, sentence, act } = card.scores(4);
  const mean = Math.round(hypotheses / calls.flat().length / 100) * 100;
  console.log(`| ${name} | ${phoneError.toFixed(4)} | ${sentence.toFixed(3)} | ${act.toFixed(3)} | ${mean} |`);
}
