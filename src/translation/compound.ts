import { typeAt } from '../features/structure.ts';
import { ROOT_CONCEPT } from '../lexicon/lexeme.ts';
import type { Morpheme } from '../lexicon/word.ts';
import { isName } from '../sentence/phrase.ts';
import type { Node } from '../sentence/sentence.ts';
import { looksPlural, words } from './english.ts';
import { address, personName, properName, romanised, titleCase } from './names.ts';
import { type Figure, figureAt, isHalfOfDay } from './numbers.ts';
import { dependentBefore, rangeStart } from './roles.ts';
import type { Scene } from './scene.ts';

/** The English of a bunsetsu's own nouns, before any article or modifier. */
export interface Compound {
  readonly text: string;
  /** It takes no article. */
  readonly proper?: boolean;
  readonly plural?: boolean;
  readonly mass?: boolean;
  readonly figure?: Figure;
  /** A suffix that goes round the whole noun phrase, as in "with {}". */
  readonly frames: readonly string[];
  readonly adverbial?: boolean;
}

const NAMED_WITH_THE = /(Hotel|Inn|Line|Hall|Centre|Center|Building|Museum|Society)$/;
const TITLES: Record<string, string> = { 先生: 'Professor', 教授: 'Professor', 准教授: 'Professor', 博士: 'Dr.' };

/** Where nothing shows a person's sex, さん and 様 have no English. */
function titled(name: readonly Morpheme[], rest: readonly Morpheme[], scene: Scene): string {
  const written = name.map(({ text }) => text).join('');
  const sex =
    name.find(({ lexeme }) => lexeme.sex)?.lexeme.sex ??
    scene.source.entities.find((entity) => entity.name === written)?.sex;
  const rank = rest
    .map(({ lexeme }) =>
      Object.hasOwn(TITLES, lexeme.word) ? TITLES[lexeme.word] : !lexeme.title && lexeme.en && titleCase(lexeme.en),
    )
    .find(Boolean);
  return words(rank || (rest.length > 0 && sex && (sex === 'male' ? 'Mr.' : 'Ms.')), personName(name));
}

/** Whether 3日 is three days, and not the third. */
function isLength(node: Node, scene: Scene): boolean {
  const { phrase, head } = node;
  if (typeAt(phrase.sign, 'limit') === 'about') return true;
  if (rangeStart(node)) return true;
  if (head && phrase.mark === 'de')
    return (
      scene.isA(head, 'arriving', 'ending', 'making') && (phrase.head.value ?? 0) < 11 && phrase.content.length === 1
    );
  if (!head || phrase.mark) return false;
  return scene.isA(head, 'costing', 'living', 'speed') || /^(前|後|延びる|延ばす|遅れる)$/.test(head.phrase.lemma);
}

/** In さくらホテル the word in hiragana is a name, and not a tree. */
const isNameInKana = ([first, next]: readonly Morpheme[]): boolean =>
  /^[ぁ-ゖ]{2,}$/.test(first.text.trim()) &&
  /^(ホテル|旅館|イン|銀行|会館|ホール|大学|駅)$/.test(next?.lexeme.word ?? '');

/** The 夜の of 夜の7時, which English says as p.m. */
export function halfOfDay(node: Node): Node | undefined {
  const before = dependentBefore(node);
  const { content, mark } = before?.phrase ?? {};
  return mark === 'no' &&
    before?.dependents.length === 0 &&
    content?.length === 1 &&
    node.phrase.content[0].lexeme.unit === 'hour' &&
    isHalfOfDay(content[0])
    ? before
    : undefined;
}

