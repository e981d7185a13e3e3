// Each kind of rule against examples that were written from its definition, and share no line with it.
import { describe, expect, test } from 'vitest';
import { count, solve } from '../../src/index.js';
import { findFault } from '../../src/puzzle/check.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import { RULE_TYPES } from '../../src/puzzle/rule-types.js';
import { puzzleIn } from '../support/rules.js';

/** No two of these cells share a row or a column, so only the rule keeps their digits apart. */
const [TWO, THREE, FOUR, FIVE] = [2, 3, 4, 5].map((length) => `r1c1-r${length}c${length}`);
const DIAGONAL = '~R1C1~R2C2~R3C3~R4C4';
const regex = (pattern: string) => Buffer.from(pattern).toString('base64url');

/** These have their examples in encode/regions.test.ts and formats/genres.test.ts. */
const OF_PIECES = ['connected', 'chaos', 'chaos-arrow', 'chaos-count', 'one-region', 'regions-met'];

/** A rule on a 9×9, digits that keep it, and digits that break it. Bare digits fill the rule's cells in order. */
const EXAMPLES: Record<string, [rule: string, kept: string[], broken: string[]]> = {
  cage: [`cage 10 ${THREE}`, ['127', '532'], ['128', '126', '244']],
  distinct: [`distinct ${THREE}`, ['123'], ['121', '311']],
  diagonal: ['diagonal', ['12', 'r1c9=4 r9c1=4'], ['4.......4']],
  sum: [`sum 10 ${THREE}`, ['244', '811'], ['245', '243']],
  product: [`product 12 ${THREE}`, ['223', '621'], ['222', '524', '321']],
  'equal-sums': ['.NoBoxes.EqualSum~R1C1~R2C2~-~R3C3~R4C4', ['1423', '3333'], ['1424', '1422']],
  lunchbox: [`lunchbox 9 ${FIVE}`, ['14583', '85413'], ['14683', '14853', '15583']],
  rellik: [`rellik 7 ${THREE}`, ['123', '862'], ['142', '783', '349', '113']],
  odd: ['odd r1c1 r2c2', ['19', '33'], ['12', '81']],
  even: ['even r1c1 r2c2', ['28', '44'], ['23', '92']],
  digits: ['.Or.~R1C1_2_7.~R1C1_2_7.End', ['2', '7'], ['3', '6']],
  less: ['r1c1 < r2c2', ['12', '89'], ['21', '55']],
  equal: [`equal ${THREE}`, ['444'], ['445', '544']],
  white: [`white ${TWO}`, ['45', '54'], ['46', '44']],
  black: [`black ${TWO}`, ['36', '84'], ['39', '44', '23']],
  x: [`x ${TWO}`, ['37', '55'], ['38', '36']],
  v: [`v ${TWO}`, ['14', '32'], ['24', '13']],
  difference: [`cage 3- ${TWO}`, ['14', '96'], ['15', '97']],
  quotient: [`cage 3/ ${TWO}`, ['26', '93'], ['24', '72']],
  maximum: ['maximum r5c5', ['51234'], ['56234', '51634', '51264', '51236']],
  minimum: ['minimum r5c5', ['56789'], ['54789', '56489', '56749', '56784']],
  'table-line': ['.Shape~4x4.Pair~Oj~R1C1~R2C3~R3C2', ['123', '134'], ['213', '132']],
  'table-all': ['.Shape~4x4.PairX~EMB~R1C1~R2C3', ['13', '31'], ['12', '33']],
  thermo: [`thermo ${THREE}`, ['123', '159'], ['132', '122', '213']],
  'slow-thermo': [`slow-thermo ${THREE}`, ['122', '159', '444'], ['132', '211']],
  palindrome: [`palindrome ${FIVE}`, ['12921'], ['12922', '12931']],
  nabner: [`nabner ${THREE}`, ['135', '951'], ['125', '152', '151']],
  whisper: [`whisper ${THREE}`, ['161', '949'], ['159', '162']],
  entropic: [`entropic ${FOUR}`, ['3471', '9617'], ['3412', '3474', '4672', '1792']],
  modular: [`modular ${FOUR}`, ['1234', '9513'], ['1243', '1235']],
  renban: [`renban ${THREE}`, ['534', '789'], ['356', '334', '353']],
  between: [`between ${FOUR}`, ['2345', '8772'], ['2255', '2355', '2165', '2635']],
  lockout: [`lockout ${THREE}`, ['216', '672', '591'], ['215', '226', '246', '266']],
  arrow: [`arrow ${THREE}`, ['734', '844'], ['735', '733', '347']],
  'double-arrow': [`double-arrow ${FOUR}`, ['1234', '5555'], ['1235', '1423']],
  zipper: [`zipper ${FIVE}`, ['12645', '33633'], ['12745', '12655', '12644']],
  'region-sum': ['sudoku\nregion-sum r1c2-r1c5', ['1423', '3627'], ['1425', '1243']],
  'sum-line': [`sum-line 10 ${FOUR}`, ['3746', '1234'], ['3647', '3745', '6374']],
  'sum-loop': [`sum-loop 10 ${FOUR}`, ['3746', '6374'], ['3476', '3745']],
  'little-killer': [`little-killer 6 ${THREE}`, ['222', '114'], ['223', '122']],
  sandwich: ['sandwich 7 left 1', ['1349', '5971', '......179'], ['1359', '19', '9241']],
  'x-sum': ['x-sum 12 left 1', ['345', '4125'], ['346', '29', '1']],
  skyscraper: ['skyscraper 3 left 1', ['129', '51739'], ['1239', '19', '9']],
  'hidden-skyscraper': ['hidden-skyscraper 4 left 1', ['154', '64'], ['153', '14', '1534']],
  'numbered-room': ['numbered-room 7 left 1', ['317', '27'], ['318', '371', '1']],
  'row-indexer': ['row-indexer r2c1', ['r2c1=5 r5c1=2'], ['r2c1=5 r5c1=3', 'r2c1=5 r6c1=2']],
  'column-indexer': ['column-indexer r1c2', ['r1c2=5 r1c5=2'], ['r1c2=5 r1c5=3', 'r1c2=5 r1c6=2']],
  'box-indexer': ['sudoku\nbox-indexer r1c2', ['r1c2=6 r2c3=2'], ['r1c2=6 r2c3=3', 'r1c2=6 r3c2=2']],
  'value-indexer': [`value-indexer ${FOUR}`, ['7173', '7237'], ['7137', '7273', '7377']],
  quad: ['quad 1 1 2 r1c1 r1c2 r2c1 r2c2', ['1231', '1221'], ['1234', '1341']],
  contains: [`contains 1 2 ${THREE}`, ['219', '112'], ['139', '229']],
  'contains-exactly': [`contains-exactly 1 1 ${FOUR}`, ['1919'], ['1999', '1119']],
  'look-and-say': [`look-and-say 2 3 0 5 ${THREE}`, ['332', '373'], ['333', '335', '327']],
  'counting-circles': [`counting-circles ${THREE}`, ['333', '212'], ['222', '113', '332']],
  'count-distinct': [`count-distinct ${FOUR}`, ['2455', '1777', '3123'], ['2456', '2444', '3455']],
  'same-digits': [`.NoBoxes.SameValues~2${DIAGONAL}`, ['1221', '5555'], ['1423', '1211']],
  'anti-knight': [
    'anti-knight',
    ['r5c5=1 r6c6=1', 'r5c5=1 r7c7=1'],
    ['r5c5=1 r6c7=1', 'r5c5=1 r6c3=1', 'r5c5=1 r7c6=1', 'r5c5=1 r7c4=1'],
  ],
  'anti-king': ['anti-king', ['r5c5=1 r6c7=1', 'r5c5=1 r7c7=1'], ['r5c5=1 r6c6=1', 'r5c5=1 r6c4=1']],
  'disjoint-groups': ['sudoku\ndisjoint-groups', ['r1c1=1 r4c5=1'], ['r1c1=1 r4c4=1', 'r3c3=1 r9c6=1']],
  'no-difference': ['non-consecutive', ['13', 'r1c1=4 r2c2=5'], ['12', 'r8c9=5 r9c9=4']],
  'no-ratio': ['all-dots', ['13', 'r1c1=3 r2c2=6'], ['36', 'r8c9=8 r9c9=4']],
  'no-sum': ['all-xv', ['15', '29', 'r1c1=4 r2c2=6'], ['14', '37', 'r8c9=6 r9c9=4']],
  'global-entropy': [
    'global-entropy',
    ['r1c1=3 r1c2=4 r2c1=7'],
    ['r1c1=3 r1c2=4 r2c1=6 r2c2=1', 'r8c8=4 r8c9=7 r9c8=9 r9c9=6'],
  ],
  'global-mod': ['global-mod', ['r1c1=1 r1c2=2 r2c1=3'], ['r1c1=1 r1c2=2 r2c1=5 r2c2=7']],
  'anti-taxicab': ['anti-taxicab', ['r1c1=3 r2c2=3', 'r1c1=3 r3c3=3'], ['r1c1=3 r2c3=3', 'r5c5=2 r6c4=2']],
  'dutch-flatmates': [
    'dutch-flatmates',
    ['r4c5=1 r5c5=5 r6c5=2', 'r4c5=2 r5c5=5 r6c5=9'],
    ['r4c5=9 r5c5=5 r6c5=1', 'r1c1=5 r2c1=2'],
  ],
  equality: [`equality ${FOUR}`, ['1289', '3467', '2479'], ['1234', '1379', '1258', '1166']],
  'full-rank': ['sudoku 4\nfull-rank 5 left 1', ['2'], ['1', '3']],
  'tied-rank': ['sudoku 4\ntied-rank 1 left 1', ['1234'], ['2', '1432']],
  'no-rank-ties': ['.Shape~5x5.FullRankTies~none', ['1'], ['123452....3....4']],
  'same-sets': ['.Shape~2x2~4.RegionSameValues', ['1221', '4'], ['123', '12.3']],
  // Its digits are written one higher, as a grid holds them: 1 is the 0.
  doppelganger: ['.Shape~4x4~0-4.Doppelganger', ['1'], ['2345']],
  machine: [`.NoBoxes.Regex~${regex('1[23]+9')}${DIAGONAL}`, ['1229', '1329'], ['1249', '2229', '1222']],
  either: ['.Or.Thermo~R1C1~R1C2.And.~R1C1_9.~R1C2_1.End.End', ['12', '91'], ['21', '92']],
};

