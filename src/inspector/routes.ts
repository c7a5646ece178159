import { z } from 'zod';
import { validate } from '../io/data-file.ts';
import { linesOf } from '../io/lines.ts';
import { dialogueEntries } from '../pipeline/dialogue-file.ts';
import { flite } from '../speech/flite.ts';
import { EXPORT_TYPES, exportCall, pageAsset, pageHtml } from './export.ts';
import { MOST, type Workbench } from './workbench.ts';

export interface Reply {
  readonly type: string;
  readonly body: string | Uint8Array;
}

type Route = (workbench: Workbench, body: unknown) => Reply | Promise<Reply>;

/** The slider's steps; each rate costs a calibration of the line. */
const noise = z.number().min(0).max(0.5).multipleOf(0.01);
const lineSchema = z.strictObject({
  speaker: z.string().optional(),
  text: z.string().optional(),
  phonemes: z.string().optional(),
  phrases: z.array(z.array(z.object({ text: z.string(), score: z.number().optional() }))).optional(),
  opened: z.int().min(0).optional(),
  noise: noise.optional(),
});
const callSchema = z.object({ title: z.string(), domain: z.string(), lines: z.array(lineSchema).max(MOST.lines) });

const json = (value: unknown): Reply => ({ type: 'application/json', body: JSON.stringify(value) });

const taking =
  <T>(schema: z.ZodType<T>, answer: (workbench: Workbench, request: T) => Reply | Promise<Reply>): Route =>
  (workbench, body) =>
    answer(
      workbench,
      validate(schema, body, () => ({})),
    );

/** Every path that the server answers. None of them takes the name of a file. */
export const ROUTES = new Map<string, Route>([
  ['GET /', () => ({ type: 'text/html', body: pageHtml() })],
  ['GET /main.js', () => ({ type: 'text/javascript', body: pageAsset('main.js') })],
  ['GET /main.css', () => ({ type: 'text/css', body: pageAsset('main.css') })],
  ['GET /api/catalogue', ({ catalogue }) => json(catalogue)],
  ['POST /api/trace', taking(callSchema, (workbench, call) => json(workbench.trace(call)))],
  [
    'POST /api/check',
    taking(z.object({ domain: z.string() }), (workbench, { domain }) => json(workbench.problemsOf(domain))),
  ],
  [
    'POST /api/simulate',
    taking(z.object({ domain: z.string(), noise, seed: z.int().min(0) }), (workbench, { domain, noise: rate, seed }) =>
      json(workbench.simulate(domain, rate, seed)),
    ),
  ],
  [
    'POST /api/say',
    taking(z.object({ text: z.string(), speaker: z.int().min(0) }), (_, { text, speaker }) => ({
      type: 'audio/wav',
      body: flite.speak(text, { voice: flite.voices[speaker % flite.voices.length] }),
    })),
  ],
  [
    'POST /api/read',
    taking(
      z.object({ name: z.string(), domain: z.string(), base64: z.base64() }),
      async (workbench, { name, domain, base64 }) => {
        const entries = dialogueEntries(linesOf([Buffer.from(base64, 'base64')]), name);
        return json(await workbench.callsIn(entries, name, domain, false));
      },
    ),
  ],
  [
    'POST /api/export',
    taking(
      z.object({ call: callSchema, format: z.enum(['html', 'gexf', 'svg']), turn: z.int().min(0) }),
      (workbench, { call, format, turn }) => ({
        type: EXPORT_TYPES[format],
        body: exportCall(workbench.trace(call), format, turn),
      }),
    ),
  ],
]);
