// Fill the grid with two symbols, equally many in each line, and never three alike in succession. Takuzu also has no
// two lines alike, and Tango has signs between cells.
import { pairsOf, range } from '../../support/collections.js';
import { cellName, type Layout } from '../layout.js';
import type { Rule } from '../rule.js';
import { columnsOf, faultInLines, sumOf } from './checking.js';
import type { Sign } from './clues.js';
import { countRule, type Genre, implicationsRule, type Line, linesOf, state } from './genre.js';

function lineRules({ name, cells }: Line, layout: Layout): Rule[] {
  const half = cells.length / 2;
  const threes = range(cells.length - 2).map((start) => {
    const three = cells.slice(start, start + 3);
    const ends = `${cellName(three[0], layout)} to ${cellName(three[2], layout)}`;
    return implicationsRule({ name: `the stretch ${ends}`, meaning: 'cannot hold three alike' }, [
      [three, []],
      [[], three],
    ]);
  });
  return [...threes, countRule({ name, meaning: `needs ${half} of each` }, cells, half)];
}

function signRule({ cells: [first, second], isAlike }: Sign, layout: Layout): Rule {
  const name = `the ${isAlike ? '=' : '×'} between ${cellName(first, layout)} and ${cellName(second, layout)}`;
  const words = { name, meaning: `joins cells that ${isAlike ? 'are alike' : 'differ'}`, isClue: true };
  return implicationsRule(
    words,
    isAlike
      ? [
          [[first], [second]],
          [[second], [first]],
        ]
      : [
          [[first, second], []],
          [[], [first, second]],
        ],
  );
}

const differRule = ([first, second]: readonly Line[]): Rule => ({
  kind: 'differ',
  name: `the pair of ${first.name} and ${second.name}`,
  meaning: 'must differ somewhere',
  cells: [...first.cells, ...second.cells],
});

export const binairo: Genre = {
  title: 'Binairo',
  states: [state('white', 'white'), state('black', 'black')],
  cellsAre: 'givens',
  rules(clues, layout): Rule[] {
    const lines = linesOf(clues, layout);
    const parallel = clues.hasDistinctLines
      ? pairsOf(lines).filter(([first, second]) => first.isRow === second.isRow)
      : [];
    return [
      ...(clues.signs ?? []).map((sign) => signRule(sign, layout)),
      ...lines.flatMap((line) => lineRules(line, layout)),
      ...parallel.map(differRule),
    ];
  },
  faultIn(answer, clues): string | undefined {
    const digits = answer.flat();
    if (clues.signs?.some(({ cells: [first, second], isAlike }) => (digits[first] === digits[second]) !== isAlike))
      return 'a sign is broken';
    const hasTwins = (lines: readonly (readonly number[])[]): boolean => new Set(lines.map(String)).size < lines.length;
    if (clues.hasDistinctLines && (hasTwins(answer) || hasTwins(columnsOf(answer)))) return 'two lines are alike';
    return faultInLines(
      answer,
      clues,
      (line) =>
        (2 * sumOf(line) !== line.length || /000|111/.test(line.join(''))) && 'is unbalanced, or has three alike',
    );
  },
};

export const tango: Genre = {
  ...binairo,
  title: 'Tango',
  states: [state('sun', 'a sun', 'suns'), state('moon', 'a moon', 'moons')],
};
