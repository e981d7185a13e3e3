// Hints, checked by code that knows only the houses, and by the list of all solutions.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { candidates, count, generate, hint, rate, read, solve } from '../../src/index.js';
import { hornsplit } from '../support/cli.js';
import { puzzleIn } from '../support/rules.js';

const partsByTag = new Map<string, number[]>();
function parts(tag: string) {
  if (!partsByTag.has(tag)) partsByTag.set(tag, (tag.match(/\d+/g) ?? []).map(Number));
  return partsByTag.get(tag);
}

/** Rows, columns and boxes of a grid without rules. */
function clashIn({ box }) {
  const boxOf = (row, column) => `${Math.ceil(row / box.rows)} ${Math.ceil(column / box.columns)}`;
  return (first: string, second: string) => {
    const [[row, column, digit], [otherRow, otherColumn, otherDigit]] = [parts(first), parts(second)];
    if (row === otherRow && column === otherColumn) return digit !== otherDigit;
    return (
      digit === otherDigit &&
      (row === otherRow || column === otherColumn || boxOf(row, column) === boxOf(otherRow, otherColumn))
    );
  };
}

const tagsOf = (grid, columns: number) =>
  [...grid].flatMap((digit, cell) =>
    digit ? `r${Math.floor(cell / columns) + 1}c${(cell % columns) + 1}=${digit}` : [],
  );

/** Replays a path. Each clause must be whole, and the clauses must refute the opposite of each conclusion. */
function checkPath({ layout, givens }, steps) {
  const clash = clashIn(layout);
  const all = Array.from({ length: layout.size }, (_, digit) =>
    tagsOf(
      givens.map(() => digit + 1),
      layout.size,
    ),
  ).flat();
  const givenTags = tagsOf(givens, layout.size);
  let open = all.filter((tag) => !givenTags.some((given) => clash(tag, given)));
  const supposing = (clauses, tag) =>
    clauses.filter((clause) => !clause.includes(tag)).map((clause) => clause.filter((other) => !clash(tag, other)));
  const canHold = (clauses) =>
    clauses.length === 0 ||
    clauses.toSorted((a, b) => a.length - b.length)[0].some((tag) => canHold(supposing(clauses, tag)));
  const keysOf = (tag) => {
    const [row, column, digit] = parts(tag);
    const box = `${Math.ceil(row / layout.box.rows)} ${Math.ceil(column / layout.box.columns)}`;
    return [`${row} ${column}`, `${row} ${digit}`, `${column} ${digit}`, `${box} ${digit}`];
  };
  for (const { because, placements, eliminations, sentence } of steps) {
    const openKeys = open.map(keysOf);
    const isWhole = (clause) =>
      keysOf(clause[0]).some((key, kind) =>
        open.every((tag, index) => (openKeys[index][kind] === key) === clause.includes(tag)),
      );
    expect(because.every(isWhole), sentence).toBe(true);
    for (const tag of eliminations) expect(canHold(supposing(because, tag)), sentence).toBe(false);
    for (const tag of placements)
      expect(canHold(because.map((clause) => clause.filter((other) => other !== tag)))).toBe(false);
    open = open.filter((tag) => !eliminations.includes(tag) && !placements.some((placed) => clash(tag, placed)));
  }
  expect(open).toHaveLength(givens.length);
}

test.each([
  [9, 'hard'],
  [9, 'expert'],
  [9, 'fiendish'],
  [6, 'expert'],
] as const)('every step on a %i-sided %s puzzle is proved by its clauses', async (size, difficulty) => {
  for (const { puzzle } of await generate({ seed: 5, count: 3, size, difficulty })) {
    const { steps, remark } = await hint(puzzle, { path: true });
    checkPath(puzzle, steps);
    expect(remark?.status).toBe('solved');
  }
});

test('the checker refuses a step with a clause left out', async () => {
  const [{ puzzle }] = await generate({ seed: 5, difficulty: 'expert' });
  const { steps } = await hint(puzzle, { path: true });
  const cut = steps.map((step) => (step.because.length > 1 ? { ...step, because: step.because.slice(1) } : step));
  expect(() => checkPath(puzzle, cut)).toThrow();
});

