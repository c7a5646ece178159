import { type Confusion, INSERTED, NOTHING } from '../decoder/confusion.ts';
import type { Domain } from '../domain/domain.ts';
import { readLabelled } from '../evaluation/labels.ts';
import { shipped } from '../io/paths.ts';
import { type Random, seededRandom } from '../learning/random.ts';
import { editDistance } from '../phonology/alignment.ts';
import { phonesOf } from '../phonology/kana.ts';
import { EDGE, type Phone, shortened } from '../phonology/phones.ts';

const MOST_INSERTIONS = 2;
/** A listener allows for this much error even on a clear line, and the sentence decoder for more, as words may be unlisted. */
const LEAST_SEVERITY = { values: 1e-7, spelled: 1e-5, sentences: 0.03 };
const CALIBRATION = { rounds: 3, repeats: 16, highest: 8 };

function garble(said: readonly Phone[], confusion: Confusion, random: Random): Phone[] {
  const heard: Phone[] = [];
  let [previous, trail] = [EDGE, EDGE];
  for (const phone of [...said, EDGE]) {
    for (let run = 0; run < MOST_INSERTIONS; run++) {
      const inserted = random.weighted(confusion.outcomes(previous, trail, NOTHING));
      if (inserted >= EDGE) break;
      heard.push(inserted);
      trail = INSERTED;
    }
    if (phone === EDGE) break;
    [previous, trail] = [phone, random.weighted(confusion.outcomes(previous, trail, phone))];
    if (trail < EDGE) heard.push(trail);
  }
  return heard;
}

/** Wrong phones, as `phoneError` counts them: vowel length is left out. */
export const phoneErrors = (said: readonly Phone[], heard: readonly Phone[]): number =>
  editDistance(said.map(shortened), heard.map(shortened));

/** The factor on the recogniser's errors that gives a phone error rate of `noise` on the demo's sentences. */
function severityFor(noise: number, recogniser: Confusion): number {
  const sentences = readLabelled(shipped('dialogues', 'demo.jsonl')).map(({ kana = '' }) => phonesOf(kana));
  const sample = Array.from({ length: CALIBRATION.repeats }, () => sentences).flat();
  let severity = noise / 0.25;
  for (let round = 0; round < CALIBRATION.rounds; round++) {
    const [confusion, random] = [recogniser.scaled(severity), seededRandom(round)];
    const errors = sample.reduce((sum, said) => sum + phoneErrors(said, garble(said, confusion, random)), 0);
    severity = Math.min(CALIBRATION.highest, (severity * noise * sample.flat().length) / Math.max(1, errors));
  }
  return severity;
}

/** A telephone line that makes the real recogniser's kinds of error, at a chosen phone error rate. */
export class NoisyLine {
  /** What listeners know of the line, for weighing values and for decoding sentences. */
  readonly confusion: Confusion;
  readonly forDecoder: Confusion;
  /** For what has been spelled out, which is all but certain. */
  readonly clear: Confusion;

  constructor(
    domain: Domain,
    readonly noise: number,
  ) {
    const recogniser = domain.channel().anyone;
    const severity = noise && severityFor(noise, recogniser);
    this.confusion = recogniser.scaled(Math.max(severity, LEAST_SEVERITY.values));
    this.forDecoder =
      severity > LEAST_SEVERITY.sentences ? this.confusion : recogniser.scaled(LEAST_SEVERITY.sentences);
    this.clear = recogniser.scaled(LEAST_SEVERITY.spelled);
  }

  carry(kana: string, random: Random): Phone[] {
    return this.noise ? garble(phonesOf(kana), this.confusion, random) : phonesOf(kana);
  }
}
