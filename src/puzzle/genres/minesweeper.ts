// Each number counts the mines that touch it. The total may be known too.
import { plural } from '../../support/english.js';
import { gridCells, moved, type Offset } from '../geometry.js';
import { type Cell, cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { around, digitAt, faultAtPlaces, marksAt, sumOf } from './checking.js';
import { NO_CLUE } from './clues.js';
import { countRule, type Genre, isFree, state } from './genre.js';

const TOUCHING = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((right): Offset => [down, right]));

export const minesweeper: Genre = {
  title: 'Minesweeper',
  states: [state('empty', 'safe'), state('mine', 'a mine', 'mines')],
  cellsAre: 'number',
  rules(clues, layout): Rule[] {
    const { total } = clues;
    const isCovered = (cell: Cell): boolean => isFree(cell, clues);
    const ofNumber = (cell: Cell): Rule => {
      const count = clues.cells[cell];
      const words = {
        name: `the ${count} at ${cellName(cell, layout)}`,
        meaning: `touches ${plural(count, 'mine')}`,
        isClue: true,
      };
      return countRule(words, TOUCHING.flatMap((offset) => moved(cell, offset, layout) ?? []).filter(isCovered), count);
    };
    const numbers = gridCells(layout)
      .filter((cell) => clues.cells[cell] >= 0)
      .map(ofNumber);
    if (total === undefined) return numbers;
    const words = { name: 'the total', meaning: `is ${plural(total, 'mine')}`, isClue: true };
    return [...numbers, countRule(words, gridCells(layout).filter(isCovered), total)];
  },
  faultIn(answer, clues): string | undefined {
    if (clues.total !== undefined && sumOf(answer.flat()) !== clues.total) return 'the total is wrong';
    return faultAtPlaces(clues, (place, clue) => {
      if (clue !== NO_CLUE && digitAt(place, answer) === 1) return 'is a number and a mine';
      return clue >= 0 && marksAt(around(place), answer) !== clue && 'touches the wrong number of mines';
    });
  },
};
