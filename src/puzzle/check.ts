// Checks grids against the rules as a player would. It knows nothing of clauses.
import { pairsOf } from '../support/collections.js';
import { answerOf, genreFor } from './genres/genres.js';
import { type Cell, cellName, digitOfValue, type Grid, highestDigit, houseName, type Layout } from './layout.js';
import { type Puzzle, valueName } from './puzzle.js';
import type { Rule } from './rule.js';
import { constraintsOf, holdsOn, RULE_TYPES } from './rule-types.js';

const digitGrid = (grid: Grid, layout: Layout): number[] => Array.from(grid, (value) => digitOfValue(value, layout));

function houseClash(puzzle: Puzzle, grid: Grid): string | undefined {
  const { layout } = puzzle;
  const holders: Cell[] = new Array(layout.valueCount + 1);
  for (const house of layout.houses) {
    holders.fill(-1);
    for (const cell of house.cells) {
      const value = grid[cell];
      if (value !== 0 && holders[value] >= 0) {
        const cells = `${cellName(holders[value], layout)} and ${cellName(cell, layout)}`;
        return `${valueName(value, puzzle)} twice in ${houseName(house)}: ${cells}`;
      }
      holders[value] = cell;
    }
  }
  return undefined;
}

/** A clash of two digits under `rule`, or of all its digits once its cells are full. */
function ruleClash(rule: Rule, puzzle: Puzzle, grid: Grid): string | undefined {
  const { layout } = puzzle;
  const named = (cell: Cell): string => cellName(cell, layout);
  const digitAt = (cell: Cell): number => digitOfValue(grid[cell], layout);
  const held = (cell: Cell): string => `${valueName(grid[cell], puzzle)} in ${named(cell)}`;
  for (const constraint of constraintsOf(rule, layout)) {
    if (constraint.shape === 'distinct') {
      const twins = pairsOf(constraint.cells).find(([a, b]) => grid[a] !== 0 && grid[a] === grid[b]);
      if (twins) return `${twins.map(held).join(' and ')} break ${rule.name}`;
    } else if (constraint.shape === 'pair') {
      const { first, second, allows } = constraint;
      const isBroken = grid[first] !== 0 && grid[second] !== 0 && !allows(digitAt(first), digitAt(second));
      if (isBroken) return `${held(first)} and ${held(second)} break ${rule.name}`;
    }
  }
  const isFilled = (RULE_TYPES[rule.kind].looksAround ? [...grid.keys()] : rule.cells).every(
    (cell) => grid[cell] !== 0,
  );
  return isFilled && !holdsOn(rule, digitGrid(grid, layout), layout) ? `the digits break ${rule.name}` : undefined;
}

/** The first plain clash among the digits of a grid, in words: "5 twice in row 9: r9c1 and r9c9". Blanks are passed over. */
export function findClash(puzzle: Puzzle, grid: Grid = puzzle.givens): string | undefined {
  if (puzzle.clues) return undefined;
  let clash = houseClash(puzzle, grid);
  for (const rule of puzzle.rules ?? []) clash ??= ruleClash(rule, puzzle, grid);
  return clash;
}

/** Why `grid` is no solution of `puzzle`, or undefined if it is one. */
export function findFault(puzzle: Puzzle, grid: Grid): string | undefined {
  const { layout, givens, excluded = [], rules = [] } = puzzle;
  if (grid.length !== givens.length) return `the grid has ${grid.length} cells, and needs ${givens.length}`;
  for (let cell = 0; cell < grid.length; cell++) {
    if (grid[cell] < 1 || grid[cell] > layout.valueCount)
      return `${cellName(cell, layout)} holds no digit from ${layout.lowestDigit} to ${highestDigit(layout)}`;
    if (givens[cell] !== 0 && givens[cell] !== grid[cell])
      return `${cellName(cell, layout)} is given as ${valueName(givens[cell], puzzle)}`;
  }
  const barred = excluded.find(({ cell, value }) => grid[cell] === value);
  if (barred)
    return `the pencil marks of ${cellName(barred.cell, layout)} leave out ${valueName(barred.value, puzzle)}`;
  if (puzzle.clues) return genreFor(puzzle.clues).faultIn(answerOf(grid, puzzle), puzzle.clues);
  const clash = houseClash(puzzle, grid);
  if (clash !== undefined || rules.length === 0) return clash;
  const digits = digitGrid(grid, layout);
  const broken = rules.find((rule) => !holdsOn(rule, digits, layout));
  return broken && `the digits break ${broken.name}`;
}

/** A wrong grid would be a bug in an encoding or a driver, and must never be reported. */
export function checkedSolution(puzzle: Puzzle, grid: Grid): Grid {
  const fault = findFault(puzzle, grid);
  if (fault !== undefined) throw new Error(`the grid that was found is no solution: ${fault}`);
  return grid;
}
