import { isNumber } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { compoundOf } from './compound.ts';
import { asObject, type Nominal } from './english.ts';
import { nominalOf, type Use } from './noun-phrase.ts';
import { cardinal } from './numbers.ts';
import { rangeStart } from './roles.ts';
import type { Scene } from './scene.ts';

const meansMore = ({ phrase }: Node): boolean => /^(もう|後)$/.test(phrase.lemma) && !phrase.mark;

/** Whether a word belongs to the number after it, as in もう1泊 and 2、3日. */
export const qualifiesNumber = (word: Node, node: Node): boolean =>
  node.phrase.content.some(isNumber) && (meansMore(word) || word === rangeStart(node));

/** The English of a quantity, with what such words add: "one more night", "two or three days". */
export function qualified(text: string, node: Node): string {
  if (!node.phrase.content.some(isNumber)) return text;
  const start = rangeStart(node)?.phrase.head.value;
  const own = node.dependents.some(meansMore) ? text.replace(/^(how many|\S+)/, '$1 more') : text;
  return start === undefined ? own : `${cardinal(start)} or ${own}`;
}

/** A noun with the quantity that is said apart from it: "two forms", "two copies of the proceedings". */
export function countedBy(quantity: Node, noun: Node, scene: Scene, use: Use): Nominal | undefined {
  const bare = quantity.phrase.lemma === 'いくつ' ? 'how many' : compoundOf(quantity, scene).figure?.bare;
  const wh = has(quantity.phrase.sign, 'wh');
  if (noun.phrase.content.some(isNumber)) return undefined;
  if (bare && noun.phrase.kind !== 'pronoun') {
    scene.drop(quantity);
    const count = bare === 'how many' && !wh ? 'several' : qualified(bare, quantity);
    return { ...nominalOf(noun, scene, { ...use, count }), wh };
  }
  if (!/^(部|冊|ページ|杯|箱|袋|セット)$/.test(quantity.phrase.lemma)) return undefined;
  const amount = nominalOf(quantity, scene);
  return { ...amount, text: `${amount.text} of ${asObject(nominalOf(noun, scene))}`, object: undefined };
}
