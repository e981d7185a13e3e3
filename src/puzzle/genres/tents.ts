// Pitch a tent beside each tree, one to one, so that no two tents touch and each number counts the tents of its line.
import { plural } from '../../support/english.js';
import { gridCells, neighboursOf } from '../geometry.js';
import { type Cell, cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import {
  beside,
  clueAt,
  digitAt,
  faultInLines,
  type Place,
  placeName,
  placesOf,
  sumOf,
  touchingFault,
} from './checking.js';
import { type Clues, UNNUMBERED } from './clues.js';
import { type Answer, countRule, type Genre, isFree, linesOf, noTouching, state } from './genre.js';

/** Pairs the trees one at a time, moving earlier ones on to another tent where that makes room (Kuhn, 1955). */
function canPair(answer: Answer, clues: Clues): boolean {
  const treeOf = new Map<string, Place>();
  function finds(tree: Place, tried: Set<string>): boolean {
    for (const tent of beside(tree)
      .filter((place) => digitAt(place, answer) === 1)
      .map(placeName)) {
      if (tried.has(tent)) continue;
      tried.add(tent);
      const owner = treeOf.get(tent);
      if (owner && !finds(owner, tried)) continue;
      treeOf.set(tent, tree);
      return true;
    }
    return false;
  }
  const trees = placesOf(clues).filter((place) => clueAt(place, clues) === UNNUMBERED);
  return (
    sumOf(answer.flat()) === trees.length &&
    trees.every((tree) => digitAt(tree, answer) === 0 && finds(tree, new Set()))
  );
}

export const tents: Genre = {
  title: 'Tents',
  states: [state('empty', 'grass'), state('tent', 'a tent', 'tents')],
  cellsAre: 'tree',
  rules(clues, layout): Rule[] {
    const isOpen = (cell: Cell): boolean => isFree(cell, clues);
    const trees = gridCells(layout).filter((cell) => !isOpen(cell));
    const isByTree = (cell: Cell): boolean => isOpen(cell) && !neighboursOf(cell, layout).every(isOpen);
    const ofTree = (tree: Cell): Rule => ({
      kind: 'claims',
      name: `the tree at ${cellName(tree, layout)}`,
      meaning: 'needs a tent of its own beside it',
      cells: neighboursOf(tree, layout).filter(isOpen),
    });
    const ofLines = linesOf(clues, layout).flatMap(({ name, cells, numbers }) =>
      numbers.map((count) =>
        countRule({ name, meaning: `needs ${plural(count, 'tent')}`, isClue: true }, cells.filter(isByTree), count),
      ),
    );
    const claimed: Rule = {
      kind: 'claimed',
      value: 1,
      name: 'the pairing',
      meaning: 'gives each tent a tree of its own beside it',
      cells: gridCells(layout).filter(isOpen),
    };
    return [...trees.map(ofTree), claimed, ...ofLines, ...noTouching('tents', layout, isByTree)];
  },
  faultIn: (answer, clues) =>
    faultInLines(
      answer,
      clues,
      (digits, [count = sumOf(digits)]) => sumOf(digits) !== count && 'has the wrong number of tents',
    ) ??
    touchingFault(answer, clues) ??
    (canPair(answer, clues) ? undefined : 'the tents and the trees cannot be paired'),
};
