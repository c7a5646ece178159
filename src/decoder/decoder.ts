import type { Language } from '../lattice/path-search.ts';
import type { WordGraph } from '../lattice/word-graph.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { Frontier } from './frontier.ts';
import { Network } from './network.ts';
import { type Beams, Search } from './search.ts';
import type { Verifier } from './verifier.ts';

export interface FirstPass {
  readonly graph: WordGraph<Token>;
  /** How many hypotheses were extended. */
  readonly hypotheses: number;
}

/** The network only remembers work, so past this many nodes it is begun anew to bound memory. */
const MOST_NODES = 600_000;

/** Predictive GLR decoding of phones into a word graph. */
export class Decoder {
  private network: Network;
  private readonly frontiers = [new Frontier(), new Frontier()];

  constructor(
    private readonly words: readonly Word[],
    readonly language: Language,
  ) {
    this.network = new Network(words, language);
  }

  /** `bias` is what the context adds to a word's score. */
  decode(verifier: Verifier, beams: Beams, bias?: (word: Word) => number): FirstPass {
    if (this.network.size > MOST_NODES) this.network = new Network(this.words, this.language);
    const search = new Search(this.network, verifier, beams, this.frontiers[0], this.frontiers[1], bias);
    while (search.position < verifier.length) search.advance();
    return { graph: search.finish(), hypotheses: search.hypotheses };
  }
}
