import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import Graph from 'graphology';
import gexf from 'graphology-gexf';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inProject, kikitori, scratch, startInspector } from './support.ts';

describe("the inspector's server", () => {
  let inspector: Awaited<ReturnType<typeof startInspector>>;
  beforeAll(async () => {
    inspector = await startInspector();
  });
  afterAll(() => inspector.stop());

  const send = (path, { headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      const { hostname, port } = new URL(inspector.url);
      const options = {
        hostname,
        port,
        path,
        method: body ? 'POST' : 'GET',
        headers: { 'Content-Type': 'application/json', ...headers },
      };
      request(options, async (response) =>
        resolve({ status: response.statusCode, text: (await response.toArray()).join('') }),
      )
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  const call = (lines, domain = 'conference') => ({ body: { title: '', domain, lines } });

  test('listens on the loopback address, and traces a call', async () => {
    expect(inspector.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const { text } = await send('/api/trace', call([{ speaker: 'office', text: 'ご住所をお願いします' }]));
    expect(JSON.parse(text).turns[0].sentences[0].honours).toContainEqual(
      expect.objectContaining({ words: 'ご', honoured: 'hearer' }),
    );
  });

  test('refuses another host, another origin and a form', async () => {
    expect((await send('/', { headers: { Host: 'example.com' } })).status).toBe(403);
    expect((await send('/api/catalogue', { headers: { Origin: 'http://example.com' } })).status).toBe(403);
    expect((await send('/api/trace', { ...call([]), headers: { 'Content-Type': 'text/plain' } })).status).toBe(415);
  });

  test('refuses a request that is too large', async () => {
    expect((await send('/api/trace', call([{ text: 'あ'.repeat(1_500_000) }]))).status).toBe(413);
  });

  test('reads no file that a request names', async () => {
    for (const path of ['/package.json', '/../package.json', '/%2e%2e/package.json'])
      expect((await send(path)).status).toBe(404);
    expect((await send('/api/trace', call([{ lattice: inProject('package.json') }]))).status).toBe(422);
    expect((await send('/api/trace', call([], inProject('test/fixtures/market')))).text).toMatch(
      /no domain .* is open/,
    );
    const base64 = Buffer.from(JSON.stringify({ lattice: inProject('package.json') })).toString('base64');
    const { text } = await send('/api/read', { body: { name: 'a.jsonl', domain: 'conference', base64 } });
    expect(JSON.parse(text)[0].lines).toEqual([{}]);
  });
});

describe('export', () => {
  const files = { 'call.txt': 'caller: 登録用紙を送ってください\n' };

  test('writes the net with its activation as GEXF', () => {
    const path = scratch(files);
    kikitori(['inspect', path('call.txt'), '--export', path('net.gexf')]);
    const graph = gexf.parse(Graph, readFileSync(path('net.gexf'), 'utf8'));
    expect(graph.getNodeAttributes('registration-form').conceptual).toBe(1);
    expect(graph.getNodeAttributes('address').thematic).toBeGreaterThan(0.5);
  });

  test("keeps a concept's name text in SVG", () => {
    const path = scratch({ ...files, 'own/knowledge/a.yaml': 'version: 1\nconcepts: {"<script>": {is: food}}\n' });
    kikitori(['inspect', path('call.txt'), '--domain', path('own'), '--export', path('net.svg')]);
    const svg = readFileSync(path('net.svg'), 'utf8');
    expect(svg).toContain('&#60;script&#62;');
    expect(svg).not.toContain('<script');
  });
});
