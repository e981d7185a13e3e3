// The format for typing a puzzle in: an optional grid, and a line for each rule.

import type { Box } from '../../../puzzle/layout.js';
import { boxLayout, columnOf, defaultBox, type Layout, regionLayout, rowOf } from '../../../puzzle/layout.js';
import type { Puzzle } from '../../../puzzle/puzzle.js';
import type { Rule } from '../../../puzzle/rule.js';
import { InputError } from '../../../support/input-error.js';
import { MOST_RULES } from '../../limits.js';
import { isSingleReading, type ReadContext, type ReadOptions } from '../../reading.js';
import { readLines } from '../../text/line-reader.js';
import { GAMES, LATIN_GAMES } from '../../words/keywords.js';
import { areasOf, assemble, checkedSize, type Found, givenRules, jigsawLayout, refuse } from '../assemble.js';
import type { Line } from './line.js';
import { comparisons, NEGATIVES, RULE_LINES } from './rule-lines.js';
import { COMPARISON, type Statement, sortLines } from './sort-lines.js';

const USUAL_SIZE = 9;
const KENKEN_KINDS = ['product', 'difference', 'quotient'];

function gridOf(texts: readonly string[], options: ReadOptions): Found | undefined {
  const [grid, second] = readLines(texts, options).filter(isSingleReading);
  const first = texts.findIndex((text) => text.trim() !== '');
  if (grid?.kind === 'invalid') throw new InputError(grid.message, grid);
  if (second) throw new InputError('a second grid begins here, and a file with rules holds one puzzle', second);
  if (!grid && first >= 0) throw new InputError('this is neither a rule nor part of a whole grid', { line: first + 1 });
  return grid;
}

/** Undefined if nothing states it. */
function sizeOf(games: readonly Line[], grid: Puzzle | undefined, { box }: ReadOptions): number | undefined {
  let size = grid?.layout.size;
  for (const line of games.filter((line) => line.peek() !== '')) {
    const stated = /^(\d+)(?:[x×]\1)?$/.exec(line.peek()) ?? line.expected('the side of the grid');
    if (size !== undefined && size !== Number(stated[1])) line.fail(`the grid is ${size}×${size}`);
    size = line.guard(() => checkedSize(Number(stated[1])));
    line.take();
    line.end();
  }
  return size ?? (box && box.rows * box.columns);
}

/** One character for each cell, on one `regions` line or several. Any character will do, even a full stop. */
function jigsawOf(lines: readonly Line[], size: number): Layout {
  const asTyped = lines.map((line) => line.restAsTyped().replace(/#.*|[\s,:]/g, ''));
  const tidied = lines.map((line) => line.takeAll(/./).join(''));
  const rows = [...asTyped.join('')].length === size * size ? asTyped : tidied;
  const labels = [...rows.join('').toLowerCase()];
  const oddRow = rows.findIndex((row) => row.length % size !== 0);
  return lines[Math.max(0, oddRow)].guard(() => {
    if (labels.length !== size * size) refuse(`there are ${labels.length} cells, and the grid has ${size * size}`);
    return jigsawLayout(areasOf(labels), size);
  });
}

function boxOf(line: Line): Box {
  const [, rows, columns] =
    /^([1-9]\d?)[x×]([1-9]\d?)$/.exec(line.peek()) ?? line.expected('rows by columns, such as 2x3');
  line.take();
  line.end();
  return { rows: Number(rows), columns: Number(columns) };
}

function boxesOf(size: number, grid: Puzzle | undefined, { box = defaultBox(size) }: ReadOptions): Layout {
  if (box.rows * box.columns !== size) refuse(`boxes of ${box.rows}x${box.columns} do not fit a ${size}×${size} grid`);
  return grid?.layout ?? boxLayout(box);
}

function rulesOf(statements: readonly Statement[], layout: Layout): Rule[] {
  const rules: Rule[] = [];
  const lateness = ({ keyword }: Statement): number => (keyword in NEGATIVES ? 1 : 0);
  for (const { keyword, line } of statements.toSorted((a, b) => lateness(a) - lateness(b))) {
    const read = keyword === COMPARISON ? comparisons : RULE_LINES[keyword];
    if (!read) continue;
    for (const rule of line.guard(() => read(line, layout, rules))) rules.push(rule);
    if (rules.length > MOST_RULES) line.guard(() => refuse(`the puzzle has more than ${MOST_RULES} rules`));
    line.end();
  }
  return rules;
}

/** The side of the smaller square that the cages fill, if they do. */
function sideOfCages(rules: readonly Rule[], size: number): number | undefined {
  const cells = new Set(rules.filter(({ decoration }) => decoration?.shape === 'cage').flatMap((rule) => rule.cells));
  const side = Math.sqrt(cells.size);
  const fills = [...cells].every((cell) => rowOf(cell, size) < side && columnOf(cell, size) < side);
  return Number.isInteger(side) && side >= 3 && side < size && fills ? side : undefined;
}

/** `texts` are clean lines, of which the first is line 1. */
export function readTyped(texts: readonly string[], outer: ReadContext): Found {
  const { statements, gridLines, heading } = sortLines(texts, outer.warn);
  const linesOf = (...keywords: string[]): Line[] =>
    statements.filter(({ keyword }) => keywords.includes(keyword)).map(({ line }) => line);
  const context = { ...outer, box: outer.box ?? linesOf('boxes').map(boxOf)[0] };
  const grid = gridOf(gridLines, context);
  const statedSize = sizeOf(linesOf(...GAMES), grid?.puzzle, context);
  const size = checkedSize(statedSize ?? USUAL_SIZE);
  const regions = linesOf('regions');
  let layout = regionLayout(size, []);
  if (regions.length > 0) layout = jigsawOf(regions, size);
  else if (linesOf(...LATIN_GAMES).length === 0) layout = boxesOf(size, grid?.puzzle, context);
  const rules = rulesOf(statements, layout);
  const title = linesOf('title')[0]?.restAsTyped().trim() ?? heading;
  const puzzle = assemble(layout, [...givenRules(grid?.puzzle.givens ?? [], size), ...rules], title);
  const excluded = [...(grid?.puzzle.excluded ?? []), ...(puzzle.excluded ?? [])];

  const side = statedSize === undefined ? sideOfCages(rules, size) : undefined;
  const sizeLine = linesOf(...GAMES)[0]?.number ?? 1;
  if (side) context.warn(sizeLine, `no size is given, so the grid is 9×9, though the cages fill a ${side}×${side}`);
  const warnings = layout.box ? [...(grid?.warnings ?? [])] : [];
  if (layout.box && linesOf('sudoku').length === 0 && rules.some(({ kind }) => KENKEN_KINDS.includes(kind))) {
    warnings.push('the grid has boxes; add the line "kenken" to drop them, or "sudoku" to keep them');
  }
  return { puzzle: { ...puzzle, symbols: grid?.puzzle.symbols, ...(excluded.length > 0 && { excluded }) }, warnings };
}
