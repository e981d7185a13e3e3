// The board of a genre in the live view.
import { genreLines } from '../formats/drawing/genre-board.js';
import { joined, type Line, type Size, span } from '../formats/drawing/line.js';
import { type GenrePuzzle, glyphMeanings, type Look } from '../formats/drawing/look.js';
import { hasStates } from '../puzzle/genres/genres.js';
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
    const { value, standing, candidates } = cellAt(cell);
    const look = { value, hasSome: value === 0 && !candidates.includes(1) };
    if (cell === cursor) return { ...look, tone: 'cursor' };
    if (cell === highlight?.change?.cell && highlight.change.isPlaced) return { ...look, tone: 'forced' };
    if (lit.has(cell)) return { ...look, tone: highlight?.isConflict ? 'conflict' : 'lit' };
    return { ...look, tone: value === 0 ? undefined : TONES[standing] };
  }
  const focus = cursor ?? highlight?.change?.cell ?? highlight?.cells[0];
  return genreLines(puzzle, lookAt, { room, focus, showsEverySite: cursor !== undefined });
}

export function genreLegend(puzzle: GenrePuzzle): Line[] {
  const meanings = hasStates(puzzle) ? glyphMeanings(puzzle) : [];
  const parts = meanings.map(([glyph, words]) => [
    span(glyph),
    span(` ${words.replace(/^a | bridge$/g, '')}`, 'faint'),
  ]);
  return [joined([...parts, [span('  ', 'lit'), span(' this step', 'faint')]], span('  '))];
}
