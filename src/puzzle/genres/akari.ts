// Put lamps on open cells so that every open cell is lit, no lamp shines on another, and each number counts the lamps
// beside it.
import { plural } from '../../support/english.js';
import { gridCells, neighboursOf } from '../geometry.js';
import { type Cell, cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { beside, clueAt, digitAt, faultAtPlaces, marksAt, type Place } from './checking.js';
import { type Clues, NO_CLUE, UNNUMBERED } from './clues.js';
import { countRule, type Genre, isFree, linesOf, state, stretchesOf } from './genre.js';

/** The open places that can be seen from this one. */
function inSight(from: Place, clues: Clues): Place[] {
  const seen: Place[] = [];
  for (const [down, right] of beside([0, 0])) {
    let place: Place = [from[0] + down, from[1] + right];
    for (; clueAt(place, clues) === NO_CLUE; place = [place[0] + down, place[1] + right]) seen.push(place);
  }
  return seen;
}

export const akari: Genre = {
  title: 'Akari',
  states: [state('empty', 'empty'), state('lamp', 'a lamp', 'lamps')],
  cellsAre: 'block',
  rules(clues, layout): Rule[] {
    const named = (cell: Cell): string => cellName(cell, layout);
    const stretches = linesOf(clues, layout).flatMap((line) => stretchesOf(line, clues));
    const lighting = gridCells(layout).map((cell) => [cell]);
    for (const stretch of stretches)
      for (const cell of stretch) lighting[cell].push(...stretch.filter((other) => other !== cell));
    const ofCell = (cell: Cell): Rule[] => {
      const clue = clues.cells[cell];
      if (isFree(cell, clues)) {
        const words = { name: `the light on ${named(cell)}`, meaning: 'must come from a lamp in line with it' };
        return [countRule(words, lighting[cell], 1, lighting[cell].length)];
      }
      if (clue === UNNUMBERED) return [];
      const words = {
        name: `the ${clue} at ${named(cell)}`,
        meaning: `needs ${plural(clue, 'lamp')} beside it`,
        isClue: true,
      };
      const openSides = neighboursOf(cell, layout).filter((other) => isFree(other, clues));
      return [countRule(words, openSides, clue)];
    };
    const ofStretch = (cells: Cell[]): Rule =>
      countRule(
        {
          name: `the stretch ${named(cells[0])} to ${named(cells[cells.length - 1])}`,
          meaning: 'has room for one lamp',
        },
        cells,
        0,
        1,
      );
    return [...gridCells(layout).flatMap(ofCell), ...stretches.filter(({ length }) => length > 1).map(ofStretch)];
  },
  faultIn: (answer, clues) =>
    faultAtPlaces(clues, (place, clue) => {
      const isLamp = digitAt(place, answer) === 1;
      if (clue !== NO_CLUE)
        return (isLamp || (clue >= 0 && marksAt(beside(place), answer) !== clue)) && 'is a block with the wrong lamps';
      const isShoneOn = marksAt(inSight(place, clues), answer) > 0;
      return isLamp === isShoneOn && (isLamp ? 'shines on another lamp' : 'is dark');
    }),
};
