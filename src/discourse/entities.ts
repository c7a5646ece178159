import { atom, type FeatureStructure, structure, TOP } from '../features/structure.ts';
import type { SemanticNet } from '../memory/net.ts';
import { nounOf } from '../sentence/phrase.ts';
import { type Node, referringNode, type Sentence } from '../sentence/sentence.ts';
import { flag, has } from '../sentence/sign.ts';
import type { Value } from './values.ts';

/** Something that has been talked about. Plain data, so that it can live in a dialogue's context. */
export interface Entity {
  readonly name: string;
  readonly concept: string;
  readonly lemma: string;
  /** A particular person other than the two speakers. */
  readonly third: boolean;
  /** The speaker whose group the person belongs to. */
  readonly group?: string;
  /** Spoken of with a title, and so outside any speaker's own side. */
  readonly honoured: boolean;
  readonly sex?: 'female' | 'male';
  /** The line in which it was last spoken, and the sentence in which it last took part, spoken or not. */
  readonly line: number;
  readonly turn: number;
  /** How it last took part: as `topic`, in a case, as `zero-ga`, and so on. */
  readonly role: string;
  readonly inMainClause: boolean;
  readonly by: string;
  readonly goal: string | null;
  readonly mentions: number;
  /** The latest predicates and cases that it has filled, such as 送る:wo. */
  readonly uses: readonly string[];
}

export interface Occasion {
  readonly speaker: string;
  readonly line: number;
  readonly turn: number;
  readonly goal: string | null;
}

/** The focus of attention is small, and a bounded one keeps a long call's turns as quick as its first. */
const MOST_ENTITIES = 24;
const MOST_USES = 4;
const PARTICULAR_PEOPLE = ['relative', 'associate', 'teacher', 'manager'];

export const SPEAKER = structure(TOP, { self: flag(true), third: flag(false), side: atom('own') });
export const HEARER = structure(TOP, { self: flag(false), third: flag(false), side: atom('other') });

/** An entity as the constraints of honorifics and viewpoint see it from `speaker`'s place. */
export function standing({ group, honoured }: Entity, speaker: string): FeatureStructure {
  const side = honoured ? 'other' : group && (group === speaker ? 'own' : 'other');
  return structure(TOP, { self: flag(false), third: flag(true), ...(side && { side: atom(side) }) });
}

export const useOf = (predicate: Node, name: string): string =>
  `${predicate.phrase.head.lexeme.plain ?? predicate.phrase.lemma}:${name}`;

function roleOf({ phrase, case: name, head }: Node): string {
  if (phrase.kind === 'verb') return 'verb';
  if (phrase.kind === 'copula') return phrase.link ? 'topic' : 'predicate';
  if (phrase.focus === 'wa' || phrase.link === 'nara' || phrase.mark === 'nitsuite' || phrase.head.lexeme.transparent)
    return 'topic';
  return name ?? (phrase.mark || (head ? 'bare' : 'predicate'));
}

function canRefer(node: Node, net: SemanticNet): boolean {
  const { head, isNominal, kind, concept, sign } = node.phrase;
  // What was done as 登録する can be taken up as 登録, and an amount as itself.
  if ((head.lexeme.pos === 'verbal-noun' && !head.lexeme.plain) || (head.lexeme.unit === 'amount' && !has(sign, 'wh')))
    return true;
  if (!isNominal || kind === 'verb' || kind === 'adjective' || has(sign, 'wh') || head.lexeme.adverbial) return false;
  return !/pronoun|formal-noun|counter|adverb|function/.test(head.lexeme.pos) && !net.isA(concept, 'position');
}

/** The things that a sentence names. `ownNames` are the two speakers' names, which are no third persons. */
export function entitiesIn(
  sentence: Sentence,
  values: readonly Value[],
  ownNames: readonly string[],
  occasion: Occasion,
  net: SemanticNet,
): Map<Node, Entity> {
  const entities = new Map<Node, Entity>();
  const nameOf = (node?: Node) =>
    values.find((value) => value.type === 'name' && value.node === node)?.value as string | undefined;
  for (const outer of sentence.nodes) {
    const node = referringNode(outer);
    const { phrase } = node;
    const name = nameOf(node);
    // 同僚の西村 is one person, and 西村 stands for both.
    const describesName = phrase.mark === 'no' && nameOf(node.head) !== undefined && net.isA(phrase.concept, 'agent');
    if (!canRefer(node, net) || describesName) continue;
    if (name && ownNames.some((own) => own.includes(name) || name.includes(own))) continue;
    const words = [
      ...phrase.content,
      ...(name ? node.dependents.flatMap((dependent) => dependent.phrase.content) : []),
    ];
    const third = name !== undefined || PARTICULAR_PEOPLE.some((concept) => net.isA(phrase.concept, concept));
    const isPerson = third || net.isA(phrase.concept, 'person');
    const honoured =
      isPerson &&
      phrase.content.some(
        ({ lexeme }) =>
          lexeme.title || lexeme.side === 'other' || lexeme.word === '先生' || (name && lexeme.concept === 'teacher'),
      );
    entities.set(node, {
      name: name ?? nounOf(phrase),
      concept: name ? 'person' : phrase.concept,
      lemma: phrase.lemma,
      third,
      group:
        !honoured && isPerson && (name || words.some(({ lexeme }) => lexeme.side === 'own'))
          ? occasion.speaker
          : undefined,
      honoured,
      sex: words.find(({ lexeme }) => lexeme.sex)?.lexeme.sex,
      line: occasion.line,
      turn: occasion.turn,
      role: roleOf(outer),
      inMainClause: !outer.head?.head,
      by: occasion.speaker,
      goal: occasion.goal,
      mentions: 1,
      uses: outer.case && outer.head ? [useOf(outer.head, outer.case)] : [],
    });
  }
  return entities;
}

/** 先生 said after 坂本先生 is the same person. */
function isSame(known: Entity, fresh: Entity): boolean {
  if (known.name === fresh.name) return true;
  if (!known.third || !fresh.third) return false;
  return (
    known.name.startsWith(fresh.name) || fresh.name.startsWith(known.name) || (fresh.name === '先生' && known.honoured)
  );
}

/** Brings the entities just used to the front, the last of them first. */
export function remember(known: readonly Entity[], used: readonly Entity[]): Entity[] {
  let entities = [...known];
  for (const fresh of used) {
    const earlier = entities.find((entity) => isSame(entity, fresh));
    const identity = earlier?.third
      ? { name: earlier.name, group: earlier.group, honoured: earlier.honoured, sex: earlier.sex }
      : {};
    const uses = [...new Set([...fresh.uses, ...(earlier?.uses ?? [])])].slice(0, MOST_USES);
    const merged = { ...fresh, ...identity, uses, mentions: (earlier?.mentions ?? 0) + 1 };
    entities = [merged, ...entities.filter((entity) => entity !== earlier)];
  }
  const lastThird = entities.find((entity) => entity.third);
  return entities.filter((entity, index) => index < MOST_ENTITIES || entity === lastThird);
}
