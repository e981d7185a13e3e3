import { boardLines } from '../../formats/drawing/write-board.js';
import { gridLine, solutionFields } from '../../formats/write-grid.js';
import type { Grid } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Count, Status } from '../../solve/types.js';
import { csvRecord, jsonRecord, type Remarks } from './records.js';
import type { Place } from './report.js';
import type { ResultStyle } from './result-text.js';

export const COUNT_FIELDS = ['status', 'count', 'exact', 'solution'];

/** A count as it is reported. An invalid puzzle has none. */
export interface CountResult extends Remarks {
  readonly status: Status;
  /** One that is too large for a number is given as its digits. */
  readonly count?: number | string;
  readonly exact?: boolean;
}

function statusOf(count: number, end: Count['end']): Status {
  if (end === 'unknown') return 'unknown';
  if (end === 'limit' || count > 1) return 'multiple';
  return count === 1 ? 'unique' : 'unsolvable';
}

export function countResult({ count, end, message, stats }: Count, style: ResultStyle): CountResult {
  const status = statusOf(count, end);
  const said = end === 'unknown' ? `${message}; ${count} found so far` : message;
  return { status, count, exact: end === 'exact', message: said, stats: style.stats ? stats : undefined };
}

export function countText(result: CountResult, place: Place, style: ResultStyle): string {
  const { status, count, exact } = result;
  if (style.format === 'json') return jsonRecord(place, { status, count, exact }, result);
  if (style.format === 'csv')
    return csvRecord(place, [status, count ?? '', String(exact ?? ''), ''], result, style.stats);
  return status === 'invalid' || status === 'unknown' ? `${status}\n` : `${count}${exact ? '' : '+'}\n`;
}

/** One solution of `--list`. */
export function listedText(grid: Grid, puzzle: Puzzle, place: Place, style: ResultStyle): string {
  switch (style.format) {
    case 'grid':
      return `${boardLines(grid, puzzle).join('\n')}\n\n`;
    case 'line':
      return `${gridLine(grid, puzzle)}\n`;
    case 'json':
      return jsonRecord(place, solutionFields(grid, puzzle), {});
    case 'csv':
      return csvRecord(place, ['', '', '', gridLine(grid, puzzle)], {}, style.stats);
  }
}
