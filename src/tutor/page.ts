// What a lesson shows and asks, as plain data. The screen and the printed handout are both drawn from it.

import type { Cell, Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { listed } from '../support/english.js';
import { InputError } from '../support/input-error.js';

/** Colour only repeats what the words and signs of a row already say. */
export interface Row {
  readonly text: string;
  readonly tone?: 'focus' | 'done' | 'title';
}

export interface Panel {
  readonly title: string;
  readonly rows: readonly Row[];
}

export interface BoardState {
  readonly puzzle: Puzzle;
  readonly values: Grid;
  /** For each cell, its digits that are not yet false. */
  readonly candidates?: readonly (readonly number[])[];
  readonly latest?: Cell;
  /** The cells that a panel is about. */
  readonly lit?: readonly Cell[];
}

/** How a board of text tells its digits apart. A front end that draws them otherwise says so in its place. */
export const TEXT_BOARD_KEY = '[1] is a given, and (2) a digit that has been placed.';

/** A board and panels, side by side. */
export interface Scene {
  readonly board?: BoardState;
  readonly panels: readonly Panel[];
}

export interface Question {
  readonly prompt: string;
  readonly hint: string;
  /** One right answer, as it would be typed. */
  readonly answer: string;
  /** Says why an answer is right, or throws an `InputError` that says why it is wrong. It changes nothing. */
  judge(answer: string): string;
}

export interface Page {
  readonly scene: Scene;
  /** An animation that leads up to `scene`. */
  readonly frames?: readonly Scene[];
  /** The lesson's own words, and after them the exercise's. */
  readonly lead?: string;
  readonly text?: string;
  /** It asks another kind of question than the rest of its exercise, so the lesson's words would mislead here. */
  readonly standsAlone?: boolean;
  readonly question?: Question;
}

/** Yields pages. Each `yield` of a question returns the learner's answer, which has been judged right. */
export type Script<Outcome = void> = Generator<Page, Outcome, string>;

export function wrong(why: string): never {
  throw new InputError(why);
}

export const panel = (title: string, rows: readonly (Row | string)[]): Panel => ({
  title,
  rows: rows.map((row) => (typeof row === 'string' ? { text: row } : row)),
});

/** `a is`, `a and b are` */
export const listedAre = (items: readonly string[]): string => `${listed(items)} ${items.length === 1 ? 'is' : 'are'}`;