export function compoundOf(node: Node, scene: Scene, en?: string): Compound {
  const { head } = node.phrase;
  const content = [...(halfOfDay(node)?.phrase.content ?? []), ...node.phrase.content];
  const value = scene.source.values.find((each) => each.node === node && /^(name|address)$/.test(each.type));
  if (value?.type === 'address') return { text: address(value.words), proper: true, frames: [] };
  if (content.length > 1 && content.every((word) => /^(丁目|番|番地|号)$/.test(word.lexeme.word)))
    return { text: address(content), proper: true, frames: [] };
  const name =
    value?.words ?? (content.every((word) => isName(word) || word.lexeme.title) ? content.filter(isName) : []);
  if (name.length) {
    const rest = content.slice(content.indexOf(name[name.length - 1]) + 1);
    const before = content
      .slice(0, content.indexOf(name[0]))
      .map((word) => titleCase(word.lexeme.en ?? romanised(word)));
    return {
      text: titled(name, rest, scene) + (before.length ? ` of ${words(...before)}` : ''),
      proper: true,
      frames: [],
    };
  }

  const parts: string[] = [];
  const frames: string[] = [];
  let [proper, plural, adverbial] = [false, false, false];
  let figure: Figure | undefined;
  const lasting = isLength(node, scene);
  for (let at = 0; at < content.length; at++) {
    const word = content[at];
    const { lexeme } = word;
    const found = figureAt(content.slice(at), lasting);
    const affix = at > 0 && !found ? scene.choose([`-${lexeme.word}`], [], node) : {};
    scene.doubt(affix.doubt, node);
    if (found) {
      const qualifies =
        found.kind === 'count' &&
        content.slice(at + found.length).some((later) => /noun$/.test(later.lexeme.pos) && !later.lexeme.adverbial);
      const joint =
        /date|ordinal/.test(figure?.kind ?? '') && found.kind === 'time'
          ? 'at'
          : figure?.kind === 'count' && found.kind === 'count' && 'and';
      parts.push(
        words(joint, qualifies && !/yen$/.test(found.text) ? found.text.replace(/ (\w+?)s?$/, '-$1') : found.text),
      );
      figure = qualifies ? undefined : (figure ?? found);
      at += found.length - 1;
    } else if (affix.say !== undefined) {
      frames.push(affix.say);
      adverbial = affix.place !== undefined;
    } else if (affix.plural) plural = true;
    else if (lexeme.title) continue;
    else if (!lexeme.en && scene.isA(node, 'organization') && /.大学$/.test(word.text)) {
      parts.push(`${properName({ ...word, kana: word.kana.replace(/だいがく$/, '') })} university`);
      return { text: titleCase(words(...parts)), proper: true, frames };
    } else if (at === 0 && isNameInKana(content)) {
      parts.push(properName(word));
      proper = true;
    } else if (lexeme.pos === 'place' || isName(word) || !lexeme.en) {
      const unlisted = lexeme.pos !== 'place' && !isName(word);
      if (unlisted && !/^[ -~]+$/.test(word.text.normalize('NFKC'))) scene.unknown(word);
      parts.push(unlisted && content.length === 1 ? romanised(word) : properName(word));
      proper ||= !unlisted || content.length > 1;
    } else {
      const own = affix.en ?? (word === head ? en : undefined) ?? lexeme.en;
      // 総務部 is not "general affairs department department".
      if (!parts.at(-1)?.endsWith(` ${own}`)) parts.push(own);
      if (lexeme.pos === 'suffix' && lexeme.concept === ROOT_CONCEPT && !affix.en)
        scene.doubt('no rule for the suffix of', node);
      if (!lexeme.adverbial) figure = undefined;
    }
  }
  const text = words(...parts)
    .replace(/^(re|non) /, '$1-')
    .replace(/\bnumber number\b/, 'number');
  if (proper && parts.length > 1 && scene.isA(node, 'organization', 'place')) {
    const named = titleCase(text.replace(/ (City|Ward|Town)$/, ''));
    return { text: NAMED_WITH_THE.test(named) ? `the ${named}` : named, proper: true, frames, adverbial };
  }
  const isNamed =
    (proper && parts.length === 1) ||
    /^[A-Z][a-z]+$/.test(text) ||
    (scene.isA(node, 'language') && /^[A-Z]/.test(text));
  return {
    text,
    proper: isNamed,
    figure,
    frames,
    adverbial,
    mass: head.lexeme.mass,
    plural: plural || figure?.plural || (looksPlural(text) && !/ (of|for) /.test(text) ? undefined : false),
  };
}
