import { levelIn, placeLabels, radiiOf } from '../src/inspector/net-style.ts';
import type { NetView } from '../src/inspector/trace.ts';
import type { Activation, Pulse } from '../src/memory/activation.ts';
import type { Viewport } from './viewport.ts';

interface Props {
  net: NetView;
  activation: Activation;
  /** The activation that is being sent, whose links are drawn strongly. */
  pulses: readonly Pulse[];
  /** Kinds of link that are drawn everywhere, and not only where they are in use. */
  kinds: ReadonlySet<string>;
  selected?: string;
  viewport: Viewport;
  select(name: string): void;
}

export function NetDrawing({ net, activation, pulses, kinds, selected, viewport, select }: Props) {
  const { width, height } = viewport.size;
  const near = new Set(net.links.flatMap(({ from, to }) => (from === selected || to === selected ? [from, to] : [])));
  const reached = new Set(pulses.map(({ concept }) => concept));
  const concepts = net.concepts.map((concept) => {
    const level = levelIn(activation, concept.name);
    const { disc, ring } = radiiOf(level);
    const attention =
      4 * Number(concept.name === selected) +
      2 * Number(near.has(concept.name)) +
      Number(reached.has(concept.name)) / 2;
    const rank =
      attention +
      1.5 * level.conceptual +
      level.thematic +
      Math.log1p(concept.kinds) / 100 +
      Number(concept.inDomain) / 200;
    return { ...concept, ...viewport.place(concept), level, disc, ring, rank, radius: Math.max(disc, ring) };
  });
  const at = new Map(concepts.map((concept) => [concept.name, concept]));
  const visible = concepts.filter(({ x, y }) => x > 0 && y > 0 && x < width && y < height);
  const carries = (from: string, to: string, kind: string) =>
    kind === 'is-a'
      ? [from, to].every((name) => pulses.some((pulse) => pulse.kind === 'conceptual' && pulse.concept === name))
      : kind === 'theme' &&
        pulses.some((pulse) => pulse.kind === 'thematic' && pulse.from === from && pulse.concept === to);
  const faded = (name: string) => (selected && name !== selected && !near.has(name) ? 'faded' : '');

  return (
    <svg width={width} height={height} role="img" aria-label="The semantic net">
      {net.links.map(({ from, to, kind }, index) => {
        const [a, b] = [at.get(from), at.get(to)];
        const state =
          from === selected || to === selected ? 'near' : carries(from, to, kind) && !selected ? 'live' : '';
        if (!a || !b || !(state || kinds.has(kind))) return null;
        const bend = kind === 'is-a' ? 0 : 0.12;
        const through = `${(a.x + b.x) / 2 + bend * (b.y - a.y)} ${(a.y + b.y) / 2 - bend * (b.x - a.x)}`;
        return <path key={index} class={`link ${kind} ${state}`} d={`M${a.x} ${a.y}Q${through} ${b.x} ${b.y}`} />;
      })}
      {concepts.map(({ name, x, y, level, disc, ring }) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the search box and the list select concepts by keyboard
        <g
          key={name}
          class={`concept ${faded(name)} ${name === selected ? 'selected' : ''}`}
          data-concept={name}
          data-conceptual={level.conceptual.toFixed(2)}
          data-thematic={level.thematic.toFixed(2)}
          transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}
          onClick={() => viewport.dragged.current || select(name)}
        >
          <title>{name}</title>
          <circle class="reach" r={10} />
          <circle class="ring" r={ring} style={{ opacity: 0.2 + 0.5 * level.thematic }} />
          <circle class="disc" r={disc} style={{ '--level': `${level.conceptual && 35 + 65 * level.conceptual}%` }} />
        </g>
      ))}
      {placeLabels(visible, width).map(({ name, x, y }) => {
        const { conceptual, thematic } = levelIn(activation, name);
        return (
          <text
            key={name}
            x={x}
            y={y}
            class={`label ${faded(name)} ${conceptual + thematic > 0.15 || near.has(name) ? 'active' : ''}`}
          >
            {name}
          </text>
        );
      })}
    </svg>
  );
}
