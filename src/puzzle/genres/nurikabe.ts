// Shade cells into one sea with no 2×2 block. Each island that is left holds one number, which is its size.
import { plural } from '../../support/english.js';
import { gridCells, neighboursOf } from '../geometry.js';
import { type Cell, cellName, type Layout } from '../layout.js';
import type { Rule } from '../rule.js';
import { clueAt, digitAt, faultAtPlaces, isOnePiece, marksAt, type Place, pieceAt, placesOf } from './checking.js';
import { type Clues, NO_CLUE, UNNUMBERED } from './clues.js';
import { type Genre, implicationsRule, isFree, namedSquares, state } from './genre.js';

/** For each cell, its neighbours and the numbers that lie on it or beside it. */
type Surroundings = readonly { readonly neighbours: readonly Cell[]; readonly numbers: readonly Cell[] }[];

const surroundingsOf = (clues: Clues, layout: Layout): Surroundings =>
  gridCells(layout).map((cell) => {
    const neighbours = neighboursOf(cell, layout);
    return { neighbours, numbers: [cell, ...neighbours].filter((other) => !isFree(other, clues)) };
  });

/** The cells that an island could get to, with its number first. It cannot touch another number. */
function reachOf(number: Cell, size: number, surroundings: Surroundings): Cell[] {
  const isOwn = (other: Cell): boolean => other === number;
  const lengths = new Uint16Array(surroundings.length);
  const reached = [number];
  lengths[number] = 1;
  for (const cell of reached) {
    if (lengths[cell] === size) break;
    for (const next of surroundings[cell].neighbours) {
      if (lengths[next] > 0 || !surroundings[next].numbers.every(isOwn)) continue;
      lengths[next] = lengths[cell] + 1;
      reached.push(next);
    }
  }
  return reached;
}

function islandRule(number: Cell, clue: number, surroundings: Surroundings, layout: Layout): Rule {
  const size = Math.max(0, clue);
  return {
    kind: 'island',
    name: `the ${size || '?'} at ${cellName(number, layout)}`,
    meaning: `needs an island of its own${size ? `, of ${plural(size, 'cell')}` : ''}`,
    isClue: true,
    cells: reachOf(number, size || surroundings.length, surroundings),
    value: size,
  };
}

const squareAt = ([row, column]: Place): Place[] =>
  [0, 1].flatMap((down) => [0, 1].map((right): Place => [row + down, column + right]));

export const nurikabe: Genre = {
  title: 'Nurikabe',
  states: [state('empty', 'land'), state('shaded', 'sea')],
  cellsAre: 'number',
  rules(clues, layout): Rule[] {
    const cells = gridCells(layout);
    const surroundings = surroundingsOf(clues, layout);
    return [
      ...cells
        .filter((cell) => !isFree(cell, clues))
        .map((cell) => islandRule(cell, clues.cells[cell], surroundings, layout)),
      {
        kind: 'claimed',
        name: 'the land',
        meaning: 'must belong to the island of some number',
        cells,
        value: 0,
      },
      ...namedSquares(layout).map(({ name, cells }) =>
        implicationsRule({ name, meaning: 'cannot be all sea' }, [[cells, []]]),
      ),
      { kind: 'area', name: 'the sea', meaning: 'must be in one piece', cells, value: 1 },
    ];
  },
  withoutNumber: ({ cells: [number] }, clues, layout) =>
    islandRule(number, UNNUMBERED, surroundingsOf(clues, layout), layout),
  faultIn(answer, clues): string | undefined {
    if (!isOnePiece(1, answer, clues)) return 'the sea is not in one piece';
    const isNumber = (place: Place): boolean => clueAt(place, clues) !== NO_CLUE;
    const land = placesOf(clues).filter((place) => digitAt(place, answer) === 0);
    const numbered = placesOf(clues)
      .filter(isNumber)
      .flatMap((place) => pieceAt(place, answer));
    const fault = faultAtPlaces(clues, (place, clue) => {
      if (clue === NO_CLUE) return marksAt(squareAt(place), answer) === 4 && 'begins a 2×2 block of sea';
      const island = pieceAt(place, answer);
      const isRight = island.filter(isNumber).length === 1 && (clue === UNNUMBERED || island.length === clue);
      return (digitAt(place, answer) === 1 || !isRight) && 'has the wrong island';
    });
    return fault ?? (numbered.length < land.length ? 'an island has no number' : undefined);
  },
};
