import { useState } from 'preact/hooks';
import type { HearingTrace, ReadingTrace, TurnTrace } from '../src/inspector/trace.ts';
import { Lattice } from './lattice.tsx';
import { Card, Japanese, percent } from './parts.tsx';

const FATES = { right: 'as said', substituted: 'substituted', inserted: 'inserted', deleted: 'deleted' };

function Phones({ edits }: Pick<HearingTrace, 'edits'>) {
  const fateOf = ({ said, heard }: (typeof edits)[number]) =>
    said === heard ? 'right' : !said ? 'inserted' : heard ? 'substituted' : 'deleted';
  return (
    <>
      <div class="phones">
        <span class="phone names">
          <span>heard</span>
          <span>recovered</span>
        </span>
        {edits.map((edit, index) => (
          <span key={index} class={`phone ${fateOf(edit)}`} title={FATES[fateOf(edit)]}>
            <span>{edit.heard ?? '·'}</span>
            <span>{edit.said ?? '·'}</span>
          </span>
        ))}
      </div>
      <p class="chips">
        {(['substituted', 'inserted', 'deleted'] as const).map((fate) => (
          <span key={fate} class={`chip ${fate}`}>
            {edits.filter((edit) => fateOf(edit) === fate).length} {fate}
          </span>
        ))}
      </p>
    </>
  );
}

/** The winner's row has its scores, and each rival's how far it is ahead or behind on each. */
function Readings({ readings }: { readings: readonly ReadingTrace[] }) {
  const [best] = readings;
  const names = Object.keys(best.scores).filter((name) => readings.some(({ scores }) => scores[name]));
  const widest = Math.max(
    1,
    ...readings.flatMap(({ scores }) => names.map((name) => Math.abs(scores[name] - best.scores[name]))),
  );
  const largest = Math.max(1, ...Object.values(best.scores).map(Math.abs));
  return (
    <div class="wide">
      <table class="readings">
        <thead>
          <tr>
            <th>reading</th>
            <th>chance</th>
            {names.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {readings.map((reading, rank) => (
            <tr key={rank} class={rank ? '' : 'winner'}>
              <td>
                <Japanese {...reading} gloss="" />
              </td>
              <td>{percent(reading.probability)}</td>
              {names.map((name) => {
                const value = reading.scores[name] - (rank ? best.scores[name] : 0);
                const width = percent(Math.abs(value) / (rank ? widest : largest) / 2);
                return (
                  <td key={name} class="score">
                    <span class="axis">
                      <span class={`${value < 0 ? 'behind' : 'ahead'}`} style={{ width }} />
                    </span>
                    {Math.abs(value) < 0.05 ? '' : `${value > 0 ? '+' : '−'}${Math.abs(value).toFixed(1)}`}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Marks the stretch in which `text` differs from `other`. */
function Difference({ text, other }: { text: string; other: string }) {
  const [own, theirs] = [[...text], [...other]];
  let [start, end] = [0, 0];
  while (start < own.length && own[start] === theirs[start]) start++;
  while (start + end < Math.min(own.length, theirs.length) && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  return (
    <span lang="ja">
      {own.slice(0, start).join('')}
      <mark>{own.slice(start, own.length - end).join('')}</mark>
      {own.slice(own.length - end).join('')}
    </span>
  );
}

function Comparison({ turn }: { turn: TurnTrace }) {
  const sides = [
    { name: 'with context', result: turn.result, hearings: turn.sentences.map(({ hearing }) => hearing) },
    { name: 'without', ...turn.withoutContext },
  ];
  return (
    <table class="comparison">
      <tbody>
        {sides.map(({ name, result, hearings }, index) => (
          <tr key={name}>
            <th>{name}</th>
            <td>
              <Difference text={result.text} other={sides[1 - index].result.text} />
            </td>
            <td>{result.act}</td>
            <td>{percent(result.confidence)} sure</td>
            <td>
              {turn.spoken &&
                `${hearings.reduce((sum, { hypotheses }) => sum + hypotheses, 0).toLocaleString('en')} hypotheses`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function HearingPanel({ turn }: { turn: TurnTrace }) {
  const [alone, setAlone] = useState(false);
  const hearings = alone ? turn.withoutContext.hearings : turn.sentences.map(({ hearing }) => hearing);
  return (
    <>
      <section class="card">
        <label class="switch">
          <input type="checkbox" checked={alone} onChange={() => setAlone(!alone)} /> Hear this turn again without
          context
        </label>
        {turn.said && (
          <p class="hint">
            Really said: <span lang="ja">{turn.said}</span>
          </p>
        )}
        {!turn.spoken && <p class="hint">This turn was text. Raise the noise to send it over a telephone line.</p>}
        {alone && <Comparison turn={turn} />}
      </section>
      {hearings.map((hearing, index) => (
        <div key={index} class="cards">
          {hearing.edits.length > 0 && (
            <Card title="Phones" hint={`${hearing.hypotheses.toLocaleString('en')} hypotheses searched`}>
              <Phones edits={hearing.edits} />
            </Card>
          )}
          <Card title="Best readings" hint="weighted log scores; a rival's are its lead or lag on the winner">
            <Readings readings={hearing.readings} />
          </Card>
          <Card title="Bunsetsu lattice" hint="the chosen path is at the top">
            <Lattice edges={hearing.lattice} />
          </Card>
        </div>
      ))}
    </>
  );
}
