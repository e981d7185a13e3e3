import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeRules } from '../../src/encode/encode.js';
import { Core } from '../../src/horn/core.js';
import { negative } from '../../src/logic/literal.js';
import { ASSUMED } from '../../src/logic/reason.js';
import { findClash, findFault } from '../../src/puzzle/check.js';
import { gridCells, lineCount, lineFrom, SIDES } from '../../src/puzzle/geometry.js';
import {
  boxLayout,
  cellCount,
  type Dimensions,
  digitsOf as digitsOfLayout,
  gridCellCount,
  makeLayout,
  regionLayout,
  squareOf,
} from '../../src/puzzle/layout.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import type { Clue, Rule } from '../../src/puzzle/rule.js';
import { holdsOn, makeRule, RULE_TYPES } from '../../src/puzzle/rule-types.js';
import { withMissingDigitCells } from '../../src/puzzle/rules/houses.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { TreeSearch } from '../../src/solve/tree-search.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { digitsOf, FOUR, LECTURE_SOLUTION, NINE } from '../support/grids.js';
import { everyGrid, latinSquares, modelGrids } from '../support/rules.js';

const small = (max: number, min = 0) => fc.integer({ min, max });
const SUMS = ['cage', 'sum', 'product', 'little-killer', 'x-sum'];
/** These need region cells, and have regions.test.ts. */
const OF_CHAOS = ['chaos', 'chaos-arrow', 'chaos-count', 'one-region', 'regions-met'];
const NAMES = Object.keys(RULE_TYPES).filter((kind) => !OF_CHAOS.includes(kind));

function anyClue(kind: string, cells: number[], layout: Dimensions): fc.Arbitrary<Clue> {
  const { clue, least = 0 } = RULE_TYPES[kind];
  const size = layout.valueCount;
  const digits = (length: number) =>
    fc.array(fc.constantFrom(...digitsOfLayout(layout)), { minLength: length, maxLength: length });
  if (kind.endsWith('-rank')) return fc.record({ value: small(4 * size, 1) });
  const halves = [cells.slice(0, cells.length >> 1), cells.slice(cells.length >> 1, cells.length & ~1)];
  const states = fc.uniqueArray(small(2), { maxLength: 2 });
  if (kind === 'connected')
    return fc.record({ value: small(3), values: fc.subarray(digitsOfLayout(layout), { minLength: 1 }) });
  if (kind === 'arrow') return fc.record({ value: small(Math.min(2, cells.length - 1), 1) });
  if (kind === 'sum')
    return fc.record({ value: small(12, -3), values: fc.array(small(2, -2), { maxLength: cells.length }) });
  if (kind === 'look-and-say') return fc.record({ values: fc.tuple(small(2), small(size, 1)) });
  if (kind === 'equal-sums' || kind === 'same-digits') return fc.constant({ groups: halves });
  if (kind.startsWith('no-'))
    return fc.record({
      values: fc.tuple(small(7, 2)),
      groups: fc.constant([
        [0, 1],
        [layout.columns, 0],
      ]),
    });
  if (kind.startsWith('table'))
    return fc.record({
      values: fc.array(fc.constantFrom(1, 1, 0), { minLength: size * size, maxLength: size * size }),
    });
  if (kind === 'machine') {
    const moves = fc.array(fc.array(states, { minLength: size + 1, maxLength: size + 1 }), {
      minLength: 3,
      maxLength: 3,
    });
    return fc.record({
      machine: fc.record({ starts: states, accepting: states, moves }),
      values: fc.array(small(1), { maxLength: 2 }),
    });
  }
  if (kind === 'either') {
    const part = fc.constantFrom(
      ...NAMES.filter((name) => RULE_TYPES[name].place !== 'grid' && !RULE_TYPES[name].lacking && name !== kind),
    );
    const option = fc.array(
      part.chain((name) => anyRule(name, layout)),
      { minLength: 1, maxLength: 2 },
    );
    return fc.record({ options: fc.array(option, { minLength: 1, maxLength: 3 }) });
  }
  if (clue === 'values') return fc.record({ values: small(3, 1).chain(digits) });
  const most = SUMS.includes(kind) ? size * Math.min(cells.length, 4) : size + 1;
  return clue === 'value' ? fc.record({ value: small(most, least) }) : fc.constant({});
}

