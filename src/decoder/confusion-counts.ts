import { z } from 'zod';
import { prebuilt } from '../io/cache.ts';
import { formatVersion, readJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { isShipped } from '../io/paths.ts';
import { readBytes } from '../io/text.ts';
import { align, type Edit } from '../phonology/alignment.ts';
import { EDGE, PHONES, type Phone } from '../phonology/phones.ts';
import { Confusion, type ConfusionEvent, INSERTED, NOTHING } from './confusion.ts';

export interface HeardPair {
  readonly said: readonly Phone[];
  readonly heard: readonly Phone[];
}

const ALIGNMENT_ROUNDS = 4;

function eventsOf(edits: readonly Edit[], events: Map<string, ConfusionEvent>): void {
  let [previous, trail] = [EDGE, EDGE];
  for (const { said = NOTHING, heard = NOTHING } of [...edits, { said: EDGE, heard: EDGE }]) {
    const key = `${previous} ${trail} ${said} ${heard}`;
    events.set(key, { previous, trail, said, heard, count: (events.get(key)?.count ?? 0) + 1 });
    if (said === NOTHING) trail = INSERTED;
    else [previous, trail] = [said, heard];
  }
}

/** Counts what a recogniser does to each phone. Pairs are aligned again and again under the counts so far. */
export function countConfusions(pairs: readonly HeardPair[]): ConfusionEvent[] {
  let events: ConfusionEvent[] = [];
  for (let round = 0; round < ALIGNMENT_ROUNDS; round++) {
    const confusion = new Confusion(events);
    const counted = new Map<string, ConfusionEvent>();
    for (const { said, heard } of pairs)
      eventsOf(
        align(said, heard, (a = NOTHING, b = NOTHING) => -confusion.plain(a, b)),
        counted,
      );
    events = [...counted.values()];
  }
  return events;
}

const SYMBOLS = [...PHONES, '#', '-', '+'];
const KIND = 'kikitori-confusion';
const fileSchema = z.object({
  format: z.literal(KIND, { error: 'this is not a confusion matrix; "kikitori train confusion" makes one' }),
  version: formatVersion,
  counts: z.record(z.string(), z.record(z.string(), z.number().positive())),
});

/** JSON in which `counts["a a g"]["n"]` is how often g was heard as n after an a that was heard as a. */
export function formatConfusions(events: readonly ConfusionEvent[]): string {
  const rows = new Map<string, Record<string, number>>();
  for (const { previous, trail, said, heard, count } of events) {
    const context = [previous, trail, said].map((symbol) => SYMBOLS[symbol]).join(' ');
    const row = rows.get(context) ?? {};
    row[SYMBOLS[heard]] = Number(((row[SYMBOLS[heard]] ?? 0) + count).toFixed(3));
    rows.set(context, row);
  }
  const lines = [...rows].map(([context, row]) => `"${context}":${JSON.stringify(row)}`).sort();
  return `{"format":"${KIND}","version":1,"counts":{\n${lines.join(',\n')}\n}}\n`;
}

function readEvents(file: string): ConfusionEvent[] {
  return Object.entries(readJson(file, fileSchema).counts).flatMap(([context, row]) =>
    Object.entries(row).map(([outcome, count]) => {
      const symbols = [...context.split(' '), outcome].map((name) => SYMBOLS.indexOf(name));
      const [previous, trail, said, heard] = symbols;
      if (symbols.length !== 4 || symbols.includes(-1) || previous > EDGE || said > NOTHING || heard > NOTHING)
        throw new InputError(`"${context}": "${outcome}" is not a context of three phones and an outcome`, { file });
      return { previous, trail, said, heard, count };
    }),
  );
}

export const readConfusion = (file: string): Confusion =>
  new Confusion(isShipped(file) ? prebuilt('confusion', readBytes(file), () => readEvents(file)) : readEvents(file));
