// Shade cells so that each line has the runs of its clue, in order.
import { faultInLines } from './checking.js';
import { type Genre, linesOf, state } from './genre.js';

export const nonogram: Genre = {
  title: 'Nonogram',
  states: [state('empty', 'white'), state('shaded', 'shaded')],
  cellsAre: 'givens',
  isShownByRules: true,
  rules: (clues, layout) =>
    linesOf(clues, layout).map(({ name, cells, numbers }) => ({
      kind: 'runs',
      name,
      meaning:
        numbers.length === 0
          ? 'has no shaded cell'
          : `has the ${numbers.length > 1 ? 'runs' : 'run'} ${numbers.join(' ')}`,
      isClue: true,
      cells,
      values: numbers,
    })),
  faultIn: (answer, clues) =>
    faultInLines(answer, clues, (digits, numbers) => {
      const runs = digits.join('').match(/1+/g) ?? [];
      return `${runs.map(({ length }) => length)}` !== `${numbers}` && 'has the wrong runs';
    }),
};
