// The board of a genre as SVG elements, with its clues.
import { type Clues, NO_CLUE } from '../../puzzle/genres/clues.js';
import type { Glyph } from '../../puzzle/genres/genre.js';
import { genreFor, isTakenUp } from '../../puzzle/genres/genres.js';
import { gridCells } from '../../puzzle/geometry.js';
import { type Cell, type Grid, makeLayout, squareOf } from '../../puzzle/layout.js';
import { valueName } from '../../puzzle/puzzle.js';
import { groupBy, range } from '../../support/collections.js';
import { type GenrePuzzle, numbersBeside } from '../drawing/look.js';
import { latticeElements } from './lattice-svg.js';
import { along, BLUE, centreOf, circle, DARK, outline, type Point, square, strokes, text } from './shapes.js';

/** The room for one number beside the board. */
const CLUE_PITCH = 0.7;
const COUNTED_LINES = 5;

const at = ([x, y]: Point, offsets: readonly Point[]): Point[] => offsets.map(([right, down]) => [x + right, y + down]);
const polygon = (points: readonly Point[], fill: string): string =>
  strokes([[...points, points[0]]], fill, 0.03, { fill });

/** `count` points round a centre, the first at the top. */
const ring = (count: number, radiusAt: (index: number) => number): Point[] =>
  range(count).map((index) => [
    radiusAt(index) * Math.sin((2 * Math.PI * index) / count),
    -radiusAt(index) * Math.cos((2 * Math.PI * index) / count),
  ]);

/** The right half of a circle, and back by a flatter arc. */
const CRESCENT = [0.34, 0.1].flatMap((bulge, side) =>
  range(13).map(
    (step): Point => [
      bulge * Math.sin((Math.PI * step) / 12) - 0.12,
      (side === 0 ? -0.32 : 0.32) * Math.cos((Math.PI * step) / 12),
    ],
  ),
);

const rays = (centre: Point, colour: string): string =>
  strokes(
    at(
      centre,
      ring(8, () => 0.36),
    ).map((tip) => [centre, tip]),
    colour,
    0.05,
  );

const PICTURES: Readonly<Partial<Record<Glyph, (centre: Point) => string[]>>> = {
  empty: (centre) => [circle(centre, 0.05, { fill: '#999' })],
  shaded: (centre) => [square(centre, 1, { fill: DARK })],
  star: (centre) => [
    polygon(
      at(
        centre,
        ring(10, (index) => (index % 2 === 0 ? 0.38 : 0.15)),
      ),
      BLUE,
    ),
  ],
  lamp: (centre) => [
    rays(centre, '#e09b00'),
    circle(centre, 0.22, { fill: '#ffd84d', stroke: '#e09b00', 'stroke-width': 2 }),
  ],
  tent: (centre) => [
    polygon(
      at(centre, [
        [0, -0.32],
        [0.36, 0.3],
        [-0.36, 0.3],
      ]),
      '#d9730d',
    ),
  ],
  mine: (centre) => [rays(centre, DARK), circle(centre, 0.24, { fill: DARK })],
  sun: (centre) => [circle(centre, 0.3, { fill: '#ffb31a', stroke: '#d97706', 'stroke-width': 2 })],
  moon: (centre) => [polygon(at(centre, CRESCENT), BLUE)],
  white: (centre) => [circle(centre, 0.3, { fill: 'white', stroke: DARK, 'stroke-width': 2 })],
  black: (centre) => [circle(centre, 0.32, { fill: DARK })],
  tree: ([x, y]) => [
    strokes(
      [
        [
          [x, y],
          [x, y + 0.36],
        ],
      ],
      '#7a4a1e',
      0.1,
    ),
    circle([x, y - 0.1], 0.27, { fill: '#2e8b3d' }),
  ],
  block: (centre) => [square(centre, 1, { fill: DARK })],
  number: (centre) => [square(centre, 1, { fill: '#eee' })],
};

/** The glyphs of edges are drawn by lattice-svg.ts. */
const pictureOf = (glyph: Glyph, centre: Point): string[] => PICTURES[glyph]?.(centre) ?? [];

/** The room that the numbers beside the board take. */
export function genreMargins(clues: Clues): { left: number; top: number } {
  const { ofRows, ofColumns } = numbersBeside(clues);
  const [left, top] = [ofRows, ofColumns].map(
    (lines) => CLUE_PITCH * Math.max(0, ...lines.map(({ length }) => length)),
  );
  return { left, top };
}

function outsideNumbers(clues: Clues): string[] {
  const { ofRows, ofColumns } = numbersBeside(clues);
  const before = (numbers: readonly number[], place: number): number => (place - numbers.length + 0.4) * CLUE_PITCH;
  return [
    ...ofRows.flatMap((numbers, row) =>
      numbers.map((number, place) => text([before(numbers, place), row + 0.5], `${number}`, 0.5)),
    ),
    ...ofColumns.flatMap((numbers, column) =>
      numbers.map((number, place) => text([column + 0.5, before(numbers, place)], `${number}`, 0.5)),
    ),
  ];
}

