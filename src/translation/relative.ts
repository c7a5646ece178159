import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { clauseOf } from './clause.ts';
import { words } from './english.ts';
import { linearise } from './linearise.ts';
import { withLinked } from './linking.ts';
import { roleOf } from './roles.ts';
import type { Scene } from './scene.ts';

const isSomeone = (noun: Node, scene: Scene): boolean => scene.isA(noun, 'agent') || noun.phrase.lemma === '方';

/** The case that a clause leaves open for the noun after it, if any. */
function gapOf(clause: Node, noun: Node, scene: Scene): string | undefined {
  const spoken = (role: string) => clause.dependents.some((each) => each.case === role);
  const resolved = scene.source.resolutions.find(({ node, spokenAt }) => node === clause && spokenAt === noun)?.role;
  const { frame } = clause.phrase.head.lexeme;
  const isAgent = isSomeone(noun, scene);
  if (resolved && resolved !== 'no' && !(isAgent && !spoken('ga'))) return resolved;
  if (scene.isA(noun, 'time', 'method', 'matter', 'opinion') || clause.phrase.mark === 'toiu') return undefined;
  if (
    !spoken('ga') &&
    (isAgent ||
      scene.source.values.some(({ node, type }) => node === noun && type === 'name') ||
      !frame.ga?.sorts.every((sort) => /agent|person/.test(sort)))
  )
    return 'ga';
  if (frame.wo && !spoken('wo') && !isAgent) return 'wo';
  return undefined;
}

export function relativeClause(clause: Node, noun: Node, scene: Scene): { text: string; prenominal?: boolean } {
  const standsAlone =
    clause.phrase.kind !== 'verb' && clause.dependents.every((each) => /^(adverb|discourse)$/.test(roleOf(each)));
  const isBareQuality = standsAlone && !clause.phrase.isNominal;
  const gap = isBareQuality ? 'ga' : gapOf(clause, noun, scene);
  const plan = clauseOf(clause, scene, { gap, antecedent: { text: 'it', plural: scene.choice(noun, 'noun').plural } });
  const isQuality = standsAlone && gap === 'ga';
  const quality = words(...plan.middle, ...plan.complements);
  if (
    isQuality &&
    plan.verb === 'be' &&
    !plan.negative &&
    plan.adjuncts.length === 0 &&
    !/^(a|an|in|on|at) /.test(quality) &&
    (isBareQuality || !quality.startsWith('the '))
  )
    return { text: quality, prenominal: true };
  // 和室のある宿 is "an inn with a Japanese-style room".
  if (
    (!gap || gap === 'ni') &&
    plan.subject.text === 'there' &&
    plan.objects.length === 1 &&
    plan.adjuncts.length === 0
  )
    return { text: words(plan.negative ? 'without' : 'with', plan.objects[0].text) };
  if (gap === 'ga' || (gap === 'wo' && plan.passive))
    return {
      text: words(
        scene.isA(noun, 'person') || noun.phrase.lemma === '方' ? 'who' : 'that',
        linearise(plan, { subjectless: true }),
      ),
    };
  if (scene.isA(noun, 'method') && !has(clause.phrase.sign, 'past'))
    return { text: linearise(plan, { form: 'infinitive' }) };
  const pronoun =
    gap && gap !== 'ni' ? '' : scene.isA(noun, 'place') ? 'where' : scene.isA(noun, 'time') ? 'when' : 'that';
  if (!gap && pronoun === 'that' && clause.phrase.mark !== 'toiu') scene.doubt('no part in its clause for', noun);
  return { text: words(pronoun, linearise(plan, { timeless: true })) };
}

/** A clause in the frame of its conjunction: "when {}", "in order {to}", "before {ing}". */
export function subordinate(node: Node, frame: string, scene: Scene): string {
  const plan = clauseOf(node, scene);
  const [, slot] = /\{(\w*)\}/.exec(frame) ?? [];
  const form = slot === 'to' ? 'infinitive' : slot === 'ing' ? 'gerund' : undefined;
  const timeless = /^(when|if|until|before|after|as soon as|unless|even if|while|by the time)\b/.test(frame);
  // The past of 着いたときに払います is only earlier than the paying.
  if (timeless && plan.tense === 'past' && !has(scene.source.sentence.root.phrase.sign, 'past')) plan.tense = 'present';
  return frame.replace(/\{\w*\}/, () => withLinked(node, plan, scene, { form, timeless }));
}
