import { boardOfTexts, valuesText } from '../../formats/drawing/marked-board.js';
import { printable } from '../../formats/plain-text.js';
import { gridCells } from '../../puzzle/geometry.js';
import { digitOfValue } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { type Candidates, findCandidates } from '../../solve/candidates.js';
import type { EngineOptions } from '../../solve/types.js';
import { range } from '../../support/collections.js';
import type { Task } from '../../support/task.js';
import { batchJobType } from '../answer-batch.js';
import { jsonRecord } from '../report/records.js';
import { type Place, placeName } from '../report/report.js';
import type { ResultStyle } from '../report/result-text.js';

function candidatesText(
  { status, candidates, message }: Candidates,
  puzzle: Puzzle | undefined,
  place: Place,
  { format }: ResultStyle,
): string {
  if (!puzzle || !candidates) return format === 'json' ? jsonRecord(place, { status }, { message }) : `${status}\n`;
  const { layout } = puzzle;
  const textOf = (cell: number): string => valuesText(candidates[cell], puzzle);
  if (format === 'line') return `${gridCells(layout).map(textOf).join(' ')}\n`;
  if (format === 'grid')
    return [`# ${printable(placeName(place))}`, ...boardOfTexts(puzzle, textOf), `# ${status}`, '', ''].join('\n');
  const digits = candidates.map((values) => values.map((value) => digitOfValue(value, layout)));
  const rows = range(layout.rows).map((row) => digits.slice(row * layout.columns, (row + 1) * layout.columns));
  return jsonRecord(place, { status, candidates: rows }, {});
}

export const jobType = batchJobType<EngineOptions>('candidates', ({ source, style }, report) => {
  const add = (line: number, found: Candidates, puzzle?: Puzzle): void =>
    report.add(candidatesText(found, puzzle, { source, line }, style), { source, line }, found);
  return {
    *byDriver(puzzle, line, options): Task<void> {
      add(line, yield* findCandidates(puzzle, options), puzzle);
    },
    invalid: (line, message) => add(line, { status: 'invalid', message }),
  };
});
