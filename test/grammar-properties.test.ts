import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Grammar, GrammarSymbol } from '../src/grammar/grammar.ts';
import { parseGrammar } from '../src/grammar/nltk.ts';
import { Parser } from '../src/grammar/parser.ts';
import { PredictiveParser } from '../src/grammar/recognizer.ts';
import { formatTree, type Tree } from '../src/grammar/tree.ts';

const LONGEST = 4;
const SENTENCES = [''];
for (const sentence of SENTENCES) if (sentence.length < LONGEST) SENTENCES.push(`${sentence}a`, `${sentence}b`);

function grammarTexts(categories: string[]): fc.Arbitrary<string> {
  const rhs = fc.array(fc.constantFrom(...categories, "'a'", "'b'"), { maxLength: 3 });
  const rule = fc.tuple(fc.constantFrom(...categories), rhs).map(([lhs, symbols]) => `${lhs} -> ${symbols.join(' ')}`);
  return fc.uniqueArray(rule, { minLength: 3, maxLength: 9 }).map((rules) => rules.join('\n'));
}

const check = (categories: string[], assertions: (text: string) => void) =>
  fc.assert(fc.property(grammarTexts(categories), assertions), { seed: 1, numRuns: 300 });

/** Every category's strings, cut to their first `limit` terminals. */
function beginnings({ start, rules }: Grammar, limit: number): (symbols?: readonly GrammarSymbol[]) => Set<string> {
  const known = new Map(rules.map(({ lhs }) => [lhs, new Set<string>()]));
  const of = (symbols: readonly GrammarSymbol[] = [{ name: start, terminal: false }]) => {
    let heads = new Set(['']);
    for (const { name, terminal } of symbols) {
      const tails = terminal ? [name] : [...(known.get(name) ?? [])];
      heads = new Set([...heads].flatMap((head) => tails.map((tail) => (head + tail).slice(0, limit))));
    }
    return heads;
  };
  const size = () => [...known.values()].reduce((sum, strings) => sum + strings.size, 0);
  for (let before = -1; size() > before; ) {
    before = size();
    for (const { lhs, rhs } of rules) for (const text of of(rhs)) known.get(lhs)?.add(text);
  }
  return of;
}

/** Tries every rule at every split. It enters only what succeeds, so meeting a goal within itself means a cycle. */
function bruteForceCounter(grammar: Grammar): (sentence: string) => number {
  const stringsOf = beginnings(grammar, LONGEST + 1);
  const suffixes = new Map(
    grammar.rules.map((rule) => [rule, rule.rhs.map((_, at) => stringsOf(rule.rhs.slice(at + 1)))]),
  );
  const counts = new Map<string, number>();
  const strings = new Map<string, Set<string>>();

  function symbol({ name, terminal }: GrammarSymbol, text: string): number {
    if (terminal) return Number(name === text);
    if (!strings.has(name)) strings.set(name, stringsOf([{ name, terminal }]));
    if (!strings.get(name)?.has(text)) return 0;
    const goal = `${name} ${text}`;
    if (!counts.has(goal)) {
      counts.set(goal, Number.POSITIVE_INFINITY);
      let sum = 0;
      for (const [{ lhs, rhs }, rests] of suffixes) if (lhs === name) sum += sequence(rhs, rests, text);
      counts.set(goal, sum);
    }
    return counts.get(goal) ?? 0;
  }

  function sequence([first, ...others]: readonly GrammarSymbol[], rests: Set<string>[], text: string): number {
    if (!first) return Number(text === '');
    let sum = 0;
    for (let split = 0; split <= text.length; split++) {
      const heads = rests[0].has(text.slice(split)) ? symbol(first, text.slice(0, split)) : 0;
      if (heads > 0) sum += heads * sequence(others, rests.slice(1), text.slice(split));
    }
    return sum;
  }

  return (sentence) => symbol({ name: grammar.start, terminal: false }, sentence);
}

function counter(grammar: Grammar): (sentence: string) => number {
  const parser = new Parser(grammar);
  return (sentence) => {
    const count = parser.parse([...sentence]).count();
    return count === 'infinite' ? Number.POSITIVE_INFINITY : Number(count);
  };
}

const wordsOf = (tree: Tree | string): string =>
  typeof tree === 'string' ? tree : tree.children.map(wordsOf).join('');

describe('on random grammars, with empty rules and cycles', () => {
  it('the parser counts what brute force counts', () =>
    check(['S', 'A', 'B'], (text) => {
      const grammar = parseGrammar(text);
      expect(SENTENCES.map(counter(grammar))).toEqual(SENTENCES.map(bruteForceCounter(grammar)));
    }));

  it('features count as the categories that spell them out', () =>
    check(['S', 'A1', 'A2'], (text) => {
      const withFeatures = parseGrammar(text.replace(/A(\d)/g, 'A[n=$1]'));
      expect(SENTENCES.map(counter(withFeatures))).toEqual(SENTENCES.map(counter(parseGrammar(text))));
    }));

  it('the forest lists each tree once', () =>
    check(['S', 'A', 'B'], (text) => {
      const parser = new Parser(parseGrammar(text));
      for (const sentence of ['', 'a', 'ab', 'bb']) {
        const forest = parser.parse([...sentence]);
        const count = forest.count();
        if (count === 'infinite') expect(wordsOf(forest.trees().next().value)).toBe(sentence);
        else if (count < 200n) {
          const trees = [...forest.trees()].filter((tree) => wordsOf(tree) === sentence);
          expect(new Set(trees.map(formatTree)).size).toBe(Number(count));
        }
      }
    }));

  it('the predictive parser agrees with enumeration', () =>
    check(['S', 'A', 'B'], (text) => {
      const grammar = parseGrammar(text);
      const strings = [...beginnings(grammar, LONGEST + 1)()];
      const parser = new PredictiveParser(grammar);
      const pending = [{ prefix: '', configuration: parser.start }];
      for (const { prefix, configuration } of pending) {
        const viable = ['a', 'b'].filter((next) => strings.some((string) => string.startsWith(prefix + next)));
        expect(parser.predicted(configuration).toSorted()).toEqual(viable);
        expect(['a', 'b'].filter((next) => parser.shift(configuration, next) >= 0)).toEqual(viable);
        expect(parser.accepts(configuration)).toBe(strings.includes(prefix));
        if (prefix.length === LONGEST) continue;
        for (const next of viable)
          pending.push({ prefix: prefix + next, configuration: parser.shift(configuration, next) });
      }
    }));
});
