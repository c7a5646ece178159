import { FrontEnd } from '../acoustic/front-end.ts';
import { readModel } from '../acoustic/model-file.ts';
import { readWav } from '../acoustic/wav.ts';
import { Acoustics } from '../decoder/hmm-verifier.ts';
import { InputError } from '../io/errors.ts';
import { loadedOnce } from '../io/once.ts';

export interface ModelOptions {
  /** For audio: the file of an acoustic model, in Julius's binary format or HTK's text format. */
  readonly model?: string;
  /** A triphone model's list, if it is not beside the model. */
  readonly hmmlist?: string;
}

const load = loadedOnce((files) => {
  const [model, list] = JSON.parse(files);
  try {
    return new Acoustics(readModel(model, list ?? undefined));
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: model }) : error;
  }
});

export const acousticsFor = ({ model, hmmlist }: ModelOptions): Acoustics | undefined =>
  model === undefined ? undefined : load(JSON.stringify([model, hmmlist]));

export function required(acoustics: Acoustics | undefined): Acoustics {
  if (acoustics) return acoustics;
  throw new InputError(
    "audio needs an acoustic model: pass --model FILE, such as hmmdefs_monof_mix16_gid.binhmm from Julius's grammar kit",
  );
}

export function framesIn(file: string, { model, warping }: Acoustics): Float32Array[] {
  try {
    const { samples, rate } = readWav(file);
    const frontEnd = new FrontEnd(model, warping, rate);
    frontEnd.push(samples);
    return frontEnd.finish();
  } catch (error) {
    throw error instanceof InputError ? error.at({ file }) : error;
  }
}
