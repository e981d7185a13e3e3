// The typed lines that state rules. Any kind in `RULE_TYPES` that needs only numbers and cells has a line by its name.
import { lineCount, lineFrom, SIDES, type Side, windowsOf } from '../../../puzzle/geometry.js';
import { defaultBox, type Layout } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { RULE_TYPES } from '../../../puzzle/rule-types.js';
import { range } from '../../../support/collections.js';
import { MOST_RULES } from '../../limits.js';
import {
  checkedRule,
  DOTS,
  diagonalRule,
  extremes,
  noOtherDots,
  noOtherXv,
  unmarked,
  wholeNumber,
} from '../assemble.js';
import type { TypedLine } from './line.js';

/** `stated` holds the rules of the lines that have been read before. */
export type LineReader = (line: TypedLine, layout: Layout, stated: readonly Rule[]) => Rule[];

const NUMBER = /^\d+$/;
export const OPERATIONS: ReadonlyMap<string, string> = new Map([
  ['+', 'sum'],
  ['x', 'product'],
  ['×', 'product'],
  ['*', 'product'],
  ['-', 'difference'],
  ['/', 'quotient'],
  ['÷', 'quotient'],
]);

const takeNumber = (line: TypedLine): number =>
  NUMBER.test(line.peek()) ? wholeNumber(line.take()) : line.expected('a number');

function takeSide(line: TypedLine): Side {
  const side = SIDES.find((name) => name === line.peek()) ?? line.expected('top, bottom, left or right');
  line.take();
  return side;
}

/** "sandwich 15 left 3" for one clue, or "sandwich left 15 . 0 …" for all on a side. */
function outside(kind: string, line: TypedLine, layout: Layout): Rule[] {
  if (NUMBER.test(line.peek())) {
    const value = takeNumber(line);
    const side = takeSide(line);
    const size = lineCount(side, layout);
    if (!(Number(line.peek()) >= 1 && Number(line.peek()) <= size)) line.expected(`a row or column from 1 to ${size}`);
    return [checkedRule(kind, lineFrom(side, takeNumber(line) - 1, layout), layout, { value })];
  }
  const side = takeSide(line);
  const size = lineCount(side, layout);
  const clues = line.takeAll(/^(?:\d+|[._-])$/);
  if (clues.length !== size) line.fail(`a side takes ${size} clues, with "." for none, and this has ${clues.length}`);
  return range(size)
    .filter((index) => NUMBER.test(clues[index]))
    .map((index) => checkedRule(kind, lineFrom(side, index, layout), layout, { value: wholeNumber(clues[index]) }));
}

function readerOf(kind: string): LineReader {
  const { place, clue, defaultValue } = RULE_TYPES[kind];
  return (line, layout) => {
    if (place === 'grid') return [checkedRule(kind, [], layout)];
    if (place === 'side') return outside(kind, line, layout);
    const value = clue === 'value' && (!defaultValue || NUMBER.test(line.peek())) ? takeNumber(line) : undefined;
    const values = clue === 'values' ? [takeNumber(line), ...line.takeAll(NUMBER).map(wholeNumber)] : undefined;
    return [checkedRule(kind, line.takeRest(layout), layout, { value, ...(values && { values }) })];
  };
}

/** A killer cage, or with a sign after its number a KenKen cage. */
const cage: LineReader = (line, layout, stated) => {
  const [, number, sign] = /^(\d+)(\D)$/.exec(line.peek()) ?? [];
  if (sign === undefined) return readerOf('cage')(line, layout, stated);
  const kind = OPERATIONS.get(sign) ?? line.expected('one of + - x / after the number');
  line.take();
  return [checkedRule(kind, line.takeRest(layout), layout, { value: wholeNumber(number) })];
};

/** "r1c1 < r1c2 > r1c3", or a given: "r1c1 = 5". */
export const comparisons: LineReader = (line, layout) => {
  const rules: Rule[] = [];
  let left = line.takeCells(layout);
  if (line.peek() === '=' && NUMBER.test(line.peek(1))) {
    line.take();
    return [checkedRule('digits', left, layout, { values: [takeNumber(line)] })];
  }
  do {
    const sign = /^[<>=]$/.test(line.peek()) ? line.take() : line.expected('<, > or =');
    const right = line.takeCells(layout);
    rules.push(
      checkedRule(sign === '=' ? 'equal' : 'less', sign === '>' ? [...right, ...left] : [...left, ...right], layout),
    );
    left = right;
  } while (line.peek() !== '' && rules.length <= MOST_RULES);
  return rules;
};

const diagonals =
  (...slopes: boolean[]): LineReader =>
  (_, layout) =>
    slopes.map((isRising) => diagonalRule(isRising, layout));

/** These forbid what the other lines leave unmarked, so they are read last. */
export const NEGATIVES: Readonly<Record<string, LineReader>> = {
  'non-consecutive': (_, layout, stated) => [unmarked('no-difference', [1], stated, DOTS, layout)],
  'all-dots': (_, layout, stated) => noOtherDots(stated, layout),
  'all-xv': (_, layout, stated) => noOtherXv(stated, layout),
};

const plainKinds = Object.keys(RULE_TYPES).filter((kind) => RULE_TYPES[kind].clue !== 'structure');

export const RULE_LINES: Readonly<Record<string, LineReader>> = {
  ...Object.fromEntries(plainKinds.map((kind) => [kind, readerOf(kind)])),
  ...NEGATIVES,
  cage,
  diagonal: diagonals(false),
  'anti-diagonal': diagonals(true),
  diagonals: diagonals(false, true),
  windoku: (_, layout) =>
    windowsOf(layout.box ?? defaultBox(layout.valueCount), layout).map((cells) =>
      checkedRule('distinct', cells, layout),
    ),
  maximum: (line, layout) => extremes('maximum', line.takeRest(layout), layout),
  minimum: (line, layout) => extremes('minimum', line.takeRest(layout), layout),
};

const EXAMPLES: Readonly<Record<string, string>> = {
  cage: 'cage 15 r1c1 r1c2',
  regions: 'regions AAABBBCCC',
  size: 'size 6',
  boxes: 'boxes 2x3',
  equality: 'equality r1c1 r1c2',
  title: 'title Sunday',
  diagonal: 'diagonal',
  less: 'r1c1 < r1c2',
};

/** A line that uses a keyword. */
export function exampleOf(keyword: string): string {
  const { place = 'grid', clue, defaultValue } = RULE_TYPES[keyword] ?? {};
  if (keyword in EXAMPLES || place === 'grid') return EXAMPLES[keyword] ?? keyword;
  if (place === 'side') return `${keyword} 3 left 1`;
  const numbers = clue === 'values' ? ' 1 2' : clue === 'value' && !defaultValue ? ' 6' : '';
  return `${keyword}${numbers} r1c1 r1c2${place === 'pair' ? '' : ' r1c3'}`;
}
