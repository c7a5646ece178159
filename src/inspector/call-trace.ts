import { NoisyLine } from '../agents/channel.ts';
import type { Domain } from '../domain/domain.ts';
import { InputError } from '../io/errors.ts';
import { seededRandom } from '../learning/random.ts';
import { formatPhones } from '../phonology/phones.ts';
import { blankContext, type Foresight, foresee } from '../pipeline/choice.ts';
import { checkLine, DEFAULT_SPEAKER, type Line } from '../pipeline/line.ts';
import { countLine, type TurnSettings, takeTurn } from '../pipeline/turn.ts';
import { glossed } from './gloss.ts';
import { netView } from './net-view.ts';
import { planTrace } from './plan-trace.ts';
import { hearingTrace, sentenceTrace } from './sentence-trace.ts';
import type { CallTrace, FailedTurn, PageCall, PageLine, TurnTrace } from './trace.ts';

/** Traces calls in one domain. It remembers the last call, so that a sentence added to it costs one turn. */
export class Tracer {
  private readonly telephones = new Map<number, NoisyLine>();
  private last: { key: string; turn: TurnTrace | FailedTurn; after: Foresight }[] = [];

  /** `opened` are the lines of the user's own file; only they may name other files. */
  constructor(
    readonly domain: Domain,
    private readonly opened: readonly unknown[],
    private readonly settings: TurnSettings,
  ) {}

  trace({ title, lines }: PageCall): CallTrace {
    const { domain } = this;
    const changed = lines.findIndex((line, index) => this.last[index]?.key !== JSON.stringify(line));
    const turns = this.last.slice(0, changed < 0 ? lines.length : changed);
    for (const line of lines.slice(turns.length)) {
      const before = turns.at(-1)?.after ?? foresee(blankContext(domain), domain);
      turns.push({ key: JSON.stringify(line), ...this.turn(line, before) });
    }
    this.last = turns;
    return { title, domain: domain.name, net: netView(domain), turns: turns.map(({ turn }) => turn) };
  }

  private turn(given: PageLine, before: Foresight): { turn: TurnTrace | FailedTurn; after: Foresight } {
    const { domain } = this;
    const speaker = given.speaker ?? DEFAULT_SPEAKER;
    try {
      const { line, settings } = this.input(given, before);
      const step = takeTurn(line, before, domain, settings);
      const alone = takeTurn(line, before, domain, { ...settings, useContext: false });
      const spoken = step.analyses.some(({ hearing }) => hearing.speech);
      const turn = {
        speaker,
        said: line.text === undefined ? given.text : undefined,
        spoken,
        romaji: glossed(
          step.analyses.flatMap(({ interpretation }) => interpretation.sentence.nodes.map(({ phrase }) => phrase)),
        ).romaji,
        result: step.result,
        sentences: step.analyses.map((analysis) => sentenceTrace(analysis, domain.net)),
        activation: step.foresight.context.activation,
        plans: planTrace(step, domain.plans),
        withoutContext: { result: alone.result, hearings: alone.analyses.map(hearingTrace) },
      };
      return { turn, after: step.foresight };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return {
        turn: { speaker, said: given.text ?? given.phonemes, error: error.message },
        after: { ...before, context: countLine(before.context) },
      };
    }
  }

  /** Speech is preferred to text, since a line that has both was recorded to be heard. */
  private input(
    { speaker, text, phonemes, phrases, opened, noise }: PageLine,
    before: Foresight,
  ): { line: Line; settings: TurnSettings } {
    const { domain, settings } = this;
    if (opened !== undefined) {
      const value = this.opened[opened];
      if (value instanceof InputError) throw value;
      return { line: checkLine(value), settings };
    }
    if (!noise)
      return { line: checkLine(phonemes === undefined ? { speaker, text, phrases } : { speaker, phonemes }), settings };
    const telephone = this.telephones.get(noise) ?? new NoisyLine(domain, noise);
    this.telephones.set(noise, telephone);
    const garbled = () => {
      const { kana } = takeTurn(checkLine({ speaker, text }), before, domain).result;
      return formatPhones(telephone.carry(kana, seededRandom(before.context.lines)));
    };
    return {
      line: { speaker, phonemes: phonemes ?? garbled() },
      settings: { ...settings, confusion: telephone.forDecoder },
    };
  }
}
