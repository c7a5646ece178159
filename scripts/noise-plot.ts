// Simulates calls at several noise levels, and draws docs/images/noise.svg. Usage: npm run plot -- [CALLS]
import { equipAgents } from '../src/agents/equipment.ts';
import { type Summary, simulateCall, Tally } from '../src/agents/simulation.ts';
import { loadDomain } from '../src/domain/domain.ts';
import { shipped } from '../src/io/paths.ts';
import { writeWhole } from '../src/io/write.ts';

const NOISES = [0, 0.1, 0.2, 0.3, 0.4];
const SERIES = [
  { name: 'with context', useContext: true, colour: '#1f6fb2', dash: '' },
  { name: 'without', useContext: false, colour: '#c8641b', dash: '5 4' },
];
const PANEL = { width: 290, height: 190, top: 40 };
const calls = Number(process.argv[2] ?? 40);
const domain = loadDomain('conference');

const results = SERIES.map(({ useContext }) =>
  NOISES.map((noise): Summary => {
    const [equipment, tally] = [equipAgents(domain, noise), new Tally()];
    for (let number = 1; number <= calls; number++) tally.add(simulateCall(equipment, 100, number, useContext));
    console.error(JSON.stringify({ noise, useContext, ...tally.summary() }));
    return tally.summary();
  }),
);

function panel(measure: 'success' | 'turns', left: number, most: number): string {
  const x = (noise: number) => left + (PANEL.width * noise) / NOISES[NOISES.length - 1];
  const y = (value: number) => PANEL.top + PANEL.height * (1 - value / most);
  const grid = [0, 1, 2, 3, 4].map((step) => (most * step) / 4);
  return [
    `<text x="${left}" y="24" font-weight="600">${measure}</text>`,
    ...grid.map(
      (value) =>
        `<path d="M${left} ${y(value)}h${PANEL.width}" stroke="#ddd"/><text x="${left - 8}" y="${y(value) + 4}" text-anchor="end">${value}</text>`,
    ),
    ...NOISES.map((noise) => `<text x="${x(noise)}" y="${y(0) + 18}" text-anchor="middle">${noise}</text>`),
    `<text x="${left + PANEL.width / 2}" y="${y(0) + 38}" text-anchor="middle">noise (phone error rate)</text>`,
    ...SERIES.map(({ colour, dash }, index) => {
      const points = results[index].map((summary, at) => `${x(NOISES[at])},${y(summary[measure]).toFixed(1)}`);
      return `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash}"/>`;
    }),
  ].join('\n');
}

const legend = SERIES.map(({ name, colour, dash }, index) => {
  const y = 190 + 18 * index;
  return `<path d="M62 ${y}h24" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash}"/><text x="92" y="${y + 4}">${name}</text>`;
});
const mostTurns = 20 * Math.ceil(Math.max(...results.flat().map(({ turns }) => turns)) / 20);
writeWhole(
  shipped('docs', 'images', 'noise.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 280" font-family="sans-serif" font-size="12" fill="#222">
<title>Success and turns against noise</title>
<rect width="720" height="280" fill="#fff"/>
${[panel('success', 50, 1), panel('turns', 410, mostTurns), ...legend].join('\n')}
</svg>
`,
);
