import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import { PLAIN_SCALES, type Scales, type ScoredGraph, scoredEdge } from './scored-graph.ts';
import { numberIn, parseSlfLine, type SlfLine } from './slf-fields.ts';
import { orderNodes, type SlfNode } from './slf-order.ts';

/** Header fields that are used up in reading. */
const STRUCTURAL = new Set(['VERSION', 'NODES', 'LINKS', 'base', 'start', 'end', ...Object.keys(PLAIN_SCALES)]);
/** Stands for the logarithm of a probability of 0, so that sums stay finite. */
const LOG_ZERO = -1e10;

const wordIn = ({ fields }: SlfLine): string | undefined =>
  /^(!NULL)?$/i.test(fields.get('W') ?? '') ? undefined : fields.get('W');

function nodesOf(lines: readonly SlfLine[]): Map<number, SlfNode> {
  const nodes = new Map<number, SlfNode>();
  for (const line of lines) {
    const [id, { place }] = [numberIn(line, 'I') as number, line];
    if (nodes.has(id)) throw new InputError(`node ${id} is defined twice`, place);
    if (line.fields.has('L')) throw new InputError('sub-lattices are not read: expand them first', place);
    nodes.set(id, { id, place, word: wordIn(line), time: numberIn(line, 't'), before: [], after: [] });
  }
  return nodes;
}

function graphOf(lines: readonly SlfLine[]): ScoredGraph {
  const [headers, nodeLines, linkLines] = ['header', 'node', 'link'].map((kind) =>
    lines.filter((line) => line.kind === kind),
  );
  const lineWith = (name: string) => headers.find(({ fields }) => fields.has(name)) ?? lines[0];
  const setting = (name: string) => numberIn(lineWith(name), name);
  for (const [name, { length }] of [['NODES', nodeLines] as const, ['LINKS', linkLines] as const])
    if ((setting(name) ?? length) !== length)
      throw new InputError(
        `${setting(name)} ${name.toLowerCase()} are declared but ${length} are listed`,
        lineWith(name).place,
      );
  if (nodeLines.length === 0) throw new InputError('the graph has no nodes', lines[0].place);

  const base = setting('base') ?? Math.E;
  if (base < 0 || base === 1) throw new InputError(`base=${base} is no base of logarithms`, lineWith('base').place);
  const logIn = (line: SlfLine, name: string) => {
    const value = numberIn(line, name);
    if (value === undefined) return 0;
    if (base !== 0) return value * Math.log(base);
    if (value < 0) throw new InputError(`with base=0, ${name}=${value} must be a probability`, line.place);
    return Math.max(LOG_ZERO, Math.log(value));
  };
  const scales: Scales = {
    acscale: setting('acscale') ?? 1,
    lmscale: setting('lmscale') ?? 1,
    prscale: setting('prscale') ?? 1,
    wdpenalty: (setting('wdpenalty') ?? 0) * (base ? Math.log(base) : 1),
  };

  const nodes = nodesOf(nodeLines);
  const nodeIn = (line: SlfLine, name: string) => {
    const id = numberIn(line, name);
    if (id === undefined) throw new InputError(`the link has no ${name}=`, line.place);
    const node = nodes.get(id);
    if (!node) throw new InputError(`${name}=${id} names a node that is not defined`, line.place);
    return node;
  };
  const links = linkLines.map((line) => {
    const [from, to] = [nodeIn(line, 'S'), nodeIn(line, 'E')];
    from.after.push(to);
    to.before.push(from);
    const [acoustic, language, pronunciation] = ['a', 'l', 'r'].map((name) => logIn(line, name));
    return { from, to, label: { word: wordIn(line) ?? to.word, acoustic, language, pronunciation } };
  });
  const [start, end] = ['start', 'end'].map((name) =>
    setting(name) === undefined ? undefined : nodeIn(lineWith(name), name),
  );
  const order = orderNodes([...nodes.values()], start, end);
  // A node's word goes on the links into it, so a word on the start node needs a link of its own.
  const [first] = order;
  if (first.word) {
    order.unshift({ ...first, time: 0 });
    links.push({ from: order[0], to: first, label: { word: first.word, acoustic: 0, language: 0, pronunciation: 0 } });
  }
  const numbers = new Map(order.map((node, index) => [node, index]));
  return {
    scales,
    header: Object.fromEntries(headers.flatMap(({ fields }) => [...fields].filter(([name]) => !STRUCTURAL.has(name)))),
    positions: order.map(({ time }) => time ?? 0),
    edges: links
      .map(({ from, to, label }) => scoredEdge(numbers.get(from) as number, numbers.get(to) as number, label, scales))
      .sort((a, b) => a.from - b.from),
  };
}

/** Reads HTK's Standard Lattice Format. A header after nodes or links starts the next graph of a stream. */
export function parseSlf(text: string, file?: string): ScoredGraph[] {
  const graphs: SlfLine[][] = [];
  let previous: SlfLine | undefined;
  for (const [index, row] of text.split('\n').entries()) {
    const source = row.trim();
    if (source === '' || source === '.' || source[0] === '#') continue;
    const line = parseSlfLine(source, { file, line: index + 1 });
    if (!previous || (line.kind === 'header' && previous.kind !== 'header')) graphs.push([]);
    refuseOver(LIMITS.graph, graphs[graphs.length - 1].push(line), line.place);
    previous = line;
  }
  if (graphs.length === 0) throw new InputError('there is no word graph in it', { file });
  return graphs.map(graphOf);
}
