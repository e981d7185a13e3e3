// A player's position that is given apart from its puzzle, as a grid of its own.
import { cellName, gridCellCount, isUsual, sizeName } from '../puzzle/layout.js';
import { type Puzzle, valueName } from '../puzzle/puzzle.js';
import { legendOf, statementsIn } from './drawing/legend.js';
import { positionIn } from './genres/read-position.js';
import { withEntries, withStruck } from './progress.js';
import { isSingleReading } from './reading.js';
import { cleanLine } from './text/clean-line.js';
import { readLines } from './text/line-reader.js';
import { refuse, within } from './variants/assemble.js';
import { readTyped } from './variants/typed/read-typed.js';

const SMALLEST_PLAIN_SIDE = 4;

function gridIn(lines: readonly string[], { layout, symbols }: Puzzle): Puzzle {
  if (!isUsual(layout) || layout.rows < SMALLEST_PLAIN_SIDE) {
    return readTyped([...lines, ...statementsIn(legendOf(layout))], { warn: () => {} }).puzzle;
  }
  const [reading] = readLines(lines, { symbols }).filter(isSingleReading);
  if (!reading) refuse('it holds no grid');
  return reading.kind === 'puzzle' ? reading.puzzle : refuse(reading.message);
}

/** `puzzle` with the digits and pencil marks of the grid in `text`. That grid may leave the givens out. */
export function withProgressFrom(text: string, puzzle: Puzzle): Puzzle {
  return within('the progress', () => {
    const { layout, givens } = puzzle;
    const own: Puzzle = puzzle.clues
      ? { layout, givens: positionIn(text, puzzle) }
      : gridIn(text.split(/\r\n?|\n/).map(cleanLine), puzzle);
    if (own.givens.length !== gridCellCount(layout))
      refuse(`it is ${sizeName(own.layout)}, and the puzzle is ${sizeName(layout)}`);
    const changed = own.givens.findIndex((value, cell) => value !== 0 && givens[cell] !== 0 && value !== givens[cell]);
    if (changed >= 0) refuse(`${cellName(changed, layout)} is given as ${valueName(givens[changed], puzzle)}`);
    return withStruck(withEntries(puzzle, own.givens), own.excluded ?? []);
  });
}
