import { PredictiveParser } from '../grammar/recognizer.ts';
import { flatModel, type LanguageModel } from '../lattice/language-model.ts';
import { bestPaths } from '../lattice/n-best.ts';
import { searchPaths } from '../lattice/path-search.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { kanaOf, phonesOf } from '../phonology/kana.ts';
import type { Phone } from '../phonology/phones.ts';
import { Decoder } from './decoder.ts';
import type { Beams } from './search.ts';
import type { SpokenGrammar } from './spoken-grammar.ts';
import type { Verifier } from './verifier.ts';

export interface Candidate {
  readonly text: string;
  readonly kana: string;
  /** The log likelihood of the input. */
  readonly score: number;
}

export interface Effort {
  /** About this many hypotheses are kept at one position at most. */
  readonly width?: number;
  /** Gives better scores than the search's own for sentences, each as the phones of its words. */
  rescore?(sentences: readonly (readonly (readonly Phone[])[])[]): number[];
}

const DEFAULT_BEAM = 14;
const PRONUNCIATIONS = 5;
/** This many are found where a second opinion will reorder them. */
const RESCORED = 12;
const MOST_CANDIDATES = 50;
/** A search that finds too few pronunciations is repeated this often, each time with twice the beam. */
const RETRIES = 2;
const WIDTH = 4000;

/** Each history has its own copy of the search's trees, so words share this many. */
const HISTORIES = 16;

/**
 * Scores all words alike, but remembers the last. Hypotheses with one history are merged, so without it a rival that
 * differs from the best sentence only in an earlier word would be missing from the graph.
 */
function lastWordModel(words: readonly Word[]): LanguageModel {
  const histories = new Map(words.map((word, index) => [word, index % HISTORIES]));
  const model = {
    ...flatModel(),
    step(_: number, word: Word): number {
      model.next = histories.get(word) ?? 0;
      return 0;
    },
  };
  return model;
}

const nameOf = ({ words: [word] }: Token): string => word.spellings[0] + word.kana + word.phones;

/** Terminals that are bare phones have an empty spelling, and are written together in kana. */
function candidateOf(words: readonly Word[], score: number): Candidate {
  let [text, kana] = ['', ''];
  let phones: number[] = [];
  for (const word of [...words, undefined]) {
    if (word?.spellings[0] === '') phones.push(...word.phones);
    else {
      text += kanaOf(phones) + (word?.spellings[0] ?? '');
      kana += kanaOf(phones) + (word?.kana ?? '');
      phones = [];
    }
  }
  return { text, kana, score };
}

/** Recognition alone, against a user's grammar. */
export class GrammarDecoder {
  private readonly decoder: Decoder;

  constructor({ grammar, words }: SpokenGrammar) {
    this.decoder = new Decoder(words, {
      parser: new PredictiveParser(grammar),
      model: lastWordModel(words),
      modelWeight: 1,
      wordBonus: 0,
    });
  }

  /** Best first, with five different pronunciations where the search finds them. A beam of `Infinity` prunes nothing. */
  candidates(verifier: Verifier, beam = DEFAULT_BEAM, { width = WIDTH, rescore }: Effort = {}): Candidate[] {
    for (let retry = 0; ; retry++) {
      const wider = beam * 2 ** retry;
      const beams = { beam: wider, wordBeam: wider, width: width * 2 ** retry };
      const { found, pronunciations } = this.search(verifier, beams, rescore ? RESCORED : PRONUNCIATIONS);
      if (pronunciations < PRONUNCIATIONS && retry < RETRIES && beam !== Infinity) continue;
      const scores = rescore?.(found.map(({ phones }) => phones));
      const ranked = found
        .map(({ candidate }, index) => ({ ...candidate, score: scores?.[index] ?? candidate.score }))
        .filter(({ score }) => score > -Infinity)
        .sort((a, b) => b.score - a.score);
      const sounds = new Set<string>();
      const last = ranked.findIndex(({ kana }) => sounds.add(String(phonesOf(kana))).size === PRONUNCIATIONS);
      return last < 0 ? ranked : ranked.slice(0, last + 1);
    }
  }

  private search(verifier: Verifier, beams: Beams, wanted: number) {
    const { graph } = this.decoder.decode(verifier, beams);
    const end = searchPaths(graph, this.decoder.language, {
      beam: beams.beam,
      statesPerNode: beams.beam === Infinity ? Infinity : beams.width,
    });
    const candidates = new Map<string, { candidate: Candidate; phones: (readonly Phone[])[] }>();
    const pronunciations = new Set<string>();
    for (const { steps, score } of end ? bestPaths(end, beams.beam, nameOf) : []) {
      const words = steps.flatMap(({ edge }) => edge.label.words);
      const candidate = candidateOf(words, score);
      const key = `${candidate.text} ${candidate.kana}`;
      if (!candidates.has(key)) candidates.set(key, { candidate, phones: words.map(({ phones }) => phones) });
      pronunciations.add(String(phonesOf(candidate.kana)));
      if (pronunciations.size >= wanted || candidates.size >= MOST_CANDIDATES) break;
    }
    return { found: [...candidates.values()], pronunciations: pronunciations.size };
  }
}
