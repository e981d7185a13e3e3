// The board of a genre whose sites are edges. A place of the lattice is two characters from the next, so an edge across
// is three characters long, and there is room for brackets round an edge down.
import { NO_CLUE, WHITE } from '../../puzzle/genres/clues.js';
import { genreFor } from '../../puzzle/genres/genres.js';
import { placeOfClue } from '../../puzzle/genres/lattice.js';
import { cellAt } from '../../puzzle/geometry.js';
import { type Cell, columnOf, NO_SITE, rowOf } from '../../puzzle/layout.js';
import { type Line, type Size, type Span, span, type Tone, windowOf } from './line.js';
import { type GenrePuzzle, GLYPHS, type Look, NO_LINE } from './look.js';

/** For each number of lines on an edge, from one: across and down. */
const LOOP_STROKES = ['━┃'];
const BRIDGE_STROKES = ['─│', '═║', '≡3', '≣4'];
const SOME_BRIDGE = '╌╎';
const LOOP_JUNCTIONS = '·╹╻┃╸┛┓┫╺┗┏┣━┻┳╋';
const UNDERLINE = '▁';
const NOTHING: Look = { value: 1 };

export class LatticeBoard {
  private readonly clueAt = new Map<Cell, number>();
  private readonly looks: Look[];
  private readonly hasFaces: boolean;
  private readonly hasIslands: boolean;
  /** Players cross out the empty edges only while there are open ones to tell them from. */
  private readonly isFull: boolean;

  constructor(
    private readonly puzzle: GenrePuzzle,
    lookAt: (site: Cell) => Look,
  ) {
    const { clues, layout } = puzzle;
    for (const [index, clue] of clues.cells.entries())
      if (clue !== NO_CLUE) this.clueAt.set(placeOfClue(index, clues, layout), clue);
    this.looks = (layout.lattice?.sites ?? []).map((site) => (site === NO_SITE ? NOTHING : lookAt(site)));
    this.hasFaces = layout.lattice?.hasCellsAsFaces ?? false;
    this.hasIslands = genreFor(clues).cellsAre === 'island';
    this.isFull = this.looks.every(({ value }) => value !== 0);
  }

  /** The whole board if it fits, and else a smaller drawing of a loop, unless each edge must be seen. */
  lines(room: Size, focus: Cell, showsEveryEdge: boolean): Line[] {
    const { layout } = this.puzzle;
    const [row, column] = [rowOf(focus, layout), columnOf(focus, layout)];
    const fits = layout.rows < room.height && 2 * layout.columns + 5 <= room.width;
    if (fits || showsEveryEdge || this.hasIslands) return this.numbered(room, row, column);
    const rows = windowOf(row >> 1, room.height, (layout.rows + 1) >> 1);
    const columns = windowOf(column >> 1, Math.floor(room.width / (this.hasFaces ? 4 : 2)), (layout.columns + 1) >> 1);
    return rows.map((point) => columns.flatMap((other) => this.smallSpans(2 * point, 2 * other)));
  }

  private numbered(room: Size, focusRow: number, focusColumn: number): Line[] {
    const { layout } = this.puzzle;
    const rows = windowOf(focusRow, room.height - 1, layout.rows);
    const columns = windowOf(focusColumn, Math.floor((room.width - 5) / 2), layout.columns);
    const numberOf = (index: number): string => (index % 2 === Number(this.hasFaces) ? `${(index >> 1) + 1}` : '');
    const lines = rows.map((row) => [...this.lineOf(row, columns), span(` ${numberOf(row)}`, 'faint')]);
    const isWide = (index: number): boolean => numberOf(index).length > 2;
    const below = columns.map((column) => (isWide(column) ? '' : numberOf(column)).padStart(2)).join('');
    return [...lines, [span(below, 'faint')]];
  }

