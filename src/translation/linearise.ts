import type { Choice } from '../lexicon/transfer-schema.ts';
import type { Adjunct } from './adjuncts.ts';
import { asObject, conjugate, type Nominal, nominal, type VerbForm, words } from './english.ts';

/** An English clause before its words are inflected and put in order. */
export interface ClausePlan extends Pick<Choice, 'modal' | 'matrix' | 'wisher' | 'lead' | 'tail' | 'passive'> {
  mood: NonNullable<Choice['mood']>;
  tense: NonNullable<Choice['tense']>;
  negative: boolean;
  subject: Nominal;
  verb: string;
  /** The rest of a verb of several words. */
  particle?: string;
  readonly objects: Nominal[];
  readonly complements: string[];
  /** Adverbs that stand after the first auxiliary. */
  readonly middle: string[];
  readonly adjuncts: Adjunct[];
  /** The question phrase that comes first, unless the subject is one. */
  wh?: string;
  whSubject?: boolean;
  /** An idiom's words, in place of subject, verb and objects. */
  fixed?: string;
}

export interface Manner {
  readonly form?: 'infinitive' | 'gerund' | 'bare';
  /** It shares its subject with what stands before it. */
  readonly subjectless?: boolean;
  /** The future is said in the present, as after "when" and "if". */
  readonly timeless?: boolean;
  /** A question keeps the order of a statement. */
  readonly embedded?: boolean;
  /** Verb phrases that share its subject and auxiliaries, and come before its own. */
  readonly earlier?: readonly ClausePlan[];
}

const MODALS = /^(will|would|can|could|may|might|shall|should|must|need)$/;
const CAUSATIVE = /(have|let|make)$/;
const SEPARABLE = /^(back|up|in|out|off|down|on|away|over|together|through|around|along|home|aside|apart|forward)$/;
const CONTRACTED: Record<string, string> = {
  will: "won't",
  can: "can't",
  shall: "shouldn't",
  am: "aren't",
  may: "can't",
};

function afterVerb({ particle = '', objects, complements, adjuncts, middle }: ClausePlan, withMiddle = false): string {
  const [object] = objects;
  // "send it back", but "send back the form" and "wait for it"; "let _ know" has a place for its object.
  const slotted = particle.includes('_');
  const splits =
    !slotted &&
    object !== undefined &&
    (object.pronoun || /^th(is|at)$/.test(object.text) || particle === 'home') &&
    SEPARABLE.test(particle);
  const filled = slotted ? particle.replace('_', object ? asObject(object) : 'you') : particle;
  const rest = objects.slice(Number(Boolean(slotted || splits))).map(asObject);
  const ends = adjuncts.filter(({ place }) => place === 'end').sort((a, b) => a.rank - b.rank);
  // "anything else that you need", with else in its place
  const other = ends.findIndex(({ text }) => text === 'else');
  if (other >= 0 && rest.length) {
    const [first] = rest;
    rest[0] = /^(any|some)(thing|one)\b/.test(first)
      ? first.replace(/^\w+/, '$& else')
      : first.replace(/^(an? |any |the )?/, (article) => (/^an? $/.test(article) ? 'another ' : `${article}other `));
    ends.splice(other, 1);
  }
  return words(
    splits && asObject(object),
    filled,
    ...rest,
    ...complements,
    ...ends.map(({ text }) => text),
    ...(withMiddle ? middle : []),
  );
}

/** The chain of verbs, each with the form that it asks of the next. */
function chainOf(plan: ClausePlan, manner: Manner): { verb: string; next: VerbForm }[] {
  const { matrix, tense, passive, subject, wisher } = plan;
  const chain: { verb: string; next: VerbForm }[] = [];
  const finite = !manner.form && plan.mood !== 'imperative';
  const [first, ...rest] = matrix?.split(' ') ?? [];
  const isBare = !matrix || (wisher && CAUSATIVE.test(matrix));
  const modal = plan.modal ?? (tense === 'future' && !manner.timeless && isBare ? 'will' : undefined);
  if (finite && modal) chain.push({ verb: tense === 'past' && modal === 'can' ? 'could' : modal, next: 'base' });
  if (finite && (tense === 'perfect' || (tense === 'past' && modal && modal !== 'can')))
    chain.push({ verb: 'have', next: 'ed' });
  if (finite && matrix) {
    const other = wisher && wisher !== subject.text && !(wisher === 'I' && subject.text === 'we');
    const infinitive = words(
      ...rest.slice(Number(MODALS.test(first))),
      other && asObject(subject),
      !(other && CAUSATIVE.test(matrix)) && 'to',
    );
    if (MODALS.test(first)) chain.push({ verb: first, next: 'base' });
    chain.push({ verb: words(MODALS.test(first) ? rest[0] : first, infinitive), next: 'base' });
  }
  if (tense === 'progressive' && !modal && plan.verb !== 'be' && manner.form !== 'gerund')
    chain.push({ verb: 'be', next: 'ing' });
  if (passive && plan.verb !== 'be') chain.push({ verb: 'be', next: 'ed' });
  return [...chain, { verb: plan.verb, next: 'base' }];
}

