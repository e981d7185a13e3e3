// What the page shows of an input. Cells go by name and digits by number, since a link must outlast any numbering.
import type { RunOptions } from '../explain/recording.js';
import {
  type Cell,
  cellName,
  cellNamed,
  digitOfValue,
  isDigitOf,
  type Layout,
  valueOfDigit,
} from '../puzzle/layout.js';
import { InputError } from '../support/input-error.js';

/** The views that need an input. */
export const INPUT_VIEWS = ['solve', 'watch', 'hint'] as const;
export const VIEWS = ['open', ...INPUT_VIEWS, 'tutor'] as const;
export type ViewName = (typeof VIEWS)[number];

export const needsInput = (view: ViewName): boolean => INPUT_VIEWS.some((name) => name === view);

export interface CellDigits {
  readonly cell: string;
  readonly digits: readonly number[];
}

/** A what-if, and the step that it has reached. With no assumption, it is the proof of a technique. */
export interface WhatIf {
  readonly assumed?: CellDigits;
  readonly step: number;
}

/** A moment of a run. */
export interface Moment extends Partial<RunOptions> {
  readonly step: number;
  /** Each starts from the step before it. */
  readonly whatIfs: readonly WhatIf[];
  /** The cell under the cursor, with the digit whose reasons are open, if any are. */
  readonly cursor?: CellDigits;
  /** The chosen row of those reasons. */
  readonly reason?: number;
  readonly isPlayerNotation?: boolean;
}

/** What a player has written into a grid. */
export interface Writing {
  readonly entries: readonly CellDigits[];
  readonly marks: readonly CellDigits[];
}

/** A lesson by its name or practice by its seed, and what was answered on each page so far. */
export interface Study {
  readonly subject: { readonly lesson: string } | { readonly seed: number };
  readonly answers: readonly string[];
}

export interface Place {
  readonly view: ViewName;
  /** Which of the input's puzzles, counted from 0. */
  readonly index: number;
  readonly moment?: Moment;
  readonly writing?: Writing;
  /** Which step of a hint is on show, counted from 0. */
  readonly hintStep?: number;
  /** A moment in the proof of that hint. */
  readonly proof?: Moment;
  readonly study?: Study;
}

export const cellDigitsOf = (cell: Cell, values: readonly number[], layout: Layout): CellDigits => ({
  cell: cellName(cell, layout),
  digits: values.map((value) => digitOfValue(value, layout)),
});

/** Throws an `InputError` if the board has no such cell or digit. */
export function cellValuesOf({ cell: name, digits }: CellDigits, layout: Layout): { cell: Cell; values: number[] } {
  const cell = cellNamed(name, layout);
  if (cell === undefined) throw new InputError(`the link names the cell ${name}, which this puzzle does not have`);
  const stray = digits.find((digit) => !isDigitOf(digit, layout));
  if (stray !== undefined) throw new InputError(`the link puts ${stray} in ${name}, which is no digit of this puzzle`);
  return { cell, values: digits.map((digit) => valueOfDigit(digit, layout)) };
}
