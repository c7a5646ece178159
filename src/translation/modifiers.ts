import { typeAt } from '../features/structure.ts';
import { isName, isNumber, type Phrase } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { adjunctOf } from './adjuncts.ts';
import { compoundOf, halfOfDay } from './compound.ts';
import { qualifiesNumber } from './counting.ts';
import { asObject, asOwner, isPronoun, words } from './english.ts';
import { nominalOf, type Use } from './noun-phrase.ts';
import { relativeClause } from './relative.ts';
import { isDiscourse, modifiesNoun, roleOf } from './roles.ts';
import type { Scene } from './scene.ts';

const DETERMINERS =
  /^(this|that|these|those|which|what kind of|such|each|every|all|another|any|some|no|how many|what)$/;
const UNRELIABLE = 0.6;

/** での, への, についての: the particles that join a noun to the next. */
const particleOf = ({ morphemes, content }: Phrase): string =>
  morphemes
    .slice(morphemes.indexOf(content[content.length - 1]) + 1)
    .flatMap(({ lexeme }) => (lexeme.mark || lexeme.word === 'の' ? [lexeme.word] : []))
    .join('');

/** The parts of a noun phrase, as its modifiers fill them in. */
interface Parts {
  determiner?: string;
  count?: string;
  readonly before: string[];
  readonly after: string[];
  /** Nouns that are listed before it. */
  readonly company: string[];
  restricted: boolean;
  wh: boolean;
}

/** Joins "A の" to its noun as the nearest examples are joined. */
function attachByExample(modifier: Node, node: Node, parts: Parts, scene: Scene): void {
  const nounOf = ({ phrase }: Node) => ({
    word: phrase.lemma,
    concept: scene.source.values.some((value) => value.node.phrase === phrase && value.type === 'name')
      ? 'person'
      : phrase.content.some(({ lexeme }) => lexeme.unit === 'hour')
        ? 'clock-time'
        : phrase.concept,
  });
  const own = scene.choice(modifier, 'noun');
  const plain = nominalOf(modifier, scene);
  const isNamed = (each: Node) => scene.source.values.some((value) => value.node === each && value.type === 'name');
  parts.wh ||= plain.wh === true;
  const rank = /^(?:the (\w+)|(which)) one$/.exec(plain.text);
  const quality =
    own.place === 'front' &&
    (own.say ?? (!own.link && modifier.phrase.content.length === 1 && (own.en ?? modifier.phrase.head.lexeme.en)));
  if (quality) parts.before.unshift(quality);
  else if (rank?.[2]) parts.determiner = 'which';
  else if (rank && modifier.phrase.content.some(isNumber)) {
    parts.before.unshift(rank[1]);
    parts.restricted = true;
  } else if (node.phrase.head.lexeme.unit === 'people' && scene.isA(modifier, 'person') && modifier.dependents.length)
    parts.after.push(`, ${plain.text}`);
  else if (isPronoun(plain.text) && !isNamed(node)) parts.determiner = asOwner(plain);
  else if (plain.wh && modifier.phrase.kind === 'pronoun')
    parts.determiner = plain.text.replace(/^who$/, 'whose').replace(/^where$/, 'which');
  else if (modifier.phrase.kind === 'pronoun' && /^(this|that)$/.test(plain.text)) parts.determiner = plain.text;
  else if (isNamed(node) && scene.isA(modifier, 'teacher') && node.phrase.content.length > 1) return;
  else if (isNamed(node) && /^(our|my|your) (company|office)/.test(plain.text)) parts.before.unshift('our colleague');
  else if (isNamed(node) && scene.isA(modifier, 'person') && modifier.dependents.length)
    parts.after.push(`, ${plain.text}`);
  else if (isNamed(node) && (scene.isA(modifier, 'person') || modifier.phrase.lemma === '担当'))
    parts.before.unshift(scene.isA(modifier, 'person') ? plain.text : '');
  else if (isNamed(node)) parts.after.push(`of ${plain.text}`);
  else if (plain.adverbial && !scene.isA(modifier, 'time')) parts.after.push(plain.text);
  else {
    const match = scene.translator.examples.match(nounOf(modifier), particleOf(modifier.phrase), nounOf(node));
    if (match) scene.examples.push(match);
    if (match && match.distance > UNRELIABLE) scene.flags.add(`no close example for ${match.phrase}`);
    const complex = modifier.dependents.length > 0 || has(modifier.phrase.sign, 'prefixed');
    const usual = match?.pattern ?? (isNamed(modifier) ? "A's B" : 'B of A');
    const isLong = modifier.dependents.some((each) => each.phrase.isPredicate);
    const owned = isNamed(modifier) && /^(B of A|A B)$/.test(usual) ? "A's B" : usual;
    const isDated =
      scene.isA(node, 'time') && /date|month|ordinal/.test(compoundOf(modifier, scene).figure?.kind ?? '');
    const long = (owned === 'A B' && complex) || (owned === "A's B" && isLong);
    const pattern = owned === 'A B' && isDated ? 'B of A' : long ? 'B for A' : owned;
    if (pattern === "A's B") parts.determiner = asOwner(plain);
    else if (pattern === 'A B') parts.before.push(attributive(modifier, parts, scene));
    else
      parts.after.unshift(
        pattern
          .replace(/^B,? ?/, '')
          .replace(/(\w+ )?\bA\b/, (_, preposition) => words(!plain.adverbial && preposition?.trim(), asObject(plain))),
      );
    parts.restricted ||= pattern !== 'A B' && !/ (for|with) /.test(pattern);
  }
}

