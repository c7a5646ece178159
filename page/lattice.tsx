import type { HearingTrace } from '../src/inspector/trace.ts';

const [ROW, LETTER, GAP, EDGE] = [34, 15, 26, 12];

/** Each bunsetsu is a box on the way from one node to another, in the highest row that has room. */
export function Lattice({ edges }: { edges: HearingTrace['lattice'] }) {
  const widthOf = ({ text }: { text: string }) => [...text].length * LETTER + 16;
  const xs = [EDGE];
  for (const edge of edges.toSorted((a, b) => a.from - b.from))
    xs[edge.to] = Math.max(xs[edge.to] ?? 0, (xs[edge.from] ?? EDGE) + widthOf(edge) + GAP);
  const rows: { from: number; to: number }[][] = [];
  const ys: number[] = [];
  const boxes = edges
    .toSorted((a, b) => Number(b.chosen) - Number(a.chosen))
    .map((edge) => {
      const span = { from: xs[edge.from], to: xs[edge.to] };
      const free = rows.findIndex((row) => row.every(({ from, to }) => to <= span.from || from >= span.to));
      const row = free < 0 ? rows.push([]) - 1 : free;
      rows[row].push(span);
      const y = row * ROW + ROW / 2;
      ys[edge.from] ??= y;
      ys[edge.to] ??= y;
      return { ...edge, y, left: span.from, right: span.to };
    });
  return (
    <div class="wide">
      <svg
        class="lattice"
        width={Math.max(...xs.filter(Boolean)) + EDGE}
        height={rows.length * ROW}
        role="img"
        aria-label="The bunsetsu lattice"
      >
        {boxes.toReversed().map(({ from, to, left, right, y, chosen }, index) => (
          <path
            key={index}
            class={chosen ? 'chosen' : ''}
            d={`M${left} ${ys[from]}C${left + 9} ${ys[from]} ${left + 3} ${y} ${left + 13} ${y}H${right - 13}C${right - 3} ${y} ${right - 9} ${ys[to]} ${right} ${ys[to]}`}
          />
        ))}
        {boxes.map((box, index) => (
          <g
            key={index}
            class={box.chosen ? 'chosen' : ''}
            transform={`translate(${(box.left + box.right) / 2} ${box.y})`}
          >
            <title>{`${box.romaji}\n${box.gloss}`}</title>
            <rect x={-widthOf(box) / 2} y={-13} width={widthOf(box)} height={26} rx={6} />
            <text y={5} lang="ja">
              {box.text}
            </text>
          </g>
        ))}
        {xs.map((x, node) => (
          <circle key={node} cx={x} cy={ys[node]} r={3} />
        ))}
      </svg>
    </div>
  );
}
