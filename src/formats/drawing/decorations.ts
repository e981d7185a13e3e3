// The signs of a variant's rules. They lie on the lines and in the margins, which leaves the cells to the digits.

import { offsetBetween } from '../../puzzle/geometry.js';
import type { Cell } from '../../puzzle/layout.js';
import type { Decoration, LineStyle, Rule } from '../../puzzle/rule.js';
import type { Canvas } from './canvas.js';
import type { Tone } from './line.js';

const BADGES = { circle: '○', square: '□', up: '↑', down: '↓' } as const;
const DOTS = { white: '○', black: '●', none: '' } as const;

/** Writes `text` halfway between some neighbouring cells. */
function writeAmid(canvas: Canvas, cells: readonly Cell[], text: string, tone: Tone): void {
  if (!cells.every((cell) => canvas.isInView(cell))) return;
  const mean = (axis: 0 | 1): number =>
    cells.reduce((sum, cell) => sum + canvas.cornerOf(cell)[axis], 0) / cells.length;
  const { cellWidth, cellHeight } = canvas.scale;
  canvas.write(
    Math.floor(mean(0) + (cellWidth - text.length) / 2),
    Math.floor(mean(1) + (cellHeight - 1) / 2),
    text,
    tone,
  );
}

/** Writes `text` on the line above a cell, at its left end or its right. */
function writeAbove(canvas: Canvas, cell: Cell, text: string, tone: Tone, side: 'left' | 'right'): void {
  const [x, y] = canvas.cornerOf(cell);
  if (canvas.isInView(cell)) canvas.write(side === 'left' ? x : x + canvas.scale.cellWidth - 1, y - 1, text, tone);
}

/** Writes the sign for the way from one cell to another, if they touch. `signs` go by the way, in reading order. */
function writeBetween(canvas: Canvas, from: Cell, to: Cell, signs: string, tone: Tone): void {
  const [down, across] = offsetBetween(from, to, canvas.puzzle.layout);
  const sign = Math.abs(down) <= 1 && Math.abs(across) <= 1 ? signs[3 * (down + 1) + across + 1] : ' ';
  if (sign !== ' ') writeAmid(canvas, [from, to], sign, tone);
}

function drawOutside(
  canvas: Canvas,
  { row, column, label }: Extract<Decoration, { shape: 'outside' }>,
  tone: Tone,
): void {
  const { rows, columns, scale, puzzle } = canvas;
  const isInView = (index: number, { first, end }: typeof rows, count: number): boolean =>
    Math.max(index, 0) >= first && Math.min(index, count - 1) < end;
  if (!isInView(row, rows, puzzle.layout.rows) || !isInView(column, columns, puzzle.layout.columns)) return;
  const middle = columns.at(column) + (column < columns.end ? Math.floor((scale.cellWidth - label.length) / 2) : 0);
  const y = row < 0 ? -1 : rows.at(row) + (row < rows.end ? (scale.cellHeight - 1) >> 1 : 0);
  canvas.write(column < 0 ? -label.length : middle, y, label, tone);
}

function drawLine(canvas: Canvas, cells: readonly Cell[], style: LineStyle, tone: Tone): void {
  for (let i = 1; i < cells.length; i++) writeBetween(canvas, cells[i - 1], cells[i], '╲║╱═ ═╱║╲', tone);
  if (style === 'bulb' || style === 'arrow') writeAbove(canvas, cells[0], style === 'bulb' ? '●' : '○', tone, 'right');
}

export function drawDecoration(canvas: Canvas, { decoration, cells }: Rule, tone: Tone): void {
  if (decoration === undefined) return;
  // A minus sign would run into the line that it stands on.
  if (decoration.shape === 'cage')
    writeAbove(canvas, Math.min(...cells), decoration.label.replace(/[−-]$/, '- '), tone, 'left');
  else if (decoration.shape === 'dot') writeAmid(canvas, cells, decoration.label || DOTS[decoration.fill], tone);
  else if (decoration.shape === 'less') writeBetween(canvas, cells[0], cells[1], ' v > < ^ ', tone);
  else if (decoration.shape === 'outside') drawOutside(canvas, decoration, tone);
  else if (decoration.shape === 'line') drawLine(canvas, cells, decoration.style, tone);
  else {
    const sign = decoration.shape === 'badge' ? BADGES[decoration.sign] : '░';
    const signed = decoration.shape === 'badge' && !decoration.isInEach ? [cells[0]] : cells;
    for (const cell of signed) writeAbove(canvas, cell, sign, tone, 'right');
  }
}
