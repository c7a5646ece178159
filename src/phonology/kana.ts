import { isVowel, lengthened, PHONES, type Phone, phoneNamed, prolongs, shortened } from './phones.ts';

const PLAIN_ROWS = `あいうえお k:かきくけこ g:がぎぐげご s:さ・すせそ z:ざ・ずぜぞ t:た・・てと d:だ・・でど n:なにぬねの
  h:はひ・へほ b:ばびぶべぼ p:ぱぴぷぺぽ m:まみむめも y:や・ゆ・よ r:らりるれろ w:わ・・・・`;
const PALATAL = 'き:ky ぎ:gy し:sh じ:j ち:ch に:ny ひ:hy び:by ぴ:py み:my り:ry ぢ:j';
/** Where two kana sound alike, the first one listed is the one that phones are spelled with. */
const OTHERS = `し:sh,i じ:j,i ち:ch,i つ:ts,u ふ:f,u ん:N っ:q てぃ:t,i でぃ:d,i とぅ:t,u どぅ:d,u でゅ:dy,u しぇ:sh,e
  じぇ:j,e ちぇ:ch,e ふぁ:f,a ふぃ:f,i ふぇ:f,e ふぉ:f,o うぃ:w,i うぇ:w,e うぉ:w,o つぁ:ts,a つぃ:ts,i つぇ:ts,e つぉ:ts,o
  いぇ:y,e すぃ:s,i ずぃ:z,i ふゅ:hy,u てゅ:ch,u ゔぁ:b,a ゔぃ:b,i ゔ:b,u ゔぇ:b,e ゔぉ:b,o ぢ:j,i づ:z,u を:o ゐ:i ゑ:e
  ぁ:a ぃ:i ぅ:u ぇ:e ぉ:o ゃ:y,a ゅ:y,u ょ:y,o ゎ:w,a`;

function moraTable(): Map<string, Phone[]> {
  const table = new Map<string, Phone[]>();
  const add = (kana: string, names: string[]) => table.set(kana, names.map(phoneNamed) as Phone[]);
  for (const row of PLAIN_ROWS.split(/\s+/)) {
    const consonant = row.split(':').slice(0, -1);
    for (const [i, kana] of [...row.slice(-5)].entries()) if (kana !== '・') add(kana, [...consonant, 'aiueo'[i]]);
  }
  for (const [kana, consonant] of PALATAL.split(' ').map((entry) => entry.split(':')))
    for (const [i, small] of [...'ゃゅょ'].entries()) add(kana + small, [consonant, 'auo'[i]]);
  for (const [kana, names] of OTHERS.split(/\s+/).map((entry) => entry.split(':'))) add(kana, names.split(','));
  return table;
}

const MORAE = moraTable();
const KANA_OF = new Map([...MORAE].reverse().map(([kana, phones]) => [phones.join(), kana]));
const MORA = new RegExp(`${[...MORAE.keys()].sort((a, b) => b.length - a.length).join('|')}|ー`, 'g');

export const isKana = (text: string): boolean => /^[ぁ-ゖァ-ヶー]+$/.test(text);
export const toHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
export const toKatakana = (text: string): string =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** Splits kana into morae. Anything else is dropped. */
export const moraeOf = (kana: string): string[] => toHiragana(kana).match(MORA) ?? [];

/** One spelling of every mora. */
export const distinctMorae = (): string[] => [...new Set(KANA_OF.values())];

/** The phones of a reading. Every spelling of a long vowel (おう, おお, おー) gives `o:`, except across a space. */
export function phonesOf(reading: string): Phone[] {
  return reading.split(/\s+/).flatMap((chunk) => {
    const phones: Phone[] = [];
    for (const mora of moraeOf(chunk)) {
      const sounds = MORAE.get(mora) ?? [];
      const last = phones.at(-1);
      const onlyLength = mora === 'ー' || (last !== undefined && last === shortened(last) && prolongs(last, sounds[0]));
      if (!onlyLength) phones.push(...sounds);
      else if (last !== undefined && isVowel(last)) phones[phones.length - 1] = lengthened(last);
    }
    return phones;
  });
}

/** Spells phones in hiragana. A consonant without a vowel is given the one that Japanese would hear. */
export function kanaOf(phones: readonly Phone[]): string {
  const spell = (...sounds: Phone[]) => KANA_OF.get(sounds.map(shortened).join());
  const length = (phone: Phone) => (phone === shortened(phone) ? '' : 'ー');
  let kana = '';
  for (let i = 0; i < phones.length; i++) {
    const pair = i + 1 < phones.length && spell(phones[i], phones[i + 1]);
    if (pair) kana += pair + length(phones[++i]);
    else kana += (spell(phones[i]) ?? spell(phones[i], PHONES.indexOf('u')) ?? '') + length(phones[i]);
  }
  return kana;
}

/** A word's reading as it is said, with long o and u as ー. */
export const pronounced = (kana: string): string =>
  toHiragana(kana).replace(/([おこごそぞとどのほぼぽもよょろ])[うお]|([くぐすずつづぬふぶぷむゆゅる])う/g, '$1$2ー');

const LAST_VOWEL = new Map([...MORAE].map(([kana, phones]) => [kana, phones.at(-1) as Phone]));
const SAME_SOUND = new Map(
  Array.from({ length: 86 }, (_, index) => String.fromCharCode(0x3041 + index)).flatMap((kana) => {
    const usual = { を: 'お', づ: 'ず', ぢ: 'じ' }[kana] ?? kana;
    return [kana, toKatakana(kana)].map((spelling) => [spelling, usual] as const);
  }),
);

/**
 * One character of a key under which all spellings of a sound meet (トウロク, とーろく, とおろく).
 * `previous` is the key's character before it.
 */
export function soundKeyCharacter(previous: string, character: string): string {
  const kana = SAME_SOUND.get(character) ?? character;
  const vowel = 'あいうえお'.indexOf(kana);
  return vowel >= 0 && prolongs(LAST_VOWEL.get(previous) ?? PHONES.length, vowel) ? 'ー' : kana;
}

export function soundKey(text: string): string {
  let key = '';
  for (const character of text) key += soundKeyCharacter(key.slice(-1), character);
  return key;
}
