// The ISS item types that stand for rules, each with the reader of its arguments.
import { blockAt, distance, type Offset, ray, TWO_BY_TWO, windowsOf } from '../../../puzzle/geometry.js';
import {
  blocksOf,
  type Cell,
  columnOf,
  digitsOf,
  fittingBox,
  highestDigit,
  isInGrid,
  isLatin,
  regionsOf,
  rowOf,
} from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { pairsOf, range } from '../../../support/collections.js';
import { quoted } from '../../plain-text.js';
import { diagonalRule, percentDecoded, refuse, wholeNumber } from '../assemble.js';
import { type Args, CELL } from './args.js';
import { bitSet, readMachine, textOfBytes } from './bits.js';
import { compileRegex } from './regex.js';
import { chaosArrow, chaosCount, connectedValues } from './regions.js';

type TypeReader = (args: Args) => Rule[];

/** An empty argument or a label ends a list of cells. */
const GROUP_END = /^$|^_/;

const numbers = (text = ''): number[] => text.split('_').map(wholeNumber);
const cellGroups = (args: Args, start: number, separator: RegExp): Cell[][] =>
  args.groups(start, separator).map((names) => names.map((name) => args.cell(name)));

const plain =
  (kind: string): TypeReader =>
  (args) => [args.rule(kind, args.cells())];
const valued =
  (kind: string): TypeReader =>
  (args) => [args.rule(kind, args.cells(1), { value: args.number(0) })];
const listing =
  (kind: string): TypeReader =>
  (args) => [args.rule(kind, args.cells(1), { values: numbers(args.list[0]) })];

/** A rule for each two listed cells that are adjacent, the later first if `isTurned`. A cell counts where it first comes. */
const adjacent =
  (kind: string, isTurned = false): TypeReader =>
  (args) => {
    const cells = [...new Set(args.rule('distinct', args.cells()).cells)];
    const pairs = pairsOf(cells).filter(([first, second]) => distance(first, second, args.layout) === 1);
    if (pairs.length === 0) refuse('no two of its cells are adjacent');
    return pairs.map((pair) => args.rule(kind, isTurned ? pair.toReversed() : pair));
  };

const bothEnds =
  (kind: string): TypeReader =>
  (args) =>
    [args.line(0), args.line(0).reverse()].flatMap((cells, end) =>
      args.list[1 + end] ? [args.rule(kind, cells, { value: args.number(1 + end) })] : [],
    );

/** The older types write the key with - and _ exchanged. */
const table =
  (kind: string, isOlder = false): TypeReader =>
  (args) => {
    const [key = ''] = args.list;
    const values = bitSet(
      isOlder ? key.replace(/[-_]/g, (sign) => (sign === '-' ? '_' : '-')) : key,
      args.layout.valueCount ** 2,
    );
    return cellGroups(args, 1, GROUP_END).map((cells) => args.rule(kind, cells, { values }));
  };

const given: TypeReader = (args) =>
  args.list.map((argument) => {
    const [name, ...digits] = argument.split('_');
    return args.rule('digits', [args.cell(name)], { values: digits.map(wholeNumber) });
  });

function sum(args: Args): Rule[] {
  const [total, weights] = (args.list[0] ?? '').split('_=_');
  const cells = args.cells(1);
  const values = weights === undefined ? [] : numbers(weights);
  if (weights !== undefined && values.length !== cells.length)
    refuse(`there are ${values.length} coefficients for ${cells.length} cells`);
  return [args.rule('sum', cells, { value: wholeNumber(total), values })];
}

function pillArrow(args: Args): Rule[] {
  const value = args.number(0);
  const cells = args.cells(1);
  const pill = cells.slice(0, value).sort((a, b) => a - b);
  const arrow = args.rule('arrow', [...pill, ...cells.slice(value)], { value });
  // A pill spells a decimal number, so only its first digit may be above 9.
  const decimals = digitsOf(args.layout).filter((digit) => digit <= 9);
  return highestDigit(args.layout) > 9 && value > 1
    ? [arrow, args.rule('digits', pill.slice(1), { values: decimals })]
    : [arrow];
}

