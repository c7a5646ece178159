import { caseFor, type Fact } from '../dialogue/facts.ts';
import { type DomainPlan, isPersonal, type TaskValue } from '../dialogue/plan-library.ts';
import { compound, type Saying, sequence } from '../generation/saying.ts';
import type { Random } from '../learning/random.ts';
import type { Equipment } from './equipment.ts';
import { hyphenated, type Valued } from './listener.ts';
import { twoDigits } from './pieces.ts';

/** Something that a caller rings up for. */
export interface Purpose {
  readonly goal?: DomainPlan;
  readonly fact?: Fact;
  /** The one of the goal's `any` values that the caller means. */
  readonly picked?: string;
  /** The values that must end up with the office. */
  readonly values: Record<string, Valued>;
}

const sayings = (list: string): Saying[] =>
  list.split(/\s+/).map((entry) => ({ text: entry.split(':')[0], kana: entry.split(':').at(-1) as string }));

/** Elements of surnames, of which the unlisted ones are made. */
const HEADS = sayings(
  '柿:かき 鷲:わし 狐:きつね 蓮:はす 樫:かし 鴨:かも 笹:ささ 椿:つばき 粟:あわ 鯨:くじら 鍋:なべ 籠:かご 鳩:はと 猿:さる 葛:くず 蕪:かぶら 釜:かま 梨:なし 蛭:ひる 茅:かや',
);
const TAILS = sayings(
  '沼:ぬま 塚:ずか 持:もち 淵:ぶち 見:み 尾:お 倉:くら 瀬:せ 間:ま 越:こし 窪:くぼ 垣:がき 峰:みね 江:え 園:ぞの 平:だいら',
);
const INSTITUTIONS = sayings(
  '大学:だいがく 大学:だいがく 工科大学:こーかだいがく 電機:でんき 電子:でんし 商事:しょーじ 製作所:せいさくしょ 研究所:けんきゅーじょ 製薬:せいやく',
);
const [CITY, TOWN] = sayings('市:し 町:ちょー');
const UNLISTED = 0.25;
const SECOND_PURPOSE = 0.55;
const ONLY_QUESTIONS = 0.2;

function surname(random: Random, { pieces }: Equipment): Saying {
  const listed = pieces.of('surname');
  const made = compound(random.pick(HEADS), random.pick(TAILS));
  return random.chance(UNLISTED) && !listed.some(({ kana }) => kana === made.kana) ? made : random.pick(listed);
}

export function drawValue({ type, options }: TaskValue, random: Random, equipment: Equipment): Valued {
  const { pieces, realiser } = equipment;
  const valued = (value: Valued['value'] | undefined, ...parts: (Saying | false)[]): Valued => {
    const said = sequence(...parts);
    return { ...said, value: value ?? said.text };
  };
  const counted = (count: number, counter: string) => valued(count, pieces.counted(count, counter));
  switch (type) {
    case 'name':
      return valued(undefined, surname(random, equipment), random.chance(0.6) && random.pick(pieces.of('given-name')));
    case 'affiliation':
      return valued(
        undefined,
        random.chance(0.3) ? surname(random, equipment) : random.pick(pieces.of('place', 'district')),
        random.pick(INSTITUTIONS),
      );
    case 'address': {
      const city = random.pick(
        pieces
          .of('place', 'city')
          .filter(({ text }) => /^\p{Script=Han}+$/u.test(text) && !/東京|北京|上海|香港|江戸/.test(text)),
      );
      const numbers = [pieces.counted(random.between(1, 6), '丁目'), pieces.counted(random.between(1, 30), '番')];
      return valued(
        undefined,
        city,
        CITY,
        random.pick(pieces.of('place', 'district').filter(({ text }) => !text.endsWith('町'))),
        TOWN,
        ...numbers,
      );
    }
    case 'phone': {
      // No real number has a 0 after its area code.
      const digits = `${random.pick(['090', '080', '03', '06'])}0${Array.from({ length: 7 }, () => random.between(0, 9)).join('')}`;
      return {
        ...valued(digits, ...[...digits].map((digit) => pieces.digits[Number(digit)])),
        text: hyphenated(digits),
      };
    }
    case 'date': {
      const [month, day] = [random.between(1, 12), random.between(1, 28)];
      return valued(`${twoDigits(month)}-${twoDigits(day)}`, pieces.counted(month, '月'), pieces.counted(day, '日'));
    }
    case 'time': {
      const [hour, half] = [random.pick([9, 10, 11, 13, 14, 15, 16, 17]), random.chance(0.4)];
      const words = [
        realiser.words(hour < 12 ? '午前' : '午後'),
        pieces.counted(hour % 12, '時'),
        half && { text: '半', kana: 'はん' },
      ];
      return valued(`${twoDigits(hour)}:${half ? 30 : '00'}`, ...words);
    }
    case 'amount':
      return counted(1000 * random.between(3, 30), '円');
    case 'people':
      return counted(random.between(1, 6), random.pick(['名', '人']));
    case 'nights':
      return counted(random.between(1, 5), '泊');
    case 'choice': {
      const option = random.pick(Object.keys(options));
      return valued(option, realiser.words(option));
    }
  }
}

/** What a caller wants, in the order of asking: a goal, questions, or both. */
export function drawPurposes(random: Random, equipment: Equipment): Purpose[] {
  const { plans, facts } = equipment.domain;
  const goals = plans.goals.filter(({ wish }) => wish);
  const questions = random.shuffle([...facts.values()].filter(({ question }) => question.length));
  const own = new Map([...plans.values.values()].map((task) => [task.name, drawValue(task, random, equipment)]));
  const valuesOf = (names: readonly string[]) =>
    Object.fromEntries(names.flatMap((name) => (own.has(name) ? [[name, own.get(name) as Valued]] : [])));

  const asked = (): Purpose[] => {
    const fact = questions.pop();
    return fact && caseFor(fact, (name) => own.get(name)?.value) >= 0 ? [{ fact, values: valuesOf(fact.needs) }] : [];
  };
  const wished = (): Purpose[] => {
    const goal = random.pick(goals);
    const picked = goal.any && random.pick(goal.any);
    const told = plans.stepsOf(goal.name).flatMap(({ tells = '' }) => facts.get(tells)?.needs ?? []);
    return [
      { goal, picked, values: valuesOf([...plans.needs(goal.name).map(({ name }) => name), ...told, picked ?? '']) },
    ];
  };
  const first = goals.length && !(questions.length && random.chance(ONLY_QUESTIONS)) ? wished() : asked();
  const purposes = random.shuffle([...first, ...(random.chance(SECOND_PURPOSE) ? asked() : [])]);
  return purposes.length || !goals.length ? purposes : wished();
}

/** A value that a caller may think better of. */
export const isChangeable = (task: TaskValue): boolean => !isPersonal(task) && task.type !== 'choice';
