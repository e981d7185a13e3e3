// Times the library's `solveMany` beside a loop over its `solve`, in one process.
//   npx tsx bench/library.ts PUZZLES [--count N]
// PUZZLES is any file of puzzles with one solution each.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type * as Library from '../src/index.js';
import { median, printTable } from './measure.js';

const ROUNDS = 5;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '20000' } },
});
if (positionals.length !== 1) throw new Error('name one file of puzzles');

const { read, solve, solveMany }: typeof Library = await import(new URL('../dist/index.js', import.meta.url).href);
const puzzles = (await read(readFileSync(positionals[0]))).slice(0, Number(flags.count));

async function byLoop(): Promise<Library.Result[]> {
  return puzzles.map((puzzle) => solve(puzzle));
}

async function byMany(): Promise<Library.Result[]> {
  const results: Library.Result[] = [];
  for await (const result of solveMany(puzzles)) results.push(result);
  return results;
}

const times: number[][] = [[], []];
const answers = new Set<string>();
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, solveAll] of [byLoop, byMany].entries()) {
    const began = performance.now();
    const results = await solveAll();
    times[index].push((1000 * (performance.now() - began)) / puzzles.length);
    answers.add(results.map(({ status, solution }) => `${status} ${solution?.join('')}`).join());
  }
}
if (answers.size !== 1) throw new Error('the two disagree');

const [loop, many] = times.map(median);
printTable(['Puzzles', 'solve, µs each', 'solveMany, µs each', 'Ratio'], [[puzzles.length, loop, many, loop / many]]);
