/** Japanese as it is written and as it is said, with a space between the bunsetsu of `kana`. */
export interface Saying {
  readonly text: string;
  readonly kana: string;
}

type Part = Saying | undefined | false | '';

export const COMMA: Saying = { text: '、', kana: '' };
export const FULL_STOP: Saying = { text: '。', kana: '' };

function joined(parts: readonly Part[], between: string): Saying {
  const said = parts.filter((part): part is Saying => Boolean(part));
  const kana = said.map((part) => part.kana).filter(Boolean);
  return { text: said.map(({ text }) => text).join(''), kana: kana.join(between) };
}

/** Bunsetsu in a row. */
export const sequence = (...parts: Part[]): Saying => joined(parts, ' ');

/** Pieces of one bunsetsu. */
export const compound = (...parts: Part[]): Saying => joined(parts, '');
