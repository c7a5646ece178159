// Trains the models that ship. Usage: npm run train -- DATA, where DATA holds public/ and words/.
import { join } from 'node:path';
import { countConfusions, formatConfusions } from '../src/decoder/confusion-counts.ts';
import { readDefinition } from '../src/domain/definition.ts';
import { modelFile, readTuning } from '../src/domain/models.ts';
import { readLabelled } from '../src/evaluation/labels.ts';
import { writeWhole } from '../src/io/write.ts';
import { formatArpa } from '../src/lattice/arpa.ts';
import { formatWeightTable } from '../src/learning/preferences.ts';
import { formatKakariuke } from '../src/sentence/kakariuke.ts';
import { heardPairs, type Trained, trainModels } from '../src/training/models.ts';
import { fullCorpus } from './corpus.ts';

function writeModels({ words, classes, weights, kakariuke, confusion, voices }: Trained): void {
  writeWhole(modelFile('words.arpa'), formatArpa(words));
  writeWhole(modelFile('classes.arpa'), formatArpa(classes));
  for (const [kind, table] of Object.entries(weights))
    writeWhole(modelFile(`preferences/${kind}.json`), formatWeightTable(table));
  writeWhole(modelFile('kakariuke.json'), formatKakariuke(kakariuke));
  writeWhole(modelFile('confusion-sentences.json'), formatConfusions(confusion));
  for (const [kind, events] of voices.entries())
    writeWhole(modelFile(`confusion-voice-${kind + 1}.json`), formatConfusions(events));
}

const data = process.argv[2];
if (!data) throw new Error('usage: npm run train -- DATA');
const definitions = { task: readDefinition('conference'), general: readDefinition('general') };
writeModels(trainModels(fullCorpus(data), definitions, readTuning(), (stage) => console.error(stage)));
const words = heardPairs(readLabelled(join(data, 'words', 'train.jsonl')));
writeWhole(modelFile('confusion-words.json'), formatConfusions(countConfusions(words)));
