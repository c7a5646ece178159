import type { Lexeme } from './lexeme.ts';
import type { Conjugation } from './schema.ts';

export interface Ending {
  readonly form: string;
  /** What the grammar calls it: its form, except that a potential's stem takes no お, as 届け of 届ける does. */
  readonly category: string;
  readonly kana: string;
  readonly potential: boolean;
}

/** Potential verbs conjugate as this class does. */
const POTENTIAL_CLASS = 'stative';

export function endingsOf(conjugation: Conjugation, table: Record<string, Conjugation>): Ending[] {
  const list = (forms: Record<string, string>, stem: string) =>
    Object.entries(forms).map(([form, kana]) => ({
      form,
      category: stem && form === 'continuative' ? 'potential-stem' : form,
      kana: stem + kana,
      potential: stem !== '',
    }));
  const potential = conjugation.potential ? list(table[POTENTIAL_CLASS].forms, conjugation.potential) : [];
  return [...list(conjugation.forms, ''), ...potential];
}

/** A spelling or reading of the dictionary form with `ending` in place of what its class drops. */
export function inflect(dictionaryForm: string, { drop }: Conjugation, ending: string): string {
  let inKana = drop.length;
  while (inKana > 0 && !dictionaryForm.endsWith(drop.slice(-inKana))) inKana--;
  // In 来る the kanji stands for the first kana of every ending.
  return dictionaryForm.slice(0, dictionaryForm.length - inKana) + ending.slice(drop.length - inKana);
}

export const spellingsOf = (lexeme: Lexeme): string[] => [lexeme.word, ...(lexeme.also ?? [])];
