import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import lzString from 'lz-string';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { recognise } from '../../src/formats/recognise.js';
import { puzzleSvg } from '../../src/formats/svg/puzzle-svg.js';
import { compileRegex } from '../../src/formats/variants/iss/regex.js';
import { findFault } from '../../src/puzzle/check.js';
import { regionLayout, squareOf } from '../../src/puzzle/layout.js';
import { holdsOn, makeRule } from '../../src/puzzle/rule-types.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { LECTURE } from '../support/grids.js';
import { latinSquares, namesIn, puzzleIn, readAll, refusalOf, solutionsOf } from '../support/rules.js';

const fpuzzle = (keys: object) => JSON.stringify({ size: 4, grid: range(4).map(() => [{}, {}, {}, {}]), ...keys });

const PAGES = 'https://www.chiark.greenend.org.uk/~sgtatham/puzzles/js';

test.each([
  ['4x4:badc_,1,0,1,1,1,1,0,1', '--as tents'],
  ['6x6:aBcDdEfAaCe', '--as unruly'],
  ['3x3:1.1/2/1/3/1/1.1', '--as nonogram'],
  ['5x5:a1cBd2eBh', '--as akari'],
  ['3x3t0:02d32a', '--as slitherlink'],
  ['3x3m2:3a2c1b', '--as hashi'],
  ['3x3:BdWc', '--as masyu'],
  ['4x4:2132331134122233', '--as hitori'],
  [`${PAGES}/lightup.html#7x7b20s4d0%23123`, 'a random seed'],
  [`${PAGES}/net.html#3x3:1c45d3812`, 'this is Net,'],
])('the game ID %s is not read as Solo', async (id, message) => {
  expect(await refusalOf(id)).toContain(message);
});

describe('typed rules', () => {
  test('each line becomes a named rule', async () => {
    const text =
      'kenken 4\ncage 6x r1c1 r1c2\nr2c1 < r2c2 > r2c3 # two\nAnti Knight\nskyscraper 2 right 3\nthermo r4c1-r2c3';
    expect(await namesIn(text)).toEqual([
      'the 6× cage at r1c1',
      'the inequality between r2c1 and r2c2',
      'the inequality between r2c3 and r2c2',
      'the anti-knight rule',
      'the 2 skyscraper clue right of row 3',
      'the thermometer at r4c1',
    ]);
  });

  test('a grid gives the size and the givens', async () => {
    expect(await solutionsOf('12..\n....\n....\n....\ndiagonals\nr1c3 < r1c4\nr2c1 < r2c2')).toEqual([
      '1234341243212143',
    ]);
  });

  test.each([
    ['\ncgae 15 r1c1 r1c2', '2: unknown rule "cgae"; did you mean "cage"? Write it like "cage 15 r1c1 r1c2"'],
    ['size 4\ncage 3 r1c1 r1c5', '2: column 13: "r1c5" is outside the 4×4 grid'],
    ['white r1c1 r1c2 r1c3', '1: column 1: "white": it takes 2 cells, and has 3'],
    ['skyscrapers 4\nskyscraper top 1 2', '2: column 19: a side takes 4 clues, with "." for none, and this has 2'],
    ['thermo r1c1-r2c3', '1: column 8: "r1c1-r2c3" is not a straight line'],
    ['size 4\nregions aaaa bbbb cccc cddd', '2: column 1: "regions": region 3 has 5 cells, and needs 4'],
  ])('%j is refused with its place', async (text, message) => expect(await refusalOf(text)).toBe(message));
});

