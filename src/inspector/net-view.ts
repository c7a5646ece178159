import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Definition } from '../domain/definition.ts';
import { pronounced } from '../phonology/kana.ts';
import { romajiOf } from './gloss.ts';
import type { NetView } from './trace.ts';

const WORDS_SHOWN = 6;
const TICKS = 260;
/** Is-a links shape the picture; the others only lean related branches towards each other. */
const PULL = { 'is-a': 0.9, theme: 0.025, role: 0.01 };
/** Labels are wider than they are high, so the layout is made in a space that is then stretched sideways. */
const STRETCH = 1.55;

const views = new WeakMap<Definition, NetView>();

/** Starts each branch of the hierarchy in a sector of its own, which leaves the forces nothing to untangle. */
function radialStart({ net }: Definition): Map<string, { x: number; y: number }> {
  const names = net.graph.nodes();
  const childrenOf = (parent?: string) => names.filter((name) => net.linked(name, 'is-a')[0] === parent);
  const places = new Map<string, { x: number; y: number }>();
  let turned = 0;
  const place = (name: string, depth: number) => {
    const first = turned++;
    for (const child of childrenOf(name)) place(child, depth + 1);
    const angle = (Math.PI * (first + turned)) / names.length;
    places.set(name, { x: 95 * depth * Math.cos(angle), y: 95 * depth * Math.sin(angle) });
  };
  for (const root of childrenOf(undefined)) place(root, 0);
  return places;
}

function layOut(definition: Definition): NetView {
  const { net, lexicon } = definition;
  const start = radialStart(definition);
  const nodes = net.graph.nodes().map((name) => ({ name, x: 0, y: 0, ...start.get(name) }));
  const links = net.graph.mapEdges((_, { kind, role }, from, to) => ({ from, to, kind, role }));
  const springs = links.map(({ from, to, kind }) => ({ source: from, target: to, kind }));
  forceSimulation(nodes)
    .force(
      'links',
      forceLink<(typeof nodes)[number], (typeof springs)[number]>(springs)
        .id(({ name }) => name)
        .distance(34)
        .strength(({ kind }) => PULL[kind]),
    )
    .force('repulsion', forceManyBody().strength(-70))
    .force('room', forceCollide(21))
    .force('x', forceX().strength(0.055))
    .force('y', forceY().strength(0.055))
    .stop()
    .tick(TICKS);
  const listed = lexicon.lexemes.toSorted((a, b) => Number(b.inDomain) - Number(a.inDomain));
  const ownWords = new Set(listed.filter(({ inDomain }) => inDomain).map(({ concept }) => concept));
  const concepts = nodes.map(({ name, x, y }) => ({
    name,
    x: Math.round(x * STRETCH),
    y: Math.round(y),
    kinds: net.under([name]).size - 1,
    inDomain: ownWords.has(name),
    words: listed
      .filter(({ concept }) => concept === name)
      .slice(0, WORDS_SHOWN)
      .map(({ word, readings, en = '' }) => ({
        text: word,
        romaji: romajiOf(pronounced(readings[0] ?? '')),
        gloss: en,
      })),
  }));
  return { concepts, links };
}

/** The net with a place for each concept. It depends on the domain alone, so it stays still between turns. */
export function netView(definition: Definition): NetView {
  return views.get(definition) ?? (views.set(definition, layOut(definition)).get(definition) as NetView);
}
