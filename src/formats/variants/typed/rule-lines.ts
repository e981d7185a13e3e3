// The typed lines that state rules. Any kind in `RULE_TYPES` that needs only numbers and cells has a line by its name.
import { diagonal, lineFrom, SIDES, type Side, windowsOf } from '../../../puzzle/geometry.js';
import type { Layout } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { RULE_TYPES } from '../../../puzzle/rule-types.js';
import { range } from '../../../support/collections.js';
import { MOST_RULES } from '../../limits.js';
import { checkedRule, DOTS, extremes, unmarked, wholeNumber, XV } from '../assemble.js';
import type { Line } from './line.js';

/** `stated` holds the rules of the lines that have been read before. */
export type LineReader = (line: Line, layout: Layout, stated: readonly Rule[]) => Rule[];

const NUMBER = /^\d+$/;
export const OPERATIONS: Readonly<Record<string, string>> = {
  '+': 'sum',
  x: 'product',
  '×': 'product',
  '*': 'product',
  '-': 'difference',
  '/': 'quotient',
  '÷': 'quotient',
};

const takeNumber = (line: Line): number =>
  NUMBER.test(line.peek()) ? wholeNumber(line.take()) : line.expected('a number');

function takeSide(line: Line): Side {
  const side = SIDES.find((name) => name === line.peek()) ?? line.expected('top, bottom, left or right');
  line.take();
  return side;
}

/** "sandwich 15 left 3" for one clue, or "sandwich left 15 . 0 …" for all on a side. */
function outside(kind: string, line: Line, size: number): Rule[] {
  if (NUMBER.test(line.peek())) {
    const [value, side] = [takeNumber(line), takeSide(line)];
    if (!(Number(line.peek()) >= 1 && Number(line.peek()) <= size)) line.expected(`a row or column from 1 to ${size}`);
    return [checkedRule(kind, lineFrom(side, takeNumber(line) - 1, size), size, { value })];
  }
  const side = takeSide(line);
  const clues = line.takeAll(/^(?:\d+|[._-])$/);
  if (clues.length !== size) line.fail(`a side takes ${size} clues, with "." for none, and this has ${clues.length}`);
  return range(size)
    .filter((index) => NUMBER.test(clues[index]))
    .map((index) => checkedRule(kind, lineFrom(side, index, size), size, { value: wholeNumber(clues[index]) }));
}

function readerOf(kind: string): LineReader {
  const { place, clue, defaultValue } = RULE_TYPES[kind];
  return (line, { size }) => {
    if (place === 'grid') return [checkedRule(kind, [], size)];
    if (place === 'side') return outside(kind, line, size);
    const value = clue === 'value' && (!defaultValue || NUMBER.test(line.peek())) ? takeNumber(line) : undefined;
    const values = clue === 'values' ? [takeNumber(line), ...line.takeAll(NUMBER).map(wholeNumber)] : undefined;
    return [checkedRule(kind, line.takeRest(size), size, { value, ...(values && { values }) })];
  };
}

/** A killer cage, or with a sign after its number a KenKen cage. */
const cage: LineReader = (line, layout, stated) => {
  const [, number, sign] = /^(\d+)(\D)$/.exec(line.peek()) ?? [];
  if (sign === undefined) return readerOf('cage')(line, layout, stated);
  const kind = OPERATIONS[sign] ?? line.expected('one of + - x / after the number');
  line.take();
  return [checkedRule(kind, line.takeRest(layout.size), layout.size, { value: wholeNumber(number) })];
};

/** "r1c1 < r1c2 > r1c3", or a given: "r1c1 = 5". */
export const comparisons: LineReader = (line, { size }) => {
  const rules: Rule[] = [];
  let left = line.takeCells(size);
  if (line.peek() === '=' && NUMBER.test(line.peek(1))) {
    line.take();
    return [checkedRule('digits', left, size, { values: [takeNumber(line)] })];
  }
  do {
    const sign = /^[<>=]$/.test(line.peek()) ? line.take() : line.expected('<, > or =');
    const right = line.takeCells(size);
    rules.push(
      checkedRule(sign === '=' ? 'equal' : 'less', sign === '>' ? [...right, ...left] : [...left, ...right], size),
    );
    left = right;
  } while (line.peek() !== '' && rules.length <= MOST_RULES);
  return rules;
};

const diagonals =
  (...slopes: boolean[]): LineReader =>
  (_, { size }) =>
    slopes.map((isRising) => checkedRule('diagonal', diagonal(isRising, size), size));

/** These forbid what the other lines leave unmarked, so they are read last. */
export const NEGATIVES: Readonly<Record<string, LineReader>> = {
  'non-consecutive': (_, { size }, stated) => [unmarked('no-difference', [1], stated, DOTS, size)],
  'all-dots': (_, { size }, stated) => [
    unmarked('no-difference', [1], stated, DOTS, size),
    unmarked('no-ratio', [2], stated, DOTS, size),
  ],
  'all-xv': (_, { size }, stated) => [unmarked('no-sum', [5, 10], stated, XV, size)],
};

const plainKinds = Object.keys(RULE_TYPES).filter((kind) => RULE_TYPES[kind].clue !== 'structure');

export const RULE_LINES: Readonly<Record<string, LineReader>> = {
  ...Object.fromEntries(plainKinds.map((kind) => [kind, readerOf(kind)])),
  ...NEGATIVES,
  cage,
  diagonal: diagonals(false),
  'anti-diagonal': diagonals(true),
  diagonals: diagonals(false, true),
  windoku: (_, layout) => windowsOf(layout).map((cells) => checkedRule('distinct', cells, layout.size)),
  maximum: (line, { size }) => extremes('maximum', line.takeRest(size), size),
  minimum: (line, { size }) => extremes('minimum', line.takeRest(size), size),
};

const EXAMPLES: Readonly<Record<string, string>> = {
  cage: 'cage 15 r1c1 r1c2',
  regions: 'regions AAABBBCCC',
  size: 'size 6',
  boxes: 'boxes 2x3',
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
