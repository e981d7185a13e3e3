// Draw one loop along the sides of the cells. A number counts the sides of its cell that are on the loop.
import { plural } from '../../support/english.js';
import { neighboursOf } from '../geometry.js';
import { cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { faultAtPlaces, loopFault, marksAt, type Place, placesOf } from './checking.js';
import { countRule, type Genre } from './genre.js';
import { alongSides, LOOP_STATES, loopRules, placeOfClue } from './lattice.js';

/** Where an answer has the four sides of a cell. */
const sidesOf = ([row, column]: Place): Place[] => [
  [2 * row, column],
  [2 * row + 1, column],
  [2 * row + 1, column + 1],
  [2 * row + 2, column],
];

export const slitherlink: Genre = {
  title: 'Slitherlink',
  states: LOOP_STATES,
  lattice: alongSides,
  cellsAre: 'number',
  rules(clues, layout): Rule[] {
    const numbers = clues.cells.flatMap((count, index) => {
      if (count < 0) return [];
      const face = placeOfClue(index, clues, layout);
      const name = `the ${count} at ${cellName(face, layout)}`;
      const words = { name, meaning: `needs ${plural(count, 'side')} on the loop`, isClue: true };
      return countRule(words, neighboursOf(face, layout), count);
    });
    return [...numbers, ...loopRules(clues, layout)];
  },
  faultIn: (answer, clues) =>
    faultAtPlaces(
      clues,
      (place, clue) => clue >= 0 && marksAt(sidesOf(place), answer) !== clue && 'has the wrong sides',
    ) ?? loopFault(placesOf({ rows: clues.rows + 1, columns: clues.columns + 1 }), answer, clues),
};
