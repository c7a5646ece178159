import { EDGE, isVowel, type Phone, phoneNamed, prolongs, shortened } from '../phonology/phones.ts';

/** In place of a phone: nothing was said (an insertion) or nothing was heard (a deletion). */
export const NOTHING = EDGE + 1;
/** In place of what the previous phone was heard as: something has been inserted since. */
export const INSERTED = EDGE + 2;
const SIZE = EDGE + 3;
/** Scaling leaves every phone some chance of being heard right. */
const MOST_ERRORS = 0.9;

/** `said` was heard as `heard`, after the phone `previous` that was heard as `trail`. */
export interface ConfusionEvent {
  readonly previous: Phone;
  readonly trail: number;
  readonly said: number;
  readonly heard: number;
  readonly count: number;
}

/** Counts by context and outcome, each row smoothed towards a simpler distribution by Witten and Bell's rule. */
class Counts {
  private readonly rows = new Map<number, Map<number, number>>();

  /** The higher `doubt` is, the more counts it takes to outweigh the simpler distribution. */
  constructor(private readonly doubt: number) {}

  add(context: number, outcome: number, count: number): void {
    const row = this.rows.get(context) ?? new Map<number, number>();
    this.rows.set(context, row.set(outcome, (row.get(outcome) ?? 0) + count));
  }

  smoothed(context: number, simpler: Float64Array): Float64Array {
    const row = this.rows.get(context);
    if (!row) return simpler;
    const weight = this.doubt * (row.size + 1);
    let total = weight;
    for (const count of row.values()) total += count;
    const result = new Float64Array(SIZE);
    for (let outcome = 0; outcome < SIZE; outcome++) result[outcome] = (simpler[outcome] * weight) / total;
    for (const [outcome, count] of row) result[outcome] += count / total;
    return result;
  }
}

function normalised(weights: Float64Array): Float64Array {
  let total = 0;
  for (let outcome = 0; outcome < SIZE; outcome++) total += weights[outcome];
  for (let outcome = 0; outcome < SIZE; outcome++) weights[outcome] /= total;
  return weights;
}

function scaled(outcomes: Float64Array, said: number, severity: number): Float64Array {
  const errors = 1 - outcomes[said];
  const factor = Math.min(severity, Math.max(errors, MOST_ERRORS) / errors);
  return outcomes.map((p, heard) => (heard === said ? 1 - errors * factor : p * factor));
}

/** What is believed before anything is counted. For `NOTHING`, the outcome `NOTHING` is "no insertion". */
function prior(said: number): Float64Array {
  const weight = (heard: number) => {
    if (said === EDGE || heard === EDGE || heard === INSERTED) return Number(said === heard);
    if (heard === said) return said === NOTHING ? 600 : 60;
    if (said === NOTHING) return 1;
    if (heard === NOTHING || shortened(heard) === shortened(said)) return 8;
    return isVowel(heard) === isVowel(said) ? 1 : 0.1;
  };
  return normalised(Float64Array.from({ length: SIZE }, (_, heard) => weight(heard)));
}

/** Across a word boundary the two halves of a long vowel are separate phones, of which one is often not heard. */
const MERGED_VOWEL = 0.5;
/** Doubts and weights are set by cross-validation on isolated words. A weight under 1 allows for overlap between clues. */
const DOUBT = { phone: 12, trail: 12, classes: 8, both: 20, right: 5 };
const WEIGHT = { phone: 1, trail: 0.8, classes: 0.4, right: 0.4 };

const MORAIC_NASAL = phoneNamed('N');
/** Vowels are one class and consonants another, each named by a member. N and the marks stand alone. */
const classOf = (symbol: number): number =>
  isVowel(symbol) ? 0 : symbol >= EDGE || symbol === MORAIC_NASAL ? symbol : EDGE - 1;

/** What one side of a phone's context says of its fate, as a factor on the plain matrix. */
class Clue extends Counts {
  private readonly known = new Map<number, Float64Array>();

  constructor(private readonly kind: keyof typeof WEIGHT) {
    super(DOUBT[kind]);
  }

  factors(context: number, plain: Float64Array): Float64Array {
    const known = this.known.get(context);
    if (known) return known;
    const [smoothed, weight] = [this.smoothed(context, plain), WEIGHT[this.kind]];
    const factors = new Float64Array(SIZE).fill(1);
    for (let outcome = 0; smoothed !== plain && outcome < SIZE; outcome++)
      if (plain[outcome]) factors[outcome] = (smoothed[outcome] / plain[outcome]) ** weight;
    this.known.set(context, factors);
    return factors;
  }
}

