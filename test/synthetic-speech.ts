// A made-up voice in which each phone is a chord, with a tiny model of it, so that audio is tested without any download.
import { cepstraAnalyser } from '../src/acoustic/cepstra.ts';
import { USUAL_ANALYSIS } from '../src/acoustic/model.ts';
import { spectrumAnalyser } from '../src/acoustic/spectrum.ts';
import { seededRandom } from '../src/learning/random.ts';
import { phonesOf } from '../src/phonology/kana.ts';
import { PHONES } from '../src/phonology/phones.ts';

const SILENCE = -1;
const SECONDS = { phone: 0.08, pause: 0.25 };

function chord(phone, seconds, rate, random, pitch) {
  const tones = phone === SILENCE ? [] : [300 + 170 * (phone % 7), 1600 + 330 * Math.floor(phone / 7)];
  return Array.from({ length: Math.round(seconds * rate) }, (_, at) =>
    tones.reduce(
      (sum, hertz) => sum + 5000 * Math.sin((2 * Math.PI * hertz * pitch * at) / rate),
      60 * (random.next() - 0.5),
    ),
  );
}

/** The samples of a reading. A space in it is a pause, and `pitch` makes it another speaker's. */
export function speak(kana, { rate = 16000, pitch = 1 } = {}) {
  const random = seededRandom(1);
  const phones = [SILENCE, ...kana.split(' ').flatMap((phrase) => [...phonesOf(phrase), SILENCE])];
  return Float32Array.from(
    phones.flatMap((phone) => chord(phone, phone === SILENCE ? SECONDS.pause : SECONDS.phone, rate, random, pitch)),
  );
}

export function wavOf(samples, { rate = 16000, channels = 1, bits = 16, float = false, extra = false } = {}) {
  const chunk = (name, body) => {
    const head = Buffer.from(`${name}    `);
    head.writeUInt32LE(body.length, 4);
    return Buffer.concat([head, body, Buffer.alloc(body.length % 2)]);
  };
  const width = bits / 8;
  const data = Buffer.alloc(samples.length * channels * width);
  for (let index = 0; index < samples.length * channels; index++) {
    const sample = samples[Math.floor(index / channels)];
    if (float) data.writeFloatLE(sample / 32768, index * width);
    else data.writeIntLE(Math.round(sample * 2 ** (bits - 16)), index * width, width);
  }
  const format = Buffer.alloc(16);
  for (const [value, at, size] of [
    [float ? 3 : 1, 0, 2],
    [channels, 2, 2],
    [rate, 4, 4],
    [rate * channels * width, 8, 4],
    [channels * width, 12, 2],
    [bits, 14, 2],
  ])
    format.writeUIntLE(value, at, size);
  const before = extra ? [chunk('JUNK', Buffer.alloc(27)), chunk('LIST', Buffer.from('INFO'))] : [];
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...before, chunk('fmt ', format), chunk('data', data)]));
}

const DIMENSIONS = 12;
const VARIANCE = 9;
const NAMES = [...PHONES, 'silB', 'silE'];
const TRANSITIONS = [
  [0, 1, 0, 0, 0],
  [0, 0.6, 0.4, 0, 0],
  [0, 0, 0.6, 0.4, 0],
  [0, 0, 0, 0.6, 0.4],
  [0, 0, 0, 0, 0],
];

/** Each phone's mean is that of its own chord. */
const MEANS = NAMES.map((_, index) => {
  const samples = Float32Array.from(chord(index < PHONES.length ? index : SILENCE, 0.2, 16000, seededRandom(2), 1));
  const spectrumAt = spectrumAnalyser(USUAL_ANALYSIS);
  const cepstraOf = cepstraAnalyser({ analysis: USUAL_ANALYSIS, qualifiers: '', dimensions: DIMENSIONS }, 16000, 1);
  const steady = Array.from({ length: 15 }, (_, frame) => cepstraOf(spectrumAt(samples, 160 * frame)));
  return Array.from({ length: DIMENSIONS }, (_, at) =>
    steady.reduce((sum, frame) => sum + frame[at] / steady.length, 0),
  );
});

const gaussian = (mean, variance) =>
  `<Mean> ${DIMENSIONS}\n${mean.join(' ')}\n<Variance> ${DIMENSIONS}\n${mean.map(() => variance).join(' ')}`;

/** The model in HTK's text. With `tied`, it has triphones that are tied mixtures, and needs `TIED_LIST`. */
export function hmmdefs({ tied = false } = {}) {
  const hmms = NAMES.map((name, index) => {
    const parts = [VARIANCE, 4 * VARIANCE].map((variance) => gaussian(MEANS[index], variance));
    const state = tied
      ? `${parts.map((part, at) => `~m "${name}_${at + 1}"\n${part}`).join('\n')}\n~s "${name}"\n<NumMixes> 2 <TMix> ${name}_ 0.5*2`
      : `~s "${name}"\n<NumMixes> 2\n${parts.map((part, at) => `<Mixture> ${at + 1} 0.5\n${part}`).join('\n')}`;
    const title = tied && index < PHONES.length ? `a-${name}+a` : name;
    return `${state}\n~h "${title}"\n<BeginHMM><NumStates> 5 ${[2, 3, 4].map((at) => `<State> ${at} ~s "${name}"`).join(' ')} ~t "T" <EndHMM>`;
  });
  return `~o <StreamInfo> 1 12 <VecSize> 12<NullD><MFCC><DiagC>\n~t "T" <TransP> 5\n${TRANSITIONS.flat().join(' ')}\n${hmms.join('\n')}\n`;
}

export const TIED_LIST = PHONES.map((name) => `${name} a-${name}+a\n`).join('');

/** The same model in Julius's binary format. */
export function binhmm() {
  const packed = (size, write) => (value) => {
    const bytes = Buffer.alloc(size);
    bytes[write](value);
    return bytes;
  };
  const [short, int, float] = [packed(2, 'writeInt16BE'), packed(4, 'writeInt32BE'), packed(4, 'writeFloatBE')];
  const section = (items, body, name = () => '') => [
    int(items.length),
    items.map((item, index) => [Buffer.from(`${name(item)}\0`), body(item, index)]),
  ];
  const parts = [
    [
      Buffer.from('JBINHMM\n\0'),
      short(1),
      Buffer.alloc(100),
      [DIMENSIONS, 0, 0, 6].map(short),
      Buffer.alloc(1),
      int(1),
    ],
    section([TRANSITIONS], (rows) => [short(5), rows.flat().map((p) => float(Math.max(-1e6, Math.log10(p))))]),
    section([VARIANCE], (variance) => [short(DIMENSIONS), MEANS[0].map(() => float(variance))]),
    section(MEANS, (mean) => [short(DIMENSIONS), mean.map(float), int(0), float(0)]),
    section(MEANS, (_, index) => [short(1), int(index), float(0)]),
    section(
      NAMES,
      (_, index) => [short(5), [999, index, index, index, 999].map(int), int(0)],
      (name) => name,
    ),
  ];
  return Buffer.concat(parts.flat(9));
}
