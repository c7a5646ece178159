import { levelIn } from '../src/inspector/net-style.ts';
import type { CallTrace, ConceptView } from '../src/inspector/trace.ts';
import type { Activation } from '../src/memory/activation.ts';
import { Bar, percent } from './parts.tsx';

const LISTED = 16;

export function MostActive({ activation, select }: { activation: Activation; select(name: string): void }) {
  const active = Object.entries(activation).sort(
    ([, a], [, b]) => b.conceptual + b.thematic - a.conceptual - a.thematic,
  );
  return (
    <>
      <h2>Most active</h2>
      {active.length === 0 && <p class="hint">Nothing is active yet.</p>}
      {active.slice(0, LISTED).map(([name, { conceptual, thematic }]) => (
        <button type="button" class="level" key={name} onClick={() => select(name)}>
          <span>{name}</span>
          <span class="bars">
            <Bar share={conceptual} kind="conceptual" />
            <Bar share={thematic} kind="thematic" />
          </span>
        </button>
      ))}
    </>
  );
}

interface Props {
  concept: ConceptView;
  trace: CallTrace;
  at: number;
  choose(turn: number): void;
  focus(name: string): void;
  close(): void;
}

/** What activated a concept, and its history over the call. */
export function ConceptDetail({ concept: { name, words }, trace: { turns, net }, at, choose, focus, close }: Props) {
  const levels = turns.map((turn) => levelIn('error' in turn ? {} : turn.activation, name));
  const causes = turns
    .slice(0, at + 1)
    .flatMap((turn, index) =>
      ('error' in turn ? [] : turn.sentences)
        .flatMap(({ spread }) => spread)
        .flatMap(({ cause, pulses }) =>
          pulses.filter(({ concept }) => concept === name).map((pulse) => ({ index, cause, ...pulse })),
        ),
    );
  const links = net.links.filter(({ from }) => from === name);
  return (
    <div class="concept-detail">
      <h2>
        {name}
        <button type="button" aria-label="Close" onClick={close}>
          ×
        </button>
      </h2>
      <p class="hint">
        {words.map(({ text, romaji, gloss }) => (
          <span key={text + romaji} lang="ja" title={`${romaji}: ${gloss}`}>{`${text} `}</span>
        ))}
      </p>
      <h3>Over the call</h3>
      <div class="history">
        {levels.map(({ conceptual, thematic }, index) => (
          <button
            type="button"
            key={index}
            aria-current={index === at}
            title={`Line ${index}: conceptual ${percent(conceptual)}, thematic ${percent(thematic)}`}
            onClick={() => choose(index)}
          >
            <span class="conceptual" style={{ height: percent(conceptual) }} />
            <span class="thematic" style={{ height: percent(thematic) }} />
          </button>
        ))}
      </div>
      <h3>Activated by</h3>
      {causes.length === 0 && <p class="hint">Nothing so far.</p>}
      <ul class="causes">
        {causes.toReversed().map(({ index, cause, kind, amount, from }, key) => (
          <li key={key} class={kind}>
            <span lang="ja">{cause}</span>
            <small>
              line {index} · +{amount.toFixed(2)}{' '}
              {from ? `${kind === 'thematic' ? 'from the theme of' : 'up from'} ${from}` : 'named'}
            </small>
          </li>
        ))}
      </ul>
      {links.length > 0 && <h3>Links</h3>}
      <p class="chips">
        {links.map(({ to, kind, role }, key) => (
          <button type="button" key={key} class={`chip ${kind}`} onClick={() => focus(to)}>
            <small>{role ?? kind}</small> {to}
          </button>
        ))}
      </p>
    </div>
  );
}
