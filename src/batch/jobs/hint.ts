import { findHints, type HintOptions, type Hints } from '../../deduce/hint.js';
import { hintEntries, titledSentence } from '../../explain/hint-entries.js';
import { type HintRemark, remarkOn, tellSteps } from '../../explain/hints.js';
import { entryText } from '../../explain/write-entries.js';
import { printable } from '../../formats/plain-text.js';
import { withProgressFrom } from '../../formats/read-progress.js';
import { markedSvg, stackedSvg } from '../../formats/svg/marked-svg.js';
import type { Status } from '../../solve/types.js';
import { wrappedText } from '../../support/english.js';
import { outOfTime, type Task, withDeadline } from '../../support/task.js';
import { batchJobType } from '../answer-batch.js';
import { jsonRecord } from '../report/records.js';
import { type Place, placeName } from '../report/report.js';

export const HINT_FORMATS = ['text', 'markdown', 'json', 'svg'] as const;

export interface HintJobOptions extends HintOptions {
  readonly format: (typeof HINT_FORMATS)[number];
  readonly timeout?: number;
  /** The text of a grid that holds the player's position. */
  readonly progress?: string;
}

const CAPTION_WIDTH = 64;

function hintsText(hints: Hints, place: Place, options: HintJobOptions): string {
  const { format } = options;
  const remark = remarkOn(hints, options);
  if (format === 'json') {
    const records = Array.from(tellSteps(hints, options), ({ record }) => record);
    return [...records, ...(remark ? [remark] : [])].map((record) => jsonRecord(place, record, {})).join('');
  }
  if (format === 'svg') {
    const pictures = Array.from(tellSteps(hints, options), ({ record, marking }) =>
      markedSvg(hints.problem.puzzle, marking(), wrappedText(titledSentence(record), CAPTION_WIDTH)),
    );
    return stackedSvg(pictures);
  }
  const entries = [...hintEntries(hints, options)];
  const text = entries.map((entry, index) => entryText(entry, format, entries[index - 1])).join('');
  return place.line > 1 ? `${format === 'markdown' ? '##' : '#'} ${printable(placeName(place))}\n${text}\n` : text;
}

const statusOf = (remark?: HintRemark): Status =>
  remark?.status === 'wrong' || remark?.status === 'unsolvable' ? 'unsolvable' : 'solved';

export const jobType = batchJobType<HintJobOptions>('hint', ({ source, options }, report) => {
  const fail = (line: number, status: Status, message: string): void =>
    report.add(
      options.format === 'json' ? jsonRecord({ source, line }, { status }, { message }) : '',
      { source, line },
      { status, message },
    );
  return {
    *byDriver(puzzle, line): Task<void> {
      const played = options.progress === undefined ? puzzle : withProgressFrom(options.progress, puzzle);
      const hints = yield* withDeadline(findHints(played, options), options.timeout);
      if (!hints) return fail(line, 'unknown', outOfTime(options.timeout));
      const remark = remarkOn(hints, options);
      // A picture has no room for a remark, so that is said beside it.
      const message = options.format === 'svg' ? remark?.sentence : undefined;
      report.add(hintsText(hints, { source, line }, options), { source, line }, { status: statusOf(remark), message });
    },
    invalid: (line, message) => fail(line, 'invalid', message),
  };
});
