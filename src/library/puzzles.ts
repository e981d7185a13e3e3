// Reading, solving and counting puzzles.
import { type Batch, batchesOf, lanePolicy } from '../batch/batches.js';
import { readPuzzles } from '../formats/read-puzzles.js';
import { type ReadOptions as FormatOptions, invalid, type SingleReading, unpack } from '../formats/reading.js';
import { answerOf } from '../puzzle/genres/genres.js';
import { cellCount, cellName, extraCellsOf, type Layout } from '../puzzle/layout.js';
import type { Puzzle as WholePuzzle } from '../puzzle/puzzle.js';
import type { LaneOutcome } from '../solve/many.js';
import { countSolutions, solveAndBlame } from '../solve/solve.js';
import type { Count, CountOptions, Result, SolveOptions } from '../solve/types.js';
import { InputError } from '../support/input-error.js';
import { finish, Runner } from '../support/task.js';
import {
  checkedBytes,
  checkOptions,
  ENGINE_CHECKS,
  ofType,
  READ_CHECKS,
  SIGNAL,
  shown,
  wholeFrom,
} from './check-arguments.js';

export interface Puzzle {
  readonly layout: {
    /** The number of digits, which in a usual Sudoku is the side of the grid. */
    readonly size: number;
    readonly rows: number;
    readonly columns: number;
    /** The digit that 1 stands for in `givens` and in a solution. */
    readonly lowestDigit: number;
    /** The names of the cells that follow those of the grid. */
    readonly extraCells: readonly string[];
  };
  /** For each cell in reading order, a number from 1 to `layout.size`, or 0 for a blank. */
  readonly givens: Uint8Array;
  readonly title?: string;
  /** Missing for a Sudoku. The cells of `givens` and of a solution are then the library's own: see `answer`. */
  readonly genre?: string;
}

export interface Abortable {
  /** Once it is aborted, the work stops and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface ReadOptions extends FormatOptions, Abortable {
  /** Hears of anything that was read but may not mean what its author meant. */
  readonly onWarning?: (message: string) => void;
}

/** One object for each layout, since puzzles that share a layout share its clauses. */
const publishedLayouts = new WeakMap<Layout, Layout & Puzzle['layout']>();

export function published(puzzle: WholePuzzle): Puzzle {
  const inner = puzzle.layout;
  const layout = publishedLayouts.get(inner) ?? {
    ...inner,
    size: inner.valueCount,
    extraCells: extraCellsOf(inner).map((cell) => cellName(cell, inner)),
  };
  publishedLayouts.set(inner, layout);
  return { ...puzzle, layout, ...(puzzle.clues && { genre: puzzle.clues.genre }) };
}

/** A copy of the puzzle for the engine. A caller may have changed its givens, even to a plain array. */
export function checkedPuzzle(given: Puzzle): WholePuzzle {
  const puzzle = given as unknown as WholePuzzle;
  if (!Array.isArray(puzzle?.layout?.extras) || typeof puzzle.givens?.length !== 'number') {
    throw new InputError('this is not a puzzle: take one from the list that read() resolves to');
  }
  const { layout, givens } = puzzle;
  const cells = cellCount(layout);
  if (givens.length !== cells) throw new InputError(`givens has ${givens.length} cells, and needs ${cells}`);
  for (let cell = 0; cell < cells; cell++) {
    if (Number.isInteger(givens[cell]) && givens[cell] >= 0 && givens[cell] <= layout.valueCount) continue;
    const allowed = `neither 0 nor a digit up to ${layout.valueCount}`;
    throw new InputError(`${cellName(cell, layout)} is given as ${shown(givens[cell])}, which is ${allowed}`);
  }
  return { ...puzzle, givens: new Uint8Array(givens) };
}

/** The puzzles in a text or a file's bytes, in any format that the commands read. Throws `InputError` at a bad one. */
export async function read(input: string | Uint8Array, options: ReadOptions = {}): Promise<Puzzle[]> {
  checkOptions(options, READ_CHECKS);
  options.signal?.throwIfAborted();
  const runner = new Runner(options.signal);
  const puzzles: Puzzle[] = [];
  const warn = (line: number, message: string): void => options.onWarning?.(`line ${line}: ${message}`);
  for await (const packed of readPuzzles(runner.inPieces(checkedBytes(input)), options, warn)) {
    for (const reading of unpack(packed)) {
      if (reading.kind === 'invalid') throw new InputError(`line ${reading.line}: ${reading.message}`, reading);
      puzzles.push(published(reading.puzzle));
    }
    await runner.yieldIfDue();
  }
  return puzzles;
}

const SOLVE_CHECKS = { ...ENGINE_CHECKS, first: ofType('boolean') };
const COUNT_CHECKS = { ...ENGINE_CHECKS, limit: wholeFrom(0) };

