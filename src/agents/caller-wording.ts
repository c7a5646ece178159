import { type Clause, PHRASE_ROLES, valuesNamedIn } from '../dialogue/clause.ts';
import type { TaskValue } from '../dialogue/plan-library.ts';
import type { Act } from '../discourse/intention.ts';
import type { Force } from '../generation/predicates.ts';
import type { Manner } from '../generation/realiser.ts';
import { COMMA, compound, FULL_STOP, type Saying, sequence } from '../generation/saying.ts';
import type { Random } from '../learning/random.ts';
import type { Equipment } from './equipment.ts';
import type { Valued } from './listener.ts';
import type { Purpose } from './profile.ts';
import { spellOut } from './spelling.ts';
import { particleOf } from './value-wording.ts';

/** A sentence of the caller's, with what it is meant as. */
export interface CallerLine extends Saying {
  readonly act: Act;
  /** The values that it gives, by their names in the task. */
  readonly gives?: Record<string, Valued>;
}

const SET_PHRASES = {
  hello: ['greet', 'もしもし', 'こんにちは', 'お世話になります'],
  yes: ['yes', 'はい', 'はい、そうです', 'はい、そうです', 'ええ、そうです', 'はい、それで結構です'],
  agree: ['yes', 'はい', 'はい、そうです', 'はい、お願いします', 'ええ、お願いします'],
  no: ['no', 'いいえ、違います', 'いえ、違います'],
  pardon: [
    'request',
    'すみません、もう一度お願いします',
    'もう一度言っていただけますか',
    'すみません、よく聞こえませんでした',
  ],
  noted: ['acknowledge', '分かりました', 'はい、分かりました', 'そうですか'],
  done: ['no', 'いえ、以上です', 'いいえ、結構です', 'いえ、大丈夫です'],
  thanks: ['thank', 'ありがとうございました', 'どうもありがとうございました'],
  bye: ['farewell', '失礼します', 'では、失礼します', 'それでは、失礼いたします'],
} as const;

/** Puts a caller's meanings into words, differently each time. */
export class CallerWording {
  /** How given to fillers and to keigo this caller is. */
  private readonly hesitation: number;
  private readonly courtesy: number;

  constructor(
    private readonly equipment: Equipment,
    private readonly random: Random,
  ) {
    this.hesitation = random.next() * 0.4;
    this.courtesy = random.next();
  }

  set(name: keyof typeof SET_PHRASES): CallerLine {
    const [act, ...wordings] = SET_PHRASES[name];
    return this.line(act, this.words(this.random.pick(wordings)));
  }

  /** The wish or the question that brings a purpose up. */
  bringUp({ goal, fact, picked, values }: Purpose, later: boolean): CallerLine {
    const { realiser, topics, domain } = this.equipment;
    const { random } = this;
    const opening = later ? this.lead('それと', 'それから', 'あと') : this.filler('あの', 'ええと', 'すみません');
    const clause = random.pick(goal?.wish ?? fact?.question ?? []);
    const fill = (name: string) =>
      name ? values[name] : realiser.words(domain.plans.values.get(picked ?? '')?.noun ?? '');
    const gives = Object.fromEntries(
      valuesNamedIn(clause).flatMap((name) => (values[name] ? [[name, values[name]]] : [])),
    );
    if (fact) {
      const wh = [...PHRASE_ROLES, 'is' as const].some((role) =>
        realiser.contentOf(clause[role] ?? '').some(({ lexeme, value }) => lexeme.wh || value === -1),
      );
      const inquiry: Clause = { wo: clause.wa, verb: '教える' };
      const indirect =
        wh && clause.wa && clause.is && random.chance(0.25) && /締め切り|期限|参加費|料金|時間|場所/.test(clause.wa);
      const said = indirect ? this.clause(inquiry, 'request', fill) : this.clause(clause, 'ask', fill);
      return { ...this.line(wh ? 'ask-ref' : 'ask-if', sequence(opening, said)), gives };
    }
    const force =
      clause.by === 'office' ? 'request' : clause.verb && !topics.isComplaint(clause.verb) ? 'want' : 'remark';
    return {
      ...this.line(force === 'remark' ? 'inform' : force, sequence(opening, this.clause(clause, force, fill))),
      gives,
    };
  }

  /** A value as an answer: a fragment, with its noun, or in its clause. `plainly` leaves only the fragment. */
  give(task: TaskValue, value: Valued, plainly: boolean, lead?: Saying): CallerLine {
    const { realiser } = this.equipment;
    const { random } = this;
    const marked = particleOf(task) ? realiser.marked(value, particleOf(task)) : value;
    const ways = [() => this.copula(marked), () => this.copula(marked)];
    if (!plainly) ways.push(() => sequence(realiser.marked(this.words(task.noun), 'は'), this.copula(value)));
    if (!plainly && task.type === 'name')
      ways.push(() =>
        sequence(
          realiser.marked(value, 'と'),
          this.clause({ verb: random.chance(this.courtesy) ? '申す' : '言う' }, 'inform'),
        ),
      );
    if (!plainly && /date|time|people|nights/.test(task.type))
      ways.push(() => sequence(realiser.marked(marked, 'で'), this.clause({ verb: '願う' }, 'request')));
    const said = sequence(lead ?? (!plainly && this.filler('はい', 'ええと')), random.pick(ways)());
    return { ...this.line(lead ? 'no' : 'inform', said), gives: { [task.name]: value } };
  }

  /** Two values in one sentence: 青葉電子の小林です, 4月8日から3泊です. */
  giveBoth([first, a]: [TaskValue, Valued], [second, b]: [TaskValue, Valued]): CallerLine {
    const { realiser } = this.equipment;
    const particle = first.type === 'affiliation' || second.type === 'time' ? 'の' : particleOf(first) || 'で';
    const said = sequence(realiser.marked(a, particle), particle === 'で' && COMMA, this.copula(b));
    return { ...this.line('inform', said), gives: { [first.name]: a, [second.name]: b } };
  }

  /** いいえ、3日ではなく8日です, where the old value is one that a caller would repeat. */
  correct(task: TaskValue, value: Valued, old?: Valued, changed = false): CallerLine {
    const { realiser } = this.equipment;
    const lead = changed ? sequence(this.lead('すみません'), this.words('やはり')) : this.lead('いいえ', 'いえ');
    const denied =
      old &&
      this.random.chance(0.6) &&
      realiser.marked(old, ...this.random.pick([['ではない:continuative'], ['じゃない', 'て']]));
    return { ...this.give(task, value, true, sequence(lead, denied)), act: changed ? 'inform' : 'no' };
  }

  spell(value: Valued): CallerLine {
    return this.line('inform', this.copula(spellOut(value.kana)));
  }

  name({ noun }: TaskValue): CallerLine {
    return this.line('inform', this.copula(this.words(noun)));
  }

  private line(act: Act, said: Saying): CallerLine {
    return { ...compound(said, FULL_STOP), act };
  }

  private words(text: string): Saying {
    return this.equipment.realiser.words(text);
  }

  private lead(...words: string[]): Saying {
    return compound(this.words(this.random.pick(words)), COMMA);
  }

  private filler(...words: string[]): Saying | false {
    return this.random.chance(this.hesitation) && this.lead(...words);
  }

  private copula(noun: Saying): Saying {
    return this.equipment.realiser.marked(noun, 'です');
  }

  private clause(clause: Clause, force: Force, fill?: Manner['fill']): Saying {
    return this.equipment.realiser.clause(clause, { speaker: 'caller', force, fill, random: this.random });
  }
}
