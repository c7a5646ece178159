import { typeAt } from '../features/structure.ts';
import { isName, isNumber } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { clauseOf } from './clause.ts';
import { type Compound, compoundOf } from './compound.ts';
import { qualified } from './counting.ts';
import {
  asObject,
  asOwner,
  listed,
  looksPlural,
  type Nominal,
  nominal,
  pluralOf,
  withIndefinite,
  words,
} from './english.ts';
import { linearise } from './linearise.ts';
import { modifiersOf } from './modifiers.ts';
import { pronounFor } from './pronouns.ts';
import { subordinate } from './relative.ts';
import { roleOf } from './roles.ts';
import type { Scene } from './scene.ts';

export interface Use {
  /** It brings something new into the talk, as an object or after "there is" mostly does. */
  readonly fresh?: boolean;
  /** It is said to be there, and so is never definite. */
  readonly existing?: boolean;
  /** No article: the first noun of a compound, or "by bus". */
  readonly bare?: boolean;
  /** How many of it there are, said apart from it. */
  readonly count?: string;
}

const OWN_DETERMINER =
  /^(the|a|an|some|each|all|about|half|every|this|another|my|our|your) |^(next|last) (week|month|year|time|night|\w+day)/;
const PART_OF_DAY = /^((this|tomorrow|yesterday) (morning|afternoon|evening|night)|tonight)$/;
const DEMONSTRATIVE_PLURALS: Record<string, string> = { this: 'these', that: 'those' };
const LIMITS: Record<string, string> = {
  only: 'only {}',
  about: 'about {}',
  just: 'just {}',
  each: '{} each',
  'and-so-on': '{}',
};
const INDEFINITES: Record<string, string[]> = {
  what: ['something', 'anything'],
  who: ['someone', 'anyone'],
  where: ['somewhere', 'anywhere'],
  when: ['sometime', 'any time'],
  which: ['one of them', 'either'],
};

const framed = (frame: string, text: string): string => frame.replace('{}', () => text);

function pronounOf(node: Node, en: string, scene: Scene): Nominal {
  const { phrase } = node;
  const forms =
    phrase.head.lexeme.wh && !has(phrase.sign, 'wh') && Object.hasOwn(INDEFINITES, en) ? INDEFINITES[en] : undefined;
  const open =
    phrase.focus !== '' ||
    /^ask/.test(scene.source.act) ||
    (node.head !== undefined && has(node.head.phrase.sign, 'negative'));
  const text = forms ? forms[Number(open)] : en;
  return {
    ...nominal(text),
    wh: has(phrase.sign, 'wh'),
    adverbial: /^(here|there|where|when|somewhere|anywhere|sometime|any time)$/.test(text) || /self$/.test(text),
  };
}

function articleFor(node: Node, core: Compound, use: Use, restricted: boolean, scene: Scene): string {
  const { article } = scene.choice(node, 'noun');
  // The 参加 that a colleague cancels is the colleague's.
  const isOwned = article === 'my' && scene.isA(node, 'event', 'document');
  const doer = isOwned && node.head ? scene.zero(node.head, 'ga') : undefined;
  if (doer?.entity?.third && !use.bare) return asOwner(pronounFor(doer, scene));
  if (use.bare || core.proper || core.figure || node.phrase.head.lexeme.pos === 'pronoun') return 'none';
  if (
    article &&
    article !== 'a' &&
    !(use.existing && article === 'the') &&
    !(restricted && /^(my|none)$/.test(article))
  )
    return article;
  const mentioned = scene.source.entities.some(({ lemma }) => lemma === node.phrase.lemma);
  const fresh = article === 'a' || use.existing || (use.fresh && !restricted && !mentioned);
  return !fresh ? 'the' : core.mass || core.plural !== false ? 'none' : 'a';
}

