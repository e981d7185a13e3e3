// The lines of a board: heavy round boxes and regions, light between cells, and none inside a cage.

import { cellAt } from '../../puzzle/geometry.js';
import { gridCellCount, regionsOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Canvas } from './canvas.js';
import type { Tone } from './line.js';

/** `through` is the border of a box or region where a cage runs across it. */
type Border = 'none' | 'light' | 'cage' | 'through' | 'heavy';

const STROKES: Record<Border, readonly [across: string, down: string, tone: Tone]> = {
  none: [' ', ' ', 'plain'],
  light: ['─', '│', 'faint'],
  cage: ['─', '│', 'clue'],
  through: ['┅', '┇', 'faint'],
  heavy: ['━', '┃', 'plain'],
};

/** Indexed by the arms of a junction, as bits: up 1, right 2, down 4, left 8. */
const LIGHT_JUNCTIONS = ' │─└││┌├─┘─┴┐┤┬┼';
const HEAVY_JUNCTIONS = ' ┃━┗┃┃┏┣━┛━┻┓┫┳╋';

const OFF_GRID = -1;

/** The border between two neighbours, each given as row and column. */
function bordersOf({ layout, rules = [] }: Puzzle, isLined: boolean): (...pair: number[]) => Border {
  const partition = (parts: readonly { cells: readonly number[] }[]): Int32Array => {
    const partOf = new Int32Array(gridCellCount(layout));
    for (const [index, { cells }] of parts.entries()) for (const cell of cells) partOf[cell] = index + 1;
    return partOf;
  };
  const regionOf = partition(regionsOf(layout));
  const cageOf = partition(rules.filter(({ decoration }) => decoration?.shape === 'cage'));
  return (rowA, columnA, rowB, columnB) => {
    const a = cellAt(rowA, columnA, layout) ?? OFF_GRID;
    const b = cellAt(rowB, columnB, layout) ?? OFF_GRID;
    if (a === b) return 'none';
    const isOneCage = cageOf[a] > 0 && cageOf[a] === cageOf[b];
    if (!isLined) return regionOf[a] === regionOf[b] ? 'none' : 'light';
    if (regionOf[a] !== regionOf[b]) return isOneCage ? 'through' : 'heavy';
    if (isOneCage) return 'none';
    return cageOf[a] + cageOf[b] > 0 ? 'cage' : 'light';
  };
}

function junction(arms: readonly Border[]): [string, Tone] {
  const bitsOf = (...kinds: Border[]): number =>
    arms.reduce((bits, arm, index) => bits | (Number(kinds.includes(arm)) << index), 0);
  const heavy = bitsOf('heavy', 'through');
  if (heavy > 0) return [HEAVY_JUNCTIONS[heavy], 'plain'];
  return [LIGHT_JUNCTIONS[bitsOf('light', 'cage')], arms.includes('cage') ? 'clue' : 'faint'];
}

export function drawBorders(canvas: Canvas): void {
  const { puzzle, scale, rows, columns } = canvas;
  const between = bordersOf(puzzle, scale.isLined);
  for (let row = rows.first; row <= rows.end; row++) {
    for (let column = columns.first; column <= columns.end; column++) {
      const x = columns.at(column);
      const y = rows.at(row);
      const above = between(row - 1, column, row, column);
      const before = between(row, column - 1, row, column);
      const hasAbove = rows.hasLineBefore(row);
      const hasBefore = columns.hasLineBefore(column);
      if (hasAbove && column < columns.end) {
        canvas.write(x, y - 1, STROKES[above][0].repeat(scale.cellWidth), STROKES[above][2]);
      }
      for (let line = 0; hasBefore && row < rows.end && line < scale.cellHeight; line++) {
        canvas.write(x - 1, y + line, STROKES[before][1], STROKES[before][2]);
      }
      if (!hasAbove || !hasBefore) continue;
      const up = between(row - 1, column - 1, row - 1, column);
      const left = between(row - 1, column - 1, row, column - 1);
      canvas.write(x - 1, y - 1, ...junction([up, above, before, left]));
    }
  }
}

export function drawNumbers(canvas: Canvas): void {
  const { rows, columns, margins, scale, puzzle } = canvas;
  for (let column = columns.first; column < columns.end; column++) {
    const text = String(column + 1);
    canvas.write(columns.at(column) + ((scale.cellWidth - text.length) >> 1), -margins.top, text, 'faint');
  }
  for (let row = rows.first; row < rows.end; row++) {
    const text = String(row + 1).padStart(String(puzzle.layout.rows).length);
    canvas.write(-margins.left, rows.at(row) + ((scale.cellHeight - 1) >> 1), text, 'faint');
  }
}
