import type { Definition } from '../domain/definition.ts';
import { InputError } from '../io/errors.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import { assemble } from '../lexicon/morphemes.ts';
import type { Word } from '../lexicon/word.ts';
import { compound, type Saying } from './saying.ts';

const PREDICATES = ['verb', 'verbal-noun', 'honorific-noun', 'adjective', 'na-adjective'];

/**
 * Runs the morphology backwards: from dictionary forms to the one bunsetsu that the grammar allows them to make.
 * A link of the chain is a word, rivals such as `て|で`, or a word with `:potential` or the name of its form.
 */
export class Inflector {
  private readonly byLemma = new Map<string, Word[]>();
  private readonly known = new Map<string, Saying | undefined>();

  constructor(private readonly definition: Pick<Definition, 'vocabulary' | 'parser'>) {
    for (const word of definition.vocabulary.words) {
      const lemma = word.lexeme?.word;
      if (lemma) this.byLemma.get(lemma)?.push(word) ?? this.byLemma.set(lemma, [word]);
    }
  }

  /** The entry of a word that can head a clause. */
  predicate(lemma: string): Lexeme {
    const lexeme = this.byLemma.get(lemma)?.find((word) => PREDICATES.includes(word.lexeme?.pos ?? ''))?.lexeme;
    if (!lexeme)
      throw new InputError(`${lemma} is no verb, verbal noun or adjective of the lexicon; add it to grammars/`);
    return lexeme;
  }

  /** The honorific prefix that a word takes, if any. */
  prefixOf(lemma: string): string | undefined {
    return this.byLemma.get(lemma)?.find((word) => word.lexeme?.prefix)?.lexeme?.prefix;
  }

  /** The bunsetsu of the first chain that the grammar allows. With `noun`, the chain follows that noun. */
  say(chains: readonly (readonly string[])[], noun?: Saying): Saying {
    for (const chain of chains) {
      const key = `${Boolean(noun)} ${chain}`;
      if (!this.known.has(key)) this.known.set(key, this.inflect(chain, Boolean(noun)));
      const said = this.known.get(key);
      if (said) return compound(noun, said);
    }
    throw new InputError(`the grammar cannot join ${chains[0].join(' + ')}`);
  }

  private inflect(chain: readonly string[], afterNoun: boolean): Saying | undefined {
    const { parser } = this.definition;
    const search = (at: number, configuration: number): Word[] | undefined => {
      if (at === chain.length) return parser.accepts(configuration) ? [] : undefined;
      for (const words of this.formsOf(chain[at], at === chain.length - 1)) {
        const reached = words.reduce(
          (from, word) => (from < 0 ? from : parser.shift(from, word.category)),
          configuration,
        );
        const rest = reached < 0 ? undefined : search(at + 1, reached);
        if (rest) return [...words, ...rest];
      }
      return undefined;
    };
    const words = search(0, afterNoun ? parser.shift(parser.start, 'noun') : parser.start);
    return words && compound(...assemble(words.map((word) => ({ words: [word] }))));
  }

  /** The plain form comes first, since the grammar lets a copula follow other forms too. */
  private formsOf(link: string, isLast: boolean): Word[][] {
    const [lemmas, wanted] = link.split(':');
    const potential = wanted === 'potential';
    const form = wanted && !potential ? wanted : isLast ? 'plain' : undefined;
    const formOf = (words: Word[]) => words[words.length - 1].form ?? 'plain';
    return lemmas
      .split('|')
      .flatMap((lemma) => this.byLemma.get(lemma) ?? [])
      .flatMap((word) =>
        word.role === 'stem' ? this.definition.vocabulary.endingsAfter(word).map((ending) => [word, ending]) : [[word]],
      )
      .filter((words) => Boolean(words[words.length - 1].potential) === potential && (!form || formOf(words) === form))
      .sort((a, b) => Number(formOf(b) === 'plain') - Number(formOf(a) === 'plain'));
  }
}
