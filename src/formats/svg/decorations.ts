// The picture of each decoration.

import type { Layout } from '../../puzzle/layout.js';
import type { Decoration, Rule } from '../../puzzle/rule.js';
import { along, centreOf, chevron, circle, outline, type Point, square, strokes, text } from './shapes.js';

const GREY = '#c8c8c8';
const INK = '#444';
/** The colours that setters customarily use. */
const LINE_COLOURS: Readonly<Record<string, string>> = {
  whisper: '#8fdc8f',
  renban: '#e9b0f2',
  'region-sum': '#8fd3f4',
  entropic: '#ffcba4',
  modular: '#7fd1c7',
  nabner: '#e6d27a',
  zipper: '#c3b5f0',
  lockout: '#9db8f0',
};
const RING = { fill: 'white', stroke: INK };
const ON_WHITE = { stroke: 'white', 'stroke-width': 4, 'paint-order': 'stroke' };

type Painter<Shape> = (
  decoration: Extract<Decoration, { shape: Shape }>,
  points: Point[],
  rule: Rule,
  layout: Layout,
) => string[];

const line: Painter<'line'> = ({ style, headLength = 1 }, points, { kind }) => {
  const colour = LINE_COLOURS[kind] ?? GREY;
  const first = points[0];
  const last = points[points.length - 1];
  if (style === 'plain') return [strokes([points], colour, 0.2)];
  if (style === 'thin') return [strokes([points], '#8fb4d9', 0.06)];
  if (style === 'bulb') return [strokes([points], colour, 0.26), circle(first, 0.38, { fill: colour })];
  if (style === 'ends')
    return [
      strokes([points], colour, 0.1),
      ...[first, last].map((end) => circle(end, 0.4, { ...RING, stroke: colour, 'stroke-width': 3 })),
    ];
  const bulb = [first, ...points.slice(0, headLength)];
  const gap = ([x, y]: Point): number => Math.hypot(x - points[headLength][0], y - points[headLength][1]);
  const shaft = [bulb.reduce((a, b) => (gap(b) < gap(a) ? b : a)), ...points.slice(headLength)];
  return [
    strokes([shaft, chevron(shaft[shaft.length - 2], last, 0.25)], '#999', 0.05),
    strokes([bulb], '#999', 0.84),
    strokes([bulb], 'white', 0.74),
  ];
};

const dot: Painter<'dot'> = ({ fill, label }, points) => {
  const middle = points.reduce((mean, point, index) => along(mean, point, 1 / (index + 1)));
  if (fill === 'none') return [text(middle, label, 0.32, ON_WHITE)];
  const words = label.split(' ');
  const rows = words.length > 2 ? [words.slice(0, 2), words.slice(2)] : [words];
  const ink = { fill: fill === 'black' ? 'white' : 'black' };
  return [
    circle(middle, points.length > 2 ? 0.27 : label === '' ? 0.11 : 0.15, { fill, stroke: 'black' }),
    ...rows.map((row, index) =>
      text([middle[0], middle[1] + 0.2 * index - 0.1 * (rows.length - 1)], row.join(' '), 0.21, ink),
    ),
  ];
};

const badge: Painter<'badge'> = ({ sign, isInEach }, points) =>
  points.slice(0, isInEach ? undefined : 1).flatMap(([x, y]) => {
    if (sign === 'circle') return [circle([x, y], 0.38, { fill: GREY })];
    if (sign === 'square') return [square([x, y], 0.72, { fill: GREY })];
    const edges: Point[] = [
      [x, y - 1],
      [x + 1, y],
      [x, y + 1],
      [x - 1, y],
    ];
    const barbs = edges.map((edge) =>
      sign === 'up' ? chevron([x, y], along([x, y], edge, 0.45), 0.13) : chevron(edge, along([x, y], edge, 0.34), 0.13),
    );
    return [square([x, y], 1, { fill: '#e4e4e4' }), strokes(barbs, INK, 0.03)];
  });

const outside: Painter<'outside'> = ({ row, column, label }, [first], { kind }) => {
  const place: Point = [column + 0.5, row + 0.5];
  if (kind !== 'little-killer') return [text(place, label, 0.42)];
  const tail = along(place, first, 0.24);
  const tip = along(place, first, 0.44);
  return [text(place, label, 0.36), strokes([[tail, tip], chevron(tail, tip, 0.12)], INK, 0.03)];
};

const cage: Painter<'cage'> = ({ label }, _, { cells }, layout) => {
  const [x, y] = centreOf(Math.min(...cells), layout);
  return [
    strokes(outline(cells, layout, 0.09), INK, 0.022, { 'stroke-dasharray': '3 3' }),
    text([x - 0.44, y - 0.32], label, 0.23, { 'text-anchor': 'start', ...ON_WHITE }),
  ];
};

const less: Painter<'less'> = (_, [small, large]) => {
  const sign = chevron(large, along(small, large, 0.42), 0.2);
  return [strokes([sign], 'white', 0.14), strokes([sign], 'black', 0.04)];
};

const PAINTERS: { readonly [Shape in Decoration['shape']]: Painter<Shape> } = {
  shade: (_, points) => points.map((point) => square(point, 1, { fill: '#7f9fbf', 'fill-opacity': 0.22 })),
  badge,
  line,
  cage,
  dot,
  less,
  outside,
};

/** The elements of those of `rules` whose decoration has `shape`. */
export const paint = <Shape extends Decoration['shape']>(
  shape: Shape,
  rules: readonly Rule[],
  layout: Layout,
): string[] =>
  rules.flatMap((rule) => {
    if (rule.decoration?.shape !== shape) return [];
    const points = rule.cells.map((cell) => centreOf(cell, layout));
    return PAINTERS[shape](rule.decoration as Extract<Decoration, { shape: Shape }>, points, rule, layout);
  });
