import { regionsOf } from '../../puzzle/geometry.js';
import type { Grid, Layout } from '../../puzzle/layout.js';
import { digitName, type Puzzle } from '../../puzzle/puzzle.js';
import type { Rule } from '../../puzzle/rule.js';
import { range } from '../../support/collections.js';
import { escapeMarkup } from '../plain-text.js';
import { paint } from './decorations.js';
import { centreOf, outline, type Point, square, strokes, text, UNIT } from './shapes.js';

const NOTE_HEIGHT = 0.4;
const MOST_NOTES = 6;

function gridLines(layout: Layout): string[] {
  const { size } = layout;
  const thin = range(size).flatMap((at): Point[][] => [
    [
      [at, 0],
      [at, size],
    ],
    [
      [0, at],
      [size, at],
    ],
  ]);
  const thick = [range(size * size), ...regionsOf(layout)].flatMap((cells) => outline(cells, size, 0));
  return [strokes(thin, '#888', 0.02), strokes(thick, 'black', 0.055)];
}

/** The digits that pencil marks leave in each cell that has some. */
function pencilMarks(puzzle: Puzzle): string[] {
  const { size } = puzzle.layout;
  const left = new Map<number, number[]>();
  for (const { cell, digit } of puzzle.excluded ?? []) {
    left.set(
      cell,
      (left.get(cell) ?? range(size).map((index) => index + 1)).filter((other) => other !== digit),
    );
  }
  return [...left].map(([cell, digits]) => {
    const list = digits.map((digit) => digitName(digit, puzzle)).join(size > 9 ? ' ' : '');
    return text(centreOf(cell, size), list, Math.min(0.28, 1.4 / list.length), { fill: '#555' });
  });
}

function digitTexts(puzzle: Puzzle, grid: Grid): string[] {
  return [...grid].flatMap((digit, cell) => {
    const style =
      puzzle.givens[cell] === 0
        ? { fill: '#1d5fc4', 'font-weight': 'normal' }
        : { fill: 'black', 'font-weight': 'bold' };
    return digit === 0 ? [] : [text(centreOf(cell, puzzle.layout.size), digitName(digit, puzzle), 0.56, style)];
  });
}

/** Lines under the grid for the rules that have no picture, and for the outside clues, which all look alike. */
function notesOf(rules: readonly Rule[]): string[] {
  const noteOf = ({ decoration, kind, name }: Rule): string[] =>
    !decoration ? [`with ${name}`] : decoration.shape === 'outside' ? [`with ${kind} clues`] : [];
  const names = [...new Set(rules.flatMap(noteOf))];
  return names.length > MOST_NOTES
    ? [...names.slice(0, MOST_NOTES - 1), `and ${names.length - MOST_NOTES + 1} more rules`]
    : names;
}

/** A picture of a puzzle with its rules, and the digits of `solution` in blue. It scales to any size. */
export function puzzleSvg(puzzle: Puzzle, solution?: Grid): string {
  const { layout, rules = [], title } = puzzle;
  const { size } = layout;
  const margin = rules.some(({ decoration }) => decoration?.shape === 'outside') ? 1 : 0.125;
  const notes = notesOf(rules);
  const side = size + 2 * margin;
  const [corner, width, height] = [-margin, side, side + NOTE_HEIGHT * notes.length].map((length) =>
    Math.round(length * UNIT),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${corner} ${corner} ${width} ${height}" width="${width}" height="${height}"` +
      ' font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">',
    ...(title ? [`<title>${escapeMarkup(title)}</title>`] : []),
    square([size / 2, size / 2], side + 2 * NOTE_HEIGHT * notes.length, { fill: 'white' }),
    ...(['shade', 'badge', 'line'] as const).flatMap((shape) => paint(shape, rules, size)),
    ...gridLines(layout),
    ...(['cage', 'dot', 'less', 'outside'] as const).flatMap((shape) => paint(shape, rules, size)),
    ...(solution ? [] : pencilMarks(puzzle)),
    ...digitTexts(puzzle, solution ?? puzzle.givens),
    ...notes.map((note, index) =>
      text([size / 2, size + margin + NOTE_HEIGHT * (index + 0.4)], note, Math.min(0.28, (2 * side) / note.length)),
    ),
    '</svg>\n',
  ].join('\n');
}