/** Solves a puzzle and, unless `first` is set, says whether the solution is unique. */
export function solve(puzzle: Puzzle, options: SolveOptions = {}): Result {
  checkOptions(options, SOLVE_CHECKS);
  return finish(solveAndBlame(checkedPuzzle(puzzle), options));
}

/** A solution as the rows of numbers that `solve --format json` prints. */
export function answer(puzzle: Puzzle, solution: Uint8Array): number[][] {
  const whole = checkedPuzzle(puzzle);
  if (solution?.length !== whole.givens.length || solution.includes(0))
    throw new InputError('this is not a solution of the puzzle: take the one that solve() returns');
  return answerOf(solution, whole);
}

/** Counts a puzzle's solutions, up to `limit`. */
export function count(puzzle: Puzzle, options: CountOptions = {}): Count {
  checkOptions(options, COUNT_CHECKS);
  return finish(countSolutions(checkedPuzzle(puzzle), options));
}

/** `solve`, without blocking. */
export async function solveAsync(puzzle: Puzzle, options: SolveOptions & Abortable = {}): Promise<Result> {
  checkOptions(options, { ...SOLVE_CHECKS, ...SIGNAL });
  return new Runner(options.signal).run(solveAndBlame(checkedPuzzle(puzzle), options));
}

/** `count`, without blocking. */
export async function countAsync(puzzle: Puzzle, options: CountOptions & Abortable = {}): Promise<Count> {
  checkOptions(options, { ...COUNT_CHECKS, ...SIGNAL });
  return new Runner(options.signal).run(countSolutions(checkedPuzzle(puzzle), options));
}

/** A bad puzzle is an `invalid` result, so that it does not cost the results of the others. */
function readingOf(puzzle: Puzzle): SingleReading {
  try {
    return { kind: 'puzzle', line: 0, puzzle: checkedPuzzle(puzzle) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalid(0, error.message);
  }
}

/** The results of one batch, whose puzzles share their layout and rules. */
async function* resultsOf(
  { readings, onLanes }: Batch,
  options: SolveOptions,
  runner: Runner,
): AsyncGenerator<Result[]> {
  const singles = readings.flatMap((reading) => (reading.kind === 'block' ? [] : reading));
  const puzzles = singles.flatMap((reading) => (reading.kind === 'puzzle' ? reading.puzzle : []));
  let lanes: LaneOutcome = { kind: 'none' };
  if (onLanes && puzzles.length > 0) {
    const { runLanes } = await import('../solve/many.js');
    lanes = await runner.run(runLanes(puzzles[0], puzzles, options.first ? 1 : 2));
  }
  const byDriver = options.algorithm === 'lanes' ? { ...options, algorithm: 'auto' as const } : options;
  const ready: Result[] = [];
  let index = 0;
  for (const reading of singles) {
    if (reading.kind === 'invalid') ready.push({ status: 'invalid', message: reading.message });
    else if (lanes.kind === 'unsuited') ready.push({ status: 'invalid', message: lanes.reason });
    else if (lanes.kind === 'answers' && lanes.answers.isAnswered(index)) {
      ready.push(lanes.answers.result(index, reading.puzzle, options.first));
    } else {
      // This may take long, so what is ready goes out first.
      yield ready.splice(0);
      ready.push(await runner.run(solveAndBlame(reading.puzzle, byDriver)));
    }
    if (reading.kind === 'puzzle') index++;
  }
  if (lanes.kind === 'answers') lanes.answers.release();
  yield ready;
}

/** A result for each puzzle, in order. Runs of puzzles with the same rules go through the lanes together. */
export async function* solveMany(
  puzzles: Iterable<Puzzle> | AsyncIterable<Puzzle>,
  options: SolveOptions & Abortable = {},
): AsyncGenerator<Result, void> {
  checkOptions(options, { ...SOLVE_CHECKS, ...SIGNAL });
  const isLive = Symbol.asyncIterator in Object(puzzles);
  if (!isLive && (typeof puzzles === 'string' || !(Symbol.iterator in Object(puzzles)))) {
    throw new InputError(`the puzzles must be a list or another iterable, not ${shown(puzzles)}`);
  }
  const runner = new Runner(options.signal);
  async function* readEach(): AsyncGenerator<SingleReading> {
    for await (const puzzle of puzzles) yield readingOf(puzzle);
  }
  const readings = readEach();
  const batches = batchesOf(readings, lanePolicy(options), isLive);
  try {
    for (let next = await runner.wait(batches.next()); !next.done; next = await runner.wait(batches.next())) {
      for await (const results of resultsOf(next.value, options, runner)) {
        for (const result of results) {
          options.signal?.throwIfAborted();
          yield result;
        }
      }
    }
  } finally {
    // The source may be waiting for more, so its closing is not waited for.
    readings.return(undefined).catch(() => {});
  }
}
