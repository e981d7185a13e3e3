// The numbers of the rows and the columns, since every sentence names its cells by them.
import { memo, type ReactNode } from 'react';
import { UNIT } from '../../formats/svg/shapes.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { range } from '../../support/collections.js';

/** On a larger board only every fifth line is numbered. */
const MOST_NUMBERED = 25;

/** The room that the numbers take, in cells. A board with clues beside it has none, lest they be taken for clues. */
export function numberingRoom({ layout, clues, rules = [] }: Puzzle): number {
  const hasCluesBeside = clues?.ofRows || rules.some(({ decoration }) => decoration?.shape === 'outside');
  const { rows, columns } = clues ?? layout;
  return hasCluesBeside ? 0 : Math.max(0.22, Math.max(rows, columns) / 34);
}

export const Numbering = memo(function Numbering({ puzzle }: { readonly puzzle: Puzzle }): ReactNode {
  const room = numberingRoom(puzzle) * UNIT;
  if (room === 0) return null;
  const { rows, columns } = puzzle.clues ?? puzzle.layout;
  const every = Math.max(rows, columns) > MOST_NUMBERED ? 5 : 1;
  const numbersTo = (last: number): number[] => range(Math.floor(last / every)).map((index) => (index + 1) * every);
  const outside = -0.1 * UNIT - room / 2;
  return (
    <g className="numbering" fontSize={0.85 * room}>
      {numbersTo(rows).map((row) => (
        <text key={row} x={outside} y={(row - 0.5) * UNIT}>
          {row}
        </text>
      ))}
      {numbersTo(columns).map((column) => (
        <text key={column} x={(column - 0.5) * UNIT} y={outside}>
          {column}
        </text>
      ))}
    </g>
  );
});
