import { atom, type FeatureStructure, structure, TOP } from '../features/structure.ts';
import { unify } from '../features/unify.ts';
import { type Case, type CaseSlot, ROOT_CONCEPT } from '../lexicon/lexeme.ts';
import type { SemanticNet } from '../memory/net.ts';
import type { Phrase } from './phrase.ts';
import { flag, has, participant } from './sign.ts';

/** `open` is a concept too vague to tell. */
export type Fit = 'fits' | 'open' | 'misfits';

export interface Filling {
  readonly case: Case;
  readonly fit: Fit;
}

const ANYTHING: CaseSlot = { sorts: [ROOT_CONCEPT], obligatory: false };

export const slotOf = (predicate: Phrase, name: Case): CaseSlot => predicate.head.lexeme.frame[name] ?? ANYTHING;

/** Checks a concept against a selectional restriction. */
export function fitOf(concept: string, { sorts }: CaseSlot, net: SemanticNet): Fit {
  if (sorts.includes(ROOT_CONCEPT)) return 'open';
  if (sorts.some((sort) => net.isA(concept, sort))) return 'fits';
  return sorts.some((sort) => net.isA(sort, concept)) ? 'open' : 'misfits';
}

/** What a noun phrase brings to the case that it fills. */
export function fillerOf({ concept, content, head: { lexeme } }: Phrase): FeatureStructure {
  const features: Record<string, FeatureStructure> = { word: atom(lexeme.word) };
  if (lexeme.person) Object.assign(features, { self: flag(lexeme.person === 'speaker'), third: flag(false) });
  else if (lexeme.pos !== 'pronoun') features.self = flag(false);
  const titled = content.some((word) => word.lexeme.title);
  const side = lexeme.person ? { speaker: 'own', hearer: 'other' }[lexeme.person] : titled && 'other';
  if (side) features.side = atom(side);
  return structure(concept === ROOT_CONCEPT ? TOP : concept, features);
}

/** Before a noun, の may mark a clause's subject: 和室のある宿, 背の高い人. */
function isSubjectInNo(noun: Phrase, predicate: Phrase, net: SemanticNet): boolean {
  if (!/^(verb|adjective)-plain$/.test(predicate.ending) || predicate.paused || predicate.layers.length > 1)
    return false;
  if (predicate.kind === 'adjective' && predicate.concept !== 'existing')
    return net.isA(noun.concept, 'body-part') || net.isA(noun.concept, 'attribute');
  return /^(ある|ない|いる|できる|通じる|分かる|要る)$/.test(predicate.lemma);
}

/** The surface cases that a noun phrase may be, likeliest first. A topic or a bare noun can be any. */
function surfaceCases(noun: Phrase, predicate: Phrase, net: SemanticNet): Case[] {
  if (noun.mark === 'wo') return ['wo'];
  const adverbial = noun.head.lexeme.adverbial || noun.content[noun.content.length - 1].lexeme.adverbial;
  const isTime = net.isA(noun.concept, 'time') || adverbial;
  if (noun.mark === 'ni' || noun.mark === 'e') return isTime && predicate.lemma !== 'なる' ? [] : ['ni'];
  if (noun.mark === 'ga') return ['ga', 'wo'];
  if (noun.mark === 'no') return isSubjectInNo(noun, predicate, net) ? ['ga'] : [];
  if (noun.mark || noun.link || noun.kind === 'copula' || adverbial || noun.focus === 'demo') return [];
  if (noun.head.lexeme.pos === 'counter') return [];
  return predicate.kind === 'verb' ? ['ga', 'wo', 'ni'] : ['ga'];
}

/** Every way of unifying a noun phrase into a predicate's case frame, best first. */
export function fillings(noun: Phrase, predicate: Phrase, net: SemanticNet): Filling[] {
  if (!noun.isNominal || !(predicate.isPredicate || predicate.kind === 'na-adjective')) return [];
  const concept = noun.isPredicate ? 'event' : noun.concept;
  const found = surfaceCases(noun, predicate, net).flatMap((surface, order) => {
    // With もらう and せる, に marks the one who acts, if it is someone; else it is the verb's own.
    const name = surface === 'ni' && !net.isA(concept, 'agent') ? 'ni' : predicate.cases[surface];
    const node = name && participant(predicate.sign, name);
    if (!name || !node) return [];
    const slot = slotOf(predicate, name);
    const fit = unify(node, fillerOf(noun), net) ? fitOf(concept, slot, net) : 'misfits';
    // が marks an object only with words of wish, ability and the like, whose subject it does not fit.
    const stative =
      has(predicate.sign, 'potential') ||
      has(predicate.sign, 'desire') ||
      /knowing|wanting|perceiving/.test(predicate.concept);
    if (noun.mark === 'ga' && surface === 'wo' && !stative) return [];
    if (fit === 'misfits' && surface === 'ni') return [];
    if (!noun.mark && surface === 'ni' && fit !== 'fits') return [];
    // Something too vague to check is more likely the thing acted on than the person acting.
    const isDoer = slot.sorts[predicate.head.lexeme.frame.wo ? 'some' : 'every']((sort) => net.isA(sort, 'agent'));
    const unlikelyAgent = fit === 'open' && name === 'ga' && isDoer;
    // A topic that fits no case is just a topic.
    if (!noun.mark && name === 'ga' && (fit === 'misfits' || unlikelyAgent)) return [];
    return [{ case: name, fit, rank: (fit === 'misfits' ? 10 : unlikelyAgent ? 5 : 0) + order }];
  });
  return found.sort((a, b) => a.rank - b.rank);
}
