import type { Clause } from '../dialogue/clause.ts';
import { valueAt } from '../features/structure.ts';
import type { Lexeme } from '../lexicon/lexeme.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { moraeOf } from '../phonology/kana.ts';
import { has } from '../sentence/sign.ts';

/** What a clause is said for. `remark` leads up to something, and `check` seeks a yes. */
export type Force = 'inform' | 'remark' | 'want' | 'request' | 'ask' | 'check';

export interface Stance {
  readonly force: Force;
  /** With respectful and humble forms. */
  readonly formal: boolean;
  readonly agent?: 'speaker' | 'hearer';
  /** Chooses among wordings that mean the same. */
  pick<T>(wordings: readonly T[]): T;
}

type Chain = readonly string[];

const TE = 'て|で';
const SOFTENERS = [
  ['ん', 'です', 'が'],
  ['ん', 'です', 'けど'],
  ['の', 'です', 'が'],
  ['ん', 'です', 'けれども'],
];
const REQUESTS = [
  [TE, 'くださる:imperative'],
  [TE, 'いただく:potential', 'ます', 'か'],
  [TE, 'もらう:potential', 'ます', 'か'],
  [TE, 'いただく', 'たい', 'ん', 'です', 'が'],
  [TE, 'いただく:potential', 'ます', 'でしょう', 'か'],
  [TE, 'ほしい', 'ん', 'です', 'けど'],
];
/** These are only ever said as お〜する. */
const ALWAYS_HUMBLE = ['願う'];

const isNoun = ({ pos }: Lexeme): boolean => pos === 'verbal-noun' || pos === 'honorific-noun';

function plainStem(lexeme: Lexeme): Chain {
  if (ALWAYS_HUMBLE.includes(lexeme.word)) return ['お', lexeme.word, 'する'];
  return isNoun(lexeme) ? [lexeme.word, 'する'] : [lexeme.word];
}

/** お送り, ご返送. A verb of one mora before ます has no such stem, and a noun takes a prefix only if its entry has one. */
function honorificStem(lexeme: Lexeme): Chain | undefined {
  if (isNoun(lexeme)) return lexeme.prefix ? [lexeme.prefix, lexeme.word] : undefined;
  const morae = moraeOf(lexeme.readings[0]).length - Number(!lexeme.conjugation?.name.startsWith('godan'));
  return morae > 1 && !lexeme.plain ? ['お', lexeme.word] : undefined;
}

function suppletive({ word }: Lexeme, kind: string, { lexemes }: Lexicon): Lexeme | undefined {
  return lexemes.find(
    ({ plain, pos, senses }) => plain === word && pos === 'verb' && has(valueAt(senses[0]?.sign, 'gives'), kind),
  );
}

/** Nouns of change and procedure take no ご when the speaker does them: 変更いたします, but ご連絡いたします. */
const concernsHearer = ({ frame, pos, concept }: Lexeme): boolean =>
  pos === 'verb' || concept === 'preparing' || (frame.ni?.sorts.includes('agent') ?? false);

function stemOf(lexeme: Lexeme, { formal, agent }: Stance, lexicon: Lexicon): Chain {
  if (!formal) return plainStem(lexeme);
  if (!agent) return lexeme.word === 'ある' ? ['ござる'] : plainStem(lexeme);
  const special = suppletive(lexeme, agent === 'speaker' ? 'humble' : 'respectful', lexicon);
  if (special) return [special.word];
  const stem = honorificStem(lexeme);
  if (agent === 'speaker') {
    if (stem && concernsHearer(lexeme)) return [...stem, 'いたす'];
    return isNoun(lexeme) ? [lexeme.word, 'いたす'] : [lexeme.word];
  }
  if (isNoun(lexeme)) return [lexeme.word, 'なさる'];
  return stem ? [...stem, 'になる'] : [lexeme.word, 'れる'];
}

function ableStem(lexeme: Lexeme, { formal, agent }: Stance, lexicon: Lexicon): Chain {
  const stem = honorificStem(lexeme);
  if (formal && agent === 'hearer') {
    const special = suppletive(lexeme, 'respectful', lexicon);
    return [...((!special && stem) || [...plainStem(special ?? lexeme), TE]), 'いただく:potential'];
  }
  if (formal && agent === 'speaker' && stem) return [...stem, 'できる'];
  if (isNoun(lexeme)) return [lexeme.word, 'できる'];
  if (lexeme.word === 'する') return ['できる'];
  return /ichidan|kuru/.test(lexeme.conjugation?.name ?? '') ? [lexeme.word, 'れる'] : [`${lexeme.word}:potential`];
}

function requestChain(lexeme: Lexeme, stance: Stance, lexicon: Lexicon): Chain {
  if (ALWAYS_HUMBLE.includes(lexeme.word)) return ['お', lexeme.word, stance.formal ? 'いたす' : 'する', 'ます'];
  if (!stance.formal) return [...plainStem(lexeme), ...stance.pick(REQUESTS)];
  const special = suppletive(lexeme, 'respectful', lexicon);
  return [...((!special && honorificStem(lexeme)) || [...plainStem(special ?? lexeme), TE]), 'くださる:imperative'];
}

/** What follows a noun or an adjective. */
export function copulaChain({ negative, past }: Partial<Clause>, stance: Stance, afterNoun: boolean): Chain {
  const { force, formal, pick } = stance;
  if (force === 'remark') return [...(afterNoun ? pick([[], ['な', 'ん']]) : ['ん']), 'です', pick(['が', 'けど'])];
  const tail = force === 'ask' ? ['か'] : force === 'check' ? ['ね'] : [];
  if (negative) return [afterNoun ? (formal ? 'ではございません' : 'ではありません') : 'ありません', ...tail];
  if (past) return [...(afterNoun ? ['でした'] : ['た', 'です']), ...tail];
  if (force === 'ask') return [formal ? 'でしょう' : pick(['です', 'です', 'でしょう']), 'か'];
  return formal && afterNoun && force === 'inform' ? ['でござる', 'ます'] : ['です', ...tail];
}

/** The dictionary forms of a predicate's words, with the honorifics that its agent calls for. */
export function predicateChain(lexeme: Lexeme, clause: Clause, stance: Stance, lexicon: Lexicon): Chain {
  const { force, formal, agent, pick } = stance;
  if (/adjective/.test(lexeme.pos)) return [lexeme.word, ...copulaChain(clause, stance, lexeme.pos === 'na-adjective')];
  if (force === 'request') return requestChain(lexeme, stance, lexicon);
  const state = [TE, formal ? (agent === 'hearer' ? 'いらっしゃる' : 'おる') : 'いる'];
  const stem = clause.can
    ? ableStem(lexeme, stance, lexicon)
    : clause.ongoing
      ? [...plainStem(lexeme), ...state]
      : stemOf(lexeme, stance, lexicon);
  if (force === 'want') return [...stem, 'たい', ...pick([...SOFTENERS, ['です']])];
  if (force === 'remark') return [...stem, ...(clause.past ? ['た|だ'] : []), ...pick(SOFTENERS)];
  const polite = clause.negative ? ['ません', ...(clause.past ? ['でした'] : [])] : [clause.past ? 'ました' : 'ます'];
  if (force === 'ask') return [...stem, ...polite, ...(formal ? ['か'] : pick([['か'], ['か'], ['でしょう', 'か']]))];
  return [...stem, ...polite, ...(force === 'check' ? ['ね'] : [])];
}
