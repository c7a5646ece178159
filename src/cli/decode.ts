import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { readLines, textOf } from '../io/lines.ts';
import { STANDARD_INPUT } from '../io/text.ts';
import { withPaths } from '../pipeline/dialogue-file.ts';
import { checkLine, type InputField, inputFieldOf } from '../pipeline/line.ts';
import { createDecoder, type DecodeOptions } from '../pipeline/recognition.ts';
import { paint, print, printable, reportFailure } from './output.ts';

/** A line is JSON with `phonemes` or `audio`, the bare phonemes, or the bare path of a WAV file. */
function inputIn(text: string, file: string | undefined, wanted?: InputField): string | { audio: string } {
  const isJson = /^\s*[{[]/.test(text);
  if (!isJson && !/\.wav\s*$/i.test(text)) return text;
  const line = checkLine(withPaths(isJson ? parseJson(text, {}) : { audio: text.trim() }, file));
  const field = inputFieldOf(line, wanted, ['phonemes', 'audio']);
  return field === 'audio' ? { audio: line.audio as string } : (line.phonemes as string);
}

export async function decodeCommand(
  file: string | undefined,
  options: DecodeOptions & { grammar: string; json?: boolean; input?: InputField },
): Promise<void> {
  const decode = createDecoder(options.grammar, options);
  for await (const line of readLines(file)) {
    try {
      const input = inputIn(textOf(line), file, options.input);
      const candidates = decode(input).map((candidate) => ({
        ...candidate,
        score: Number(candidate.score.toFixed(3)),
      }));
      const rows = candidates.map(
        ({ text: said, kana, score }) => `  ${score.toFixed(1).padStart(6)}  ${printable(said)} (${kana})`,
      );
      print(
        options.json
          ? JSON.stringify({ candidates })
          : [
              paint('bold', printable(typeof input === 'string' ? input : input.audio)),
              ...(rows.length ? rows : ['  nothing in the grammar is near']),
            ].join('\n'),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportFailure(
        error.place.file ? error : error.at({ file: file ?? STANDARD_INPUT, line: line.number }),
        options.json,
      );
    }
  }
}
