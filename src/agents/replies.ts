import type { Interpretation } from '../dialogue/interpret.ts';
import type { PlanLibrary } from '../dialogue/plan-library.ts';
import { has } from '../sentence/sign.ts';

/** How a sentence takes the office's last turn. */
export interface Reply {
  readonly yes: boolean;
  readonly no: boolean;
  /** It asks to hear that turn again. */
  readonly repeat: boolean;
  /** It puts right something said earlier. */
  readonly corrects: boolean;
  /** It says that there is nothing more. */
  readonly finishes: boolean;
  /** It takes leave, whatever was asked. */
  readonly leaves: boolean;
}

const SMALL_TALK = /^(filler|interjection|conjunction|formula|adverb|pronoun)$/;

export function replyOf(
  { sentence: { nodes, root }, utterance: { lemmas } }: Interpretation,
  { dialogue }: PlanLibrary,
): Reply {
  const cued = (plan: keyof typeof dialogue, words = lemmas) =>
    words.some((word) => dialogue[plan]?.cues?.includes(word));
  const lead = nodes.find(({ phrase }) => phrase.kind !== 'filler')?.phrase.head.lexeme.signal;
  const negative = has(root.phrase.sign, 'negative');
  const asks = root.phrase.mood === 'question';
  const alone = nodes.every((node) => node === root || SMALL_TALK.test(node.phrase.kind));
  const no =
    lead === 'no' || (!asks && (cued('deny', [root.phrase.lemma]) ? !negative : alone && negative && cued('agree')));
  const agrees = lead === 'yes' || (alone && !asks && !negative && cued('agree', [root.phrase.lemma]));
  const bareQuestion = asks && nodes.length === 1 && /^(え|はい|何|何と)$/.test(root.phrase.lemma);
  const thanks = nodes.some(({ phrase }) => phrase.head.lexeme.signal === 'thank');
  // 失礼させていただきます
  const asksToLeave = lemmas.includes('失礼') && root.phrase.lemma === 'する' && root.phrase.layers.includes('cause');
  return {
    yes: agrees && !no && !bareQuestion,
    no,
    repeat:
      bareQuestion ||
      (cued('repeat') &&
        !nodes.some(({ phrase }) => phrase.kind === 'noun' && phrase.mark) &&
        !/送る/.test(root.phrase.lemma)),
    corrects:
      no || cued('correct') || nodes.some(({ phrase }) => phrase.kind === 'copula' && has(phrase.sign, 'negative')),
    // いいえ、聞くだけです says more than no.
    finishes:
      !asks &&
      (thanks ||
        (alone &&
          ((no && SMALL_TALK.test(root.phrase.kind)) ||
            cued('finish', [root.phrase.head.lexeme.plain ?? root.phrase.lemma])))),
    leaves:
      !asks &&
      (nodes.some(({ phrase }) => phrase.head.lexeme.signal === 'farewell') ||
        (alone && root.phrase.lemma === '以上') ||
        asksToLeave),
  };
}
