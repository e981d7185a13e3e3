// Times one hint beside `solve`, and whole paths beside HoDoKu's batch mode.
//   npx tsx bench/hints.ts HODOKU_JAR PUZZLES [COUNT]
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { alternate, HORNSPLIT, printTable, run, scratchPath } from './measure.js';

const [jar, file, count = '200'] = process.argv.slice(2);
const puzzles = (readFileSync(file, 'latin1').match(/(?<![\da-f])[\d.]{81}/g) ?? []).slice(0, Number(count));
const list = scratchPath('puzzles.txt');
writeFileSync(list, `${puzzles.join('\n')}\n`);

function checkedRun(command: readonly string[]): ReturnType<typeof run> {
  const result = run(command);
  if (result.code !== 0) throw new Error(`${command.join(' ')} failed`);
  return result;
}

const timed = (command: readonly string[]) => (): number => checkedRun(command).seconds;
const linesIn = (path: string, pattern: RegExp): number => readFileSync(path, 'utf8').match(pattern)?.length ?? 0;

/** The puzzle as far as singles take it, so that its hint has to look for a pattern. */
function afterSingles(puzzle: string): string {
  const cells = [...puzzle];
  const path = readFileSync(
    checkedRun([...HORNSPLIT, 'hint', '--path', '--format', 'json', puzzle]).outputPath,
    'utf8',
  );
  for (const line of path.split('\n')) {
    const [, row, column, digit] = /"placements":\["r(\d)c(\d)=(\d)/.exec(line) ?? [];
    if (!digit) break;
    cells[9 * (Number(row) - 1) + Number(column) - 1] = digit;
  }
  return cells.join('');
}

const positions = { 'At the start': puzzles[0], 'Where singles stall': afterSingles(puzzles[0]) };
printTable(
  ['One puzzle', 'hint, s', 'solve, s', 'Ratio'],
  Object.entries(positions).map(([name, puzzle]) => {
    const [hint, solve] = alternate(
      9,
      ['hint', 'solve'].map((command) => timed([...HORNSPLIT, command, puzzle])),
    );
    return [name, hint, solve, hint / solve];
  }),
);

const log = scratchPath('hodoku.txt');
const ours = [...HORNSPLIT, 'hint', '--path', '--format', 'json', list];
// HoDoKu takes any argument that begins with a slash for an option.
const theirs = [
  'java',
  '-Djava.awt.headless=true',
  '-jar',
  jar,
  '/bs',
  relative('.', list),
  '/vp',
  '/o',
  relative('.', log),
];
const [ourSeconds, theirSeconds] = alternate(3, [ours, theirs].map(timed));
const { outputPath } = checkedRun(ours);
const solved = [linesIn(outputPath, /"status":"solved"/g), linesIn(log, /^[\d.]{81} #/gm)];
if (solved.some((paths) => paths !== puzzles.length)) throw new Error('some path is missing');
const ourSteps = linesIn(outputPath, /"technique":"(?![a-z]+-single)/g);
const theirSteps = linesIn(log, /^ {3}(?!Hidden Single|Naked Single|Full House)\S/gm);
printTable(
  [`${puzzles.length} paths`, 'hornsplit', 'HoDoKu', 'HoDoKu ÷ hornsplit'],
  [
    ['Seconds', ourSeconds, theirSeconds, theirSeconds / ourSeconds],
    ['Steps beyond singles', ourSteps, theirSteps, theirSteps / ourSteps],
  ],
);
