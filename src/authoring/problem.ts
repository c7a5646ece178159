import type { Place } from '../io/errors.ts';
import { InputError } from '../io/errors.ts';
import { didYouMean } from '../io/suggest.ts';

export type Problems = Iterable<InputError>;

/** A name that names nothing, with the nearest one that does, or else `fix`. */
export const unknown = (kind: string, name: string, known: Iterable<string>, fix: string, place: Place): InputError =>
  new InputError(`unknown ${kind} "${name}"; ${didYouMean(name, known) ?? fix}`, place);

/** The problem that `attempt` runs into, if any. */
export function failureOf(attempt: () => unknown): InputError | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Everything that can be reached from `starts`, themselves included. */
export function reachable<T>(starts: Iterable<T>, next: (from: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  for (const from of found) for (const to of next(from)) found.add(to);
  return found;
}
