import type { SemanticNet } from '../memory/net.ts';
import type { Position } from './attachment.ts';
import { isNumber, type Phrase } from './phrase.ts';
import { has } from './sign.ts';

interface Pair extends Position {
  readonly dependent: Phrase;
  readonly head: Phrase;
  readonly net: SemanticNet;
}

const DEGREE =
  /^(とても|大変|非常に|一番|最も|もっと|少し|もう少し|ちょっと|かなり|だいぶ|ずいぶん|割と|わりと|あまり|あんまり|そんなに|なるべく|できるだけ|結構|すごい|すごく|本当に|特に|より|ごく|やや|多少|どの[くぐ]らい|ほぼ|全く|ずっと)$/;

const RELATIVE_TIME = /^(前|後|あと)$/;

const isBare = ({ mark, link, isPredicate }: Phrase): boolean => !mark && !link && !isPredicate;
const isQuantity = ({ content }: Phrase): boolean => content.some(isNumber);

/** Constructions that decide an attachment and are too rare in labelled speech to be learned, each with its prior. */
const CONSTRUCTIONS: Record<string, [prior: number, holds: (pair: Pair) => boolean]> = {
  // 左手に白い建物が見える: an adjective before its noun takes only its own arguments and words of degree.
  'stray before an attribute': [
    -7,
    ({ dependent, head, above, filling }) =>
      /^(adjective-plain|attributive)$/.test(head.ending) &&
      above?.isNominal === true &&
      !has(head.sign, 'desire') &&
      head.kind !== 'verb' &&
      !DEGREE.test(dependent.lemma) &&
      !isQuantity(dependent) &&
      !/^(kara|yori|to|made|ga|no)$/.test(dependent.mark) &&
      (filling?.fit !== 'fits' || dependent.focus !== ''),
  ],
  // もう1泊, あと3日
  'more of a quantity': [
    6,
    ({ dependent, head, distance }) =>
      distance === 1 &&
      /^(もう|後)$/.test(dependent.lemma) &&
      isBare(dependent) &&
      !dependent.focus &&
      !dependent.paused &&
      isQuantity(head) &&
      head.head.lexeme.unit !== 'hour',
  ],
  // 3日前, 2週間後
  'distance in time': [
    7,
    ({ dependent, head, distance }) =>
      distance === 1 &&
      isQuantity(dependent) &&
      isBare(dependent) &&
      !dependent.paused &&
      !dependent.focus &&
      RELATIVE_TIME.test(head.lemma),
  ],
  // 会議の2週間前
  'modifier of a distance in time': [
    -6,
    ({ dependent, head, above }) =>
      dependent.mark === 'no' && isQuantity(head) && isBare(head) && RELATIVE_TIME.test(above?.lemma ?? ''),
  ],
  // 和室のある宿
  'subject in の': [
    9,
    ({ dependent, distance, filling, above }) =>
      distance === 1 && dependent.mark === 'no' && filling !== undefined && above?.isNominal === true,
  ],
  // 3人分をまとめて送る: the verb is only an adverb, and the object is that of the next.
  'object of an adverb': [
    -6,
    ({ dependent, head, above }) =>
      dependent.mark === 'wo' &&
      /^(まとめる|続ける|急ぐ|改める)$/.test(head.lemma) &&
      head.ending === 'te' &&
      !head.paused &&
      above?.head.lexeme.frame.wo !== undefined,
  ],
  // 2、3日
  'start of a range': [
    8,
    ({ dependent, head, distance }) =>
      distance === 1 &&
      dependent.lemma === '#' &&
      isBare(dependent) &&
      head.content[0].value === (dependent.head.value ?? Number.NaN) + 1,
  ],
  'phrase before an adverb': [
    -4,
    ({ dependent, head }) => /^(もう|まだ|また)$/.test(head.lemma) && !head.isPredicate && dependent.mark !== '',
  ],
  // 今晩ネットで申し込む: a word of time belongs to the predicate.
  'time before a thing': [
    -5,
    ({ dependent, head, net }) =>
      isBare(dependent) &&
      net.isA(dependent.concept, 'time') &&
      head.isNominal &&
      !head.isPredicate &&
      !isQuantity(head) &&
      !net.isA(head.concept, 'time'),
  ],
  // 何か証明が, 目印何か: an indefinite is no item of a list.
  'indefinite in a list': [
    -4,
    ({ dependent, head }) =>
      isBare(dependent) &&
      !head.isPredicate &&
      [dependent, head].some(({ kind, head }) => kind === 'pronoun' && head.lexeme.wh),
  ],
  // 部長が出たいと申しております: only its holder can report a wish, so the subject is that of the telling.
  'subject inside a reported wish': [
    -6,
    ({ dependent, head, above, filling, net }) =>
      filling?.case === 'ga' &&
      !dependent.head.lexeme.person &&
      has(head.sign, 'quoted') &&
      has(head.sign, 'desire') &&
      above !== undefined &&
      net.isA(above.concept, 'telling'),
  ],
  // お名前とご宿泊の日: a noun is listed with the one that is most like it.
  'listed with an unlike modifier': [
    -4,
    ({ dependent, head, above, net }) =>
      /^(to|ya)$/.test(dependent.mark) &&
      head.mark === 'no' &&
      above !== undefined &&
      net.likeness(dependent.concept, head.concept) <=
        Math.max(0, net.likeness(dependent.concept, above.concept) - 0.01),
  ],
  // 会議事務局、担当の井上です
  'office before a post': [
    -4,
    ({ dependent, head, net }) =>
      isBare(dependent) && dependent.paused && net.isA(dependent.concept, 'organization') && head.mark === 'no',
  ],
  // 一般の方と同じ料金, 妻と一緒に
  'compared with': [
    9,
    ({ dependent, head, distance }) => distance === 1 && dependent.mark === 'to' && /^(同じ|一緒に?)$/.test(head.lemma),
  ],
};

const ENTRIES = Object.entries(CONSTRUCTIONS);

export const CONSTRUCTION_PRIORS = Object.fromEntries(ENTRIES.map(([name, [prior]]) => [name, prior]));

/** The names of the constructions that a dependent and a possible head would make. */
export function constructionsOf(dependent: Phrase, head: Phrase, position: Position, net: SemanticNet): string[] {
  const pair = { ...position, dependent, head, net };
  return ENTRIES.filter(([, [, holds]]) => holds(pair)).map(([name]) => name);
}
