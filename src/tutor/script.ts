// A lesson is a list of steps, and a step names an exercise and gives it an example. This turns them into pages.
import { callByNeed } from './exercises/call-by-need.js';
import { broken, implication, nonHorn } from './exercises/clauses.js';
import { counters } from './exercises/counters.js';
import { marking, otherModel } from './exercises/marking.js';
import { pebbling } from './exercises/pebbling.js';
import { doubling, passes, race } from './exercises/race.js';
import { read } from './exercises/read.js';
import { renaming } from './exercises/renaming.js';
import { solveFormula } from './exercises/solve-formula.js';
import { solveGrid } from './exercises/solve-grid.js';
import { families, ruleOut, variable } from './exercises/sudoku.js';
import { textbook } from './exercises/textbook.js';
import type { Script } from './page.js';

const EXERCISES = {
  read,
  broken,
  implication,
  nonHorn,
  marking,
  otherModel,
  pebbling,
  passes,
  counters,
  race,
  doubling,
  callByNeed,
  renaming,
  variable,
  ruleOut,
  families,
  solveGrid,
  solveFormula,
  textbook,
};

type Exercises = typeof EXERCISES;

/** An exercise's `text` stays above each of its questions. Its line breaks mean nothing, but a blank line does. */
export type Exercise = {
  [Name in keyof Exercises]: { readonly exercise: Name; readonly text?: string } & Parameters<Exercises[Name]>[0];
}[keyof Exercises];

export interface Lesson {
  /** What to type after `hornsplit tutor`. */
  readonly name: string;
  readonly title: string;
  readonly exercises: readonly Exercise[];
}

const unwrapped = (text: string): string =>
  text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replace(/\s+/g, ' '))
    .join('\n');

export function* scriptOf(exercises: Iterable<Exercise>): Script {
  for (const example of exercises) {
    const script = (EXERCISES[example.exercise] as (example: Exercise) => Script)(example);
    for (let next = script.next(''); !next.done; ) {
      const page = next.value;
      const hasLead = !page.standsAlone && (page.question !== undefined || page.text === undefined);
      next = script.next(yield hasLead && example.text ? { ...page, lead: unwrapped(example.text) } : page);
    }
  }
}
