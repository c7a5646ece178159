import type { TurnTrace } from '../src/inspector/trace.ts';
import { Japanese, percent } from './parts.tsx';

/** The turn in view, as it was understood. */
export function Summary({ turn: { result, sentences }, play }: { turn: TurnTrace; play?(): void }) {
  const facts = [
    ['act', result.act],
    ['goal', result.goal],
    ...Object.entries(result.slots),
    [result.understood ? 'confidence' : 'not understood', percent(result.confidence)],
  ];
  return (
    <section class="summary">
      <div class="sentence">
        {sentences
          .flatMap(({ bunsetsu }) => bunsetsu)
          .map((phrase, index) => (
            <Japanese key={index} {...phrase} />
          ))}
      </div>
      <dl>
        {facts
          .filter(([, value]) => value !== null)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <p class="english">
        {play && result.en && (
          <button type="button" aria-label="Play the English" onClick={play}>
            ▶
          </button>
        )}
        <span>{result.en}</span> <small>{result.enFlags.join('; ')}</small>
      </p>
    </section>
  );
}