function sameValues(args: Args): Rule[] {
  const count = args.number(0);
  const cells = args.cells(1);
  const length = cells.length / count;
  if (!(Number.isInteger(length) && length > 0)) refuse(`${cells.length} cells do not make ${count} equal parts`);
  const groups = range(count).map((part) => cells.slice(part * length, (part + 1) * length));
  return count < 2 ? [] : [length === 1 ? args.rule('equal', cells) : args.rule('same-digits', cells, { groups })];
}

function littleKiller(args: Args): Rule[] {
  const { layout } = args;
  const cell = args.cell(args.list[1]);
  if (!isInGrid(cell, layout)) refuse(`${quoted(args.list[1])} is not on the border`);
  const row = rowOf(cell, layout);
  const column = columnOf(cell, layout);
  const starts: [boolean, Offset][] = [
    [column === 0, [1, 1]],
    [row === 0, [1, -1]],
    [column === layout.columns - 1, [-1, -1]],
    [row === layout.rows - 1, [-1, 1]],
  ];
  const [, step] = starts.find(([fits]) => fits) ?? refuse(`${quoted(args.list[1])} is not on the border`);
  return [args.rule('little-killer', ray(cell, step, args.layout), { value: args.number(0) })];
}

function regex(args: Args): Rule[] {
  const [text = ''] = args.list;
  const machine = compileRegex(text.includes('%') ? percentDecoded(text) : textOfBytes(text), args.layout);
  return cellGroups(args, 1, GROUP_END).map((cells) => args.rule('machine', cells, { machine }));
}

function nfa(args: Args): Rule[] {
  const machine = readMachine(args.list[0] ?? '');
  return args.groups(1, GROUP_END).map((names) => {
    const cells: Cell[] = [];
    const separators = [0];
    for (const name of names) {
      if (name === '-') separators[cells.length]++;
      else separators[cells.push(args.cell(name))] = 0;
    }
    return args.rule('machine', cells, { machine, values: separators });
  });
}

/** It goes by the usual boxes, even in a jigsaw. Where none fit, it says nothing. */
function disjointSets(args: Args): Rule[] {
  const box = fittingBox(args.layout, args.board.regionSize);
  return box ? [args.rule('disjoint-groups', [], { groups: blocksOf(box, args.layout) })] : [];
}

function windoku(args: Args): Rule[] {
  const { layout, regionSize = layout.valueCount } = args.board;
  const box = fittingBox(layout, regionSize);
  return box ? windowsOf(box, layout).map((cells) => args.rule('distinct', cells)) : [];
}

/** Where the houses hold every digit anyway, it says nothing. */
const sameSets: TypeReader = (args) =>
  isLatin(args.layout) ? [] : [args.rule('same-sets', [], { groups: args.board.furtherRegions })];

/** The cells in no region count as one more region. With no regions at all, the line says nothing. */
function regionSumLine(args: Args): Rule[] {
  const cells = args.cells();
  const regions = regionsOf(args.layout).map((region) => region.cells);
  const outside = cells.filter((cell) => !regions.some((region) => region.includes(cell)));
  if (regions.length === 0) return [];
  return [args.rule('region-sum', cells, outside.length > 0 ? { groups: [...regions, outside] } : {})];
}

/** The meaning of the first argument, which must be a key of `choices`. */
function chosen<Value>({ list: [first = ''] }: Args, choices: Readonly<Record<string, Value>>): Value {
  return Object.hasOwn(choices, first)
    ? choices[first]
    : refuse(`${quoted(first)} is not ${Object.keys(choices).join(' or ')}`);
}