/** "three-night stay", but "three students". */
function attributive(modifier: Node, parts: Parts, scene: Scene): string {
  const { figure } = compoundOf(modifier, scene);
  if (figure?.bare) parts.count = figure.bare;
  const { text } = nominalOf(modifier, scene, { bare: true });
  return figure?.bare
    ? ''
    : figure?.kind === 'count' && !/yen$/.test(text)
      ? text.replace(/ (\w+?)s?$/, '-$1')
      : text.replace(/^the /, '');
}

export function modifiersOf(node: Node, use: Use, scene: Scene): Parts {
  const parts: Parts = { before: [], after: [], company: [], restricted: false, wh: false, count: use.count };
  const inAddress = scene.source.values.find((value) => value.node === node && value.type === 'address')?.words ?? [];
  const { drop = [] } = scene.choice(node, 'noun');
  for (const modifier of node.dependents.toReversed()) {
    const { phrase } = modifier;
    const role = roleOf(modifier);
    const isOwn = !node.phrase.isPredicate || modifiesNoun(modifier, role);
    const isInCore = inAddress.includes(phrase.head) || modifier === halfOfDay(node);
    if (isInCore) scene.drop(modifier);
    if (!isOwn || isDiscourse(modifier) || isInCore || drop.includes(phrase.lemma) || drop.includes(role)) continue;
    if (!node.head && !node.phrase.isPredicate && /^(wa|linked)$/.test(role)) continue;
    if (qualifiesNumber(modifier, node)) scene.said.add(modifier);
    else if (role === 'of') attachByExample(modifier, node, parts, scene);
    else if (phrase.kind === 'adnominal') {
      const en = scene.choice(modifier, 'adverb').en ?? phrase.head.lexeme.en ?? '';
      // どの部屋にも asks nothing.
      const isEvery = has(phrase.sign, 'wh') && /^(mo|demo)$/.test(node.phrase.focus);
      if (isEvery)
        parts.determiner = node.phrase.focus === 'mo' && !has(node.head?.phrase.sign, 'negative') ? 'every' : 'any';
      else if (DETERMINERS.test(en)) parts.determiner = en;
      else parts.before.unshift(en);
      parts.wh ||= has(phrase.sign, 'wh') && !isEvery;
      parts.restricted ||= en === 'same';
      for (const other of modifier.dependents.filter((each) => each.phrase.mark === 'to'))
        parts.after.push(`as ${asObject(nominalOf(other, scene))}`);
    } else if (phrase.mark === 'toiu' && !phrase.isPredicate)
      parts.after.push(`called ${nominalOf(modifier, scene, { bare: true }).text}`);
    else if (phrase.isPredicate) {
      const { text, prenominal } = relativeClause(modifier, node, scene);
      if (prenominal && text.startsWith('the ')) parts.restricted = true;
      if (prenominal) parts.before.push(text.replace(/^the /, ''));
      else parts.after.push(node.phrase.content.some(isName) && /^who /.test(text) ? `, ${text}` : text);
      parts.restricted ||= !prenominal && has(phrase.sign, 'past');
    } else if (role === 'to' && scene.isA(node, 'count'))
      parts.after.push(`with ${asObject(nominalOf(modifier, scene))}`);
    else if (role === 'wa' && isNumber(node.phrase.head) && !isNumber(phrase.head))
      parts.after.push(`for ${asObject(nominalOf(modifier, scene))}`);
    else if (/^(to|ya|wa)$/.test(role) || phrase.mark === 'ya' || typeAt(phrase.sign, 'limit') === 'or') {
      if (role === 'wa' && typeAt(phrase.sign, 'limit') !== 'or') scene.doubt('no particle for', modifier);
      parts.company.unshift(asObject(nominalOf(modifier, scene, use)));
    } else if (role === 'quantity') parts.before.unshift(attributive(modifier, parts, scene));
    else parts.after.push(adjunctOf(modifier, role, {}, scene).text);
  }
  return parts;
}
