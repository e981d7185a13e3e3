// How well `rate` agrees with Sudoku Explainer, and how fast it runs on one thread.
//   npx tsx bench/rating.ts RATINGS
// Each line of RATINGS holds a 9×9 puzzle, and ends with its Sudoku Explainer rating. The scale was tuned on the first
// half of the first 10,000 puzzles of Denis Berthier's cbg-000 collection, so for that file the second half is the
// figure to report (github.com/denis-berthier/CSP-Rules-Examples, Sudoku-b/cbg-000: puzzles-000.txt, SER-000.txt).
import { readFileSync, writeFileSync } from 'node:fs';
import { LEVELS } from '../src/deduce/levels.js';
import { alternate, HORNSPLIT, median, printTable, run, scratchPath } from './measure.js';

interface Rated {
  readonly theirs: number;
  readonly rating: number;
  readonly level: string;
}

/** Equal values share the mean of their ranks. */
function ranks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const rankOf = new Map(
    [...new Set(sorted)].map((value) => [value, (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2]),
  );
  return values.map((value) => rankOf.get(value) as number);
}

function spearman(rated: readonly Rated[]): number {
  const centred = (values: number[]): number[] => ranks(values).map((rank) => rank - (rated.length - 1) / 2);
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, index) => sum + value * b[index], 0);
  const ours = centred(rated.map(({ rating }) => rating));
  const theirs = centred(rated.map(({ theirs }) => theirs));
  return dot(ours, theirs) / Math.sqrt(dot(ours, ours) * dot(theirs, theirs));
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error('usage: npx tsx bench/rating.ts RATINGS');
  process.exit(2);
}
const entries = [...readFileSync(path, 'utf8').matchAll(/([\d.]{81})\s+([\d.]+)\s*$/gm)];
const puzzles = scratchPath('puzzles.txt');
writeFileSync(puzzles, entries.map(([, puzzle]) => `${puzzle}\n`).join(''));

let rated: Rated[] = [];
const [seconds] = alternate(3, [
  (): number => {
    const { code, outputPath, seconds } = run([...HORNSPLIT, 'rate', puzzles, '--format', 'json', '--jobs', '1']);
    const lines = readFileSync(outputPath, 'utf8').trimEnd().split('\n');
    if (code !== 0 || lines.length !== entries.length) throw new Error(`rate failed on ${path}`);
    rated = lines.map((line, index) => ({ ...JSON.parse(line), theirs: Number(entries[index][2]) }));
    if (rated.some(({ rating }) => rating === undefined)) throw new Error(`a puzzle of ${path} got no rating`);
    return seconds;
  },
]);

const half = rated.length >> 1;
printTable(
  ['Puzzles', 'Spearman, first half', 'Spearman, second half', 'Puzzles a second'],
  [[rated.length, spearman(rated.slice(0, half)), spearman(rated.slice(half)), Math.round(rated.length / seconds)]],
);
printTable(
  ['Level', 'Puzzles', 'Sudoku Explainer: least', 'median', 'most'],
  LEVELS.flatMap((name) => {
    const theirs = rated.filter(({ level }) => level === name).map(({ theirs }) => theirs);
    return theirs.length > 0 ? [[name, theirs.length, Math.min(...theirs), median(theirs), Math.max(...theirs)]] : [];
  }),
);
