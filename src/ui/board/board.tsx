import type { ReactElement } from 'react';
import type { Cell } from '../../puzzle/layout.js';
import { digitName, type Puzzle } from '../../puzzle/puzzle.js';
import type { Rule } from '../../puzzle/rule.js';
import { Pane, type Size } from '../panes/pane.js';
import { type Line, span } from '../shell/line.js';
import type { Tone } from '../shell/theme.js';
import { drawBorders } from './borders.js';
import { Canvas } from './canvas.js';
import { drawRuleMark } from './rule-marks.js';
import { digitWidth, type Scale } from './scale.js';

export interface CellView {
  /** 0 for an open cell. */
  readonly digit: number;
  readonly standing: 'given' | 'derived' | 'assumed';
  readonly candidates: readonly number[];
}

export interface Highlight {
  /** The cells of the clause that fires. */
  readonly cells: readonly Cell[];
  readonly isConflict?: boolean;
  /** The digit that it places or rules out. */
  readonly change?: { readonly cell: Cell; readonly digit: number; readonly isPlaced: boolean };
  /** A compact board has room for the pencil marks of this digit only. */
  readonly digit?: number;
  readonly rule?: Rule;
}

export interface BoardProps extends Size {
  readonly puzzle: Puzzle;
  readonly scale: Scale;
  readonly cellAt: (cell: Cell) => CellView;
  readonly highlight?: Highlight;
  readonly cursor?: Cell;
}

/** What stands before and after a digit, and its tone. */
const STANDINGS = {
  given: ['[', ']', 'strong'],
  derived: [' ', ' ', 'heading'],
  assumed: [' ', '?', 'assumed'],
} as const;

const smallDigit = (digit: number, puzzle: Puzzle): string =>
  /^\d$/.test(digitName(digit, puzzle)) ? '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digitName(digit, puzzle))] : '•';

/** The tone of a whole cell, if anything singles it out. */
function emphasisOf(cell: Cell, { highlight, cursor }: BoardProps): Tone | undefined {
  if (cell === cursor) return 'cursor';
  if (cell === highlight?.change?.cell && highlight.change.isPlaced) return 'forced';
  if (!highlight?.cells.includes(cell)) return undefined;
  return highlight.isConflict ? 'conflict' : 'lit';
}

function drawCell(canvas: Canvas, cell: Cell, props: BoardProps): void {
  const { puzzle, scale, highlight } = props;
  const { digit, standing, candidates } = props.cellAt(cell);
  const [x, y] = canvas.cornerOf(cell);
  const emphasis = emphasisOf(cell, props);
  const name = (shown: number): string => digitName(shown, puzzle).padStart(digitWidth(puzzle));
  const centre = (text: string, tone: Tone): void =>
    canvas.write(x + ((scale.cellWidth - text.length) >> 1), y + ((scale.cellHeight - 1) >> 1), text, tone);
  const removed = highlight?.change?.cell === cell && !highlight.change.isPlaced ? highlight.change.digit : undefined;
  const faint = emphasis === 'lit' ? 'litFaint' : (emphasis ?? 'faint');
  for (let line = 0; emphasis && line < scale.cellHeight; line++) {
    canvas.write(x, y + line, ' '.repeat(scale.cellWidth), emphasis);
  }
  if (digit !== 0) {
    const [before, after, tone] = STANDINGS[standing];
    centre(before + name(digit) + after, emphasis ?? tone);
  } else if (scale.marksAcross > 0) {
    for (const mark of removed === undefined ? candidates : [...candidates, removed]) {
      const across = ((mark - 1) % scale.marksAcross) * scale.markWidth + scale.markWidth - digitWidth(puzzle);
      const down = Math.floor((mark - 1) / scale.marksAcross);
      canvas.write(x + across, y + down, name(mark), mark === removed ? 'removed' : faint);
    }
  } else if (removed !== undefined) centre(`×${name(removed)} `, 'removed');
  else centre(candidates.includes(highlight?.digit ?? 0) ? smallDigit(highlight?.digit ?? 0, puzzle) : '·', faint);
  if (highlight?.isConflict && highlight.cells.includes(cell)) {
    canvas.write(x + scale.cellWidth - 1, y + ((scale.cellHeight - 1) >> 1), '!', emphasis ?? 'conflict');
  }
}

function drawNumbers(canvas: Canvas): void {
  const { rows, columns, margins, scale, puzzle } = canvas;
  for (let column = columns.first; column < columns.end; column++) {
    const text = String(column + 1);
    canvas.write(columns.at(column) + ((scale.cellWidth - text.length) >> 1), -margins.top, text, 'faint');
  }
  for (let row = rows.first; row < rows.end; row++) {
    const text = String(row + 1).padStart(String(puzzle.layout.size).length);
    canvas.write(-margins.left, rows.at(row) + ((scale.cellHeight - 1) >> 1), text, 'faint');
  }
}

/** A grid with its digits and pencil marks. One too large for its room scrolls to the cursor or the highlight. */
export function Board(props: BoardProps): ReactElement {
  const { puzzle, scale, highlight, cursor, width, height } = props;
  const canvas = new Canvas(puzzle, scale, props, cursor ?? highlight?.change?.cell ?? highlight?.cells[0] ?? 0);
  const { rows, columns } = canvas;
  drawBorders(canvas);
  drawNumbers(canvas);
  for (let row = rows.first; row < rows.end; row++) {
    for (let column = columns.first; column < columns.end; column++) {
      drawCell(canvas, row * puzzle.layout.size + column, props);
    }
  }
  for (const rule of puzzle.rules ?? []) drawRuleMark(canvas, rule, rule === highlight?.rule ? 'forced' : 'heading');
  return <Pane lines={canvas.lines()} width={width} height={height} />;
}

/** What the signs on the board mean. */
export function boardLegend({ puzzle, scale, highlight }: Pick<BoardProps, 'puzzle' | 'scale' | 'highlight'>): Line[] {
  const standings = Object.entries(STANDINGS).flatMap(([standing, [before, after, tone]]) => [
    span(`${before}4${after}`.trim(), tone),
    span(` ${standing}  `, 'faint'),
  ]);
  const digit = highlight?.digit;
  const lit = [span('   ', 'lit'), span(' this clause  ', 'faint')];
  if (scale.marksAcross > 0) return [standings, [...lit, span('4', 'removed'), span(' ruled out', 'faint')]];
  const marks = digit === undefined ? '' : `${smallDigit(digit, puzzle)} ${digitName(digit, puzzle)} still fits`;
  return [standings, [...lit, span(marks, 'faint')]];
}
