import { type Clause, PARTICLES, PHRASE_ROLES, type PhraseRole, PLACEHOLDER } from '../dialogue/clause.ts';
import type { Domain } from '../domain/domain.ts';
import type { Random } from '../learning/random.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { hearText } from '../pipeline/hearing.ts';
import { parseLattice } from '../sentence/dependency.ts';
import type { Phrase } from '../sentence/phrase.ts';
import { Inflector } from './inflector.ts';
import { copulaChain, type Force, predicateChain, type Stance } from './predicates.ts';
import { compound, type Saying, sequence } from './saying.ts';

export interface Manner {
  readonly speaker: 'caller' | 'office';
  readonly force: Force;
  /** What stands for each placeholder; the bare `$` has the name ''. */
  readonly fill?: (name: string) => Saying | undefined;
  /** Phrases that the hearer already has in mind, and that are left out. */
  readonly elided?: readonly PhraseRole[];
  /** Varies the wording, the order and the particles. Without it, the most usual wording is taken. */
  readonly random?: Random;
}

const DROPPED_PARTICLE = 0.08;
const SCRAMBLED = 0.15;

/** Says meanings in Japanese. The office speaks keigo, and the caller plain polite Japanese. */
export class Realiser {
  private readonly inflector: Inflector;
  private readonly read = new Map<string, readonly Phrase[]>();

  constructor(private readonly domain: Domain) {
    this.inflector = new Inflector(domain);
  }

  /** A phrase from a domain's files, with the reading that the lexicon gives it. */
  words(text: string): Saying {
    return { text, kana: sequence(...this.phrasesOf(text)).kana };
  }

  /** Its content words. */
  contentOf(text: string): Morpheme[] {
    return this.phrasesOf(text.replace(PLACEHOLDER, '')).flatMap(({ content }) => content);
  }

  /** A noun with the prefix that honours its owner, if it takes one. */
  honoured(noun: string): Saying {
    const prefix = this.inflector.prefixOf(noun);
    return compound(prefix && { text: prefix, kana: prefix }, this.words(noun));
  }

  /** A noun with the function words that follow it. */
  marked(noun: Saying, ...words: string[]): Saying {
    return words.length ? this.inflector.say([words], noun) : noun;
  }

  entryOf(verb: string) {
    return this.inflector.predicate(verb);
  }

  /** A noun as a predicate. */
  copula(noun: Saying, manner: Manner, clause: Partial<Clause> = {}): Saying {
    return this.inflector.say([copulaChain(clause, stanceOf(manner), true)], noun);
  }

  clause(clause: Clause, manner: Manner): Saying {
    const { elided = [], random } = manner;
    const honouredRole = clause.owner === 'caller' && manner.speaker === 'office' && (clause.wo ? 'wo' : 'wa');
    const phrases = PHRASE_ROLES.flatMap((role) => {
      const text = clause[role];
      if (!text || elided.includes(role)) return [];
      const noun = role === honouredRole ? this.honoured(text) : this.filled(text, manner);
      const dropped = role === 'wo' && random?.chance(DROPPED_PARTICLE);
      return noun ? [PARTICLES[role] && !dropped ? this.marked(noun, PARTICLES[role]) : noun] : [];
    });
    const ordered = !clause.wa && random?.chance(SCRAMBLED) ? random.shuffle(phrases) : phrases;
    return sequence(...ordered, this.predicate(clause, manner));
  }

  private predicate(clause: Clause, manner: Manner): Saying {
    if (clause.verb === undefined)
      return this.copula(this.filled(clause.is ?? '', manner) ?? this.words('それ'), manner, clause);
    const lexeme = this.inflector.predicate(clause.verb);
    const stance = stanceOf(manner, clause.by);
    // Where a verb lacks the honorific form, the plain polite one is still right.
    const chains = [stance, { ...stance, formal: false }].map((each) =>
      predicateChain(lexeme, clause, each, this.domain.lexicon),
    );
    return this.inflector.say(chains);
  }

  /** Nothing, if a placeholder has no value. */
  private filled(text: string, { fill }: Manner): Saying | undefined {
    const parts = text.split(PLACEHOLDER).map((part = '', index) => (index % 2 ? fill?.(part) : this.words(part)));
    return parts.includes(undefined) ? undefined : sequence(...parts);
  }

  private phrasesOf(text: string): readonly Phrase[] {
    if (!text) return [];
    if (!this.read.has(text)) {
      const { lattice, weights } = hearText(text, this.domain);
      this.read.set(text, parseLattice(lattice, this.domain, weights)[0]?.phrases ?? []);
    }
    return this.read.get(text) as readonly Phrase[];
  }
}

const stanceOf = ({ speaker, force, random }: Manner, by?: Clause['by']): Stance => ({
  force,
  formal: speaker === 'office',
  agent: by && (by === speaker ? 'speaker' : 'hearer'),
  pick: (wordings) => random?.pick(wordings) ?? wordings[0],
});