  /** The edges go first, since what stands on a point or in brackets may cover their ends. */
  private lineOf(row: number, columns: readonly number[]): Line {
    const line: Span[] = new Array(2 * columns.length + 1).fill(span(' '));
    const write = (column: number, { text, tone }: Span): void => {
      const start = 2 * (column - columns[0]) + 1 - (text.length >> 1);
      for (const [index, sign] of [...text].entries()) if (line[start + index]) line[start + index] = span(sign, tone);
    };
    for (const column of columns) if ((row + column) % 2 === 1) write(column, this.edgeSpan(row, column));
    for (const column of columns) if ((row + column) % 2 === 0) write(column, this.placeSpan(row, column));
    return line;
  }

  private lookOf(row: number, column: number): Look {
    return this.looks[cellAt(row, column, this.puzzle.layout) ?? NO_SITE] ?? NOTHING;
  }

  /** Empty for an edge with no line. */
  private strokeOf(row: number, column: number): string {
    const { value, hasSome } = this.lookOf(row, column);
    const strokes = hasSome ? SOME_BRIDGE : (this.hasIslands ? BRIDGE_STROKES : LOOP_STROKES)[value - 2];
    return strokes?.[row % 2] ?? '';
  }

  private edgeSpan(row: number, column: number): Span {
    const { layout } = this.puzzle;
    const place = row * layout.columns + column;
    const { value, tone, text, brackets } = this.lookOf(row, column);
    const stroke = this.strokeOf(row, column);
    const isSite = layout.lattice?.sites[place] === place;
    const isCrossed = isSite && value === 1 && (!this.isFull || brackets !== undefined);
    const middle = (isSite && text) || stroke || (isCrossed ? NO_LINE : ' ');
    const ends = row % 2 === 0 ? stroke || ' ' : '';
    const [before, after] = isSite && brackets ? brackets : [ends, ends];
    return span(before + middle + after, tone ?? (middle === NO_LINE ? 'faint' : 'plain'));
  }

  /** A point or a face. */
  private placeSpan(row: number, column: number): Span {
    const clue = this.clueAt.get(row * this.puzzle.layout.columns + column);
    if (clue !== undefined) return span(this.clueText(clue), 'clue');
    if (row % 2 === 1) return span(' ');
    const edges = [
      [row - 1, column],
      [row + 1, column],
      [row, column - 1],
      [row, column + 1],
    ] as const;
    const strokes = edges.map((edge) => this.strokeOf(edge[0], edge[1]));
    const first = strokes.findIndex(Boolean);
    if (first < 0) return span(GLYPHS.empty, 'faint');
    if (this.hasIslands) return span(strokes[first], this.lookOf(edges[first][0], edges[first][1]).tone);
    return span(LOOP_JUNCTIONS[strokes.reduce((arms, stroke, arm) => arms | (Number(stroke !== '') << arm), 0)]);
  }

  private clueText(clue: number): string {
    if (genreFor(this.puzzle.clues).cellsAre === 'pearl') return clue === WHITE ? GLYPHS.white : GLYPHS.black;
    return clue < 0 ? GLYPHS.number : `${clue}`;
  }

  /** A point and the edge to its right, on one line with what lies just above them. */
  private smallSpans(row: number, column: number): Span[] {
    const toneOf = (edgeRow: number, edgeColumn: number): Tone | undefined => this.lookOf(edgeRow, edgeColumn).tone;
    const across = this.strokeOf(row, column + 1);
    if (!this.hasFaces) {
      const point = this.placeSpan(row, column);
      return [span(point.text, toneOf(row + 1, column) ?? point.tone), span(across || ' ', toneOf(row, column + 1))];
    }
    // A line across lies at the foot of the characters, so that the number of the cell above it keeps its place.
    const foot = span(across ? UNDERLINE : ' ', toneOf(row, column + 1));
    const clue = this.clueAt.get(cellAt(row - 1, column + 1, this.puzzle.layout) ?? NO_SITE);
    const isPassed = across !== '' && this.strokeOf(row, column - 1) !== '';
    const point = isPassed ? UNDERLINE : '.';
    const side = this.strokeOf(row - 1, column) ? '│' : point;
    const sideTone = toneOf(row - 1, column) ?? (side === '.' ? 'faint' : 'plain');
    return [span(side, sideTone), foot, clue === undefined ? foot : span(this.clueText(clue), 'clue'), foot];
  }
}
