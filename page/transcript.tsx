import { useEffect, useRef } from 'preact/hooks';
import type { CallTrace } from '../src/inspector/trace.ts';

export function Transcript({
  turns,
  at,
  choose,
}: {
  turns: CallTrace['turns'];
  at: number;
  choose(turn: number): void;
}) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.children[at]?.scrollIntoView({ block: 'nearest' });
  }, [at, turns]);
  return (
    <ol class="transcript" ref={list} aria-label="Turns; the up and down keys step through them">
      {turns.map((turn, index) => (
        <li key={index} class={turn.speaker === turns[0].speaker ? 'first' : 'second'}>
          <button type="button" aria-current={index === at} onClick={() => choose(index)}>
            <span class="meta">
              {index} · {turn.speaker}
              <span class={`act ${'error' in turn || !turn.result.understood ? 'bad' : ''}`}>
                {'error' in turn ? 'error' : turn.result.understood ? turn.result.act : 'not understood'}
              </span>
            </span>
            <span lang="ja">{'error' in turn ? turn.said : turn.result.text}</span>
            {!('error' in turn) && <span class="gloss romaji">{turn.romaji}</span>}
          </button>
        </li>
      ))}
    </ol>
  );
}
