// SVG elements on a grid whose cells are `UNIT` wide. Points are in cells, from the grid's top left corner.

import { type Cell, columnOf, type Layout, rowOf } from '../../puzzle/layout.js';
import { escapeMarkup } from '../plain-text.js';

export const UNIT = 48;

export const BLUE = '#1d5fc4';
export const DARK = '#222';

export type Point = readonly [x: number, y: number];
type Style = Readonly<Record<string, string | number>>;

const scaled = (length: number): number => Math.round(length * UNIT * 10) / 10;

function element(name: string, attributes: Style, content?: string): string {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ');
  return content === undefined ? `<${start}/>` : `<${start}>${escapeMarkup(content)}</${name}>`;
}

/** On a lattice, a place is half a cell from the next. */
export function centreOf(cell: Cell, layout: Layout): Point {
  const [column, row] = [columnOf(cell, layout), rowOf(cell, layout)];
  if (!layout.lattice) return [column + 0.5, row + 0.5];
  const start = layout.lattice.hasCellsAsFaces ? 0 : 0.5;
  return [start + column / 2, start + row / 2];
}

export const circle = ([x, y]: Point, radius: number, style: Style): string =>
  element('circle', { cx: scaled(x), cy: scaled(y), r: scaled(radius), ...style });

export const square = ([x, y]: Point, side: number, style: Style): string =>
  element('rect', {
    x: scaled(x - side / 2),
    y: scaled(y - side / 2),
    width: scaled(side),
    height: scaled(side),
    ...style,
  });

export function strokes(
  lines: readonly (readonly Point[])[],
  colour: string,
  width: number,
  style: Style = {},
): string {
  const d = lines.map((points) => `M${points.map((point) => point.map(scaled).join(' ')).join('L')}`).join('');
  return element('path', { d, fill: 'none', stroke: colour, 'stroke-width': scaled(width), ...style });
}

/** Text centred on a point. */
export const text = ([x, y]: Point, content: string, height: number, style: Style = {}): string =>
  element('text', { x: scaled(x), y: scaled(y + 0.35 * height), 'font-size': scaled(height), ...style }, content);

/** An arrowhead with its tip at `tip`, pointing away from `from`. */
export function chevron(from: Point, tip: Point, length: number): Point[] {
  const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
  const barb = (turn: number): Point => [
    tip[0] + length * Math.cos(angle + turn),
    tip[1] + length * Math.sin(angle + turn),
  ];
  return [barb(0.6), tip, barb(-0.6)];
}

/** The point `share` of the way from one point to another. */
export const along = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

const OUTWARD: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** The border of an area, drawn `inset` inside it. */
export function outline(cells: readonly Cell[], layout: Layout, inset: number): Point[][] {
  const members = new Set(cells.map((cell) => `${centreOf(cell, layout)}`));
  return cells.flatMap((cell) => {
    const [x, y] = centreOf(cell, layout);
    const isIn = (right: number, down: number): boolean => members.has(`${[x + right, y + down]}`);
    return OUTWARD.filter(([right, down]) => !isIn(right, down)).map(([right, down]) =>
      [-1, 1].map((way): Point => {
        const sideX = way * down;
        const sideY = way * right;
        // A side stops short at an outer corner, runs on at an inner one, and otherwise meets its neighbour.
        const runOn = isIn(sideX + right, sideY + down) ? inset : 0;
        const reach = 0.5 + (isIn(sideX, sideY) ? runOn : -inset);
        return [x + right * (0.5 - inset) + sideX * reach, y + down * (0.5 - inset) + sideY * reach];
      }),
    );
  });
}
