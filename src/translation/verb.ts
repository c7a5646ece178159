import { typeAt } from '../features/structure.ts';
import { has } from '../sentence/sign.ts';
import { adjunctOf } from './adjuncts.ts';
import type { ClauseDraft } from './clause-draft.ts';
import { inDegree, words } from './english.ts';
import { romanised } from './names.ts';
import { nominalOf } from './noun-phrase.ts';
import { isDiscourse } from './roles.ts';

/** Gives the clause its verb, or "be" and a complement. */
export function placeVerb(draft: ClauseDraft): void {
  const { node, plan, choice, scene } = draft;
  const { phrase } = node;
  const { lexeme } = phrase.head;
  if (draft.isNoun) {
    const inner = typeAt(phrase.sign, 'inner') ?? 'none';
    const noun =
      inner === 'none' || inner === 'no'
        ? nominalOf(node, scene, { fresh: scene.isA(node, 'person', 'artifact', 'room') })
        : adjunctOf(node, inner, {}, scene);
    // それはご心配ですね and 持ち込みですか are no equations of two things.
    if (
      lexeme.pos === 'verbal-noun' &&
      phrase.content.length === 1 &&
      !draft.has('ga') &&
      node.dependents.every(isDiscourse)
    )
      scene.doubt('no sense for', node);
    if (noun.wh) plan.wh = noun.text;
    else plan.complements.push(noun.text);
    return;
  }
  const listed =
    phrase.kind === 'verb'
      ? (lexeme.verb ?? (lexeme.pos === 'verb' ? lexeme.en : lexeme.en && `do ${lexeme.en}`))
      : lexeme.en && `be ${lexeme.en}`;
  if (!listed && choice.en === undefined) scene.unknown(phrase.head);
  const [verb, ...rest] = (
    choice.en ??
    listed ??
    `${phrase.kind === 'verb' ? 'do' : 'be'} "${romanised(phrase.head)}"`
  ).split(' ');
  const degree = { too: 'too', easy: 'easily', hard: 'with difficulty', again: 'again' }[
    typeAt(phrase.sign, 'degree') ?? ''
  ];
  const becomes = typeAt(phrase.sign, 'aspect') === 'become' && verb === 'be' && phrase.kind === 'adjective';
  plan.verb = becomes ? 'get' : verb;
  if (verb !== 'be') plan.particle = words(...rest);
  else if (has(phrase.sign, 'wh') && rest.length) plan.wh = words(...rest);
  else if (rest.length && choice.compared && !degree) {
    const margin = draft.filler('quantity');
    const compared = words(margin?.text, inDegree(words(...rest), 'more'));
    if (margin?.wh) plan.wh = compared;
    else plan.complements.push(compared);
  } else if (rest.length) plan.complements.push(words(degree === 'too' && degree, ...rest));
  if (degree && !(degree === 'too' && verb === 'be'))
    draft.add({ text: degree === 'too' ? 'too much' : degree, place: 'end', rank: 1 });
  // The first nouns of 参加登録する are its object.
  const compound =
    phrase.kind === 'verb' && phrase.content.length > 1 && choice.en === undefined
      ? phrase.content.filter((word) => word !== phrase.head && word.lexeme.en)
      : [];
  for (const { lexeme: first } of compound)
    draft.add({
      text: first.pos === 'prefix' ? 'again' : first.adverbial ? (first.en ?? '') : `for the ${first.en}`,
      place: 'end',
      rank: 1,
    });
}