function predicate(plan: ClausePlan, manner: Manner, subject: Nominal, inverted: boolean): string {
  const { negative, mood } = plan;
  const chain = chainOf(plan, manner);
  const finite = !manner.form && mood !== 'imperative';
  const [head] = chain[0].verb.split(' ');
  const isAuxiliary =
    MODALS.test(head) && chain.length > 1 && !chain[0].verb.includes(' ')
      ? true
      : head === 'be' || (head === 'have' && chain[0].next === 'ed');
  if ((finite && !isAuxiliary && (negative || inverted)) || (mood === 'imperative' && !manner.form && negative))
    chain.unshift({ verb: 'do', next: 'base' });
  const opening: VerbForm =
    manner.form === 'gerund' ? 'ing' : !finite ? 'base' : plan.tense === 'past' ? 'past' : 'present';
  const formAt = (index: number) => (index ? chain[index - 1].next : opening);
  const verbs = chain.map(({ verb }, index) =>
    index === 0 && MODALS.test(verb) && chain.length > 1 ? verb : conjugate(verb, formAt(index), subject),
  );
  const earlier =
    manner.earlier?.map((other) =>
      words(conjugate(other.verb, formAt(chain.length - 1), subject), afterVerb(other, true), 'and'),
    ) ?? [];
  verbs[verbs.length - 1] = words(...earlier, verbs[verbs.length - 1]);
  const [operator, ...others] = [...verbs[0].split(' '), ...verbs.slice(1)];
  const hasOperator = (finite && isAuxiliary) || (chain[0].verb === 'do' && chain.length > 1);
  if (!hasOperator)
    return words(
      !manner.subjectless && finite && subject.text,
      negative && 'not',
      manner.form === 'infinitive' && 'to',
      ...(finite ? plan.middle : []),
      ...verbs,
      afterVerb(plan, !finite),
    );
  const denied = !negative
    ? operator
    : inverted
      ? (CONTRACTED[operator] ?? `${operator}n't`)
      : operator === 'can'
        ? 'cannot'
        : `${operator} not`;
  const start = inverted ? [denied, subject.text] : [!manner.subjectless && finite && subject.text, denied];
  return words(...start, ...plan.middle, ...others, afterVerb(plan));
}

/** A clause in English word order, without its capital and its stop. */
export function linearise(plan: ClausePlan, manner: Manner = {}): string {
  const fronts = plan.adjuncts.filter(({ place }) => place === 'front').map(({ text }) => `${text},`);
  const free = !manner.form && !manner.subjectless;
  const ends = free ? [] : fronts.map((text) => text.slice(0, -1));
  if (plan.fixed !== undefined) {
    const [wording, please] = plan.fixed.split(/(?=, please$)/);
    return words(...fronts, plan.mood === 'statement' && plan.lead, plan.wh, wording, afterVerb(plan, true), please);
  }
  const subject =
    plan.wisher && plan.matrix && !(plan.wisher === 'I' && plan.subject.text === 'we')
      ? nominal(plan.wisher)
      : plan.subject;
  const asks = plan.mood === 'question' || (plan.wh !== undefined && plan.mood !== 'imperative');
  const inverted = asks && free && !manner.embedded && !manner.timeless && !plan.whSubject;
  // "There is not a car park" is "there is no car park".
  const none = plan.subject.text === 'there' && plan.negative && !inverted && /^an? /.test(plan.objects[0]?.text ?? '');
  const nobody = plan.negative && !inverted && /^any(one|thing)$/.test(subject.text);
  const said = none
    ? { ...plan, negative: false, objects: [nominal(plan.objects[0].text.replace(/^an?/, 'no'))] }
    : { ...plan, negative: plan.negative && !nobody };
  const who = nobody ? nominal(subject.text === 'anyone' ? 'no one' : 'nothing') : subject;
  const polite = plan.mood === 'imperative' && !manner.form;

  const lead = plan.lead === 'please' && !polite ? undefined : plan.lead;
  const body = words(plan.wh, polite && plan.lead, predicate(said, manner, who, inverted));
  return words(...(free ? fronts : []), free && !polite && lead, body, ...ends);
}
