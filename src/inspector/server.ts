import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseJson } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { ROUTES } from './routes.ts';
import type { Workbench } from './workbench.ts';

const ADDRESS = '127.0.0.1';
/** Room for a file of a few thousand lines, in base64. */
const MOST_BYTES = 4 << 20;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'self'; img-src 'self' data:; media-src blob:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export interface Inspector {
  readonly url: string;
  close(): Promise<void>;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Host defeats a name that has been pointed at this machine, and Origin a page of another site. */
function checkLocal({ headers, socket }: IncomingMessage): void {
  const hosts = [ADDRESS, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (
    !hosts.includes(headers.host ?? '') ||
    (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
  )
    throw new Refusal(403, 'the inspector answers only its own page');
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  if (request.method !== 'POST') return undefined;
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Refusal(415, 'send application/json');
  const tooLarge = new Refusal(413, `a request may have at most ${MOST_BYTES >> 20} MB`);
  if (Number(request.headers['content-length']) > MOST_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return parseJson(Buffer.concat(chunks).toString(), {});
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  const charset = typeof body === 'string' ? '; charset=utf-8' : '';
  response.writeHead(status, { ...HEADERS, 'Content-Type': type + charset }).end(body);
}

/** Serves the page on this machine alone. `fault` hears of errors of our own, which cost one request each. */
export async function serve(workbench: Workbench, port: number, fault: (error: unknown) => void): Promise<Inspector> {
  const listeners = new Set<ServerResponse>();
  const server = createServer(async (request, response) => {
    try {
      checkLocal(request);
      const name = `${request.method} ${request.url?.split('?')[0]}`;
      if (name === 'GET /api/changes') {
        response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).write('\n');
        listeners.add(response.on('close', () => listeners.delete(response)));
        return;
      }
      const route = ROUTES.get(name);
      if (!route) throw new Refusal(404, 'there is nothing here');
      const { type, body } = await route(workbench, await bodyOf(request));
      send(response, 200, type, body);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : error instanceof InputError ? 422 : 500;
      if (status === 500) fault(error);
      request.resume();
      // A page shows bad input itself, and a browser would log any other status as an error of the page's.
      const shown = status === 422 && request.headers['sec-fetch-site'] === 'same-origin';
      send(
        response,
        shown ? 200 : status,
        'application/problem+json',
        JSON.stringify({ error: (error as Error).message }),
      );
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) =>
      reject(new InputError(code === 'EADDRINUSE' ? `port ${port} is in use; choose another with --port` : message)),
    );
    server.listen(port, ADDRESS, resolve);
  });
  workbench.watch(() => {
    for (const listener of listeners) listener.write('data: changed\n\n');
  });
  return {
    url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        workbench.close();
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
