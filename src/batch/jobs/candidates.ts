import { genreLines, isOfGenre, plainLines } from '../../formats/drawing/genre-board.js';
import { glyphMeanings, type Look } from '../../formats/drawing/look.js';
import { boardOfTexts, valuesText } from '../../formats/drawing/marked-board.js';
import { drawnHeading } from '../../formats/drawing/write-board.js';
import { printable } from '../../formats/plain-text.js';
import { hasStates, inRows } from '../../puzzle/genres/genres.js';
import { type Cell, digitOfValue } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { type Candidates, findCandidates } from '../../solve/candidates.js';
import type { EngineOptions } from '../../solve/types.js';
import { listed } from '../../support/english.js';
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
  const heading = `# ${printable(placeName(place))}`;
  if (format === 'grid' && isOfGenre(puzzle) && hasStates(puzzle)) {
    const lookAt = (cell: Cell): Look =>
      candidates[cell].length > 1 ? { value: 0, text: '?' } : { value: candidates[cell][0] };
    const certain = listed(glyphMeanings(puzzle).map((meaning) => meaning.join(' is ')));
    return [
      heading,
      drawnHeading(puzzle),
      ...plainLines(genreLines(puzzle, lookAt)),
      `# ${status}: ${certain} in every solution; ? differs`,
      '',
      '',
    ].join('\n');
  }
  if (format === 'line') return `${inRows(puzzle, textOf, '0').flat().join(' ')}\n`;
  if (format === 'grid') return [heading, ...boardOfTexts(puzzle, textOf), `# ${status}`, '', ''].join('\n');
  const digits = candidates.map((values) => values.map((value) => digitOfValue(value, layout)));
  const rows = inRows(puzzle, (cell) => digits[cell], [0]);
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
