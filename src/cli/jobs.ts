import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { InputError, type Place } from '../io/errors.ts';
import { shipped } from '../io/paths.ts';
import type { Options } from '../pipeline/options.ts';
import { dialogueOf, type Entry } from '../pipeline/stream.ts';
import type { Format, Report } from './report.ts';

export type JobOptions = Options & Format;

/** One line for a thread. An error does not keep its class between threads, so it travels as its problem. */
export type Job = Entry | { readonly problem: string; readonly place: Place };

/** Reading runs this far ahead of printing: enough to reach the next dialogues, and a bound on memory. */
const LINES_AHEAD_PER_THREAD = 256;
/** Dialogues are assigned to threads in this many groups, so that the assignment does not grow with the input. */
const GROUPS = 2 ** 16;

const groupOf = ({ value }: Entry): number =>
  createHash('sha1').update(dialogueOf(value)).digest().readUInt32BE() % GROUPS;

/** A worker, which answers its lines in the order that they were sent. */
class Thread {
  readonly waiting: ((reply: Report | Error) => void)[] = [];
  readonly worker: Worker;
  private crash?: Error;

  constructor(workerData: JobOptions) {
    this.worker = new Worker(shipped('dist', 'cli', 'job-worker.js'), { workerData })
      .on('message', (reply: Report) => this.waiting.shift()?.(reply))
      .on('error', (error) => {
        this.crash = error;
        for (const settle of this.waiting.splice(0)) settle(error);
      });
  }

  ask({ value, place }: Entry): Promise<Report | Error> {
    if (this.crash) return Promise.resolve(this.crash);
    const job: Job =
      value instanceof InputError ? { problem: value.problem, place: value.at(place).place } : { value, place };
    this.worker.postMessage(job);
    return new Promise((settle) => this.waiting.push(settle));
  }
}

/**
 * Understands lines on up to `jobs` threads and reports them in order. A dialogue stays on the thread that holds
 * its context; a new one goes to a new thread, or to the least busy.
 */
export async function runOnThreads(
  entries: AsyncIterable<Entry>,
  jobs: number,
  options: JobOptions,
  show: (report: Report) => void,
): Promise<void> {
  const threads: Thread[] = [];
  const assigned = new Map<number, Thread>();
  const threadFor = (group: number): Thread => {
    if (!assigned.has(group) && threads.length < jobs) threads.push(new Thread(options));
    const thread = assigned.get(group) ?? threads.reduce((a, b) => (a.waiting.length < b.waiting.length ? a : b));
    assigned.set(group, thread);
    return thread;
  };
  const printInTurn = async (before: Promise<void> | undefined, answer: Promise<Report | Error>) => {
    await before;
    const reply = await answer;
    if (reply instanceof Error) throw reply;
    show(reply);
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
  };

  const printing: Promise<void>[] = [];
  try {
    for await (const entry of entries) {
      const printed = printInTurn(printing.at(-1), threadFor(groupOf(entry)).ask(entry));
      // A failure passes down the chain to the last line, where it is awaited.
      printed.catch(() => {});
      if (printing.push(printed) > jobs * LINES_AHEAD_PER_THREAD) await printing.shift();
    }
  } finally {
    await Promise.resolve(printing.at(-1)).finally(() => Promise.all(threads.map(({ worker }) => worker.terminate())));
  }
}
