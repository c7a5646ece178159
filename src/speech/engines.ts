import { InputError } from '../io/errors.ts';
import { flite } from './flite.ts';
import { outside, PROGRAMS } from './outside.ts';
import type { Synthesiser } from './synthesiser.ts';

export type Engine = 'flite' | keyof typeof PROGRAMS;

export interface EngineOptions {
  /** The default, `flite`, is embedded. The others run an installed program. */
  readonly engine?: Engine;
  /** The path of that program, where it is not on the PATH. */
  readonly program?: string;
}

export function synthesiserFor({ engine = 'flite', program }: EngineOptions): Synthesiser {
  if (engine === 'flite') return flite;
  if (Object.hasOwn(PROGRAMS, engine)) return outside(engine, program);
  throw new InputError(`no engine "${engine}"; the engines are flite, ${Object.keys(PROGRAMS).join(', ')}`);
}
