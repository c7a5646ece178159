import type { Grammar, Rule } from '../grammar/grammar.ts';
import { distinctMorae, moraeOf, phonesOf, pronounced } from '../phonology/kana.ts';
import { isVowel, PHONES } from '../phonology/phones.ts';
import { endingsOf, inflect, spellingsOf } from './inflection.ts';
import type { Lexeme } from './lexeme.ts';
import type { Lexicon } from './lexicon.ts';
import { NumberWords } from './number-words.ts';
import { makeWord, type Word } from './word.ts';

const NAMES = new Set(['surname', 'given-name', 'place']);
const OPEN_CLASSES = new Set([
  ...NAMES,
  'noun',
  'verbal-noun',
  'verb',
  'adjective',
  'na-adjective',
  'adverb',
  'suffix',
]);
const REGULAR = /^(godan-.|iku|ichidan|adjective)$/;
/** A domain's own words are this much likelier than everyday ones that nobody has counted either. */
const DOMAIN_PRIOR = 4;

/**
 * The lexicon as terminals of the bunsetsu grammar, and the rules that connect them. A regular verb or adjective is
 * one stem, followed by the endings that its whole class shares, so a new one adds one word and no rule.
 */
export class Vocabulary {
  readonly words: Word[] = [];
  readonly numbers: NumberWords;
  readonly grammar: Grammar;
  private readonly rules = new Map<string, Rule>();
  private readonly endings = new Map<string, Word[]>();
  private readonly morae = new Map<string, Word>();

  /** `nounClass` names the broad class of a concept. */
  constructor(
    readonly lexicon: Lexicon,
    bunsetsu: Grammar,
    private readonly nounClass: (concept: string) => string,
  ) {
    for (const [name, { drop }] of Object.entries(lexicon.conjugations)) {
      if (!REGULAR.test(name)) continue;
      for (const vowel of name === 'ichidan' ? ['い', 'え'] : ['']) this.addEndings(name, drop, vowel);
    }
    const counters = lexicon.lexemes.filter(({ pos }) => pos === 'counter');
    this.numbers = new NumberWords(counters);
    for (const lexeme of lexicon.lexemes) if (lexeme.pos !== 'counter') this.words.push(...this.wordsOf(lexeme));
    this.words.push(...this.numbers.all);
    this.addMorae();
    for (const [id, word] of this.words.entries()) word.id = id;
    this.grammar = { start: bunsetsu.start, rules: [...bunsetsu.rules, ...this.rules.values()] };
  }

  /** The endings that can follow a stem. */
  endingsAfter(stem: Word): readonly Word[] {
    return this.endings.get(stem.category) ?? [];
  }

  /** An unlisted word as the mora loop would say it. */
  spellInMorae(kana: string): Word[] {
    const morae = moraeOf(pronounced(kana)).join(' ').replaceAll(' ー', 'ー').split(' ');
    return morae.flatMap((mora, index) => this.morae.get(`${index ? 'mora' : 'first-mora'}:${mora}`) ?? []);
  }

  /** One word for each reading and, unless it is a stem, each form. Serves unlisted lexemes too. */
  wordsOf(lexeme: Lexeme): Word[] {
    const { pos, conjugation } = lexeme;
    const readings = lexeme.readings.length ? lexeme.readings : [''];
    return readings.flatMap((reading, index): Word[] => {
      const prior = (lexeme.inDomain ? DOMAIN_PRIOR : 1) * (index ? 0.6 : 1) * Math.exp(-(lexeme.cost ?? 0));
      const word = (category: string, kana: string, spellings: string[], name: string): Word => {
        const open = OPEN_CLASSES.has(pos)
          ? `<${pos === 'noun' ? `noun:${this.nounClass(lexeme.concept)}` : pos}>`
          : '';
        const token = NAMES.has(pos) ? open : name.replace(/\s/g, '_');
        return makeWord({
          category,
          kana,
          spellings,
          phones: phonesOf(kana),
          token,
          wordClass: open || token,
          prior,
          lexeme,
          role: 'whole',
        });
      };
      if (!conjugation) {
        const makes = lexeme.makes ?? (pos === 'suffix' ? 'noun' : undefined);
        const category = lexeme.category ?? (makes ? this.connect(lexeme.after ?? ['noun'], makes) : pos);
        return [word(category, reading, spellingsOf(lexeme), `${lexeme.word}/${lexeme.makes ?? pos}`)];
      }
      const withEnding = (ending: string) =>
        spellingsOf(lexeme).map((spelling) => inflect(spelling, conjugation, ending));
      const stem = word('', inflect(reading, conjugation, ''), withEnding(''), `${lexeme.word}/${pos}`);
      const split = pos !== 'function' && REGULAR.test(conjugation.name) && splitStem(stem, conjugation.name);
      if (split) return [split];
      const endings = endingsOf(conjugation, this.lexicon.conjugations);
      return endings
        .filter(({ potential }) => !(potential && conjugation.name === 'ichidan'))
        .map(({ form, category: made, kana, potential }) => {
          const category = this.connect(lexeme.after ?? [], `${lexeme.makes ?? pos}-${made}`);
          const spellings = withEnding(kana);
          const whole = word(
            category,
            inflect(reading, conjugation, kana),
            spellings,
            `${spellings[0]}/${pos}-${form}`,
          );
          return { ...whole, wordClass: lexeme.source ? whole.token : whole.wordClass, form, potential };
        });
    });
  }

