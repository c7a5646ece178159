import { resolve } from 'node:path';

import { shippedDomains } from '../domain/sources.ts';
import { seededRandom } from '../learning/random.ts';
import { formatPhones } from '../phonology/phones.ts';
import { blankContext, foresee } from '../pipeline/choice.ts';
import { checkLine, type Line } from '../pipeline/line.ts';
import { takeTurn } from '../pipeline/turn.ts';
import { splitSentences } from '../text/normalise.ts';
import { type Exchange, exchange, pickUp } from './call.ts';
import type { Equipment } from './equipment.ts';
import { checkFits, type SavedCall } from './saved-call.ts';

export type ChatSettings = Pick<SavedCall, 'domain' | 'noise' | 'seed' | 'useContext'>;

/** Undo goes back this many turns. */
const MOST_UNDONE = 50;

const officeLines = ({ reply }: Exchange) => reply.map(({ text }) => ({ speaker: 'office', text }));

/** A call in which a person is the caller. */
export class Chat {
  state: SavedCall;
  /** The last exchange of this process, if it has not been undone. */
  last?: Exchange;
  private readonly earlier: SavedCall[] = [];

  /** Starts a call, or goes on with a saved one. */
  constructor(
    private readonly equipment: Equipment,
    from: ChatSettings | SavedCall,
    file?: string,
  ) {
    if ('call' in from) {
      checkFits(from.call, equipment.domain, file);
      this.state = from;
      return;
    }
    const opening = pickUp(this.equipment);
    // A saved call must find its domain from any folder.
    const name = shippedDomains().includes(from.domain) ? from.domain : resolve(from.domain);
    this.state = { ...from, domain: name, transcript: officeLines(opening), call: opening.call };
  }

  say(text: string): Exchange {
    const { state, equipment } = this;
    const lines = state.noise ? this.overTheLine(text) : [checkLine({ text })];
    this.last = exchange(state.call, lines, equipment, state.useContext);
    this.earlier.push(state);
    this.earlier.splice(0, this.earlier.length - MOST_UNDONE);
    const transcript = [...state.transcript, { speaker: 'caller', text }, ...officeLines(this.last)];
    this.state = { ...state, transcript, call: this.last.call };
    return this.last;
  }

  /** Takes back the caller's last turn. False if there is none. */
  undo(): boolean {
    const earlier = this.earlier.pop();
    this.state = earlier ?? this.state;
    this.last = undefined;
    return earlier !== undefined;
  }

  /** The noise depends only on the seed and the place in the call, so a resumed call hears what an unbroken one would. */
  private overTheLine(text: string): Line[] {
    const { domain, line } = this.equipment;
    const random = seededRandom(this.state.seed, this.state.transcript.length);
    return splitSentences(text).flatMap((sentence) => {
      const { kana } = takeTurn(checkLine({ text: sentence }), foresee(blankContext(domain), domain), domain).result;
      const heard = line.carry(kana, random);
      return heard.length ? [{ phonemes: formatPhones(heard) }] : [];
    });
  }
}
