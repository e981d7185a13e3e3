// Times `generate` beside qqwing on one thread, and has qqwing confirm that our puzzles have one solution each.
//   npx tsx bench/generate.ts [COUNT]
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { alternate, HORNSPLIT, printTable, run } from './measure.js';

const COUNT = Number(process.argv[2] ?? 2000);
/** Checking that a puzzle is minimal costs qqwing a search for each given. */
const CHECKED_FOR_MINIMALITY = 50;

function generated(command: readonly string[]): { seconds: number; puzzles: string[] } {
  const { code, outputPath, seconds } = run(command);
  const puzzles = readFileSync(outputPath, 'utf8').match(/^[\d.]{81}$/gm) ?? [];
  if (code !== 0 || new Set(puzzles).size !== COUNT) throw new Error(`${command.join(' ')} failed`);
  return { seconds, puzzles };
}

function uniqueByQqwing(puzzles: readonly string[]): number {
  const options = { input: `${puzzles.join('\n')}\n`, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const report = execFileSync('qqwing', ['--solve', '--count-solutions', '--one-line'], options);
  const verdicts = report.match(/is unique|There are \d+ solutions/g) ?? [];
  if (verdicts.length !== puzzles.length) throw new Error('qqwing did not solve every puzzle');
  return verdicts.filter((verdict) => verdict === 'is unique').length;
}

const withOneGivenLess = (puzzle: string): string[] =>
  [...puzzle.matchAll(/\d/g)].map(({ index }) => `${puzzle.slice(0, index)}.${puzzle.slice(index + 1)}`);

const ours = [...HORNSPLIT, 'generate', '--count', `${COUNT}`, '--seed', '1', '--jobs', '1'];
const theirs = ['qqwing', '--generate', `${COUNT}`, '--one-line'];

const { puzzles } = generated(ours);
if (uniqueByQqwing(puzzles) !== COUNT) throw new Error('qqwing found a puzzle with several solutions');
const sample = puzzles.slice(0, CHECKED_FOR_MINIMALITY);
if (uniqueByQqwing(sample.flatMap(withOneGivenLess)) > 0) throw new Error('qqwing found a given that is not needed');
console.log(`qqwing confirms that all ${COUNT} puzzles are unique, and that the first ${sample.length} are minimal.\n`);

const [ourSeconds, theirSeconds] = alternate(
  3,
  [ours, theirs].map((command) => () => generated(command).seconds),
);
printTable(
  ['Minimal 9×9 puzzles', 'hornsplit, s', 'qqwing, s', 'Times as fast'],
  [[COUNT, ourSeconds, theirSeconds, theirSeconds / ourSeconds]],
);
