import { createInterface } from 'node:readline';
import { Chat } from '../agents/chat.ts';
import { readCall, writeCall } from '../agents/saved-call.ts';
import { describeMove } from '../agents/transcript.ts';
import { checkedEquipment } from '../authoring/actable.ts';
import { loadDomain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { readLines, textOf } from '../io/lines.ts';
import { STANDARD_INPUT } from '../io/text.ts';
import { checkWritable } from '../io/write.ts';
import { explainStep } from './explain.ts';
import { paint, print, printable, reportFailure, warn } from './output.ts';
import { heardRows, percent, row } from './show.ts';

export interface ChatOptions {
  readonly domain: string;
  readonly noise: number;
  readonly seed: number;
  readonly context: boolean;
  readonly resume?: string;
  readonly save?: string;
}

const HELP = `Type as the caller, in kanji, kana or romaji.
  /why          how your last turn was understood, and what the office made of it
  /undo         take your last turn back
  /save FILE    save the call; "kikitori chat --resume FILE" goes on with it
  /quit         hang up`;

const printOffice = (text: string) => print(`${paint('cyan', 'office')}: ${printable(text)}`);

function repeatOffice({ state: { transcript } }: Chat): void {
  const turn = transcript.slice(transcript.findLastIndex(({ speaker }) => speaker === 'caller') + 1);
  printOffice(turn.map(({ text }) => text).join(''));
}

function why({ last, state: { call } }: Chat): string {
  const { beliefs, errands, records, said } = call.desk;
  const believed = Object.entries(beliefs).map(
    ([name, { guesses, confirmed }]) =>
      `${name}: ${confirmed ? `${guesses[0].text}, confirmed` : guesses.map(({ text, p }) => `${text} ${percent(p)}`).join(', ')}`,
  );
  return [
    ...(last?.steps.map(explainStep) ?? []),
    ...row('working on', ...errands.map(({ goal, fact }) => goal ?? `telling ${fact}`)),
    ...row('believes', ...believed),
    ...row(
      'committed',
      ...records.map(
        ({ goal, values }) =>
          `${goal}  ${Object.values(values)
            .map(({ text }) => text)
            .join(', ')}`,
      ),
    ),
    ...row('so it said', ...said.map(describeMove)),
  ].join('\n');
}

function obey(chat: Chat, command: string, argument: string, options: ChatOptions): void {
  if (command === 'why') print(why(chat));
  else if (command === 'help') print(HELP);
  else if (command === 'undo') {
    if (!chat.undo()) throw new InputError('there is no turn to take back');
    repeatOffice(chat);
  } else if (command === 'save') {
    const file = argument || options.save || options.resume;
    if (!file) throw new InputError('name the file: /save call.json');
    writeCall(file, chat.state);
    warn(`saved ${file}`);
  } else throw new InputError(`no command /${command}; try /why, /undo, /save FILE or /quit`);
}

async function* typedLines(): AsyncGenerator<{ text: string; number?: number; problem?: string }> {
  if (!process.stdin.isTTY) return yield* readLines();
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: `${paint('cyan', 'caller')}: `,
  });
  terminal.on('SIGINT', () => terminal.close());
  try {
    terminal.prompt();
    for await (const text of terminal) {
      yield { text };
      terminal.prompt();
    }
  } finally {
    terminal.close();
  }
}

export async function chatCommand(options: ChatOptions): Promise<void> {
  const { domain, noise, seed, context: useContext, resume, save } = options;
  const from = resume ? readCall(resume) : { domain, noise, seed, useContext };
  if (save) checkWritable(save);
  const chat = new Chat(checkedEquipment(loadDomain(from.domain), from.noise), from, resume);
  if (process.stdin.isTTY) warn(HELP);
  repeatOffice(chat);
  for await (const line of typedLines()) {
    const { text, number } = line;
    const [, command, argument] = /^[/／](\S+)\s*(.*)$/.exec(text.trim()) ?? [];
    if (command === 'quit') break;
    try {
      if (command) obey(chat, command.normalize('NFKC'), argument, options);
      else if (text.trim()) {
        const { steps } = chat.say(textOf(line));
        if (chat.state.noise)
          for (const step of steps) print([...heardRows(step), ...row('understood', step.result.text)].join('\n'));
        repeatOffice(chat);
      }
      if (save) writeCall(save, chat.state);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (number) reportFailure(error.place.file ? error : error.at({ file: STANDARD_INPUT, line: number }));
      else warn(error.message);
    }
    if (process.stdin.isTTY && !command && chat.state.call.desk.closed) break;
  }
}
