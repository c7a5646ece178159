import type { Interpretation } from '../dialogue/interpret.ts';
import { HONORIFICS } from '../discourse/intention.ts';
import { type FeatureStructure, TOP, valueAt } from '../features/structure.ts';
import { activate, decay, pulsesOf } from '../memory/activation.ts';
import type { SemanticNet } from '../memory/net.ts';
import { align } from '../phonology/alignment.ts';
import { PHONES } from '../phonology/phones.ts';
import { phonesOfReading } from '../pipeline/confidence.ts';
import type { Analysis } from '../pipeline/turn.ts';
import { bareText } from '../sentence/phrase.ts';
import { SCORE_NAMES } from '../sentence/scores.ts';
import { argumentOf, meaningOf, type Node, triggersOf } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { glossed } from './gloss.ts';
import type { Avm, HearingTrace, HonourTrace, SentenceTrace, SpreadTrace } from './trace.ts';

const SHOWN_READINGS = 6;
const rounded = (value: number): number => Math.round(value * 1000) / 1000;

/** Features that say only that something is not so are left out, as is an open value that nothing shares. */
function avmOf(root: FeatureStructure): Avm {
  const paths = new Map<FeatureStructure, number>();
  const count = (node: FeatureStructure) => {
    paths.set(node, (paths.get(node) ?? 0) + 1);
    if (paths.get(node) === 1) for (const value of node.features.values()) count(value);
  };
  count(root);
  const tags = new Map<FeatureStructure, number>();
  const isShared = (node: FeatureStructure) =>
    (paths.get(node) ?? 0) > 1 && (node.features.size > 0 || node.type === TOP);
  const build = (node: FeatureStructure, isParticipant: boolean): Avm => {
    if (tags.has(node)) return { type: TOP, tag: tags.get(node), features: [] };
    if (isShared(node)) tags.set(node, tags.size + 1);
    const said = [...node.features].filter(
      ([name, value]) =>
        value.features.size > 0 ||
        (value.type === TOP
          ? isShared(value)
          : value.type !== 'none' && (value.type !== '-' || (isParticipant && /self|third/.test(name)))),
    );
    return { type: node.type, tag: tags.get(node), features: said.map(([name, value]) => [name, build(value, true)]) };
  };
  return build(root, false);
}

export function hearingTrace({ hearing: { speech, lattice, weights }, readings }: Analysis): HearingTrace {
  const chosen = readings[0].sentence.nodes.map(({ phrase }) => phrase);
  // Equal bunsetsu share their readings, so the winner's own path is found by walking it.
  const walk = (node: number, index: number): (typeof lattice.edges)[number][] | undefined => {
    if (index === chosen.length) return node === lattice.nodes - 1 ? [] : undefined;
    for (const edge of lattice.edges.filter(
      ({ from, readings: [{ text }] }) => from === node && text === chosen[index].text,
    )) {
      const rest = walk(edge.to, index + 1);
      if (rest) return [edge, ...rest];
    }
    return undefined;
  };
  const path = walk(0, 0) ?? [];
  const texts = readings.map(({ sentence }) => glossed(sentence.nodes.map(({ phrase }) => phrase)));
  const distinct = readings.flatMap(({ total, scores }, index) => {
    const same = readings.filter(
      (_, other) => texts[other].text === texts[index].text && texts[other].romaji === texts[index].romaji,
    );
    if (same[0] !== readings[index]) return [];
    const weighted = SCORE_NAMES.filter((name) => weights[name]).map((name) => [
      name,
      rounded(scores[name] * weights[name]),
    ]);
    const probability = rounded(same.reduce((sum, reading) => sum + reading.probability, 0));
    return [{ ...texts[index], probability, total: rounded(total), scores: Object.fromEntries(weighted) }];
  });
  const edits = speech?.heard.length ? align(phonesOfReading(readings[0]), speech.heard) : [];
  return {
    edits: edits.map(({ said = -1, heard = -1 }) => ({ said: PHONES[said], heard: PHONES[heard] })),
    hypotheses: speech?.hypotheses ?? 0,
    lattice: lattice.edges.map((edge) => ({
      ...glossed(edge.readings.slice(0, 1)),
      from: edge.from,
      to: edge.to,
      chosen: path.includes(edge),
    })),
    readings: distinct.slice(0, SHOWN_READINGS),
  };
}

function honoursOf({ sentence, resolutions }: Interpretation): HonourTrace[] {
  const filler = (node: Node, role: 'ga' | 'ni' | 'no') => {
    const spoken = role !== 'no' && argumentOf(node, role);
    return spoken
      ? spoken.phrase.content.map(({ text }) => text).join('')
      : resolutions.find((zero) => zero.node === node && zero.role === role)?.referent;
  };
  const honoured = (node: Node, kind: string): string => {
    if (kind === 'respectful') return filler(node, 'no') || filler(node, 'ga') || 'hearer';
    const receives = node.phrase.layers.some((layer) => layer === 'receive-favour' || layer === 'beg');
    const other = kind === 'humble' && filler(node, receives ? 'ga' : 'ni');
    return other && other !== 'speaker' ? other : 'hearer';
  };
  return sentence.nodes.flatMap((node) =>
    HONORIFICS.filter((kind) => has(node.phrase.sign, kind)).map((kind) => {
      const marks = node.phrase.morphemes.filter(({ lexeme }) =>
        lexeme.senses.some(({ sign }) => has(valueAt(sign, 'gives'), kind)),
      );
      const words = marks.map(({ text }) => text).join(' … ') || bareText(node.phrase);
      return { bunsetsu: node.index, kind, words, honoured: honoured(node, kind) };
    }),
  );
}

export function sentenceTrace(analysis: Analysis, net: SemanticNet): SentenceTrace {
  const { interpretation } = analysis;
  const { sentence, resolutions, intention } = interpretation;
  const before = decay(interpretation.before.activation);
  const spread: SpreadTrace[] = [];
  for (const trigger of triggersOf(sentence)) {
    const pulses = pulsesOf(net, trigger);
    spread.push({ cause: trigger.cause, pulses, activation: activate(spread.at(-1)?.activation ?? before, pulses) });
  }
  return {
    hearing: hearingTrace(analysis),
    bunsetsu: sentence.nodes.map(({ phrase, head, case: name }) => ({
      ...glossed([phrase]),
      head: head?.index ?? -1,
      relation: name ?? (phrase.mark || phrase.link || phrase.focus),
      concept: phrase.concept,
    })),
    meaning: avmOf(meaningOf(sentence.root, net)),
    surfaceAct: avmOf(intention.surface),
    zeros: resolutions
      .filter(({ spokenAt }) => !spokenAt)
      .map(({ node, role, referent, reason, verdicts }) => ({
        bunsetsu: node.index,
        role,
        referent,
        reason,
        candidates: verdicts.map((verdict) => ({ ...verdict, probability: rounded(verdict.probability) })),
      })),
    honours: honoursOf(interpretation),
    translation: analysis.translation,
    before,
    spread,
  };
}
