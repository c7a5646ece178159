import { owedBy, roleOf, utteranceAt } from '../dialogue/context.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import type { Domain } from '../domain/domain.ts';
import { RESTRICTION_SCORE } from '../sentence/dependency.ts';
import { type Translation, translate } from '../translation/translate.ts';
import type { Reading } from './choice.ts';

/** The English of a sentence, given all that its dialogue has settled about it. */
export function englishOf(said: Interpretation, { scores }: Reading, domain: Domain): Translation {
  const { sentence, resolutions, values, before, after, utterance } = said;
  const { act, goal, speaker, answers } = utterance;
  const source = {
    sentence,
    resolutions,
    values,
    act,
    goal,
    entities: before.entities,
    names: after.names,
    role: roleOf(speaker, domain.plans),
    answers: utteranceAt(before, answers)?.act,
    asked: utteranceAt(before, owedBy(before, speaker)?.line)?.asks[0],
  };
  const translation = translate(source, domain);
  const doubts = [
    scores.rules < 0 && 'parsed in pieces',
    scores.restrictions < RESTRICTION_SCORE.misfits && 'an argument does not fit its verb',
  ];
  return { ...translation, flags: [...translation.flags, ...doubts.filter((doubt) => doubt !== false)] };
}
