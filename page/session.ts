import { useEffect, useRef, useState } from 'preact/hooks';
import type { CallTrace, Catalogue, PageCall } from '../src/inspector/trace.ts';
import { ask } from './api.ts';

export interface Session {
  /** Missing in an exported page, which has no server. */
  readonly catalogue?: Catalogue;
  readonly call?: PageCall;
  readonly trace?: CallTrace;
  readonly busy: boolean;
  /** What went wrong last, or what `check` says of the domain. */
  readonly problems: readonly string[];
  /** Shows the call that `get` gives, and then runs `shown`. */
  open(get: () => PageCall | Promise<PageCall>, shown?: (trace: CallTrace) => void): void;
  add(calls: readonly PageCall[]): void;
  fail(error: unknown): void;
}

const embedded = document.getElementById('call')?.textContent;

/** The call on the page, kept in step with the server and with the domain's files. */
export function useSession(): Session {
  const [catalogue, setCatalogue] = useState<Catalogue>();
  const [call, setCall] = useState<PageCall>();
  const [trace, setTrace] = useState<CallTrace | undefined>(() => (embedded ? JSON.parse(embedded) : undefined));
  const [problems, setProblems] = useState<string[]>([]);
  const [busy, setBusy] = useState(false);
  const latest = useRef<{ ticket: number; call?: PageCall }>({ ticket: 0 });
  const fail = (error: unknown) => setProblems([(error as Error).message]);

  const open: Session['open'] = async (get, shown) => {
    const ticket = ++latest.current.ticket;
    setBusy(true);
    try {
      const wanted = await get();
      latest.current.call = wanted;
      const traced = await ask<CallTrace>('trace', wanted).catch((error: Error) => error);
      if (ticket !== latest.current.ticket) return;
      if (!(traced instanceof Error)) {
        setCall(wanted);
        setTrace(traced);
        shown?.(traced);
        setBusy(false);
      }
      const reported = await ask<string[]>('check', { domain: wanted.domain });
      if (ticket === latest.current.ticket)
        setProblems(reported.length || !(traced instanceof Error) ? reported : [traced.message]);
    } catch (error) {
      fail(error);
    } finally {
      if (ticket === latest.current.ticket) setBusy(false);
    }
  };

  useEffect(() => {
    if (embedded) return undefined;
    open(async () => {
      const offered = await ask<Catalogue>('catalogue');
      setCatalogue(offered);
      return offered.calls[0];
    });
    const changes = new EventSource('api/changes');
    changes.onmessage = () => latest.current.call && open(() => latest.current.call as PageCall);
    return () => changes.close();
  }, []);

  const add = (calls: readonly PageCall[]) => setCatalogue((old) => old && { ...old, calls: [...calls, ...old.calls] });
  return { catalogue, call, trace, busy, problems, open, add, fail };
}