  /** The terminal for words that follow `after` and make `makes`. */
  private connect(after: readonly string[], makes: string): string {
    const terminal = `${after.join('|')}>${makes}`;
    const last = { name: terminal, terminal: true };
    if (after.length === 0) this.rules.set(terminal, { lhs: makes, rhs: [last] });
    for (const name of after)
      this.rules.set(`${name} ${terminal}`, { lhs: makes, rhs: [{ name, terminal: false }, last] });
    return terminal;
  }

  private addEndings(name: string, drop: string, vowel: string): void {
    const { conjugations } = this.lexicon;
    const stem = { name: `${name}${vowel}-stem`, terminal: true };
    const kind = drop === 'い' ? 'adjective' : 'verb';
    const words = endingsOf(conjugations[name], conjugations).flatMap(
      ({ form, category: made, kana, potential }): Word[] => {
        const category = `${name}${vowel}-${made}`;
        const phones = phonesOf(vowel + kana);
        const rhs = phones.length ? [stem, { name: category, terminal: true }] : [stem];
        this.rules.set(category, { lhs: `${kind}-${made}`, rhs });
        const token = `+${potential ? 'can' : kind}-${form}`;
        const word: Word = {
          category,
          phones,
          kana,
          spellings: [kana],
          token,
          wordClass: token,
          prior: 1,
          role: 'ending',
        };
        return phones.length ? [makeWord({ ...word, form, potential })] : [];
      },
    );
    this.endings.set(stem.name, words);
    this.words.push(...words);
  }

  /** Each mora is as likely as it is in the lexicon's names and nouns. */
  private addMorae(): void {
    const counts = new Map<string, number>();
    for (const { lexeme, kana } of this.words) {
      if (!lexeme || !(NAMES.has(lexeme.pos) || lexeme.pos === 'noun')) continue;
      for (const mora of moraeOf(pronounced(kana)).join(' ').replaceAll(' ー', 'ー').split(' '))
        counts.set(mora, (counts.get(mora) ?? 0) + 1);
    }
    for (const kana of distinctMorae().flatMap((mora) => (/[んっ]/.test(mora) ? [mora] : [mora, `${mora}ー`]))) {
      for (const category of /[んっ]/.test(kana) ? ['mora'] : ['first-mora', 'mora']) {
        const token = `<${category}>`;
        const prior = (counts.get(kana) ?? 0) + 0.5;
        const word = makeWord({
          category,
          kana,
          phones: phonesOf(kana),
          spellings: [],
          token,
          wordClass: token,
          prior,
          role: 'mora',
        });
        this.morae.set(`${category}:${kana}`, word);
        this.words.push(word);
      }
    }
  }
}

/** An ichidan stem gives its last vowel to the ending, so that no ending is silent. */
function splitStem(stem: Word, conjugation: string): Word | undefined {
  if (conjugation !== 'ichidan')
    return stem.phones.length || !stem.kana ? { ...stem, category: `${conjugation}-stem`, role: 'stem' } : undefined;
  const phones = [...phonesOf(stem.kana.slice(0, -1)), ...phonesOf(stem.kana.slice(-1))];
  const last = phones.pop() ?? 0;
  if (phones.length === 0 || !isVowel(last)) return undefined;
  return { ...stem, phones, category: `ichidan${PHONES[last] === 'i' ? 'い' : 'え'}-stem`, role: 'stem' };
}
