import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Subject } from 'rxjs';
import { InputError } from '../io/errors.ts';
import { prepare } from '../pipeline/options.ts';
import { type Entry, turns } from '../pipeline/stream.ts';
import type { Job, JobOptions } from './jobs.ts';
import { reportOf } from './report.ts';

const port = parentPort as MessagePort;
const options: JobOptions = workerData;
const { domain, settings } = prepare(options);
const entries = new Subject<Entry>();

port.on('message', (job: Job) =>
  entries.next('problem' in job ? { value: new InputError(job.problem), place: job.place } : job),
);
await turns(entries, domain, settings).forEach((outcome) => {
  port.postMessage(reportOf(outcome, options));
});
