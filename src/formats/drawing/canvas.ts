import { type Cell, columnOf, isInGrid, rowOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { type Line, type Size, type Span, span, type Tone, windowStart } from './line.js';
import { type Axis, axisOf, boardSize, marginsOf, type Scale } from './scale.js';

const BLANK = span(' ');

/** The characters of the part of a board that is in view. (0, 0) is the grid's corner, so the margins are negative. */
export class Canvas {
  readonly rows: Axis;
  readonly columns: Axis;
  readonly margins: ReturnType<typeof marginsOf>;
  private readonly characters: Span[][];

  /** If the board does not fit in `room`, the part around `focus` is in view. */
  constructor(
    readonly puzzle: Puzzle,
    readonly scale: Scale,
    room: Size,
    focus: Cell,
  ) {
    const { layout } = puzzle;
    const whole = boardSize(puzzle, scale);
    this.margins = marginsOf(puzzle);
    const shown = isInGrid(focus, layout) ? focus : 0;
    const { left, top, right, bottom } = this.margins;
    const inView = (direction: 'rows' | 'columns', index: number, length: number, fits: boolean): Axis => {
      const size = layout[direction];
      for (let count = size; ; count--) {
        const axis = axisOf(puzzle, scale, direction, windowStart(index, count, size), count);
        if (fits || count === 1 || axis.length <= length) return axis;
      }
    };
    this.rows = inView('rows', rowOf(shown, layout), room.height - top - bottom, whole.height <= room.height);
    this.columns = inView('columns', columnOf(shown, layout), room.width - left - right, whole.width <= room.width);
    const width = left + this.columns.length + right;
    this.characters = Array.from({ length: top + this.rows.length + bottom }, () => new Array(width).fill(BLANK));
  }

  /** What falls outside the canvas is lost. */
  write(x: number, y: number, text: string, tone: Tone): void {
    const row = this.characters[y + this.margins.top] ?? [];
    for (let i = 0, at = x + this.margins.left; i < text.length; i++, at++) {
      if (at >= 0 && at < row.length) row[at] = span(text[i], tone);
    }
  }

  isInView(cell: Cell): boolean {
    const { rows, columns } = this;
    const row = rowOf(cell, this.puzzle.layout);
    const column = columnOf(cell, this.puzzle.layout);
    return row >= rows.first && row < rows.end && column >= columns.first && column < columns.end;
  }

  /** The top left corner of a cell's inside. */
  cornerOf(cell: Cell): [x: number, y: number] {
    const { layout } = this.puzzle;
    return [this.columns.at(columnOf(cell, layout)), this.rows.at(rowOf(cell, layout))];
  }

  lines(): Line[] {
    return this.characters;
  }
}
