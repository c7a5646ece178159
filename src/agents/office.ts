import type { Fact } from '../dialogue/facts.ts';
import type { Interpretation } from '../dialogue/interpret.ts';
import { isPersonal, type TaskValue } from '../dialogue/plan-library.ts';
import type { Analysis } from '../pipeline/turn.ts';
import { has } from '../sentence/sign.ts';
import { Agenda } from './agenda.ts';
import { beliefAfter, refusing } from './beliefs.ts';
import type { Belief, Desk, OfficeMove } from './desk.ts';
import type { Equipment } from './equipment.ts';
import { identityOf } from './listener.ts';
import { type Reply, replyOf } from './replies.ts';
import type { Topic } from './topics.ts';

/** A choice needs no reading back if it is this likely, in a sentence that was asked for or is this sure itself. */
const SURE = { choice: 0.995, sentence: 0.8 };
const QUESTIONS = /^(echo|ask|ask-again|ask-spelling|ask-which|read-back|choose|anything-else)$/;

/** The office taking in one turn of the caller's, on its own copy of the desk. */
class OfficeTurn {
  /** What to say before the work goes on. */
  private readonly moves: OfficeMove[] = [];
  /** Sentences that moved nothing on. */
  private readonly idle: Analysis[] = [];
  private readonly agenda: Agenda;
  private finishing = false;
  private repeating = false;
  private moved = false;

  constructor(
    private readonly desk: Desk,
    private readonly equipment: Equipment,
  ) {
    this.agenda = new Agenda(desk, equipment.domain);
  }

  take(analysis: Analysis): void {
    const { desk, equipment } = this;
    const said = analysis.interpretation;
    const { understood } = analysis.confidence;
    const reply = replyOf(said, equipment.domain.plans);
    const recent = equipment.domain.facts.get(desk.told.at(-1)?.split('/')[0] ?? '');
    const answered = this.takeAnswer(analysis, reply);
    const topic = understood && answered !== 'value' && !reply.repeat ? equipment.topics.find(said, recent) : undefined;
    const opened = topic && this.takeTopic(topic, analysis);
    const gave = understood && this.takeValues(analysis, reply, topic, answered === 'value');
    const picked = understood && this.agenda.pick((task) => this.isNamed(task, said) || this.isGiven(task, said));
    if (topic?.fact && opened) this.agenda.answer(topic.fact, (variant) => this.manner(topic.fact, variant, said));
    if (answered || opened || gave || picked) this.moved = true;
    else if (understood && reply.repeat) this.repeating = true;
    else this.idle.push(analysis);
    const asked = desk.pending?.kind === 'anything-else';
    if (understood && (reply.leaves || (asked && reply.finishes))) this.finishing = true;
  }

  respond(): OfficeMove[] {
    const { desk, agenda } = this;
    const unfinished = desk.errands.some(({ goal, agreed }) => goal && agreed);
    if (this.repeating && !this.moved) return desk.said;
    if (this.finishing && !this.moved) {
      desk.closed = true;
      return [...(unfinished ? [{ kind: 'unfinished' } as const] : []), { kind: 'thank' }, { kind: 'farewell' }];
    }
    desk.closed = false;
    const thanked = this.idle.at(-1)?.interpretation.utterance.act === 'thank' && !this.moved;
    const reaction = thanked && unfinished ? ({ kind: 'unfinished' } as const) : this.reaction();
    desk.begun ||= this.moved || reaction?.kind === 'cannot-help';
    const missed = reaction?.kind === 'pardon';
    const work = agenda.proceed(missed);
    // A question asked again needs no other plea to repeat.
    const opening = reaction && !(missed && work[0]?.kind === 'ask-again') ? [reaction] : [];
    const moves = [...this.moves, ...opening, ...work];
    if (moves.length && !/^(sorry|acknowledge)$/.test(moves[moves.length - 1].kind)) return moves;
    return [...moves, { kind: desk.begun && moves.at(-1)?.kind !== 'sorry' ? 'anything-else' : 'ask-business' }];
  }

