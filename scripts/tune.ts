// Tunes the weights of speech's evidence and fits its confidence, on calls that the models have not seen.
// Usage: npm run tune. The held-out conference calls and every second off-topic sentence stay unseen, for measuring.
import { readDefinition } from '../src/domain/definition.ts';
import { equip } from '../src/domain/domain.ts';
import { modelFile } from '../src/domain/models.ts';
import { writeWhole } from '../src/io/write.ts';
import type { Scores } from '../src/sentence/scores.ts';
import { nonsenseOf, trialsOf, tuneConfidence, tuneWeights } from '../src/training/tuning.ts';
import { heldOutSet, modelsWithout, referenceSet } from './corpus.ts';

const models = modelsWithout();
const definition = readDefinition('conference');
const domainWith = (weights: Scores) => equip(definition, { ...models, tuning: { ...models.tuning, weights } });
const calls = referenceSet('conference');

const weights = tuneWeights(models.tuning.weights, (tried) => {
  console.error(JSON.stringify(tried));
  return trialsOf(calls, domainWith(tried));
});
const domain = domainWith(weights);
const offTopic = heldOutSet('off-topic').filter((_, index) => index % 2 === 0);
const nonsense = nonsenseOf(calls.flat().filter((_, index) => index % 3 === 0));
const confidence = tuneConfidence(trialsOf(calls, domain), trialsOf(offTopic, domain), trialsOf(nonsense, domain));
writeWhole(modelFile('tuning.json'), `${JSON.stringify({ version: 1, weights, ...confidence }, null, 2)}\n`);
