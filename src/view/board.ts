import { drawBorders, drawNumbers } from '../formats/drawing/borders.js';
import { Canvas } from '../formats/drawing/canvas.js';
import { drawDecoration } from '../formats/drawing/decorations.js';
import { joined, type Line, type Size, span, type Tone } from '../formats/drawing/line.js';
import type { Scale } from '../formats/drawing/scale.js';
import { type Cell, cellName } from '../puzzle/layout.js';
import { type Candidate, type Puzzle, valueName, valueWidth } from '../puzzle/puzzle.js';
import type { Rule } from '../puzzle/rule.js';
import { listedCellsOf, withFoundRegions } from '../puzzle/rules/regions.js';
import { type Frame, pane } from './frame.js';

export interface CellView {
  /** 0 for an open cell. */
  readonly value: number;
  /** `placed` is `derived` on a board where a bare digit could pass for a pencil mark. */
  readonly standing: 'given' | 'derived' | 'placed' | 'assumed';
  readonly candidates: readonly number[];
}

export interface Highlight {
  /** The cells of the clause that fires. */
  readonly cells: readonly Cell[];
  /** The digits that it offered and that are ruled out. */
  readonly struck?: readonly Candidate[];
  readonly isConflict?: boolean;
  /** The digit that it places or rules out. */
  readonly change?: { readonly cell: Cell; readonly value: number; readonly isPlaced: boolean };
  /** A compact board has room for the pencil marks of this digit only. */
  readonly value?: number;
  readonly rule?: Rule;
}

export interface Board extends Size {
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
  placed: ['(', ')', 'heading'],
  assumed: [' ', '?', 'assumed'],
} as const;

const smallDigit = (value: number, puzzle: Puzzle): string =>
  /^\d$/.test(valueName(value, puzzle)) ? '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(valueName(value, puzzle))] : '•';

/** The tone of a whole cell, if anything singles it out. */
function emphasisOf(cell: Cell, { highlight, cursor }: Board): Tone | undefined {
  if (cell === cursor) return 'cursor';
  if (cell === highlight?.change?.cell && highlight.change.isPlaced) return 'forced';
  if (!highlight?.cells.includes(cell)) return undefined;
  return highlight.isConflict ? 'conflict' : 'lit';
}

/** A pencil mark: its digit, what stands for it, and its tone. */
type PencilMark = readonly [value: number, text: string, tone: Tone];

function pencilMarksOf(cell: Cell, { candidates }: CellView, { puzzle, highlight }: Board, tone: Tone): PencilMark[] {
  const marks = candidates.map((value): PencilMark => [value, valueName(value, puzzle), tone]);
  for (const struck of highlight?.struck ?? []) if (struck.cell === cell) marks.push([struck.value, '×', tone]);
  const change = highlight?.change;
  if (change?.cell === cell && !change.isPlaced) marks.push([change.value, valueName(change.value, puzzle), 'removed']);
  return marks;
}

/** The one mark that a compact cell has room for. */
function compactText(marks: readonly PencilMark[], { puzzle, highlight }: Board, tone: Tone): [string, Tone] {
  const removed = marks.find(([, , markTone]) => markTone === 'removed');
  if (removed) return [`×${removed[1]} `, 'removed'];
  if (marks.some(([, text]) => text === '×')) return ['×', tone];
  const shown = marks.find(([value]) => value === highlight?.value);
  return [shown ? smallDigit(shown[0], puzzle) : '·', tone];
}

function drawCell(canvas: Canvas, cell: Cell, board: Board): void {
  const { puzzle, scale, highlight } = board;
  const { cellWidth, cellHeight, marksAcross, markWidth } = scale;
  const view = board.cellAt(cell);
  const [x, y] = canvas.cornerOf(cell);
  const middle = y + ((cellHeight - 1) >> 1);
  const centre = (text: string, tone: Tone): void =>
    canvas.write(x + ((cellWidth - text.length) >> 1), middle, text, tone);
  const emphasis = emphasisOf(cell, board);
  const faint = emphasis === 'lit' ? 'litFaint' : (emphasis ?? 'faint');
  for (let line = 0; emphasis && line < cellHeight; line++) canvas.write(x, y + line, ' '.repeat(cellWidth), emphasis);
  if (view.value !== 0) {
    const [before, after, tone] = STANDINGS[view.standing];
    centre(before + valueName(view.value, puzzle).padStart(valueWidth(puzzle)) + after, emphasis ?? tone);
  } else if (marksAcross === 0) centre(...compactText(pencilMarksOf(cell, view, board, faint), board, faint));
  else {
    for (const [value, text, tone] of pencilMarksOf(cell, view, board, faint)) {
      const end = (((value - 1) % marksAcross) + 1) * markWidth;
      canvas.write(x + end - text.length, y + Math.floor((value - 1) / marksAcross), text, tone);
    }
  }
  if (highlight?.isConflict && highlight.cells.includes(cell))
    canvas.write(x + cellWidth - 1, y + cellHeight - 1, '!', 'conflict');
}

/** A grid with its digits and pencil marks. One too large for its room scrolls to the cursor or the highlight. */
export function boardPane(board: Board): Frame {
  const { puzzle, scale, highlight, cursor, width, height } = board;
  const layout = withFoundRegions(puzzle.layout, (cell) => board.cellAt(cell).value);
  const canvas = new Canvas(
    { ...puzzle, layout },
    scale,
    board,
    cursor ?? highlight?.change?.cell ?? highlight?.cells[0] ?? 0,
  );
  const { rows, columns } = canvas;
  drawBorders(canvas);
  drawNumbers(canvas);
  for (let row = rows.first; row < rows.end; row++) {
    for (let column = columns.first; column < columns.end; column++) {
      drawCell(canvas, row * puzzle.layout.columns + column, board);
    }
  }
  for (const rule of puzzle.rules ?? []) drawDecoration(canvas, rule, rule === highlight?.rule ? 'forced' : 'clue');
  return pane({ width, height }, { lines: canvas.lines() });
}

/** The extra cells, which have no place on the board: "VA1=3 VA2=·". */
export function extraCellsLine(board: Board): Line {
  const { puzzle, cellAt } = board;
  return listedCellsOf(puzzle.layout).flatMap((cell) => {
    const { value, standing } = cellAt(cell);
    const text = `${cellName(cell, puzzle.layout)}=${value === 0 ? '·' : valueName(value, puzzle)}`;
    return [span(text, emphasisOf(cell, board) ?? (value === 0 ? 'faint' : STANDINGS[standing][2])), span(' ')];
  });
}

/** What the signs on the board mean. */
export function boardLegend({ puzzle, scale, highlight }: Pick<Board, 'puzzle' | 'scale' | 'highlight'>): Line[] {
  const standings = (['given', 'derived', 'assumed'] as const).map((standing) => {
    const [before, after, tone] = STANDINGS[standing];
    return [span(`${before}4${after}`.trim(), tone), span(` ${standing}`, 'faint')];
  });
  const value = scale.marksAcross === 0 ? highlight?.value : undefined;
  const marks =
    value === undefined ? '× ruled out' : `${smallDigit(value, puzzle)} ${valueName(value, puzzle)} not ruled out`;
  return [joined(standings, span('  ')), [span('   ', 'lit'), span(` this step  ${marks}`, 'faint')]];
}