describe('f-puzzles', () => {
  const json = fpuzzle({ killercage: [{ cells: ['R1C1', 'R1C2'], value: '3' }] });
  const payload = lzString.compressToBase64(json);

  test('JSON, payloads and links give the same puzzle, one a line', async () => {
    const links = [`https://f-puzzles.com/?load=${encodeURIComponent(payload)}&x`, `sudokupad.app/fpuzzles${payload}`];
    const readings = await readAll([...links, payload.replaceAll('+', ' '), json].join('\n'));
    const puzzle = await puzzleIn(json);
    expect(readings).toMatchObject([1, 2, 3, 4].map((line) => ({ line, puzzle })));
    expect(puzzle.rules?.[0].name).toBe('the 3 cage at r1c1');
  });

  test('a dot exempts its cells from the negative rules', async () => {
    const difference = [{ cells: ['R1C1', 'R1C2'] }];
    const { rules } = await puzzleIn(fpuzzle({ difference, nonconsecutive: true, negative: ['ratio'] }));
    expect(rules?.slice(1)).toMatchObject([
      { values: [1], groups: [[0, 1]] },
      { values: [2], groups: [[0, 1]] },
    ]);
  });

  test('untagged drawings and unknown keys are warned about', async () => {
    const [reading] = await readAll(
      fpuzzle({
        line: [{ lines: [] }],
        circle: [{ fromConstraint: 'Renban' }],
        renban: [{}],
        text: [{ fromConstraint: 'Nabner' }],
        magic: [1],
        none: [],
      }),
    );
    expect(reading).toMatchObject({
      warnings: [expect.stringContaining('("magic")'), expect.stringContaining('("line", "text")')],
    });
  });

  test('what cannot be read says why', async () => {
    expect(await refusalOf('https://f-puzzles.com/?id=abc')).toContain('choose Export');
    expect(await refusalOf(payload.slice(0, 50))).toContain('cut short');
    expect(await refusalOf(fpuzzle({ odd: [{ cell: 'R5C1' }] }))).toBe('1: odd 1: "R5C1" is outside the grid');
    expect(await refusalOf(fpuzzle({ odd: [{}] }))).toBe('1: odd 1: it has no "cell"');
    expect(await refusalOf(fpuzzle({ xsum: [{ value: 3 }] }))).toBe('1: xsum 1: it has no "cell"');
    expect(await refusalOf(fpuzzle({ littlekillersum: [{ cell: 'R0C1', value: 3 }] }))).toContain('no "direction"');
  });

  test('a payload that expands too far is refused', async () => {
    // Each code after the first letter names the entry that is being made, which is one longer than the last.
    const bits = (value: number, width: number) => [...value.toString(2).padStart(width, '0')].reverse().join('');
    const codes = range(4000).map((index) => bits(index + 4, (index + 4).toString(2).length));
    const sixes = `${bits(0, 2)}${bits(97, 8)}${codes.join('')}`.match(/.{6}/g) ?? [];
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
    const bomb = sixes.map((six) => alphabet[Number.parseInt(six, 2)]).join('');
    expect(await refusalOf(bomb, 'fpuzzles')).toContain('expands to more than');
  });
});

describe('ISS', () => {
  const FIRST_ROW = '.Shape~4x4.~R1C1_1~R1C2_2';

  test.each([
    ['.Pair~Oj~R2C1~R2C2', '.Thermo~R2C1~R2C2'],
    [`.Regex~${Buffer.from('3[^12]+').toString('base64url')}~R2C1~R2C2`, '.~R2C1_3'],
    ['.Or.~R3C1_2.And.~R3C1_4.~R4C1_2.End.End', '.Or.~R3C1_2.~R4C1_2.End.Or.~R3C1_2_4.End'],
    ['.Replicate~R.Thermo~R1C3~R1C4.End', '.GreaterThan~R1C4~R1C3.GreaterThan~R2C4~R2C3'],
    ['.Sum~1_=_1_-1~R2C1~R2C2', '.~R2C1_4'],
  ])('%s means %s', async (first, second) => {
    const solutions = await solutionsOf(FIRST_ROW + first);
    expect(solutions).toEqual(await solutionsOf(FIRST_ROW + second));
    expect(solutions.length).toBeGreaterThan(0);
    expect(solutions.length).toBeLessThan(24);
  });

  test('disjoint sets go by the usual boxes, even in a jigsaw', async () => {
    const { rules } = await puzzleIn('.Shape~4x4.NoBoxes.Jigsaw~aaababbbcccdcddd.DisjointSets');
    expect(rules?.[0].groups?.[0]).toEqual([0, 1, 4, 5]);
  });

  test('rules that are too large to encode make the puzzle invalid', async () => {
    const { status, message } = finish(solvePuzzle(await puzzleIn('size 30\nrellik 1 r1c1-r1c15')));
    expect([status, message]).toEqual(['invalid', expect.stringContaining('too large to encode')]);
  });

  test('the compact killers and the jigsaw', async () => {
    const rows = range(9).map((row) => `the 45 cage at r${row + 1}c1`);
    expect(await namesIn('j<<<<<<<<'.repeat(9))).toEqual(rows);
    // A cell without a cage may share the name of one.
    const codes = [3 * 256, 3 * 256, ...range(79).fill(0)];
    expect((await puzzleIn(`3x3::k:${codes.join(':')}:`)).rules).toMatchObject([{ cells: [0, 1], value: 3 }]);
    expect((await puzzleIn('1...............aaababbbcccdcddd', 'iss')).layout.houses[8].cells).toEqual([0, 1, 2, 4]);
  });

  test.each([
    ['.Tidy', '"Tidy" is not supported'],
    ['.ChaosArrow~R1C1', 'it needs .ChaosConstruction'],
    ['.ChaosConstruction.ChaosCount~R1C1~2', 'offset must be 0 or 1'],
    ['.ChaosConstruction.~CC5_2', 'a region cell cannot be given'],
    ['.ConnectedValues~VA~1', 'there are no cells "VA"'],
    ['.WhiteDot~R1C1~R3C3', 'no two of its cells are adjacent'],
    ['.Shape~4x6~4', 'needs 6 digits'],
    ['.Shape~9x9~a-i', 'not a range of digits'],
    ['.Or.Cage~3~R1C1', '.Or has no .End'],
    [`${'.And'.repeat(99)}.X~R1C1`, 'nested more than 32'],
    [`${'.Replicate~____'.repeat(9)}${'.End'.repeat(9)}`, 'more than 20000 rules'],
    [`.Regex~${Buffer.from('((.{99}){99}){99}').toString('base64url')}~R1C1`, 'more than 10000 states'],
  ])('%s is refused', async (text, message) => expect(await refusalOf(text, 'iss')).toContain(message));

  test("patterns match what JavaScript's do", () => {
    const { pattern } = fc.letrec<{ pattern: string; piece: string }>((tie) => ({
      piece: fc
        .tuple(
          fc.oneof(
            { maxDepth: 2 },
            fc.constantFrom('1', '2', '.', '[23]', '[^1]', '[1-2]'),
            tie('pattern').map((inner) => `(${inner})`),
          ),
          fc.constantFrom('', '', '*', '+', '?', '{2}', '{1,}', '{0,2}'),
        )
        .map((parts) => parts.join('')),
      pattern: fc
        .array(fc.array(tie('piece'), { maxLength: 2 }), { minLength: 1, maxLength: 2 })
        .map((options) => options.map((pieces) => pieces.join('')).join('|')),
    }));
    const property = fc.property(
      pattern,
      fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 }),
      (text, digits) => {
        const rule = makeRule('machine', range(digits.length), squareOf(3), {
          machine: compileRegex(text, squareOf(3)),
        });
        expect(holdsOn(rule, digits, regionLayout(3, []))).toBe(new RegExp(`^(?:${text})$`).test(digits.join('')));
      },
    );
    fc.assert(property, { numRuns: 300 });
  });
});

