import type { Clause } from '../dialogue/clause.ts';
import type { DomainPlan, TaskValue } from '../dialogue/plan-library.ts';
import { isPersonal } from '../dialogue/plan-library.ts';
import type { Force } from '../generation/predicates.ts';
import type { Manner } from '../generation/realiser.ts';
import { COMMA, compound, FULL_STOP, type Saying, sequence } from '../generation/saying.ts';
import type { OfficeMove } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { particleOf, QUESTION_WORDS } from './value-wording.ts';

/** More options than this are too many to list aloud. */
const MOST_LISTED = 4;
const HONOURED_VALUES = /^(name|people)$/;
const SAMA: Saying = { text: '様', kana: 'さま' };

type Fill = Manner['fill'];

function courtesy(kind: OfficeMove['kind'], { realiser, domain }: Equipment): Saying {
  const say = (clause: Clause, force: Force, lead?: string) =>
    sequence(lead && compound(realiser.words(lead), COMMA), realiser.clause(clause, { speaker: 'office', force }));
  switch (kind) {
    case 'greet':
      return say({ is: domain.plans.office ?? '受付' }, 'inform', 'はい');
    case 'ask-business':
      return say({ is: 'どのようなご用件' }, 'ask');
    case 'anything-else':
      return say({ adverb: 'ほかに何か', verb: 'ある' }, 'ask');
    case 'pardon':
      return say({ adverb: 'もう一度', verb: '言う', by: 'caller', can: true }, 'ask', '恐れ入りますが');
    case 'cannot-help':
      return say(
        { wa: 'その件について', verb: '案内', by: 'office', can: true, negative: true },
        'inform',
        '申し訳ございませんが',
      );
    case 'unfinished':
      return say(
        { wa: 'お手続き', adverb: 'まだ', verb: '済む', ongoing: true, negative: true },
        'inform',
        '恐れ入りますが',
      );
    case 'give-up':
      return say(
        { adverb: 'お電話が遠いようですので、改めて', verb: 'かける', by: 'caller' },
        'request',
        '申し訳ございませんが',
      );
    default: {
      const formulas = {
        'go-ahead': 'はい、どうぞ',
        acknowledge: 'かしこまりました',
        note: 'さようでございますか',
        sorry: '失礼いたしました',
        thank: 'お電話ありがとうございました',
      };
      return realiser.words(formulas[kind as keyof typeof formulas] ?? '失礼いたします');
    }
  }
}

function asking(task: TaskValue, { realiser }: Equipment, fill: Fill): Saying {
  const { said, type, noun, options } = task;
  const manner = { speaker: 'office', force: 'ask' } as const;
  const names = Object.keys(options);
  const wh = compound(realiser.words(QUESTION_WORDS[type]), type === 'people' && SAMA);
  if (said) return realiser.clause(said, { ...manner, fill: (name) => (name ? fill?.(name) : wh) });
  const topic = realiser.honoured(noun);
  if (type !== 'choice' || names.length > MOST_LISTED)
    return realiser.clause({ wo: '$', verb: '願う' }, { ...manner, force: 'request', fill: () => topic });
  const listed = sequence(...names.map((name, index) => compound(index > 0 && COMMA, realiser.words(name))));
  return sequence(realiser.marked(topic, 'は'), COMMA, realiser.marked(listed, 'の'), realiser.copula(wh, manner));
}

/** What stands before and after a value that is read back, or offered as a choice. */
export function frameOf(
  move: Extract<OfficeMove, { guess: unknown }>,
  { realiser, domain }: Equipment,
): [Saying, Saying] {
  const task = domain.plans.values.get(move.name) as TaskValue;
  const topic = compound(realiser.marked(realiser.honoured(task.noun), 'は'), isPersonal(task) && COMMA);
  const suffix = compound(HONOURED_VALUES.test(task.type) && SAMA, { text: particleOf(task), kana: particleOf(task) });
  if (move.kind === 'read-back')
    return [sequence(!move.elided && topic), realiser.copula(suffix, { speaker: 'office', force: 'check' })];
  const lead = move.second ? compound(realiser.words('それとも'), COMMA) : topic;
  return [lead, realiser.copula(suffix, { speaker: 'office', force: 'ask' })];
}

function wording(move: OfficeMove, equipment: Equipment, fill: Fill): Saying {
  const { realiser, domain } = equipment;
  const { plans, facts } = domain;
  const lead = (words: string) => compound(realiser.words(words), COMMA);
  const task = plans.values.get('name' in move ? move.name : '') as TaskValue;
  const request = (clause: Clause) =>
    realiser.clause(clause, { speaker: 'office', force: 'request', fill: () => realiser.honoured(task.noun) });
  switch (move.kind) {
    case 'echo': {
      const { noun = move.goal } = plans.domain.get(move.goal) as DomainPlan;
      return realiser.copula(realiser.words(noun), { speaker: 'office', force: 'check' });
    }
    case 'ask-which':
      return realiser.clause({ wo: '何', verb: '変更', by: 'caller' }, { speaker: 'office', force: 'ask' });
    case 'ask':
      return sequence(move.next && lead('では'), asking(task, equipment, fill));
    case 'ask-again':
      return sequence(lead('恐れ入りますが'), request({ wo: '$', adverb: 'もう一度', verb: '願う' }));
    case 'ask-spelling':
      return sequence(lead('念のため'), request({ wo: '$', adverb: '一文字ずつ', verb: '願う' }));
    case 'read-back':
    case 'choose': {
      const [before, after] = frameOf(move, equipment);
      return sequence(before, move.guess, after);
    }
    case 'deed': {
      const { says = [], agent } = plans.domain.get(move.step) as DomainPlan;
      const clause: Clause = {
        by: agent && (agent === plans.roles[0] ? 'caller' : 'office'),
        ...says[move.index],
      } as Clause;
      const force = clause.by === 'caller' && clause.verb && !clause.can ? 'request' : 'inform';
      return sequence(move.first && lead('それでは'), realiser.clause(clause, { speaker: 'office', force, fill }));
    }
    case 'tell': {
      const clause = facts.get(move.fact)?.cases[move.variant].say[move.index] as Clause;
      const force = clause.by === 'caller' && clause.verb && !clause.can ? 'request' : 'inform';
      const said = realiser.clause(clause, { speaker: 'office', force, fill, elided: move.elided ? ['wa'] : [] });
      return sequence(move.lead && lead(move.lead === 'yes' ? 'はい' : 'いいえ'), said);
    }
    default:
      return courtesy(move.kind, equipment);
  }
}

/** One sentence for a move. `fill` gives the words of the task's values. */
export const officeSentence = (move: OfficeMove, equipment: Equipment, fill?: Fill): Saying =>
  compound(wording(move, equipment, fill), FULL_STOP);
