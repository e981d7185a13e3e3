import { expect, test } from 'vitest';
import { count, InputError, read, solve } from '../../src/index.js';

const [puzzle] = await read('1.....2..3.....4');

test.each([
  ['a given of 5', () => solve({ ...puzzle, givens: puzzle.givens.with(1, 5) }), 'r1c2 is given as 5'],
  ['too few givens', () => solve({ ...puzzle, givens: new Uint8Array(3) }), 'givens has 3 cells, and needs 16'],
  ['a list of puzzles', () => solve([puzzle] as never), 'not a puzzle'],
  ['a negative limit', () => count(puzzle, { limit: -1 }), 'limit must be a whole number of 0 or more, not -1'],
  ['a misspelt encoding', () => solve(puzzle, { encoding: 'extnded' as never }), "not 'extnded'"],
  ['a timeout in words', () => solve(puzzle, { timeout: '5' as never }), 'timeout must be a number'],
])('%s is refused', (_, call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test('read checks its arguments too', async () => {
  await expect(read(5 as never)).rejects.toThrow('a string or a Uint8Array');
  await expect(read('', { box: { rows: 0, columns: 2 } })).rejects.toThrow('box must be');
});

test('givens may be a plain array', () => {
  expect(solve({ ...puzzle, givens: [...puzzle.givens] as never }).status).toBe('unique');
});
