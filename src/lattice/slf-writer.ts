import type { ScoredGraph } from './scored-graph.ts';
import { quoted } from './slf-fields.ts';

const rounded = (value: number): number => Number(value.toFixed(4));

/** SLF with words on links and natural logarithms. Graphs written one after another make a stream. */
export function formatSlf({ header, scales, positions, edges }: ScoredGraph): string {
  const timed = positions.some((time) => time !== 0);
  return [
    'VERSION=1.0',
    ...Object.entries(header).map(([name, value]) => `${name}=${quoted(value)}`),
    Object.entries(scales)
      .map(([name, value]) => `${name}=${value}`)
      .join(' '),
    `N=${positions.length} L=${edges.length}`,
    ...positions.map((time, node) => `I=${node}${timed ? ` t=${time}` : ''}`),
    ...edges.map(({ from, to, label: { word = '!NULL', acoustic, language, pronunciation } }, index) => {
      const scores = `a=${rounded(acoustic)} l=${rounded(language)}${pronunciation ? ` r=${rounded(pronunciation)}` : ''}`;
      return `J=${index} S=${from} E=${to} W=${quoted(word)} ${scores}`;
    }),
    '',
  ].join('\n');
}
