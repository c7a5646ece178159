import type { Resolution } from '../discourse/zeros.ts';
import type { Node } from '../sentence/sentence.ts';
import { has } from '../sentence/sign.ts';
import { type Nominal, nominal } from './english.ts';
import type { Scene } from './scene.ts';

export const speakerPronoun = ({ source }: Scene): string => (source.role === 'office' ? 'we' : 'I');

/** An office speaks as "we", but as "I" of what the person on the telephone does there and then. */
function speaker(scene: Scene, { node, role }: Resolution): string {
  if (scene.source.role !== 'office') return 'I';
  const personal =
    scene.isA(node, 'asking', 'thinking', 'checking', 'searching', 'hearing') ||
    (role !== 'ga' && scene.isA(node, 'telling'));
  const offers =
    role === 'ga' &&
    /offer|ask/.test(scene.source.act) &&
    !has(node.phrase.sign, 'potential') &&
    node.phrase.mood !== 'statement';
  return personal || offers ? 'I' : 'we';
}

/** A subject is flagged if another is at least this likely. */
const RIVAL = 0.25;

/** A person whose sex nothing has shown is "they". */
export function pronounFor(zero: Resolution, scene: Scene): Nominal {
  const { referent, entity, spokenAt, verdicts } = zero;
  const hasRival = verdicts.some((other) => other.referent && other.referent !== referent && other.probability > RIVAL);
  const isWeak = entity && verdicts.some((own) => own.referent === referent && own.probability < 0.5);
  if ((hasRival || isWeak) && zero.role === 'ga') scene.doubt('an unsure subject of', zero.node);
  if (!entity) return nominal(referent === 'speaker' ? speaker(scene, zero) : 'you');
  const { net } = scene.translator;
  if (net.isA(entity.concept, 'agent')) return nominal(entity.sex ? { male: 'he', female: 'she' }[entity.sex] : 'they');
  return nominal(
    spokenAt && /s$/.test(spokenAt.phrase.head.lexeme.en ?? '') && !/ss$|us$/.test(spokenAt.phrase.head.lexeme.en ?? '')
      ? 'they'
      : 'it',
  );
}

/** Who acts where nothing says: the hearer of a question or a request, and otherwise the speaker. */
export function likelyAgent(node: Node, scene: Scene): Nominal {
  const { sign, layers } = node.phrase;
  const asksLeave =
    layers.some((layer) => /permit|should|must|volition|able/.test(layer)) ||
    (has(sign, 'potential') && scene.source.role !== 'office');
  const own = speakerPronoun(scene);
  if (layers.includes('bid')) return nominal('you');
  if (has(sign, 'humble') && !layers.includes('receive-favour')) return nominal(own);
  if (has(sign, 'respectful') || layers.some((layer) => /favour|request/.test(layer))) return nominal('you');
  // What leads up to a question, as in 学生なんですが, is about the one who asks.
  const asking = /^ask/.test(scene.source.act) && !(node.head && node.phrase.link === 'ga');
  if (!asksLeave && !layers.includes('desire')) scene.doubt('an unsure subject of', node);
  return nominal(asksLeave ? (scene.source.role === 'office' && !asking ? 'you' : own) : asking ? 'you' : own);
}
