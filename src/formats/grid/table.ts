// The lines between one title and the next: rows, with the rules and gaps among them.
import { countOf, isBlank } from '../cells/spelling.js';
import type { LineKind } from '../text/line-kind.js';
import { isSpacer, type Row, type Rows } from './row.js';
import { type Shape, shapeOf } from './shape.js';
import { type Cutting, chooseCutting, commonest } from './split-rows.js';

export interface TableLine {
  readonly kind: LineKind;
  readonly line: number;
  readonly text: string;
}

export interface Table extends Shape {
  readonly lines: readonly TableLine[];
  readonly cutting: Cutting;
  /** Whether some line could be either a rule or a row of blanks. */
  readonly hasRowsLikeRules: boolean;
}

/** Wider gaps than this are not told apart. */
const WIDEST_GAP = 3;

const SHIFTED = 'some rows near it make no grid, so this one may start in the wrong place';

const RULES_AS_ROWS = 'lines that look like rules are read as rows of blanks';
const ROWS_AS_RULES = 'lines that could be rows are read as rules or headers';

const isOptional = (row: Row): boolean => row.isOptional === true;

export const isRow = ({ kind }: TableLine): boolean => kind === 'row';

/** A Markdown header is the only row with a rule of dashes and bars under it. */
function isHeading(lines: readonly TableLine[], index: number): boolean {
  const isUnderlined = lines[index + 1]?.kind === 'rule' && /^[-:| ]*$/.test(lines[index + 1].text);
  return isUnderlined && index === lines.findIndex(isRow) && lines[index + 3]?.kind === 'row';
}

/** A line of dashes that is left out of a grid is surely a rule only if such lines alone cut it into equal bands. */
function hasSureRules(grid: Rows, rows: Rows, lines: readonly TableLine[]): boolean {
  // A table may hold hundreds of grids with no line between their rows, and each would search all of it.
  if (grid.every(({ line }, index) => line === grid[0].line + index)) return true;
  const isLeftOut = ({ line }: { line: number }): boolean =>
    line > grid[0].line && line < grid[grid.length - 1].line && !grid.some((row) => row.line === line);
  const leftOut = rows.filter(isLeftOut);
  const dashes = leftOut.filter(isOptional);
  // A row such as 12345678 may have been taken for a header, which has no place inside a grid.
  if (!leftOut.every(isSpacer)) return false;
  if (dashes.length === 0) return true;
  const height = grid.length / (dashes.length + 1);
  const isEven = dashes.every(({ line }, index) => countOf(grid, (row) => row.line < line) === (index + 1) * height);
  return isEven && countOf(lines, isLeftOut) === dashes.length;
}

export function tableOf(lines: readonly TableLine[]): Table {
  const cutting = chooseCutting(lines.filter(isRow).map(({ text }) => text));
  const cells = lines.map(({ kind, text }) => (kind === 'gap' ? [] : cutting.split(text)));
  const rowCells = cells.filter((_, index) => isRow(lines[index]));
  const width = commonest(rowCells.map((row) => row.length));
  const used = new Set(rowCells.flat());
  const rowsWith = (isBlankHere: (cell: string) => boolean): Row[] =>
    lines.flatMap(({ kind, line, text }, index): Row[] => {
      const row = { line, text, cells: cells[index] };
      if (kind === 'row') return [{ ...row, isHeading: isHeading(lines, index) }];
      const isBlanks = row.cells.every((cell) => cell && isBlank(cell) && isBlankHere(cell));
      // One cell short or over, it is more likely a damaged row than a rule.
      const couldBeRow = isBlanks && row.cells.length > 0 && Math.abs(row.cells.length - width) <= 1;
      return couldBeRow ? [{ ...row, isOptional: row.cells.length === width }] : [];
    });
  const rows = rowsWith((cell) => used.has(cell));
  const shape = shapeOf(rows);
  // Full rows do not show how a blank is written, so the rules among them may be the rows that they lack.
  const mayLackBlanks = shape.fault && lines.some(({ kind }) => kind === 'rule') && ![...used].some(isBlank);
  const padded = mayLackBlanks ? shapeOf(rowsWith(() => true)) : undefined;
  if (padded?.grids.length) return { ...padded, doubt: RULES_AS_ROWS, lines, cutting, hasRowsLikeRules: true };
  const table = { ...shape, lines, cutting, hasRowsLikeRules: rows.some(isOptional) };
  // Where empty lines part the bands, rules have no job, so one that is left over was probably a row.
  const isRowLeftOver = isInBands(table) && countOf(rows, isOptional) > countOf(shape.grids.flat(), isOptional);
  const isSure = !isRowLeftOver && shape.grids.every((grid) => hasSureRules(grid, rows, lines));
  return isSure ? table : { ...table, doubt: ROWS_AS_RULES };
}

