import { gridLine, solutionFields } from '../../formats/write-grid.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Result } from '../../solve/types.js';
import { csvRecord, jsonRecord } from './records.js';
import { type Place, placeName } from './report.js';
import { resultGrid } from './result-grid.js';

export const RESULT_FORMATS = ['grid', 'line', 'json', 'csv'] as const;
export const RESULT_FIELDS = ['status', 'solution'];

export interface ResultStyle {
  readonly format: (typeof RESULT_FORMATS)[number];
  readonly stats: boolean;
  readonly colour: boolean;
}

/** One result in the chosen format, ending in a line feed. An invalid result has no puzzle. */
export function resultText(puzzle: Puzzle | undefined, result: Result, place: Place, style: ResultStyle): string {
  const { status, solution } = result;
  const solutionLine = (): string => (puzzle && solution ? gridLine(solution, puzzle) : '');
  switch (style.format) {
    case 'grid':
      return resultGrid(puzzle, result, placeName(place), style.colour);
    case 'line':
      return `${solution ? solutionLine() : status}${status === 'multiple' ? ' multiple' : ''}\n`;
    case 'json':
      return jsonRecord(place, { status, ...(puzzle && solution && solutionFields(solution, puzzle)) }, result);
    case 'csv':
      return csvRecord(place, [status, solutionLine()], result, style.stats);
  }
}
