// Streams of puzzles through the lanes and the threads, with the results in the order of the input. batches.ts cuts a
// stream into batches, and in-order.ts deals them to threads (threads.ts). Each command that takes many puzzles is a
// type of job (jobs/), which answers a batch and writes a report of it (report/). This file is the walk over a batch
// that those jobs share: each puzzle is answered by the lanes, or else by a driver.
//
// Read next: batches.ts, then jobs/count.ts.
import { type Block, puzzleAt, type Reading } from '../formats/reading.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { LaneAnswers, LaneOutcome, runLanes } from '../solve/many.js';
import { perRuleSet } from '../solve/rule-set.js';
import type { EngineOptions } from '../solve/types.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import { type Batch, ruleSetOf } from './batches.js';
import type { JobName, JobType } from './job-type.js';
import { type Report, ReportBuilder } from './report/report.js';
import type { ResultStyle } from './report/result-text.js';

export interface Job<Options> {
  readonly source: string;
  readonly batch: Batch;
  readonly options: Options;
  readonly style: ResultStyle;
  /** The threads that one puzzle may take. Default: every core. */
  readonly threads?: number;
}

/** What a command makes of each puzzle. */
export interface Answerer {
  /** How many solutions the lanes should look for. A command that never uses them has no `wanted` or `byLanes`. */
  readonly wanted?: number;
  byDriver(puzzle: Puzzle, line: number, options: EngineOptions): Task<void>;
  byLanes?(puzzle: Puzzle, line: number, answers: LaneAnswers, index: number): void;
  /** Answers a block's puzzles from `from` on, with no object for each, as far as it can. Returns where it stopped. */
  inBulk?(block: Block, from: number, answers: LaneAnswers, blockIndex: number): number;
  invalid(line: number, message: string): void;
}

/** A batch from another thread has a copy of its layout, and the drivers share their clauses by layout object. */
const oneLayoutObject = perRuleSet(({ layout }) => layout);

function* byDriver(puzzle: Puzzle, line: number, options: EngineOptions, answerer: Answerer): Task<void> {
  try {
    yield* answerer.byDriver({ ...puzzle, layout: oneLayoutObject(puzzle) }, line, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    answerer.invalid(line, error.message);
  }
  yield;
}

function* answerEach(batch: Batch, lanes: LaneOutcome, options: EngineOptions, answerer: Answerer): Task<void> {
  const answers = lanes.kind === 'answers' ? lanes.answers : undefined;
  function* answer(puzzle: Puzzle, line: number, index: number): Task<void> {
    if (lanes.kind === 'unsuited') answerer.invalid(line, `${lanes.reason}; use --algorithm auto`);
    else if (answerer.byLanes && answers?.isAnswered(index)) answerer.byLanes(puzzle, line, answers, index);
    else yield* byDriver(puzzle, line, options, answerer);
  }
  // Invalid readings take no place on the lanes.
  let index = 0;
  for (const reading of batch.readings) {
    if (reading.kind === 'invalid') answerer.invalid(reading.line, reading.message);
    else if (reading.kind === 'puzzle') yield* answer(reading.puzzle, reading.line, index++);
    else {
      for (let next = 0; next < reading.lines.length; next++) {
        if (answers && answerer.inBulk) next = answerer.inBulk(reading, next, answers, index);
        if (next < reading.lines.length) yield* answer(puzzleAt(reading, next), reading.lines[next], index + next);
      }
      index += reading.lines.length;
    }
  }
  answers?.release();
}

/** `run` is missing for a batch that is not for the lanes, since the kernel is loaded only when it is needed. */
function* onLanes({ readings }: Batch, wanted?: number, run?: typeof runLanes): Task<LaneOutcome> {
  const valid = readings.filter((reading) => reading.kind !== 'invalid');
  if (!run || !wanted || valid.length === 0) return { kind: 'none' };
  const loads = valid.map((reading) => (reading.kind === 'block' ? reading : reading.puzzle));
  return yield* run(ruleSetOf(valid[0]), loads, wanted);
}

const blockBuffers = (reading: Reading): ArrayBuffer[] =>
  reading.kind === 'block' ? [reading.givens.buffer, reading.lines.buffer] : [];

/** Each thread has to compile the finders of techniques for itself, which takes a core about this long. */
const MILLISECONDS_TO_COMPILE_FINDERS = 3000;

/** The work of answering a batch, for `inOrder`. */
export function batchJobType<Options extends EngineOptions>(
  name: JobName,
  answererFor: (job: Job<Options>, report: ReportBuilder) => Answerer,
): JobType<Job<Options>, Report> {
  function* answerBatch(job: Job<Options>, run?: typeof runLanes): Task<Report> {
    const { batch, options } = job;
    const report = new ReportBuilder();
    const answerer = answererFor(job, report);
    const lanes = yield* onLanes(batch, answerer.wanted, run);
    yield* answerEach(
      batch,
      lanes,
      options.algorithm === 'lanes' ? { ...options, algorithm: 'auto' } : options,
      answerer,
    );
    return report.build();
  }
  return {
    name,
    millisecondsBeforePool: name === 'hint' || name === 'rate' ? MILLISECONDS_TO_COMPILE_FINDERS : undefined,
    start: async (job) => answerBatch(job, job.batch.onLanes ? (await import('../solve/many.js')).runLanes : undefined),
    inputBuffers: ({ batch }) => (batch.onLanes ? batch.readings.flatMap(blockBuffers) : []),
    outputBuffers: ({ bytes }) => [bytes.buffer],
  };
}
