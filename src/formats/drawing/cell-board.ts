// The board of a genre whose sites are cells. Row numbers stand on the right, and column numbers below.
import { type Clues, NO_CLUE } from '../../puzzle/genres/clues.js';
import type { Genre, Glyph } from '../../puzzle/genres/genre.js';
import { GENRES, genreFor, isTakenUp } from '../../puzzle/genres/genres.js';
import { gridCells } from '../../puzzle/geometry.js';
import type { Cell } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import { type Line, type Span, span, type Tone } from './line.js';
import { type GenrePuzzle, GLYPHS, glyphText, JUNCTIONS, type Look, numbersBeside } from './look.js';

/** These fill their whole cell. */
const FILLING = '█▒';
const NUMBERED_COLUMNS = 5;

interface Pitch {
  readonly width: number;
  /** Whether there is a character between cells, across and down. */
  readonly hasGapAcross: boolean;
  readonly hasGapDown: boolean;
}

export function pitchOf({ cells, ofColumns = [], down, signs, genre }: Clues, leastWidth: number): Pitch {
  const hasRegions = GENRES[genre].cellsAre === 'regions';
  const hasGaps = hasRegions || signs !== undefined;
  const largest = Math.max(0, ...ofColumns.flat(), ...(hasRegions ? [] : new Set(cells)));
  const hasLabels = GENRES[genre].cellsAre === 'labels';
  const width = down ? 5 : Math.max(hasGaps ? 3 : 2, `${largest}`.length + (hasLabels ? 2 : 1));
  return { width: Math.max(width, leastWidth), hasGapAcross: hasGaps || down !== undefined, hasGapDown: hasGaps };
}

function centred(text: string, width: number): string {
  if (text.length === 1 && FILLING.includes(text)) return text.repeat(width);
  return text.padStart((width + text.length + 1) >> 1).padEnd(width);
}

function clueText(cell: Cell, { cells, down, across }: Clues, { cellsAre }: Genre, width: number): string {
  if (down && across && down[cell] + across[cell] > 0)
    return centred(`${`${down[cell] || ''}`.padStart(2)}\\${`${across[cell] || ''}`.padEnd(2)}`, width);
  if (cells[cell] < 0) return centred(GLYPHS[cellsAre as Glyph], width);
  const number = centred(`${cells[cell]}`, width);
  return cellsAre === 'block' ? number.replaceAll(' ', GLYPHS.block) : number;
}

/** Some rows and columns of a board. */
export class CellBoard {
  private readonly genre: Genre;
  private readonly hasOpenCell: boolean;
  private readonly signs: ReadonlyMap<string, string>;

  constructor(
    private readonly puzzle: GenrePuzzle,
    private readonly lookAt: (cell: Cell) => Look,
    private readonly pitch: Pitch,
    private readonly rows: readonly number[],
    private readonly columns: readonly number[],
  ) {
    this.genre = genreFor(puzzle.clues);
    this.hasOpenCell =
      this.genre.cellsAre === 'labels' && gridCells(puzzle.layout).some((cell) => lookAt(cell).value === 0);
    this.signs = new Map(
      puzzle.clues.signs?.map(({ cells, isAlike }) => [
        `${Math.min(...cells)} ${Math.max(...cells)}`,
        isAlike ? '=' : '×',
      ]),
    );
  }

  lines(): Line[] {
    const { rows, columns, pitch } = this;
    const { ofRows, ofColumns } = numbersBeside(this.puzzle.clues);
    const left = rows.map((row) => ofRows[row]?.join(' ') ?? '');
    const margin = Math.max(...left.map(({ length }) => length));
    const indented = (line: Line, text = ''): Line => [span(text.padStart(margin), 'clue'), ...line];
    const perColumn = (textOf: (column: number) => string, tone: Tone): Line =>
      indented([
        span(
          ` ${columns.map((column) => centred(textOf(column), pitch.width)).join(pitch.hasGapAcross ? ' ' : '')}`,
          tone,
        ),
      ]);
    const tallest = Math.max(...columns.map((column) => ofColumns[column]?.length ?? 0));
    const isNumbered = (column: number): boolean =>
      pitch.width > 2 || column < (columns.includes(9) ? 8 : 9) || (column + 1) % NUMBERED_COLUMNS === 0;
    return [
      ...range(tallest).map((level) => perColumn((column) => `${ofColumns[column].at(level - tallest) ?? ''}`, 'clue')),
      ...rows.flatMap((row, index) => [
        ...(index === 0 || pitch.hasGapDown ? [indented(this.lineAbove(row))] : []),
        indented([...this.lineOf(row), span(`${row + 1}`, 'faint')], left[index]),
      ]),
      indented(this.lineAbove(rows[rows.length - 1] + 1)),
      perColumn((column) => (isNumbered(column) ? `${column + 1}` : ''), 'faint'),
    ];
  }

