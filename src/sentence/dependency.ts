import { logSoftmax, type Preferences } from '../learning/preferences.ts';
import { CASES, type Case } from '../lexicon/lexeme.ts';
import type { SemanticNet } from '../memory/net.ts';
import { attachmentFeatures, type Position, senseFeatures, suits } from './attachment.ts';
import type { BunsetsuLattice, PhraseEdge } from './bunsetsu-lattice.ts';
import { type Filling, fillings } from './case-frame.ts';
import type { Kakariuke } from './kakariuke.ts';
import type { Phrase } from './phrase.ts';
import { addScores, type Scores, weigh } from './scores.ts';
import { brokenRules, type Neighbourhood, type SentenceRule } from './sentence-rules.ts';

export interface SentenceKnowledge {
  readonly net: SemanticNet;
  readonly preferences: Preferences;
  readonly kakariuke: Kakariuke;
  readonly rules: readonly SentenceRule[];
}

export interface Dependency {
  /** The index of its head, or -1 for the root. */
  readonly head: number;
  /** The case of the head that it fills. */
  readonly case?: Case;
}

/** One path through the lattice, with its dependency structure. */
export interface Parse {
  readonly phrases: readonly Phrase[];
  readonly dependencies: readonly Dependency[];
  readonly scores: Scores;
}

/** A bunsetsu that can still take a dependent without crossing; `up` is its own head, which can too. */
export interface OpenHead {
  readonly phrase: Phrase;
  /** How many bunsetsu follow it. */
  readonly fromEnd: number;
  readonly filled: readonly Case[];
  readonly up?: OpenHead;
}

/** A dependency structure over the end of a sentence. */
interface Structure {
  readonly first: OpenHead;
  readonly last: Phrase;
  readonly case?: Case;
  readonly rest?: Structure;
  readonly scores: Scores;
}

/** The best structures over one path from a node to the end. */
interface Tail {
  readonly structures: readonly Structure[];
  readonly total: number;
}

const STRUCTURES_PER_PATH = 3;
const PATHS_PER_NODE = 12;
/** Nothing depends on a head with more possible heads than this between them, unless it is the root. */
const FARTHEST_RANK = 8;
export const RESTRICTION_SCORE = { fits: 0.5, open: 0, misfits: -1.5 };

/** The heads open to a new first bunsetsu, nearest first. */
export function openHeads(
  dependent: Phrase,
  first: OpenHead,
  net: SemanticNet,
): { head: OpenHead; position: Position }[] {
  const heads: { head: OpenHead; position: Position }[] = [];
  let suitableBefore = 0;
  for (let head: OpenHead | undefined = first; head; head = head.up) {
    if (heads.length >= FARTHEST_RANK && head.up) continue;
    const { filled } = head;
    const ways = fillings(dependent, head.phrase, net);
    const filling = ways.find(
      (way) => !filled.includes(way.case) && (dependent.mark || way.fit !== 'misfits' || way === ways[0]),
    );
    const distance = first.fromEnd + 1 - head.fromEnd;
    heads.push({
      head,
      position: {
        distance,
        rank: heads.length,
        suitableBefore,
        isLast: !head.up,
        above: head.up?.phrase,
        filling,
        taken: !filling && ways.length > 0,
      },
    });
    if (suits(dependent, head.phrase)) suitableBefore++;
  }
  return heads;
}

/** The open heads once `phrase` depends on `head`. */
export function attach(phrase: Phrase, first: OpenHead, head: OpenHead, filling?: Filling): OpenHead {
  const up = filling ? { ...head, filled: [...head.filled, filling.case] } : head;
  return { phrase, fromEnd: first.fromEnd + 1, filled: [], up };
}

const isObligatory = (phrase: Phrase, name: Case): boolean =>
  (phrase.kind === 'verb' || phrase.kind === 'adjective') && phrase.head.lexeme.frame[name]?.obligatory === true;

/** A beam search from the last bunsetsu to the first, in which each takes a head among those it can reach. */
class DependencySearch {
  constructor(private readonly knowledge: SentenceKnowledge) {}

