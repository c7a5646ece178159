import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatFeatures, parseFeatures } from '../src/features/notation.ts';
import { atom, type FeatureStructure, structure, TOP, typeAt, valueAt } from '../src/features/structure.ts';
import { clash, subsumes, type TypeHierarchy, unify } from '../src/features/unify.ts';

const ANIMALS: TypeHierarchy = { meet: (a, b) => (a === 'animal' ? b : b === 'animal' ? a : undefined) };

function unified(a: string, b: string, types?: TypeHierarchy): string | undefined {
  const result = unify(parseFeatures(a), parseFeatures(b), types);
  return result && formatFeatures(result);
}

describe('the notation', () => {
  it.each([
    ['sign[takes=[+animate, -polite, ], to-whom=先生]', 'sign[takes=[+animate, -polite], to-whom=先生]'],
    ['[a=?x, b=?x, c=?y]', '[a=?1, b=?1, c=[]]'],
    ['[a=?x[side=own], b=?x:person[+animate]]', '[a=?1:person[side=own, +animate], b=?1]'],
    ['[a=(1)[n=3], b->(1)]', '[a=?1[n=3], b=?1]'],
    ['(1)[self->(1)]', '?1[self=?1]'],
    [`[a="it's", b='x y', c=True, d='True', e=-1]`, `[a='it\\'s', b='x y', +c, d='True', e=-1]`],
    ['[sem=<\\x.(dog(x) -> bark(x))>]', '[sem=<\\x.(dog(x) -> bark(x))>]'],
    ['[a = b,\n c = d]\n', '[a=b, c=d]'],
  ])('reads %s', (text, formatted) => expect(formatFeatures(parseFeatures(text))).toBe(formatted));

  it.each([
    ['[a=b', 'expected "," or "]", found the end of the line'],
    ['[a]', 'expected "=" after "a"'],
    ['[a=]', 'expected a value'],
    ['[a=b, a=c]', 'the feature "a" is given twice'],
    ['[a->(1)]', 'no earlier value is tagged (1)'],
    ['[a=?x[n=1], b=?x[n=2]]', '?x.n cannot be both "1" and "2"'],
    ["[a='b]", 'this quote is never closed'],
    ['[a=b] c', 'expected the end of the feature structure'],
  ])('refuses %s', (text, problem) => expect(() => parseFeatures(text)).toThrow(problem));

  it('points at the mistake', () => {
    expect(() => parseFeatures('[a=b,\n c d]', { file: 'words.yaml', line: 7 })).toThrow(
      'words.yaml:8: expected "=" after "c", found "d"\n   c d]\n     ^',
    );
  });

  it('gives no type for a path that is missing or open', () => {
    const sign = parseFeatures('[a=[b=c], d=?x]');
    expect([typeAt(sign, 'a', 'b'), typeAt(sign, 'd'), typeAt(sign, 'e', 'f')]).toEqual(['c', undefined, undefined]);
    expect(valueAt(sign, 'd')?.type).toBe(TOP);
  });
});

describe('unification', () => {
  it.each([
    ['[a=1]', '[b=2]', '[a=1, b=2]'],
    ['[a=1]', '[a=2]', undefined],
    ['[a=?x, b=?x]', '[a=[c=1], b=[d=2]]', '[a=?1[c=1, d=2], b=?1]'],
    ['[a=?x, b=?x]', '[a=1, b=2]', undefined],
    ['[a=?x, b=[c=?x]]', '[a=?y, b=?y]', '[a=?1[c=?1], b=?1]'],
  ])('of %s and %s gives %s', (a, b, result) => expect(unified(a, b)).toBe(result));

  it('meets types in a hierarchy', () => {
    expect(unified('[a=animal[+tame]]', '[a=dog]', ANIMALS)).toBe('[a=dog[+tame]]');
    expect(subsumes(atom('animal'), atom('dog'), ANIMALS)).toBe(true);
    expect(subsumes(atom('dog'), atom('animal'), ANIMALS)).toBe(false);
  });

  it('says where it fails', () => {
    const why = clash(parseFeatures('[subject=[side=own]]'), parseFeatures('[subject=[side=other]]'));
    expect(why).toEqual({ path: ['subject', 'side'], left: 'own', right: 'other' });
  });

  it('does not tie paths together because both inputs use one object', () => {
    const open = atom(TOP);
    const result = unify(structure(TOP, { a: open }), structure(TOP, { b: open }));
    expect(valueAt(result, 'a')).not.toBe(valueAt(result, 'b'));
  });
});

describe('the laws of unification, on graphs with sharing and cycles', () => {
  const node = fc.record({
    type: fc.constantFrom(TOP, TOP, TOP, TOP, 'animal', 'dog', 'cat'),
    arcs: fc.dictionary(fc.constantFrom('f', 'g', 'h'), fc.nat(5)),
  });
  const graph = fc.array(node, { minLength: 1, maxLength: 6 }).map((plans): FeatureStructure => {
    const nodes = plans.map(({ type }) => ({ type, features: new Map<string, FeatureStructure>() }));
    for (const [index, { arcs }] of plans.entries()) {
      for (const [name, to] of Object.entries(arcs)) nodes[index].features.set(name, nodes[to % nodes.length]);
    }
    return nodes[0];
  });
  type Maybe = FeatureStructure | undefined;
  const both = (a: Maybe, b: Maybe) => a && b && unify(a, b, ANIMALS);
  const same = (a: Maybe, b: Maybe) => (a && b ? subsumes(a, b) && subsumes(b, a) : a === b);
  const law = (name: string, holds: (a: FeatureStructure, b: FeatureStructure, c: FeatureStructure) => boolean) =>
    it(name, () => fc.assert(fc.property(graph, graph, graph, holds), { seed: 1, numRuns: 500 }));

  function nodesOf(...roots: FeatureStructure[]): Set<FeatureStructure> {
    const nodes = new Set(roots);
    for (const { features } of nodes) for (const value of features.values()) nodes.add(value);
    return nodes;
  }

  law('is idempotent', (a) => same(both(a, a), a));
  law('is commutative', (a, b) => same(both(a, b), both(b, a)));
  law('is associative', (a, b, c) => same(both(both(a, b), c), both(a, both(b, c))));
  law('adds nothing just when one subsumes the other', (a, b) => subsumes(a, b, ANIMALS) === same(both(a, b), b));
  law('fails just when there is a clash', (a, b) => !both(a, b) === !!clash(a, b, ANIMALS));
  law('keeps all that the inputs say', (a, b) => {
    const result = both(a, b);
    return !result || (subsumes(a, result, ANIMALS) && subsumes(b, result, ANIMALS));
  });
  law('leaves the inputs alone and shares no node with them', (a, b) => {
    const before = [a, b].map(formatFeatures).join();
    const result = both(a, b) ?? atom(TOP);
    const isFresh = nodesOf(a, b, result).size === nodesOf(a, b).size + nodesOf(result).size;
    return isFresh && [a, b].map(formatFeatures).join() === before;
  });
  law('survives being written and read', (a) => same(parseFeatures(formatFeatures(a)), a));
});
