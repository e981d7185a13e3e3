// Sets of 9×9 puzzles for the benchmarks: reading them, enlarging them, and checking a solver's answers.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Random } from '../src/support/random.js';

const LINE_BYTES = 82;
const DOT = 0x2e;
const ZERO = 0x30;
const LINE_FEED = 0x0a;
const NINE = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export interface PuzzleSet {
  readonly name: string;
  readonly puzzles: readonly string[];
}

/** The files at or under `path` that hold puzzles one a line. */
export function readSets(path: string): PuzzleSet[] {
  if (statSync(path).isDirectory()) return readdirSync(path).flatMap((name) => readSets(join(path, name)));
  const lines = readFileSync(path, 'latin1').split('\n');
  const puzzles = lines.flatMap((line) => /^[^#]*?([\d.]{81})/.exec(line)?.[1] ?? []);
  return puzzles.length > 0 ? [{ name: basename(path), puzzles }] : [];
}

/** Writes `count` puzzles, each one of the set with its digits, rows, columns, bands and stacks shuffled. */
export function writeEnlarged({ puzzles }: PuzzleSet, count: number, path: string): void {
  const random = new Random(count);
  const shuffled = (items: readonly number[]): number[] => random.shuffled(items);
  const shuffledLines = (): number[] => shuffled([0, 3, 6]).flatMap((first) => shuffled([first, first + 1, first + 2]));
  const bytes = Buffer.alloc(count * LINE_BYTES, LINE_FEED);
  for (let index = 0; index < count; index++) {
    const puzzle = puzzles[random.below(puzzles.length)];
    const rows = shuffledLines();
    const columns = shuffledLines();
    const labels = shuffled(NINE);
    for (let cell = 0; cell < 81; cell++) {
      const digit = puzzle.charCodeAt(9 * rows[Math.floor(cell / 9)] + columns[cell % 9]) - ZERO;
      bytes[index * LINE_BYTES + cell] = digit > 0 ? ZERO + 1 + labels[digit - 1] : DOT;
    }
  }
  writeFileSync(path, bytes);
}

const HOUSES = NINE.flatMap((i) => [
  NINE.map((j) => 9 * i + j),
  NINE.map((j) => 9 * j + i),
  NINE.map((j) => 27 * Math.floor(i / 3) + 3 * (i % 3) + 9 * Math.floor(j / 3) + (j % 3)),
]);

function solves(grid: Buffer, puzzle: Buffer): boolean {
  for (let cell = 0; cell < 81; cell++) if (puzzle[cell] !== DOT && puzzle[cell] !== grid[cell]) return false;
  for (const house of HOUSES) {
    let digits = 0;
    for (const cell of house) digits |= 1 << (grid[cell] - ZERO);
    if (digits !== 0b11_1111_1110) return false;
  }
  return true;
}

/** A verdict for a line that gives a solution and does not say whether it is the only one. */
export const SOME = 3;

/**
 * Checks an output of one line a puzzle, and returns each line's verdict: 0, 1 or 2 (or more) solutions, or `SOME`.
 * A line is a count, or holds a solution as its last grid. With `saysMultiple`, it is hornsplit's `line` format.
 */
export function checkedVerdicts(inputPath: string, outputPath: string, saysMultiple: boolean): Uint8Array {
  const input = readFileSync(inputPath);
  const output = readFileSync(outputPath);
  let start = 0;
  return new Uint8Array(input.length / LINE_BYTES).map((_, index) => {
    const end = output.indexOf(LINE_FEED, start);
    const line = end < 0 ? '' : output.toString('latin1', start, end);
    start = end + 1;
    if (/^[012]$/.test(line)) return Number(line);
    if (line === 'unsolvable') return 0;
    const isMultiple = line.endsWith(' multiple');
    const gridEnd = isMultiple ? end - ' multiple'.length : end;
    if (line.length < 81 || !solves(output.subarray(gridEnd - 81), input.subarray(index * LINE_BYTES))) {
      throw new Error(`the answer to puzzle ${index + 1} is wrong: ${line}`);
    }
    return saysMultiple ? 1 + Number(isMultiple) : SOME;
  });
}
