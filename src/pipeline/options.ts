import { readConfusion } from '../decoder/confusion-counts.ts';
import { type Domain, loadDomain } from '../domain/domain.ts';
import { DEFAULT_DOMAIN } from '../domain/sources.ts';
import { loadedOnce } from '../io/once.ts';
import type { Scores } from '../sentence/scores.ts';
import { acousticsFor, type ModelOptions } from './acoustics.ts';
import type { InputField } from './line.ts';
import type { TurnSettings } from './turn.ts';

export interface Options extends ModelOptions {
  /** A shipped domain's name or a domain's folder. The default is `conference`; `general` has no task. */
  readonly domain?: string;
  /** The input field to use where a line has several. */
  readonly input?: InputField;
  /** With `false`, nothing from earlier sentences bears on which words are heard. */
  readonly useContext?: boolean;
  /** The file of a confusion matrix. */
  readonly confusion?: string;
  /** The most phones in a row that the recogniser may have added, and lost. */
  readonly insertions?: number;
  readonly deletions?: number;
  /** Replaces some weights of the evidence for speech; 0 takes a source of knowledge away. */
  readonly weights?: Partial<Scores>;
}

const domainNamed = loadedOnce(loadDomain);
const confusionIn = loadedOnce(readConfusion);

/** The options of a turn, with the files that they name loaded. */
export function settingsOf(options: Options): TurnSettings {
  const { input, useContext, weights, insertions, deletions } = options;
  const confusion = options.confusion === undefined ? undefined : confusionIn(options.confusion);
  return { input, useContext, weights, insertions, deletions, confusion, acoustics: acousticsFor(options) };
}

/** Loads what the options name. Each file is read once in a process. */
export const prepare = (options: Options): { domain: Domain; settings: TurnSettings } => ({
  settings: settingsOf(options),
  domain: domainNamed(options.domain ?? DEFAULT_DOMAIN),
});
