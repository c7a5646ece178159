import type { CallTrace, PlanNode, TurnTrace } from '../src/inspector/trace.ts';
import { Bar, Card, percent } from './parts.tsx';

const Tree = ({ nodes }: { nodes: readonly PlanNode[] }) => (
  <ul class="tree">
    {nodes.map(({ name, note, state, children = [] }) => (
      <li key={name}>
        <span class={`chip ${state ?? ''}`}>{state === 'done' ? `✓ ${name}` : name}</span>{' '}
        {note && <small>{note}</small>}
        {children.length > 0 && <Tree nodes={children} />}
      </li>
    ))}
  </ul>
);

export function PlansPanel({ turn, turns, at }: { turn: TurnTrace; turns: CallTrace['turns']; at: number }) {
  const { plans, result } = turn;
  const resultAt = (index: number) => {
    const other = turns[index];
    return other && !('error' in other) ? other.result : undefined;
  };
  const next = resultAt(at + 1);
  return (
    <div class="columns">
      <div class="cards">
        <Card title="The four layers" hint="the path of this turn is marked">
          <Tree nodes={plans.layers} />
        </Card>
        <Card title="Why">
          <dl class="reasons">
            {Object.entries(result.reasons).map(
              ([name, reason]) => reason && [<dt key={name}>{name}</dt>, <dd key={reason}>{reason}</dd>],
            )}
          </dl>
        </Card>
      </div>
      <div class="cards">
        <Card title="Prediction" hint="of the next turn's act">
          {result.expected.map(({ act, p }) => (
            <div key={act} class={`level ${act === next?.act ? 'came' : ''}`}>
              <span>{act}</span>
              <Bar share={p} kind={act === next?.act ? 'conceptual' : ''} />
              <small>{percent(p)}</small>
            </div>
          ))}
          <p>
            {next ? 'What came next: ' : 'Nothing came next.'}
            {next && <b>{next.act}</b>} <span lang="ja">{next?.text}</span>
          </p>
          {result.expectedConcepts.length > 0 && (
            <p class="hint">Expected concepts: {result.expectedConcepts.join(', ')}</p>
          )}
        </Card>
        <Card title="Statechart" hint="three regions at once">
          {plans.chart.map(({ region, states, current }) => (
            <p key={region} class="chips region">
              <small>{region}</small>
              <span>
                {states.map((state) => (
                  <span key={state} class={`chip ${state === current ? 'current' : ''}`}>
                    {state}
                  </span>
                ))}
              </span>
            </p>
          ))}
        </Card>
        <Card title="Open questions">
          {plans.open.length === 0 && <p class="hint">Nobody is waiting for a reply.</p>}
          {plans.open.map(({ line, speaker, act }, index) => (
            <p key={index}>
              <span class="chip">{act}</span> line {line}, {speaker}: <span lang="ja">{resultAt(line)?.text}</span>
            </p>
          ))}
          {Object.keys(result.state).length > 0 && (
            <p class="hint">
              Values so far:{' '}
              {Object.entries(result.state)
                .map(([name, value]) => `${name} ${value}`)
                .join(', ')}
            </p>
          )}
        </Card>
      </div>
    </div>
  );
}