describe('on small variants, against every solution', () => {
  const latinSquares: number[][] = [];
  (function fill(grid: number[]) {
    if (grid.length === 16) return latinSquares.push(grid);
    const isTaken = (digit) =>
      grid.some((other, cell) => other === digit && (cell >> 2 === grid.length >> 2 || cell % 4 === grid.length % 4));
    for (const digit of [1, 2, 3, 4]) if (!isTaken(digit)) fill([...grid, digit]);
  })([]);
  const name = (cell: number) => `r${(cell >> 2) + 1}c${(cell % 4) + 1}`;
  /** A rule that `grid` keeps, as text and as a test. */
  function ruleFor(grid: number[], [kind, a, b, c]: number[]) {
    if (kind === 0) return { text: `${name(a)} = ${grid[a]}`, holds: (other) => other[a] === grid[a] };
    if (kind === 1 && grid[a] < grid[b])
      return { text: `${name(a)} < ${name(b)}`, holds: (other) => other[a] < other[b] };
    const total = (digits) => (kind === 2 ? digits[a] * digits[b] * digits[c] : digits[a] + digits[b] + digits[c]);
    return {
      text: `${kind === 2 ? 'product' : 'sum'} ${total(grid)} ${[a, b, c].map(name).join(' ')}`,
      holds: (other) => total(other) === total(grid),
    };
  }
  const threeCells = fc.uniqueArray(fc.nat(15), { minLength: 3, maxLength: 3 });
  const choices = fc.array(fc.tuple(fc.nat(3), threeCells), { minLength: 1, maxLength: 9, size: 'max' });

  test('steps hold in all of them and fill just the certain cells; candidates are their digits', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...latinSquares), choices, async (grid, chosen) => {
      const rules = chosen.map(([kind, cells]) => ruleFor(grid, [kind, ...cells]));
      const solutions = latinSquares.filter((square) => rules.every(({ holds }) => holds(square)));
      const possible = grid.map((_, cell) => [...new Set(solutions.map((solution) => solution[cell]))].sort());
      const puzzle = await puzzleIn(`latin 4\n${rules.map(({ text }) => text).join('\n')}`);
      expect((await candidates(puzzle)).candidates).toEqual(possible);
      const { steps, remark } = await hint(puzzle, { path: true });
      const possibleTags = new Set(solutions.flatMap((solution) => tagsOf(solution, 4)));
      expect(steps.flatMap((step) => step.eliminations).filter((tag) => possibleTags.has(tag))).toEqual([]);
      const certain = possible.map((digits, cell) => (digits.length === 1 && !puzzle.givens[cell] ? digits[0] : 0));
      expect(steps.flatMap((step) => step.placements).sort()).toEqual(tagsOf(certain, 4));
      expect(remark?.status).toBe(solutions.length === 1 ? 'solved' : 'multiple');
    });
    await fc.assert(property, { numRuns: 80 });
  });
});

test.each([
  'anti-knight',
  'arrow',
  'diagonal',
  'futoshiki',
  'jigsaw',
  'kenken',
  'killer',
  'kropki',
  'sandwich',
  'skyscrapers',
  'thermo',
])('the path through the %s puzzle agrees with its solution', async (name) => {
  const [puzzle] = await read(readFileSync(`puzzles/variants/${name}.txt`, 'utf8'));
  const right = tagsOf(solve(puzzle).solution, puzzle.layout.size);
  const { steps, remark } = await hint(puzzle, { path: true });
  expect(remark?.status).toBe('solved');
  expect(right).toEqual(expect.arrayContaining(steps.flatMap((step) => step.placements)));
  expect(steps.flatMap((step) => step.eliminations).filter((tag) => right.includes(tag))).toEqual([]);
});

test('a cage explains itself with its arithmetic', async () => {
  const { steps } = await hint(await puzzleIn('cage 24 r1c1 r1c2 r1c3'), { technique: 'rule' });
  expect(steps[0].sentence).toMatch(/add up to 24, so they are 7, 8 and 9/);
});

