import { csvField, printable } from '../formats/plain-text.js';
import { gridLine, gridRows } from '../formats/write-grid.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Result, Stats } from '../solve/result.js';
import { resultGrid } from './result-grid.js';

export const RESULT_FORMATS = ['grid', 'line', 'json', 'csv'] as const;

export interface ResultStyle {
  readonly format: (typeof RESULT_FORMATS)[number];
  readonly stats: boolean;
  readonly colour: boolean;
}

/** Where a puzzle came from. */
export interface Place {
  readonly source: string;
  readonly line: number;
}

const STATS_FIELDS = ['algorithm', 'splits', 'propagations', 'conflicts', 'milliseconds'] as const;

export const placeName = ({ source, line }: Place): string => `${source}:${line}`;

export const csvHeader = (style: ResultStyle): string =>
  `${['source', 'line', 'status', 'solution', 'message', ...(style.stats ? STATS_FIELDS : [])].join(',')}\n`;

const rounded = (stats: Stats): Stats => ({ ...stats, milliseconds: Number(stats.milliseconds.toFixed(3)) });

/** One result in the chosen format, ending in a line feed. An invalid result has no puzzle. */
export function resultText(puzzle: Puzzle | undefined, result: Result, place: Place, style: ResultStyle): string {
  const { status, solution } = result;
  const message = result.message && printable(result.message);
  const stats = style.stats && result.stats ? rounded(result.stats) : undefined;
  const solutionLine = (): string => (puzzle && solution ? gridLine(solution, puzzle) : '');
  switch (style.format) {
    case 'grid':
      return resultGrid(puzzle, result, placeName(place), style.colour);
    case 'line':
      return `${solution ? solutionLine() : status}${status === 'multiple' ? ' multiple' : ''}\n`;
    case 'json': {
      const rows = puzzle && solution && gridRows(solution, puzzle.layout.size);
      const source = printable(place.source);
      return `${JSON.stringify({ source, line: place.line, status, solution: rows, message, stats })}\n`;
    }
    case 'csv': {
      const fields = [place.source, place.line, status, solutionLine(), message ?? ''];
      if (style.stats) fields.push(...STATS_FIELDS.map((field) => stats?.[field] ?? ''));
      return `${fields.map((field) => csvField(String(field))).join(',')}\n`;
    }
  }
}
