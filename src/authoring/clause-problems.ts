import { isComplaint } from '../agents/wish-finder.ts';
import { type Clause, PHRASE_ROLES, PLACEHOLDER, phrasesOf } from '../dialogue/clause.ts';
import type { DomainPlan } from '../dialogue/plan-library.ts';
import type { Domain } from '../domain/domain.ts';
import type { Force } from '../generation/predicates.ts';
import type { Manner, Realiser } from '../generation/realiser.ts';
import type { Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { type Random, seededRandom } from '../learning/random.ts';
import { unknownValue } from './plan-problems.ts';
import { failureOf, type Problems } from './problem.ts';
import { isConceptName } from './term-problems.ts';

/** No clause has more ways to end than this. */
const MOST_WORDINGS = 6;
/** One for each wording, so that none is left to chance. */
const PICKERS = Array.from(
  { length: MOST_WORDINGS },
  (_, turn): Random => ({ ...seededRandom(turn), pick: (wordings) => wordings[turn % wordings.length] }),
);
const STAND_IN = { text: 'それ', kana: 'それ' };
const PHRASE_FIELDS = [...PHRASE_ROLES, 'is'] as const;

/** A clause of the domain's files, and the use that an agent has for it. */
interface Use {
  readonly clause: Clause;
  readonly use: 'wish' | 'question' | 'statement' | 'prompt';
  /** The values that are known when it is said, where not all are. The bare `$` has the name ''. */
  readonly known?: readonly string[];
  readonly source: Source;
}

function* usesIn({ plans, facts }: Domain): Iterable<Use> {
  const each = (clauses: readonly Clause[] = [], use: Use['use'], source: Source, known?: readonly string[]) =>
    clauses.map((clause, index): Use => ({ clause, use, known, source: (...path) => source(index, ...path) }));
  const collectedBy = ({ name }: DomainPlan) => [
    ...plans.valuesFor(name).map((task) => task.name),
    ...plans.stepsOf(name).flatMap(({ tells = '' }) => facts.get(tells)?.needs ?? []),
  ];
  for (const { said, source } of plans.values.values())
    if (said) yield { clause: said, use: 'prompt', source: (...path) => source('said', ...path) };
  for (const plan of plans.domain.values()) {
    const { wish, says, any, agent, source } = plan;
    const known = plan.goal ? [...collectedBy(plan), ...(any ? [''] : [])] : undefined;
    yield* each(wish, 'wish', (...path) => source('wish', ...path), known);
    const by = agent ? (agent === plans.roles[0] ? 'caller' : 'office') : undefined;
    const deeds = says?.map((clause): Clause => ({ by, ...clause }));
    yield* each(deeds, 'statement', (...path) => source('says', ...path));
  }
  for (const { question, cases, needs, source } of facts.values()) {
    yield* each(question, 'question', (...path) => source('question', ...path), needs);
    for (const [index, { say, when }] of cases.entries()) {
      const field = when || cases.length > 1 ? ['cases', index, 'say'] : ['say'];
      yield* each(say, 'statement', (...path) => source(...field, ...path));
    }
  }
}

function mannerOf({ clause: { by, verb, can }, use }: Use, domain: Domain, realiser: Realiser): Manner {
  if (use === 'prompt') return { speaker: 'office', force: 'ask' };
  if (use === 'question') return { speaker: 'caller', force: 'ask' };
  if (use === 'statement') return { speaker: 'office', force: by === 'caller' && verb && !can ? 'request' : 'inform' };
  const own: Force = verb && !isComplaint(realiser.entryOf(verb), domain) ? 'want' : 'remark';
  return { speaker: 'caller', force: by === 'office' ? 'request' : own };
}

function* placeholderProblems({ clause, use, known, source }: Use, { plans }: Domain): Problems {
  for (const field of PHRASE_FIELDS) {
    for (const [, name = ''] of (clause[field] ?? '').matchAll(PLACEHOLDER)) {
      if (name && !plans.values.has(name)) yield unknownValue(name, plans, source(field));
      else if (name && known && !known.includes(name)) {
        const fix = use === 'wish' ? `give the goal a step with "value: ${name}"` : 'use it in a "when" of the fact';
        yield new InputError(`the caller has no "${name}" to put here; ${fix}`, source(field));
      } else if (!name && use !== 'prompt' && !known?.includes(''))
        yield new InputError('a bare $ stands for nothing here; name a value, as in $date', source(field));
    }
  }
  if (use === 'prompt' && !phrasesOf(clause).some((text) => [...text.matchAll(PLACEHOLDER)].some(([, name]) => !name)))
    yield new InputError('"said" has no place for the value; put $ where it goes', source());
}

/** Clauses with a placeholder that nothing fills, or a predicate that cannot be inflected. No text is analysed. */
export function* clauseProblems(domain: Domain, realiser: Realiser): Problems {
  for (const use of usesIn(domain)) {
    yield* placeholderProblems(use, domain);
    const { verb, by, ongoing, can, negative, past } = use.clause;
    const predicate = { verb, by, ongoing, can, negative, past };
    const unlisted = verb !== undefined && failureOf(() => realiser.entryOf(verb));
    if (unlisted) {
      const usual = domain.lexicon.lexemes.find(({ word, also }) => also?.includes(verb) || `${word}する` === verb);
      const fix = usual
        ? `write "${usual.word}"`
        : 'give its dictionary form, and add that to the lexicon in grammars/';
      yield new InputError(`"${verb}" is no verb, verbal noun or adjective of the lexicon; ${fix}`, use.source('verb'));
      continue;
    }
    const manner = mannerOf(use, domain, realiser);
    const failure = failureOf(() => {
      for (const random of manner.speaker === 'caller' ? PICKERS : [undefined])
        if (verb) realiser.clause(predicate, { ...manner, random });
        else realiser.copula(STAND_IN, { ...manner, random }, predicate);
    });
    if (failure) {
      const fix = 'try another verb, or leave out "by", "can", "ongoing", "negative" or "past"';
      yield new InputError(`the ${manner.speaker} cannot say this, as ${failure.problem}; ${fix}`, use.source());
    }
  }
}

/** Text that the agents cannot pronounce, and words of the caller's that the office could never hear. */
export function* wordingProblems(domain: Domain, realiser: Realiser): Problems {
  const listed = new Set(domain.lexicon.lexemes.map(({ word }) => word));
  function* check(text: string | undefined, isHeard: boolean, source: Source): Problems {
    for (const part of (text ?? '').split(PLACEHOLDER).filter((part, index) => part && index % 2 === 0)) {
      const words = realiser.contentOf(part);
      const silent = words.find(({ kana }) => !kana)?.text ?? (realiser.words(part).kana ? undefined : part);
      const unlisted = isHeard && words.find(({ lexeme }) => !listed.has(lexeme.word) && lexeme.pos !== 'counter');
      const fix = 'add it to the lexicon in grammars/, with "kana"';
      if (silent) yield new InputError(`"${silent}" has no reading; ${fix}`, source());
      else if (unlisted) yield new InputError(`the office cannot hear "${unlisted.text}"; ${fix}`, source());
    }
  }
  for (const { clause, use, source } of usesIn(domain))
    for (const field of PHRASE_FIELDS)
      yield* check(clause[field], use === 'wish' || use === 'question', () => source(field));
  for (const { noun, source } of domain.plans.domain.values()) yield* check(noun, false, () => source('noun'));
  for (const { noun, options, source } of domain.plans.values.values()) {
    yield* check(noun, false, () => source('noun'));
    for (const [option, terms] of Object.entries(options))
      for (const text of [option, ...terms.filter((term) => !isConceptName(term))])
        yield* check(text, true, () => source('options', option));
  }
}
