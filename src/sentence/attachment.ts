import type { SemanticNet } from '../memory/net.ts';
import type { Filling } from './case-frame.ts';
import { CONSTRUCTION_PRIORS, constructionsOf } from './constructions.ts';
import type { Phrase } from './phrase.ts';
import { has } from './sign.ts';

/** Where a possible head stands, as seen from the bunsetsu that may depend on it. */
export interface Position {
  /** 1 for the next bunsetsu. */
  readonly distance: number;
  /** How many possible heads are nearer. */
  readonly rank: number;
  /** How many of those are of the kind that the dependent looks for. */
  readonly suitableBefore: number;
  readonly isLast: boolean;
  /** Its own head. */
  readonly above?: Phrase;
  /** The case that it would fill, if one is free. */
  readonly filling?: Filling;
  /** It could fill a case, but the case is taken. */
  readonly taken: boolean;
}

/** What kind of head a bunsetsu looks for, judged by how it ends. */
export function wants(phrase: Phrase): 'noun' | 'predicate' | 'either' {
  const { ending, mark, paused } = phrase;
  if (ending === 'genitive' || ending === 'adnominal' || ending === 'attributive' || mark === 'ya') return 'noun';
  if (/^(verb-plain|adjective-plain|past)$/.test(ending) && !paused) return 'noun';
  return mark === 'to' || (phrase.isNominal && !phrase.isPredicate && !mark && !phrase.focus) ? 'either' : 'predicate';
}

export function suits(dependent: Phrase, head: Phrase): boolean {
  const wanted = wants(dependent);
  const predicative = head.isPredicate || head.kind === 'formula' || head.kind === 'na-adjective';
  return wanted === 'noun' ? head.isNominal : predicative || (wanted === 'either' && head.isNominal);
}

const lastWord = ({ morphemes, ending }: Phrase): string => {
  const { lexeme } = morphemes[morphemes.length - 1];
  return lexeme.pos === 'function' && !lexeme.conjugation ? `${lexeme.word}/${ending}` : ending;
};

/** Minami's levels: a clause holds what is of its own level or lower, so a topic skips a て-clause. */
function level(phrase: Phrase): number {
  if (/^(ga|shi)$/.test(phrase.link) || /conjunction|filler|interjection|formula/.test(phrase.kind)) return 3;
  if (/^(node|kara|noni)$/.test(phrase.link) || phrase.focus === 'wa') return 2;
  if (/^(final|question|polite|copula|request|quote)$/.test(phrase.ending)) return 3;
  return phrase.link ? 1 : 0;
}

/** The features by which a head is chosen. */
export function attachmentFeatures(dependent: Phrase, head: Phrase, position: Position, net: SemanticNet): string[] {
  const { distance, rank, suitableBefore, isLast, filling, taken } = position;
  const tail = lastWord(dependent) + (dependent.focus && dependent.mark ? dependent.mark : '');
  const form = `${tail}${dependent.paused ? '、' : ''}`;
  const headForm = `${isLast ? 'last' : lastWord(head)}${head.paused && !isLast ? '、' : ''}`;
  const suitable = suits(dependent, head) ? `suits${Math.min(suitableBefore, 2)}` : 'unsuited';
  const near = distance > 2 ? (distance > 5 ? 'far' : 'mid') : distance;
  const slot = filling ? `${filling.case} ${filling.fit}` : taken ? 'taken' : 'no-case';
  const holds = isLast || level(head) >= level(dependent) ? 'holds' : 'too-low';
  const sort = net.abstraction(dependent.concept, 1);
  const word = `${dependent.lemma} ${tail}`;
  return [
    suitable,
    holds,
    `fit ${filling?.fit ?? slot}`,
    `${holds} ${suitable} ${dependent.paused}`,
    `${form} ${holds}`,
    `${form} ${suitable}`,
    `${form} ${suitable} ${isLast}`,
    `${form} d${near}`,
    `${form} r${Math.min(rank, 3)} ${isLast}`,
    `${form} > ${headForm}`,
    `${tail} > ${head.kind}`,
    `${tail} > ${head.kind} d${near}`,
    `${tail} > ${head.head.lexeme.pos} ${lastWord(head)}`,
    `${tail} > ${head.lemma}`,
    `${tail} > ${head.concept}`,
    `${tail} ${slot}`,
    `${tail} ${sort} > ${net.abstraction(head.concept, 3)}`,
    `${tail} same ${dependent.concept === head.concept} ${sort === net.abstraction(head.concept, 1)} ${head.kind}`,
    `${dependent.kind} ${dependent.paused} > ${head.kind} ${headForm}`,
    `${dependent.head.lexeme.pos} ${form} > ${head.head.lexeme.pos} d${near}`,
    `${word} ${suitable} ${isLast}`,
    `${word} > ${head.kind}`,
    `${word} > ${head.lemma}`,
    `level${level(dependent)} ${dependent.paused} > ${headForm}`,
    `${wants(dependent)} ${has(dependent.sign, 'wh')} > ${head.mood} ${head.ending}`,
    ...constructionsOf(dependent, head, position, net),
  ];
}

