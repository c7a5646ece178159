import { LIMITS, refuseOver } from '../io/limits.ts';
import { INITIAL_STATE } from './automaton.ts';
import { backboneOnly, type Constraints } from './constraints.ts';
import { Forest } from './forest.ts';
import { Frontier, type StackNode } from './frontier.ts';
import type { Grammar } from './grammar.ts';
import { END_OF_INPUT } from './lookahead.ts';
import { type Constituent, Packer } from './packer.ts';
import { Table } from './table.ts';
import { UnificationConstraints } from './unification.ts';

/** Unifications are remembered from one sentence to the next; this bounds the memory that a long input takes. */
const MAX_REMEMBERED_STRUCTURES = 20_000;

/** A GLR parser for any context-free or feature grammar. It gets faster as its table fills. */
export class Parser {
  private readonly table: Table;
  private readonly hasFeatures: boolean;
  private unification?: UnificationConstraints;

  constructor(private readonly grammar: Grammar) {
    this.table = new Table(grammar);
    this.hasFeatures = grammar.rules.some((rule) => rule.features);
  }

  /** The words that no rule has. A sentence with one has no parse. */
  unknownWords(words: readonly string[]): string[] {
    return [...new Set(words)].filter((word) => !this.table.items.terminals.has(word));
  }

  parse(words: readonly string[]): Forest {
    const { table } = this;
    const { items } = table;
    refuseOver(LIMITS.words, words.length);
    const terminals = words.flatMap((word) => items.terminals.get(word) ?? []);
    if (terminals.length < words.length) return new Forest([]);
    const constraints = this.constraints();

    const work = { steps: 0 };
    let shifting: StackNode[] = [];
    for (let position = 0; ; position++) {
      const packer = new Packer(items, constraints, position, work);
      const frontier = new Frontier(table, packer, terminals[position] ?? END_OF_INPUT);
      if (position === 0) frontier.top(INITIAL_STATE);
      else {
        const word = this.word(terminals[position - 1]);
        for (const below of shifting) frontier.push(below, below.shift, word);
      }
      shifting = frontier.reduce();
      if (position === words.length) {
        const sentences = [...packer.constituents.values()].filter(
          ({ symbol, label, node }) =>
            symbol === items.start && node.width === position && constraints.isSentence(label),
        );
        return new Forest(sentences.map(({ node }) => node));
      }
      if (shifting.length === 0) return new Forest([]);
    }
  }

  private word(terminal: number): Constituent {
    const node = { word: this.table.items.names[terminal], width: 1, height: 0, alternatives: [[]] };
    return { symbol: terminal, label: terminal, node };
  }

  private constraints(): Constraints {
    if (!this.hasFeatures) return backboneOnly(this.table.items);
    if (!this.unification || this.unification.size > MAX_REMEMBERED_STRUCTURES) {
      this.unification = new UnificationConstraints(this.table.items, this.grammar.startFeatures);
    }
    return this.unification;
  }
}
