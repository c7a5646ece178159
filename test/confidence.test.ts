import { describe, expect, test } from 'vitest';
import { readLabelled } from '../src/evaluation/labels.ts';
import { understand } from '../src/index.ts';
import { nonsenseOf } from '../src/training/tuning.ts';
import { inProject, lastOf } from './support.ts';

const heard = ({ phonemes, speaker }) => understand({ phonemes, speaker }).result;
const shareUnderstood = (lines) => lines.filter((line) => heard(line).understood).length / lines.length;
const calls = readLabelled(inProject('dialogues/held-out/conference.jsonl')).slice(0, 60);

describe('confidence in speech', () => {
  test('sentences of the task are understood', () => {
    expect(shareUnderstood(calls)).toBeGreaterThan(0.85);
  });

  test('shuffled syllables are not', () => {
    expect(shareUnderstood(nonsenseOf(calls).flat())).toBeLessThan(0.15);
  });

  test('most talk of other things is not', () => {
    const unseen = readLabelled(inProject('dialogues/held-out/off-topic.jsonl')).filter((_, index) => index % 4 === 1);
    expect(shareUnderstood(unseen)).toBeLessThan(0.35);
  });

  test('a clearly spoken sentence wins over what the dialogue expects', () => {
    const phonemes = 'ch u: sh a j o: w a a r i m a s u k a';
    expect(lastOf(['office: お名前をお願いします。', { speaker: 'caller', phonemes }]).text).toBe('駐車場はありますか');
  });

  test('an unlisted name does not wreck its sentence', () => {
    const phonemes = 'p a p a d o p u r o s u t o m o: sh i m a s u';
    const { text, slots } = lastOf(['office: お名前をお願いします。', { speaker: 'caller', phonemes }]);
    expect(text).toMatch(/^[ァ-ー]{5,}と申します$/);
    expect(text).toContain(slots.name);
  });
});
