// Where grids lie no further apart than their own bands, one that has lost a band takes the first of the next, and so
// on down the file. Only the last comes out short, so the grids of such a run wait here until its end is known.
import { findClash } from '../../puzzle/check.js';
import { type ProgressPart, type SingleReading, withWarning } from '../reading.js';
import { isInBands, isRow, type Table, type TableLine } from './table.js';

export type GridPart = SingleReading | ProgressPart;

const MOST_GRIDS_HELD = 1000;

const MAY_BE_MIXED = 'this grid may mix the bands of two';
const UNEVEN = `${MAY_BE_MIXED}: the gaps between its rows are uneven`;

const hasClash = (part: GridPart): boolean => part.kind === 'puzzle' && findClash(part.puzzle) !== undefined;

/** For each row but the first, how far it is from the row before. An empty line parts rows more than a rule does. */
function gapsIn(lines: readonly TableLine[]): number[] {
  const gaps: number[] = [];
  let above: number | undefined;
  let hasEmptyLine = false;
  for (const line of lines) {
    hasEmptyLine ||= line.kind === 'gap';
    if (!isRow(line)) continue;
    if (above !== undefined) gaps.push(line.line - above - 1 + Number(hasEmptyLine));
    above = line.line;
    hasEmptyLine = false;
  }
  return gaps;
}

/** Whether empty lines part some bands of a grid further than others, as they part the remains of two grids. */
function hasUnevenBands(table: Table, [reading]: readonly GridPart[]): boolean {
  const [rows] = table.grids;
  if (reading?.kind !== 'puzzle' || !isInBands(table)) return false;
  const height = reading.puzzle.layout.box?.rows ?? rows.length;
  const gaps = rows.slice(1).map((row, index) => row.line - rows[index].line);
  const betweenBands = gaps.filter((_, index) => (index + 1) % height === 0);
  const withinBands = gaps.filter((_, index) => (index + 1) % height !== 0);
  return new Set(betweenBands).size > 1 || (new Set(withinBands).size > 1 && hasClash(reading));
}

export class BandedRun {
  private held: GridPart[] = [];
  private last: Table | undefined;
  private firstLine = 0;
  /** Rows of blanks that look like rules hide both the width of the gaps and the height of the bands. */
  private isBlurred = false;

  get isEmpty(): boolean {
    return this.held.length === 0;
  }

  /** Takes the readings of the next table, and returns all that need wait no longer. */
  pass(table: Table, readings: readonly GridPart[]): GridPart[] {
    const height = this.bandHeightIfJoined(table);
    const rows = table.lines.filter(isRow);
    const isJoined = this.isBlurred || height > 0;
    const lacksBands = isJoined && table.isShort && (this.isBlurred || rows.length % height === 0);
    if (table.fault && lacksBands) return this.endShort(readings);
    if (table.grids.length !== 1 || !gapsIn(table.lines).some((gap) => gap > 0)) return [...this.end(), ...readings];
    if (!isJoined) this.firstLine = table.grids[0][0].line;
    const done = !isJoined || this.held.length >= MOST_GRIDS_HELD ? this.end() : [];
    this.isBlurred ||= table.hasRowsLikeRules || (isInBands(table) && table.lines.some(({ kind }) => kind === 'rule'));
    const doubt = hasUnevenBands(table, readings) ? UNEVEN : undefined;
    this.held.push(...readings.map((reading) => withWarning(reading, doubt)));
    this.last = table;
    return done;
  }

  /** Lost bands that add up to whole grids leave no short one. Their only sign is that mixed bands clash. */
  end(): GridPart[] {
    const grids = this.take();
    const isSuspect = grids.length > 1 && grids.some(hasClash);
    const doubt = `${MAY_BE_MIXED}: givens clash in a grid near it, and no wider gap shows where each grid ends`;
    return grids.map((grid) => withWarning(grid, isSuspect ? doubt : undefined));
  }

  private take(): GridPart[] {
    this.last = undefined;
    this.isBlurred = false;
    return this.held.splice(0);
  }

  /** The rows in a band of the last grid, or 0 if a wider gap than those between its bands sets `next` apart. */
  private bandHeightIfJoined(next: Table): number {
    if (!this.last) return 0;
    const inner = gapsIn(this.last.lines);
    const widest = Math.max(...inner);
    const between = gapsIn([...this.last.lines, ...next.lines])[inner.length];
    return between <= widest ? inner.indexOf(widest) + 1 : 0;
  }

  private endShort(readings: readonly GridPart[]): GridPart[] {
    const doubt = `${MAY_BE_MIXED}: rows are missing further on, and no wider gap shows where each grid ends`;
    const note = `; the missing rows may belong to any grid from line ${this.firstLine} on`;
    return [
      ...this.take().map((reading) => withWarning(reading, doubt)),
      ...readings.map((short) => (short.kind === 'invalid' ? { ...short, message: short.message + note } : short)),
    ];
  }
}
