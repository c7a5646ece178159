import { describe, expect, it } from 'vitest';
import { formatFeatures } from '../src/features/notation.ts';
import { undefinedCategories } from '../src/grammar/grammar.ts';
import { parseGrammar } from '../src/grammar/nltk.ts';

function rulesOf(text: string): string[] {
  return parseGrammar(text).rules.map(({ lhs, rhs }) =>
    [lhs, '->', ...rhs.map(({ name, terminal }) => (terminal ? `<${name}>` : name))].join(' '),
  );
}

describe('the NLTK grammar reader', () => {
  it.each([
    [`S -> A 'b' | "it's" |`, ['S -> A <b>', "S -> <it's>", 'S ->']],
    ["# head \\\n\nS -> '#' '|' '[' # tail", ['S -> <#> <|> <[>']],
    ['S -> A \\ \r\n  | B \\\r\n C\r\nA ->', ['S -> A', 'S -> B C', 'A ->']],
    ['NP-SBJ->VP/NP A^B', ['NP-SBJ -> VP/NP A^B']],
    ["文　->　名詞句 'です'", ['文 -> 名詞句 <です>']],
    [`S -> '${'で'.normalize('NFD')}'`, ['S -> <で>']],
  ])('reads %j', (text, rules) => expect(rulesOf(text)).toEqual(rules));

  it('starts with %start, or else with the first rule', () => {
    expect(parseGrammar("A -> B\n% start B\nB -> 'b'").start).toBe('B');
    expect(parseGrammar("A -> B\nB -> 'b'").start).toBe('A');
  });

  it('shares variables within an alternative but not between them', () => {
    const { rules } = parseGrammar("A[n=?n] -> 'x' B[n=?n:one] | C[n=?n, sem=<a | b>]");
    expect(rules.map(({ features }) => features && formatFeatures(features))).toEqual([
      '[0=A[n=?1:one], 2=B[n=?1]]',
      '[0=A[n=?1], 1=C[n=?1, sem=<a | b>]]',
    ]);
  });

  it('finds categories without rules', () => {
    expect([...undefinedCategories(parseGrammar("S -> N 'v'\nN -> dog")).keys()]).toEqual(['dog']);
  });

  it('shows the file, line, source and column of a mistake', () => {
    expect(() => parseGrammar("S -> A | B\n\nA -> B \\\n  'b", 'g.cfg')).toThrow(
      "g.cfg:4: this quote is never closed\n    'b\n    ^",
    );
  });

  it.each([
    ['S = A', 'expected "->" after "S", found "="'],
    ["'a' -> A", 'expected a category to start a rule'],
    ['S -> A, B', 'expected a category or a quoted word, found ","'],
    ['S -> A[n=1\nA ->', 'line 1: expected "," or "]"'],
    ['S -> A [n=1]', 'with no space between'],
    ['S -> A [0.5]', 'probabilities are not supported'],
    ['%begin S', 'unknown directive "%begin"'],
    ['%start T\nS -> A', 'the start category "T" has no rule'],
    ['# nothing', 'the grammar has no rules'],
  ])('refuses %j', (text, problem) => expect(() => parseGrammar(text)).toThrow(problem));
});
