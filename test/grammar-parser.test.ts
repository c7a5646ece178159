import { describe, expect, it } from 'vitest';
import { parseGrammar } from '../src/grammar/nltk.ts';
import { Parser } from '../src/grammar/parser.ts';
import { PredictiveParser } from '../src/grammar/recognizer.ts';
import { formatTree } from '../src/grammar/tree.ts';

const read = (rules: string) => parseGrammar(rules.replaceAll(';', '\n'));
const parse = (rules: string, sentence: string) => new Parser(read(rules)).parse(sentence.match(/\S+/g) ?? []);
const trees = (rules: string, sentence: string) => [...parse(rules, sentence).trees()].map(formatTree).sort();

describe('the GLR parser', () => {
  it.each([
    ['ambiguity', "S -> S S | 'a'", 'a a a', ['(S (S (S a) (S a)) (S a))', '(S (S a) (S (S a) (S a)))']],
    ['hidden left recursion', "S -> E S 'b' | 'a'; E ->", 'a b b', ['(S (E) (S (E) (S a) b) b)']],
    ['hidden right recursion', "S -> 'a' S E | 'b'; E ->", 'a a b', ['(S a (S a (S b) (E)) (E))']],
    ['the empty sentence', "S -> A A; A -> | 'a'", '', ['(S (A) (A))']],
    ['a rule given twice', "S -> 'a' | 'a'", 'a', ['(S a)']],
    ['a word named like a category', "S -> a; a -> 'a'", 'a', ['(S (a a))']],
    ['an unknown word', "S -> 'a'", 'a b', []],
  ])('handles %s', (_, rules, sentence, expected) => expect(trees(rules, sentence)).toEqual(expected));

  it('counts more trees than could be listed, and lists the first at once', () => {
    const forest = parse("S -> S S | 'a'", 'a '.repeat(41));
    expect(forest.count()).toBe(2622127042276492108820n);
    expect(forest.trees().next().done).toBe(false);
  });

  it('calls the count infinite only where a parse goes through a cycle', () => {
    const rules = "S -> A | 'b'; A -> A | 'a'";
    expect([parse(rules, 'a').count(), parse(rules, 'b').count()]).toEqual(['infinite', 1n]);
    expect(trees(rules, 'a')).toEqual(['(S (A a))']);
  });

  it.each(["S -> S 'a' | 'a'", "S -> 'a' S | 'a'"])('follows %s deeper than the call stack', (rules) => {
    expect(trees(rules, 'a '.repeat(20_000))).toHaveLength(1);
  });
});

describe('a feature grammar', () => {
  const AGREEMENT = `S -> NP[n=?n] V[n=?n]; NP[n=?n] -> N[n=?n]; NP[n=pl] -> N[n=pl]
    N[n=sg] -> 'dog'; N[n=pl] -> 'dogs'; N[n=?n] -> 'sheep'; V[n=sg] -> 'runs'; V[n=pl] -> 'run'`;
  const GAPS = `S -> NP VP | 'who' S/NP; S/?x -> NP VP/?x; VP[+tr] -> 'sees' NP; VP/?x -> 'sees' NP/?x
    NP -> 'kim'; NP/NP ->`;

  it.each([
    [AGREEMENT, 'dog runs', 1n],
    [AGREEMENT, 'dog run', 0n],
    [AGREEMENT, 'dogs run', 1n],
    [AGREEMENT, 'sheep runs', 1n],
    [AGREEMENT, 'sheep run', 2n],
    [GAPS, 'kim sees kim', 1n],
    [GAPS, 'kim sees', 0n],
    [GAPS, 'who kim sees', 1n],
    [GAPS, 'who kim sees kim', 0n],
    ["%start S[+fin]; S[+fin] -> 'a'; S[-fin] -> 'a'", 'a', 1n],
    ["S -> A[n=1] | A[m=1]; A[n=1, m=1] -> 'a'", 'a', 2n],
    ["S -> A[n=1]; A[n=1] -> A[n=2]; A[n=2] -> 'a'", 'a', 1n],
    ["S[n=?n] -> S[n=?n] | 'a'", 'a', 'infinite'],
  ])('counts the parses that the features allow (%#)', (rules, sentence, count) =>
    expect(parse(rules, sentence).count()).toBe(count),
  );

  it('shows features and gaps in its trees', () => {
    expect(trees(AGREEMENT, 'dog runs')).toEqual(['(S (NP[n=sg] (N[n=sg] dog)) (V[n=sg] runs))']);
    expect(trees(GAPS, 'who kim sees')).toEqual(['(S who (S/NP (NP kim) (VP/NP sees (NP/NP))))']);
  });

  it.each([
    "A[n=0] -> 'a'; A[n=[s=?n]] -> A[n=?n]",
    "A[n=0] -> 'a'; A[n=[s=?n]] -> A[n=?n]; A[n=[t=?n]] -> A[n=?n]",
    "S -> A 'a'; A[n=0] ->; A[n=[l=?l, r=?r]] -> A[n=?l] A[n=?r]",
  ])('stops the endless growth of %s', (rules) => expect(() => parse(rules, 'a')).toThrow(/rules.* build/));
});

describe('the predictive parser', () => {
  const walk = (parser: PredictiveParser, terminals: string) =>
    [...terminals].reduce((configuration, terminal) => parser.shift(configuration, terminal), parser.start);

  it('predicts nothing that cannot be finished', () => {
    const parser = new PredictiveParser(read("S -> 'a' 'b' | 'a' 'c' Loop | 'd' Missing; Loop -> 'c' Loop"));
    expect([parser.predicted(parser.start), parser.predicted(walk(parser, 'a'))]).toEqual([['a'], ['b']]);
    expect([walk(parser, 'ac'), walk(parser, 'z')]).toEqual([-1, -1]);
  });

  it('has few configurations for a left-linear grammar', () => {
    const parser = new PredictiveParser(read("S -> S 'a' | A 'b' | ; A -> S 'a' | A 'a'"));
    const reached = new Set([parser.start]);
    for (const configuration of reached) {
      for (const terminal of parser.predicted(configuration)) reached.add(parser.shift(configuration, terminal));
      expect(reached.size).toBeLessThan(8);
    }
  });

  it('forgets which word of a category it read', () => {
    const parser = new PredictiveParser(read("S -> N 'x'; N -> 'a' | 'b' 'c'"));
    expect(walk(parser, 'a')).toBe(walk(parser, 'bc'));
  });

  it('takes a rule with many optional parts', () => {
    const parser = new PredictiveParser(read(`S -> ${'A '.repeat(40)}; A -> 'a' |`));
    expect(parser.accepts(walk(parser, 'a'))).toBe(true);
    expect(parser.predicted(walk(parser, 'a'.repeat(39)))).toEqual(['a']);
    expect(parser.predicted(walk(parser, 'a'.repeat(40)))).toEqual([]);
  });
});