function cluePicture(cell: Cell, { clues, layout }: GenrePuzzle): string[] {
  const centre = centreOf(cell, layout);
  const glyph = genreFor(clues).cellsAre as Glyph;
  const ink = { fill: glyph === 'block' ? 'white' : 'black', 'font-weight': 'bold' };
  const unnumbered = glyph === 'number' ? '?' : '';
  const label = clues.cells[cell] >= 0 ? `${clues.cells[cell]}` : unnumbered;
  const sums = [clues.down?.[cell] ?? 0, clues.across?.[cell] ?? 0];
  const corners = at(centre, [
    [-0.2, 0.24],
    [0.22, -0.22],
  ]);
  return [
    ...pictureOf(glyph, centre),
    ...(label ? [text(centre, label, 0.56, ink)] : []),
    ...(sums.some(Boolean)
      ? [
          strokes(
            [
              at(centre, [
                [-0.5, -0.5],
                [0.5, 0.5],
              ]),
            ],
            'white',
            0.02,
          ),
        ]
      : []),
    ...sums.flatMap((sum, place) => (sum > 0 ? text(corners[place], `${sum}`, 0.33, ink) : [])),
  ];
}

/** While other cells are open, one that is known to be white has a ring. */
function labelPicture(label: number, centre: Point, value: number, isFull: boolean): string[] {
  const isShaded = value === 2;
  return [
    ...(isShaded ? pictureOf('shaded', centre) : []),
    ...(value === 1 && !isFull ? [circle(centre, 0.4, { fill: 'none', stroke: BLUE, 'stroke-width': 2 })] : []),
    ...(label < 0 ? [] : [text(centre, `${label}`, 0.52, { fill: isShaded ? '#888' : 'black' })]),
  ];
}

function cellPicture(cell: Cell, puzzle: GenrePuzzle, grid: Grid, isFull: boolean): string[] {
  if (isTakenUp(cell, puzzle)) return cluePicture(cell, puzzle);
  const { states, cellsAre } = genreFor(puzzle.clues);
  const centre = centreOf(cell, puzzle.layout);
  if (cellsAre === 'labels') return labelPicture(puzzle.clues.cells[cell], centre, grid[cell], isFull);
  if (grid[cell] === 0) return [];
  if (!states) return [text(centre, valueName(grid[cell], puzzle), 0.56, { fill: BLUE })];
  const { glyph } = states[grid[cell] - 1];
  const isGiven = cellsAre === 'givens' && puzzle.clues.cells[cell] !== NO_CLUE;
  // Players dot the empty cells only while there are open ones to tell them from.
  return [
    ...(isGiven ? [square(centre, 1, { fill: '#ddd' })] : []),
    ...(glyph === 'empty' && isFull ? [] : pictureOf(glyph, centre)),
  ];
}

function rulings(clues: Clues): string[] {
  const { rows, columns } = clues;
  const layout = makeLayout({ ...squareOf(1), rows, columns }, { hasLines: false });
  const lines = (step: number): Point[][] => [
    ...range(Math.ceil(columns / step)).map((index): Point[] => [
      [index * step, 0],
      [index * step, rows],
    ]),
    ...range(Math.ceil(rows / step)).map((index): Point[] => [
      [0, index * step],
      [columns, index * step],
    ]),
  ];
  const { cellsAre, states } = genreFor(clues);
  const regions = groupBy(gridCells(layout), (cell) => (cellsAre === 'regions' ? clues.cells[cell] : 0));
  const isCounted = states?.[1].glyph === 'shaded' && clues.ofRows !== undefined;
  return [
    strokes(lines(1), '#888', 0.02),
    ...(isCounted ? [strokes(lines(COUNTED_LINES), '#888', 0.06)] : []),
    strokes(
      [...regions.values()].flatMap((cells) => outline(cells, layout, 0)),
      'black',
      0.08,
    ),
  ];
}

function signPictures({ clues, layout }: GenrePuzzle): string[] {
  return (clues.signs ?? []).flatMap(({ cells: [first, second], isAlike }) => {
    const middle = along(centreOf(first, layout), centreOf(second, layout), 0.5);
    return [circle(middle, 0.15, { fill: 'white' }), text(middle, isAlike ? '=' : '×', 0.4, { 'font-weight': 'bold' })];
  });
}

export function genreElements(puzzle: GenrePuzzle, grid: Grid): string[] {
  const { clues, layout } = puzzle;
  if (layout.lattice)
    return [...(genreFor(clues).cellsAre === 'pearl' ? rulings(clues) : []), ...latticeElements(puzzle, grid)];
  const isFull = !grid.includes(0);
  const cells = gridCells(puzzle.layout).flatMap((cell) => cellPicture(cell, puzzle, grid, isFull));
  return [...cells, ...rulings(clues), ...signPictures(puzzle), ...outsideNumbers(puzzle.clues)];
}
