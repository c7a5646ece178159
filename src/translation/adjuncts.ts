import type { Choice } from '../lexicon/transfer-schema.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { compoundOf } from './compound.ts';
import { asObject, inDegree, words } from './english.ts';
import { romanised } from './names.ts';
import { nominalOf } from './noun-phrase.ts';
import { isDiscourse } from './roles.ts';
import type { Scene } from './scene.ts';

export interface Adjunct {
  readonly text: string;
  readonly place: 'front' | 'middle' | 'end';
  /** Adjuncts at the end come in rising order: partners, then means and places, then times. */
  readonly rank: number;
  readonly wh?: boolean;
  /** The preposition that stays behind when a question word moves to the front. */
  readonly stranded?: string;
}

const RANK = { argument: 0, other: 1, place: 2, time: 3, clause: 4 };
/** These say the preposition themselves: where, not "to where". */
const IMPLIED = /^(at|in|on|to)$/;

const adverbFrom = (adjective: string): string =>
  /^(early|late|fast|hard|long|soon|more|close|enough|straight|.*ly|.* .*)$/.test(adjective)
    ? adjective
    : /^(good|many|few|little)$/.test(adjective)
      ? ({ good: 'well', many: 'a lot' }[adjective] ?? 'a little')
      : `${adjective
          .replace(/(?<=[^aeiou])y$/, 'i')
          .replace(/(?<=[^aeiou])le$/, '')
          .replace(/ic$/, 'ical')}ly`;

function adverbOf(node: Node, scene: Scene): Adjunct {
  const { phrase } = node;
  const choice = scene.choice(node, 'adverb');
  const { lexeme } = phrase.head;
  if (/adjective/.test(lexeme.pos) && !/^(ni|de|)$/.test(phrase.mark)) scene.doubt('no noun for', node);
  if (!lexeme.en && choice.say === undefined) scene.unknown(phrase.head);
  const compared = node.dependents.some((each) => each.phrase.mark === 'yori');
  const own =
    choice.say ??
    choice.en ??
    (lexeme.en ? (/adjective/.test(lexeme.pos) ? adverbFrom(lexeme.en) : lexeme.en) : romanised(phrase.head));
  const inner = node.dependents
    .filter((each) => !isDiscourse(each))
    .map((each) => adjunctOf(each, each.phrase.mark || 'adverb', {}, scene));
  const text = words(
    ...inner.filter((each) => each.place !== 'end').map((each) => each.text),
    compared ? inDegree(own, 'more') : own,
    ...inner.filter((each) => each.place === 'end').map((each) => each.text),
  );
  return { text, place: choice.place ?? 'end', rank: RANK.other, wh: has(phrase.sign, 'wh') };
}

function timePreposition(node: Node, scene: Scene): string {
  const { figure } = compoundOf(node, scene);
  if (figure)
    return { date: 'on', month: 'in', time: 'at', count: node.phrase.mark ? 'in' : 'for', ordinal: 'on', label: '' }[
      figure.kind
    ];
  const ofDay = node.dependents.some(
    (each) => /^(this|that)$/.test(each.phrase.head.lexeme.en ?? '') || scene.isA(each, 'date'),
  );
  if (scene.isA(node, 'date') || (ofDay && /morning|afternoon|evening|night/.test(node.phrase.head.lexeme.en ?? '')))
    return 'on';
  return scene.isA(node, 'clock-time', 'occasion') ? 'at' : 'in';
}

/** Where particles are stacked, as in までとなる, it is the first that English says. */
const firstMark = ({ phrase }: Node): string | undefined =>
  phrase.morphemes.find(({ lexeme }) => /^(made|kara)$/.test(lexeme.mark ?? ''))?.lexeme.mark;

/** A dependent that is no subject or object, with its preposition. `marks` are its head's own prepositions. */
export function adjunctOf(node: Node, given: string, marks: NonNullable<Choice['marks']>, scene: Scene): Adjunct {
  const { phrase } = node;
  const role = (/^(to|ni|de)$/.test(given) && firstMark(node)) || given;
  if (!phrase.isNominal && phrase.kind !== 'verb') return adverbOf(node, scene);
  const isTime = scene.isA(node, 'time');
  const isOwn = Object.hasOwn(marks, role) && !(isTime && role === 'ni' && !node.case);
  const particle = isOwn ? {} : scene.choose([`(${role})`], [], node);
  const noun = nominalOf(node, scene, {
    bare: particle.article === 'none',
    fresh: particle.article === 'a' || (isOwn && role === 'wo'),
  });
  const usual = isTime && /^(ni|adverb|quantity|wa)$/.test(role) ? timePreposition(node, scene) : '';
  const wanted = (isOwn ? marks[role] : particle.en) ?? usual;
  const preposition =
    (noun.adverbial || (isTime && /^(what time|what day|this|every|the \w+ (before|after) \w+$)/.test(noun.text))) &&
    (IMPLIED.test(wanted) || (wanted === 'for' && !isOwn) || wanted === 'with')
      ? ''
      : wanted;
  const choice = scene.choice(node, 'noun');
  if (
    particle.en === undefined &&
    particle.say === undefined &&
    !isOwn &&
    !isTime &&
    !noun.adverbial &&
    role !== 'quantity'
  )
    scene.doubt('no preposition for', node);
  if (preposition && !noun.adverbial) scene.doubt(particle.doubt, node);
  const isLinked = choice.link !== undefined && node.dependents.some((each) => each.phrase.isPredicate);
  const place = (isLinked || choice.say !== undefined ? choice.place : undefined) ?? particle.place ?? 'end';
  const rank = isLinked
    ? RANK.clause
    : isTime
      ? RANK.time
      : isOwn
        ? RANK.argument
        : scene.isA(node, 'place')
          ? RANK.place
          : RANK.other;
  const text = particle.say?.replace('{}', () => asObject(noun)) ?? words(preposition, asObject(noun));
  const strands = noun.wh && /^(about|for|to|with|from|at)$/.test(preposition) && !isTime;
  return strands
    ? { text: asObject(noun), place, rank, wh: true, stranded: preposition }
    : { text, place, rank, wh: noun.wh };
}
