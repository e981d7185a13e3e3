// Gathers rows until it is clear which grids they make.

import { findClash } from '../../puzzle/check.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { readCells } from '../cells/read-cells.js';
import { countOf } from '../cells/spelling.js';
import { type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { wordsOf } from '../text/clean-line.js';
import { isStarFrame, progressOn } from '../text/saved-games.js';
import { BandedRun, type GridPart } from './banded-run.js';
import { isRow, type Table, type TableLine, tableOf, tablesOf } from './table.js';

/** A multiple of the usual sizes, so that grids with nothing between them are not cut in two. */
const MOST_ROWS_HELD = 3600;
const MOST_LINES_HELD = 4 * MOST_ROWS_HELD;
const MOST_LINES_OF_A_GRID = 200;

interface HeldLine extends TableLine {
  /** A row of 16 cells may be a whole 4×4 instead, and so on for each square width. */
  readonly alone?: SingleReading;
}

const isPuzzle = (reading: GridPart | undefined): boolean => reading?.kind === 'puzzle';

/** A number that stands above a grid: a year, a date or an id. */
const isNumber = ({ text }: TableLine): boolean => /^ *(?:\d{1,6}|20\d{6}) *$/.test(text);

/** One line of dashes is a rule, but two in a row are more likely rows of blanks. */
function endsInBlankBand(lines: readonly TableLine[]): boolean {
  return lines.length >= 2 && lines.slice(-2).every(({ kind }) => kind === 'rule');
}

export class GridReader {
  /** For the next grid. */
  title: string | undefined;
  private held: HeldLine[] = [];
  private rows = 0;
  private readonly run = new BandedRun();
  private starFramed: Puzzle | undefined;

  constructor(private readonly options: ReadOptions) {}

  /** Whether a reading made elsewhere would overtake none of this reader's. */
  get isEmpty(): boolean {
    return this.isIdle && this.run.isEmpty;
  }

  /** Whether the lines held are dashes and digits in threes, and no whole grid yet. */
  get hasDashRows(): boolean {
    const rows = this.held.slice(-MOST_LINES_OF_A_GRID).filter(({ text }) => /^(?=.*-)\S{3} \S{3} \S{3}$/.test(text));
    return rows.length > 0 && (this.isIdle || tableOf(this.held).grids.length === 0);
  }

  private get isIdle(): boolean {
    return this.rows === 0;
  }

  /** Whether the rows held are surely those of a grid, not small puzzles. */
  get isUnderWay(): boolean {
    return countOf(this.held.slice(-MOST_LINES_OF_A_GRID), (line) => isRow(line) && !isPuzzle(line.alone)) >= 2;
  }

  add(line: HeldLine): GridPart[] {
    if (isRow(line)) this.dropNumberAbove(line);
    if (line.kind === 'gap' && this.isIdle && !endsInBlankBand(this.held)) this.held = [];
    else this.held.push(line);
    if (isRow(line)) this.rows++;
    if (this.rows >= MOST_ROWS_HELD || this.held.length >= MOST_LINES_HELD) return this.makeRoom();
    const mayBeDone = line.kind === 'gap' && !this.isIdle && this.held.length <= MOST_LINES_OF_A_GRID;
    const table = mayBeDone ? tableOf(this.held) : undefined;
    return table?.grids.length === 1 ? this.release([table]) : [];
  }

  /** Reads all that is held. */
  flush(): GridPart[] {
    return [...this.release(this.isIdle ? [] : tablesOf(this.held)), ...this.run.end()];
  }

  /** Forgets a lone number, such as the count of puzzles at the top of a file. */
  dropCount(): void {
    if (this.rows === 1 && this.held.some(isNumber)) this.hold([]);
  }

  private hold(lines: readonly HeldLine[]): void {
    this.held = [...lines];
    this.rows = countOf(lines, isRow);
  }

  private dropNumberAbove({ text }: TableLine): void {
    const above = this.rows === 1 ? this.held.find(isRow) : undefined;
    if (!above || !isNumber(above)) return;
    const digits = above.text.trim().length;
    const cells = wordsOf(text).join('').length;
    const isDate = digits === 8 && cells !== 8;
    if (isDate || cells > digits + 1 || /[,;\t]/.test(text)) this.hold(this.held.filter((line) => line !== above));
  }

  private makeRoom(): GridPart[] {
    const tables = this.isIdle ? [] : tablesOf(this.held);
    const last = tables.length > 1 ? tables.pop() : undefined;
    const kept = last?.lines ?? [];
    this.held.length -= kept.length;
    const readings = this.release(tables);
    this.hold(kept);
    return readings;
  }

  private release(tables: readonly Table[]): GridPart[] {
    const rows = this.held.filter(isRow);
    this.hold([]);
    const readings = tables.map((table) => this.readTable(table));
    const grids = readings.flat();
    const chosen = this.gridsOrLines(grids, rows);
    if (chosen !== grids) return [...this.run.end(), ...chosen];
    return tables.flatMap((table, index) => this.run.pass(table, readings[index]));
  }

  /** `grids` itself, unless the rows could each be a small puzzle. */
  private gridsOrLines(grids: GridPart[], rows: readonly HeldLine[]): GridPart[] {
    const alone = rows.flatMap((row) => row.alone ?? []);
    if (alone.length < rows.length) return grids;
    const small = countOf(alone, isPuzzle);
    if (!grids.every(isPuzzle)) return small > rows.length / 2 || rows.length === 1 ? alone : grids;
    if (small < rows.length) return grids;
    if (grids.length === 0 || grids.some((grid) => grid.kind === 'puzzle' && findClash(grid.puzzle))) return alone;
    const doubt = 'these lines are read as one grid; --as lines reads each as a puzzle of its own';
    return grids.map((grid) => withWarning(grid, doubt));
  }

  private readTable({ grids, fault, doubt, cutting, lines }: Table): GridPart[] {
    const isUnboxed =
      lines.some(({ text }) => /^\+-+\+$/.test(text)) && lines.every(({ text }) => !/\|.*\|.*\|/.test(text));
    const readings = grids.map((rows): SingleReading => {
      const cells = rows.flatMap((row) => row.cells);
      const drawnBox = cutting.boxIn(rows[0].text, rows.length);
      const reading = readCells(
        { cells, drawnBox, isCompact: cutting.isCompact, isUnboxed },
        rows[0].line,
        this.options,
      );
      const { title } = this;
      this.title = undefined;
      return withWarning(
        reading.kind === 'puzzle' && title ? { ...reading, puzzle: { ...reading.puzzle, title } } : reading,
        doubt,
      );
    });
    const [first] = readings;
    const framed = first?.kind === 'puzzle' && lines.some(({ text }) => isStarFrame(text)) ? first.puzzle : undefined;
    const progress = framed && this.starFramed && !framed.title && progressOn(this.starFramed, framed);
    if (progress) return [progress, ...readings.slice(1)];
    this.starFramed = framed;
    return fault ? [fault] : readings;
  }
}
