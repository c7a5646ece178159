import type { Grammar, GrammarSymbol, Rule } from './grammar.ts';

/** A rule with n optional symbols becomes 2^n rules, so one with more than this is cut into pieces first. */
const MAX_OPTIONAL_SYMBOLS = 4;

/** The categories that derive some string using only `rules`, in time linear in their size. */
function productiveCategories(rules: readonly Rule[]): Set<string> {
  const productive = new Set<string>();
  const waiting = new Map<string, { lhs: string; missing: number }[]>();
  for (const { lhs, rhs } of rules) {
    const rule = { lhs, missing: 0 };
    for (const { name, terminal } of rhs) {
      if (terminal) continue;
      rule.missing++;
      if (!waiting.get(name)?.push(rule)) waiting.set(name, [rule]);
    }
    if (rule.missing === 0) productive.add(lhs);
  }
  for (const name of productive) {
    for (const rule of waiting.get(name) ?? []) if (--rule.missing === 0) productive.add(rule.lhs);
  }
  return productive;
}

/** The categories that derive the empty string. */
export function nullableCategories(rules: readonly Rule[]): Set<string> {
  if (rules.every(({ rhs }) => rhs.length > 0)) return new Set();
  return productiveCategories(rules.filter(({ rhs }) => rhs.every((symbol) => !symbol.terminal)));
}

/** Without the rules that can never be finished. */
export function withoutDeadEnds({ start, rules }: Grammar): Grammar {
  const productive = productiveCategories(rules);
  return {
    start,
    rules: rules.filter(({ rhs }) => rhs.every(({ name, terminal }) => terminal || productive.has(name))),
  };
}

/** A backbone for the same sentences, the empty one apart, in which every symbol covers at least one terminal. */
export function withoutEmptyRules({ start, rules }: Grammar): Grammar {
  const nullable = nullableCategories(rules);
  const result: Rule[] = [];
  const add = (lhs: string, variants: GrammarSymbol[][]) => {
    for (const rhs of variants) if (rhs.length > 0) result.push({ lhs, rhs });
  };
  for (const { lhs, rhs } of rules) {
    let variants: GrammarSymbol[][] = [[]];
    for (const symbol of rhs) {
      const isOptional = !symbol.terminal && nullable.has(symbol.name);
      if (isOptional && variants.length >= 2 ** MAX_OPTIONAL_SYMBOLS) {
        // The line break keeps the name apart from any that a grammar can hold.
        const piece = { name: `${lhs}\n${result.length}`, terminal: false };
        add(piece.name, variants);
        variants = variants.some((variant) => variant.length === 0) ? [[piece], []] : [[piece]];
      }
      const without = isOptional ? variants.map((variant) => [...variant]) : [];
      for (const variant of variants) variant.push(symbol);
      variants.push(...without);
    }
    add(lhs, variants);
  }
  return { start, rules: result };
}
