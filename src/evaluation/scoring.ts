import { editDistance } from '../phonology/alignment.ts';
import { phonesOf } from '../phonology/kana.ts';
import { shortened } from '../phonology/phones.ts';
import type { Result } from '../pipeline/result.ts';
import { ChrF } from './chrf.ts';
import { type Labelled, sameReferent } from './labels.ts';

export interface Miss {
  readonly measure: string;
  readonly wanted: unknown;
  readonly got: unknown;
  /** The system's reason for what it got. */
  readonly reason?: string;
}

/** Measures of which less is better. */
export const ERROR_MEASURES = ['errors', 'phoneError'];

type Span = { readonly start: number; readonly end: number };

const narrowestAt = <T extends Span>(spans: readonly T[], at: number): T | undefined =>
  spans.filter(({ start, end }) => start <= at && at < end).sort((a, b) => a.end - a.start - (b.end - b.start))[0];

const plain = (value: unknown): string => String(value).normalize('NFKC').replace(/\s/g, '');

/** Phones with vowel length left out, which recognisers do not hear reliably. */
export const comparablePhones = (kana = ''): number[] => phonesOf(kana.replace(/\s/g, '')).map(shortened);

/** Running scores of results against labels. A measure counts only the lines that have its label. */
export class Scorecard {
  private readonly tallies = new Map<string, { amount: number; of: number }>();
  private readonly english = new ChrF();
  private misses: Miss[] = [];

  /** `result` is missing for a line that could not be read. Returns what was missed in this line. */
  add(labels: Labelled, result: Partial<Result> | undefined, next?: Labelled): Miss[] {
    this.misses = [];
    this.tally('errors', Number(!result));
    const got = result ?? {};
    if (labels.kana) {
      const wanted = comparablePhones(labels.kana);
      const edits = editDistance(wanted, comparablePhones(got.kana));
      this.tally('phoneError', edits, wanted.length);
      this.check('sentence', edits === 0, labels.kana, got.kana);
    }
    for (const field of ['act', 'answers', 'goal'] as const)
      if (labels[field] !== undefined)
        this.check(field, labels[field] === (got[field] ?? null), labels[field], got[field], got.reasons?.[field]);
    if (next?.act && next.dialogue === labels.dialogue)
      this.tally('nextAct3', Number(got.expected?.slice(0, 3).some(({ act }) => act === next.act) ?? false));
    const honorifics = got.honorifics ?? [];
    if (labels.honorifics)
      this.check(
        'honorifics',
        String(labels.honorifics.toSorted()) === String(honorifics.toSorted()),
        labels.honorifics,
        honorifics,
        got.reasons?.honorifics,
      );
    if (labels.keigo !== undefined)
      this.check(
        'keigo',
        labels.keigo === honorifics.some((kind) => kind !== 'polite'),
        labels.keigo,
        honorifics,
        got.reasons?.honorifics,
      );
    if (labels.en) this.english.add(labels.en, got.en ?? '');
    this.addZeros(labels, got);
    this.addValues(labels, got);
    this.addAttachments(labels, got);
    return this.misses;
  }

  scores(digits = 3): Record<string, number> {
    const chrF = this.english.score();
    return Object.fromEntries(
      [...this.tallies, ...(chrF === undefined ? [] : [['chrF', { amount: chrF, of: 1 }] as const])].map(
        ([name, { amount, of }]) => [name, of ? Number((amount / of).toFixed(digits)) : 0],
      ),
    );
  }

  private tally(name: string, amount: number, of = 1): void {
    const tally = this.tallies.get(name) ?? { amount: 0, of: 0 };
    this.tallies.set(name, { amount: tally.amount + amount, of: tally.of + of });
  }

  private check(measure: string, right: boolean, wanted: unknown, got: unknown, reason?: string): void {
    this.tally(measure, Number(right));
    if (!right) this.misses.push({ measure, wanted, got, reason });
  }

  private addZeros({ zeros: labelled, act }: Labelled, { zeros = [], text = '' }: Partial<Result>): void {
    const compared = new Map<Span, boolean>();
    for (const { at, case: role, referent } of labelled ?? []) {
      const zero = narrowestAt(
        zeros.filter((other) => other.case === role),
        text.indexOf(at),
      );
      const right = sameReferent(referent, zero?.referent);
      if (zero) compared.set(zero, right || compared.get(zero) === true);
      this.check('zeroRecall', right, `${role} of ${at} = ${referent}`, zero?.referent ?? null, zero?.reason);
      this.tally(referent === 'speaker' || referent === 'hearer' ? 'zeroPerson' : 'zeroNoun', Number(right));
    }
    // Only sets with acts label every clear zero.
    if (!labelled || !act) return;
    this.tally('zeroPrecision', [...compared.values()].filter(Boolean).length, zeros.length);
    for (const { start, end, case: role, referent, reason } of zeros.filter((zero) => !compared.has(zero)))
      this.misses.push({
        measure: 'zeroPrecision',
        wanted: null,
        got: `${role} of ${text.slice(start, end)} = ${referent}`,
        reason,
      });
  }

  private addValues({ slots, state }: Labelled, got: Partial<Result>): void {
    if (slots) {
      const given = got.slots ?? {};
      const right = Object.keys(slots).filter((name) => plain(slots[name]) === plain(given[name])).length;
      const all = Object.keys(slots).length + Object.keys(given).length;
      this.tally('slotF1', 2 * right, all);
      if (2 * right < all) this.misses.push({ measure: 'slotF1', wanted: slots, got: given });
    }
    if (state)
      this.check(
        'state',
        Object.entries(state).every(([name, value]) => got.state?.[name] === value),
        state,
        got.state,
      );
  }

  private addAttachments({ bunsetsu: labelled = [], text = '' }: Labelled, { bunsetsu = [] }: Partial<Result>): void {
    const textOf = (span?: Span) => span && text.slice(span.start, span.end);
    for (const phrase of labelled.filter(({ head }) => labelled[head])) {
      const wanted = labelled[phrase.head];
      const head = bunsetsu[narrowestAt(bunsetsu, phrase.end - 1)?.head ?? -1];
      const right = head !== undefined && head.start < wanted.end && wanted.start < head.end;
      this.check('attachment', right, `${textOf(phrase)} → ${textOf(wanted)}`, textOf(head) ?? null);
    }
  }
}
