// Where grids lie no further apart than their own bands, one that has lost a band takes the first of the next, and so
// on down the file. Only the last comes out short, so the grids of such a run wait here until its end is known.
import { type SingleReading, withWarning } from '../reading.js';
import { isInBands, isRow, type Table, type TableLine } from './table.js';

const MOST_GRIDS_HELD = 1000;

/** For each row but the first, how far it is from the row before. An empty line parts rows more than a rule does. */
function gapsIn(lines: readonly TableLine[]): number[] {
  const gaps: number[] = [];
  let above: number | undefined;
  let hasEmptyLine = false;
  for (const line of lines) {
    hasEmptyLine ||= line.kind === 'gap';
    if (!isRow(line)) continue;
    if (above !== undefined) gaps.push(line.line - above - 1 + Number(hasEmptyLine));
    [above, hasEmptyLine] = [line.line, false];
  }
  return gaps;
}

export class BandedRun {
  private held: SingleReading[] = [];
  private last: Table | undefined;
  private firstLine = 0;
  /** Rows of blanks that look like rules hide both the width of the gaps and the height of the bands. */
  private isBlurred = false;

  get isEmpty(): boolean {
    return this.held.length === 0;
  }

  /** Takes the readings of the next table, and returns all that need wait no longer. */
  pass(table: Table, readings: readonly SingleReading[]): SingleReading[] {
    const height = this.bandHeightIfJoined(table);
    const rows = table.lines.filter(isRow);
    const isJoined = this.isBlurred || height > 0;
    const lacksBands = isJoined && table.isShort && (this.isBlurred || rows.length % height === 0);
    if (table.fault && lacksBands) return this.endShort(readings);
    if (table.grids.length !== 1 || !gapsIn(table.lines).some((gap) => gap > 0)) return [...this.end(), ...readings];
    if (!isJoined) this.firstLine = table.grids[0][0].line;
    const done = !isJoined || this.held.length >= MOST_GRIDS_HELD ? this.end() : [];
    this.isBlurred ||= isInBands(table) && table.lines.some(({ kind }) => kind === 'rule');
    this.held.push(...readings);
    this.last = table;
    return done;
  }

  end(): SingleReading[] {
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

  private endShort(readings: readonly SingleReading[]): SingleReading[] {
    const doubt =
      'this grid may mix the bands of two: rows are missing further on, and no wider gap shows where each grid ends';
    const note = `; the missing rows may belong to any grid from line ${this.firstLine} on`;
    return [
      ...this.end().map((reading) => withWarning(reading, doubt)),
      ...readings.map((short) => (short.kind === 'invalid' ? { ...short, message: short.message + note } : short)),
    ];
  }
}
