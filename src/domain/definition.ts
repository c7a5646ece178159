import { z } from 'zod';
import { collectFacts, type Fact, factSchema } from '../dialogue/facts.ts';
import { PlanLibrary } from '../dialogue/plan-library.ts';
import { plansSchema } from '../dialogue/plan-schema.ts';
import { Statechart } from '../dialogue/statechart.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { readGrammar } from '../grammar/nltk.ts';
import { PredictiveParser } from '../grammar/recognizer.ts';
import { readYaml } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { buildLexicon, type Lexicon } from '../lexicon/lexicon.ts';
import { lexiconSchema } from '../lexicon/schema.ts';
import { Vocabulary } from '../lexicon/vocabulary.ts';
import { conceptsSchema, SemanticNet } from '../memory/net.ts';
import type { SentenceRule } from '../sentence/sentence-rules.ts';
import { ExampleBase } from '../translation/examples.ts';
import { TransferRules } from '../translation/transfer.ts';
import { type DomainSources, findDomain } from './sources.ts';

/** All that is written about a domain, as opposed to learned. */
export interface Definition {
  readonly name: string;
  readonly sources: DomainSources;
  readonly net: SemanticNet;
  readonly lexicon: Lexicon;
  readonly vocabulary: Vocabulary;
  readonly parser: PredictiveParser;
  readonly rules: readonly SentenceRule[];
  readonly transfer: TransferRules;
  readonly examples: ExampleBase;
  readonly plans: PlanLibrary;
  readonly facts: ReadonlyMap<string, Fact>;
  readonly statechart: Statechart;
}

export type Report = (error: InputError) => void;

export const knowledgeSchema = conceptsSchema.extend({ facts: z.record(z.string(), factSchema).optional() });

export const YAML = /\.ya?ml$/;

const stopAtFirst: Report = (error) => {
  throw error;
};

function checkConcepts({ lexemes }: Lexicon, net: SemanticNet, report: Report): void {
  for (const { concept, frame, source } of lexemes) {
    if (!net.has(concept)) report(new InputError(net.unknown(concept), source?.('is')));
    for (const sort of Object.values(frame).flatMap(({ sorts }) => sorts))
      if (!net.has(sort)) report(new InputError(net.unknown(sort), source?.('frame')));
  }
}

/** Reads a domain's files, the YAML ones with `read`. Without `report`, the first mistake in them is thrown. */
export function readDefinition(nameOrFolder: string, report = stopAtFirst, read = readYaml): Definition {
  const sources = findDomain(nameOrFolder);
  const knowledge = sources.files('knowledge', YAML).map(({ file }) => read(file, knowledgeSchema));
  const net = new SemanticNet(knowledge, report);
  const lexiconFiles = sources
    .files('grammars', YAML)
    .map(({ file, inDomain }) => ({ ...read(file, lexiconSchema), inDomain }));
  const lexicon = buildLexicon(lexiconFiles, report);
  checkConcepts(lexicon, net, report);
  const grammars = sources.files('grammars', /\.cfg$/).map(({ file }) => readGrammar(file));
  const bunsetsu: Grammar = { start: grammars[0].start, rules: grammars.flatMap(({ rules }) => rules) };
  const vocabulary = new Vocabulary(lexicon, bunsetsu, (concept) => net.abstraction(concept, 1));
  const plans = new PlanLibrary(sources.files('plans', YAML).map(({ file }) => read(file, plansSchema)));
  return {
    name: sources.name,
    sources,
    net,
    lexicon,
    vocabulary,
    parser: new PredictiveParser(vocabulary.grammar),
    rules: lexiconFiles.flatMap(({ data }) => data['sentence-rules'] ?? []),
    transfer: new TransferRules(lexiconFiles, net),
    examples: new ExampleBase(lexiconFiles, lexicon, net, report),
    plans,
    facts: collectFacts(knowledge),
    statechart: new Statechart(plans),
  };
}
