import type { Node } from '../sentence/sentence.ts';
import { adjunctOf } from './adjuncts.ts';
import { clauseOf } from './clause.ts';
import { asObject, capitalised, words } from './english.ts';
import type { ExampleMatch } from './examples.ts';
import { sceneOf } from './layering.ts';
import { discourseOf, withLinked, withOthers } from './linking.ts';
import { romanised } from './names.ts';
import { nominalOf } from './noun-phrase.ts';
import { isClause, isDiscourse, roleOf } from './roles.ts';
import type { Scene, Source, Translator } from './scene.ts';

export interface Translation {
  readonly en: string;
  /** What makes it doubtful: unknown words, guesses, a noun phrase far from every example. */
  readonly flags: readonly string[];
  /** The transfer rules and the examples that it came from. */
  readonly rules: readonly string[];
  readonly examples: readonly ExampleMatch[];
}

/** A sentence without a predicate: お名前は, 京都駅から. */
function fragment(root: Node, scene: Scene): { text: string; asks: boolean } {
  const { phrase } = root;
  const { say = '{}', mood } = scene.choose(['(fragment)'], [], root);
  const isOblique = !phrase.isNominal || (phrase.mark !== '' && !/^(wo|ga|de|no|to)$/.test(phrase.mark));
  const own = isOblique ? adjunctOf(root, phrase.mark || 'adverb', {}, scene).text : asObject(nominalOf(root, scene));
  const topics = phrase.isNominal ? root.dependents.filter((each) => roleOf(each) === 'wa') : [];
  // "Excuse me, but" has a conjunction already.
  const isJoined = root.dependents.some((each) => each.phrase.link === 'ga');
  const text = words(
    ...topics.map((each) => `${asObject(nominalOf(each, scene))},`),
    (isJoined ? say.replace(/^and /, '') : say).replace('{}', () => own),
  );
  return { text: phrase.isNominal ? withOthers(root, text, scene) : text, asks: mood === 'question' };
}

function whole(root: Node, scene: Scene): { text: string; asks: boolean } {
  const { mood, say } = scene.choice(root, 'predicate');
  if (isDiscourse(root)) return { text: discourseOf(root, scene).replace(/, but$/, ''), asks: mood === 'question' };
  if (!isClause(root) && !root.phrase.isPredicate && say === undefined) return fragment(root, scene);
  const plan = clauseOf(root, scene);
  return {
    text: withLinked(root, plan, scene),
    asks: plan.mood === 'question' || plan.wh !== undefined || plan.whSubject === true || /\?$/.test(plan.tail ?? ''),
  };
}

const MANY_CLAUSES = 3;

/** The English of one sentence. */
export function translate(source: Source, translator: Translator): Translation {
  const scene = sceneOf(source, translator);
  const { root, nodes } = scene.source.sentence;
  const { text, asks } = whole(root, scene);
  const said = text.replace(/^[\s,;]+|[\s,;?]+$/g, '') || nodes.map(({ phrase }) => romanised(phrase)).join(' ');

  for (const node of nodes) if (!scene.said.has(node) && !isDiscourse(node)) scene.doubt('left out', node);
  // Each clause adds an attachment, a tense and a subject to get wrong, and most sentences of so many have a fault.
  if (nodes.filter(({ phrase }) => phrase.isPredicate).length >= MANY_CLAUSES) scene.flags.add('many clauses');
  const en = capitalised(said);
  return {
    en: en + (asks ? '?' : en.endsWith('.') ? '' : '.'),
    flags: [...scene.flags],
    rules: [...new Set(scene.rules)],
    examples: [...new Map(scene.examples.map((match) => [match.phrase, match])).values()],
  };
}
