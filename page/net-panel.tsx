import { useRef, useState } from 'preact/hooks';
import type { CallTrace, TurnTrace } from '../src/inspector/trace.ts';
import { ConceptDetail, MostActive } from './concept-detail.tsx';
import { useKeys } from './keys.ts';
import { NetDrawing } from './net-drawing.tsx';
import { useViewport } from './viewport.ts';

const LINK_KINDS = ['is-a', 'theme', 'role'];

interface Props {
  trace: CallTrace;
  turn: TurnTrace;
  at: number;
  choose(turn: number): void;
}

export function NetPanel({ trace, turn, at, choose }: Props) {
  const { net } = trace;
  const frame = useRef<HTMLDivElement>(null);
  const viewport = useViewport(frame, net);
  const [selected, setSelected] = useState<string>();
  const [kinds, setKinds] = useState(new Set(['is-a']));
  const spread = turn.sentences.flatMap((sentence) => sentence.spread);
  const start = {
    cause: 'Left by earlier turns',
    pulses: [],
    activation: turn.sentences[0]?.before ?? turn.activation,
  };
  const stages = [
    start,
    ...spread,
    { cause: 'The whole turn', pulses: spread.flatMap(({ pulses }) => pulses), activation: turn.activation },
  ];
  const [stepped, setStepped] = useState<{ turn: TurnTrace; stage: number }>();
  const stageOf = (now: typeof stepped) => (now?.turn === turn ? now.stage : stages.length - 1);
  const stage = stageOf(stepped);
  const step = (by: number) =>
    setStepped((now) => ({ turn, stage: (stageOf(now) + by + stages.length) % stages.length }));

  useKeys((key) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (by) step(by);
    else if (key === 'Escape') setSelected(undefined);
    return Boolean(by);
  });

  const focus = (name: string) => {
    const concept = net.concepts.find((each) => each.name === name);
    if (concept) viewport.focus(concept);
    setSelected(concept?.name);
  };
  const search = (text: string, loosely: boolean) => {
    const named = (match: (name: string) => boolean) =>
      net.concepts.find(({ name }) => match(name)) ??
      net.concepts.find(({ words }) => words.some((word) => [word.text, word.romaji, word.gloss].some(match)));
    const found =
      named((name) => name === text) ?? (loosely && text ? named((name) => name.includes(text)) : undefined);
    if (found) focus(found.name);
  };
  const toggle = (kind: string) =>
    setKinds(new Set(kinds.has(kind) ? [...kinds].filter((other) => other !== kind) : [...kinds, kind]));
  const concept = net.concepts.find(({ name }) => name === selected);

  return (
    <div class="net">
      <div class="net-tools">
        <span class="stepper">
          <button type="button" aria-label="Previous unification" title="Left arrow" onClick={() => step(-1)}>
            ‹
          </button>
          <button type="button" aria-label="Next unification" title="Right arrow" onClick={() => step(1)}>
            ›
          </button>
          <output>
            {stage > 0 && stage <= spread.length && <b>{`${stage}/${spread.length} `}</b>}
            {stages[stage].cause}
          </output>
        </span>
        <input
          type="search"
          list="concepts"
          aria-label="Find a concept or a word"
          placeholder="Find a concept"
          onInput={({ currentTarget }) => search(currentTarget.value.trim(), false)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && search(currentTarget.value.trim(), true)}
        />
        <datalist id="concepts">
          {net.concepts.map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <span class="stepper">
          <button type="button" aria-label="Zoom out" onClick={() => viewport.zoomBy(1 / 1.4)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => viewport.zoomBy(1.4)}>
            +
          </button>
          <button type="button" onClick={viewport.fit}>
            Fit
          </button>
        </span>
      </div>
      <div class="net-frame" ref={frame} onWheel={viewport.onWheel} onPointerDown={viewport.onPointerDown}>
        <NetDrawing
          {...{ net, kinds, selected, viewport }}
          {...stages[stage]}
          select={(name) => setSelected(name === selected ? undefined : name)}
        />
      </div>
      <div class="legend">
        <span class="key conceptual">named, or an abstraction of it</span>
        <span class="key thematic">in an active theme</span>
        {LINK_KINDS.map((kind) => (
          <label key={kind} class={`key-link ${kind}`}>
            <input type="checkbox" checked={kinds.has(kind)} onChange={() => toggle(kind)} /> {kind}
          </label>
        ))}
      </div>
      <aside class="net-side">
        {concept ? (
          <ConceptDetail {...{ concept, trace, at, choose, focus }} close={() => setSelected(undefined)} />
        ) : (
          <MostActive activation={stages[stage].activation} select={setSelected} />
        )}
      </aside>
    </div>
  );
}