function ownerOf(node: Node, scene: Scene): string | undefined {
  const zero = scene.zero(node, 'no');
  if (zero) return asOwner(pronounFor(zero, scene));
  const { side } = node.phrase.head.lexeme;
  const patient = scene.isA(node, 'body-part') && node.head && scene.zero(node.head, 'ga');
  if (patient && patient.entity?.third !== false) return asOwner(pronounFor(patient, scene));
  if (scene.isA(node, 'body-part') && scene.source.role === 'office') return 'your';
  // In 秘書です and 秘書をしています the noun is a post, and nobody's.
  const isPost =
    scene.isA(node, 'associate') &&
    (node.phrase.isPredicate || node.head?.phrase.lemma === 'する' || node.head?.phrase.content.some(isName));
  const close = !isPost && scene.isA(node, 'relative', 'associate', 'body-part');
  return side === 'other'
    ? 'your'
    : close
      ? node.phrase.content.some(({ lexeme }) => lexeme.title)
        ? 'your'
        : 'my'
      : undefined;
}

/** A rule's wording for a noun with its dependents in it, such as "{quantity} before {of}". */
function filledIn(wording: string, node: Node, scene: Scene): Nominal {
  let wh = false;
  const text = wording.replace(/\{(\w+)\}/g, (_, role) => {
    const filler = node.dependents.findLast((each) => roleOf(each) === role);
    const inner = filler ? nominalOf(filler, scene) : nominal('it');
    wh ||= inner.wh === true;
    return asObject(inner);
  });
  return { text, wh };
}

function plainNominal(node: Node, use: Use, scene: Scene): Nominal {
  const { phrase } = node;
  const choice = scene.choice(node, 'noun');
  const { lexeme } = phrase.head;
  const owner = node.dependents.findLast((each) => roleOf(each) === 'of');
  const clause = node.dependents.findLast((each) => roleOf(each) === 'clause');
  if (choice.link && clause)
    return { text: subordinate(clause, choice.link, scene), adverbial: choice.place !== undefined };
  const template = choice.say && /\{\w+\}/.test(choice.say) && filledIn(choice.say, node, scene);
  if (template) return { ...template, adverbial: choice.place !== undefined };
  if (owner && !clause && !choice.drop?.includes('of') && (choice.relation !== undefined || lexeme.transparent)) {
    const inner = nominalOf(owner, scene, use);
    return choice.relation
      ? {
          text: words(choice.relation, asObject(inner)),
          adverbial: !/ of$/.test(choice.relation) || /^(in|on|at|because|by|out|instead) /.test(choice.relation),
          wh: inner.wh,
        }
      : inner;
  }

  const isSet = choice.say !== undefined && !choice.say.includes('{') && phrase.content.length === 1;
  const isDropped = (each?: Node) => !each || choice.drop?.includes(roleOf(each));
  if (isSet && isDropped(owner) && isDropped(clause)) {
    for (const each of node.dependents.filter(isDropped)) scene.drop(each);
    return {
      ...nominal(choice.say ?? ''),
      adverbial: choice.place !== undefined,
      wh: has(phrase.sign, 'wh'),
      plural: choice.plural ?? nominal(choice.say ?? '').plural,
    };
  }
  if (lexeme.pos === 'pronoun' && phrase.content.every((word) => word === phrase.head || word.lexeme.title)) {
    const pronoun = pronounOf(node, choice.en ?? lexeme.en ?? '', scene);
    const { company } = modifiersOf(node, use, scene);
    if (company.length && pronoun.wh && lexeme.en === 'which')
      return { text: `which of ${listed(company, 'and')}`, wh: true };
    return company.length
      ? {
          text: listed([...company, pronoun.text], 'and'),
          object: listed([...company, asObject(pronoun)], 'and'),
          plural: true,
        }
      : pronoun;
  }

  // Such a word is glossed as an adverb or a preposition, and reads as no noun.
  if (
    choice.en === undefined &&
    (lexeme.pos === 'adverb' || (lexeme.pos === 'formal-noun' && lexeme.adverbial && !scene.isA(node, 'occasion')))
  )
    scene.doubt('no noun for', node);
  const core = compoundOf(node, scene, choice.en);
  const parts = modifiersOf(node, use, scene);
  const counted = parts.count !== undefined && !/^one( more)?$/.test(parts.count);
  const isPlural = !core.figure && !core.mass && !core.proper && (choice.plural || core.plural === true || counted);
  const noun = isPlural && !looksPlural(core.text) ? pluralOf(core.text) : core.text;
  const plural = isPlural || (core.plural !== false && (core.plural === true || looksPlural(core.text)));
  const described = words(parts.count, ...parts.before, noun)
    .replace(/^today (?=morning|afternoon|evening)/, 'this ')
    .replace(/^today night/, 'tonight');
  const adverbial =
    PART_OF_DAY.test(described) ||
    Boolean(
      lexeme.adverbial &&
        phrase.content.every((word) => word.lexeme.adverbial || word.lexeme.pos === 'suffix') &&
        !core.figure &&
        /^(to|yester|this|every|now)|^(next|last) (week|month|year|time|night|term|\w+day)/.test(noun),
    );
  const determiner =
    (plural &&
      Object.hasOwn(DEMONSTRATIVE_PLURALS, parts.determiner ?? '') &&
      DEMONSTRATIVE_PLURALS[parts.determiner ?? '']) ||
    parts.determiner ||
    (use.bare || core.proper || OWN_DETERMINER.test(described) ? undefined : ownerOf(node, scene));
  const article =
    determiner || parts.count || adverbial || OWN_DETERMINER.test(described)
      ? 'none'
      : described.startsWith('same ')
        ? 'the'
        : articleFor(node, { ...core, plural }, use, parts.restricted, scene);
  const head =
    article === 'a'
      ? withIndefinite(described)
      : words(
          determiner === 'such' && !plural && !core.mass ? 'such a' : determiner,
          article !== 'none' && article,
          described,
        );
  const text = core.frames.reduce(
    (inner, frame) => framed(frame, frame.includes('{bare}') ? '' : inner).replace('{bare}', () => described),
    words(head, ...parts.after),
  );
  const conjunction = node.dependents.some((each) => typeAt(each.phrase.sign, 'limit') === 'or') ? 'or' : 'and';
  return {
    text: listed([...parts.company, text], conjunction),
    plural:
      (plural && core.figure?.kind !== 'count') ||
      (parts.company.length > 0 && conjunction === 'and') ||
      (plural && scene.isA(node, 'count')),
    wh: parts.wh || has(phrase.sign, 'wh'),
    adverbial: adverbial || core.adverbial,
  };
}

