import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';

/** The phones of the Julius Japanese models. A phone is its index here. */
export const PHONES: readonly string[] =
  'a i u e o a: i: u: e: o: N q k g s sh z j t ch ts d n h f b p m y r w ky gy ny hy by py my ry dy'.split(' ');

export type Phone = number;

/** Stands for the start or the end of the utterance wherever a neighbouring phone is asked for. */
export const EDGE: Phone = PHONES.length;

const INDEX = new Map(PHONES.map((name, phone) => [name, phone]));
const VOWEL_COUNT = 5;
const SILENCES = new Set(['sp', 'silB', 'silE']);
const UNSPACED = new RegExp(`${[...SILENCES, ...PHONES].sort((a, b) => b.length - a.length).join('|')}|.`, 'gsu');

export const phoneNamed = (name: string): Phone | undefined => INDEX.get(name);
export const isSilence = (name: string): boolean => SILENCES.has(name);
export const isVowel = (phone: Phone): boolean => phone < 2 * VOWEL_COUNT;
export const shortened = (phone: Phone): Phone => (isVowel(phone) ? phone % VOWEL_COUNT : phone);
export const lengthened = (vowel: Phone): Phone => shortened(vowel) + VOWEL_COUNT;
export const formatPhones = (phones: readonly Phone[]): string => phones.map((phone) => PHONES[phone]).join(' ');

/** Whether `next` is heard only as more of the vowel `previous`: aa, ei, ou. */
export function prolongs(previous: Phone, next: Phone): boolean {
  if (!isVowel(previous) || !isVowel(next)) return false;
  const pair = PHONES[shortened(previous)] + PHONES[shortened(next)];
  return pair[0] === pair[1] || pair === 'ei' || pair === 'ou';
}

/** Reads a recogniser's output, spaced (`k a i g i`) or not (`kaigi`). Silences are dropped. */
export function parsePhones(text: string): Phone[] {
  const plain = text.normalize('NFKC').trim();
  const chunks = plain.split(/\s+/);
  const phones = chunks.flatMap((chunk) => {
    const names = (chunk.match(UNSPACED) ?? []).filter((name) => !isSilence(name));
    const unknown = names.find((name) => !INDEX.has(name));
    // Among single phones, a longer stray is one wrong phone and not a run of right ones.
    const stray = names.length > 1 && chunks.length > 2 && !names.some((name) => isVowel(INDEX.get(name) ?? EDGE));
    if (unknown === undefined && !stray) return names.map((name) => INDEX.get(name) as Phone);
    throw new InputError(`unknown phone "${chunks.length > 1 ? chunk : unknown}"; the phones are ${PHONES.join(' ')}`);
  });
  refuseOver(LIMITS.phones, phones.length);
  return phones;
}