/** Most cells come from the first two rows, so that they often share a house; now and then one comes twice. */
function anyRule(kind: string, shape: number | Dimensions): fc.Arbitrary<Rule> {
  const layout = typeof shape === 'number' ? squareOf(shape) : shape;
  const { place, fewest = 1 } = RULE_TYPES[kind];
  const cell = fc.oneof(
    small(2 * layout.columns - 1),
    small((RULE_TYPES[kind].looksAround ? gridCellCount : cellCount)(layout) - 1),
  );
  const length =
    place === 'pair'
      ? { minLength: 2, maxLength: 2 }
      : { minLength: Math.max(fewest, 2), maxLength: Math.min(6, gridCellCount(layout)) };
  const distinct = fc.uniqueArray(cell, length);
  // A connected area lies in a whole grid, which lists no cell twice.
  const listed = kind === 'connected' ? distinct : fc.oneof({ weight: 5, arbitrary: distinct }, fc.array(cell, length));
  const side = fc
    .tuple(fc.constantFrom(...SIDES), fc.nat())
    .map(([from, index]) => lineFrom(from, index % lineCount(from, layout), layout));
  const cells = place === 'grid' ? fc.constant(gridCells(layout)) : place === 'side' ? side : listed;
  return cells.chain((cells) => anyClue(kind, cells, layout).map((clue) => makeRule(kind, cells, layout, clue)));
}

const SQUARES = latinSquares(4);
const accepted = (puzzle: Puzzle, grids: Uint8Array[]) =>
  grids
    .filter((grid) => findFault(puzzle, grid) === undefined)
    .map((grid) => grid.join(''))
    .sort();

const ODD_BOARDS = [
  makeLayout({ ...squareOf(3), lowestDigit: 0 }),
  makeLayout({ ...squareOf(2), columns: 3, valueCount: 4, lowestDigit: 0 }),
  makeLayout({ ...squareOf(2), columns: 4, valueCount: 4, lowestDigit: 2 }, { box: FOUR }),
  makeLayout({ ...squareOf(2), valueCount: 5, extras: [{ name: 'VA', count: 1, columns: 2 }] }),
  makeLayout({ ...squareOf(2), columns: 3, valueCount: 3, lowestDigit: 0 }, { hasLines: false }),
].map((layout) => ({ layout, grids: everyGrid(layout, cellCount(layout)) }));

const anySetting = fc.record({
  layout: fc.constantFrom(boxLayout(FOUR), regionLayout(4, [])),
  encoding: fc.constantFrom('extended' as const, 'minimal' as const),
  isSimplified: fc.boolean(),
  // One given keeps the number of grids small.
  givens: fc.tuple(small(15), small(4, 1)).map(([cell, digit]) => new Uint8Array(16).with(cell, digit)),
});

const LANE_BOARDS = [boxLayout(FOUR), makeLayout({ ...squareOf(4), lowestDigit: 0 })];
const takenByLanes = new Set<string>();

