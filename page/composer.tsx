import { useState } from 'preact/hooks';
import type { PageCall, PageLine } from '../src/inspector/trace.ts';
import { percent } from './parts.tsx';
import type { Session } from './session.ts';

interface Props {
  session: Session;
  at: number;
  noise: number;
  setNoise(noise: number): void;
  setChosen(turn: number): void;
}

/** Adds a sentence after the turn in view. The slider also sends that turn over the line again, if it was text. */
export function Composer({ session, at, noise, setNoise, setChosen }: Props) {
  const call = session.call as PageCall;
  const speakers = [...new Set([...call.lines.flatMap(({ speaker }) => speaker ?? []), 'caller', 'office'])];
  const [speaker, setSpeaker] = useState('caller');
  const [kind, setKind] = useState('text');
  const [typed, setTyped] = useState('');

  const submit = (event: Event) => {
    event.preventDefault();
    if (!typed.trim()) return;
    const line: PageLine = kind === 'text' ? { speaker, text: typed, noise } : { speaker, phonemes: typed };
    const place = Math.min(at + 1, call.lines.length);
    session.open(
      () => ({ ...call, lines: call.lines.toSpliced(place, 0, line) }),
      () => setChosen(place),
    );
    setTyped('');
  };
  const hearAgain = (rate: number) => {
    const line = call.lines[at];
    if (line?.text !== undefined && line.phonemes === undefined && line.opened === undefined)
      session.open(() => ({ ...call, lines: call.lines.with(at, { ...line, noise: rate }) }));
  };

  return (
    <form class="composer" onSubmit={submit}>
      <div class="line">
        <input
          aria-label="Sentence"
          lang="ja"
          value={typed}
          placeholder={kind === 'text' ? 'Kanji, kana or romaji' : 'k a i g i n i …'}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        <button type="submit" class="primary" title="Adds it after the turn in view">
          Add
        </button>
      </div>
      <div class="line">
        <select aria-label="Speaker" value={speaker} onChange={({ currentTarget }) => setSpeaker(currentTarget.value)}>
          {speakers.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <select aria-label="Input" value={kind} onChange={({ currentTarget }) => setKind(currentTarget.value)}>
          <option>text</option>
          <option>phonemes</option>
        </select>
        <label class="noise" title="The share of phones that the line gets wrong, for typed text and simulations">
          noise {percent(noise)}
          <input
            type="range"
            aria-label="Noise"
            min={0}
            max={0.4}
            step={0.05}
            value={noise}
            onInput={({ currentTarget }) => setNoise(currentTarget.valueAsNumber)}
            onChange={({ currentTarget }) => hearAgain(currentTarget.valueAsNumber)}
          />
        </label>
      </div>
    </form>
  );
}
