import { useRef } from 'preact/hooks';
import type { PageCall } from '../src/inspector/trace.ts';
import { ask, base64Of, download, request } from './api.ts';
import type { Session } from './session.ts';

interface Props {
  session: Session;
  at: number;
  noise: number;
  glosses: boolean;
  setGlosses(on: boolean): void;
  setChosen(turn: number): void;
}

const FORMATS = { html: 'The call, as a page', svg: 'The net, as SVG', gexf: 'The net, as GEXF' };

export function Toolbar({ session, at, noise, glosses, setGlosses, setChosen }: Props) {
  const { catalogue, call, trace } = session;
  const seed = useRef(0);
  const picker = useRef<HTMLInputElement>(null);
  const start = (get: () => PageCall | Promise<PageCall>) => session.open(get, () => setChosen(0));
  const domain = call?.domain ?? catalogue?.domains[0] ?? '';
  const listed = catalogue?.calls.findIndex(({ title }) => title === call?.title) ?? -1;

  const openFile = (file: File) =>
    start(async () => {
      const calls = await ask<PageCall[]>('read', { name: file.name, domain, base64: await base64Of(file) });
      session.add(calls);
      return calls[0];
    });
  const save = (format: string) =>
    request('export', { call, format, turn: at })
      .then(async (response) => download(await response.blob(), `${format === 'html' ? 'call' : 'net'}.${format}`))
      .catch(session.fail);

  return (
    <header>
      <h1>
        Kikitori <span lang="ja">聞き取り</span>
      </h1>
      {catalogue ? (
        <>
          <select
            aria-label="Call"
            value={listed}
            onChange={({ currentTarget: { value } }) => start(() => catalogue.calls[Number(value)])}
          >
            {listed < 0 && <option value={-1}>{call?.title}</option>}
            {catalogue.calls.map(({ title }, index) => (
              <option key={index} value={index}>
                {title}
              </option>
            ))}
          </select>
          <select
            aria-label="Domain"
            value={domain}
            onChange={({ currentTarget: { value } }) => call && session.open(() => ({ ...call, domain: value }))}
          >
            {catalogue.domains.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <button type="button" onClick={() => picker.current?.click()}>
            Open…
          </button>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ currentTarget }) => {
              if (currentTarget.files?.[0]) openFile(currentTarget.files[0]);
              currentTarget.value = '';
            }}
          />
          <button
            type="button"
            title="A call between the two agents, at the slider's noise"
            onClick={() => start(() => ask('simulate', { domain, noise, seed: ++seed.current }))}
          >
            Simulate
          </button>
          <button type="button" onClick={() => start(() => ({ title: 'A new call', domain, lines: [] }))}>
            New call
          </button>
          <select
            aria-label="Export"
            value=""
            onChange={({ currentTarget }) => {
              save(currentTarget.value);
              currentTarget.value = '';
            }}
          >
            <option value="" hidden>
              Export
            </option>
            {Object.entries(FORMATS).map(([format, name]) => (
              <option key={format} value={format}>
                {name}
              </option>
            ))}
          </select>
        </>
      ) : (
        <span>{trace?.title}</span>
      )}
      <label class="switch end">
        <input type="checkbox" checked={glosses} onChange={() => setGlosses(!glosses)} /> Romaji and glosses
      </label>
    </header>
  );
}
