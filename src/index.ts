import { defer, from, map, type Observable, type ObservableInput } from 'rxjs';
import type { Context } from './dialogue/context.ts';
import type { Domain } from './domain/domain.ts';
import { blankContext, type Foresight, foresee } from './pipeline/choice.ts';
import { checkContext } from './pipeline/context-schema.ts';
import { checkLine, type Line } from './pipeline/line.ts';
import { type AudioChunk, listenTo } from './pipeline/listening.ts';
import { type Options, prepare } from './pipeline/options.ts';
import type { Result } from './pipeline/result.ts';
import { turns } from './pipeline/stream.ts';
import { type Step, takeTurn } from './pipeline/turn.ts';

export type { Candidate } from './decoder/candidates.ts';
export type { Act, Honorific } from './discourse/intention.ts';
export { InputError } from './io/errors.ts';
export { createDecoder, type DecodeOptions } from './pipeline/recognition.ts';
export type { Bunsetsu, Zero } from './pipeline/result.ts';
export type { Scores } from './sentence/scores.ts';
export type { Context, Line, Options, Result };

export interface Turn {
  readonly result: Result;
  /** Pass it to the next call to go on with the dialogue. It is plain JSON, and never changed. */
  readonly context: Context;
}

/** The contexts that this process has handed out, which are frozen. */
const known = new WeakMap<Context, { readonly domain: Domain; readonly foresight: Foresight }>();

/** Any other context may have been stored and read back, so it is checked as any input is. */
function foresightOf(context: Context | undefined, domain: Domain): Foresight {
  const own = context && known.get(context);
  if (own?.domain === domain) return own.foresight;
  return foresee(context ? checkContext(context, domain) : blankContext(domain), domain);
}

function turnOf({ result, foresight }: Step, domain: Domain): Turn {
  known.set(foresight.context, { domain, foresight });
  return { result, context: foresight.context };
}

/** Understands one line; a string is text. Throws an `InputError` if the line cannot be read. */
export function understand(line: Line | string, options: Options & { readonly context?: Context } = {}): Turn {
  const { domain, settings } = prepare(options);
  const before = foresightOf(options.context, domain);
  const checked = checkLine(typeof line === 'string' ? { text: line } : line);
  return turnOf(takeTurn(checked, before, domain, settings), domain);
}

export interface ListenOptions extends Options {
  /** The samples a second. */
  readonly rate: number;
  readonly speaker?: string;
  readonly context?: Context;
}

/** Understands one utterance from chunks of sound. It gives the kana heard so far as they change, and last the turn. */
export function listen(
  chunks: ObservableInput<AudioChunk>,
  options: ListenOptions,
): Observable<{ readonly partial: string } | Turn> {
  return defer(() => {
    const { domain, settings } = prepare(options);
    return listenTo(chunks, options, foresightOf(options.context, domain), domain, settings).pipe(
      map((heard) => (typeof heard === 'string' ? { partial: heard } : turnOf(heard, domain))),
    );
  });
}

/** Understands a stream of lines, of any number of dialogues. Each line gives one result or one error, in order. */
export function understandStream(
  lines: ObservableInput<Line>,
  options: Options = {},
): Observable<Result | { readonly error: string }> {
  return defer(() => {
    const { domain, settings } = prepare(options);
    const entries = from(lines).pipe(map((value, index) => ({ value, place: { line: index + 1 } })));
    return turns(entries, domain, settings).pipe(
      map((outcome) => ('error' in outcome ? { error: outcome.error.message } : outcome.result)),
    );
  });
}
