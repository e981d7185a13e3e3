import { genreLines, isOfGenre, plainLines } from '../../formats/drawing/genre-board.js';
import type { Span } from '../../formats/drawing/line.js';
import type { GenrePuzzle, Look } from '../../formats/drawing/look.js';
import { boardLines, drawnHeading } from '../../formats/drawing/write-board.js';
import { printable } from '../../formats/plain-text.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { type Cell, cellName, type Grid } from '../../puzzle/layout.js';
import { type Puzzle, valueName } from '../../puzzle/puzzle.js';
import type { Result, Status } from '../../solve/types.js';
import { range } from '../../support/collections.js';
import { plural, wrappedText } from '../../support/english.js';
import { statsText } from './records.js';

const MOST_DIFFERENCES_NAMED = 24;
const DIFFERENCES_ON_A_LINE = 4;

const NOTE_WIDTH = 76;

const VERDICTS: Record<Status, string> = {
  unique: 'unique: this is the only solution',
  solved: 'solved: uniqueness was not checked',
  multiple: 'multiple: this is one of several solutions',
  unsolvable: 'unsolvable',
  unknown: 'unknown',
  invalid: 'invalid',
};

// A colour library would open standard output to see what it is, which takes a tenth of a short run.
const bold = (text: string): string => `\x1b[1m${text}\x1b[22m`;
const cyan = (text: string): string => `\x1b[36m${text}\x1b[39m`;
const inverse = (text: string): string => `\x1b[7m${text}\x1b[27m`;

function differences(puzzle: Puzzle, solution: Grid, other: Grid): string[] {
  const cells = range(solution.length).filter((cell) => solution[cell] !== other[cell]);
  const named = cells.slice(0, MOST_DIFFERENCES_NAMED).map((cell) => {
    const values = `${valueName(solution[cell], puzzle)} or ${valueName(other[cell], puzzle)}`;
    return cellName(cell, puzzle.layout) + (hasStates(puzzle) ? '' : ` is ${values}`);
  });
  if (cells.length > named.length) named.push(`and ${cells.length - named.length} more`);
  const lines = [`Another solution differs in ${plural(cells.length, puzzle.layout.lattice ? 'edge' : 'cell')}:`];
  while (named.length > 0) lines.push(`  ${named.splice(0, DIFFERENCES_ON_A_LINE).join(', ')}`);
  return lines;
}

/** With no solution, the board as it was read. Where another solution differs, a cell is in brackets. */
function genreTable(puzzle: GenrePuzzle, { solution = puzzle.givens, other }: Result, colour: boolean): string[] {
  const lookAt = (cell: Cell): Look => ({
    value: solution[cell],
    brackets: other && other[cell] !== solution[cell] ? '()' : undefined,
  });
  function dress({ text, tone }: Span): string {
    if (!colour || tone === 'faint') return text;
    return tone === 'clue' ? bold(text) : cyan(text);
  }
  return [drawnHeading(puzzle), ...plainLines(genreLines(puzzle, lookAt, { leastWidth: other ? 3 : 0 }), dress)];
}

/** A result for people. Everything but the grid is a `#` comment, so a Sudoku's can be read back. */
export function resultGrid(puzzle: Puzzle | undefined, result: Result, place: string, colour: boolean): string {
  const { solution, other } = result;
  const heading = `# ${printable([place, puzzle?.title].filter(Boolean).join(': ')).replaceAll('\n', ' ')}`;
  const notes = [VERDICTS[result.status]];
  let table: string[] = [];
  if (puzzle && isOfGenre(puzzle) && (solution || result.status === 'unsolvable')) {
    table = genreTable(puzzle, result, colour);
    if (solution && other) notes.push(...differences(puzzle, solution, other));
  } else if (puzzle && solution) {
    const dress = (text: string, cell: Cell): string => {
      const isGiven = puzzle.givens[cell] !== 0;
      if (!colour) return isGiven ? `[${text}]` : ` ${text} `;
      if (isGiven) return bold(text);
      return other && other[cell] !== solution[cell] ? inverse(cyan(text)) : cyan(text);
    };
    table = boardLines(solution, puzzle, dress, colour ? 0 : 2);
    if (puzzle.givens.some(Boolean))
      notes[0] += colour ? ` (${bold('given')}, ${cyan('found')})` : ' (givens in brackets)';
    if (other) notes.push(...differences(puzzle, solution, other));
  }
  if (puzzle?.clues && result.message) notes.push(...wrappedText(result.message, NOTE_WIDTH));
  if (result.stats) notes.push(statsText(result.stats));
  return [heading, ...table, ...notes.map((note) => `# ${note}`), '', ''].join('\n');
}
