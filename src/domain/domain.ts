import { Decoder } from '../decoder/decoder.ts';
import type { Channel } from '../decoder/voices.ts';
import { once } from '../io/once.ts';
import { loadNgram } from '../lattice/arpa.ts';
import { ClassModel, flatModel, type LanguageModel } from '../lattice/language-model.ts';
import type { Preferences } from '../learning/preferences.ts';
import type { Word } from '../lexicon/word.ts';
import { LatticeBuilder } from '../sentence/bunsetsu-lattice.ts';
import { Kakariuke } from '../sentence/kakariuke.ts';
import { TextReader } from '../text/text-graph.ts';
import { type Definition, readDefinition } from './definition.ts';
import { type Models, shippedModels, type Tuning } from './models.ts';
import { DEFAULT_DOMAIN } from './sources.ts';

/** A domain, ready to understand with. What only text or only speech needs is made on first use. */
export interface Domain extends Definition {
  readonly model: LanguageModel;
  readonly preferences: Preferences;
  readonly kakariuke: Kakariuke;
  readonly tuning: Tuning;
  readonly builder: LatticeBuilder;
  /** Its n-gram was counted on its own kind of dialogue, and so can tell when speech is off its topic. */
  readonly knowsItsTalk: boolean;
  channel(): Channel;
  decoder(): Decoder;
  textReader(): TextReader;
}

/** What a word costs where there is no n-gram. An ending is free, since it is no choice of its own. */
function flatScore({ role, prior, lexeme }: Word): number {
  return role === 'ending' ? 0 : (lexeme?.pos === 'function' ? -1.5 : -4) + 2 * Math.min(0, Math.log(prior));
}

function languageModel({ vocabulary, sources }: Definition, { ngrams }: Models): LanguageModel {
  if (!ngrams) return flatModel(flatScore);
  const own = sources.files('grammars', /\.arpa$/).at(-1);
  return new ClassModel(vocabulary.words, own ? loadNgram(own.file) : ngrams.words, ngrams.classes);
}

export function equip(definition: Definition, models: Models): Domain {
  const { vocabulary, parser, lexicon, net } = definition;
  const model = languageModel(definition, models);
  const { weights } = models.tuning;
  const language = {
    parser,
    model,
    modelWeight: weights.ngram,
    wordBonus: weights.words,
    phraseBonus: weights.phrases,
  };
  return {
    ...definition,
    model,
    preferences: models.preferences,
    kakariuke: new Kakariuke(models.kakariuke, net),
    tuning: models.tuning,
    builder: new LatticeBuilder(lexicon),
    knowsItsTalk: definition.name === DEFAULT_DOMAIN,
    channel: models.channel,
    decoder: once(() => new Decoder(vocabulary.words, language)),
    textReader: once(() => new TextReader(vocabulary)),
  };
}

/** Loads a shipped domain by name, or a user's by its folder. */
export const loadDomain = (nameOrFolder: string): Domain => equip(readDefinition(nameOrFolder), shippedModels());
