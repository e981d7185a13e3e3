// The run that the commands over many puzzles share: every input, batch by batch, to reports and an exit code.
import { type Batch, batchesOf, type LanePolicy } from '../batch/batches.js';
import { inOrder } from '../batch/in-order.js';
import type { Place } from '../batch/place.js';
import { statsText } from '../batch/records.js';
import { type Outcome, type Report, ReportBuilder, withStats } from '../batch/report.js';
import type { Work } from '../batch/work.js';
import { checkReadOptions } from '../formats/read-options.js';
import { type ReadOptions, unpack } from '../formats/reading.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { EngineOptions } from '../solve/options.js';
import type { Stats, Status } from '../solve/result.js';
import { InputError } from '../support/input-error.js';
import { EXIT, exitCodeFor } from './exit.js';
import { type Source, sourcesOf, statOf } from './input.js';
import { say, sayError, warn } from './messages.js';
import { type Output, withOutput } from './output.js';
import { Pace } from './pace.js';
import { readingsOf } from './puzzles.js';

export interface RunFlags extends ReadOptions {
  readonly output?: string;
  readonly jobs?: number;
}

export function lanePolicy({ algorithm, encoding }: EngineOptions): LanePolicy {
  if (algorithm === 'lanes' && encoding === 'minimal') {
    throw new InputError('lanes sweeps exactly-one groups, and the minimal encoding has none; use --algorithm split');
  }
  if (algorithm === 'lanes') return 'always';
  return algorithm === 'auto' && encoding !== 'minimal' ? 'if-many' : 'never';
}

export class Run {
  readonly pace = new Pace(() => this.progress());
  private readonly statuses = new Set<Status>();
  private totals: readonly Stats[] = [];
  private puzzlesDone = 0;
  private bytesRead = 0;
  private hasLostInput = false;

  private constructor(
    private readonly sources: readonly Source[],
    private readonly flags: RunFlags,
    readonly output: Output,
  ) {}

  /** Opens the inputs and the output, lets `body` answer the puzzles, and sets the exit code. */
  static async over(inputs: readonly string[], flags: RunFlags, body: (run: Run) => Promise<void>): Promise<void> {
    checkReadOptions(flags);
    const sources = sourcesOf(inputs);
    await withOutput(
      flags.output,
      sources.map(({ name }) => (name === 'stdin' ? '-' : name)),
      async (output) => {
        const run = new Run(sources, flags, output);
        await body(run);
        if (run.hasLostInput && flags.output && (run.puzzlesDone === 0 || statOf(flags.output)?.isFile())) {
          throw new InputError(`${flags.output} was not written, since an input could not be read`);
        }
        process.exitCode = run.hasLostInput ? EXIT.badInput : exitCodeFor(run.statuses);
      },
    );
  }

  /** A source that cannot be read is reported, and does not stop the rest. */
  private async *batches(policy: LanePolicy): AsyncGenerator<{ source: string; batch: Batch }> {
    for (const source of this.sources) {
      try {
        const readings = readingsOf({ ...source, chunks: this.counted(source) }, this.flags);
        for await (const batch of batchesOf(readings, policy, !source.bytes)) yield { source: source.name, batch };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        sayError(error);
        this.hasLostInput = true;
      }
    }
  }

  /** Puts every batch through `work`, with `settings` added, and writes the reports in order. */
  async answer<Settings extends object>(
    work: Work<{ source: string; batch: Batch } & Settings, Report>,
    settings: Settings,
    policy: LanePolicy,
  ): Promise<void> {
    const batches = this.batches(policy);
    async function* jobs(): AsyncGenerator<{ source: string; batch: Batch } & Settings> {
      for await (const job of batches) yield { ...job, ...settings };
    }
    await inOrder(work, jobs(), (report) => this.emit(report), { jobs: this.flags.jobs, pace: this.pace, warn });
  }

  /** For output that is no fit for batches: answers the puzzles one by one, on this thread. */
  async answerEach<Answer extends Outcome>(
    answer: (puzzle: Puzzle, place: Place) => Promise<Answer>,
    textOf: (answer: Answer | Outcome, place: Place) => string,
  ): Promise<void> {
    const invalid = (message: string): Outcome => ({ status: 'invalid', message });
    const refusal = (error: unknown): Outcome | Promise<never> =>
      error instanceof InputError ? invalid(error.message) : Promise.reject(error);
    for await (const { source, batch } of this.batches('never')) {
      for (const reading of batch.readings.flatMap((packed) => [...unpack(packed)])) {
        const place = { source, line: reading.line };
        const outcome =
          reading.kind === 'invalid' ? invalid(reading.message) : await answer(reading.puzzle, place).catch(refusal);
        const report = new ReportBuilder();
        report.add(textOf(outcome, place), place, outcome);
        await this.emit(report.build());
      }
    }
  }

  private async emit(report: Report): Promise<void> {
    await this.output.write(report.bytes);
    if (report.messages.length > 0) say(report.messages.join('\n'));
    for (const status of report.statuses) this.statuses.add(status);
    this.totals = report.totals.reduce(withStats, this.totals);
    this.puzzlesDone += report.puzzleCount;
  }

  /** For the formats that have no room for each puzzle's work. */
  sayTotals(): void {
    for (const total of this.totals) say(`stats: ${statsText(total)}`);
  }

  private async *counted({ chunks }: Source): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.bytesRead += chunk.length;
      yield chunk;
      // Input that holds no puzzle for a long stretch must not keep Ctrl-C waiting.
      await this.pace.breathe();
    }
  }

  private progress(): string {
    const bytes = this.sources.reduce((sum, source) => sum + (source.bytes ?? Number.NaN), 0);
    const share = bytes > this.bytesRead ? `, ${Math.floor((100 * this.bytesRead) / bytes)}% read` : '';
    return this.puzzlesDone === 0 ? 'searching' : `${this.puzzlesDone} puzzles done${share}`;
  }
}
