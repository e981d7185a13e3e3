// The walk that `solve` and `count` share: each puzzle of a batch is answered by the lanes or by a driver, in order.
import { type Block, puzzleAt, type Reading } from '../formats/reading.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { LaneAnswers } from '../solve/lane-answers.js';
import type { EngineOptions } from '../solve/options.js';
import { perRuleSet } from '../solve/rule-set.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import type { Batch } from './batches.js';
import { type Report, ReportBuilder } from './report/report.js';
import type { ResultStyle } from './report/result-text.js';
import type { JobName, JobType } from './threads.js';

export interface Job<Options> {
  readonly source: string;
  readonly batch: Batch;
  readonly options: Options;
  readonly style: ResultStyle;
}

/** What a command makes of each puzzle. */
export interface Answerer {
  /** How many solutions the lanes should look for. A command that never uses them has no `wanted` or `byLanes`. */
  readonly wanted?: number;
  byDriver(puzzle: Puzzle, line: number, options: EngineOptions): Task<void>;
  byLanes?(puzzle: Puzzle, line: number, run: LaneAnswers, index: number): void;
  /** Answers a block's puzzles from `from` on, with no object for each, as far as it can. Returns where it stopped. */
  inBulk?(block: Block, from: number, run: LaneAnswers, blockIndex: number): number;
  invalid(line: number, message: string): void;
}

/** A batch from another thread has a copy of its layout, and the drivers share their clauses by layout object. */
const sharedLayout = perRuleSet(({ layout }) => layout);

function* byDriver(puzzle: Puzzle, line: number, options: EngineOptions, answerer: Answerer): Task<void> {
  try {
    yield* answerer.byDriver({ ...puzzle, layout: sharedLayout(puzzle) }, line, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    answerer.invalid(line, error.message);
  }
  yield;
}

/** `run` is the lanes' work, their reason to refuse, or nothing. */
function* walk(
  batch: Batch,
  run: LaneAnswers | string | undefined,
  options: EngineOptions,
  answerer: Answerer,
): Task<void> {
  function* answer(puzzle: Puzzle, line: number, index: number): Task<void> {
    if (typeof run === 'string') answerer.invalid(line, `${run}; use --algorithm auto`);
    else if (answerer.byLanes && run?.isAnswered(index)) answerer.byLanes(puzzle, line, run, index);
    else yield* byDriver(puzzle, line, options, answerer);
  }
  let index = 0;
  for (const reading of batch.readings) {
    if (reading.kind === 'invalid') answerer.invalid(reading.line, reading.message);
    else if (reading.kind === 'puzzle') yield* answer(reading.puzzle, reading.line, index++);
    else {
      for (let next = 0; next < reading.lines.length; next++) {
        if (typeof run === 'object' && answerer.inBulk) next = answerer.inBulk(reading, next, run, index);
        if (next < reading.lines.length) yield* answer(puzzleAt(reading, next), reading.lines[next], index + next);
      }
      index += reading.lines.length;
    }
  }
}

const blockBuffers = (reading: Reading): ArrayBuffer[] =>
  reading.kind === 'block' ? [reading.givens.buffer, reading.lines.buffer] : [];

/** The work of answering a batch, for `inOrder`. */
export function batchJobType<Options extends EngineOptions>(
  name: JobName,
  answererFor: (job: Job<Options>, report: ReportBuilder) => Answerer,
): JobType<Job<Options>, Report> {
  function* answerBatch(job: Job<Options>, runLanes?: typeof LaneAnswers.of): Task<Report> {
    const { batch, options } = job;
    const report = new ReportBuilder();
    const answerer = answererFor(job, report);
    const run = runLanes && answerer.wanted ? yield* runLanes(batch, answerer.wanted) : undefined;
    yield* walk(batch, run, options.algorithm === 'lanes' ? { ...options, algorithm: 'auto' } : options, answerer);
    return report.build();
  }
  return {
    name,
    start: async (job) =>
      answerBatch(job, job.batch.onLanes ? (await import('../solve/lane-answers.js')).LaneAnswers.of : undefined),
    inputBuffers: ({ batch }) => (batch.onLanes ? batch.readings.flatMap(blockBuffers) : []),
    outputBuffers: ({ bytes }) => [bytes.buffer],
  };
}
