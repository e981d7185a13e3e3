import type { Formula } from '../../logic/formula.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { Notation } from '../notation.js';
import { panel, type Script } from '../page.js';

interface Reading {
  readonly formula?: Formula;
  readonly puzzle?: Puzzle;
  /** A title, and then the rows under it. */
  readonly notes?: readonly string[];
}

/** A page that asks nothing. */
export function* read({ formula, puzzle, notes }: Reading): Script {
  const panels = [
    ...(formula ? [new Notation(formula).clausePanel()] : []),
    ...(notes ? [panel(notes[0], notes.slice(1))] : []),
  ];
  yield { scene: { board: puzzle && { puzzle, values: puzzle.givens }, panels } };
}
