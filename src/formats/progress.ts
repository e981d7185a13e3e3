// What a player has done to a puzzle. Saved games keep it beside the givens, and solving ignores it.

import { valuesOf } from '../puzzle/layout.js';
import type { Candidate, Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';

/** The digits that a bit set holds, where digit 1 is the lowest bit. */
export const digitsInBits = (bits: number): number[] =>
  range(31)
    .filter((bit) => (bits >> bit) & 1)
    .map((bit) => bit + 1);

/** Adds the player's digits, with 0 for none. Those in the cells of givens are left out. */
export function withEntries(puzzle: Puzzle, values: ArrayLike<number>): Puzzle {
  const { givens, layout, progress } = puzzle;
  const isDigit = (cell: number): boolean => values[cell] >= 1 && values[cell] <= layout.valueCount;
  const entries = givens.map((given, cell) =>
    !given && isDigit(cell) ? values[cell] : (progress?.entries[cell] ?? 0),
  );
  return entries.some(Boolean) ? { ...puzzle, progress: { entries, struck: progress?.struck ?? [] } } : puzzle;
}

/** Adds candidates that the player has struck out. */
export function withStruck(puzzle: Puzzle, candidates: readonly Candidate[]): Puzzle {
  const { givens, layout, progress } = puzzle;
  const sound = candidates.filter(({ cell, value }) => givens[cell] === 0 && value >= 1 && value <= layout.valueCount);
  if (sound.length === 0) return puzzle;
  const entries = progress?.entries ?? new Uint8Array(givens.length);
  return { ...puzzle, progress: { entries, struck: [...(progress?.struck ?? []), ...sound] } };
}

/** Strikes out what the player's pencil marks leave out. A cell with no marks has lost nothing. */
export function withPencilMarks(puzzle: Puzzle, marks: readonly (readonly number[])[]): Puzzle {
  const values = valuesOf(puzzle.layout);
  const struckIn = (kept: readonly number[], cell: number): Candidate[] =>
    kept.length === 0 || puzzle.progress?.entries[cell]
      ? []
      : values.filter((value) => !kept.includes(value)).map((value) => ({ cell, value }));
  return withStruck(puzzle, marks.flatMap(struckIn));
}
