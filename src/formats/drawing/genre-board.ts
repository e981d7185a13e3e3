import { type Cell, columnOf, rowOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { CellBoard, pitchOf } from './cell-board.js';
import { LatticeBoard } from './lattice-board.js';
import { type Line, type Size, type Span, span, UNBOUNDED, windowOf } from './line.js';
import type { GenrePuzzle, Look } from './look.js';

export const isOfGenre = (puzzle: Puzzle): puzzle is GenrePuzzle => puzzle.clues !== undefined;

export interface BoardOptions {
  /** The width of a cell, if the texts or the brackets need more than the genre does. */
  readonly leastWidth?: number;
  /** If the board does not fit, the part around `focus` is drawn. */
  readonly room?: Size;
  readonly focus?: Cell;
  /** Whether each site must be told from the others, even if less of the board then fits. */
  readonly showsEverySite?: boolean;
}

/** What the border and the numbers of the rows and columns add to a board. */
const FRAME: Size = { width: 4, height: 3 };

const widthOf = (lines: readonly Line[]): number =>
  Math.max(...lines.map((line) => line.reduce((width, { text }) => width + text.length, 0)));

/** A shaded picture with two cells to a character and no clues, for a nonogram that would not fit otherwise. */
function halfBlocks(
  { layout }: GenrePuzzle,
  lookAt: (cell: Cell) => Look,
  { width, height }: Size,
  focus: Cell,
): Line[] {
  const { rows, columns } = layout;
  return windowOf(rowOf(focus, layout) >> 1, height, Math.ceil(rows / 2)).map((pair) =>
    windowOf(columnOf(focus, layout), width, columns).map((column) => {
      const [upper, lower] = [2 * pair, 2 * pair + 1].map(
        (row): Look => (row < rows ? lookAt(row * columns + column) : { value: 1 }),
      );
      const shaded = ' ▀▄█'[Number(upper.value === 2) + 2 * Number(lower.value === 2)];
      const isOpen = shaded === ' ' && (upper.value === 0 || lower.value === 0);
      const tone = [upper.tone, lower.tone].find(
        (each) => each === 'cursor' || each === 'lit' || each === 'forced' || each === 'conflict',
      );
      return span(isOpen ? '░' : shaded, tone ?? (isOpen ? 'faint' : 'plain'));
    }),
  );
}

export function genreLines(
  puzzle: GenrePuzzle,
  lookAt: (cell: Cell) => Look,
  { leastWidth = 0, room, focus = 0, showsEverySite = false }: BoardOptions = {},
): Line[] {
  const { layout, clues } = puzzle;
  if (layout.lattice) return new LatticeBoard(puzzle, lookAt).lines(room ?? UNBOUNDED, focus, showsEverySite);
  const pitch = pitchOf(clues, leastWidth);
  const drawn = (rows: number, columns: number): Line[] => {
    const shownRows = windowOf(rowOf(focus, layout), rows, layout.rows);
    const shownColumns = windowOf(columnOf(focus, layout), columns, layout.columns);
    return new CellBoard(puzzle, lookAt, pitch, shownRows, shownColumns).lines();
  };
  if (!room) return drawn(layout.rows, layout.columns);
  const [across, down] = [pitch.width + Number(pitch.hasGapAcross), 1 + Number(pitch.hasGapDown)];
  const rows = Math.min(layout.rows, Math.ceil(room.height / down));
  const columns = Math.min(layout.columns, Math.ceil(room.width / across));
  const lines = drawn(rows, columns);
  const spare = { width: room.width - widthOf(lines), height: room.height - lines.length };
  if (spare.width >= 0 && spare.height >= 0) return lines;
  if (clues.genre === 'nonogram' && !showsEverySite) {
    // The picture matters more than the clues.
    const bare = { ...puzzle, clues: { ...clues, ofRows: undefined, ofColumns: undefined } };
    const fits = layout.rows + FRAME.height <= room.height && 2 * layout.columns + FRAME.width <= room.width;
    return fits ? genreLines(bare, lookAt) : halfBlocks(puzzle, lookAt, room, focus);
  }
  const fewer = (count: number, by: number): number => Math.max(1, count + Math.min(0, Math.floor(by)));
  // One character is kept for a row number that grows a digit.
  return drawn(fewer(rows, spare.height / down), fewer(columns, (spare.width - 1) / across));
}

/** For output that is not a view. `dress` may style a stretch of text. */
export const plainLines = (lines: readonly Line[], dress: (span: Span) => string = ({ text }) => text): string[] =>
  lines.map((line) => line.map(dress).join('').trimEnd());
