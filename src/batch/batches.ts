// Cuts a stream of readings into batches: the unit of work for the lanes and for a thread.
import type { Block, Reading } from '../formats/reading.js';
import { CAPACITY } from '../lanes/kernel/constants.js';
import { isSameRuleSet, laneTableFor, type RuleSet, ruleSetOf } from '../solve/rule-set.js';
import { staysQuiet } from '../support/task.js';

/** Enough to keep the lanes full for most of a batch, and few enough that threads finish together. */
const FULL_BATCH = 2048;
/** Fewer puzzles than this do not repay starting the lane kernel. */
const LEAST_FOR_LANES = 32;
/** Puzzles in a batch for the other drivers: some milliseconds of work if they are small, else one puzzle. */
const SMALL_PUZZLES_A_BATCH = 128;
const LARGEST_SMALL_SIZE = 9;
/** When a pipe has been silent this long, what has come is answered. */
const QUIET_MILLISECONDS = 20;

export interface Batch {
  /** In input order. The puzzles among them are of one kind. */
  readonly readings: readonly Reading[];
  readonly onLanes: boolean;
}

export type LanePolicy = 'never' | 'if-many' | 'always';

export const puzzleCount = (reading: Reading): number => (reading.kind === 'block' ? reading.lines.length : 1);

function* pieces(block: Block, most: number): Generator<Block> {
  const cells = block.layout.size ** 2;
  // Copies, since a view would take its whole buffer along to a worker.
  for (let first = 0; first < block.lines.length; first += most) {
    const givens = block.givens.slice(first * cells, (first + most) * cells);
    yield { ...block, lines: block.lines.slice(first, first + most), givens };
  }
}

function* runsOfAtMost(readings: readonly Reading[], most: number): Generator<Reading[]> {
  let run: Reading[] = [];
  let count = 0;
  for (const whole of readings) {
    for (const reading of whole.kind === 'block' && puzzleCount(whole) > most ? pieces(whole, most) : [whole]) {
      if (count + puzzleCount(reading) > most) {
        yield run;
        [run, count] = [[], 0];
      }
      run.push(reading);
      count += puzzleCount(reading);
    }
  }
  if (run.length > 0) yield run;
}

class Gatherer {
  private readings: Reading[] = [];
  private kind: RuleSet | undefined;
  private count = 0;
  /** Once lanes has taken a kind it keeps it, so that where a batch ends never decides which solution is shown. */
  private laneRuleSet: RuleSet | undefined;

  constructor(private readonly policy: LanePolicy) {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  *add(reading: Reading): Generator<Batch> {
    if (reading.kind !== 'invalid') {
      if (this.kind && !isSameRuleSet(this.kind, ruleSetOf(reading))) yield* this.flush();
      this.kind ??= ruleSetOf(reading);
    }
    this.readings.push(reading);
    this.count += puzzleCount(reading);
    // Puzzles with rules are gathered only for the sake of the lanes.
    const isOnItsOwn = this.kind?.rules?.length && this.count >= LEAST_FOR_LANES && !this.takesLanes(this.kind);
    if (this.count >= FULL_BATCH || isOnItsOwn) yield* this.flush();
  }

  *flush(): Generator<Batch> {
    const { readings, kind } = this;
    const onLanes = kind !== undefined && this.takesLanes(kind);
    const isSmall = !kind || (kind.layout.size <= LARGEST_SMALL_SIZE && !kind.rules?.length);
    if (onLanes) this.laneRuleSet = kind;
    [this.readings, this.kind, this.count] = [[], undefined, 0];
    const most = onLanes ? CAPACITY : isSmall ? SMALL_PUZZLES_A_BATCH : 1;
    for (const run of runsOfAtMost(readings, most)) yield { readings: run, onLanes };
  }

  private takesLanes(kind: RuleSet): boolean {
    if (this.policy !== 'if-many') return this.policy === 'always';
    if (this.laneRuleSet && isSameRuleSet(this.laneRuleSet, kind)) return true;
    return this.count >= LEAST_FOR_LANES && typeof laneTableFor(kind) !== 'string';
  }
}

/** `isLive` is for a source that can keep us waiting. If the source fails, what it gave first is still batched. */
export async function* batchesOf(
  readings: AsyncIterator<Reading>,
  policy: LanePolicy,
  isLive: boolean,
): AsyncGenerator<Batch> {
  const gatherer = new Gatherer(policy);
  try {
    for (;;) {
      const next = readings.next();
      if (isLive && !gatherer.isEmpty && (await staysQuiet(next, QUIET_MILLISECONDS))) yield* gatherer.flush();
      const { done, value } = await next;
      if (done) break;
      yield* gatherer.add(value);
    }
  } catch (error) {
    yield* gatherer.flush();
    throw error;
  }
  yield* gatherer.flush();
}
