import { atom, type FeatureStructure, sharedNodes, structure, TOP } from '../features/structure.ts';
import { MOTHER, type Rule } from './grammar.ts';

const INSTANCE = 'instance';

const daughters = ({ features }: FeatureStructure) => [...features].filter(([place]) => place !== MOTHER);

/** The feature names that each daughter mentions. Rules that differ in these never come to read the same. */
function shapeOf(rule: FeatureStructure): string {
  return JSON.stringify(daughters(rule).map(([, daughter]) => [...daughter.features.keys()].sort()));
}

/** A copy of the right side that shares only the variables, so that a parse fills in nothing else. */
function asWritten(rule: FeatureStructure): FeatureStructure {
  const variables = sharedNodes(rule);
  const copyAll = (arcs: [string, FeatureStructure][]) => new Map(arcs.map(([name, value]) => [name, copy(value)]));
  const copy = (node: FeatureStructure): FeatureStructure =>
    variables.has(node) || (node.type === TOP && node.features.size === 0)
      ? node
      : { type: node.type, features: copyAll([...node.features]) };
  return { type: TOP, features: copyAll(daughters(rule)) };
}

/**
 * The structures of rules with one backbone. Two rules over the same daughters are one parse if they read the same
 * once their variables are filled in, as in NLTK: `NP[n=?n] -> N[n=?n]` and `NP[n=pl] -> N[n=pl]` give a plural
 * noun one parse. Each structure gets a feature that ends up equal in just that case.
 */
export function distinguishedRules(rules: readonly Rule[]): FeatureStructure[] {
  const structures = rules.map(({ lhs, features }) => features ?? structure(TOP, { [MOTHER]: atom(lhs) }));
  const shapes = structures.map(shapeOf);
  return structures.map((rule, index) => {
    const hasRival = shapes.indexOf(shapes[index]) !== shapes.lastIndexOf(shapes[index]);
    const instance = hasRival ? asWritten(rule) : atom(String(index));
    return { type: TOP, features: new Map([...rule.features, [INSTANCE, instance]]) };
  });
}
