import { readFileSync } from 'node:fs';
import { MultiDirectedGraph } from 'graphology';
import gexf from 'graphology-gexf';
import { shipped } from '../io/paths.ts';
import type { Activation } from '../memory/activation.ts';
import { boundsOf, levelIn, placeLabels, radiiOf } from './net-style.ts';
import type { CallTrace, NetView } from './trace.ts';

export const EXPORT_TYPES = { html: 'text/html', gexf: 'application/xml', svg: 'image/svg+xml' };
export type ExportFormat = keyof typeof EXPORT_TYPES;

const COLOURS = {
  rest: '#9aa3ad',
  conceptual: '#d9531e',
  thematic: '#1b8a9c',
  'is-a': '#b9c0c8',
  theme: '#1b8a9c',
  role: '#8a63c7',
};
const SCALE = 1.5;
const MARGIN = 90;

/** XML has no way at all to write most control characters. */
const legal = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
const escaped = (text: string): string => legal(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const pageAsset = (name: 'main.js' | 'main.css'): string => readFileSync(shipped('dist', 'page', name), 'utf8');

/** The page's frame. With a call, it holds the page's code and that call, and needs no server. */
export function pageHtml(call?: CallTrace): string {
  const parts = call
    ? [
        `<style>${pageAsset('main.css')}</style>`,
        `<script type="application/json" id="call">${JSON.stringify(call).replaceAll('<', '\\u003c')}</script>`,
        `<script type="module">${pageAsset('main.js')}</script>`,
      ]
    : ['<link rel="stylesheet" href="main.css">', '<script type="module" src="main.js"></script>'];
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(call ? `${call.title} · Kikitori` : 'Kikitori')}</title><link rel="icon" href="data:,">
${parts.join('\n')}
</head><body></body></html>
`;
}

function netGexf({ concepts, links }: NetView, activation: Activation): string {
  const graph = new MultiDirectedGraph();
  for (const { name, x, y } of concepts) {
    const level = levelIn(activation, name);
    const { disc, ring } = radiiOf(level);
    const color = level.conceptual ? COLOURS.conceptual : level.thematic ? COLOURS.thematic : COLOURS.rest;
    graph.mergeNode(legal(name), { label: legal(name), x, y: -y, size: Math.max(disc, ring), color, ...level });
  }
  for (const [index, { from, to, kind, role }] of links.entries())
    graph.addEdgeWithKey(String(index), legal(from), legal(to), { link: kind, label: legal(role ?? kind) });
  return gexf.write(graph);
}

function netSvg(net: NetView, activation: Activation): string {
  const { left, top, width, height } = boundsOf(net);
  const concepts = net.concepts.map(({ name, x, y }) => {
    const level = levelIn(activation, name);
    const { disc, ring } = radiiOf(level);
    const [rank, radius] = [level.conceptual + level.thematic, Math.max(disc, ring)];
    return { name, level, disc, ring, rank, radius, x: (x - left) * SCALE + MARGIN, y: (y - top) * SCALE + MARGIN };
  });
  const at = new Map(concepts.map((concept) => [concept.name, concept]));
  const lines = net.links.flatMap(({ from, to, kind }) => {
    const [a, b] = [at.get(from), at.get(to)];
    if (!a || !b || (kind !== 'is-a' && !a.level.conceptual)) return [];
    const dash = { 'is-a': '', theme: '5 3', role: '1.5 3' }[kind];
    return `<path d="M${a.x} ${a.y}L${b.x} ${b.y}" stroke="${COLOURS[kind]}" stroke-dasharray="${dash}" opacity=".7"/>`;
  });
  const circles = concepts.map(({ name, x, y, disc, ring, level }) => {
    const halo = ring
      ? `<circle cx="${x}" cy="${y}" r="${ring.toFixed(1)}" fill="${COLOURS.thematic}" opacity=".45"/>`
      : '';
    const title = `${escaped(name)}: conceptual ${level.conceptual.toFixed(2)}, thematic ${level.thematic.toFixed(2)}`;
    return `<g><title>${title}</title>${halo}<circle cx="${x}" cy="${y}" r="${disc.toFixed(1)}" fill="${level.conceptual ? COLOURS.conceptual : COLOURS.rest}"/></g>`;
  });
  const labels = placeLabels(concepts).map(
    ({ name, x, y }) =>
      `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" fill="${at.get(name)?.rank ? '#14181d' : '#6a737d'}">${escaped(name)}</text>`,
  );
  const size = [width, height].map((length) => Math.round(length * SCALE + 2 * MARGIN));
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size.join(' ')}" font-family="sans-serif" font-size="12" text-anchor="middle">
<rect width="100%" height="100%" fill="#fff"/>
${[...lines, ...circles, ...labels].join('\n')}
<text x="20" y="28" text-anchor="start"><tspan fill="${COLOURS.conceptual}">● conceptual activation</tspan> <tspan fill="${COLOURS.thematic}">◯ thematic activation</tspan></text>
</svg>
`;
}

/** A whole call as a page, or its net with the activation after `turn`, by default the last. */
export function exportCall(call: CallTrace, format: ExportFormat, turn = call.turns.length - 1): string {
  if (format === 'html') return pageHtml(call);
  const activation =
    call.turns
      .slice(0, turn + 1)
      .flatMap((each) => ('error' in each ? [] : [each.activation]))
      .at(-1) ?? {};
  return format === 'gexf' ? netGexf(call.net, activation) : netSvg(call.net, activation);
}
