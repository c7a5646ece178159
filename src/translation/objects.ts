import { has } from '../sentence/sign.ts';
import { type ClauseDraft, ROLES } from './clause-draft.ts';
import { asObject, nominal, words } from './english.ts';
import { pronounFor } from './pronouns.ts';

/** These verbs go without an object that Japanese leaves unspoken. */
const NEEDS_NO_OBJECT =
  /^(get off|wait|attend|apply|stay|call|contact|register|worry|decide|check|ask|try|consult|practi[cs]e|answer|speak|join|choose|know|understand|cancel)$/;
const CARRYING = /^(take|bring|carry|move|lead|drive|push|pull|pick|cross|visit|follow|deliver)$/;

/** Places the direct and the indirect object, spoken or not. */
export function placeObjects(draft: ClauseDraft): void {
  const { node, plan, choice, scene, marks } = draft;
  const subjectRole = choice.subject ?? (plan.passive ? 'wo' : 'ga');
  const { frame } = node.phrase.head.lexeme;
  const objectRole = choice.object ?? (subjectRole === 'wo' ? '' : 'wo');
  const isTopic =
    objectRole !== '' &&
    draft.has('wa') &&
    !draft.has(objectRole) &&
    (choice.object !== undefined || frame.wo !== undefined) &&
    !scene.isA(draft.find('wa'), 'time', 'agent');
  const saysIt = draft.has('clause') && !draft.has(objectRole);
  // In 参加費を3万円払う the amount is the object, and the noun what it is for.
  const amount =
    objectRole === 'wo' &&
    frame.wo &&
    !marks.wo &&
    draft.has('quantity') &&
    scene.isA(draft.find('quantity'), 'money') &&
    draft.take('quantity');
  if (amount) {
    if (draft.has('wo')) draft.left.set(draft.find('wo'), 'nitotte');
    draft.left.set(amount, 'wo');
  }
  // In 何部送りますか and 1泊追加します what is counted is the object.
  const isCounted =
    objectRole === 'wo' &&
    frame.wo &&
    !marks.wo &&
    !isTopic &&
    !draft.has('wo') &&
    draft.has('quantity') &&
    scene.isA(draft.find('quantity'), 'count') &&
    !/^(回|度|日)$/.test(draft.find('quantity').phrase.lemma) &&
    objectRole !== draft.embedding.gap;
  if (isCounted) draft.left.set(draft.find('quantity'), 'wo');
  const object = !ROLES.test(objectRole)
    ? objectRole
      ? nominal(objectRole)
      : undefined
    : saysIt
      ? undefined
      : draft.filler(isTopic ? 'wa' : objectRole, { fresh: !isTopic });
  // In 何と書きますか the question word stands for the object.
  const asksWording = node.dependents.some((each) => each.phrase.mark === 'to' && has(each.phrase.sign, 'wh'));
  const needsOne =
    !object &&
    !saysIt &&
    objectRole !== '' &&
    objectRole !== draft.embedding.gap &&
    plan.verb !== 'be' &&
    !draft.has('quantity') &&
    !asksWording &&
    (choice.object !== undefined || frame.wo?.obligatory);
  const intransitive =
    (!object || (object.pronoun && !draft.node.dependents.some((each) => each.case === objectRole))) &&
    (!marks.wo || (object?.text === 'it' && /^(wait|apply|consult)$/.test(plan.verb))) &&
    (NEEDS_NO_OBJECT.test(words(plan.verb, plan.particle)) || (scene.isA(node, 'moving') && !CARRYING.test(plan.verb)));
  const isUnspoken =
    object?.pronoun && ROLES.test(objectRole) && !node.dependents.some((each) => each.case === objectRole);
  // "Call us about it" and "is it wrong" say more than the Japanese did.
  const isNeedless =
    isUnspoken &&
    ((object.text === 'it' &&
      (marks.wo === 'about' || (marks.wo === 'for' && /^(a|the) /.test(plan.particle ?? '')))) ||
      (plan.verb === 'be' && !marks.wo) ||
      asksWording);
  const direct =
    intransitive || isNeedless
      ? undefined
      : (object ?? (needsOne && !marks.wo && marks.ni !== '' ? nominal('it') : undefined));

  const zero =
    draft.has('ni') || subjectRole === 'ni' || objectRole === 'ni' || choice.drop?.includes('ni')
      ? undefined
      : scene.zero(node, 'ni');
  const partner = zero && draft.embedding.gap !== 'ni' ? pronounFor(zero, scene) : undefined;
  const isPerson = partner !== undefined && partner.text !== 'it';
  const favour =
    node.phrase.layers.some((layer) => /favour/.test(layer)) &&
    frame.ni?.sorts.every((sort) => !/agent|person/.test(sort));
  const receives =
    frame.ni?.obligatory || /^(send|give|show|tell|refund|issue|call|contact|reach|book)$/.test(plan.verb);
  const shown =
    partner &&
    partner.text !== plan.subject.text &&
    !favour &&
    !scene.isA(node, 'moving', 'state') &&
    (isPerson ? receives : marks.ni === '' && !direct && !/^(attend|join)$/.test(plan.verb))
      ? partner
      : undefined;
  const dative =
    marks.ni === '' ||
    (shown &&
      direct &&
      !direct.pronoun &&
      !direct.wh &&
      /^(send|give|show|lend|hand|issue)$/.test(plan.verb) &&
      !plan.particle);
  const indirect = dative
    ? (shown ??
      (draft.has('ni') && marks.ni === '' && (draft.find('ni').case || !scene.isA(draft.find('ni'), 'time'))
        ? draft.filler('ni', { fresh: true })
        : undefined))
    : undefined;
  if (indirect?.wh && !plan.wh) plan.wh = indirect.text;
  else if (indirect) plan.objects.push(indirect);
  else if (shown) draft.add({ text: words(marks.ni ?? 'to', asObject(shown)), place: 'end', rank: 0 });

  // "the tour I applied for"
  const { gap = '' } = draft.embedding;
  if (gap !== subjectRole && Object.hasOwn(marks, gap) && marks[gap]) plan.complements.push(marks[gap]);
  if (!direct || (direct.pronoun && indirect && !marks.wo)) return;
  const preposition =
    objectRole === 'wo' || choice.object === undefined || !ROLES.test(objectRole) ? marks.wo : marks[objectRole];
  if (direct.wh && !plan.wh) {
    plan.wh = direct.text;
    if (preposition) plan.complements.push(preposition);
  } else if (preposition) plan.complements.push(words(preposition, asObject(direct)));
  else plan.objects.push(direct);
}