describe("the player's position", () => {
  const GIVENS = '1.....2..3.....4';

  test('a wrong digit is all that is said', async () => {
    const [puzzle] = await read('12343412........');
    const { steps, remark } = await hint(puzzle, { progress: '........1.......' });
    expect(steps).toEqual([]);
    expect(remark).toMatchObject({ status: 'wrong', entries: ['r3c1=1'] });
  });

  test("all of a HoDoKu line's struck candidates count", async () => {
    const [{ puzzle, solution }] = await generate({ seed: 1 });
    const blank = puzzle.givens.indexOf(0);
    const place = `${Math.floor(blank / 9) + 1}${(blank % 9) + 1}`;
    const right = solution[blank];
    const [played] = await read(`:0000:x:${puzzle.givens.join('')}:${(right % 9) + 1}${place} ${right}${place}::`);
    expect((await hint(played)).remark).toMatchObject({
      status: 'wrong',
      struck: [`r${place[0]}c${place[1]}=${right}`],
    });
  });

  test('each repair of a grid with no solution gives it one', async () => {
    const broken = GIVENS.replace('1.', '11');
    const { remark } = await hint((await read(broken))[0]);
    expect(remark?.repairs?.length).toBeGreaterThan(0);
    for (const repair of remark?.repairs ?? []) {
      const cells = [...broken];
      for (const [row, column] of repair.map(parts)) cells[4 * (row - 1) + column - 1] = '.';
      expect(count((await read(cells.join('')))[0]).count).toBeGreaterThan(0);
    }
  });
});

test.each(['naked-single', 'claiming', 'naked-pair', 'xy-wing', 'aic'] as const)(
  'generate makes a puzzle whose hardest step is %s',
  async (technique) => {
    const [{ puzzle }] = await generate({ seed: 2, technique, givens: 30 });
    expect(puzzle.givens.filter(Boolean).length).toBeGreaterThanOrEqual(30);
    expect(await rate(puzzle)).toMatchObject({ status: 'unique', technique });
    expect((await hint(puzzle, { path: true })).steps.map((step) => step.technique)).toContain(technique);
  },
);

test('generate keeps the givens that are asked for, at the level that is asked for', async () => {
  for (const { puzzle } of await generate({ seed: 2, count: 3, difficulty: 'medium', givens: 34 })) {
    expect(puzzle.givens.filter(Boolean)).toHaveLength(34);
    expect((await rate(puzzle)).level).toBe('medium');
  }
  await expect(generate({ size: 4, givens: 16 })).rejects.toThrow('at most 15 givens');
  await expect(generate({ difficulty: 'easy', technique: 'aic' })).rejects.toThrow('not both');
});

test('a sum that the puzzle does not state comes with its equation', async () => {
  const { steps } = await hint(await puzzleIn('size 4\ncage 6 r1c1 r1c2 r1c3'), { technique: 'rule', all: true });
  expect(steps.map(({ sentence }) => sentence).join()).toContain(
    'the digits of row 1 add up to 10, and taking away the 6 cage at r1c1 leaves r1c4 = 4',
  );
});

test('a thermometer with many ways to fill it gives its bounds', async () => {
  const { steps } = await hint(await puzzleIn('thermo r1c1-r1c4'), { technique: 'rule' });
  expect(steps[0].sentence).toContain('at least 1-2-3-4 and at most 6-7-8-9');
});

test('values that are 32 apart do not pass for a pair', async () => {
  const stated = (await read(`${'0 '.repeat(36)}\n`.repeat(36)))[0];
  const kept = [
    [1, 2],
    [33, 34],
    [33, 34],
  ];
  const excluded = kept.flatMap((values, cell) =>
    Array.from({ length: 36 }, (_, index) => ({ cell, value: index + 1 })).filter(
      ({ value }) => !values.includes(value),
    ),
  );
  const { steps } = await hint({ ...stated, excluded }, { technique: 'naked-pair', all: true });
  expect(steps.map(({ because }) => because.map(([first]) => first.slice(0, 4)).join())).toEqual([
    'r1c2,r1c3',
    'r1c2,r1c3',
  ]);
});

test('several steps make one picture', () => {
  const { stdout } = hornsplit(['hint', '--path', '--format', 'svg', 'puzzles/small.txt']);
  expect(stdout.match(/^<svg y=/gm)).toHaveLength(12);
  expect(stdout).toMatch(/^<svg xmlns.*<\/svg>\n<\/svg>\n$/s);
});
