// Trains the models that ship. Usage: npm run train -- DATA, where DATA holds public/ and words/.
import { join } from 'node:path';
import { countConfusions, formatConfusions } from '../src/decoder/confusion-counts.ts';
import { readDefinition } from '../src/domain/definition.ts';
import { modelFile, readTuning } from '../src/domain/models.ts';
import { readLabelled } from '../src/evaluation/labels.ts';
import { writeWhole } from '../src/io/write.ts';
import { formatArpa } from '../src/lattice/arpa.ts';
import { formatWeights } from '../src/learning/preferences.ts';
import { formatKakariuke } from '../src/sentence/kakariuke.ts';
import { heardPairs, type Trained, trainModels } from '../src/training/models.ts';
import { fullCorpus } from './corpus.ts';

export function writeModels({ words, classes, weights, kakariuke, confusion }: Trained): void {
  writeWhole(modelFile('words.arpa'), formatArpa(words));
  writeWhole(modelFile('classes.arpa'), formatArpa(classes));
  writeWhole(modelFile('preferences.json'), formatWeights(weights));
  writeWhole(modelFile('kakariuke.json'), formatKakariuke(kakariuke));
  writeWhole(modelFile('confusion-sentences.json'), formatConfusions(confusion));
}

if (process.argv[1].endsWith('train.ts')) {
  const data = process.argv[2];
  if (!data) throw new Error('usage: npm run train -- DATA');
  const definitions = { task: readDefinition('conference'), general: readDefinition('general') };
  writeModels(trainModels(fullCorpus(data), definitions, readTuning(), (stage) => console.error(stage)));
  const words = heardPairs(readLabelled(join(data, 'words', 'train.jsonl')));
  writeWhole(modelFile('confusion-words.json'), formatConfusions(countConfusions(words)));
}
