// The board of a genre in the live view.
import { type GenrePuzzle, genreLines, glyphText, type Look } from '../formats/drawing/genre-board.js';
import { joined, type Line, type Size, span } from '../formats/drawing/line.js';
import { GENRES } from '../puzzle/genres/genres.js';
import type { Cell } from '../puzzle/layout.js';
import type { Board } from './board.js';

const TONES = { given: 'strong', derived: undefined, placed: undefined, assumed: 'assumed' } as const;

export function genreBoard(
  puzzle: GenrePuzzle,
  { cellAt, highlight, cursor }: Pick<Board, 'cellAt' | 'highlight' | 'cursor'>,
  room: Size,
): Line[] {
  const lit = new Set(highlight?.cells);
  function lookAt(cell: Cell): Look {
    const { value, standing } = cellAt(cell);
    if (cell === cursor) return { value, tone: 'cursor' };
    if (cell === highlight?.change?.cell && highlight.change.isPlaced) return { value, tone: 'forced' };
    if (lit.has(cell)) return { value, tone: highlight?.isConflict ? 'conflict' : 'lit' };
    return { value, tone: value === 0 ? undefined : TONES[standing] };
  }
  return genreLines(puzzle, lookAt, { room, focus: cursor ?? highlight?.change?.cell ?? highlight?.cells[0] });
}

export function genreLegend(puzzle: GenrePuzzle): Line[] {
  const { states = [] } = GENRES[puzzle.clues.genre];
  const meanings = states.map(({ one }, index) => [span(glyphText(index + 1, puzzle)), span(` ${one}`, 'faint')]);
  return [joined([...meanings.reverse(), [span('  ', 'lit'), span(' this step', 'faint')]], span('  '))];
}