export const TYPES: Readonly<Record<string, TypeReader>> = {
  Given: given,
  Diagonal: (args) => [diagonalRule(chosen(args, { 1: true, '-1': false }), args.layout)],
  AntiKnight: plain('anti-knight'),
  AntiKing: plain('anti-king'),
  AntiConsecutive: (args) => [args.rule('no-difference', [], { values: [1] })],
  AntiTaxicab: plain('anti-taxicab'),
  DisjointSets: disjointSets,
  DutchFlatmates: plain('dutch-flatmates'),
  GlobalEntropy: plain('global-entropy'),
  GlobalMod: plain('global-mod'),
  Windoku: windoku,
  AllDifferent: plain('distinct'),
  Cage: (args) => [args.rule('cage', args.cells(1), { value: args.list[0] === '' ? 0 : args.number(0) })],
  Sum: sum,
  EqualSum: (args) => [
    args.rule('equal-sums', cellGroups(args, 0, /^-$/).flat(), { groups: cellGroups(args, 0, /^-$/) }),
  ],
  Arrow: plain('arrow'),
  PillArrow: pillArrow,
  DoubleArrow: plain('double-arrow'),
  Thermo: plain('thermo'),
  Palindrome: plain('palindrome'),
  Between: plain('between'),
  Renban: plain('renban'),
  Zipper: plain('zipper'),
  Entropic: plain('entropic'),
  Whisper: (args) =>
    CELL.test(args.list[0] ?? '') ? [args.rule('whisper', args.cells(), { value: 5 })] : valued('whisper')(args),
  Modular: valued('modular'),
  Lockout: valued('lockout'),
  RegionSumLine: regionSumLine,
  SumLine: (args) =>
    args.list.at(-1) === 'LOOP'
      ? [args.rule('sum-loop', args.cells(1, -1), { value: args.number(0) })]
      : valued('sum-line')(args),
  WhiteDot: adjacent('white'),
  BlackDot: adjacent('black'),
  X: adjacent('x'),
  V: adjacent('v'),
  GreaterThan: adjacent('less', true),
  Quad: (args) => [
    args.rule('quad', blockAt(args.cell(args.list[0]), TWO_BY_TWO, args.layout) ?? refuse('the 2×2 leaves the grid'), {
      values: args.list.slice(1).map(wholeNumber),
    }),
  ],
  ContainAtLeast: listing('contains'),
  ContainExact: listing('contains-exactly'),
  SameValues: sameValues,
  Indexing: (args) => [args.rule(chosen(args, { C: 'column-indexer', R: 'row-indexer' }), args.cells(1))],
  ValueIndexing: plain('value-indexer'),
  CountingCircles: plain('counting-circles'),
  CountDistinct: plain('count-distinct'),
  Lunchbox: valued('lunchbox'),
  RellikCage: valued('rellik'),
  LookAndSay: (args) => [
    args.rule('look-and-say', args.cells(1), { values: [...(args.list[0] ?? '')].map(wholeNumber) }),
  ],
  Sandwich: (args) => [args.rule('sandwich', args.line(1), { value: args.number(0) })],
  LittleKiller: littleKiller,
  XSum: bothEnds('x-sum'),
  Skyscraper: bothEnds('skyscraper'),
  HiddenSkyscraper: bothEnds('hidden-skyscraper'),
  NumberedRoom: bothEnds('numbered-room'),
  Pair: table('table-line'),
  PairX: table('table-all'),
  Binary: table('table-line', true),
  BinaryX: table('table-all', true),
  Regex: regex,
  NFA: nfa,
  EqualityCage: plain('equality'),
  FullRank: (args) => bothEnds(args.board.ties === 'any' ? 'tied-rank' : 'full-rank')(args),
  Doppelganger: plain('doppelganger'),
  RegionSameValues: sameSets,
  ConnectedValues: connectedValues,
  ChaosArrow: chaosArrow,
  ChaosCount: chaosCount,
  // A hint for the search is no rule.
  SearchPriority: () => [],
};