  /** What to say to the last sentence that moved nothing on, unless it is small talk beside one that did. */
  private reaction(): OfficeMove | undefined {
    const open = this.idle.findLast(({ interpretation }) => /^(ask|want|request)/.test(interpretation.utterance.act));
    const last = open ?? this.idle.at(-1);
    if (this.moved && !open) return undefined;
    if (!last?.confidence.understood) return this.moved ? undefined : { kind: 'pardon' };
    const { interpretation: said, confidence, hearing } = last;
    const { act, lemmas } = said.utterance;
    const { office = '' } = this.equipment.domain.plans;
    const doubtful = hearing.speech !== undefined && confidence.probability < 0.5;
    const content = said.sentence.nodes.filter(({ phrase }) => phrase.isNominal && phrase.kind !== 'pronoun');
    const { finishes } = replyOf(said, this.equipment.domain.plans);
    if (act === 'ask-if' && lemmas.some((word) => word.length > 1 && office.endsWith(word))) return { kind: 'greet' };
    if (open) {
      if (this.equipment.topics.isInquiry(said) && !/願う/.test(said.utterance.lemma)) return { kind: 'go-ahead' };
      if (act === 'request' && content.length === 0 && said.utterance.lemma === '願う') return { kind: 'acknowledge' };
      return { kind: doubtful ? 'pardon' : 'cannot-help' };
    }
    if (doubtful && this.desk.pending && this.desk.pending.kind !== 'anything-else') return { kind: 'pardon' };
    // さようでございますか is no answer to a caller's own name, nor to 以上です.
    if (finishes || (!this.desk.pending && said.values.some(({ type }) => type === 'name'))) return undefined;
    if (act === 'offer') return { kind: 'acknowledge' };
    // A statement that trails off in が or けど leads up to something.
    const { layers, kind } = said.sentence.root.phrase;
    if (layers.includes('moderate') && !doubtful && this.desk.errands.length === 0)
      return { kind: kind === 'copula' ? 'go-ahead' : this.desk.begun ? 'note' : 'ask-business' };
    return act === 'inform' ? { kind: doubtful ? 'pardon' : 'note' } : undefined;
  }

  /** Takes the sentence as the answer to the open question, if it is one. */
  private takeAnswer(analysis: Analysis, reply: Reply): 'value' | 'truth' | undefined {
    const { desk, equipment } = this;
    const { pending } = desk;
    const { understood } = analysis.confidence;
    const errand = desk.errands.at(-1);
    if (pending?.kind === 'echo' && errand && understood && (reply.yes || reply.no)) {
      desk.pending = undefined;
      errand.agreed = reply.yes;
      if (reply.no) desk.errands.pop();
      this.moves.push({ kind: reply.yes ? 'acknowledge' : 'sorry' });
      return 'truth';
    }
    if (!pending || !('name' in pending)) return undefined;
    const task = equipment.domain.plans.values.get(pending.name) as TaskValue;
    const belief = desk.beliefs[task.name] as Belief | undefined;
    const checking = pending.kind === 'read-back' && belief !== undefined;
    const { nodes } = analysis.interpretation.sentence;
    const onlyYes = understood && reply.yes && analysis.interpretation.values.length === 0 && nodes.length <= 3;
    const isQuestion = !analysis.hearing.speech && /^ask/.test(analysis.interpretation.utterance.act);
    const doubted = checking && reply.no ? refusing(task, belief) : belief;
    const fresh =
      (checking && onlyYes) || isQuestion ? undefined : beliefAfter(task, analysis, pending.kind, doubted, equipment);
    const same = fresh && checking && identityOf(task, fresh.guesses[0]) === identityOf(task, belief.guesses[0]);
    if (checking && understood && reply.yes && (!fresh || same)) this.agenda.confirm(task.name);
    else if (fresh) this.believe(task, fresh, true);
    else if (checking && understood && reply.no) desk.beliefs[task.name] = doubted as Belief;
    else return undefined;
    if (checking && reply.no) this.moves.push({ kind: 'sorry' });
    desk.pending = undefined;
    this.agenda.justHeard = task.name;
    return fresh ? 'value' : 'truth';
  }

