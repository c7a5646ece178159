import type { Domain } from '../domain/domain.ts';
import type { Labelled } from '../evaluation/labels.ts';
import type { Example } from '../learning/fit.ts';
import { indexOfBest } from '../learning/preferences.ts';
import { chooseReadings } from '../pipeline/choice.ts';
import { hearText } from '../pipeline/hearing.ts';
import { attachmentFeatures, senseFeatures } from '../sentence/attachment.ts';
import { attach, type OpenHead, openHeads } from '../sentence/dependency.ts';
import { readPhrase } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';

function nodesOf(text: string, domain: Domain): readonly Node[] {
  return chooseReadings(hearText(text, domain), 'anyone', domain)[0]?.sentence.nodes ?? [];
}

/** The choice of head at each bunsetsu of a line with labelled dependencies, whose bunsetsu may be cut otherwise. */
export function attachmentExamples({ text = '', bunsetsu = [] }: Labelled, domain: Domain): Example[] {
  const nodes = bunsetsu.length > 2 ? nodesOf(text, domain) : [];
  const examples: Example[] = [];
  if (nodes.length < 3) return examples;
  let first: OpenHead = { phrase: nodes[nodes.length - 1].phrase, fromEnd: 0, filled: [] };
  for (const { phrase, end } of nodes.slice(0, -1).reverse()) {
    const labelled = bunsetsu.find((span) => span.start < end && end <= span.end);
    const wanted = labelled?.end === end ? bunsetsu[labelled.head] : undefined;
    const heads = openHeads(phrase, first, domain.net);
    const options = heads.map(({ head, position }) => ({
      label: '',
      features: attachmentFeatures(phrase, head.phrase, position, domain.net),
    }));
    const right = heads.flatMap(({ head }, index) => {
      const node = nodes[nodes.length - 1 - head.fromEnd];
      return wanted && node.start < wanted.end && wanted.start < node.end ? [index] : [];
    });
    if (right.length && heads.length > 1) examples.push({ decision: { kind: 'attach', options }, right });
    const guess = labelled?.end === end ? indexOfBest(domain.preferences.decide({ kind: 'attach', options })) : 0;
    const { head, position } = heads[right.at(-1) ?? guess];
    first = attach(phrase, first, head, position.filling);
  }
  return examples;
}

/** The sense of れる or of a prefix in a line whose label tells it: one that has no other word to make it respectful. */
export function senseExamples({ text = '', honorifics, keigo }: Labelled, domain: Domain): Example[] {
  const respectful = honorifics?.includes('respectful') ?? keigo;
  const nodes = respectful !== undefined && /[れおご御]/.test(text) ? nodesOf(text, domain) : [];
  const explained = nodes.some(
    ({ phrase }) => !phrase.sense && (has(phrase.sign, 'respectful') || (keigo && has(phrase.sign, 'humble'))),
  );
  const ambiguous = nodes.filter(({ phrase }) => phrase.sense);
  // A line labelled as having no keigo despite a plainly honorific word says nothing of the ambiguous ones.
  if (explained || (respectful && ambiguous.length > 1)) return [];
  return ambiguous.flatMap((node): Example[] => {
    const readings = readPhrase(node.phrase.morphemes, node.phrase.text, domain.lexicon);
    const last = nodes[nodes.length - 1];
    const options = readings.map((reading) => ({
      label: '',
      features: senseFeatures(reading, last === node ? reading : last.phrase, last === node, domain.net),
    }));
    const right = readings.flatMap(({ sign }, index) => (has(sign, 'respectful') === respectful ? [index] : []));
    return right.length ? [{ decision: { kind: 'sense', options }, right }] : [];
  });
}
