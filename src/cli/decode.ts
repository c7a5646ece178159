import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { readLines, STANDARD_INPUT } from '../io/lines.ts';
import { checkLine, inputFieldOf } from '../pipeline/line.ts';
import { createDecoder, type DecodeOptions } from '../pipeline/recognition.ts';
import { paint, print, printable, reportFailure } from './output.ts';

/** A line is JSON with `phonemes`, or the bare phonemes. */
function phonemesIn(text: string): string {
  if (!/^\s*[{[]/.test(text)) return text;
  const line = checkLine(parseJson(text, {}));
  return line[inputFieldOf(line, 'phonemes')] as string;
}

export async function decodeCommand(
  file: string | undefined,
  options: DecodeOptions & { grammar: string; json?: boolean },
): Promise<void> {
  const decode = createDecoder(options.grammar, options);
  for await (const { text, number } of readLines(file)) {
    try {
      const phonemes = phonemesIn(text);
      const candidates = decode(phonemes).map((candidate) => ({
        ...candidate,
        score: Number(candidate.score.toFixed(3)),
      }));
      const rows = candidates.map(
        ({ text: said, kana, score }) => `  ${score.toFixed(1).padStart(6)}  ${printable(said)} (${kana})`,
      );
      print(
        options.json
          ? JSON.stringify({ candidates })
          : [paint('bold', printable(phonemes)), ...(rows.length ? rows : ['  nothing in the grammar is near'])].join(
              '\n',
            ),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportFailure(error.at({ file: file ?? STANDARD_INPUT, line: number }), options.json);
    }
  }
}