describe.each(NAMES.filter((kind) => kind !== 'doppelganger'))('%s', (kind) => {
  test('the models of its clauses are the grids that its checker accepts, each once', () => {
    const property = fc.property(anyRule(kind, 4), anySetting, (rule, { layout, givens, encoding, isSimplified }) => {
      const puzzle = { layout, givens, rules: [rule] };
      expect(modelGrids(puzzle, encoding, isSimplified)).toEqual(accepted(puzzle, SQUARES));
    });
    fc.assert(property, { numRuns: kind === 'either' ? 40 : 6 });
  });

  test('so are the solutions of the lanes, if they take it', () => {
    const property = fc.property(
      fc.constantFrom(...LANE_BOARDS).chain((layout) => fc.tuple(fc.constant(layout), anyRule(kind, layout))),
      ([layout, rule]) => {
        const puzzle = { layout, givens: new Uint8Array(16), rules: [rule] };
        const search = RULE_TYPES[kind].lacking?.(rule, layout)
          ? undefined
          : TreeSearch.of(puzzle, Number.POSITIVE_INFINITY);
        if (!search) return;
        while (!search.isDone) search.takeTurn(false);
        search.release();
        takenByLanes.add(kind);
        expect(search.totals.solutions).toBe(accepted(puzzle, SQUARES).length);
      },
    );
    fc.assert(property, { numRuns: 4 });
  });

  test('so they are on boards of other shapes, with other digits, and with no houses', () => {
    for (const { layout, grids } of ODD_BOARDS) {
      const property = fc.property(anyRule(kind, layout), fc.constantFrom('extended', 'minimal'), (rule, encoding) => {
        const puzzle = { layout, givens: new Uint8Array(cellCount(layout)), rules: [rule] };
        if (!RULE_TYPES[kind].lacking?.(rule, layout))
          expect(modelGrids(puzzle, encoding)).toEqual(accepted(puzzle, grids));
      });
      fc.assert(property, { numRuns: 3 });
    }
  });

  test('it is plain data, and each of its auxiliary variables has a meaning', () => {
    const [rule] = fc.sample(anyRule(kind, 4), 1);
    expect(structuredClone(rule)).toEqual(rule);
    const { set, auxiliary } = finish(encodeRules({ layout: boxLayout(FOUR), rules: [rule] }, 'minimal'));
    for (const variable of range(set.variableCount).slice(64)) {
      expect(auxiliary(variable)?.rule).toBe(rule);
      expect(auxiliary(variable)?.meaning).not.toMatch(/undefined|NaN|^$/);
    }
  });
});

test('the lanes take most kinds', () => expect(takenByLanes.size).toBeGreaterThan(0.75 * NAMES.length));

test('rules that need nine digits agree with their checkers on a 9×9 grid with two open rows', () => {
  const givens = Uint8Array.from(digitsOf(LECTURE_SOLUTION)).fill(0, 0, 18);
  const grids = modelGrids({ layout: boxLayout(NINE), givens }).map((line) => Uint8Array.from(digitsOf(line)));
  const rule = fc
    .constantFrom('x', 'entropic', 'sandwich', 'x-sum', 'lockout', 'renban')
    .chain((kind) => anyRule(kind, 9));
  const property = fc.property(rule, (rule) => {
    const puzzle = { layout: boxLayout(NINE), givens, rules: [rule] };
    expect(modelGrids(puzzle)).toEqual(accepted(puzzle, grids));
  });
  fc.assert(property, { numRuns: 30 });
});

test('the Dutch flatmates rule, which needs a 9, agrees with its checker round a solution', () => {
  const plain = { layout: boxLayout(NINE), givens: new Uint8Array(81) };
  const rules = [makeRule('dutch-flatmates', range(81), squareOf(9))];
  const { solution = plain.givens } = finish(solvePuzzle({ ...plain, rules }, { first: true }));
  const givens = solution.map((digit) => ([1, 5, 9].includes(digit) ? 0 : digit));
  const grids = modelGrids({ ...plain, givens }).map((line) => Uint8Array.from(digitsOf(line)));
  const kept = modelGrids({ ...plain, givens, rules });
  expect(kept).toEqual(accepted({ ...plain, givens, rules }, grids));
  expect(kept).toContain(solution.join(''));
  expect(kept.length).toBeLessThan(grids.length);
});

