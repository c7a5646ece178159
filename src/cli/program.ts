import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { shipped } from '../io/paths.ts';
import {
  addBound,
  beamWidth,
  domainOption,
  inputOption,
  wholeNumber,
  withCallOptions,
  withChannelOptions,
  withExamples,
  withSpeechOptions,
  withUnderstandingOptions,
} from './arguments.ts';

/** Each thread loads its own copy of the domain. */
const MOST_JOBS = 64;

/** Each command's code is imported when it runs, so that `--help` is instant. */
export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(shipped('package.json'), 'utf8'));
  const program = new Command('kikitori')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)');
  withExamples(program, 'kikitori demo', "echo 'caller: 会議に申し込みたいのですが' | kikitori run");
  const command = (usage: string, summary: string, ...examples: string[]) =>
    withExamples(program.command(usage).description(summary), ...examples);

  command('demo', 'a conference call from noisy phonemes, stage by stage', 'kikitori demo').action(async () =>
    (await import('./run.ts')).demoCommand(),
  );

  const run = withUnderstandingOptions(
    command(
      'run [file]',
      'understand dialogues, from JSON Lines or a script',
      "echo 'office: すぐにお送りいたします' | kikitori run",
      'kikitori run --input phonemes --json calls.jsonl',
    ),
  )
    .option('--graphs <file>', "write the first pass's word graph of each spoken line as HTK SLF; uses one thread")
    .option('--explain', 'show every stage, the most active concepts and the reasons')
    .option('--jobs <n>', 'spread dialogues over this many threads', wholeNumber(1, MOST_JOBS), 1)
    .option('--speak <dir>', "write each line's English as a WAV, with a voice for each speaker")
    .action(async (file, options) => (await import('./run.ts')).runCommand(file, options));
  withSpeechOptions(run);

  withSpeechOptions(
    command(
      'say [text]',
      'speak text into a WAV file',
      "kikitori say 'Hello, this is the conference office.' --out hello.wav",
    ),
  )
    .requiredOption('--out <file>', 'where to write it')
    .action(async (text, options) => (await import('./say.ts')).sayCommand(text, options));

  withChannelOptions(
    command(
      'decode [file]',
      'recognition alone, against your own grammar or word list',
      'echo ebaitaai | kikitori decode --grammar symptoms.cfg',
    ),
  )
    .requiredOption('--grammar <file>', 'an NLTK .cfg, a Julius .grammar, or a .tsv or .csv of word and reading')
    .addOption(new Option('--input <field>', 'the field to use where a line has both').choices(['phonemes', 'audio']))
    .option('--beam <n|off>', 'drop hypotheses this far below the best', beamWidth)
    .option('--json', 'print JSON')
    .action(async (file, options) => (await import('./decode.ts')).decodeCommand(file, options));

  command(
    'parse [file]',
    'parse sentences of space-separated words',
    "echo 'time flies' | kikitori parse --grammar toy.cfg --count",
  )
    .requiredOption('--grammar <file>', 'an NLTK .cfg or .fcfg')
    .option('--count', 'print the number of parses, not the trees')
    .option('--max-trees <n>', 'the most trees to print for a sentence', wholeNumber(1), 1000)
    .action(async (file, options) => (await import('./parse.ts')).parseCommand(file, options));

  withUnderstandingOptions(
    command(
      'eval [file]',
      'score a labelled set and list the misses',
      'kikitori eval calls.jsonl --min act=0.9 --max errors=0',
    ),
  )
    .option('--min <measure=limit>', 'fail if the measure is under the limit; may be repeated', addBound)
    .option('--max <measure=limit>', 'fail if the measure is over the limit; may be repeated', addBound)
    .action(async (file, options) => (await import('./eval.ts')).evalCommand(file, options));

  withCallOptions(
    command(
      'simulate',
      'a caller agent and an office agent talk over a noisy line',
      'kikitori simulate --seed 7',
      'kikitori simulate --dialogues 200 --noise 0.15 --json',
    ),
    0.15,
  )
    .option('--dialogues <n>', 'how many calls', wholeNumber(1), 1)
    .option('--transcripts', 'show every call, as is done for a single one')
    .option('--out <file>', 'write the calls as a labelled set')
    .option('--json', 'print a line of JSON for each call, and then the summary')
    .action(async (options) => (await import('./simulate.ts')).simulateCommand(options));

  withCallOptions(
    command(
      'chat',
      'be the caller; the office agent answers',
      'kikitori chat --domain hotel',
      'kikitori chat --noise 0.1 --save call.json',
    ),
    0,
  )
    .option('--save <file>', 'save the call after every turn')
    .option('--resume <file>', 'go on with a saved call, under the settings that it was saved with')
    .action(async (options) => (await import('./chat.ts')).chatCommand(options));

  withChannelOptions(
    command(
      'inspect [file]',
      'watch the system think, in a browser',
      'kikitori inspect',
      'kikitori inspect calls.jsonl --domain ./my-domain',
      'kikitori inspect calls.jsonl --export call.html',
    ),
  )
    .addOption(domainOption())
    .addOption(inputOption())
    .option(
      '--port <n>',
      'the port on 127.0.0.1; 0 takes any free one (default: 7310, if it is free)',
      wholeNumber(0, 65535),
    )
    .option('--export <file>', 'serve nothing, and write the call as .html, or its net as .gexf or .svg')
    .option('--dialogue <name>', 'the dialogue to export (default: the first)')
    .action(async (file, options) => (await import('./inspect.ts')).inspectCommand(file, options));

  command(
    'lattice [file]',
    'measure, prune and rescore HTK SLF word graphs',
    "kikitori lattice call.slf --reference '会議 に 申し込み たい'",
    'kikitori lattice call.slf --ngram calls.arpa --prune 10 --out small.slf',
  )
    .option('--reference <words>', 'what was said; once for each graph', (words, all: string[] = []) => [...all, words])
    .option('--ngram <file>', 'replace the language scores with those of an ARPA n-gram')
    .option('--prune <beam>', 'drop links whose best path is this far below the best', beamWidth)
    .option('--out <file>', 'write the graphs as SLF')
    .option('--json', 'print JSON')
    .action(async (file, options) => (await import('./lattice.ts')).latticeCommand(file, options));

  command('init <dir>', 'start a domain of your own from a small working one', 'kikitori init ./my-domain').action(
    async (folder) => (await import('./init.ts')).initCommand(folder),
  );

  command('check [domain]', "validate a domain's grammar, lexicon, knowledge and plans", 'kikitori check ./my-domain')
    .option('--json', 'print a line of JSON for each problem')
    .action(async (domain, options) => (await import('./check.ts')).checkCommand(domain, options));

  command(
    'sample',
    "draw sentences from a domain's grammar, or from your own",
    'kikitori sample --domain ./my-domain --count 5',
    'kikitori sample --grammar toy.cfg',
  )
    .addOption(domainOption().conflicts('grammar'))
    .option('--grammar <file>', 'an NLTK .cfg or .fcfg')
    .option('--count <n>', 'how many sentences', wholeNumber(1), 10)
    .option('--seed <n>', 'the same seed gives the same sentences', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--json', 'print JSON')
    .action(async (options) => (await import('./sample.ts')).sampleCommand(options));

  const train = command(
    'train',
    'learn from your own data',
    'kikitori train confusion heard.jsonl --out matrix.json',
    'kikitori train ngram calls.txt --out calls.arpa',
    'kikitori train speaker words.jsonl --model mono.binhmm --out mine.binhmm',
  );
  train
    .command('confusion [file]')
    .description("learn a confusion matrix from readings and a recogniser's output")
    .requiredOption('--out <file>', 'where to write it')
    .action(async (file, options) => (await import('./train.ts')).trainConfusionCommand(file, options));
  train
    .command('ngram [file]')
    .description('learn a variable-order n-gram from dialogues, in ARPA format')
    .requiredOption('--out <file>', 'where to write it')
    .addOption(domainOption())
    .option('--order <n>', 'the longest n-gram', wholeNumber(1, 9), 5)
    .action(async (file, options) => (await import('./train.ts')).trainNgramCommand(file, options));

  train
    .command('speaker [file]')
    .description('adapt an acoustic model to a speaker, from twenty or thirty lines with audio and kana')
    .requiredOption('--model <file>', 'the model to start from')
    .option('--hmmlist <file>', "a triphone model's list, if it is not beside the model")
    .requiredOption('--out <file>', 'where to write the new model, in the same format')
    .action(async (file, options) => (await import('./adapt.ts')).adaptCommand(file, options));

  return program;
}
