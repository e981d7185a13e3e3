// The board of a genre as text, with its clues. Row numbers stand on the right, and column numbers below.
import { type Clues, NO_CLUE } from '../../puzzle/genres/clues.js';
import type { Genre, Glyph } from '../../puzzle/genres/genre.js';
import { GENRES, isTakenUp } from '../../puzzle/genres/genres.js';
import { type Cell, columnOf, digitOfValue, rowOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { range } from '../../support/collections.js';
import { type Line, type Size, type Span, span, type Tone, windowStart } from './line.js';

export type GenrePuzzle = Puzzle & { readonly clues: Clues };

export const isOfGenre = (puzzle: Puzzle): puzzle is GenrePuzzle => puzzle.clues !== undefined;

/** How one cell is to be shown. */
export interface Look {
  /** 0 for an open cell. */
  readonly value: number;
  readonly tone?: Tone;
  /** Takes the place of the value's own picture. */
  readonly text?: string;
  /** The two characters that go round it. */
  readonly brackets?: string;
}

export interface BoardOptions {
  /** The width of a cell, if the texts or the brackets need more than the genre does. */
  readonly leastWidth?: number;
  /** If the board does not fit, the part around `focus` is drawn. */
  readonly room?: Size;
  readonly focus?: Cell;
}

export const GLYPHS: Readonly<Record<Glyph, string>> = {
  empty: '·',
  shaded: '█',
  star: '★',
  lamp: '☼',
  tent: '▲',
  mine: '✱',
  sun: '○',
  moon: '●',
  tree: '♣',
  block: '▒',
  number: '?',
};

/** These fill their whole cell. */
const FILLING = '█▒';
/** By the lines that meet: up is 1, down 2, left 4 and right 8. */
const JUNCTIONS = ' │││─┘┐┤─└┌├─┴┬┼';
const NUMBERED_COLUMNS = 5;

interface Pitch {
  readonly width: number;
  /** Whether there is a character between cells, across and down. */
  readonly hasGapAcross: boolean;
  readonly hasGapDown: boolean;
}

function pitchOf({ cells, ofColumns = [], down, signs, genre }: Clues, leastWidth: number): Pitch {
  const hasRegions = GENRES[genre].cellsAre === 'regions';
  const hasGaps = hasRegions || signs !== undefined;
  const largest = Math.max(0, ...ofColumns.flat(), ...(hasRegions ? [] : new Set(cells)));
  const width = down ? 5 : Math.max(hasGaps ? 3 : 2, `${largest}`.length + 1);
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

export const glyphText = (value: number, { clues, layout }: GenrePuzzle): string => {
  const { states } = GENRES[clues.genre];
  return value === 0 ? '' : states ? GLYPHS[states[value - 1].glyph] : `${digitOfValue(value, layout)}`;
};

/** Some rows and columns of a board. */
class Drawing {
  private readonly genre: Genre;
  private readonly signs: ReadonlyMap<string, string>;

  constructor(
    private readonly puzzle: GenrePuzzle,
    private readonly lookAt: (cell: Cell) => Look,
    private readonly pitch: Pitch,
    private readonly rows: readonly number[],
    private readonly columns: readonly number[],
  ) {
    this.genre = GENRES[puzzle.clues.genre];
    this.signs = new Map(
      puzzle.clues.signs?.map(({ cells, isAlike }) => [
        `${Math.min(...cells)} ${Math.max(...cells)}`,
        isAlike ? '=' : '×',
      ]),
    );
  }

  lines(): Line[] {
    const { rows, columns, pitch } = this;
    const { ofRows = [], ofColumns = [] } = this.puzzle.clues;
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
      pitch.width > 2 || column < 9 || (column + 1) % NUMBERED_COLUMNS === 0;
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
    const { value, tone, text = glyphText(value, puzzle), brackets } = this.lookAt(cell);
    if (isTakenUp(cell, puzzle))
      return span(clueText(cell, puzzle.clues, genre, width), tone === 'cursor' ? tone : 'clue');
    const shown = brackets ? brackets[0] + (text || ' ') + brackets[1] : text;
    return span(centred(shown, width), tone ?? (shown === GLYPHS.empty ? 'faint' : 'plain'));
  }
}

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
  const window = (index: number, room: number, count: number): number[] =>
    range(Math.min(room, count)).map((place) => place + windowStart(index, room, count));
  return window(rowOf(focus, layout) >> 1, height, Math.ceil(rows / 2)).map((pair) =>
    window(columnOf(focus, layout), width, columns).map((column) => {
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
  { leastWidth = 0, room, focus = 0 }: BoardOptions = {},
): Line[] {
  const { layout, clues } = puzzle;
  const pitch = pitchOf(clues, leastWidth);
  const drawn = (rows: number, columns: number): Line[] => {
    const shownRows = range(rows).map((row) => row + windowStart(rowOf(focus, layout), rows, layout.rows));
    const shownColumns = range(columns).map(
      (column) => column + windowStart(columnOf(focus, layout), columns, layout.columns),
    );
    return new Drawing(puzzle, lookAt, pitch, shownRows, shownColumns).lines();
  };
  if (!room) return drawn(layout.rows, layout.columns);
  const [across, down] = [pitch.width + Number(pitch.hasGapAcross), 1 + Number(pitch.hasGapDown)];
  const rows = Math.min(layout.rows, Math.ceil(room.height / down));
  const columns = Math.min(layout.columns, Math.ceil(room.width / across));
  const lines = drawn(rows, columns);
  const spare = { width: room.width - widthOf(lines), height: room.height - lines.length };
  if (spare.width >= 0 && spare.height >= 0) return lines;
  if (GENRES[clues.genre].states?.[1].glyph === 'shaded' && clues.ofRows)
    return halfBlocks(puzzle, lookAt, room, focus);
  const fewer = (count: number, by: number): number => Math.max(1, count + Math.min(0, Math.floor(by)));
  // One character is kept for a row number that grows a digit.
  return drawn(fewer(rows, spare.height / down), fewer(columns, (spare.width - 1) / across));
}

/** For output that is not a view. `dress` may style a stretch of text. */
export const plainLines = (lines: readonly Line[], dress: (span: Span) => string = ({ text }) => text): string[] =>
  lines.map((line) => line.map(dress).join('').trimEnd());