function withDigits(puzzle: Puzzle, cells: readonly number[], digits: string): Puzzle {
  const givens = new Uint8Array(puzzle.givens.length);
  for (const [, row, column, digit] of digits.matchAll(/r(\d)c(\d)=(\d)/g)) {
    givens[(Number(row) - 1) * puzzle.layout.columns + Number(column) - 1] = Number(digit);
  }
  if (!digits.includes('='))
    for (const [index, digit] of [...digits].entries()) givens[cells[index]] = Number(digit) || 0;
  return { ...puzzle, givens };
}

test('every kind has examples', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(
    Object.keys(RULE_TYPES)
      .filter((kind) => !OF_PIECES.includes(kind))
      .sort(),
  );
});

describe.each(Object.entries(EXAMPLES))('%s', async (kind, [text, kept, broken]) => {
  const stated = await puzzleIn(/^(?:\.|sudoku)/.test(text) ? text : `latin 9\n${text}`);
  const rules = (stated.rules ?? []).filter((rule) => rule.kind === kind || rule.kind === 'either');
  const puzzleWith = (digits: string) => withDigits({ ...stated, rules }, rules[0].cells, digits);

  test.each(kept)('%s keeps it', (digits) => {
    const puzzle = puzzleWith(digits);
    const { solution = puzzle.givens } = solve(puzzle, { first: true });
    expect(findFault(puzzle, solution)).toBeUndefined();
  });

  test.each(broken)('%s breaks it, and nothing else', (digits) => {
    const puzzle = puzzleWith(digits);
    const { solution = puzzle.givens } = solve({ ...puzzle, rules: [] }, { first: true });
    expect(findFault(puzzle, solution)).toBe(`the digits break ${rules[0].name}`);
    expect(count(puzzle, { limit: 0 })).toMatchObject({ count: 0, end: 'exact' });
  });
});

