import { expect, test } from 'vitest';
import { centreOf } from '../../src/formats/svg/shapes.js';
import { cellName } from '../../src/puzzle/layout.js';
import { ARROW_KEYS, cellBeyond, cellNear, choosableCells } from '../../src/web/board-picture.js';
import { cellDigitsOf, cellValuesOf } from '../../src/web/place.js';
import { puzzleIn } from '../support/rules.js';
import { SMALL } from './samples.js';

const BRIDGES = 'hashi\n2 . . 2\n. . . .\n2 . . 2';
const BOARDS = [SMALL, BRIDGES, 'slitherlink\n3 . .\n. 2 .\n. . 0', 'akari\n. 1 .\n# . .\n. . 0'];

test.each(BOARDS)('every site of %j can be clicked, reached by the arrow keys, and named in a link', async (text) => {
  const puzzle = await puzzleIn(text);
  const { layout } = puzzle;
  const sites = choosableCells(puzzle);
  expect(sites.map((site) => cellNear(centreOf(site, layout), puzzle))).toEqual(sites);
  expect(sites.map((site) => cellValuesOf(cellDigitsOf(site, [1], layout), layout).cell)).toEqual(sites);
  const reached = new Set([sites[0]]);
  for (const site of reached) for (const arrow of ARROW_KEYS) reached.add(cellBeyond(site, arrow, puzzle));
  expect(reached).toEqual(new Set(sites));
});

test('a click anywhere on a long bridge means that bridge, and one on a clue means nothing', async () => {
  const bridges = await puzzleIn(BRIDGES);
  expect(cellName(cellNear([3, 0.5], bridges), bridges.layout)).toBe('r1c1-r1c4');
  expect(cellNear([1.5, 0.5], await puzzleIn(BOARDS[3]))).toBeUndefined();
});
