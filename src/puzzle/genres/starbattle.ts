// Put the same number of stars in each row, column and region, so that no two touch. With one star, this is Queens.
import { groupBy } from '../../support/collections.js';
import { plural } from '../../support/english.js';
import { gridCells } from '../geometry.js';
import { cellName } from '../layout.js';
import type { Rule } from '../rule.js';
import { digitAt, faultInLines, placesOf, sumOf, touchingFault } from './checking.js';
import { countRule, type Genre, linesOf, noTouching, state } from './genre.js';

export const starbattle: Genre = {
  title: 'Star Battle',
  states: [state('empty', 'empty'), state('star', 'a star', 'stars')],
  cellsAre: 'regions',
  rules(clues, layout): Rule[] {
    const { total = 1 } = clues;
    const meaning = `needs ${plural(total, 'star')}`;
    const regions = [...groupBy(gridCells(layout), (cell) => clues.cells[cell]).values()];
    const areas = [
      ...linesOf(clues, layout),
      ...regions.map((cells) => ({ name: `the region of ${cellName(cells[0], layout)}`, cells })),
    ];
    return [
      ...noTouching('stars', layout, () => true),
      ...areas.map(({ name, cells }) => countRule({ name, meaning, isClue: true }, cells, total)),
    ];
  },
  faultIn(answer, clues): string | undefined {
    const { total = 1 } = clues;
    const stars = new Map<number, number>();
    for (const [index, place] of placesOf(clues).entries())
      stars.set(clues.cells[index], (stars.get(clues.cells[index]) ?? 0) + digitAt(place, answer));
    if ([...stars.values()].some((count) => count !== total)) return 'a region has the wrong number of stars';
    return (
      faultInLines(answer, clues, (digits) => sumOf(digits) !== total && 'has the wrong number of stars') ??
      touchingFault(answer, clues)
    );
  },
};
