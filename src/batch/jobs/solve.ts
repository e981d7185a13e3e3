import type { Block } from '../../formats/reading.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { LaneAnswers } from '../../solve/many.js';
import { solveQuickly } from '../../solve/race.js';
import type { EngineOptions, Result, SolveOptions, Status } from '../../solve/types.js';
import type { Task } from '../../support/task.js';
import { type Answerer, batchJobType, type Job } from '../answer-batch.js';
import type { ReportBuilder } from '../report/report.js';
import { resultText } from '../report/result-text.js';
import { isBulkStyle, SolutionWriter } from '../report/solution-writer.js';
import { withHelpers } from '../tree-helpers.js';

class Solver implements Answerer {
  readonly wanted: number;
  private readonly singleStatus: Status;
  private writer: SolutionWriter | undefined;

  constructor(
    private readonly job: Job<SolveOptions>,
    private readonly report: ReportBuilder,
  ) {
    this.wanted = job.options.first ? 1 : 2;
    this.singleStatus = job.options.first ? 'solved' : 'unique';
  }

  *byDriver(puzzle: Puzzle, line: number, options: EngineOptions): Task<void> {
    this.add(puzzle, line, yield* withHelpers(this.job.threads, (helpers) => solveQuickly(puzzle, options, helpers)));
  }

  byLanes(puzzle: Puzzle, line: number, answers: LaneAnswers, index: number): void {
    this.add(puzzle, line, answers.result(index, puzzle, this.job.options.first));
  }

  inBulk(block: Block, from: number, { lanes }: LaneAnswers, blockIndex: number): number {
    const { source, style } = this.job;
    if (!isBulkStyle(style, block)) return from;
    this.writer ??= new SolutionWriter(this.report, lanes.firsts, block, {
      ...style,
      source,
      singleStatus: this.singleStatus,
    });
    const { writer } = this;
    const { lines } = block;
    writer.reserve(lines.length - from);
    for (let next = from; next < lines.length; next++) {
      const solutions = lanes.solutionCount(blockIndex + next);
      if (solutions < 1) return next;
      writer.write(blockIndex + next, lines[next], solutions > 1);
    }
    return lines.length;
  }

  invalid(line: number, message: string): void {
    this.add(undefined, line, { status: 'invalid', message });
  }

  private add(puzzle: Puzzle | undefined, line: number, found: Result): void {
    const { source, style } = this.job;
    const result = style.stats ? found : { ...found, stats: undefined };
    this.report.add(resultText(puzzle, result, { source, line }, style), { source, line }, result);
  }
}

export const jobType = batchJobType<SolveOptions>('solve', (job, report) => new Solver(job, report));
