import { type Node, referringNode } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { type ClauseDraft, ROLES } from './clause-draft.ts';
import { nominal } from './english.ts';
import { likelyAgent, speakerPronoun } from './pronouns.ts';

/** Chooses the subject: a case, the topic, a resolved zero, or whoever is likeliest to act. */
export function placeSubject(draft: ClauseDraft): void {
  const { node, plan, choice, scene, embedding } = draft;
  const { phrase } = node;
  const wanted = choice.subject ?? (plan.passive ? 'wo' : 'ga');
  if (!ROLES.test(wanted)) {
    plan.subject = nominal(wanted === 'speaker' ? speakerPronoun(scene) : wanted);
    if (wanted !== 'there') {
      if (
        draft.has('ga') &&
        choice.object !== 'ga' &&
        draft.marks.ga === undefined &&
        scene.isA(draft.find('ga'), 'agent')
      )
        scene.drop(draft.take('ga') as Node);
      return;
    }
    if (draft.isNoun) {
      plan.subject = { text: 'there', plural: phrase.head.value !== 1 };
      return;
    }
    const thing = draft.filler(['ga', 'wa', 'quantity'].find((role) => draft.has(role)) ?? 'ga', {
      fresh: true,
      existing: true,
    });
    const noun = !thing || thing.pronoun ? nominal(plan.negative ? 'any' : 'one') : thing;
    plan.subject = { text: 'there', plural: noun.plural };
    if (noun.wh) plan.wh = noun.text;
    else plan.objects.push(noun);
    return;
  }
  if (wanted === embedding.gap || (embedding.gap === 'ga' && !draft.has(wanted))) {
    plan.subject = embedding.antecedent ?? plan.subject;
    return;
  }
  const sorts = phrase.head.lexeme.frame[wanted as 'ga']?.sorts ?? [];
  const doing =
    wanted === 'ga' &&
    (phrase.head.lexeme.pos === 'verbal-noun' ||
      phrase.lemma === 'する' ||
      has(phrase.sign, 'respectful') ||
      has(phrase.sign, 'desire'));
  const impersonal =
    plan.verb === 'be' &&
    /^(included|refunded|given|needed|available|ready|served|decided|possible)/.test(plan.complements[0] ?? '');
  if (impersonal && !draft.has('ga') && !draft.has('wa')) {
    plan.subject = nominal('it');
    return;
  }
  const isAgentive =
    phrase.kind === 'verb' &&
    !impersonal &&
    (plan.mood === 'imperative' ||
      (doing && !scene.isA(node, 'change', 'state')) ||
      (sorts.length > 0 && sorts.every((sort) => /^(agent|person|organization)$/.test(sort))));
  const topic =
    draft.has('wa') &&
    !draft.has(wanted) &&
    (!isAgentive || scene.isA(draft.find('wa'), 'agent') || plan.verb === 'be') &&
    !scene.isA(draft.find('wa'), ...(phrase.kind === 'verb' ? ['time'] : []));
  const personal = draft.isNoun && scene.isA(node, 'person') && !has(phrase.sign, 'wh');
  // 会員は3万円です says what it costs them, and not what they are.
  const isPrice = draft.isNoun && scene.isA(node, 'money') && phrase.head.lexeme.pos === 'counter';
  if (isPrice && draft.has('ga') && scene.isA(referringNode(draft.find('ga')), 'agent'))
    draft.left.set(draft.find('ga'), 'nitotte');
  // A thing that is the topic of a deed is what it is done to.
  if (
    isAgentive &&
    plan.verb !== 'be' &&
    draft.has('ga') &&
    draft.find('ga').phrase.mark !== 'ga' &&
    !scene.isA(draft.find('ga'), 'agent') &&
    draft.find('ga').phrase.kind !== 'pronoun'
  )
    draft.left.set(draft.find('ga'), draft.has('wo') ? 'wa' : 'wo');
  const subject =
    (plan.mood === 'imperative' && !draft.has('ga')
      ? nominal('you')
      : draft.filler(topic && !isAgentive ? 'wa' : topic && plan.mood !== 'imperative' ? 'wa' : wanted)) ??
    (isAgentive || personal ? likelyAgent(node, scene) : nominal('it'));
  plan.subject = subject;
  // A question word that is the subject of "be" with a noun is its complement: いつが締め切りですか.
  if (subject.wh && !plan.wh) plan.whSubject = true;
  if (subject.adverbial && !subject.wh && subject.text.includes(' ')) {
    plan.subject = nominal('it');
    draft.add({ text: subject.text, place: 'front', rank: 0 });
  }
}
