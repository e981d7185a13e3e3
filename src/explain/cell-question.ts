import { digitName } from '../puzzle/puzzle.js';
import { Assignment } from '../record/assignment.js';
import type { Fact, Step } from '../record/step.js';
import { range } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import type { PuzzleWording } from './words/puzzle-wording.js';

/**
 * Reads `r7c5`, which asks about the cell's digit, or `r7c5=3`, which asks about that one. The function that comes back
 * finds the answer on a solved trail.
 */
export function parseCellQuestion(text: string, wording: PuzzleWording): (solved: Step) => Fact {
  const { size, puzzle } = wording;
  const [, rowText, columnText, symbol] = /^r(\d+)c(\d+)(?:=(.+))?$/i.exec(text.trim()) ?? [];
  if (rowText === undefined) throw new InputError(`--cell ${text}: name a cell as r7c5, or a digit in it as r7c5=3`);
  const [row, column] = [Number(rowText), Number(columnText)];
  if (Math.min(row, column) < 1 || Math.max(row, column) > size) {
    throw new InputError(`--cell ${text}: rows and columns go from 1 to ${size}`);
  }
  const digits = range(size).map((index) => index + 1);
  const asked = digits.filter((digit) => symbol === undefined || digitName(digit, puzzle) === symbol);
  if (asked.length === 0) {
    throw new InputError(`--cell ${text}: the digits go from ${digitName(1, puzzle)} to ${digitName(size, puzzle)}`);
  }
  const literals = asked.map((digit) => wording.literalFor((row - 1) * size + column - 1, digit));
  return ({ trail }) => {
    const assignment = new Assignment(wording.set.variableCount, trail);
    const fact = assignment.about(literals.find((literal) => assignment.isTrue(literal)) ?? literals[0]);
    if (fact) return fact;
    throw new InputError(`--cell ${text}: no clause rules that digit out, as the cell was filled without it`);
  };
}