  /** The same for cells that no wall parts, and for all those out of view. */
  private regionAt(row: number, column: number): number {
    const { rows, columns, puzzle } = this;
    const isInView =
      row >= rows[0] && row <= rows[rows.length - 1] && column >= columns[0] && column <= columns[columns.length - 1];
    if (!isInView) return NO_CLUE;
    if (puzzle.clues.down) return column;
    return this.genre.cellsAre === 'regions' ? puzzle.clues.cells[row * puzzle.layout.columns + column] : 0;
  }

  private hasWall(row: number, column: number, down: number, right: number): boolean {
    return this.regionAt(row, column) !== this.regionAt(row + down, column + right);
  }

  /** `before` is the part of the line before each column, and after the last. */
  private across(before: (column: number) => Span, at: (column: number) => Span): Line {
    const { columns, pitch } = this;
    const parts = columns.flatMap((column, index) =>
      index === 0 || pitch.hasGapAcross ? [before(column), at(column)] : [at(column)],
    );
    return [...parts, before(columns[columns.length - 1] + 1)];
  }

  private lineAbove(row: number): Line {
    const { width } = this.pitch;
    const { columns } = this.puzzle.layout;
    const junction = (column: number): Span => {
      const arms = [
        this.hasWall(row - 1, column, 0, -1),
        this.hasWall(row, column, 0, -1),
        this.hasWall(row, column - 1, -1, 0),
        this.hasWall(row, column, -1, 0),
      ];
      return span(JUNCTIONS[arms.reduce((index, isThere, arm) => index | (Number(isThere) << arm), 0)], 'faint');
    };
    return this.across(junction, (column) => {
      const cell = row * columns + column;
      return this.hasWall(row, column, -1, 0)
        ? span('─'.repeat(width), 'faint')
        : span(centred(this.signs.get(`${cell - columns} ${cell}`) ?? '', width), 'clue');
    });
  }

  private lineOf(row: number): Line {
    const first = row * this.puzzle.layout.columns;
    const between = (column: number): Span =>
      this.hasWall(row, column, 0, -1)
        ? span('│', 'faint')
        : span(this.signs.get(`${first + column - 1} ${first + column}`) ?? ' ', 'clue');
    return this.across(between, (column) => this.cellSpan(first + column));
  }

  private cellSpan(cell: Cell): Span {
    const { puzzle, genre } = this;
    const { width } = this.pitch;
    const { value, tone, text = this.valueText(cell, value), brackets } = this.lookAt(cell);
    if (isTakenUp(cell, puzzle))
      return span(clueText(cell, puzzle.clues, genre, width), tone === 'cursor' ? tone : 'clue');
    const shown = brackets ? brackets[0] + (text || ' ') + brackets[1] : text;
    if (genre.cellsAre === 'givens' && puzzle.givens[cell] !== 0) return span(centred(shown, width), tone ?? 'clue');
    return span(centred(shown, width), tone ?? (shown === GLYPHS.empty ? 'faint' : 'plain'));
  }

  /** A label stays until its cell is shaded. While other cells are open, one that is known to be white has a ring. */
  private valueText(cell: Cell, value: number): string {
    if (this.genre.cellsAre !== 'labels' || value === 2) return glyphText(value, this.puzzle);
    const label = this.puzzle.clues.cells[cell];
    const text = label < 0 ? GLYPHS.empty : `${label}`;
    return value === 1 && this.hasOpenCell && !this.lookAt(cell).brackets ? `(${text})` : text;
  }
}
