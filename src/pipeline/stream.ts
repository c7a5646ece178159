import {
  catchError,
  concatMap,
  defer,
  finalize,
  from,
  map,
  type Observable,
  type ObservableInput,
  of,
  Subject,
  tap,
} from 'rxjs';
import type { Domain } from '../domain/domain.ts';
import { InputError, type Place } from '../io/errors.ts';
import { blankContext, type Foresight, foresee } from './choice.ts';
import { ContextStore } from './context-store.ts';
import { checkLine, type Line } from './line.ts';
import { comprehend, countLine, hear, type Step, type TurnSettings } from './turn.ts';

/** A line that is yet to be checked, or the reason why there is none. */
export interface Entry {
  readonly value: unknown;
  readonly place: Place;
}

export interface Failure {
  readonly error: InputError;
}

export type Outcome = (Step & { readonly line: Line }) | Failure;

export function dialogueOf(value: unknown): string {
  const dialogue = (value as Line | undefined)?.dialogue;
  return typeof dialogue === 'string' || typeof dialogue === 'number' ? String(dialogue) : '';
}

/**
 * Joins the stages. What a turn expects of the next flows back, through `feedback`, to where that line is heard.
 * A line that cannot be read gives a failure, and the rest go on.
 */
export function turns(entries: ObservableInput<Entry>, domain: Domain, settings: TurnSettings): Observable<Outcome> {
  return defer(() => {
    const opening = foresee(blankContext(domain), domain);
    const ahead = new ContextStore((context) => foresee(context, domain));
    const feedback = new Subject<[dialogue: string, foresight: Foresight]>();
    feedback.subscribe(([dialogue, foresight]) => ahead.set(dialogue, foresight));

    const turn = ({ value, place }: Entry): Observable<Outcome> => {
      const dialogue = dialogueOf(value);
      const foresight = ahead.get(dialogue) ?? opening;
      if (value instanceof InputError) return of({ error: value.at(place) });
      return of(value).pipe(
        map(checkLine),
        map((line) => hear(line, foresight, domain, settings)),
        map((heard) => ({ ...comprehend(heard, domain, settings), line: heard.line })),
        tap((step) => feedback.next([dialogue, step.foresight])),
        catchError((error) => {
          if (!(error instanceof InputError)) throw error;
          feedback.next([dialogue, { ...foresight, context: countLine(foresight.context) }]);
          return of({ error: error.place.file ? error : error.at(place) });
        }),
      );
    };
    return from(entries).pipe(
      concatMap(turn),
      finalize(() => ahead.close()),
    );
  });
}
