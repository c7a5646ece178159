import { type Command, InvalidArgumentError, Option } from 'commander';

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      most === Number.MAX_SAFE_INTEGER
        ? `Give a whole number, ${least} or more.`
        : `Give a whole number from ${least} to ${most}.`,
    );
  };
}

export function beamWidth(text: string): number {
  const value = text === 'off' ? Infinity : Number(text);
  if (value > 0) return value;
  throw new InvalidArgumentError('Give a positive number, or "off".');
}

export function addBound(text: string, bounds: [string, number][] = []): [string, number][] {
  const [, measure, limit] = /^(\w+)=(\d*\.?\d+)$/.exec(text) ?? [];
  if (!measure) throw new InvalidArgumentError('Give a measure and its limit, such as act=0.9.');
  return [...bounds, [measure, Number(limit)]];
}

export const domainOption = (): Option =>
  new Option('--domain <name|dir>', "a shipped domain, or a domain's folder").default('conference');

export const inputOption = (): Option =>
  new Option('--input <field>', 'the field to use where a line has several').choices([
    'text',
    'phonemes',
    'phrases',
    'lattice',
    'audio',
  ]);

/** Longer runs of edits multiply the search and describe no real recogniser. */
const MOST_EDITS = 6;

export function withChannelOptions(command: Command): Command {
  return command
    .option('--confusion <file>', 'a confusion matrix from "train confusion"')
    .option('--model <file>', "for audio: an acoustic model, in Julius's binary format or HTK's text format")
    .option('--hmmlist <file>', "a triphone model's list, if it is not beside the model")
    .option('--insertions <n>', 'the most phones added in a row', wholeNumber(0, MOST_EDITS))
    .option('--deletions <n>', 'the most phones lost in a row', wholeNumber(0, MOST_EDITS));
}

export function withUnderstandingOptions(command: Command): Command {
  return withChannelOptions(command)
    .addOption(domainOption())
    .addOption(inputOption())
    .option('--no-context', 'choose words without activation or prediction from earlier sentences')
    .option('--json', 'print JSON');
}

export const withExamples = (command: Command, ...examples: string[]): Command =>
  command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);

/** Beyond half of the phones being wrong, no call gets anywhere. */
const MOST_NOISE = 0.5;

function errorRate(text: string): number {
  const value = /^\d*\.?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value <= MOST_NOISE) return value;
  throw new InvalidArgumentError(`Give a phone error rate from 0 to ${MOST_NOISE}.`);
}

export const withCallOptions = (command: Command, noise: number): Command =>
  command
    .addOption(domainOption())
    .option('--noise <rate>', "the line's phone error rate", errorRate, noise)
    .option('--seed <n>', 'the same seed gives the same calls', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--no-context', 'the office hears without activation or prediction from earlier sentences');

export const withSpeechOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--engine <name>', 'the speech engine; all but flite must be installed')
        .choices(['flite', 'dectalk', 'espeak-ng', 'open-jtalk'])
        .default('flite'),
    )
    .option('--program <path>', "the engine's program, if it is not on the PATH")
    .option('--voice <name>', 'for flite: slt, rms, awb or kal16')
    .option('--rate <wpm>', 'words a minute; 180 is usual', wholeNumber(75, 600))
    .option('--pitch <hz>', 'the average pitch', wholeNumber(50, 350));