const classContext = (previous: Phone, trail: number, said: number): number =>
  (classOf(previous) * SIZE + classOf(trail)) * SIZE + said;

/** A recogniser's errors: a plain confusion matrix, refined by each phone's neighbours wherever counts allow. */
export class Confusion {
  private readonly matrix: Float64Array[];
  private readonly afterPhone = new Clue('phone');
  private readonly afterTrail = new Clue('trail');
  private readonly afterClasses = new Clue('classes');
  private readonly afterBoth = new Counts(DOUBT.both);
  private readonly beforePhone = new Clue('right');
  private readonly tables: (Float32Array | undefined)[] = new Array(SIZE * SIZE).fill(undefined);

  /** With `contextual` off, neighbours are ignored. `severity` multiplies every error's probability. */
  constructor(
    readonly events: readonly ConfusionEvent[],
    readonly contextual = true,
    readonly severity?: number,
  ) {
    const alone = new Counts(1);
    const add = (previous: number, trail: number, said: number, heard: number, count: number) => {
      alone.add(said, heard, count);
      if (!contextual) return;
      this.afterPhone.add(previous * SIZE + said, heard, count);
      this.afterTrail.add(trail * SIZE + said, heard, count);
      this.afterClasses.add(classContext(previous, trail, said), heard, count);
      this.afterBoth.add((previous * SIZE + trail) * SIZE + said, heard, count);
    };
    for (const { previous, trail, said, heard, count } of events) {
      add(previous, trail, said, heard, count);
      if (said === NOTHING) continue;
      add(previous, trail, NOTHING, NOTHING, count);
      // A simulated channel works from left to right, so right neighbours say nothing of it.
      if (contextual && trail !== INSERTED && severity === undefined)
        this.beforePhone.add(previous * SIZE + said, trail, count);
    }
    this.matrix = Array.from({ length: NOTHING + 1 }, (_, said) => alone.smoothed(said, prior(said)));
  }

  scaled(severity: number): Confusion {
    return new Confusion(this.events, this.contextual, severity);
  }

  /** The log probability that `said` is heard as `heard`, whatever its neighbours. */
  plain(said: number, heard: number): number {
    return Math.log(this.matrix[said][heard]);
  }

  /** The probability of each thing that `said` may be heard as, after `previous` was heard as `trail`. */
  outcomes(previous: Phone, trail: number, said: number): Float64Array {
    const base = this.matrix[said];
    const byPhone = this.afterPhone.factors(previous * SIZE + said, base);
    const byTrail = this.afterTrail.factors(trail * SIZE + said, base);
    const byClasses = this.afterClasses.factors(classContext(previous, trail, said), base);
    const combined = new Float64Array(SIZE);
    for (let heard = 0; heard < SIZE; heard++)
      combined[heard] = base[heard] * byPhone[heard] * byTrail[heard] * byClasses[heard];
    const outcomes = this.afterBoth.smoothed((previous * SIZE + trail) * SIZE + said, normalised(combined));
    return this.severity === undefined ? outcomes : scaled(outcomes, said, this.severity);
  }

  /** Scores after `previous` was heard as `trail`, to be indexed by `scoreIndex`. */
  scores(previous: Phone, trail: number): Float32Array {
    return this.tables[previous * SIZE + trail] ?? this.buildScores(previous, trail);
  }

  private buildScores(previous: Phone, trail: number): Float32Array {
    const table = new Float32Array(SIZE * SIZE);
    const noInsertion = Math.log(this.outcomes(previous, trail, NOTHING)[NOTHING]);
    const before = this.matrix[previous];
    for (let said = 0; said <= NOTHING; said++) {
      // Only now that `said` is known can the previous phone's fate be judged by its right neighbour too.
      const shared =
        said === NOTHING ? 0 : noInsertion + Math.log(this.beforePhone.factors(previous * SIZE + said, before)[trail]);
      const outcomes = this.outcomes(previous, trail, said);
      for (let heard = 0; heard <= NOTHING; heard++)
        table[scoreIndex(said, heard)] = shared + Math.log(outcomes[heard]);
      if (this.contextual && prolongs(previous, said))
        table[scoreIndex(said, NOTHING)] = Math.max(table[scoreIndex(said, NOTHING)], Math.log(MERGED_VOWEL));
    }
    this.tables[previous * SIZE + trail] = table;
    return table;
  }
}

export const scoreIndex = (said: number, heard: number): number => heard * SIZE + said;
