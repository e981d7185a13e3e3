// Cuts a stream of readings into batches: the unit of work for the lanes and for a thread.
import type { Block, PuzzleReading, Reading } from '../formats/reading.js';
import { CAPACITY } from '../lanes/kernel/constants.js';
import { cellCount } from '../puzzle/layout.js';
import { isSameRuleSet, laneFitOf, type RuleSet } from '../solve/rule-set.js';
import type { EngineOptions } from '../solve/types.js';
import { InputError } from '../support/input-error.js';
import { staysQuiet } from '../support/task.js';

/** Enough to keep the lanes full for most of a batch, and few enough that threads finish together. */
const FULL_BATCH = 2048;
/** Fewer puzzles than this do not repay starting the lane kernel. */
const LEAST_FOR_LANES = 32;
/** Puzzles in a batch for the other drivers: some milliseconds of work if they are small, else one puzzle. */
const SMALL_PUZZLES_A_BATCH = 128;
/** Hints and ratings take far longer than solving. */
const SMALL_PUZZLES_TO_REASON_ABOUT = 8;
const LARGEST_SMALL_SIZE = 9;
/** When a pipe has been silent this long, what has come is answered. */
const QUIET_MILLISECONDS = 20;

export interface Batch {
  /** In input order. The puzzles among them are of one rule set. */
  readonly readings: readonly Reading[];
  readonly onLanes: boolean;
}

/** When the lanes are used. `reasoning` is `never`, for work that is slow. */
export type LanePolicy = 'reasoning' | 'never' | 'if-many' | 'always';

export function lanePolicy({ algorithm = 'auto', encoding }: EngineOptions): LanePolicy {
  if (algorithm === 'lanes' && encoding === 'minimal') {
    throw new InputError('lanes sweeps exactly-one groups, and the minimal encoding has none; use --algorithm split');
  }
  if (algorithm === 'lanes') return 'always';
  return algorithm === 'auto' && encoding !== 'minimal' ? 'if-many' : 'never';
}

export const ruleSetOf = (reading: PuzzleReading | Block): RuleSet =>
  reading.kind === 'block' ? reading : reading.puzzle;

const puzzleCount = (reading: Reading): number => (reading.kind === 'block' ? reading.lines.length : 1);

function* pieces(block: Block, most: number): Generator<Block> {
  const cells = cellCount(block.layout);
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
        run = [];
        count = 0;
      }
      run.push(reading);
      count += puzzleCount(reading);
    }
  }
  if (run.length > 0) yield run;
}

class Gatherer {
  private readings: Reading[] = [];
  private ruleSet: RuleSet | undefined;
  private count = 0;
  /** Once lanes has taken a rule set it keeps it, so that where a batch ends never decides which solution is shown. */
  private laneRuleSet: RuleSet | undefined;

  constructor(private readonly policy: LanePolicy) {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  *add(reading: Reading): Generator<Batch> {
    if (reading.kind !== 'invalid') {
      if (this.ruleSet && !isSameRuleSet(this.ruleSet, ruleSetOf(reading))) yield* this.flush();
      this.ruleSet ??= ruleSetOf(reading);
    }
    this.readings.push(reading);
    this.count += puzzleCount(reading);
    // Puzzles with rules are gathered only for the sake of the lanes.
    const isOnItsOwn = this.ruleSet?.rules?.length && this.count >= LEAST_FOR_LANES && !this.takesLanes(this.ruleSet);
    if (this.count >= FULL_BATCH || isOnItsOwn) yield* this.flush();
  }

  *flush(): Generator<Batch> {
    const { readings, ruleSet } = this;
    const onLanes = ruleSet !== undefined && this.takesLanes(ruleSet);
    const isSmall = !ruleSet || (ruleSet.layout.valueCount <= LARGEST_SMALL_SIZE && !ruleSet.rules?.length);
    if (onLanes) this.laneRuleSet = ruleSet;
    this.readings = [];
    this.ruleSet = undefined;
    this.count = 0;
    const smallPuzzles = this.policy === 'reasoning' ? SMALL_PUZZLES_TO_REASON_ABOUT : SMALL_PUZZLES_A_BATCH;
    const most = onLanes ? CAPACITY : isSmall ? smallPuzzles : 1;
    for (const run of runsOfAtMost(readings, most)) yield { readings: run, onLanes };
  }

  private takesLanes(ruleSet: RuleSet): boolean {
    if (this.policy !== 'if-many') return this.policy === 'always';
    if (this.laneRuleSet && isSameRuleSet(this.laneRuleSet, ruleSet)) return true;
    return this.count >= LEAST_FOR_LANES && laneFitOf(ruleSet).kind === 'suited';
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
