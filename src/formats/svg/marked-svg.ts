// A picture of one step: every open candidate, those that matter in colour, and a chain as links.

import { hasStates } from '../../puzzle/genres/genres.js';
import { isInGrid, type Layout } from '../../puzzle/layout.js';
import { type Candidate, type Puzzle, valueName } from '../../puzzle/puzzle.js';
import { successive } from '../../support/collections.js';
import type { Marking } from '../drawing/marked-board.js';
import { puzzleSvg } from './puzzle-svg.js';
import { along, centreOf, circle, type Point, square, strokes, text } from './shapes.js';

const FILLS = { pattern: '#bfe0ff', removed: '#ffc2bd', placed: '#b5ecb5' } as const;

const marksAcross = ({ valueCount }: Layout): number => Math.ceil(Math.sqrt(valueCount));

/** The square of a cell that its pencil marks take: its side, and how far below the middle it lies. */
export interface MarkRoom {
  readonly side: number;
  readonly drop: number;
}

export const WHOLE_CELL: MarkRoom = { side: 0.86, drop: 0 };

/** The distance between two pencil marks of a cell. */
export const markPitch = (layout: Layout, { side }: MarkRoom): number => side / marksAcross(layout);

/** Where a candidate's pencil mark stands. */
export function markPoint({ cell, value }: Candidate, layout: Layout, room: MarkRoom): Point {
  const across = marksAcross(layout);
  const [x, y] = centreOf(cell, layout);
  const fromMiddle = (index: number): number => (index - (across - 1) / 2) * markPitch(layout, room);
  return [x + fromMiddle((value - 1) % across), y + room.drop + fromMiddle(Math.floor((value - 1) / across))];
}

/** `notes` are lines of text for under the grid. */
export function markedSvg(puzzle: Puzzle, marking: Marking, notes: readonly string[], room = WHOLE_CELL): string {
  const { grid, open, marks, chain } = marking;
  const { layout } = puzzle;
  if (hasStates(puzzle)) {
    const placed = marks.filter(({ role }) => role === 'placed');
    const after = grid.slice();
    for (const { cell, value } of placed) after[cell] = value;
    const concluded = new Set(marks.filter(({ role }) => role !== 'pattern').map(({ cell }) => cell));
    const frames = Array.from(concluded, (cell) =>
      square(centreOf(cell, layout), layout.lattice ? 0.42 : 0.86, {
        fill: 'none',
        stroke: '#1a9c3e',
        'stroke-width': 4,
      }),
    );
    return puzzleSvg(puzzle, after, { overlay: frames, caption: notes });
  }
  const pitch = markPitch(layout, room);
  const pointOf = (candidate: Candidate): Point => markPoint(candidate, layout, room);
  const isShown = ({ cell }: Candidate): boolean => isInGrid(cell, layout);
  const nodes = chain.every((node) => node.every(isShown)) ? chain.map((node) => node.map(pointOf)) : [];
  const links = successive(nodes).map(([[from], [to]], index) => {
    const gap = (0.5 * pitch) / Math.hypot(to[0] - from[0], to[1] - from[1]);
    const line = [along(from, to, gap), along(from, to, 1 - gap)];
    return strokes([line], '#c2410c', 0.035, index % 2 === 0 ? {} : { 'stroke-dasharray': '3 5' });
  });
  const struckOut = ([x, y]: Point): Point[] => [
    [x - pitch / 3, y + pitch / 3],
    [x + pitch / 3, y - pitch / 3],
  ];
  const overlay = [
    ...nodes.filter((points) => points.length > 1).map((points) => strokes([points], FILLS.pattern, 0.4 * pitch)),
    ...links,
    ...marks.filter(isShown).map((mark) => circle(pointOf(mark), pitch / 2, { fill: FILLS[mark.role] })),
    ...open
      .filter(isShown)
      .map((each) => text(pointOf(each), valueName(each.value, puzzle), 0.75 * pitch, { fill: '#333' })),
    strokes(
      marks
        .filter((mark) => isShown(mark) && mark.role === 'removed')
        .map(pointOf)
        .map(struckOut),
      '#b91c1c',
      0.025,
    ),
  ];
  return puzzleSvg(puzzle, grid, { overlay, caption: notes });
}

/** Pictures of `markedSvg`, one under another, as one document. */
export function stackedSvg(pictures: readonly string[]): string {
  if (pictures.length < 2) return pictures.join('');
  const sizeOf = (picture: string, side: string): number => Number(new RegExp(` ${side}="(\\d+)"`).exec(picture)?.[1]);
  let height = 0;
  const placed = pictures.map((picture) => {
    const top = height;
    height += sizeOf(picture, 'height');
    return picture.replace('<svg ', `<svg y="${top}" `);
  });
  const width = sizeOf(pictures[0], 'width');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">\n${placed.join('')}</svg>\n`;
}
