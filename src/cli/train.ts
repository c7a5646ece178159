import { countConfusions, formatConfusions, type HeardPair } from '../decoder/confusion-counts.ts';
import { loadDomain } from '../domain/domain.ts';
import { checkLabels } from '../evaluation/labels.ts';
import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { readLines, textOf } from '../io/lines.ts';
import { isTableFile, readTable } from '../io/table.ts';
import { writeWhole } from '../io/write.ts';
import { formatArpa } from '../lattice/arpa.ts';
import { DEFAULT_NGRAM } from '../lattice/ngram-training.ts';
import type { Word } from '../lexicon/word.ts';
import { phonesOf } from '../phonology/kana.ts';
import { parsePhones } from '../phonology/phones.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { DIALOGUE_COLUMNS } from '../pipeline/dialogue-table.ts';
import { checkLine, inputFieldOf } from '../pipeline/line.ts';
import { readingOf } from '../text/analyser.ts';
import { spokenWords, trainWordNgram } from '../training/ngrams.ts';
import { reportFailure, warn } from './output.ts';

const PAIR_COLUMNS = { kana: DIALOGUE_COLUMNS.kana, phonemes: DIALOGUE_COLUMNS.phonemes, text: DIALOGUE_COLUMNS.text };

/** JSON with `phonemes` and `kana` or `text`, or a reading and the phonemes with a tab between. */
function pairIn(line: string): HeardPair {
  const [reading, heard] = line.split('\t');
  if (!/^\s*\{/.test(line)) return pairOf(reading, heard);
  const { kana, text, phonemes } = checkLabels(parseJson(line, {}), {});
  return pairOf(kana ?? readingOf(text ?? ''), phonemes);
}

function pairOf(reading: string, phonemes?: string): HeardPair {
  const plain = reading.normalize('NFKC');
  const said = phonesOf(/\p{Script=Han}/u.test(plain) ? readingOf(plain) : plain);
  if (said.length === 0 || phonemes === undefined)
    throw new InputError('expected a reading ("kana") and what the recogniser heard ("phonemes")');
  return { said, heard: parsePhones(phonemes) };
}

/** Runs `read`, and reports bad input without stopping. */
function attempt(place: { file?: string; line?: number }, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportFailure(error.at(place));
  }
}

export async function trainConfusionCommand(file: string | undefined, { out }: { out: string }): Promise<void> {
  const pairs: HeardPair[] = [];
  if (file && isTableFile(file))
    for (const { cell, place } of readTable(file, PAIR_COLUMNS))
      attempt(place, () => pairs.push(pairOf(cell('kana') || cell('text'), cell('phonemes') || undefined)));
  else
    for await (const line of readLines(file))
      if (line.text.trim()) attempt({ file, line: line.number }, () => pairs.push(pairIn(textOf(line))));
  if (pairs.length === 0) throw new InputError('there are no pairs to learn from', { file });
  writeWhole(out, formatConfusions(countConfusions(pairs)));
  warn(`learned from ${pairs.length} pairs; wrote ${out}`);
}

export async function trainNgramCommand(
  file: string | undefined,
  options: { out: string; domain: string; order: number },
): Promise<void> {
  const domain = loadDomain(options.domain);
  const sentences: Word[][] = [];
  for await (const { value, place } of readDialogues(file)) {
    attempt(place, () => {
      if (value instanceof InputError) throw value;
      const line = checkLine(value);
      sentences.push(...spokenWords(line[inputFieldOf(line, 'text')] as string, domain));
    });
  }
  if (sentences.length === 0) throw new InputError('there are no sentences to learn from', { file });
  const entries = trainWordNgram(sentences, { ...DEFAULT_NGRAM, order: options.order });
  writeWhole(options.out, formatArpa(entries));
  warn(`learned ${entries.length} n-grams from ${sentences.length} sentences; wrote ${options.out}`);
}
