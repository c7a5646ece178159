/**
 * Shows that cost grows with the job: the peak memory of `run` on a short and a long file, and the time of a turn
 * early and late in one long call.
 *
 *   npm run build && npx tsx bench/stream.ts
 */
import { readLabelled } from '../src/evaluation/labels.ts';
import { type Context, understand } from '../src/index.ts';
import { shipped } from '../src/io/paths.ts';
import { peakMemory } from './peak-memory.ts';

const lines = readLabelled(shipped('dialogues', 'held-out', 'conference.jsonl'));
const lineAt = (index: number) => lines[index % lines.length];

let context: Context | undefined;
for (let quarter = -1; quarter < 4; quarter++) {
  // The stretch before the call warms the compiler.
  if (quarter === 0) context = undefined;
  const [started, turns] = [performance.now(), quarter < 0 ? 1500 : 500];
  for (let turn = 0; turn < turns; turn++) ({ context } = understand(lineAt(turn), { context }));
  const each = (performance.now() - started) / turns;
  if (quarter >= 0) console.log(`turns ${quarter * 500 + 1} to ${quarter * 500 + 500}: ${each.toFixed(1)} ms a turn`);
}

for (const count of [10_000, 100_000]) {
  const input = Array.from({ length: count }, (_, index) => {
    const { speaker, text } = lineAt(index);
    return `${JSON.stringify({ dialogue: Math.floor(index / 10), speaker, text })}\n`;
  }).join('');
  console.log(`${count} lines in ${count / 10} dialogues: ${peakMemory(['run', '--json'], input)} MB`);
}
