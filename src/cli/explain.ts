import type { Analysis, Step } from '../pipeline/turn.ts';
import { bareText } from '../sentence/phrase.ts';
import { heading, heardRows, meaningRows, percent, row } from './show.ts';

const SHOWN = { readings: 3, concepts: 6, acts: 3 };

function searchRows({ hearing: { speech, lattice }, readings }: Analysis): string[] {
  if (!speech) return [];
  const size = `${speech.hypotheses} hypotheses → ${speech.graph.edges.length} words → ${lattice.edges.length} bunsetsu`;
  const rivals = readings
    .slice(0, SHOWN.readings)
    .map(
      ({ sentence, probability }) =>
        `${percent(probability).padStart(4)} ${sentence.nodes.map(({ phrase }) => phrase.text).join(' ')}`,
    );
  return [...row('search', size), ...row('readings', ...rivals)];
}

function parseRows({ interpretation: { sentence } }: Analysis): string[] {
  const arcs = sentence.nodes.flatMap(({ phrase, head, case: name }) =>
    head ? `${bareText(phrase)} ─${name ?? ''}→ ${bareText(head.phrase)}` : [],
  );
  return arcs.length ? row('parse', arcs.join('   ')) : [];
}

/** A turn stage by stage, with the reason for each choice. */
export function explainStep(step: Step): string {
  const { result, analyses, foresight } = step;
  const active = Object.entries(foresight.context.activation)
    .map(([concept, { conceptual, thematic }]) => ({ concept, level: conceptual + thematic, conceptual, thematic }))
    .sort((a, b) => b.level - a.level)
    .slice(0, SHOWN.concepts)
    .map(({ concept, conceptual, thematic }) => `${concept} ${conceptual.toFixed(1)}+${thematic.toFixed(1)}`);
  const { act, goal } = result.reasons;
  return [
    heading(result),
    ...heardRows(step),
    ...analyses.flatMap((analysis) => [...searchRows(analysis), ...parseRows(analysis)]),
    ...(active.length ? row('active', active.join(', ')) : []),
    ...meaningRows(result),
    ...row(
      'examples',
      ...analyses.flatMap(({ translation }) =>
        translation.examples.map(
          ({ phrase, pattern, nearest, distance }) =>
            `${phrase} is "${pattern}", as ${nearest[0].example} is (distance ${distance})`,
        ),
      ),
    ),
    ...(act ? row('because', `${act}; ${goal}`) : []),
    ...row(
      'expects',
      result.expected
        .slice(0, SHOWN.acts)
        .map((next) => `${next.act} ${percent(next.p)}`)
        .join(', '),
    ),
    '',
  ].join('\n');
}
