// Checks grids against the rules as a player would. It knows nothing of clauses.
import { pairsOf } from './geometry.js';
import { type Cell, cellName, type Grid, houseName } from './layout.js';
import { digitName, type Puzzle } from './puzzle.js';
import type { Rule } from './rule.js';
import { constraintsOf, isKept, RULE_TYPES } from './rule-types.js';

function houseClash(puzzle: Puzzle, grid: Grid): string | undefined {
  const { size, houses } = puzzle.layout;
  const holders: Cell[] = new Array(size + 1);
  for (const house of houses) {
    holders.fill(-1);
    for (const cell of house.cells) {
      const digit = grid[cell];
      if (digit !== 0 && holders[digit] >= 0) {
        const cells = `${cellName(holders[digit], size)} and ${cellName(cell, size)}`;
        return `${digitName(digit, puzzle)} twice in ${houseName(house)}: ${cells}`;
      }
      holders[digit] = cell;
    }
  }
  return undefined;
}

/** A clash of two digits under `rule`, or of all its digits once its cells are full. */
function ruleClash(rule: Rule, puzzle: Puzzle, grid: Grid): string | undefined {
  const { layout } = puzzle;
  const named = (cell: Cell): string => cellName(cell, layout.size);
  const held = (cell: Cell): string => `${digitName(grid[cell], puzzle)} in ${named(cell)}`;
  for (const constraint of constraintsOf(rule, layout)) {
    if (constraint.shape === 'distinct') {
      const twins = pairsOf(constraint.cells).find(([a, b]) => grid[a] !== 0 && grid[a] === grid[b]);
      if (twins) return `${twins.map(held).join(' and ')} break ${rule.name}`;
    } else if (constraint.shape === 'pair') {
      const { first, second, allows } = constraint;
      const isBroken = grid[first] !== 0 && grid[second] !== 0 && !allows(grid[first], grid[second]);
      if (isBroken) return `${held(first)} and ${held(second)} break ${rule.name}`;
    }
  }
  const isFull = (RULE_TYPES[rule.kind].looksAround ? [...grid.keys()] : rule.cells).every((cell) => grid[cell] !== 0);
  return isFull && !isKept(rule, grid, layout) ? `the digits break ${rule.name}` : undefined;
}

/** The first plain clash among the digits of a grid, in words: "5 twice in row 9: r9c1 and r9c9". Blanks are passed over. */
export function findClash(puzzle: Puzzle, grid: Grid = puzzle.givens): string | undefined {
  let clash = houseClash(puzzle, grid);
  for (const rule of puzzle.rules ?? []) clash ??= ruleClash(rule, puzzle, grid);
  return clash;
}

/** Why `grid` is no solution of `puzzle`, or undefined if it is one. */
export function findFault(puzzle: Puzzle, grid: Grid): string | undefined {
  const { layout, givens, excluded = [], rules = [] } = puzzle;
  const { size } = layout;
  if (grid.length !== givens.length) return `the grid has ${grid.length} cells, and needs ${givens.length}`;
  const blank = grid.findIndex((digit) => digit < 1 || digit > size);
  if (blank >= 0) return `${cellName(blank, size)} holds no digit from 1 to ${size}`;
  const changed = givens.findIndex((given, cell) => given !== 0 && given !== grid[cell]);
  if (changed >= 0) return `${cellName(changed, size)} is given as ${digitName(givens[changed], puzzle)}`;
  const barred = excluded.find(({ cell, digit }) => grid[cell] === digit);
  if (barred) return `the pencil marks of ${cellName(barred.cell, size)} leave out ${digitName(barred.digit, puzzle)}`;
  const clash = houseClash(puzzle, grid);
  const broken = clash === undefined && rules.find((rule) => !isKept(rule, grid, layout));
  return broken ? `the digits break ${broken.name}` : clash;
}
