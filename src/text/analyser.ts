import { createRequire } from 'node:module';
import type * as Lindera from 'lindera-wasm-nodejs-ipadic';
import { loadedOnce } from '../io/once.ts';
import { toHiragana } from '../phonology/kana.ts';

/** A word as the morphological analyser found it, in IPADIC's terms. */
export interface Analysed {
  readonly start: number;
  readonly end: number;
  readonly surface: string;
  readonly lemma: string;
  /** The part of speech and its subcategories, joined by commas: 名詞,固有名詞,人名,姓. */
  readonly tag: string;
  /** Such as 五段・ラ行. */
  readonly conjugation: string;
  /** In hiragana; empty for a word that the dictionary lacks. */
  readonly reading: string;
}

let tokenizer: Lindera.Tokenizer | undefined;

/** Loaded on first use, since it takes half a second and speech does not need it. */
function load(): Lindera.Tokenizer {
  const { TokenizerBuilder }: typeof Lindera = createRequire(import.meta.url)('lindera-wasm-nodejs-ipadic');
  const builder = new TokenizerBuilder();
  builder.setDictionary('embedded://ipadic');
  builder.setMode('normal');
  return builder.build();
}

const given = (value: string | undefined): string => (value && value !== '*' ? value : '');

export function analyse(text: string): Analysed[] {
  tokenizer ??= load();
  const tokens: Record<string, string | undefined>[] = tokenizer.tokenize(text);
  let end = 0;
  return tokens.map((token, index) => {
    const surface = given(token.surface) || '*';
    // The analyser's own offsets are bytes.
    const start = Math.max(end, text.indexOf(surface, end));
    end = start + surface.length;
    const { partOfSpeech, partOfSpeechSubcategory1, partOfSpeechSubcategory2, partOfSpeechSubcategory3 } = token;
    const tag = [partOfSpeech, partOfSpeechSubcategory1, partOfSpeechSubcategory2, partOfSpeechSubcategory3]
      .filter(given)
      .join();
    // Lindera 2.0 swaps the conjugation's type and form.
    const conjugation = given(token.conjugationForm);
    // The dictionary takes におります for 降りる, which in writing has its kanji.
    const isHumble = surface === 'おり' && /^ま[しすせ]/.test(tokens[index + 1]?.surface ?? '');
    return {
      start,
      end,
      surface,
      tag,
      conjugation,
      lemma: isHumble ? 'おる' : given(token.baseForm) || surface,
      reading: toHiragana(given(token.reading)),
    };
  });
}

/** Only the dictionary's own words come here, so what is kept stays small. */
const behindPrefix = loadedOnce((rest) => {
  const [asVerb] = analyse(`${rest}ます`);
  return asVerb.surface === rest && asVerb.tag.startsWith('動詞') ? [asVerb] : analyse(rest);
});

/** The dictionary lists お送り and ご住所 as nouns of their own. We want the prefix, and the word that it honours. */
export function withoutPrefix(word: Analysed): Analysed[] {
  const { surface, tag, start } = word;
  if (
    !/^(名詞,(一般|サ変|形容動詞)|感動詞)/.test(tag) ||
    !/^(お\p{Script=Han}|ご\p{Script=Han}{2}|お.[いきしちみりえけせてべめれ]$)/u.test(surface)
  )
    return [word];
  const parts = behindPrefix(surface.slice(1));
  if (parts.length > 1) return [word];
  const prefix = {
    ...word,
    end: start + 1,
    surface: surface[0],
    lemma: surface[0],
    tag: '接頭詞',
    reading: surface[0],
  };
  return [prefix, { ...parts[0], start: start + 1, end: word.end }];
}

/** The pronunciation of text, as far as the analyser knows it. */
export function readingOf(text: string): string {
  const spoken: Record<string, string> = { は: 'わ', へ: 'え' };
  return analyse(text)
    .map(({ surface, tag, reading }) => (tag.startsWith('助詞') && spoken[surface]) || reading || toHiragana(surface))
    .join('');
}
