import { InputError } from '../io/errors.ts';
import { EDGE, PHONES, type Phone } from '../phonology/phones.ts';
import type { Link } from './forced-alignment.ts';
import { type AcousticModel, type Hmm, hasTriphones } from './model.ts';

const SILENCES = { before: ['silB', 'sil', 'silE'], after: ['silE', 'sil', 'silB'] };

/** Finds a model's HMM for each phone between its neighbours. `EDGE` as a neighbour is silence. */
export class PhoneSet {
  /** How many emitting states every HMM has. */
  readonly states: number;
  readonly hasNeighbours: boolean;
  readonly opening: Hmm;
  readonly pause: Hmm;
  private readonly names: string[];
  /** Some HMM of each phone, for a model that has neither its monophone nor the triphone that is wanted. */
  private readonly anyOf = new Map<string, Hmm>();

  constructor(private readonly model: AcousticModel) {
    for (const [name, hmm] of model.hmms) {
      const centre = name.replace(/^.*-|\+.*$/g, '');
      if (!this.anyOf.has(centre)) this.anyOf.set(centre, hmm);
    }
    this.hasNeighbours = hasTriphones(model);
    const silence = (names: string[]) => names.map((name) => model.hmms.get(name)).find(Boolean);
    const [opening, pause] = [silence(SILENCES.before), silence(SILENCES.after)];
    if (!opening || !pause) throw new InputError('the model has no silence: silB and silE, or sil');
    [this.opening, this.pause, this.states] = [opening, pause, opening.states.length];
    // A model without long vowels or rare palatals hears them as the plain phone.
    this.names = PHONES.map(
      (name) => [name, name.replace(/(?<=.)[:y]$/, '')].find((each) => this.anyOf.has(each)) ?? '',
    );
    const missing = PHONES.filter((_, phone) => !this.names[phone]);
    if (missing.length)
      throw new InputError(
        `the model lacks the phones ${missing.join(' ')}; it must use those of the Julius Japanese models`,
      );
    if (this.states === 0) throw new InputError('its silence has no states');
    for (const [name, { states }] of model.hmms)
      if (states.length !== this.states && name !== 'sp')
        throw new InputError(
          `"${name}" has ${states.length} states and silence ${this.states}; all must have the same number`,
        );
  }

  hmm(left: Phone, phone: Phone, right: Phone): Hmm {
    const { hmms } = this.model;
    const name = this.names[phone];
    const [before, after] = [
      left === EDGE ? '' : `${this.names[left]}-`,
      right === EDGE ? '' : `+${this.names[right]}`,
    ];
    return (
      hmms.get(before + name + after) ??
      hmms.get(before + name) ??
      hmms.get(name + after) ??
      hmms.get(name) ??
      (this.anyOf.get(name) as Hmm)
    );
  }

  /** The HMMs of an utterance that is these words between silences. */
  utterance(words: readonly (readonly Phone[])[]): Link[] {
    const phones = words.flat();
    const ends = new Set(words.map((_, index) => words.slice(0, index + 1).flat().length - 1));
    const spoken = phones.flatMap((phone, at): Link[] => {
      const hmm = this.hmm(phones[at - 1] ?? EDGE, phone, phones[at + 1] ?? EDGE);
      return ends.has(at) && at < phones.length - 1 ? [hmm, { ...this.pause, optional: true }] : [hmm];
    });
    return [this.opening, ...spoken, this.pause];
  }
}
