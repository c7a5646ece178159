import type { Grammar, GrammarSymbol, Rule } from '../grammar/grammar.ts';
import { Parser } from '../grammar/parser.ts';
import { withoutDeadEnds } from '../grammar/simplify.ts';
import { InputError } from '../io/errors.ts';
import type { Random } from '../learning/random.ts';

/** After this many rules, a derivation takes the shortest way out, so that recursion ends. */
const FREE_CHOICES = 60;
/** A few doubling rules make a shortest sentence that would not fit in memory. */
const MOST_RULES = 100_000;
/** How many sentences of a feature grammar's backbone are drawn in search of one whose features agree. */
const MOST_TRIES = 2000;

/** Draws sentences from an NLTK grammar, with a category's rules all as likely. */
export class GrammarSampler {
  private readonly rules = new Map<string, Rule[]>();
  /** For each category, the rule that starts its smallest derivation, and the number of rules in that. */
  private readonly shortest = new Map<string, { rule: Rule; size: number }>();
  private readonly parser?: Parser;

  constructor(
    private readonly grammar: Grammar,
    private readonly file: string,
  ) {
    const { rules, start } = withoutDeadEnds(grammar);
    for (const rule of rules) if (!this.rules.get(rule.lhs)?.push(rule)) this.rules.set(rule.lhs, [rule]);
    const sizeOf = ({ name, terminal }: GrammarSymbol) => (terminal ? 0 : (this.shortest.get(name)?.size ?? Infinity));
    for (let changed = true; changed; ) {
      changed = false;
      for (const rule of rules) {
        const size = rule.rhs.reduce((sum, symbol) => sum + sizeOf(symbol), 1);
        if (size > MOST_RULES || size >= sizeOf({ name: rule.lhs, terminal: false })) continue;
        this.shortest.set(rule.lhs, { rule, size });
        changed = true;
      }
    }
    if (!this.shortest.has(start)) {
      const place = grammar.rules.find(({ lhs }) => lhs === start)?.place;
      throw new InputError(`"${start}" has no sentence that ends within ${MOST_RULES} rules; words need quotes`, place);
    }
    if (rules.some(({ features }) => features)) this.parser = new Parser(grammar);
  }

  sentence(random: Random): string[] {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const words = this.derive(random);
      if (words && this.parser?.parse(words).count() !== 0n) return words;
    }
    throw new InputError(`none of ${MOST_TRIES} sentences drawn had features that agree`, { file: this.file });
  }

  private derive(random: Random): string[] | undefined {
    const words: string[] = [];
    const stack: GrammarSymbol[] = [{ name: this.grammar.start, terminal: false }];
    let applied = 0;
    for (let symbol = stack.pop(); symbol; symbol = stack.pop()) {
      const { name, terminal } = symbol;
      if (terminal) {
        words.push(name);
        continue;
      }
      const rule = applied++ < FREE_CHOICES ? random.pick(this.rules.get(name) ?? []) : this.shortest.get(name)?.rule;
      if (!rule) return undefined;
      stack.push(...rule.rhs.toReversed());
    }
    return words;
  }
}
