import type { Cell } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import type { Task } from '../support/task.js';
import { solvePuzzle } from './solve.js';

export function withGivensAt(puzzle: Puzzle, cells: readonly Cell[]): Puzzle {
  const givens = new Uint8Array(puzzle.givens.length);
  for (const cell of cells) givens[cell] = puzzle.givens[cell];
  return { ...puzzle, givens };
}

/**
 * For an unsolvable puzzle, givens that cannot hold together under its rules and pencil marks, though without any one
 * of them the rest can. `suspects` is a guess at a set that contains such givens, which saves work if it is right.
 */
export function* findClashingGivens(puzzle: Puzzle, suspects: readonly Cell[] = []): Task<Cell[]> {
  function* isUnsolvable(cells: readonly Cell[]): Task<boolean> {
    yield;
    return (yield* solvePuzzle(withGivensAt(puzzle, cells), { first: true })).status === 'unsolvable';
  }
  const all = range(puzzle.givens.length).filter((cell) => puzzle.givens[cell] !== 0);
  let kept = (yield* isUnsolvable(suspects)) ? all.filter((cell) => suspects.includes(cell)) : all;
  // A given that is needed stays needed as others leave, so one pass is enough.
  for (const cell of kept) {
    const rest = kept.filter((other) => other !== cell);
    if (yield* isUnsolvable(rest)) kept = rest;
  }
  return kept;
}
