import { InputError, type Place } from '../io/errors.ts';
import { decodeText } from '../io/text.ts';

/** One line of an SLF file. Nodes' and links' fields go by their short names, the header's by their long ones. */
export interface SlfLine {
  readonly kind: 'header' | 'node' | 'link';
  readonly fields: ReadonlyMap<string, string>;
  readonly place: Place;
}

const SHORT_NAMES = new Map(
  Object.entries({ time: 't', WORD: 'W', START: 'S', END: 'E', acoustic: 'a', language: 'l' }),
);
const LONG_NAMES = new Map(Object.entries({ V: 'VERSION', U: 'UTTERANCE', S: 'SUBLAT', N: 'NODES', L: 'LINKS' }));

/** A single quote that is not closed is part of its word, as in 'em. */
const FIELD = /([^\s=]+)=(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\=])*)'|(?!")((?:\\.|[^ \t\\])*))(?:[ \t]+|$)/y;
const ESCAPE = /((?:\\[0-3][0-7]{2})+)|\\(.)/g;

/** HTK writes each byte outside ASCII as an octal escape. */
function unescaped(value: string): string {
  return value.replace(ESCAPE, (_, octal: string | undefined, character: string) => {
    if (!octal) return character;
    const bytes = octal.slice(1).split('\\');
    return decodeText(Uint8Array.from(bytes, (digits) => Number.parseInt(digits, 8)));
  });
}

export function quoted(value: string): string {
  if (/^[^\s"'\\]+$/.test(value)) return value;
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${value.replace(/["\\]/g, '\\$&').replace(/[\n\r]/g, octal)}"`;
}

export function parseSlfLine(source: string, place: Place): SlfLine {
  const pairs: [string, string][] = [];
  for (let at = 0; at < source.length && source[at] !== '#'; at = FIELD.lastIndex) {
    FIELD.lastIndex = at;
    const match = FIELD.exec(source);
    if (!match)
      throw new InputError('expected an SLF field such as W=word or W="two words"', {
        ...place,
        source,
        column: at + 1,
      });
    pairs.push([match[1], unescaped(match[2] ?? match[3] ?? match[4])]);
  }
  const has = (wanted: string) => pairs.some(([name]) => name === wanted);
  const kind = has('J') ? 'link' : has('I') ? 'node' : 'header';
  const names = kind === 'header' ? LONG_NAMES : SHORT_NAMES;
  return { kind, place, fields: new Map(pairs.map(([name, value]) => [names.get(name) ?? name, value])) };
}

export function numberIn({ fields, place }: SlfLine, name: string): number | undefined {
  const text = fields.get(name);
  if (text === undefined) return undefined;
  if (text === '' || !Number.isFinite(Number(text))) throw new InputError(`${name}=${text} is not a number`, place);
  return Number(text);
}
