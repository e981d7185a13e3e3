// Rules that compare whole rows, columns and boxes with one another.
import { groupBy, range } from '../../support/collections.js';
import { type Constraint, clause, digits, distinct } from '../constraint.js';
import { gridCells, lineFrom, SIDES } from '../geometry.js';
import { type Cell, cellCount, digitsOf, type House, isLatin, type Layout } from '../layout.js';
import { outsideClue } from './outside.js';
import {
  areDistinct,
  areEqual,
  type Digits,
  digitsAt,
  type Filled,
  type RuleType,
  type RuleTypes,
} from './rule-type.js';

/** For each side, the rows or columns as they are read from there. */
const linesBySide = (layout: Layout): Cell[][][] =>
  SIDES.map((side) => range(layout.rows).map((index) => lineFrom(side, index, layout)));

/** Each row and column, from either end, as a number. */
const lineNumbers = (grid: Digits, layout: Layout): bigint[] =>
  linesBySide(layout)
    .flat()
    .map((cells) => numberOf(digitsAt(cells, grid)));

const numberOf = (line: readonly number[]): bigint => line.reduce((number, digit) => 32n * number + BigInt(digit), 0n);

const lackingLatin: RuleType['lacking'] = (_, layout) =>
  isLatin(layout) && layout.rows > 1 ? undefined : 'a square grid with every digit in each row and column';

/** The clue is the place of its line among all lines, read as numbers from both ends, with the smallest first. */
function ranked(noun: string, mayTie: boolean): RuleType {
  return {
    ...outsideClue(noun),
    least: 1,
    looksAround: true,
    lacking: lackingLatin,
    fault: ({ value = 1 }, { rows }) => (value > 4 * rows ? `the ranks go from 1 to ${4 * rows}` : undefined),
    holds: (line, { value }, grid, layout) => {
      const numbers = lineNumbers(grid, layout);
      const own = numberOf(line);
      const isTied = numbers.filter((number) => number === own).length > 1;
      return numbers.filter((number) => number < own).length === value - 1 && (mayTie || !isTied);
    },
    // Exactly one line from each side begins with any one digit, so a rank fixes that digit and a place among four.
    constraints: ({ cells, value }, layout) => {
      const families = linesBySide(layout);
      const own = families.findIndex((lines) => lines.some((line) => line[0] === cells[0] && line[1] === cells[1]));
      const first = layout.lowestDigit + Math.floor((value - 1) / SIDES.length);
      return [
        digits(cells[0], (digit) => digit === first),
        { shape: 'rank', families, first, own, smaller: (value - 1) % SIDES.length, mayTie },
      ];
    },
  };
}

/** Of the houses, and any further regions in `groups`, those with the most cells. */
function largestHouses({ groups }: Filled, { houses }: Layout): (readonly Cell[])[] {
  const all = [...houses.map(({ cells }) => cells), ...groups];
  const most = Math.max(...all.map(({ length }) => length));
  return all.filter(({ length }) => length === most);
}

/** Each digit of `from` is somewhere in `to`. */
const carriedOver = (from: readonly Cell[], to: readonly Cell[], layout: Layout): Constraint[] =>
  digitsOf(layout).flatMap((digit) => {
    const places = to.map((cell) => ({ cell, digit }));
    return from.map((cell) => clause([{ cell, digit }], places));
  });

/** As ISS names them: the missing digits of the rows stand in a column, and those of the columns in a row. */
const MISSING_NAMES: Record<House['kind'], string> = { row: 'DGC', column: 'DGR', box: 'DGB', region: 'DGB' };

/** A layout with the extra cells of a doppelganger, which hold the digit that each house lacks. */
export function withMissingDigitCells(layout: Layout): Layout {
  const groups = groupBy(layout.houses, ({ kind }) => MISSING_NAMES[kind]);
  const missing = Array.from(groups, ([name, houses]) => ({ name, count: houses.length, columns: layout.columns }));
  return { ...layout, extras: [...layout.extras, ...missing] };
}

/** Each house with the extra cell for its missing digit. Those cells are the last of the layout. */
function withMissing(layout: Layout): (House & { missing: Cell })[] {
  const first = cellCount(layout) - layout.houses.length;
  return layout.houses.map((house, index) => ({ ...house, missing: first + index }));
}

/** The missing digits of the houses of each kind, and of the houses round one cell. */
const missingByKind = (layout: Layout): Cell[][] =>
  Object.keys(MISSING_NAMES).map((kind) =>
    withMissing(layout).flatMap((house) => (house.kind === kind ? [house.missing] : [])),
  );

const missingRound = (cell: Cell, layout: Layout): Cell[] =>
  withMissing(layout).flatMap(({ cells, missing }) => (cells.includes(cell) ? [missing] : []));

export const HOUSES: RuleTypes = {
  'full-rank': ranked('full rank clue', false),
  'tied-rank': ranked('rank clue', true),
  'no-rank-ties': {
    title: () => 'rule that no two lines read alike',
    place: 'grid',
    lacking: lackingLatin,
    holds: (_, __, grid, layout) => new Set(lineNumbers(grid, layout)).size === SIDES.length * layout.rows,
    constraints: (_, layout) => {
      const families = linesBySide(layout);
      return digitsOf(layout).flatMap((first) =>
        SIDES.map((_, own): Constraint => ({ shape: 'rank', families, first, own, mayTie: false })),
      );
    },
  },
  'same-sets': {
    title: () => 'rule that the houses hold the same digits',
    place: 'grid',
    holds: (_, rule, grid, layout) =>
      areEqual(largestHouses(rule, layout).map((cells) => digitsAt(cells, grid).sort().join())),
    constraints: (rule, layout) => {
      const [first, ...others] = largestHouses(rule, layout);
      if (first === undefined || first.length === layout.valueCount) return [];
      return others.flatMap((cells) => [...carriedOver(first, cells, layout), ...carriedOver(cells, first, layout)]);
    },
  },
  // Each house holds a 0, and so lacks one other digit. Houses of one kind lack different digits, and so do the houses
  // that meet at a 0.
  doppelganger: {
    title: () => 'doppelganger rule',
    place: 'grid',
    looksAround: true,
    lacking: (_, { rows, columns, lowestDigit, valueCount, houses, extras }) => {
      const areHousesFit = houses.length > 0 && houses.every(({ cells }) => cells.length === rows);
      const fits = rows === columns && lowestDigit === 0 && valueCount === rows + 1 && areHousesFit;
      if (fits && !extras.some(({ name }) => name === MISSING_NAMES.row)) return 'to stand outside any block';
      return fits ? undefined : 'an N×N grid with the digits 0 to N, and houses of N cells';
    },
    holds: (_, { cells }, grid, layout) =>
      withMissing(layout).every(
        (house) => grid[house.missing] !== 0 && !digitsAt(house.cells, grid).includes(grid[house.missing]),
      ) &&
      missingByKind(layout).every((missing) => areDistinct(digitsAt(missing, grid))) &&
      cells.every((cell) => grid[cell] !== 0 || areDistinct(digitsAt(missingRound(cell, layout), grid))),
    constraints: (_, layout) => [
      ...withMissing(layout).flatMap(({ cells, missing }) => [
        digits(missing, (digit) => digit !== 0),
        distinct([...cells, missing]),
      ]),
      ...missingByKind(layout).map(distinct),
      ...gridCells(layout).map(
        (cell): Constraint => ({
          shape: 'when',
          premise: { cell, digit: 0 },
          needs: [distinct(missingRound(cell, layout))],
        }),
      ),
    ],
  },
};
