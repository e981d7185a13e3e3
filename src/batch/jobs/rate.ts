import { type RateOptions, type RateResult, ratePuzzle } from '../../deduce/rate.js';
import type { Task } from '../../support/task.js';
import { batchJobType } from '../answer-batch.js';
import { csvHeader, csvRecord, jsonRecord } from '../report/records.js';
import type { Place } from '../report/report.js';
import type { ResultStyle } from '../report/result-text.js';

/** `technique` stands last, so that the columns before it keep their places. */
export const RATE_HEADER = csvHeader(['status', 'rating', 'level', 'reason'], false, ['technique']);

function rateText(result: RateResult, place: Place, { format }: ResultStyle): string {
  const { message, ...fields } = result;
  if (format === 'json') return jsonRecord(place, fields, { message });
  const { status, level = '', reason = '', technique = '' } = fields;
  const number = fields.rating?.toFixed(2) ?? '';
  if (format === 'csv') return csvRecord(place, [status, number, level, reason], { message }, false, [technique]);
  return status === 'unique'
    ? `${number} ${level} (${reason})${technique && `; hardest step: ${technique}`}\n`
    : `${status}\n`;
}

export const jobType = batchJobType<RateOptions>('rate', ({ source, style }, report) => {
  const add = (line: number, result: RateResult): void =>
    report.add(rateText(result, { source, line }, style), { source, line }, result);
  return {
    *byDriver(puzzle, line, options): Task<void> {
      add(line, yield* ratePuzzle(puzzle, options));
    },
    invalid: (line, message) => add(line, { status: 'invalid', message }),
  };
});
