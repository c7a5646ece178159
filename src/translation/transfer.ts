import type { FeatureStructure } from '../features/structure.ts';
import { subsumes } from '../features/unify.ts';
import type { DataFile } from '../io/data-file.ts';
import { readSign } from '../lexicon/lexeme.ts';
import type { LexiconFile } from '../lexicon/schema.ts';
import type { Choice } from '../lexicon/transfer-schema.ts';
import type { SemanticNet } from '../memory/net.ts';

interface Rule {
  readonly conditions: () => readonly FeatureStructure[];
  readonly choice: Choice;
  /** How the trace names it. */
  readonly name: string;
}

/** The rules that rewrite Japanese bunsetsu as English choices. A domain's are tried before the general ones. */
export class TransferRules {
  private readonly byKey = new Map<string, Rule[]>();

  constructor(
    files: readonly DataFile<LexiconFile>[],
    private readonly net: SemanticNet,
  ) {
    for (const { data, source } of files.toReversed())
      for (const [keys, entries] of Object.entries(data.transfer ?? {})) {
        const rules = entries.map(({ when = [], ...choice }, index): Rule => {
          let read: FeatureStructure[] | undefined;
          const conditions = () => {
            read ??= when.map((text) => readSign(text, () => source('transfer', keys, index)));
            return read;
          };
          return {
            conditions,
            choice,
            name: [keys, when.join(' or '), '→', JSON.stringify(choice)].filter(Boolean).join(' '),
          };
        });
        for (const key of keys.split('|')) this.byKey.set(key, [...(this.byKey.get(key) ?? []), ...rules]);
      }
  }

  /** Conditions are read when first used, to keep loading quick. Calling these reads them all, so that faults show. */
  conditions(): Rule['conditions'][] {
    return [...new Set([...this.byKey.values()].flat())].map(({ conditions }) => conditions);
  }

  /**
   * Of a word's rules the first that applies is its sense. Then every rule of each class that applies adds what is
   * still undecided, since tense, mood and modality are independent of each other.
   */
  choose(
    words: readonly string[],
    classes: readonly string[],
    describe: () => FeatureStructure,
    used: string[],
  ): Choice {
    let described: FeatureStructure | undefined;
    const holds = (condition: FeatureStructure) => {
      described ??= describe();
      return subsumes(condition, described, this.net);
    };
    const applies = ({ conditions }: Rule) => conditions().length === 0 || conditions().some(holds);
    const sense = words.flatMap((word) => this.byKey.get(word) ?? []).find(applies);
    const rules = sense ? [sense] : [];
    for (const name of classes) for (const rule of this.byKey.get(name) ?? []) if (applies(rule)) rules.push(rule);
    const choice: Choice = {};
    for (const rule of rules) {
      const adds = Object.entries(rule.choice).filter(([name]) => !(name in choice));
      const drop = [...(choice.drop ?? []), ...(rule.choice.drop ?? [])];
      if (adds.length) used.push(rule.name);
      Object.assign(choice, Object.fromEntries(adds), drop.length > 0 && { drop });
    }
    return choice;
  }
}
