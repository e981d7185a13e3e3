// A Kaggle-style CSV against the same puzzles as plain lines: npx tsx bench/csv.ts [ROWS] [ROUNDS]
import { readFileSync, writeFileSync } from 'node:fs';
import { alternate, HORNSPLIT, printTable, run, scratchPath } from './measure.js';

const [rows = 1_000_000, rounds = 5] = process.argv.slice(2).map(Number);

/** Easy puzzles make the hardest test, since reading is then the largest part of the work. */
const PUZZLE_FILE = new URL('../puzzles/singles.txt', import.meta.url);

function hornsplit(...args: string[]): { seconds: number; output: string } {
  const { seconds, code, outputPath } = run([...HORNSPLIT, ...args]);
  if (code !== 0) throw new Error(`hornsplit ${args.join(' ')} ended with ${code}`);
  return { seconds, output: readFileSync(outputPath, 'latin1') };
}

/** The same puzzle with its digits renamed and its bands moved round, in one of 27 ways. */
function disguised(grid: string, way: number): string {
  const cut = 27 * (way % 3);
  const renamed = grid.replace(/[1-9]/g, (digit) => String(((Number(digit) + Math.floor(way / 3)) % 9) + 1));
  return renamed.slice(cut) + renamed.slice(0, cut);
}

const puzzle = readFileSync(PUZZLE_FILE, 'utf8')
  .replace(/#.*|[^\d.]/g, '')
  .replaceAll('.', '0');
const solution = hornsplit('solve', puzzle).output.trim();
const pairs = Array.from({ length: 27 }, (_, way) => [disguised(puzzle, way), disguised(solution, way)]);
const linesOf = (line: (pair: string[]) => string): string =>
  Array.from({ length: rows }, (_, row) => `${line(pairs[row % pairs.length])}\n`).join('');

const expected = linesOf(([, solution]) => solution);
const files = {
  'plain lines': linesOf(([puzzle]) => puzzle),
  CSV: `quizzes,solutions\n${linesOf((pair) => pair.join(','))}`,
};

const measurements = Object.entries(files).map(([name, text]) => {
  const path = scratchPath(name);
  writeFileSync(path, text);
  return (): number => {
    const { seconds, output } = hornsplit('solve', path, '--jobs', '1');
    if (output !== expected) throw new Error(`wrong solutions for ${name}`);
    return seconds;
  };
});

const times = alternate(rounds, measurements);
printTable(
  [`${rows} puzzles`, 'seconds', 'ratio'],
  Object.keys(files).map((name, index) => [name, times[index], times[index] / times[0]]),
);
