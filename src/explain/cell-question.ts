import type { PuzzleProblem } from '../encode/problem.js';
import { isTakenUp } from '../puzzle/genres/genres.js';
import { cellName, cellNamed, NO_SITE, valuesOf } from '../puzzle/layout.js';
import { valueName } from '../puzzle/puzzle.js';
import { Assignment } from '../record/assignment.js';
import type { Fact, Step } from '../record/step.js';
import { InputError } from '../support/input-error.js';

/**
 * Reads `r7c5`, which asks about the cell's digit, or `r7c5=3`, which asks about that one. The function that comes back
 * finds the answer on a solved trail.
 */
export function parseCellQuestion(text: string, problem: PuzzleProblem): (solved: Step) => Fact {
  const { layout, puzzle } = problem;
  function refuse(cause: string): never {
    throw new InputError(`--cell ${text}: ${cause}`);
  }
  const [, name = '', symbol] = /^([\w|-]+)(?:=(.+))?$/.exec(text.trim()) ?? [];
  const cell = cellNamed(name, layout);
  if (cell === undefined) {
    const example = layout.lattice?.sites.find((site) => site !== NO_SITE);
    if (example !== undefined) refuse(`name an edge of the board, such as ${cellName(example, layout)}`);
    if (!/^r\d+c\d+$/i.test(name)) refuse('name a cell as r7c5, or a digit in it as r7c5=3');
    const { rows, columns } = layout;
    refuse(
      rows === columns ? `rows and columns go from 1 to ${rows}` : `the grid has ${rows} rows and ${columns} columns`,
    );
  }
  if (isTakenUp(cell, puzzle)) refuse('that cell holds a clue or a block, and takes no value');
  const asked = valuesOf(layout).filter((value) => symbol === undefined || valueName(value, puzzle) === symbol);
  if (asked.length === 0)
    refuse(`the digits go from ${valueName(1, puzzle)} to ${valueName(layout.valueCount, puzzle)}`);
  const literals = asked.map((value) => problem.literalFor(cell, value));
  return ({ trail }) => {
    const assignment = new Assignment(problem.set.variableCount, trail);
    const fact = assignment.about(literals.find((literal) => assignment.isTrue(literal)) ?? literals[0]);
    return fact ?? refuse('no clause rules that digit out, as the cell was filled without it');
  };
}