/** What is believed about attachment before any is counted. */
export const ATTACHMENT_PRIORS: Record<string, number> = {
  suits0: 2,
  suits1: 0.5,
  unsuited: -3,
  'too-low': -2,
  'fit fits': 1,
  'fit misfits': -1,
  'fit taken': -1.5,
  ...CONSTRUCTION_PRIORS,
};

/** The features by which one sense of a word such as れる is chosen. */
export function senseFeatures(phrase: Phrase, last: Phrase, isLast: boolean, net: SemanticNet): string[] {
  const { sense, head, morphemes, sign } = phrase;
  const after = morphemes.slice(morphemes.findIndex(({ lexeme }) => lexeme.senses.some(({ name }) => name)) + 1);
  if (sense === 'owned') return [];
  if (sense === 'beautifying') {
    const register = ['polite', 'humble'].map((name) => has(last.sign, name));
    const word = [
      `word ${phrase.lemma}`,
      `concept ${net.abstraction(phrase.concept, 3)}`,
      `prefix ${morphemes[0].text} ${head.lexeme.pos}`,
    ];
    return [
      '',
      ...word,
      `register ${register}`,
      `sentence ${last.mood} ${register[0]} ${last.kind}`,
      `listed ${head.lexeme.prefix} ${head.lexeme.inDomain}`,
      `ends ${lastWord(phrase)}`,
      `closes ${lastWord(last)}`,
      `kind ${phrase.kind} ${register[0]}`,
    ].map((feature) => `${sense} ${feature}`.trim());
  }
  const agentive = head.lexeme.frame.ga?.sorts.some((sort) => net.isA(sort, 'agent'));
  return [
    '',
    `word ${phrase.lemma}`,
    `concept ${net.abstraction(phrase.concept, 3)}`,
    `class ${head.lexeme.conjugation?.name.split('-')[0]} ${has(sign, 'transitive')} ${agentive}`,
    `negative ${has(sign, 'negative')} ${has(sign, 'ichidan')}`,
    `before ${after[0]?.lexeme.word}`,
    `ends ${lastWord(phrase)}`,
    `aspect ${after.some(({ lexeme }) => /いる|おる|てる/.test(lexeme.word))} ${last.mood}`,
    `sentence ${last.mood} ${has(last.sign, 'polite')} ${isLast} ${has(sign, 'ichidan')}`,
    `register ${has(last.sign, 'polite')} ${has(last.sign, 'respectful') && !isLast} ${has(last.sign, 'humble')}`,
  ].map((feature) => `${sense} ${feature}`.trim());
}

export const SENSE_PRIORS: Record<string, number> = {
  'potential negative true true': 2.5,
  potential: 0.5,
  beautifying: -1.5,
};
