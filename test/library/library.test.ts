import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import {
  analyze,
  countAsync,
  decide,
  encode,
  generate,
  rate,
  read,
  readFormula,
  solve,
  solveAsync,
  solveMany,
  steps,
} from '../../src/index.js';
import { hornsplit } from '../support/cli.js';
import { anyGivens, backtrack, FOUR, LECTURE, LECTURE_SOLUTION } from '../support/grids.js';

async function all<Item>(items: AsyncIterable<Item>) {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

const [empty] = await read('.'.repeat(16));
const [lecture] = await read(LECTURE);
const linesOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('it exports what the manual lists, and no more', () => {
  const documented = [...readFileSync('docs/library.md', 'utf8').matchAll(/^#+ .*/gm)].flatMap(([heading]) =>
    [...heading.matchAll(/`(\w+)/g)].map(([, name]) => name),
  );
  expect(Object.keys(library).sort()).toEqual(documented.sort());
});

describe('solveMany', () => {
  test('agrees with brute force, in order, on the lanes', async () => {
    const grids = fc.sample(anyGivens(FOUR, 0.3), 200);
    const results = await all(solveMany(grids.map((givens) => ({ ...empty, givens }))));
    expect(new Set(results.map(({ stats }) => stats.algorithm))).toEqual(new Set(['lanes']));
    grids.forEach((givens, index) => {
      const solutions = backtrack(givens, FOUR, 288).map(String);
      const { status, solution, other } = results[index];
      expect(status).toBe(['unsolvable', 'unique'][solutions.length] ?? 'multiple');
      const found = [solution, other].filter(Boolean).map(String);
      expect(new Set(found).size).toBe(Math.min(2, solutions.length));
      expect(solutions).toEqual(expect.arrayContaining(found));
    });
  });

  test('takes mixed puzzles, and a bad one costs only its own result', async () => {
    const [killer] = await read(readFileSync('puzzles/variants/killer.txt'));
    const puzzles = [...Array(40).fill(lecture), killer, { ...empty, givens: [1] }, empty];
    const results = await all(solveMany(puzzles));
    expect(results.slice(39).map(({ status }) => status)).toEqual(['unique', 'unique', 'invalid', 'multiple']);
    expect(results[0].solution.join('')).toBe(LECTURE_SOLUTION);
  });

  test('answers a source that waits for its answers, and closes it when the caller leaves', async () => {
    let isClosed = false;
    let answered = () => {};
    async function* source() {
      try {
        for (;;) {
          const next = new Promise<void>((resolve) => (answered = resolve));
          yield lecture;
          await next;
        }
      } finally {
        isClosed = true;
      }
    }
    let count = 0;
    for await (const _ of solveMany(source())) {
      answered();
      if (++count === 3) break;
    }
    await expect.poll(() => isClosed).toBe(true);
  });

  test('two callers at once keep their own answers', async () => {
    const sets = await Promise.all([1, 2].map((seed) => generate({ seed, count: 300, size: 6 })));
    const streams = sets.map((set) => solveMany(set.map(({ puzzle }) => puzzle)));
    for (let index = 0; index < 300; index++) {
      const results = await Promise.all(streams.map((stream) => stream.next()));
      expect(results.map(({ value }) => value.solution)).toEqual(sets.map((set) => set[index].solution));
    }
    expect(sets[0]).toEqual(await generate({ seed: 1, count: 300, size: 6 }));
  });
});

test('two long counts on one layout do not disturb each other', async () => {
  const [open] = await read('.'.repeat(36));
  const pinned = { ...open, givens: Uint8Array.from('123456456123200000000000000000000000', Number) };
  const counts = await Promise.all([countAsync(pinned), countAsync(open, { limit: 50_000 }), countAsync(pinned)]);
  const alone = library.count(pinned).count;
  expect(counts.map(({ count }) => count)).toEqual([alone, 50_000, alone]);
});

describe('an aborted signal stops', async () => {
  const [open] = await read('.'.repeat(81));
  const pigeons = await readFormula(
    Array.from({ length: 13 }, (_, pigeon) => [
      Array.from({ length: 12 }, (_, hole) => `p${pigeon}h${hole}`).join(' | '),
      ...Array.from({ length: 12 * pigeon }, (_, at) => `~p${pigeon}h${at % 12} | ~p${Math.floor(at / 12)}h${at % 12}`),
    ])
      .flat()
      .join('\n'),
  );
  function* endless() {
    for (;;) yield lecture;
  }
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  const drain = async (items) => {
    for await (const _ of items);
  };

  test.each(
    Object.entries({
      countAsync: (signal) => countAsync(open, { signal }),
      solveMany: (signal) => drain(solveMany(endless(), { signal })),
      'solveMany on a silent source': (signal) => drain(solveMany(silent, { signal })),
      decide: (signal) => decide(pigeons, { signal }),
      steps: (signal) => drain(steps(pigeons, { signal })),
      generate: (signal) => generate({ count: 1e9, signal }),
    }),
  )('%s, which would not end', async (_, start) => {
    await expect(start(AbortSignal.timeout(30))).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(solve(lecture).solution.join('')).toBe(LECTURE_SOLUTION);
  });

  test.each([solveAsync, rate, encode])('%o before it starts', async (start) => {
    await expect(start(lecture, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  });
});

describe('it gives what the commands print', () => {
  const printed = (...args: string[]) => hornsplit(args).stdout;

  test('steps', async () => {
    const [puzzle] = await read(readFileSync('puzzles/small.txt'));
    expect(await all(steps(puzzle))).toEqual(
      linesOf(printed('explain', '--all', '--format', 'json', 'puzzles/small.txt')),
    );
    const text = 'a & (a -> b | c) & ~b';
    expect(await all(steps(await readFormula(text)))).toEqual(
      linesOf(printed('explain', '--all', '--format', 'json', text)),
    );
  });

  test('encode', async () => {
    expect(await encode(empty, { encoding: 'minimal' })).toBe(
      printed('encode', '--encoding', 'minimal', '.'.repeat(16)),
    );
  });

  test('rate', async () => {
    expect(JSON.parse(printed('rate', '--format', 'json', LECTURE))).toMatchObject(await rate(lecture));
  });

  test('generate', async () => {
    const made = await generate({ seed: 7, count: 260, size: 4, symmetry: 'mirror' });
    const lines = made.map(({ puzzle }) => `${puzzle.givens.join('').replaceAll('0', '.')}\n`);
    expect(lines.join('')).toBe(
      printed('generate', '--seed', '7', '--count', '260', '--size', '4', '--symmetry', 'mirror'),
    );
  });

  test('analyze', async () => {
    const text = '(a | b) & (~a | c)';
    expect(await analyze(await readFormula(text))).toEqual(JSON.parse(printed('analyze', '--format', 'json', text)));
  });
});

test('decide names the true variables as the input does, and proves a refutation', async () => {
  expect(await decide(await readFormula('a & (a -> b) & (c -> d)'))).toMatchObject({
    verdict: 'satisfiable',
    model: ['a', 'b'],
  });
  expect((await decide(await readFormula('p cnf 900000 2\n70 0\n-70 800000 0\n'))).model).toEqual([70, 800_000]);
  const refuted = await decide(await readFormula('p cnf 2 4\n1 2 0 -1 2 0 1 -2 0 -1 -2 0'), { proof: true });
  expect([refuted.verdict, refuted.model]).toEqual(['unsatisfiable', undefined]);
  expect(refuted.proof).toMatch(/^-?[12] 0\n(?:.*\n)*0\n$/);
  await expect(decide({ variables: 1, clauses: 1 })).rejects.toThrow('not a formula');
});

test('a layout keeps its size, and says what else it has', async () => {
  expect(lecture.layout).toMatchObject({ size: 9, rows: 9, columns: 9, lowestDigit: 1, extraCells: [] });
  const [odd] = await read('.Shape~4x6~0-6.Var~A~~2');
  expect(odd.layout).toMatchObject({ size: 7, rows: 4, columns: 6, lowestDigit: 0, extraCells: ['VA1', 'VA2'] });
});
