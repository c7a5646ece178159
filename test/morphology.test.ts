import { describe, expect, test } from 'vitest';
import { readDefinition } from '../src/domain/definition.ts';
import { understand } from '../src/index.ts';
import { phonesOf } from '../src/phonology/kana.ts';
import { formatPhones } from '../src/phonology/phones.ts';
import { scratch } from './support.ts';

const spoken = (kana) => understand({ phonemes: formatPhones(phonesOf(kana)) }, { domain: 'general' }).result.text;

describe('the bunsetsu grammar recognises', () => {
  test.each([
    ['なまえお かいてください', '名前を書いてください'],
    ['いそいで おくります', '急いで送ります'],
    ['まってるんです', '待ってるんです'],
    ['えらんでおきました', '選んでおきました'],
    ['おくらせていただきます', '送らせていただきます'],
    ['もーしこまなければなりません', '申し込まなければなりません'],
    ['わすれちゃったんです', '忘れちゃったんです'],
    ['つかえませんでした', '使えませんでした'],
    ['たかかったです', '高かったです'],
    ['えーと がくせいじゃないんです', 'ええと学生じゃないんです'],
    ['おとまりになりますか', 'お泊まりになりますか'],
    ['おとどけします', 'お届けします'],
    ['いけそーです', '行けそうです'],
    ['さんまんはっせんろっぴゃくえんです', '3万8600円です'],
    ['しがつ よーかです', '4月8日です'],
  ])('%s', (kana, text) => expect(spoken(kana)).toBe(text));
});

test.each([
  ['1本', 'いっぽん'],
  ['3本', 'さんぼん'],
  ['100本', 'ひゃっぽん'],
  ['10分', 'じゅっぷん'],
  ['24日', 'にじゅーよっか'],
  ['20日', 'はつか'],
  ['9時', 'くじ'],
  ['8冊', 'はっさつ'],
  ['14人', 'じゅーよにん'],
  ['3階', 'さんがい'],
])('%s is said %s', (text, kana) => expect(understand(`${text}です`).result.kana).toBe(`${kana}です`));

test('a new verb adds one word and no rule, and conjugates', () => {
  const domain = scratch({
    'grammars/words.yaml': 'version: 1\nverb:\n  - {word: 耕す, kana: たがやす, conj: godan}\n',
  })();
  const [before, after] = [readDefinition('general').vocabulary, readDefinition(domain).vocabulary];
  expect(after.words.length).toBe(before.words.length + 1);
  expect(after.grammar.rules.length).toBe(before.grammar.rules.length);
  expect(understand({ phonemes: 't a g a y a s a n a k a q t a N d e s u' }, { domain }).result.text).toBe(
    '耕さなかったんです',
  );
});
