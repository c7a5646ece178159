import { existsSync, type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { simulateCall } from '../agents/simulation.ts';
import { checkedEquipment } from '../authoring/actable.ts';
import { checkDomain } from '../authoring/check.ts';
import { loadDomain } from '../domain/domain.ts';
import { DEFAULT_DOMAIN, findDomain, shippedDomains } from '../domain/sources.ts';
import { InputError } from '../io/errors.ts';
import { shipped } from '../io/paths.ts';
import { formatPhones } from '../phonology/phones.ts';
import { readDialogues } from '../pipeline/dialogue-file.ts';
import { checkLine, type InputField } from '../pipeline/line.ts';
import { dialogueOf, type Entry } from '../pipeline/stream.ts';
import type { TurnSettings } from '../pipeline/turn.ts';
import { Tracer } from './call-trace.ts';
import type { CallTrace, Catalogue, PageCall, PageLine } from './trace.ts';

/** A page with more than this would be too slow to trace at once, and too long to step through. */
export const MOST = { lines: 300, calls: 500 };
/** An editor saves in several steps. */
const SETTLING_MS = 120;
const EXAMPLES: [title: string, file: string][] = [
  ['A call from noisy phonemes', 'demo.jsonl'],
  ['Conference', 'reference/conference.jsonl'],
  ['Ellipsis', 'reference/ellipsis.jsonl'],
];

/** All that the inspector works on: the user's file and domain, and the domains as they are on disk now. */
export class Workbench {
  private readonly tracers = new Map<string, Tracer>();
  private readonly problems = new Map<string, InputError[]>();
  private readonly opened: unknown[] = [];
  private readonly watchers: FSWatcher[] = [];
  readonly catalogue: { domains: string[]; calls: PageCall[] } & Catalogue;

  constructor(
    private readonly domain: string,
    private readonly settings: TurnSettings,
  ) {
    findDomain(domain);
    this.catalogue = { domains: [...new Set([domain, ...shippedDomains()])], calls: [] };
  }

  /** Lists the user's file first, or else a simulated call if the domain is not the one that the examples are of. */
  async open(file?: string): Promise<void> {
    const { calls } = this.catalogue;
    if (file) calls.push(...(await this.callsIn(readDialogues(file), basename(file), this.domain, true)));
    else if (this.domain !== DEFAULT_DOMAIN) calls.push(this.firstCall());
    for (const [title, name] of EXAMPLES)
      calls.push(...(await this.callsIn(readDialogues(shipped('dialogues', name)), title, DEFAULT_DOMAIN, false)));
  }

  /** The dialogues of a file. Lines that name other files are kept here, and only if the user opened it by name. */
  async callsIn(entries: AsyncIterable<Entry>, title: string, domain: string, trusted: boolean): Promise<PageCall[]> {
    const calls = new Map<string, PageLine[]>();
    let name = '';
    for await (const { value, place } of entries) {
      if (value instanceof InputError && !trusted) throw value.at(place);
      name = value instanceof InputError ? name : dialogueOf(value);
      if (!calls.has(name) && calls.size === MOST.calls)
        throw new InputError(`the inspector opens at most ${MOST.calls} dialogues`, place);
      const lines = calls.get(name) ?? [];
      if (lines.length === MOST.lines)
        throw new InputError(`the inspector opens dialogues of at most ${MOST.lines} lines`, place);
      calls.set(name, [...lines, this.pageLine(value instanceof InputError ? value.at(place) : value, trusted)]);
    }
    if (calls.size === 0) throw new InputError('there are no lines in it', { file: title });
    return [...calls].map(([dialogue, lines]) => ({
      title: calls.size > 1 ? `${title} · ${dialogue}` : title,
      domain,
      lines,
    }));
  }

  trace(call: PageCall): CallTrace {
    return this.tracer(call.domain).trace(call);
  }

  simulate(domain: string, noise: number, seed: number): PageCall {
    const { lines } = simulateCall(checkedEquipment(this.tracer(domain).domain, noise), seed, 1);
    const heard = lines.map(({ speaker, text, heard: phones }) =>
      noise && phones.length ? { speaker, text, noise, phonemes: formatPhones(phones) } : { speaker, text },
    );
    return { title: `Simulated call ${seed}, noise ${noise}`, domain, lines: heard };
  }

  /** What `check` reports of a domain. */
  problemsOf(domain: string): string[] {
    this.known(domain);
    if (!this.problems.has(domain)) this.problems.set(domain, checkDomain(domain));
    return (this.problems.get(domain) ?? []).map(({ message }) => message);
  }

  /** Forgets the domains, and calls `changed`, whenever one of their files is written. */
  watch(changed: () => void): void {
    let timer: NodeJS.Timeout | undefined;
    const settle = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        this.tracers.clear();
        this.problems.clear();
        changed();
      }, SETTLING_MS);
    };
    const folders = this.catalogue.domains.flatMap((name) => findDomain(name).folders);
    for (const folder of new Set(folders.map((each) => (existsSync(each) ? each : dirname(each)))))
      this.watchers.push(watch(folder, settle).on('error', settle));
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
  }

  private firstCall(): PageCall {
    try {
      return this.simulate(this.domain, 0, 1);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const lines = [
        { speaker: 'A', text: '資料はもうご覧になりましたか。' },
        { speaker: 'B', text: 'はい、きのう拝見しました。' },
      ];
      return { title: 'An example', domain: this.domain, lines };
    }
  }

  private pageLine(value: unknown, trusted: boolean): PageLine {
    try {
      if (value instanceof InputError) throw value;
      const { speaker, text, phonemes, phrases } = checkLine(value);
      const input: InputField | undefined = this.settings.input;
      const inline = { text, phonemes, phrases };
      if (!trusted || (!input && (text ?? phonemes ?? phrases))) return { speaker, ...inline };
      return { speaker, text, opened: this.opened.push(value) - 1 };
    } catch (error) {
      if (!trusted || !(error instanceof InputError)) throw error;
      return { opened: this.opened.push(error) - 1 };
    }
  }

  /** A page may name only the domains that it was offered, since a domain's name can be a path. */
  private known(domain: string): void {
    if (!this.catalogue.domains.includes(domain)) throw new InputError(`no domain "${domain}" is open`);
  }

  private tracer(domain: string): Tracer {
    this.known(domain);
    if (!this.tracers.has(domain)) this.tracers.set(domain, new Tracer(loadDomain(domain), this.opened, this.settings));
    return this.tracers.get(domain) as Tracer;
  }
}
