// A small board on which a few candidates stand out.

import { hasStates } from '../../puzzle/genres/genres.js';
import { gridCells } from '../../puzzle/geometry.js';
import type { Cell, Grid } from '../../puzzle/layout.js';
import { type Candidate, type Puzzle, valueName, valueWidth } from '../../puzzle/puzzle.js';
import { groupBy } from '../../support/collections.js';
import { drawBorders, drawNumbers } from './borders.js';
import { Canvas } from './canvas.js';
import { drawDecoration } from './decorations.js';
import { genreLines, isOfGenre, plainLines } from './genre-board.js';
import { UNBOUNDED } from './line.js';
import { glyphMeanings, type Look } from './look.js';
import { scaleFor } from './scale.js';

export interface MarkedCandidate extends Candidate {
  readonly role: 'pattern' | 'removed' | 'placed';
}

/** What a picture of one step shows. */
export interface Marking {
  readonly grid: Grid;
  readonly open: readonly Candidate[];
  readonly marks: readonly MarkedCandidate[];
  /** The nodes of a chain in order. The first link is a two-way clause, and then they alternate with groups. */
  readonly chain: readonly (readonly Candidate[])[];
}

export function marksLegend(puzzle: Puzzle): string {
  if (!isOfGenre(puzzle) || !hasStates(puzzle)) return '(12) candidates to look at   -3 ruled out   [4] placed';
  return [...glyphMeanings(puzzle).map((meaning) => meaning.join(' ')), '[ ] this step'].join('   ');
}

export const valuesText = (values: readonly number[], puzzle: Puzzle): string =>
  values.map((value) => valueName(value, puzzle)).join(valueWidth(puzzle) > 1 ? ',' : '');

/** A board with its regions, signs and numbers, whose cells are as wide as the longest text. */
export function boardOfTexts(puzzle: Puzzle, textOf: (cell: Cell) => string): string[] {
  const texts = gridCells(puzzle.layout).map(textOf);
  if (isOfGenre(puzzle)) {
    const leastWidth = texts.reduce((widest, { length }) => Math.max(widest, length), 0);
    return plainLines(genreLines(puzzle, (cell) => ({ value: 0, text: texts[cell] }), { leastWidth }));
  }
  const compact = scaleFor(puzzle, { width: 0, height: 0 });
  const cellWidth = Math.max(compact.cellWidth, ...texts.map(({ length }) => length + 1));
  const canvas = new Canvas(puzzle, { ...compact, cellWidth }, UNBOUNDED, 0);
  drawBorders(canvas);
  drawNumbers(canvas);
  for (const rule of puzzle.rules ?? []) drawDecoration(canvas, rule, 'clue');
  for (const [cell, text] of texts.entries()) {
    const [x, y] = canvas.cornerOf(cell);
    canvas.write(x + ((cellWidth - text.length) >> 1), y, text, 'plain');
  }
  return canvas.lines().map((line) =>
    line
      .map(({ text }) => text)
      .join('')
      .trimEnd(),
  );
}

export function markedBoard(puzzle: Puzzle, { grid, open, marks }: Marking): string[] {
  const byCell = groupBy(marks, ({ cell }) => cell);
  if (isOfGenre(puzzle) && hasStates(puzzle)) {
    const mayBeEmpty = new Set(open.filter(({ value }) => value === 1).map(({ cell }) => cell));
    const lookAt = (cell: Cell): Look => {
      const concluded = byCell.get(cell)?.filter(({ role }) => role !== 'pattern') ?? [];
      const value = concluded.find(({ role }) => role === 'placed')?.value ?? grid[cell];
      const hasSome = value === 0 && (!mayBeEmpty.has(cell) || concluded.some((mark) => mark.value === 1));
      return { value, hasSome, brackets: concluded.length > 0 ? '[]' : undefined };
    };
    return plainLines(genreLines(puzzle, lookAt, { leastWidth: 3 }));
  }
  return boardOfTexts(puzzle, (cell) => {
    const own = byCell.get(cell);
    if (!own) return grid[cell] === 0 ? '·' : valueName(grid[cell], puzzle);
    const part = (role: MarkedCandidate['role'], before: string, after = ''): string => {
      const values = own
        .filter((mark) => mark.role === role)
        .map(({ value }) => value)
        .sort((a, b) => a - b);
      return values.length > 0 ? before + valuesText(values, puzzle) + after : '';
    };
    return part('pattern', '(', ')') + part('removed', '-') + part('placed', '[', ']');
  });
}
