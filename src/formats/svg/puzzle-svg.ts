import { gridCells } from '../../puzzle/geometry.js';
import { type Grid, highestDigit, isInGrid, type Layout, regionsOf, valuesOf } from '../../puzzle/layout.js';
import { type Puzzle, valueName } from '../../puzzle/puzzle.js';
import type { Rule } from '../../puzzle/rule.js';
import { withFoundRegions } from '../../puzzle/rules/regions.js';
import { groupBy, range } from '../../support/collections.js';
import { isOfGenre } from '../drawing/genre-board.js';
import { escapeMarkup } from '../plain-text.js';
import { extraLines } from '../write-grid.js';
import { paint } from './decorations.js';
import { genreElements, genreMargins } from './genre-svg.js';
import { BLUE, centreOf, outline, type Point, square, strokes, text, UNIT } from './shapes.js';

const NOTE_HEIGHT = 0.4;
const MOST_NOTES = 6;

function gridLines(layout: Layout): string[] {
  const { rows, columns } = layout;
  const down = range(columns).map((x): Point[] => [
    [x, 0],
    [x, rows],
  ]);
  const across = range(rows).map((y): Point[] => [
    [0, y],
    [columns, y],
  ]);
  const areas = [gridCells(layout), ...regionsOf(layout).map(({ cells }) => cells)];
  const thick = areas.flatMap((cells) => outline(cells, layout, 0));
  return [strokes([...down, ...across], '#888', 0.02), strokes(thick, 'black', 0.055)];
}

/** The digits that pencil marks leave in each cell that has some. */
function pencilMarks(puzzle: Puzzle): string[] {
  const { layout, excluded = [] } = puzzle;
  const inGrid = excluded.filter(({ cell }) => isInGrid(cell, layout));
  return Array.from(
    groupBy(inGrid, ({ cell }) => cell),
    ([cell, struck]) => {
      const left = valuesOf(layout).filter((value) => !struck.some((candidate) => candidate.value === value));
      const list = left.map((value) => valueName(value, puzzle)).join(highestDigit(layout) > 9 ? ' ' : '');
      return text(centreOf(cell, layout), list, Math.min(0.28, 1.4 / list.length), { fill: '#555' });
    },
  );
}

function digitTexts(puzzle: Puzzle, grid: Grid): string[] {
  const found = { fill: BLUE, 'font-weight': 'normal' };
  const given = { fill: 'black', 'font-weight': 'bold' };
  const filled = gridCells(puzzle.layout).filter((cell) => grid[cell] !== 0);
  return filled.map((cell) =>
    text(centreOf(cell, puzzle.layout), valueName(grid[cell], puzzle), 0.56, puzzle.givens[cell] === 0 ? found : given),
  );
}

/** Lines under the grid for the rules that have no picture, and for the outside clues, which all look alike. */
function notesOf(rules: readonly Rule[]): string[] {
  function noteOf({ decoration, kind, name }: Rule): string[] {
    if (!decoration) return [`with ${name}`];
    return decoration.shape === 'outside' ? [`with ${kind} clues`] : [];
  }
  const names = [...new Set(rules.flatMap(noteOf))];
  return names.length > MOST_NOTES
    ? [...names.slice(0, MOST_NOTES - 1), `and ${names.length - MOST_NOTES + 1} more rules`]
    : names;
}

interface Extras {
  /** Elements to draw on top. */
  readonly overlay?: readonly string[];
  readonly caption?: readonly string[];
}

function sudokuElements(puzzle: Puzzle, solution: Grid | undefined): string[] {
  const { layout, rules = [] } = puzzle;
  return [
    ...(['shade', 'badge', 'line'] as const).flatMap((shape) => paint(shape, rules, layout)),
    ...gridLines(withFoundRegions(layout, (cell) => solution?.[cell] ?? 0)),
    ...(['cage', 'dot', 'less', 'outside'] as const).flatMap((shape) => paint(shape, rules, layout)),
    ...(solution ? [] : pencilMarks(puzzle)),
    ...digitTexts(puzzle, solution ?? puzzle.givens),
  ];
}

function marginOf({ layout, rules = [] }: Puzzle): number {
  if (rules.some(({ decoration }) => decoration?.shape === 'outside')) return 1;
  return layout.lattice?.hasCellsAsFaces ? 0.3 : 0.125;
}

/** A picture of a puzzle with its rules, and the digits of `solution` in blue. It scales to any size. */
export function puzzleSvg(puzzle: Puzzle, solution?: Grid, { overlay = [], caption = [] }: Extras = {}): string {
  const { layout, rules = [], title, clues } = puzzle;
  const { rows, columns } = clues ?? layout;
  const margin = marginOf(puzzle);
  const { left, top } = clues ? genreMargins(clues) : { left: 0, top: 0 };
  const extras = extraLines(solution ?? puzzle.givens, puzzle).map((line) => line.replace('# ', ''));
  const notes = [...caption, ...extras, ...(clues ? [] : notesOf(rules))];
  const across = left + columns + 2 * margin;
  const down = top + rows + 2 * margin + NOTE_HEIGHT * notes.length;
  const [x, y, width, height] = [-margin - left, -margin - top, across, down].map((length) =>
    Math.round(length * UNIT),
  );
  const noteSize = Math.min(0.28, ...notes.map(({ length }) => (1.7 * across) / length));
  const middle = (columns - left) / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}"` +
      ' font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">',
    ...(title ? [`<title>${escapeMarkup(title)}</title>`] : []),
    square([middle, down / 2 - margin - top], Math.max(across, down), { fill: 'white' }),
    ...(isOfGenre(puzzle) ? genreElements(puzzle, solution ?? puzzle.givens) : sudokuElements(puzzle, solution)),
    ...overlay,
    ...notes.map((note, index) => text([middle, rows + margin + NOTE_HEIGHT * (index + 0.4)], note, noteSize)),
    '</svg>\n',
  ].join('\n');
}
