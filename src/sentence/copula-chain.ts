import { atom } from '../features/structure.ts';
import type { Parse } from './dependency.ts';
import type { Phrase } from './phrase.ts';
import { withFeatures } from './sign.ts';

const COPULA_TE = Object.entries({ kind: atom('copula'), link: atom('te'), mark: atom('none') });

const isSubject = ({ mark, focus, isNominal }: Phrase): boolean =>
  isNominal && (mark === 'ga' || (!mark && focus === 'wa'));

const asCopula = (phrase: Phrase): Phrase => ({
  ...phrase,
  sign: withFeatures(phrase.sign, COPULA_TE),
  kind: 'copula',
  link: 'te',
  mark: '',
  isPredicate: true,
});

/**
 * In 午前が分科会で、午後は討論です the で is a copula, which sounds as the particle does. It shows by standing between two
 * subjects of one copula, and takes the first of them.
 */
export function withCopulaChain(parse: Parse): Parse {
  const { phrases, dependencies } = parse;
  const at = phrases.findIndex(({ mark, ending, paused }) => mark === 'de' && ending === 'case' && paused);
  const head = dependencies[at]?.head;
  if (phrases[head]?.kind !== 'copula') return parse;
  const subjects = [...phrases.keys()].filter(
    (index) => dependencies[index].head === head && isSubject(phrases[index]),
  );
  const [first, second] = [subjects.findLast((index) => index < at), subjects.find((index) => index > at)];
  if (first === undefined || second === undefined) return parse;
  return {
    ...parse,
    phrases: phrases.with(at, asCopula(phrases[at])),
    dependencies: dependencies.map((dependency, index) => {
      if (index === first || index === second) return { head: index === first ? at : head, case: 'ga' };
      return dependency.head === head && index > first && index < at ? { head: at } : dependency;
    }),
  };
}
