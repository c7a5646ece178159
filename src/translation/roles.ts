import { wants } from '../sentence/attachment.ts';
import { isNumber } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';

const DISCOURSE = /^(filler|interjection|conjunction|formula)$/;

const LINKING = /^(te|te-focus|conjunctive|conditional|unless|quote|purposive|case|noun|range|final|focus|adnominal)$/;

export const isDiscourse = ({ phrase }: Node): boolean => DISCOURSE.test(phrase.kind);

/** A predicate that heads a clause of its own, and is not made a noun. */
export const isClause = ({ phrase }: Node): boolean =>
  phrase.isPredicate && !(has(phrase.sign, 'nominalised') && (phrase.mark || phrase.focus) && !phrase.link);

/** The conjunctive particle that it ends in. That of 送っていただく is inside it, and links nothing. */
export function linkOf({ phrase: { link, ending, morphemes } }: Node): string {
  const isLast = morphemes.findLast(({ lexeme }) => lexeme.link || lexeme.conjugation)?.lexeme.link !== undefined;
  return isLast && LINKING.test(ending) ? link : '';
}

/** The last of the bunsetsu before this one that depend on it. */
export const dependentBefore = ({ dependents, index }: Node): Node | undefined =>
  dependents.findLast((each) => each.index < index);

/** The 2 of 2、3日. */
export function rangeStart(node: Node): Node | undefined {
  const before = dependentBefore(node);
  const [first, second] = [before?.phrase, node.phrase];
  const isBare = first?.lemma === '#' && first.morphemes.length === 1 && before?.index === node.index - 1;
  return isBare && first.head.value !== undefined && second.content[0].value === first.head.value + 1
    ? before
    : undefined;
}

/** The clause that leads up to a predicate: directly, or through a noun such as こと or 必要. */
export function clauseBefore(node: Node): Node | undefined {
  const before = dependentBefore(node);
  if (!before || before.phrase.isPredicate) return before;
  const isAdjacent = ({ index, phrase }: Node) => index === before.index - 1 && phrase.ending === 'verb-plain';
  const clause = dependentBefore(before) ?? node.dependents.find(isAdjacent);
  return clause?.phrase.isPredicate ? clause : undefined;
}

const REPORTING =
  /telling|asking|thinking|knowing|deciding|hearing|writing|contacting|checking|searching|wanting|communicating/;

/** It is what its head says, thinks or asks. */
function isReported(node: Node): boolean {
  const { phrase, head } = node;
  const reports =
    head !== undefined &&
    (REPORTING.test(head.phrase.concept) || (head.phrase.kind === 'verb' && !phrase.paused && phrase.link !== 'to'));
  if (phrase.link === 'whether') return true;
  // 聞かないと分かりません is a condition.
  if (phrase.link === 'to' && has(phrase.sign, 'negative') && has(head?.phrase.sign, 'negative')) return false;
  const asks = phrase.mood === 'question' && !linkOf(node) && phrase.lemma !== 'そう';
  return (
    phrase.isPredicate &&
    (has(phrase.sign, 'quoted') ||
      asks ||
      (/purposive|evidential/.test(phrase.ending) && head !== undefined && REPORTING.test(head.phrase.concept))) &&
    reports &&
    head?.phrase.kind === 'verb'
  );
}

/** What a dependent is to its head, under the name by which rules know it. */
export function roleOf(node: Node): string {
  const { phrase } = node;
  if (node.case) return node.case;
  if (isDiscourse(node)) return 'discourse';
  if (wants(phrase) === 'noun' && node.head?.phrase.isNominal)
    return phrase.isPredicate ? 'clause' : phrase.mark === 'no' ? 'of' : 'modifier';
  if (isReported(node)) return 'clause';
  if (isClause(node)) return phrase.ending === 'adjective-continuative' && !phrase.paused ? 'adverb' : 'linked';
  if (phrase.mark) return phrase.mark;
  if (!phrase.isNominal) return 'adverb';
  if (phrase.content.some(({ lexeme }) => lexeme.adverbial) && !has(phrase.sign, 'wh') && !isNumber(phrase.head))
    return 'adverb';
  return isNumber(phrase.head) || phrase.head.lexeme.adverbial ? 'quantity' : 'wa';
}

/** Whether a dependent of a noun with the copula belongs to the noun, and not to the clause. */
export const modifiesNoun = ({ phrase }: Node, role: string): boolean =>
  /^(of|modifier)$/.test(role) ||
  (role === 'clause' && !has(phrase.sign, 'quoted')) ||
  phrase.mark === 'toiu' ||
  phrase.mark === 'to';
