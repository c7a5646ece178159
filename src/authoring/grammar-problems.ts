import type { Definition } from '../domain/definition.ts';
import type { Rule } from '../grammar/grammar.ts';
import { withoutDeadEnds } from '../grammar/simplify.ts';
import { InputError } from '../io/errors.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { type Problems, reachable, unknown } from './problem.ts';

/** The domain's own rules that no bunsetsu can use, and words that no rule can. */
export function* grammarProblems({ vocabulary: { grammar, words }, sources }: Definition): Problems {
  const own = sources.files('grammars', /\.cfg$/).flatMap(({ file, inDomain }) => (inDomain ? file : []));
  const { start, rules } = grammar;
  const terminals = new Set(words.map(({ category }) => category));
  const categories = new Set(rules.map(({ lhs }) => lhs));
  const undefinedIn = ({ rhs }: Rule) =>
    rhs.filter(({ name, terminal }) => !(terminal ? terminals : categories).has(name));
  // What lacks a definition is reported where it is named, and not again at every rule above that.
  const trusting = rules.map((rule) => ({ ...rule, rhs: rule.rhs.filter((it) => !undefinedIn(rule).includes(it)) }));
  const finishing = new Set(withoutDeadEnds({ start, rules: trusting }).rules.map(({ lhs }) => lhs));
  const reached = reachable([start], (category) =>
    rules
      .flatMap(({ lhs, rhs }) => (lhs === category ? rhs : []))
      .flatMap(({ name, terminal }) => (terminal ? [] : name)),
  );

  for (const rule of rules) {
    const { lhs, place } = rule;
    if (!place?.file || !own.includes(place.file)) continue;
    for (const { name, terminal } of undefinedIn(rule))
      yield terminal
        ? unknown('word category', name, terminals, `give a word of the lexicon "category: ${name}"`, place)
        : unknown('category', name, categories, 'add a rule for it, or quote it if it is a word category', place);
    if (!finishing.has(lhs))
      yield new InputError(`"${lhs}" can never be finished; add a rule for it that does not lead back to it`, place);
    if (!reached.has(lhs))
      yield new InputError(`"${lhs}" is unreachable; use it in a rule that ${start} leads to, or remove it`, place);
  }

  const used = new Set(rules.flatMap(({ lhs, rhs }) => (reached.has(lhs) ? rhs : [])).map(({ name }) => name));
  const usable = new Set<Lexeme | undefined>(words.filter(({ category }) => used.has(category)).map((it) => it.lexeme));
  for (const lexeme of new Set(words.map((word) => word.lexeme))) {
    if (!lexeme?.source) continue;
    const { word, after = [], makes, category, source } = lexeme;
    for (const [index, name] of after.entries())
      if (!categories.has(name))
        yield unknown(
          'category',
          name,
          categories,
          'name one that a .cfg rule or a word makes',
          source('after', index),
        );
    if (usable.has(lexeme) || !(category ?? makes)) continue;
    const [field, name] = category ? ['category', category] : ['makes', makes];
    const fix = `name a category of the bunsetsu grammar, or use "${name}" in a .cfg rule`;
    yield new InputError(`${word} is unreachable, since nothing leads to "${name}"; ${fix}`, source(field));
  }
}