  extend({ readings, scores, from }: PhraseEdge, tail: Tail | undefined): Structure[] {
    const { net, preferences } = this.knowledge;
    const last = tail?.structures[0].last;
    const senses = logSoftmax(
      readings.map((phrase) =>
        phrase.sense ? preferences.score('sense', senseFeatures(phrase, last ?? phrase, !last, net)) : 0,
      ),
    );
    const structures = readings.flatMap((phrase, index) => {
      const unfilled = -CASES.filter((name) => isObligatory(phrase, name)).length;
      const own = addScores(scores, { dependency: senses[index], unfilled, restrictions: -phrase.clashes });
      if (tail) return tail.structures.flatMap((rest) => this.attachments(phrase, rest, own, from === 0));
      own.rules -= this.broken({ phrase, isLast: true, modified: from === 0 ? false : undefined });
      return [{ first: { phrase, fromEnd: 0, filled: [] }, last: phrase, scores: own }];
    });
    const merit = ({ scores }: Structure) => scores.dependency + scores.restrictions + scores.rules;
    return structures.sort((a, b) => merit(b) - merit(a)).slice(0, STRUCTURES_PER_PATH);
  }

  private broken(neighbourhood: Neighbourhood): number {
    return brokenRules(this.knowledge.rules, neighbourhood).length;
  }

  private attachments(phrase: Phrase, rest: Structure, own: Scores, opensSentence: boolean): Structure[] {
    const { net, preferences, kakariuke } = this.knowledge;
    const heads = openHeads(phrase, rest.first, net);
    const chances = logSoftmax(
      heads.map(({ head, position }) =>
        heads.length > 1 ? preferences.score('attach', attachmentFeatures(phrase, head.phrase, position, net)) : 0,
      ),
    );
    return heads.flatMap(({ head, position: { filling, distance, taken } }, index): Structure[] => {
      if (chances[index] < -5) return [];
      const next = { phrase: rest.first.phrase, modified: distance === 1 && suits(phrase, head.phrase) };
      const scores = addScores(rest.scores, own, {
        dependency: chances[index],
        restrictions: filling
          ? RESTRICTION_SCORE[filling.fit]
          : -Number((taken && phrase.mark !== '') || !suits(phrase, head.phrase)),
        unfilled: Number(filling !== undefined && isObligatory(head.phrase, filling.case)),
        kakariuke: kakariuke.score(phrase, head.phrase, distance),
        rules:
          -this.broken({ phrase, head: head.phrase, modified: opensSentence ? false : undefined }) - this.broken(next),
      });
      return [{ first: attach(phrase, rest.first, head, filling), last: rest.last, case: filling?.case, rest, scores }];
    });
  }
}

function parseOf(structure: Structure): Parse {
  const phrases: Phrase[] = [];
  const dependencies: Dependency[] = [];
  const last = structure.first.fromEnd;
  for (let link: Structure | undefined = structure; link; link = link.rest) {
    phrases.push(link.first.phrase);
    dependencies.push({ head: link.first.up ? last - link.first.up.fromEnd : -1, case: link.case });
  }
  return { phrases, dependencies, scores: structure.scores };
}

/** The best paths through the lattice, each with its best non-crossing dependency structure. */
export function parseLattice(lattice: BunsetsuLattice, knowledge: SentenceKnowledge, weights: Scores): Parse[] {
  const search = new DependencySearch(knowledge);
  const leaving: PhraseEdge[][] = Array.from({ length: lattice.nodes }, () => []);
  for (const edge of lattice.edges) leaving[edge.from].push(edge);
  const tails: (Tail | undefined)[][] = [];
  tails[lattice.nodes - 1] = [undefined];
  for (let node = lattice.nodes - 2; node >= 0; node--) {
    const extended = leaving[node].flatMap((edge) =>
      tails[edge.to].map((tail): Tail => {
        const structures = search.extend(edge, tail);
        return { structures, total: weigh(structures[0].scores, weights) };
      }),
    );
    tails[node] = extended.sort((a, b) => b.total - a.total).slice(0, PATHS_PER_NODE);
  }
  return tails[0].flatMap((tail) => (tail ? [parseOf(tail.structures[0])] : []));
}
