import { findClash } from '../../puzzle/check.js';
import { countQuickly } from '../../solve/race.js';
import type { CountOptions } from '../../solve/types.js';
import type { Task } from '../../support/task.js';
import { batchJobType } from '../answer-batch.js';
import { type CountResult, countResult, countText } from '../report/count-text.js';
import { withHelpers } from '../tree-helpers.js';

export const jobType = batchJobType<CountOptions>(
  'count',
  ({ source, style, threads, options: { limit = Number.POSITIVE_INFINITY } }, report) => {
    const add = (line: number, result: CountResult): void =>
      report.add(countText(result, { source, line }, style), { source, line }, result);
    return {
      wanted: limit + 1,
      *byDriver(puzzle, line, options): Task<void> {
        const count = yield* withHelpers(threads, (helpers) => countQuickly(puzzle, options, helpers));
        add(line, countResult(count, style));
      },
      byLanes(puzzle, line, answers, index): void {
        const found = answers.lanes.solutionCount(index);
        const message = found === 0 ? findClash(puzzle) : undefined;
        const end = found > limit ? 'limit' : 'exact';
        add(line, countResult({ count: Math.min(found, limit), end, message, stats: answers.stats(index) }, style));
      },
      invalid: (line, message) => add(line, { status: 'invalid', message }),
    };
  },
);
