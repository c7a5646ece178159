import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { understand } from '../src/index.ts';
import { formatArpa, parseArpa } from '../src/lattice/arpa.ts';
import { parseSlf } from '../src/lattice/slf.ts';
import { formatSlf } from '../src/lattice/slf-writer.ts';
import { jsonLines, kikitori, scratch, toJsonLines } from './support.ts';

const ON_LINKS = `VERSION=1.0
UTTERANCE="call 1"
N=5 L=5
I=0
I=1
I=2
I=3
I=4
J=0 S=0 E=1 W=<s>
J=1 S=1 E=2 W=登録用 a=-2
J=2 S=2 E=3 W=紙を a=-1
J=3 S=2 E=3 W=紙も a=-9
J=4 S=3 E=4 W=送ってください a=-1 l=-1
`;
const ON_NODES = `# words on nodes, long names, and nodes out of order
base=10 lmscale=2 acscale=0.5 wdpenalty=-1
start=3 end=0
NODES=4 LINKS=4
I=0 time=0.9 WORD=!NULL
I=1 time=0.5 WORD=\\343\\201\\257\\343\\201\\204
I=2 time=0.5 WORD='a b'
I=3 time=0.1 WORD=sil
J=0 START=3 END=1 acoustic=-4 language=-1
J=1 START=3 END=2 acoustic=-2 language=-9
J=2 START=1 END=0
J=3 START=2 END=0
`;
const ARPA = `\\data\\
ngram 1=4
ngram 2=1

\\1-grams:
-1\t</s>
-1\t登録用\t-1
-5\t紙を
-5\t紙も

\\2-grams:
-0.1\t登録用 紙も

\\end\\
`;
const lattice = (input: string, ...args: string[]) => jsonLines(kikitori(['lattice', '--json', ...args], input).stdout);

describe('SLF', () => {
  it('reads a stream, with words on links or nodes, and scales the scores', () => {
    const [first, second] = lattice(ON_LINKS + ON_NODES);
    expect(first).toMatchObject({ utterance: 'call 1', best: '登録用 紙を 送ってください', score: -5, density: 1.333 });
    expect(second.best).toBe('はい');
    expect(second.score).toBeCloseTo(-6 * Math.LN10, 1);
  });

  it('writes what it reads', () => {
    const written = parseSlf(ON_LINKS.replace('紙も', String.raw`"'a\" \\b"`) + ON_NODES).map(formatSlf);
    const again = parseSlf(written.join(''));
    expect(again.map(formatSlf)).toEqual(written);
    expect(again[0].edges[3].label.word).toBe(`'a" \\b`);
  });

  it.each([
    ['S=2 E=3 W=紙も', 'S=2 E=1 W=紙も', /g.slf:\d+: .*cycle.*1 → 2/],
    ['S=3 E=4', 'S=2 E=4', /g.slf:\d+: node \d dangles/],
    ['S=3 E=4', 'S=3 E=7', /g.slf:13: E=7 names a node/],
    ['a=-9', 'a=low', /g.slf:12: a=low is not a number/],
    ['L=5', 'L=6', /g.slf:3: 6 links are declared but 5/],
    ['W=紙も', 'W="紙も', /g.slf:12: expected an SLF field/],
  ])('says what is wrong when %s is %s', (right, wrong, problem) => {
    expect(() => parseSlf(ON_LINKS.replace(right, wrong), 'g.slf')).toThrow(problem);
  });
});

describe('the lattice command', () => {
  const reference = ['--reference', '登録用 紙も すぐ 送ってください'];

  it('gives the accuracy of the best and of the most accurate path', () => {
    expect(lattice(ON_LINKS, ...reference)[0]).toMatchObject({ density: 1, accuracy: 0.5, oracle: 0.75 });
  });

  it('prunes and writes', () => {
    const out = scratch()('small.slf');
    expect(lattice(ON_LINKS, '--prune', '7', '--out', out, ...reference)[0]).toMatchObject({ links: 4, oracle: 0.5 });
    expect(parseSlf(readFileSync(out, 'utf8'))[0].edges).toHaveLength(4);
  });

  it('rescores with an n-gram', () => {
    const path = scratch({ 'lm.arpa': ARPA });
    expect(lattice(ON_LINKS, '--ngram', path('lm.arpa'))[0].best).toBe('登録用 紙も 送ってください');
  });
});

describe('graphs in dialogues', () => {
  it('finds a graph beside the input file, and reads words that are cut unlike ours', () => {
    const lines = [{ lattice: 'g/a.slf' }, { lattice: 'none.slf' }, { lattice: 'g/a.slf', graph: 2 }];
    const path = scratch({ 'g/a.slf': ON_LINKS, 'in.jsonl': toJsonLines(lines) });
    const [found, missing, beyond] = jsonLines(kikitori(['run', '--json', path('in.jsonl')]).stdout);
    expect(found).toMatchObject({ text: '登録用紙を送ってください', act: 'request', understood: true });
    expect(missing.error).toMatch(/none.slf: no such file/);
    expect(beyond.error).toMatch(/no graph 2/);
  });

  it('takes the graphs of a stream as the sentences of a line', () => {
    const path = scratch({ 'a.slf': ON_NODES + ON_LINKS });
    expect(understand({ lattice: path('a.slf') }).result.text).toBe('はい登録用紙を送ってください');
  });

  const spoken = toJsonLines([
    { dialogue: 'd', speaker: 'office', text: '登録用紙を送ります', phonemes: 'to:rokuyo:shiookurimasu' },
  ]);

  it("writes the first pass's graphs, and reads them back", () => {
    const file = scratch()('graphs.slf');
    const [direct] = jsonLines(kikitori(['run', '--json', '--input', 'phonemes', '--graphs', file], spoken).stdout);
    const [again] = jsonLines(kikitori(['run', '--json', file]).stdout);
    expect(again).toMatchObject({ dialogue: 'd', speaker: 'office', text: direct.text });
  });

  it('writes numbers, which have no spelling in the lexicon', () => {
    const file = scratch()('graphs.slf');
    kikitori(['run', '--graphs', file], toJsonLines([{ phonemes: 'saNkahiwasaNmaNgoseNeNdesu' }]));
    expect(understand({ lattice: file }).result.text).toBe('参加費は三万五千円です');
  });

  it('scores the graphs in eval', () => {
    const { scores } = JSON.parse(kikitori(['eval', '--json', '--input', 'phonemes'], spoken).stdout);
    expect(scores.graphDensity).toBeGreaterThan(1);
    expect(scores.graphOracle).toBe(1);
    expect(scores.graphBest).toBeGreaterThan(0.5);
  });
});

describe('ARPA n-grams', () => {
  it('writes what it reads', () => expect(formatArpa(parseArpa(ARPA))).toBe(ARPA));

  it("trains one, which a domain uses from its grammars' folder", () => {
    const [habit, other] = ['名前', '住所'].map((word) => {
      const path = scratch({ 'grammars/.keep': '' });
      const script = `caller: ${word}をお願いします\n`.repeat(5);
      expect(
        kikitori(['train', 'ngram', '--domain', 'general', '--out', path('grammars/own.arpa')], script).status,
      ).toBe(0);
      const phrases = [[{ text: '住所を' }, { text: '名前を' }], [{ text: 'お願いします' }]];
      return understand({ phrases }, { domain: path() }).result.text;
    });
    expect([habit, other]).toEqual(['名前をお願いします', '住所をお願いします']);
  });
});
