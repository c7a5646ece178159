import type { TaskValue } from '../dialogue/plan-library.ts';
import type { Realiser } from '../generation/realiser.ts';
import { type Pieces, range, twoDigits } from './pieces.ts';
import { either, inTurn, maybe, oneOf, type Pattern, type Piece, repeated } from './word-automaton.ts';

const word = (text: string, kana: string, value?: string): Piece => ({ text, kana, value });

/** A listed name, one made as listed names are, or any sounds at all. */
function properName(listed: readonly Piece[], pieces: Pieces): Pattern {
  const [firsts, seconds] = pieces.halves(listed);
  return either(
    [0.7, oneOf(listed)],
    [0.22, inTurn(oneOf(firsts), oneOf(seconds))],
    [0.08, repeated(0.7, oneOf(pieces.morae()))],
  );
}

const placeName = (pieces: Pieces): Pattern => properName([...pieces.of('place'), ...pieces.of('surname')], pieces);

function address(pieces: Pieces): Pattern {
  const numbered = (last: number, ...counters: string[]) =>
    oneOf(
      counters.flatMap((counter) =>
        range(1, last).map((count) => ({ ...pieces.counted(count, counter), weight: 1 / (count + 10) })),
      ),
    );
  const dashed = inTurn(oneOf([word('-', 'の')]), numbered(99, ''));
  const region = (p: number, ...suffixes: Piece[]) => maybe(p, inTurn(placeName(pieces), oneOf(suffixes)));
  return inTurn(
    maybe(
      0.2,
      inTurn(
        oneOf(pieces.of('place', 'prefecture', 'city')),
        oneOf([word('県', 'けん'), word('府', 'ふ'), word('都', 'と')]),
      ),
    ),
    either(
      [0.8, inTurn(oneOf(pieces.of('place', 'city')), oneOf([word('市', 'し')]))],
      [0.2, region(0.5, word('市', 'し'))],
    ),
    region(0.3, word('区', 'く')),
    placeName(pieces),
    maybe(0.7, oneOf([word('町', 'ちょー'), word('町', 'まち'), word('台', 'だい')])),
    either(
      [0.65, inTurn(numbered(12, '丁目'), numbered(99, '番', '番地'), maybe(0.2, numbered(99, '号')))],
      [0.35, inTurn(numbered(99, ''), dashed, maybe(0.6, dashed))],
    ),
  );
}

function telephone({ digits }: Pieces): Pattern {
  const digit = inTurn(maybe(0.02, oneOf([word('-', 'の', '')])), oneOf(digits));
  const these = (...values: number[]) => oneOf(values.map((value) => digits[value]));
  const eight = inTurn(...Array<Pattern>(8).fill(digit));
  return inTurn(these(0), either([0.5, inTurn(these(5, 7, 8, 9), these(0))], [0.5, these(...range(1, 9))]), eight);
}

function date(pieces: Pieces): Pattern {
  const months = oneOf(range(1, 12).map((month) => pieces.counted(month, '月', `${twoDigits(month)}-`)));
  return inTurn(maybe(0.95, months), oneOf(range(1, 31).map((day) => pieces.counted(day, '日', twoDigits(day)))));
}

function time(pieces: Pieces): Pattern {
  const hours = (first: number, last: number, shift: (hour: number) => number) =>
    oneOf(range(first, last).map((hour) => pieces.counted(hour, '時', `${twoDigits(shift(hour))}:`)));
  const minutes = range(5, 55, 5).map((minute) => pieces.counted(minute, '分', twoDigits(minute)));
  return inTurn(
    either(
      [
        0.35,
        inTurn(
          oneOf([word('午前', 'ごぜん', '')]),
          hours(1, 11, (hour) => hour),
        ),
      ],
      [
        0.35,
        inTurn(
          oneOf([word('午後', 'ごご', '')]),
          hours(1, 12, (hour) => (hour % 12) + 12),
        ),
      ],
      [0.3, hours(1, 23, (hour) => (hour < 7 ? hour + 12 : hour))],
    ),
    maybe(0.4, either([0.6, oneOf([word('半', 'はん', '30')])], [0.4, oneOf(minutes)])),
  );
}

const counts = (pieces: Pieces, values: readonly number[], ...counters: string[]): Pattern =>
  oneOf(counters.flatMap((counter) => values.map((count) => pieces.counted(count, counter, String(count)))));

/** The ways in which a value of the task can be said, each with its probability. */
export function patternOf({ type, options }: TaskValue, pieces: Pieces, realiser: Realiser): Pattern {
  switch (type) {
    case 'name':
      return inTurn(properName(pieces.of('surname'), pieces), maybe(0.6, properName(pieces.of('given-name'), pieces)));
    case 'affiliation':
      return inTurn(
        placeName(pieces),
        maybe(0.1, oneOf(pieces.of('noun', 'subject'))),
        maybe(0.95, oneOf(pieces.of('noun', 'organization'))),
      );
    case 'address':
      return address(pieces);
    case 'phone':
      return telephone(pieces);
    case 'date':
      return date(pieces);
    case 'time':
      return time(pieces);
    case 'amount':
      return counts(pieces, [...range(100, 9900, 100), ...range(1e4, 2e5, 500)], '円');
    case 'people':
      return counts(pieces, range(1, 20), '名', '人');
    case 'nights':
      return counts(pieces, range(1, 14), '泊');
    case 'choice':
      return oneOf(
        Object.entries(options).flatMap(([value, others]) =>
          [value, ...others.filter((term) => !/^[a-z-]+$/.test(term))].map((text) => ({
            ...realiser.words(text),
            value,
          })),
        ),
      );
  }
}