describe('game IDs', () => {
  const threes = latinSquares(3).map((grid) => grid.join(''));

  test.each([
    ['3:f_6,a6a6a6', threes],
    ['3:f_6,a6m6a5', []],
    ['3:3///////////,a2g', ['123231312']],
    ['3:0,0L,0L,2,0,0,0,0,0,', ['123231312']],
    ['3a:1R,0LR,0L,0,0,0,0,0,0,', []],
    ['2x2:1_2_3_4_3_4_1a2d3b', ['1234341221434321']],
  ])('%s is recognised and solved', async (id, solutions) => expect(await solutionsOf(id)).toEqual(solutions));

  test('what cannot be read says why', async () => {
    expect(await refusalOf('3x3#12345')).toContain('random seed');
    expect(await refusalOf('2x2:a1', 'solo')).toBe('1: solo: the grid has 2 cells, and needs 16');
  });
});

test('plain grids are not taken for variants', () => {
  for (const text of [
    LECTURE,
    `Grid 01\n${LECTURE}`,
    `# cage 3 r1c1 r1c2\n${LECTURE}`,
    'Naked Single: r1c1=5',
    '{"size":4,"grid":[[1]]}',
  ]) {
    expect(['text', 'json']).toContain(recognise(text.split('\n'), undefined));
  }
});

test('damaged input is refused or read, and never crashes', async () => {
  const samples = [
    ['rules', 'size 4\ncage 3 r1c1 r1c2\nquad 1 2 r1c1 r2c2\nsandwich 2 top 1\narrow r1c1 r2c2-r4c4'],
    ['iss', '.Shape~4x4.Or.Lunchbox~0~R1C1~R1C2.XSum~R1~3.End.Quad~R1C1~1.NFA~UMgAA~R1C1.SumLine~3~R2C1~R2C2~LOOP'],
    [
      'fpuzzles',
      fpuzzle({ arrow: [{ cells: ['R1C1'], lines: [['R1C1', 'R2C2']] }], xsum: [{ cell: 'R0C1', value: 3 }] }),
    ],
    ['keen', '3:f_6,a6m6a6'],
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', '0', '9', '~', '.', ' ', '-', '"', 'R1C1', '\n'));
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    edit,
    async ([format, text], [place, length, insert]) => {
      const at = place % text.length;
      for (const reading of await readAll(text.slice(0, at) + insert + text.slice(at + length), format)) {
        if (reading.kind === 'invalid') {
          expect(reading.line).toBeGreaterThan(0);
          expect(reading.message).toMatch(/[a-z] [a-z]/);
          expect(reading.message).not.toMatch(/undefined|NaN|object Object/);
        }
        if (reading.kind !== 'puzzle' || reading.puzzle.layout.valueCount > 4) continue;
        const { solution } = finish(solvePuzzle(reading.puzzle, { first: true }));
        expect(solution && findFault(reading.puzzle, solution)).toBeUndefined();
        expect(puzzleSvg(reading.puzzle)).not.toContain('NaN');
      }
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test.each(readdirSync('puzzles/variants'))('%s has one solution, and a picture that is well-formed', async (name) => {
  const puzzle = await puzzleIn(readFileSync(`puzzles/variants/${name}`, 'utf8'));
  const { status, solution = puzzle.givens } = finish(solvePuzzle(puzzle));
  expect([status, findFault(puzzle, solution)]).toEqual(['unique', undefined]);
  const svg = puzzleSvg({ ...puzzle, title: '<&>' }, solution);
  new SaxesParser().write(svg).close();
  expect(svg.match(/font-weight/g)).toHaveLength(solution.length);
});