  private takeTopic({ goal }: Topic, { hearing }: Analysis): boolean {
    if (!goal) return true;
    // Typed words are certain, and the questions that follow leave time to object.
    const started = this.agenda.open(goal, !hearing.speech);
    if (started && !hearing.speech && this.desk.errands.at(-1)?.agreed)
      this.moves.push({ kind: 'echo', goal: goal.name }, { kind: 'acknowledge' });
    return true;
  }

  /** Takes the values that the caller gives unasked. One that is settled is reopened only by a correction. */
  private takeValues(analysis: Analysis, reply: Reply, topic: Topic | undefined, answered: boolean): boolean {
    const { desk, equipment, agenda } = this;
    const { interpretation: said, confidence, hearing } = analysis;
    const asking = /^ask/.test(said.utterance.act) && !topic?.goal;
    const wanted = agenda.wanted(topic?.fact);
    const taken = new Set(answered && agenda.justHeard ? [equipment.domain.plans.typeOf(agenda.justHeard)] : []);
    let gave = false;
    for (const task of new Set([...wanted, ...equipment.domain.plans.values.values()])) {
      const isChoice = task.type === 'choice';
      if ((answered && task.name === agenda.justHeard) || (!isChoice && taken.has(task.type))) continue;
      if (
        asking
          ? !(isChoice && wanted.includes(task))
          : !wanted.includes(task) && !isPersonal(task) && !isChoice && !agenda.isAmendable(task)
      )
        continue;
      const belief = desk.beliefs[task.name] as Belief | undefined;
      if (belief?.confirmed && !reply.corrects && !(isChoice && topic)) continue;
      const fresh = beliefAfter(task, analysis, undefined, belief, equipment);
      if (!fresh) continue;
      taken.add(task.type);
      gave ||= wanted.includes(task) || Boolean(belief?.confirmed);
      if (belief?.confirmed && identityOf(task, belief.guesses[0]) === identityOf(task, fresh.guesses[0])) continue;
      this.believe(task, fresh, !hearing.speech || confidence.probability > SURE.sentence);
    }
    return gave;
  }

  private believe(task: TaskValue, belief: Belief, trusted: boolean): void {
    this.desk.beliefs[task.name] = belief;
    if (task.type === 'choice' && trusted && belief.guesses[0].p > SURE.choice) this.agenda.confirm(task.name);
  }

  private isNamed({ noun }: TaskValue, { sentence }: Interpretation): boolean {
    const head = this.equipment.realiser.contentOf(noun).at(-1)?.lexeme;
    return sentence.nodes.some(({ phrase }) =>
      phrase.content.some(
        ({ lexeme }) => lexeme.word === head?.word || (lexeme.concept === head?.concept && lexeme.pos !== 'counter'),
      ),
    );
  }

  private isGiven({ type }: TaskValue, { values }: Interpretation): boolean {
    return values.some((value) => value.type === type);
  }

  /** An answer leaves out a topic that the question has just named, and says yes or no to its own verb. */
  private manner(fact: Fact, variant: number, { sentence, utterance, values }: Interpretation) {
    const [clause] = fact.cases[variant].say;
    const text = sentence.nodes.map(({ phrase }) => phrase.text).join('');
    const elided = clause.wa !== undefined && text.includes(`${clause.wa}は`) && utterance.act === 'ask-ref';
    const echoes =
      utterance.act === 'ask-if' && clause.verb === utterance.lemma && !has(sentence.root.phrase.sign, 'negative');
    const named = [clause.wa, clause.ga, clause.mo].some((noun) => noun && text.includes(noun));
    return {
      elided,
      lead: echoes && named && values.length === 0 ? (clause.negative ? ('no' as const) : ('yes' as const)) : undefined,
    };
  }
}

/** The office's reply to the sentences of one turn, as a pure step from one desk to the next. */
export function answerCaller(before: Desk, analyses: readonly Analysis[], equipment: Equipment): Desk {
  const desk = structuredClone(before);
  const turn = new OfficeTurn(desk, equipment);
  for (const analysis of analyses) turn.take(analysis);
  desk.said = turn.respond();
  const last = desk.said[desk.said.length - 1];
  // Asking for a repeat leaves the earlier question open.
  if (last.kind !== 'pardon') desk.pending = QUESTIONS.test(last.kind) ? last : undefined;
  return desk;
}
