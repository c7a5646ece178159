import type { Place } from '../io/errors.ts';
import type { TypeHierarchy } from './cell.ts';
import { BOOLEANS, FeatureReader, FORMULA, NAME } from './reader.ts';
import { Scanner } from './scanner.ts';
import { type FeatureStructure, sharedNodes, TOP } from './structure.ts';

/** Reads one structure in NLTK's notation. `types` is needed only where one variable is given two types. */
export function parseFeatures(text: string, place?: Place, types?: TypeHierarchy): FeatureStructure {
  const scanner = new Scanner(text.trim(), place);
  const root = new FeatureReader(scanner, types).value();
  scanner.skipSpace();
  if (scanner.next) scanner.expected('the end of the feature structure');
  return root.freeze();
}

const WHOLE_NAME = new RegExp(`^${NAME.source}$`);
const WHOLE_FORMULA = new RegExp(`^${FORMULA.source}$`);

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;

const formatName = (name: string): string => (WHOLE_NAME.test(name) && !/^[+-]/.test(name) ? name : quote(name));

function formatType(type: string): string {
  const isPlain = type === TOP || WHOLE_FORMULA.test(type) || (WHOLE_NAME.test(type) && !BOOLEANS.has(type));
  return isPlain ? type : quote(type);
}

/** One line that `parseFeatures` reads back. Shared nodes become the variables `?1`, `?2`, … */
export function formatFeatures(root: FeatureStructure): string {
  const shared = sharedNodes(root);
  const variables = new Map<FeatureStructure, string>();

  function feature([name, value]: [string, FeatureStructure]): string {
    const isSign = (value.type === '+' || value.type === '-') && value.features.size === 0 && !shared.has(value);
    return isSign ? value.type + formatName(name) : `${formatName(name)}=${format(value)}`;
  }

  function body({ type, features }: FeatureStructure): string {
    return formatType(type) + (features.size > 0 ? `[${[...features].map(feature).join(', ')}]` : '');
  }

  function format(node: FeatureStructure): string {
    if (!shared.has(node)) return body(node) || '[]';
    const known = variables.get(node);
    if (known) return known;
    const variable = `?${variables.size + 1}`;
    variables.set(node, variable);
    return variable + (node.type === TOP ? '' : ':') + body(node);
  }

  return format(root);
}
