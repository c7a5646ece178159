import type { Language } from '../lattice/path-search.ts';
import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { Network } from './network.ts';
import { Pronunciations } from './pronunciations.ts';
import { type Beams, Search, Workspace } from './search.ts';
import type { Verifier } from './verifier.ts';

export interface FirstPass {
  readonly graph: WordGraph<Token>;
  /** How many hypotheses were extended. */
  readonly hypotheses: number;
}

/** The network only remembers work, so past this many nodes it is begun anew to bound memory. */
const MOST_NODES = 500_000;

/** Predictive GLR decoding of phones into a word graph. */
export class Decoder {
  private network: Network;
  private readonly workspace = new Workspace();

  constructor(
    words: readonly Word[],
    readonly language: Language,
  ) {
    this.network = new Network(new Pronunciations(words), language);
  }

  /** A search that its caller advances as input arrives. It has its own memory, so that others can run meanwhile. */
  begin(verifier: Verifier, beams: Beams, bias?: (word: Word) => number): Search {
    return new Search(this.network, verifier, beams, new Workspace(), bias);
  }

  /** `bias` is what the context adds to a word's score. */
  decode(verifier: Verifier, beams: Beams, bias?: (word: Word) => number): FirstPass {
    if (this.network.size > MOST_NODES) this.network = new Network(this.network.pronunciations, this.language);
    const search = new Search(this.network, verifier, beams, this.workspace, bias);
    while (search.position < verifier.length) search.advance();
    return { graph: search.finish(), hypotheses: search.hypotheses };
  }
}