/** A noun with its modifiers, its article, and what its focus particles add. */
export function nominalOf(node: Node, scene: Scene, use: Use = {}): Nominal {
  const { phrase } = node;
  if (phrase.kind === 'verb' || phrase.kind === 'adjective') {
    const plan = clauseOf(node, scene);
    const ownSubject = !plan.subject.pronoun && plan.fixed === undefined;
    if (
      ownSubject ||
      plan.wh ||
      (phrase.kind === 'verb' && node.case === 'ga' && node.head?.phrase.kind !== 'adjective')
    )
      scene.doubt('no noun for the clause of', node);
    if (phrase.kind === 'adjective' && !ownSubject)
      return { text: `the one that ${linearise(plan, { subjectless: true })}` };
    return {
      text: ownSubject
        ? `${node.head && scene.isA(node.head, 'knowing', 'perceiving') ? '' : 'the fact '}that ${linearise(plan, { embedded: true })}`
        : linearise(plan, { form: 'gerund' }),
    };
  }
  const own = plainNominal(node, use, scene);
  const plain = { ...own, text: qualified(own.text, node) };
  // か makes 何人 and いくつ indefinite.
  const result =
    typeAt(phrase.sign, 'limit') === 'or' ? { ...plain, text: plain.text.replace(/^how many/, 'several') } : plain;
  const limit = phrase.focus === 'shika' ? 'only' : (typeAt(phrase.sign, 'limit') ?? '');
  const frame = limit === 'about' && !phrase.content.some(isNumber) && !result.wh ? undefined : LIMITS[limit];
  return frame && !result.adverbial
    ? { ...result, text: framed(frame, result.text), object: framed(frame, asObject(result)), pronoun: false }
    : result;
}
