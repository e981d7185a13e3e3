// Counts the solutions of random boards of each genre twice: with hornsplit, and with minisat on the output of `encode`.
// Usage: npx tsx .ci/genres-against-minisat.ts [boards of each genre]
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { SATISFIABLE, scratchPath, UNSATISFIABLE } from '../bench/measure.js';
import { problemToWrite } from '../src/encode/problem.js';
import { clauseLines } from '../src/encode/write-clauses.js';
import { findFault } from '../src/puzzle/check.js';
import { puzzleOfClues } from '../src/puzzle/genres/genres.js';
import type { Puzzle } from '../src/puzzle/puzzle.js';
import { countSolutions } from '../src/solve/solve.js';
import { finish } from '../src/support/task.js';
import { anyClues, GENRES_TESTED } from '../test/support/genres.js';

const BOARDS = Number(process.argv[2] ?? 12);
const MOST_COUNTED = 20;

/** Each solution that minisat finds is checked, and then forbidden. */
function countByMinisat(puzzle: Puzzle): number {
  const problem = finish(problemToWrite(puzzle, 'extended'));
  const lines = [...clauseLines(problem, 'extended', 'dimacs')];
  const [input, output] = ['formula', 'model'].map(scratchPath);
  for (let count = 0; count < MOST_COUNTED; count++) {
    writeFileSync(input, lines.join('\n'));
    const { status } = spawnSync('minisat', ['-verb=0', input, output]);
    if (status === UNSATISFIABLE) return count;
    if (status !== SATISFIABLE) throw new Error(`minisat failed with ${status}`);
    const literals = readFileSync(output, 'utf8')
      .split(/\s+/)
      .slice(1, 1 + problem.primaryCount)
      .map(Number);
    const fault = findFault(puzzle, problem.decode(Uint8Array.from(literals, (literal) => Number(literal > 0))));
    if (fault) throw new Error(`minisat's model is no solution: ${fault}`);
    lines.push(`${literals.map((literal) => -literal).join(' ')} 0`);
  }
  return MOST_COUNTED;
}

for (const genre of GENRES_TESTED) {
  const counts = fc.sample(anyClues(genre, 4, 5), { seed: 1, numRuns: BOARDS }).map((clues) => {
    const puzzle = puzzleOfClues(clues);
    const ours = finish(countSolutions(puzzle, { limit: MOST_COUNTED })).count;
    const theirs = countByMinisat(puzzle);
    if (ours !== theirs) throw new Error(`${ours} solutions against minisat's ${theirs}: ${JSON.stringify(clues)}`);
    return ours;
  });
  console.log(`${genre}: minisat agrees on the counts ${counts.join(' ')}`);
}
