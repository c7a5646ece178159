import { InputError, type Place } from '../io/errors.ts';

/** A node as the file numbers it. */
export interface SlfNode {
  readonly id: number;
  readonly place: Place;
  readonly word?: string;
  readonly time?: number;
  readonly before: SlfNode[];
  readonly after: SlfNode[];
}

/** Each node left over by the sort has a left-over node before it, so walking back must come round. */
function cycleError(left: ReadonlySet<SlfNode>): InputError {
  const walked = new Set<SlfNode>();
  let [node] = left;
  while (!walked.has(node)) {
    walked.add(node);
    node = node.before.find((other) => left.has(other)) as SlfNode;
  }
  const walk = [...walked];
  const cycle = [...walk.slice(walk.indexOf(node)), node].reverse().map(({ id }) => id);
  return new InputError(`a word graph may have no cycle, but this has ${cycle.join(' → ')}`, node.place);
}

/** The nodes from the start to the end, each after all that lead to it. Every node must lie on such a path. */
export function orderNodes(nodes: readonly SlfNode[], start?: SlfNode, end?: SlfNode): SlfNode[] {
  const waiting = new Map(nodes.map((node) => [node, node.before.length]));
  const order = nodes.filter(({ before }) => before.length === 0);
  for (const node of order) {
    waiting.delete(node);
    for (const next of node.after) {
      const left = (waiting.get(next) as number) - 1;
      waiting.set(next, left);
      if (left === 0) order.push(next);
    }
  }
  if (waiting.size) throw cycleError(new Set(waiting.keys()));
  const first = start ?? order.find(({ after }) => after.length) ?? order[0];
  const last = end ?? order[order.length - 1];
  for (const node of nodes) {
    if (node.before.length === 0 && node !== first)
      throw new InputError(`node ${node.id} dangles: no link leads to it, and the start is ${first.id}`, node.place);
    if (node.after.length === 0 && node !== last)
      throw new InputError(`node ${node.id} dangles: no link leaves it, and the end is ${last.id}`, node.place);
  }
  return order;
}
