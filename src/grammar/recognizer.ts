import { Automaton, INITIAL_STATE } from './automaton.ts';
import type { Grammar } from './grammar.ts';
import { Items, NONE } from './items.ts';
import { nullableCategories, withoutDeadEnds, withoutEmptyRules } from './simplify.ts';

/** A node of the graph-structured stack. Equal nodes are one object, so a node stands for all the stacks below it. */
interface StackNode {
  readonly id: number;
  readonly state: number;
  readonly below: readonly StackNode[];
}

interface Configuration {
  /** Only the tops that can shift: the others have been reduced and have no future. */
  readonly tops: readonly StackNode[];
  readonly accepts: boolean;
  readonly successors: Map<string, number>;
  predicted?: readonly string[];
}

const BOTTOM: StackNode = { id: 0, state: INITIAL_STATE, below: [] };

function keyOf(nodes: readonly StackNode[]): string {
  return nodes
    .map((node) => node.id)
    .sort((a, b) => a - b)
    .join();
}

function descend(top: StackNode, depth: number): readonly StackNode[] {
  let nodes: readonly StackNode[] = [top];
  for (let step = 0; step < depth; step++) {
    nodes = nodes.length === 1 ? nodes[0].below : [...new Set(nodes.flatMap((node) => node.below))];
  }
  return nodes;
}

/**
 * A GLR recogniser that says which terminals may come next. A configuration is the number of a frontier of the
 * stack after all reductions. Prefixes that leave the same frontier get the same number, so a search can merge them,
 * and each step is worked out once. Features are ignored.
 */
export class PredictiveParser {
  readonly start: number;
  private readonly items: Items;
  private readonly automaton: Automaton;
  private readonly nodes = new Map<string, StackNode>();
  private readonly configurations: Configuration[] = [];
  private readonly configurationOfKey = new Map<string, number>();

  constructor(grammar: Grammar) {
    // With no empty rules the stack has no cycles, and with no dead ends whatever can be shifted can be finished.
    this.items = new Items(withoutDeadEnds(withoutEmptyRules(grammar)));
    this.automaton = new Automaton(this.items);
    this.start = this.configuration([BOTTOM], nullableCategories(grammar.rules).has(grammar.start));
  }

  /** Exactly the terminals with which some sentence goes on. */
  predicted(configuration: number): readonly string[] {
    const entry = this.configurations[configuration];
    if (!entry.predicted) {
      const terminals = new Set(entry.tops.flatMap(({ state }) => this.automaton.terminals(state)));
      entry.predicted = [...terminals].map((terminal) => this.items.names[terminal]);
    }
    return entry.predicted;
  }

  /** The configuration after `terminal`, or -1 if no sentence goes on with it. */
  shift(configuration: number, terminal: string): number {
    const { tops, successors } = this.configurations[configuration];
    let successor = successors.get(terminal);
    if (successor === undefined) {
      const symbol = this.items.terminals.get(terminal);
      if (symbol === undefined) return NONE;
      successor = this.shiftAndReduce(tops, symbol);
      successors.set(terminal, successor);
    }
    return successor;
  }

  /** Whether the terminals so far are a sentence. */
  accepts(configuration: number): boolean {
    return this.configurations[configuration].accepts;
  }

  private shiftAndReduce(tops: readonly StackNode[], terminal: number): number {
    const { automaton, items } = this;
    const frontier = new Map<number, Set<StackNode>>();
    const newEdges: [state: number, below: StackNode][] = [];
    const push = (below: StackNode, symbol: number) => {
      const state = automaton.goto(below.state, symbol);
      if (state === NONE) return;
      const edges = frontier.get(state) ?? new Set();
      if (edges.has(below)) return;
      frontier.set(state, edges.add(below));
      newEdges.push([state, below]);
    };

    for (const top of tops) push(top, terminal);
    if (newEdges.length === 0) return NONE;
    let accepts = false;
    for (const [state, below] of newEdges) {
      for (const item of automaton.reductions(state)) {
        const category = items.category[item];
        for (const base of descend(below, items.dot[item] - 1)) {
          accepts ||= base === BOTTOM && category === items.start;
          push(base, category);
        }
      }
    }
    const shifting = [...frontier].filter(([state]) => automaton.terminals(state).length > 0);
    const newTops = shifting.map(([state, below]) => this.node(state, [...below]));
    return this.configuration(newTops, accepts);
  }

  private node(state: number, below: readonly StackNode[]): StackNode {
    const key = `${state}:${keyOf(below)}`;
    const node = this.nodes.get(key) ?? { id: this.nodes.size + 1, state, below };
    this.nodes.set(key, node);
    return node;
  }

  private configuration(tops: readonly StackNode[], accepts: boolean): number {
    const key = `${accepts}:${keyOf(tops)}`;
    let configuration = this.configurationOfKey.get(key);
    if (configuration === undefined) {
      configuration = this.configurations.push({ tops, accepts, successors: new Map() }) - 1;
      this.configurationOfKey.set(key, configuration);
    }
    return configuration;
  }
}