// Houses hide these cases from the table above. Each count was worked out from the definition.
test.each([
  ['a maximum is above its neighbour', 'size 1x2\nno-houses\ndigits 1-3\nmaximum r1c1', 3],
  ['a minimum is below its neighbour', 'size 1x2\nno-houses\ndigits 1-3\nminimum r1c1', 3],
  ['the rows, being the largest houses, hold the same set', '.Shape~2x3~4.NoBoxes.RegionSameValues', 4 * 6 * 2],
  // The table allows 13, 31, 32 and 41, so a line holds 132 or 413.
  ['a table holds between neighbours on a line', '.Shape~1x3~4.NoBoxes.Pair~EMB~R1C1~R1C2~R1C3', 2],
  ['a table holds between all the cells of a set', '.Shape~1x3~4.NoBoxes.PairX~EMB~R1C1~R1C2~R1C3', 0],
])('%s', async (_, text, solutions) => {
  expect(count(await puzzleIn(text)).count).toBe(solutions);
});

test('only a tied rank lets another line read alike', async () => {
  const symmetric = '1234\n2143\n3412\n4321';
  const counts = ['full-rank', 'tied-rank'].map(
    async (kind) => count(await puzzleIn(`${symmetric}\nlatin\n${kind} 1 left 1`)).count,
  );
  expect(await Promise.all(counts)).toEqual([0, 1]);
});

test('the row, the column and the box of a 0 each miss another digit', async () => {
  const houses = [
    ['0123', '4567', '89ab', 'cdef'],
    ['048c', '159d', '26ae', '37bf'],
    ['0145', '2367', '89cd', 'abef'],
  ].map((kind) => kind.map((house) => [...house].map((cell) => Number.parseInt(cell, 16))));
  const housesAt = (cell) => houses.map((kind) => kind.find((house) => house.includes(cell)));
  const differ = (digits) => new Set(digits).size === digits.length;
  function ways(grid) {
    if (grid.length < 16) {
      const isFree = (digit) => housesAt(grid.length).every((house) => house.every((cell) => grid[cell] !== digit));
      return [0, 1, 2, 3, 4].filter(isFree).reduce((sum, digit) => sum + ways([...grid, digit]), 0);
    }
    const missing = (house) => 10 - house.reduce((sum, cell) => sum + grid[cell], 0);
    const isKept =
      houses.every((kind) => differ([0, ...kind.map(missing)])) &&
      grid.every((digit, cell) => digit !== 0 || differ(housesAt(cell).map(missing)));
    return Number(isKept);
  }
  const puzzle = await puzzleIn('.Shape~4x4~0-4.Doppelganger.~R1C1_0~R1C2_1~R1C3_2');
  expect(count(puzzle).count).toBe(ways([0, 1, 2]));
});