test('unit propagation leaves no digit that an automaton alone excludes', () => {
  const rule = fc.constantFrom('product', 'between', 'machine', 'sum-line').chain((kind) => anyRule(kind, 4));
  const property = fc.property(rule, fc.array(small(63), { maxLength: 12 }), (rule, drawn) => {
    const ruledOut = drawn.filter((variable) => rule.cells.includes(variable >> 2));
    fc.pre(new Set(rule.cells).size === rule.cells.length);
    const layout = makeLayout(squareOf(4), { hasLines: false });
    const core = new Core(finish(encodeRules({ layout, rules: [rule] }, 'extended')).set);
    for (const variable of ruledOut) core.assign(negative(variable), ASSUMED);
    const isConsistent = core.propagate();
    const isOpen = (variable: number) =>
      isConsistent ? !core.isTrue[negative(variable)] : !ruledOut.includes(variable);
    const open = rule.cells.map((cell) => [1, 2, 3, 4].filter((digit) => isOpen(4 * cell + digit - 1)));
    const fillings = open.reduce(
      (grids, digits, index) => grids.flatMap((grid) => digits.map((digit) => grid.with(rule.cells[index], digit))),
      [new Uint8Array(16)],
    );
    const kept = fillings.filter((grid) => holdsOn(rule, [...grid], layout));
    if (!isConsistent) return void expect(kept).toEqual([]);
    expect(rule.cells.map((cell) => [...new Set(kept.map((grid) => grid[cell]))].sort())).toEqual(open);
  });
  fc.assert(property, { numRuns: 80 });
});

test('the sums that cages and houses imply lose no solution', () => {
  const area = fc.uniqueArray(small(15), { minLength: 1, maxLength: 11, size: 'max' });
  const property = fc.property(
    fc.constantFrom(...SQUARES),
    fc.array(area, { minLength: 2, maxLength: 4 }),
    (square, areas) => {
      const rules = areas.map((cells) =>
        makeRule('sum', cells, squareOf(4), { value: cells.reduce((sum, cell) => sum + square[cell], 0) }),
      );
      const puzzle = { layout: regionLayout(4, []), givens: new Uint8Array(16), rules };
      expect(modelGrids(puzzle)).toContain(square.join(''));
      expect(modelGrids(puzzle)).toEqual(accepted(puzzle, SQUARES));
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test('a clash of givens names its rule', () => {
  const clash = (kind: string, cells: number[], clue?: Clue) =>
    findClash({
      layout: boxLayout(FOUR),
      givens: Uint8Array.from(digitsOf('2100002000000000')),
      rules: [makeRule(kind, cells, squareOf(4), clue)],
    });
  expect(clash('thermo', [0, 1, 2])).toBe('2 in r1c1 and 1 in r1c2 break the thermometer at r1c1');
  expect(clash('cage', [0, 1], { value: 4 })).toBe('the digits break the 4 cage at r1c1');
  expect(clash('anti-knight', range(16))).toBe('2 in r1c1 and 2 in r2c3 break the anti-knight rule');
  expect(clash('cage', [0, 1, 2], { value: 7 })).toBeUndefined();
});

test('rules of several types together agree with their checkers', () => {
  const rule = fc.constantFrom(...NAMES.filter((kind) => !RULE_TYPES[kind].lacking)).chain((kind) => anyRule(kind, 4));
  const property = fc.property(
    fc.constantFrom(...SQUARES),
    fc.array(rule, { minLength: 12, maxLength: 12 }),
    (square, all) => {
      // Only the rules that one grid keeps are taken, so that there is a solution to lose.
      const plain = { layout: regionLayout(4, []), givens: new Uint8Array(16) };
      const puzzle = { ...plain, rules: all.filter((rule) => !findFault({ ...plain, rules: [rule] }, square)) };
      expect(modelGrids(puzzle)).toEqual(accepted(puzzle, SQUARES));
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test('a 2×2 doppelganger has its zeros on a diagonal, and a 1 and a 2 on the other', () => {
  const layout = withMissingDigitCells(makeLayout({ ...squareOf(2), valueCount: 3, lowestDigit: 0 }));
  const puzzle = { layout, givens: new Uint8Array(8), rules: [makeRule('doppelganger', range(4), layout)] };
  // The grid, then the digit missing from each row and from each column, all one higher.
  const solutions = ['12313223', '13212332', '21133232', '31122323'];
  expect(accepted(puzzle, everyGrid(layout, 8))).toEqual(solutions);
  expect(modelGrids(puzzle)).toEqual(solutions);
});
