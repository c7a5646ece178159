import { Automaton } from './automaton.ts';
import type { Grammar } from './grammar.ts';
import { Items, NONE } from './items.ts';
import { END_OF_INPUT, Lookahead } from './lookahead.ts';

/** One cell of the action table. Conflicts stay in it: the parser follows them all. */
export interface Actions {
  /** The state to shift into, or `NONE`. */
  readonly shift: number;
  /** The items to reduce. */
  readonly reductions: readonly number[];
}

/** The SLR(1) table of a grammar's backbone, filled in as it is read. */
export class Table {
  readonly items: Items;
  private readonly automaton: Automaton;
  private readonly lookahead: Lookahead;

  constructor(grammar: Grammar) {
    this.items = new Items(grammar);
    this.automaton = new Automaton(this.items);
    this.lookahead = new Lookahead(grammar, this.items);
  }

  goto(state: number, category: number): number {
    return this.automaton.goto(state, category);
  }

  actions(state: number, terminal: number): Actions {
    const followed = this.lookahead.categoriesBefore(terminal);
    return {
      shift: terminal === END_OF_INPUT ? NONE : this.automaton.goto(state, terminal),
      reductions: this.automaton.reductions(state).filter((item) => followed.has(this.items.category[item])),
    };
  }
}
