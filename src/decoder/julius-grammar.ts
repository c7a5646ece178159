import { type Rule, undefinedCategories } from '../grammar/grammar.ts';
import { InputError, type Place } from '../io/errors.ts';
import { didYouMean } from '../io/suggest.ts';
import { readText } from '../io/text.ts';
import type { Word } from '../lexicon/word.ts';
import { isSilence, PHONES, phoneNamed } from '../phonology/phones.ts';
import { plainWord, type SpokenGrammar, terminal } from './spoken-grammar.ts';

const START = 'S';
const RULE = /^([^\s:]+)\s*:([^:]*)$/;
/** A word, or its output in square brackets, or both; then the phones. */
const ENTRY = /^(?:([^\s[]\S*)(?:\s+|$))?(?:\[([^\]]*)\]\s*)?(.*)$/;

/** The lines that are neither blank nor comments. */
function linesOf(file: string): { text: string; place: Place }[] {
  return readText(file)
    .split('\n')
    .map((source, index) => ({
      text: source.replace(/(^|\s)#.*/, '').trim(),
      place: { file, line: index + 1, source },
    }))
    .filter(({ text }) => text);
}

function wordOf(category: string, line: string, place: Place): Word {
  const [, name, output = name, sounds] = ENTRY.exec(line) ?? [];
  if (!sounds) throw new InputError('expected a word and then its phones, such as "目 m e"', place);
  const phones = sounds
    .normalize('NFKC')
    .split(/\s+/)
    .filter((sound) => !isSilence(sound))
    .map((sound) => {
      const phone = phoneNamed(sound);
      if (phone !== undefined) return phone;
      throw new InputError(`unknown phone "${sound}"; the phones are ${PHONES.join(' ')}`, place);
    });
  const word = plainWord(category, output, phones);
  return output ? word : { ...word, spellings: [] };
}

/** The words, and for each category the rules that lead to them. A silent word is a rule that takes no input. */
function readVoca(file: string): { words: Word[]; rules: Rule[] } {
  const words: Word[] = [];
  const rules = new Map<string, Rule>();
  let category = '';
  for (const { text, place } of linesOf(file)) {
    if (/^[%％]/.test(text)) {
      category = text.slice(1).normalize('NFKC').trim();
      continue;
    }
    if (!category) throw new InputError('expected a category, such as "% FRUIT", before its words', place);
    // The mark keeps the terminal apart from the category that the grammar names.
    const word = wordOf(`%${category}`, text, place);
    const rhs = word.phones.length ? [terminal(word.category)] : [];
    rules.set(`${category} ${rhs.length}`, { lhs: category, rhs, place });
    if (rhs.length) words.push(word);
  }
  if (words.length === 0) throw new InputError('there are no words to hear', { file });
  return { words, rules: [...rules.values()] };
}

/** A Julius `.grammar`, with the `.voca` of the same name beside it. */
export function readJuliusGrammar(file: string): SpokenGrammar {
  const rules = linesOf(file).map(({ text, place }): Rule => {
    const [, lhs, rhs] = RULE.exec(text.normalize('NFKC').replace(/#.*/, '')) ?? [];
    if (!lhs) throw new InputError('expected a rule, such as "S : NS_B FRUIT NS_E"', place);
    return { lhs, rhs: (rhs.match(/\S+/g) ?? []).map((name) => ({ name, terminal: false })), place };
  });
  if (!rules.some(({ lhs }) => lhs === START))
    throw new InputError(`there is no rule for ${START}, the sentence`, { file });
  const vocaFile = file.replace(/grammar$/i, (ending) => (ending === 'GRAMMAR' ? 'VOCA' : 'voca'));
  const voca = readVoca(vocaFile);
  const grammar = { start: START, rules: [...rules, ...voca.rules] };
  const defined = grammar.rules.map(({ lhs }) => lhs);
  for (const [name, { place }] of undefinedCategories(grammar)) {
    const problem = `${name} has no rule, and no words in ${vocaFile}`;
    throw new InputError([problem, didYouMean(name, defined)].filter(Boolean).join('; '), place);
  }
  return { grammar, words: voca.words };
}
