import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../io/errors.ts';
import { decodeText, readBytes, readText } from '../io/text.ts';
import { isBinhmm, parseBinhmm } from './binhmm.ts';
import { parseHmmdefs } from './hmmdefs.ts';
import { type AcousticModel, checkModel, hasTriphones } from './model.ts';

/** The names that Julius's kits and HTK's recipes give the list of a triphone model. */
const LIST_NAME = /^(logicalTri.*|tiedlist|.*\.?hmmlist)(?<!\.bin)$/i;
/** The largest published models are a tenth of this. */
const MOST_BYTES = 400 << 20;

function unpacked(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch {
    throw new InputError('the compressed model is cut short or damaged');
  }
}

function parseModel(bytes: Buffer): AcousticModel {
  const plain = unpacked(bytes);
  if (isBinhmm(plain)) return checkModel(parseBinhmm(plain));
  const text = decodeText(plain);
  if (!/^\s*~[a-z]/.test(text))
    throw new InputError("this is no acoustic model; give one in Julius's binary format or HTK's text format");
  return checkModel(parseHmmdefs(text));
}

/** A line of the list names a triphone, and then the model that stands for it if that has another name. */
function withList(model: AcousticModel, file: string): AcousticModel {
  const hmms = new Map(model.hmms);
  for (const [index, line] of readText(file).split('\n').entries()) {
    const [logical, physical = logical] = line.trim().split(/\s+/);
    const hmm = model.hmms.get(physical);
    if (logical && !hmm)
      throw new InputError(
        `the model has no HMM "${physical.slice(0, 40)}"; give its own list, in text, with --hmmlist`,
        { file, line: index + 1 },
      );
    if (hmm) hmms.set(logical, hmm);
  }
  return { ...model, hmms };
}

/** A triphone model's list is found beside it unless it is named. Without one, missing triphones back off to fewer neighbours. */
export function readModel(file: string, list?: string): AcousticModel {
  try {
    const model = parseModel(readBytes(file));
    const beside =
      hasTriphones(model) &&
      readdirSync(dirname(file))
        .sort()
        .find((name) => LIST_NAME.test(name));
    const listFile = list ?? (beside && join(dirname(file), beside));
    return listFile ? withList(model, listFile) : model;
  } catch (error) {
    throw error instanceof InputError ? error.at({ file }) : error;
  }
}
