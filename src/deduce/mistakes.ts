// What is wrong with a position that has no solution.
import type { Cell, Grid } from '../puzzle/layout.js';
import type { Candidate, Puzzle } from '../puzzle/puzzle.js';
import { clashText } from '../solve/clashing-clues.js';
import { findClashingGivens } from '../solve/clashing-givens.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Task } from '../support/task.js';

export type Mistake =
  /** The puzzle has a solution, but not with these of the player's moves. */
  | {
      readonly kind: 'moves';
      readonly isUnique: boolean;
      readonly entries: readonly Candidate[];
      readonly struck: readonly Candidate[];
    }
  /** The clues of a genre have none. */
  | { readonly kind: 'clues'; readonly clash: string }
  /** The givens have none. Taking out the cells of any one repair gives them one. */
  | { readonly kind: 'givens'; readonly repairs: readonly (readonly Cell[])[] };

/** The player's moves as part of the puzzle. */
export function withProgress(puzzle: Puzzle): Puzzle {
  const { givens, excluded = [], progress } = puzzle;
  if (!progress) return puzzle;
  const filled = givens.map((given, cell) => given || progress.entries[cell]);
  return { ...puzzle, givens: filled, excluded: [...excluded, ...progress.struck], progress: undefined };
}

function* solutionOf(puzzle: Puzzle): Task<Grid | undefined> {
  return (yield* solvePuzzle(puzzle, { first: true })).solution;
}

/** Takes the moves in turn. One that leaves no solution, with those that were kept before it, is wrong. */
function* wrongMoves(puzzle: Puzzle, first: Grid, isUnique: boolean): Task<Mistake> {
  const { entries: grid, struck: allStruck } = puzzle.progress ?? { entries: new Uint8Array(), struck: [] };
  let kept = puzzle;
  let solution = first;
  function* canKeep(trial: Puzzle, agrees: boolean): Task<boolean> {
    const found = agrees ? solution : yield* solutionOf(trial);
    if (!found) return false;
    kept = trial;
    solution = found;
    return true;
  }
  const entries: Candidate[] = [];
  for (const [cell, value] of grid.entries()) {
    if (value === 0) continue;
    if (!(yield* canKeep({ ...kept, givens: kept.givens.with(cell, value) }, solution[cell] === value)))
      entries.push({ cell, value });
  }
  const struck: Candidate[] = [];
  // A wrong digit makes a player strike out the right ones around it, so those are not named too.
  for (const candidate of entries.length > 0 ? [] : allStruck) {
    const trial = { ...kept, excluded: [...(kept.excluded ?? []), candidate] };
    if (!(yield* canKeep(trial, solution[candidate.cell] !== candidate.value))) struck.push(candidate);
  }
  return { kind: 'moves', isUnique, entries, struck };
}

const without = (puzzle: Puzzle, cell: Cell): Puzzle => ({ ...puzzle, givens: puzzle.givens.with(cell, 0) });

/** The givens without any one of which there is a solution. Each lies in every set of givens that clash. */
function* singleRepairs(puzzle: Puzzle, suspects: readonly Cell[]): Task<Cell[]> {
  const repairs: Cell[] = [];
  for (const cell of suspects) if (yield* solutionOf(without(puzzle, cell))) repairs.push(cell);
  return repairs;
}

function* findRepairs(puzzle: Puzzle): Task<Cell[][]> {
  const suspects = yield* findClashingGivens(puzzle);
  const singles = yield* singleRepairs(puzzle, suspects);
  if (singles.length > 0) return singles.map((cell) => [cell]);
  const pairs = new Map<string, Cell[]>();
  for (const first of suspects) {
    const rest = without(puzzle, first);
    for (const second of yield* singleRepairs(rest, yield* findClashingGivens(rest))) {
      const pair = [first, second].sort((a, b) => a - b);
      pairs.set(pair.join(), pair);
    }
  }
  return [...pairs.values()];
}

/** For a puzzle that has no solution with the player's moves. */
export function* findMistake(puzzle: Puzzle): Task<Mistake> {
  const solved = puzzle.progress && (yield* solvePuzzle(puzzle));
  if (solved?.solution) return yield* wrongMoves(puzzle, solved.solution, solved.status === 'unique');
  if (puzzle.clues) return { kind: 'clues', clash: yield* clashText(puzzle) };
  return { kind: 'givens', repairs: yield* findRepairs(puzzle) };
}
