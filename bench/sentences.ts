/**
 * Times whole turns from text and from phonemes, beside the morphological analyser alone on the same sentences.
 *
 *   npm run build && npx tsx bench/sentences.ts
 */
import { dialoguesOf, readLabelled } from '../src/evaluation/labels.ts';
import { type Context, understand } from '../src/index.ts';
import { shipped } from '../src/io/paths.ts';
import { readingOf } from '../src/text/analyser.ts';
import { peakMemory } from './peak-memory.ts';

const FILE = shipped('dialogues', 'held-out', 'conference.jsonl');
const lines = readLabelled(FILE);

function milliseconds(work: () => void): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

function timeTurns(input: 'text' | 'phonemes'): number[] {
  return dialoguesOf(lines).flatMap((call) => {
    let context: Context | undefined;
    return call.map((line) =>
      milliseconds(() => {
        context = understand(line, { input, context }).context;
      }),
    );
  });
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const perSecond = (times: number[]) => Math.round((1000 * times.length) / times.reduce((sum, time) => sum + time));

// The first passes load the models and warm the compiler.
const passes = Array.from({ length: 16 }, () => perSecond(timeTurns('text')));
console.log(`text: ${median(passes.slice(8))} sentences a second (pass by pass: ${passes.join(', ')})`);
console.log(`  the analyser alone: ${perSecond(lines.map(({ text = '' }) => milliseconds(() => readingOf(text))))}`);
console.log(`phonemes: median ${median(timeTurns('phonemes')).toFixed(1)} ms a sentence`);

for (const joined of [1, 2, 4, 8]) {
  const inputs = Array.from({ length: 32 / joined }, (_, index) =>
    lines
      .slice(index * joined, (index + 1) * joined)
      .map(({ phonemes }) => phonemes)
      .join(' '),
  );
  const phones = inputs.join(' ').split(' ').length;
  const time = milliseconds(() => inputs.map((phonemes) => understand({ phonemes })));
  console.log(`  ${Math.round(phones / inputs.length)} phones a line: ${(time / phones).toFixed(2)} ms a phone`);
}

console.log(`  peak memory of the command: ${peakMemory(['run', '--input', 'phonemes', '--json', FILE])} MB`);
