// Fill the open cells with 1 to 9, so that each run has different digits that add up to the clue before it.
import { cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { clueAt, digitAt, faultAtPlaces, type Place, sumOf } from './checking.js';
import { type Clues, NO_CLUE } from './clues.js';
import { type Answer, type Genre, linesOf, stretchesOf } from './genre.js';

function runAfter([row, column]: Place, [down, right]: Place, answer: Answer, clues: Clues): number[] {
  const next: Place = [row + down, column + right];
  return clueAt(next, clues) === NO_CLUE
    ? [digitAt(next, answer), ...runAfter(next, [down, right], answer, clues)]
    : [];
}

const isWrong = (run: readonly number[], sum = 0): boolean =>
  new Set(run).size < run.length || (sum > 0 && sumOf(run) !== sum);

export const kakuro: Genre = {
  title: 'Kakuro',
  cellsAre: 'block',
  // The first row and column are blocks, so every run has one before it.
  rules: (clues, layout) =>
    linesOf(clues, layout).flatMap((line) =>
      stretchesOf(line, clues).flatMap((cells): Rule[] => {
        const sum = line.isRow ? clues.across?.[cells[0] - 1] : clues.down?.[cells[0] - layout.columns];
        const name = `the ${sum || 'run'} ${line.isRow ? 'across' : 'down'} from ${cellName(cells[0], layout)}`;
        if (sum) return [{ kind: 'cage', name, cells, value: sum, isClue: true }];
        return cells.length > 1 ? [{ kind: 'distinct', name, meaning: 'holds no digit twice', cells }] : [];
      }),
    ),
  faultIn: (answer, clues) =>
    faultAtPlaces(clues, (place, clue) => {
      const block = place[0] * clues.columns + place[1];
      if (clue === NO_CLUE) return digitAt(place, answer) === 0 && 'is empty';
      if (isWrong(runAfter(place, [0, 1], answer, clues), clues.across?.[block])) return 'has a wrong run across';
      return isWrong(runAfter(place, [1, 0], answer, clues), clues.down?.[block]) && 'has a wrong run down';
    }),
};
