import { render } from 'preact';
import { useState } from 'preact/hooks';
import { play } from './api.ts';
import { Composer } from './composer.tsx';
import { EnglishPanel } from './english.tsx';
import { HearingPanel } from './hearing.tsx';
import { useKeys } from './keys.ts';
import { MeaningPanel } from './meaning.tsx';
import { NetPanel } from './net-panel.tsx';
import { PlansPanel } from './plans.tsx';
import { useSession } from './session.ts';
import { Summary } from './summary.tsx';
import { Toolbar } from './toolbar.tsx';
import { Transcript } from './transcript.tsx';

const TABS = ['Net', 'Hearing', 'Meaning', 'Plans', 'English'] as const;

function Inspector() {
  const session = useSession();
  const { trace } = session;
  const [chosen, setChosen] = useState(1);
  const [tab, setTab] = useState<(typeof TABS)[number]>('Net');
  const [glosses, setGlosses] = useState(true);
  const [noise, setNoise] = useState(0);
  const count = trace?.turns.length ?? 0;
  const at = Math.max(0, Math.min(chosen, count - 1));
  const turn = trace?.turns[at];
  const speakers = [...new Set(trace?.turns.map(({ speaker }) => speaker))];

  useKeys((key) => {
    const move = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1, Home: -count, End: count }[key];
    const named = TABS[Number(key) - 1];
    if (move) setChosen((now) => Math.max(0, Math.min(count - 1, Math.min(now, count - 1) + move)));
    else if (named) setTab(named);
    return Boolean(move || named);
  });

  return (
    <div class={`inspector ${glosses ? '' : 'no-glosses'}`} aria-busy={session.busy}>
      <Toolbar {...{ session, at, noise, glosses, setGlosses, setChosen }} />
      {session.problems.length > 0 && (
        <pre class="problems" role="alert">
          {session.problems.join('\n')}
        </pre>
      )}
      <aside class="call">
        {trace && <Transcript turns={trace.turns} at={at} choose={setChosen} />}
        {session.call && <Composer {...{ session, at, noise, setNoise, setChosen }} />}
      </aside>
      <main>
        {!trace && (
          <p class="empty">
            {session.problems.length ? 'Nothing can be shown until that is put right.' : 'Listening to the call…'}
          </p>
        )}
        {trace && !turn && <p class="empty">Type a sentence to begin the call.</p>}
        {turn && 'error' in turn && <pre class="problems">{turn.error}</pre>}
        {trace && turn && !('error' in turn) && (
          <>
            <Summary
              turn={turn}
              play={
                session.catalogue && (() => play(turn.result.en, speakers.indexOf(turn.speaker)).catch(session.fail))
              }
            />
            <div class="tabs" role="tablist">
              {TABS.map((name, index) => (
                <button
                  type="button"
                  role="tab"
                  key={name}
                  aria-selected={name === tab}
                  title={`Key ${index + 1}`}
                  onClick={() => setTab(name)}
                >
                  {name}
                </button>
              ))}
            </div>
            <div class="panel" role="tabpanel" hidden={tab !== 'Net'}>
              <NetPanel trace={trace} at={at} turn={turn} choose={setChosen} />
            </div>
            {tab !== 'Net' && (
              <div class="panel scrolling" role="tabpanel">
                {tab === 'Hearing' && <HearingPanel turn={turn} />}
                {tab === 'English' && <EnglishPanel turn={turn} />}
                {tab === 'Meaning' && <MeaningPanel turn={turn} />}
                {tab === 'Plans' && <PlansPanel turn={turn} turns={trace.turns} at={at} />}
              </div>
            )}
          </>
        )}
      </main>
    </div>
  );
}

render(<Inspector />, document.body);
