import { statSync } from 'node:fs';
import { endianness } from 'node:os';
import { InputError } from '../io/errors.ts';
import { fileError, readBytes } from '../io/text.ts';

/** One channel, on the scale of 16-bit samples, which is the one that acoustic models are trained on. */
export interface Sound {
  readonly samples: Float32Array;
  readonly rate: number;
}

export const RATES = { least: 8000, most: 192_000 };
/** A line of a dialogue is a few sentences at most. */
export const MOST_SECONDS = 120;
/** Two minutes of 48 kHz in eight channels of floats, and room for its other chunks. */
const MOST_BYTES = 200 << 20;
const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
const OTHER_CODES: Record<number, string> = { 2: 'ADPCM', 6: 'A-law', 7: 'µ-law', 17: 'ADPCM', 85: 'MP3' };
/** What a recorder writes as the length while it does not yet know it. */
const UNKNOWN_LENGTH = 0x7fff0000;

type Reader = (bytes: Buffer, at: number) => number;

const READERS: Record<string, Reader> = {
  [`${PCM} 1`]: (bytes, at) => (bytes[at] - 128) * 256,
  [`${PCM} 2`]: (bytes, at) => ((bytes[at + 1] << 24) >> 16) | bytes[at],
  [`${PCM} 3`]: (bytes, at) => bytes.readIntLE(at, 3) / 256,
  [`${PCM} 4`]: (bytes, at) => bytes.readInt32LE(at) / 65536,
  [`${FLOAT} 4`]: (bytes, at) => bytes.readFloatLE(at) * 32768,
  [`${FLOAT} 8`]: (bytes, at) => bytes.readDoubleLE(at) * 32768,
};

function chunksOf(bytes: Buffer): { format?: Buffer; data?: Buffer } {
  const chunks: { format?: Buffer; data?: Buffer } = {};
  for (let at = 12; at + 8 <= bytes.length && !(chunks.format && chunks.data); ) {
    const [name, stated] = [bytes.toString('latin1', at, at + 4), bytes.readUInt32LE(at + 4)];
    const left = bytes.length - at - 8;
    const size = name === 'data' && (stated === 0 || stated >= UNKNOWN_LENGTH) ? left : stated;
    if (size > left)
      throw new InputError(`the WAV file is cut short: ${size - left} bytes of its "${name.trim()}" chunk are missing`);
    if (name === 'fmt ' || name === 'data')
      chunks[name === 'data' ? 'data' : 'format'] = bytes.subarray(at + 8, at + 8 + size);
    at += 8 + size + (size % 2);
  }
  return chunks;
}

/** Channels are averaged. */
function decodeWav(bytes: Buffer): Sound {
  if (bytes.toString('latin1', 0, 4) !== 'RIFF' || (bytes.length >= 12 && bytes.toString('latin1', 8, 12) !== 'WAVE'))
    throw new InputError('this is not a WAV file; convert it to one, as with: ffmpeg -i FILE speech.wav');
  const { format, data } = chunksOf(bytes);
  if (!format || format.length < 16 || !data)
    throw new InputError(`the WAV file is cut short: it has no ${format ? 'sound' : 'format'}`);
  const [stated, channels, rate, stride] = [
    format.readUInt16LE(0),
    format.readUInt16LE(2),
    format.readUInt32LE(4),
    format.readUInt16LE(12),
  ];
  const code = stated === EXTENSIBLE && format.length >= 26 ? format.readUInt16LE(24) : stated;
  const width = stride / channels;
  const read = READERS[`${code} ${width}`];
  if (!read)
    throw new InputError(
      `its samples are ${OTHER_CODES[code] ?? 'of an unknown kind'}; save it as PCM or floating point`,
    );
  if (rate < RATES.least || rate > RATES.most)
    throw new InputError(`its rate is ${rate} Hz; give ${RATES.least} to ${RATES.most}`);
  const length = Math.floor(data.length / stride);
  if (length / rate > MOST_SECONDS)
    throw new InputError(
      `it lasts ${Math.round(length / rate)} s; the most is ${MOST_SECONDS} s, so cut it at its pauses`,
    );
  // The usual format is the machine's own. The copy puts it on an even address.
  if (channels === 1 && width === 2 && endianness() === 'LE')
    return { samples: new Float32Array(new Int16Array(new Uint8Array(data).buffer, 0, length)), rate };
  const samples = new Float32Array(length);
  for (let index = 0; index < length; index++) {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) sum += read(data, index * stride + channel * width);
    samples[index] = Math.max(-65536, Math.min(65536, sum / channels)) || 0;
  }
  return { samples, rate };
}

export function readWav(file: string): Sound {
  try {
    const stats = statSync(file);
    if (!stats.isFile() && !stats.isDirectory()) throw new InputError('this is not a file');
    if (stats.size > MOST_BYTES) throw new InputError(`it is too large; the most is ${MOST_SECONDS} s of sound`);
    return decodeWav(readBytes(file));
  } catch (error) {
    if (error instanceof InputError) throw error.at({ file });
    throw (error as NodeJS.ErrnoException).syscall ? fileError(error, file) : error;
  }
}
