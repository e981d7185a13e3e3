// The run that the commands over many puzzles share: every input, batch by batch, to reports and an exit code.
import { type Batch, batchesOf, type LanePolicy } from '../batch/batches.js';
import { inOrder } from '../batch/in-order.js';
import type { JobType } from '../batch/job-type.js';
import { statsText } from '../batch/report/records.js';
import { type Answer, type Place, type Report, ReportBuilder, withStats } from '../batch/report/report.js';
import { checkReadOptions } from '../formats/read-options.js';
import { type ReadOptions, unpack } from '../formats/reading.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Stats, Status } from '../solve/types.js';
import { InputError } from '../support/input-error.js';
import { compileSooner } from './compile-sooner.js';
import { EXIT, exitCodeFor } from './exit.js';
import { readingsOf } from './input/read-puzzle.js';
import { type Source, sourcesOf, statOf } from './input/sources.js';
import { say, sayError, warn } from './messages.js';
import { type Output, withOutput } from './output.js';
import { Progress } from './progress.js';

const MOST_OPEN_SOURCES = 100;
const MILLISECONDS_OF_AN_EASY_VARIANT = 20;

const hasRules = ({ readings }: Batch): boolean =>
  readings.some((reading) => reading.kind === 'puzzle' && Boolean(reading.puzzle.rules?.length));

export interface BatchFlags extends ReadOptions {
  readonly output?: string;
  readonly jobs?: number;
}

export class BatchCommand {
  readonly progress = new Progress(() => this.describeProgress());
  private readonly statuses = new Set<Status>();
  private totals: readonly Stats[] = [];
  private puzzlesDone = 0;
  private bytesRead = 0;
  private hasLostInput = false;

  private constructor(
    private sources: Source[],
    private readonly flags: BatchFlags,
    readonly output: Output,
  ) {}

  /** Opens the inputs and the output, lets `body` answer the puzzles, and sets the exit code. */
  static async over(
    inputs: readonly string[],
    flags: BatchFlags,
    body: (run: BatchCommand) => Promise<void>,
  ): Promise<void> {
    if (flags.as !== 'formula') checkReadOptions(flags);
    const sources = sourcesOf(inputs);
    await withOutput(
      flags.output,
      sources.map(({ name }) => (name === 'stdin' ? '-' : name)),
      async (output) => {
        const run = new BatchCommand(sources, flags, output);
        await body(run);
        if (run.hasLostInput && flags.output && (run.puzzlesDone === 0 || statOf(flags.output)?.isFile())) {
          throw new InputError(`${flags.output} was not written, since an input could not be read`);
        }
        process.exitCode = run.hasLostInput ? EXIT.badInput : exitCodeFor(run.statuses);
      },
    );
  }

  /**
   * For a command that takes formulas too. Each goes to `answerFormula`, and the sources between them are those that
   * `answerPuzzles` finds. The files of a folder are all taken for puzzles.
   */
  async withFormulas(
    answerPuzzles: () => Promise<void>,
    answerFormula: (source: Source) => Promise<void>,
  ): Promise<void> {
    const { sniffed } = await import('./input/read-formula.js');
    const all = this.sources;
    this.sources = [];
    for (const given of all) {
      const lost = (error: unknown): undefined => void this.lose(error);
      const seen = given.folder ? { source: given, isFormula: false } : await sniffed(given, this.flags.as).catch(lost);
      if (seen && !seen.isFormula) this.sources.push(seen.source);
      // A source that has been looked at holds its file open.
      if (!seen?.isFormula && (given.folder || this.sources.length < MOST_OPEN_SOURCES)) continue;
      await answerPuzzles();
      this.sources = [];
      if (seen?.isFormula) await answerFormula(seen.source).catch(lost);
    }
    await answerPuzzles();
  }

  private lose(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    sayError(error);
    this.hasLostInput = true;
  }

  /** A source that cannot be read is reported, and does not stop the rest. */
  private async *batches(policy: LanePolicy): AsyncGenerator<{ source: string; batch: Batch }> {
    for (const source of this.sources) {
      try {
        const readings = readingsOf({ ...source, chunks: this.countBytes(source) }, this.flags);
        for await (const batch of batchesOf(readings, policy, !source.bytes)) {
          if (policy === 'reasoning') await compileSooner();
          // A variant that is solved before the event loop turns would not repay the asking.
          else if (hasRules(batch)) setTimeout(compileSooner, MILLISECONDS_OF_AN_EASY_VARIANT).unref();
          yield { source: source.name, batch };
        }
      } catch (error) {
        this.lose(error);
      }
    }
  }

  /** Puts every batch through `jobType`, with `settings` added, and writes the reports in order. */
  async answer<Settings extends object>(
    jobType: JobType<{ source: string; batch: Batch } & Settings, Report>,
    settings: Settings,
    policy: LanePolicy,
  ): Promise<void> {
    const batches = this.batches(policy);
    const threads = this.flags.jobs;
    async function* jobs(): AsyncGenerator<{ source: string; batch: Batch } & Settings> {
      for await (const job of batches) yield { ...job, ...settings, threads };
    }
    await inOrder(jobType, jobs(), (report) => this.emit(report), {
      jobs: this.flags.jobs,
      progress: this.progress,
      warn,
    });
  }

  /** For output that is no fit for batches: answers the puzzles one by one, on this thread. */
  async answerEach<Own extends Answer>(
    answer: (puzzle: Puzzle, place: Place) => Promise<Own>,
    textOf: (answer: Own | Answer, place: Place) => string,
  ): Promise<void> {
    const invalid = (message: string): Answer => ({ status: 'invalid', message });
    const refusal = (error: unknown): Answer | Promise<never> =>
      error instanceof InputError ? invalid(error.message) : Promise.reject(error);
    for await (const { source, batch } of this.batches('never')) {
      for (const reading of batch.readings.flatMap((packed) => [...unpack(packed)])) {
        const place = { source, line: reading.line };
        const answered =
          reading.kind === 'invalid' ? invalid(reading.message) : await answer(reading.puzzle, place).catch(refusal);
        await this.report(textOf(answered, place), place, answered);
      }
    }
  }

  /** Writes one answer. */
  report(text: string, place: Place, answer: Answer): Promise<void> {
    const report = new ReportBuilder();
    report.add(text, place, answer);
    return this.emit(report.build());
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

  private async *countBytes({ chunks }: Source): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.bytesRead += chunk.length;
      yield chunk;
      // Input that holds no puzzle for a long stretch must not keep Ctrl-C waiting.
      await this.progress.yieldIfDue();
    }
  }

  private describeProgress(): string {
    const bytes = this.sources.reduce((sum, source) => sum + (source.bytes ?? Number.NaN), 0);
    const share = bytes > this.bytesRead ? `, ${Math.floor((100 * this.bytesRead) / bytes)}% read` : '';
    return this.puzzlesDone === 0 ? 'searching' : `${this.puzzlesDone} puzzles done${share}`;
  }
}
