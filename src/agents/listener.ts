import type { TaskValue } from '../dialogue/plan-library.ts';
import { isPersonal } from '../dialogue/plan-library.ts';
import type { Realiser } from '../generation/realiser.ts';
import { type Saying, sequence } from '../generation/saying.ts';
import { phonesOf } from '../phonology/kana.ts';
import { formatPhones, parsePhones } from '../phonology/phones.ts';
import type { NoisyLine } from './channel.ts';
import { Framed } from './framed.ts';
import type { Pieces } from './pieces.ts';
import { spelledPattern } from './spelling.ts';
import { patternOf } from './value-patterns.ts';
import { type Match, searchValue } from './value-search.ts';
import { automatonOf, type State } from './word-automaton.ts';

/** A value with its words. */
export interface Valued extends Saying {
  readonly value: string | number;
}

export interface Guess extends Valued {
  readonly p: number;
  /** The log probability of its being said at all, and of being heard as it was. */
  readonly prior: number;
  readonly likelihood: number;
}

/** Phones that hold a value, with the readings of what may stand around it. Plain data, to be saved with a call. */
export interface Evidence {
  readonly heard: string;
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** It was spelled out. */
  readonly clear?: boolean;
}

export interface Verdict {
  /** Likeliest first. */
  readonly guesses: readonly Guess[];
  /** The log probability that the evidence is of such a value at all. */
  readonly fit: number;
}

/** Names, places and telephone numbers are the same if they sound the same; a telephone cannot tell their kanji. */
export function identityOf({ type }: TaskValue, { value, kana }: Valued): string {
  return /^(name|affiliation|address)$/.test(type) ? formatPhones(phonesOf(kana.replace(/\s/g, ''))) : String(value);
}

function valuedOf({ type }: TaskValue, { pieces }: Match): Valued {
  const value = pieces.map((piece) => piece.value ?? piece.text).join('');
  const said = sequence(...pieces);
  if (type === 'phone') return { ...said, text: hyphenated(value), value };
  if (/^(amount|people|nights)$/.test(type)) return { ...said, value: Number(value) };
  return { ...said, value: type === 'time' ? value.padEnd(5, '0') : value };
}

export const hyphenated = (digits: string): string => digits.replace(/^(\d+)(\d{4})(\d{4})$/, '$1-$2-$3');

const logSum = (scores: readonly number[]): number => {
  const top = Math.max(...scores);
  return top === -Infinity ? top : top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
};

/** A value that one utterance all but rules out may still be the one meant. */
const LEAST_CHANCE = 1e-5;
/** A spelling that is less sure than this counts as one more noisy utterance. */
const CLEARLY_SPELLED = 0.99;

/** What a phone of a value costs on average: through the line's errors, for each unit of noise, and by its choice. */
const PHONE_COST = { line: 6, choice: 0.9 };

/** Weighs the values that noisy phones may hold. */
export class Listener {
  private readonly automata = new Map<string, State>();
  private spelling?: State;

  constructor(
    private readonly line: NoisyLine,
    private readonly pieces: Pieces,
    private readonly realiser: Realiser,
  ) {}

  /** `among` is the number of utterances that share the cost of choosing the value. */
  frame({ heard, before, after, clear }: Evidence, among = 1): Framed {
    const confusion = clear ? this.line.clear : this.line.confusion;
    const perPhone = PHONE_COST.line * (clear ? 0 : this.line.noise) + PHONE_COST.choice / among;
    return new Framed(confusion, parsePhones(heard), before.map(phonesOf), after.map(phonesOf), perPhone);
  }

  /** What several utterances of the same value come to. A bare day is taken in `month`. */
  weigh(task: TaskValue, evidence: readonly Evidence[], month = ''): Verdict {
    if (isPersonal(task) || evidence.length === 1) return this.search(task, evidence, month);
    // Dates and counts have several wordings, so each utterance is weighed alone.
    const verdicts = evidence.map((each) => this.search(task, [each], month));
    const rivals = new Map(verdicts.flatMap(({ guesses }) => guesses.map((guess) => [guess.value, guess] as const)));
    const chanceIn = ({ guesses }: Verdict, value: unknown) => guesses.find((guess) => guess.value === value)?.p ?? 0;
    const scored = [...rivals.values()].map((guess) => ({
      guess,
      score: verdicts.reduce(
        (sum, verdict, index) =>
          sum + verdict.fit + Math.log(chanceIn(verdict, guess.value) + LEAST_CHANCE) - (index && guess.prior),
        0,
      ),
    }));
    return verdictOf(scored);
  }

  /** The reading that was spelled out kana by kana, as evidence, and how well that explains the phones. */
  spelled(evidence: Evidence): { evidence: Evidence; fit: number } | undefined {
    this.spelling ??= automatonOf(spelledPattern());
    const matches = searchValue(this.spelling, [this.frame(evidence)]);
    const [best] = matches;
    if (!best) return undefined;
    const fit = logSum(matches.map(({ prior, likelihood }) => prior + likelihood));
    const clear = Math.exp(best.prior + best.likelihood - fit) > CLEARLY_SPELLED;
    const heard = formatPhones(phonesOf(best.pieces.map(({ value }) => value).join('')));
    return { evidence: { heard, before: [''], after: [''], clear }, fit };
  }

  private search(task: TaskValue, evidence: readonly Evidence[], month: string): Verdict {
    if (!this.automata.has(task.name))
      this.automata.set(task.name, automatonOf(patternOf(task, this.pieces, this.realiser)));
    const matches = searchValue(
      this.automata.get(task.name) as State,
      evidence.map((each) => this.frame(each, evidence.length)),
    );
    const merged = new Map<string, { guess: Guess; score: number }>();
    for (const match of matches) {
      const { prior, likelihood } = match;
      let valued = valuedOf(task, match);
      if (task.type === 'date' && match.pieces.length === 1) {
        if (!month) continue;
        const named = sequence(this.pieces.counted(Number(month), '月'), valued);
        valued = { ...named, value: `${month}-${valued.value}` };
      }
      const same = merged.get(identityOf(task, valued));
      if (same) same.score = logSum([same.score, prior + likelihood]);
      else
        merged.set(identityOf(task, valued), {
          guess: { ...valued, prior, likelihood, p: 0 },
          score: prior + likelihood,
        });
    }
    const verdict = verdictOf([...merged.values()]);
    // A spelling settles what speech cannot: なべ and えみ run together into なべみ.
    const spelled = merged.get(evidence.findLast(({ clear }) => clear)?.heard ?? '');
    return spelled ? { ...verdict, guesses: verdictOf([spelled]).guesses } : verdict;
  }
}

function verdictOf(scored: readonly { guess: Guess; score: number }[]): Verdict {
  const fit = logSum(scored.map(({ score }) => score));
  return {
    fit,
    guesses: scored.map(({ guess, score }) => ({ ...guess, p: Math.exp(score - fit) })).sort((a, b) => b.p - a.p),
  };
}
