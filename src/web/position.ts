// A player's digits and pencil marks, while they are being edited.
import type { Marking } from '../formats/drawing/marked-board.js';
import { withEntries, withPencilMarks } from '../formats/progress.js';
import { type Cell, type Grid, valuesOf } from '../puzzle/layout.js';
import type { Candidate, Puzzle } from '../puzzle/puzzle.js';
import { groupBy } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { cellDigitsOf, cellValuesOf, type Writing } from './place.js';

export interface Position {
  readonly entries: ReadonlyMap<Cell, number>;
  /** The values that a cell can still be, by the player's lights. A cell with none has lost nothing. */
  readonly marks: ReadonlyMap<Cell, readonly number[]>;
}

export const EMPTY_POSITION: Position = { entries: new Map(), marks: new Map() };

/** The digits and pencil marks that came with the puzzle. */
function savedPosition({ layout, progress, excluded = [] }: Puzzle): Position {
  const entries = new Map([...(progress?.entries.entries() ?? [])].filter(([, value]) => value !== 0));
  const marks = new Map<Cell, number[]>();
  for (const [cell, struck] of groupBy([...excluded, ...(progress?.struck ?? [])], ({ cell }) => cell)) {
    const left = valuesOf(layout).filter((value) => !struck.some((candidate) => candidate.value === value));
    marks.set(cell, left);
  }
  return { entries, marks };
}

/** Throws an `InputError` if the writing does not fit the puzzle. */
export function positionOf(puzzle: Puzzle, writing: Writing | undefined): Position {
  if (!writing) return savedPosition(puzzle);
  const entries = new Map<Cell, number>();
  const marks = new Map<Cell, number[]>();
  for (const written of writing.entries) {
    const { cell, values } = cellValuesOf(written, puzzle.layout);
    if (values.length !== 1) throw new InputError(`the link must give ${written.cell} one digit`);
    if (puzzle.givens[cell] !== 0) throw new InputError(`the link writes in ${written.cell}, which is given`);
    entries.set(cell, values[0]);
  }
  for (const written of writing.marks) {
    const { cell, values } = cellValuesOf(written, puzzle.layout);
    marks.set(cell, values);
  }
  return { entries, marks };
}

export const writingOf = ({ entries, marks }: Position, { layout }: Puzzle): Writing => ({
  entries: Array.from(entries, ([cell, value]) => cellDigitsOf(cell, [value], layout)),
  marks: Array.from(marks, ([cell, values]) => cellDigitsOf(cell, values, layout)),
});

export const gridOf = ({ entries }: Position, { givens }: Puzzle): Grid =>
  givens.map((given, cell) => given || (entries.get(cell) ?? 0));

/** The pencil marks of the cells that are still empty. */
export function marksOf(position: Position, puzzle: Puzzle): Candidate[] {
  const grid = gridOf(position, puzzle);
  return [...position.marks].flatMap(([cell, values]) =>
    grid[cell] === 0 ? values.map((value) => ({ cell, value })) : [],
  );
}

/** The puzzle as `hint` takes it. */
export function played(puzzle: Puzzle, position: Position): Puzzle {
  const withDigits = withEntries({ ...puzzle, progress: undefined }, gridOf(position, puzzle));
  const marks = Array.from(puzzle.givens, (_, cell) => position.marks.get(cell) ?? []);
  return withPencilMarks(withDigits, marks);
}

function without<Value>(map: ReadonlyMap<Cell, Value>, cell: Cell): Map<Cell, Value> {
  const rest = new Map(map);
  rest.delete(cell);
  return rest;
}

export const withEntry = (position: Position, { cell, value }: Candidate): Position => ({
  ...position,
  entries: new Map(position.entries).set(cell, value),
});

export function withMarkToggled({ entries, marks }: Position, { cell, value }: Candidate): Position {
  const before = marks.get(cell) ?? [];
  const after = before.includes(value) ? before.filter((each) => each !== value) : [...before, value];
  return {
    entries: without(entries, cell),
    marks: after.length > 0 ? new Map(marks).set(cell, after) : without(marks, cell),
  };
}

/** The digit goes first, and then the marks under it. */
export const withCellErased = ({ entries, marks }: Position, cell: Cell): Position =>
  entries.has(cell) ? { entries: without(entries, cell), marks } : { entries, marks: without(marks, cell) };

/** The position after a step of a hint. A cell that loses a candidate gets pencil marks for those that it keeps. */
export function afterStep(position: Position, { open, marks: changes }: Marking): Position {
  const entries = new Map(position.entries);
  const marks = new Map(position.marks);
  for (const { cell, value, role } of changes) if (role === 'placed') entries.set(cell, value);
  const removed = changes.filter(({ role }) => role === 'removed');
  for (const [cell, lost] of groupBy(removed, ({ cell }) => cell)) {
    const before = open.filter((candidate) => candidate.cell === cell).map(({ value }) => value);
    const kept = before.filter((value) => !lost.some((candidate) => candidate.value === value));
    marks.set(cell, kept);
  }
  return { entries, marks };
}
