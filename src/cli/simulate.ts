import { type SimulatedCall, type SpokenLine, simulateCall, Tally } from '../agents/simulation.ts';
import { describeMove, labelledLines } from '../agents/transcript.ts';
import { checkedEquipment } from '../authoring/actable.ts';
import { loadDomain } from '../domain/domain.ts';
import { checkWritable, writeWhole } from '../io/write.ts';
import { formatPhones } from '../phonology/phones.ts';
import { paint, print, printable, progressBar } from './output.ts';
import { percent, row } from './show.ts';

export interface SimulateOptions {
  readonly domain: string;
  readonly dialogues: number;
  readonly noise: number;
  readonly seed: number;
  readonly context: boolean;
  readonly json?: boolean;
  readonly transcripts?: boolean;
  readonly out?: string;
}

function understoodIn(line: SpokenLine): string {
  if (line.speaker === 'office') return line.understood ? describeMove(line.understood) : 'not caught';
  if (!line.understood) return '';
  const { text, act, understood, confidence } = line.understood;
  return `${text} (${understood ? act : 'unsure'}, ${percent(confidence)})`;
}

const listed = (values: Record<string, { text: string }>): string =>
  Object.entries(values)
    .map(([name, { text }]) => `${name} ${text}`)
    .join(', ');

function transcriptOf({ lines, purposes, records, success, wrong }: SimulatedCall): string {
  const rows = lines.flatMap((line) => [
    `${paint('cyan', line.speaker)}: ${paint('bold', printable(line.text))}`,
    ...row('heard', formatPhones(line.heard)),
    ...(understoodIn(line) ? row('understood', understoodIn(line)) : []),
  ]);
  return [
    ...rows,
    '',
    ...row('wanted', ...purposes.map(({ goal, fact, values }) => `${(goal ?? fact)?.name}  ${listed(values)}`)),
    ...row('committed', ...records.map(({ goal, values }) => `${goal}  ${listed(values)}`)),
    `  ${success ? paint('green', 'success') : paint('red', wrong ? 'a wrong value was committed' : 'failed')}\n`,
  ].join('\n');
}

export async function simulateCommand(options: SimulateOptions): Promise<void> {
  const { dialogues, seed, json, out } = options;
  const equipment = checkedEquipment(loadDomain(options.domain), options.noise);
  const shown = options.transcripts ?? (dialogues === 1 && !json);
  const progress = shown ? undefined : progressBar(dialogues);
  const tally = new Tally();
  const labelled: string[] = [];
  // A file that cannot be written is better known of before the calls than after.
  if (out) checkWritable(out);
  for (let number = 1; number <= dialogues; number++) {
    const call = simulateCall(equipment, seed, number, options.context);
    const dialogue = `s${seed}-${number}`;
    const lines = labelledLines(call, dialogue, equipment.domain);
    const { success, wrong, turns, repairs, records } = call;
    tally.add(call);
    if (out) labelled.push(...lines.map((line) => `${JSON.stringify(line)}\n`));
    if (json) print(JSON.stringify({ dialogue, success, wrong, turns, repairs, records, ...(shown && { lines }) }));
    else if (shown) print(`${paint('dim', `── ${dialogue} ──`)}\n${transcriptOf(call)}`);
    progress?.(number);
    // Lets a closed pipe or Ctrl-C be noticed.
    await new Promise(setImmediate);
  }
  if (out) writeWhole(out, labelled.join(''));
  const summary = tally.summary();
  if (json) print(JSON.stringify(summary));
  else for (const [name, value] of Object.entries(summary)) print(`${name.padEnd(11)}${value}`);
}
