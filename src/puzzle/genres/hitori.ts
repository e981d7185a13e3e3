// Shade cells so that no white number repeats in a line. Shaded cells do not share a side, and the white ones are in one
// piece.
import { groupBy, pairsOf } from '../../support/collections.js';
import { gridCells, ORTHOGONAL, pairsApart } from '../geometry.js';
import { cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { beside, clueAt, digitAt, faultAtPlaces, isOnePiece, marksAt, placesOf } from './checking.js';
import { countRule, type Genre, implicationsRule, linesOf, state } from './genre.js';

export const hitori: Genre = {
  title: 'Hitori',
  states: [state('number', 'white'), state('shaded', 'shaded')],
  cellsAre: 'labels',
  rules(clues, layout): Rule[] {
    const repeats = linesOf(clues, layout).flatMap(({ name, cells }) =>
      [...groupBy(cells, (cell) => clues.cells[cell])]
        .filter(([number, twins]) => number >= 0 && twins.length > 1)
        .map(([number, twins]) =>
          implicationsRule(
            { name: `the repeated ${number} in ${name}`, meaning: 'can stay white only once', isClue: true },
            pairsOf(twins).map((pair) => [[], pair]),
          ),
        ),
    );
    const neighbours = pairsApart(ORTHOGONAL, layout).map((pair) => {
      const name = `the pair ${pair.map((cell) => cellName(cell, layout)).join(' and ')}`;
      return countRule({ name, meaning: 'shares a side, so cannot be shaded twice' }, pair, 0, 1);
    });
    const area = { kind: 'area', name: 'the white area', meaning: 'must be in one piece', cells: gridCells(layout) };
    return [...repeats, ...neighbours, { ...area, value: 0 }];
  },
  faultIn(answer, clues): string | undefined {
    const white = placesOf(clues).filter(
      (place) => digitAt(place, answer) === 0 && (clueAt(place, clues) as number) >= 0,
    );
    const inLines = white.flatMap(([row, column]) =>
      [`row ${row}`, `column ${column}`].map((line) => `${clueAt([row, column], clues)} in ${line}`),
    );
    if (new Set(inLines).size < inLines.length) return 'a white number repeats in a line';
    if (!isOnePiece(0, answer, clues)) return 'the white cells are not in one piece';
    return faultAtPlaces(
      clues,
      (place) => digitAt(place, answer) === 1 && marksAt(beside(place), answer) > 0 && 'is beside another shaded cell',
    );
  },
};
