// The board of a genre whose sites are edges, as SVG elements.
import { NO_CLUE, WHITE } from '../../puzzle/genres/clues.js';
import { genreFor } from '../../puzzle/genres/genres.js';
import { placeOfClue, pointsOf } from '../../puzzle/genres/lattice.js';
import { gridCells } from '../../puzzle/geometry.js';
import { type Cell, type Grid, NO_SITE, rowOf } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import type { GenrePuzzle } from '../drawing/look.js';
import { BLUE, centreOf, circle, DARK, type Point, strokes, text } from './shapes.js';

const BETWEEN_BRIDGES = 0.14;
const CROSS = 0.07;

/** The strokes side by side on one edge. */
function linesOn(edge: Cell, count: number, { layout }: GenrePuzzle): Point[][] {
  const [x, y] = centreOf(edge, layout);
  const isAcross = rowOf(edge, layout) % 2 === 0;
  return range(count).map((index) => {
    const aside = (index - (count - 1) / 2) * BETWEEN_BRIDGES;
    return [-0.5, 0.5].map((on): Point => (isAcross ? [x + on, y + aside] : [x + aside, y + on]));
  });
}

const crossAt = ([x, y]: Point): Point[][] =>
  [-CROSS, CROSS].map((rise) => [
    [x - CROSS, y - rise],
    [x + CROSS, y + rise],
  ]);

function cluePicture(clue: number, centre: Point, { clues }: GenrePuzzle): string[] {
  const { cellsAre } = genreFor(clues);
  const outlined = { fill: 'white', stroke: DARK, 'stroke-width': 2 };
  if (cellsAre === 'pearl')
    return [circle(centre, 0.32, clue === WHITE ? { ...outlined, 'fill-opacity': 0.6 } : { fill: DARK })];
  const label = text(centre, clue < 0 ? '?' : `${clue}`, 0.52, { fill: 'black' });
  return cellsAre === 'island' ? [circle(centre, 0.4, outlined), label] : [label];
}

export function latticeElements(puzzle: GenrePuzzle, grid: Grid): string[] {
  const { clues, layout } = puzzle;
  const sites = layout.lattice?.sites ?? [];
  const edges = gridCells(layout).filter((place) => sites[place] !== NO_SITE);
  const crossed = grid.includes(0) ? edges.filter((edge) => sites[edge] === edge && grid[edge] === 1) : [];
  const lines = edges.flatMap((edge) => linesOn(edge, Math.max(0, grid[sites[edge]] - 1), puzzle));
  const dotted = layout.lattice?.hasCellsAsFaces ? pointsOf(layout) : [];
  return [
    ...dotted.map((point) => circle(centreOf(point, layout), 0.05, { fill: DARK })),
    strokes(
      crossed.flatMap((edge) => crossAt(centreOf(edge, layout))),
      '#999',
      0.03,
    ),
    strokes(lines, BLUE, genreFor(clues).cellsAre === 'island' ? 0.06 : 0.11),
    ...clues.cells.flatMap((clue, index) =>
      clue === NO_CLUE ? [] : cluePicture(clue, centreOf(placeOfClue(index, clues, layout), layout), puzzle),
    ),
  ];
}