/** Cuts the lines where most lie between two rows: at an empty line if there is one. */
function cutAtWidestGaps(lines: readonly TableLine[]): (readonly TableLine[])[] {
  const rows = lines.flatMap((line, index) => (isRow(line) ? [index] : []));
  const gaps = rows.slice(1).map((row, index) => {
    const between = lines.slice(rows[index] + 1, row);
    const empty = between.findIndex(({ kind }) => kind === 'gap');
    return {
      width: Math.min(WIDEST_GAP, between.length + Number(empty >= 0)),
      cut: empty < 0 ? row : rows[index] + 1 + empty,
    };
  });
  const widest = Math.max(1, ...gaps.map(({ width }) => width));
  const cuts = [0, ...gaps.filter(({ width }) => width === widest).map(({ cut }) => cut)];
  return cuts.map((cut, index) => lines.slice(cut, cuts[index + 1]));
}

/** Whether an empty line lies inside a grid of the table. */
export const isInBands = ({ grids, lines }: Table): boolean =>
  grids.some((rows) =>
    lines.some(({ kind, line }) => kind === 'gap' && line > rows[0].line && line < rows[rows.length - 1].line),
  );

/** After whole bands that make no grid, nothing shows which band starts the next. */
function couldBeShifted(table: Table, before: Table | undefined, [band]: readonly (readonly TableLine[])[]): boolean {
  const height = countOf(band, isRow);
  return (
    before?.fault !== undefined &&
    countOf(before.lines, isRow) < countOf(table.lines, isRow) &&
    countOf(table.lines, isRow) > height &&
    countOf(before.lines, isRow) % height === 0
  );
}

/**
 * Shares the lines out among grids. Gaps may lie inside a grid, but a grid never ends between two gaps, so one that
 * lacks a row cannot borrow from the next. It recurses once for each width of gap.
 */
export function tablesOf(lines: readonly TableLine[]): Table[] {
  const whole = tableOf(lines);
  const parts = whole.grids.length === 1 ? [] : cutAtWidestGaps(lines);
  if (parts.length <= 1) return [whole];
  const tables: Table[] = [];
  for (const part of parts) {
    const open = tables.at(-1)?.isShort ? tables.at(-1) : undefined;
    const joined = open && tableOf([...open.lines, ...part]);
    if (joined && (joined.isShort || joined.grids.length === 1)) tables[tables.length - 1] = joined;
    else tables.push(...tablesOf(part));
  }
  // Rows of blanks that look like rules blur the gaps, so next to damage no grid is sure of its place.
  const isDamaged = tables.some(({ fault }) => fault !== undefined);
  const hasRules = lines.some(({ kind }) => kind === 'rule');
  const isBlurred = (table: Table): boolean => isDamaged && (whole.hasRowsLikeRules || (hasRules && isInBands(table)));
  return tables.map((table, index) =>
    isBlurred(table) || couldBeShifted(table, tables[index - 1], parts) ? { ...table, doubt: SHIFTED } : table,
  );
}
