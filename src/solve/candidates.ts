// What each cell can be in some solution.
import { problemToSolve } from '../encode/problem.js';
import { negate } from '../logic/literal.js';
import { checkedSolution } from '../puzzle/check.js';
import { type Cell, type Grid, valuesOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { newSearch } from '../split/drivers.js';
import { outOfTime, type Task, withDeadline } from '../support/task.js';
import { solvePuzzle } from './solve.js';
import type { Status } from './types.js';

const NODES_BETWEEN_PAUSES = 256;

export interface Candidates {
  readonly status: Status;
  /** For each cell, the values that it has in at least one solution, ascending. */
  readonly candidates?: number[][];
  readonly message?: string;
}

/** One search for each candidate that no solution so far has. Each solution found vouches for all of its cells. */
function* search(puzzle: Puzzle, mostACell: number): Task<Candidates> {
  const { status, solution, other, message } = yield* solvePuzzle(puzzle);
  if (!solution) return { status, message };
  const seen = Array.from(solution, (value) => new Set([value]));
  const add = (grid: Grid): void => grid.forEach((value, cell) => void seen[cell].add(value));
  if (other) {
    add(other);
    const problem = yield* problemToSolve(puzzle, 'extended');
    const units = [...problem.units];
    const search = newSearch('auto', problem);
    for (const cell of solution.keys()) {
      for (const value of puzzle.givens[cell] === 0 ? valuesOf(puzzle.layout) : []) {
        if (seen[cell].has(value) || seen[cell].size >= mostACell) continue;
        const literal = problem.literalFor(cell, value);
        search.start([...units, literal]);
        let stop = search.next(NODES_BETWEEN_PAUSES);
        for (; stop === 'paused'; stop = search.next(NODES_BETWEEN_PAUSES)) yield;
        if (stop === 'model') add(checkedSolution(puzzle, problem.decode(search.model())));
        // What no solution has need not be refuted again in the later searches.
        else units.push(negate(literal));
        yield;
      }
    }
  }
  return { status, candidates: seen.map((values) => [...values].sort((a, b) => a - b)) };
}

export function* findCandidates(puzzle: Puzzle, { timeout }: { readonly timeout?: number } = {}): Task<Candidates> {
  return (
    (yield* withDeadline(search(puzzle, puzzle.layout.valueCount), timeout)) ?? {
      status: 'unknown',
      message: outOfTime(timeout),
    }
  );
}

/** The cells in which all solutions agree. Two values settle a cell, so this takes far fewer searches. */
export function* findCertainCells(puzzle: Puzzle): Task<Cell[]> {
  const { candidates = [] } = yield* search(puzzle, 2);
  return [...candidates.keys()].filter((cell) => candidates[cell].length === 1);
}
