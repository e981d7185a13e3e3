// Start-up beside a bare Node, and how time and memory grow with the number of puzzles.
import { alternate, HORNSPLIT, printTable, run, runWithMemory, scratchPath } from './measure.js';
import { checkedVerdicts, readSets, writeEnlarged } from './puzzle-sets.js';

const [file] = process.argv.slice(2);
if (!file) throw new Error('usage: tsx bench/scaling.ts FILE, a file of 9×9 puzzles');
const [set] = readSets(file);
const path = scratchPath('puzzles.txt');

writeEnlarged(set, 1, path);
checkedVerdicts(path, run([...HORNSPLIT, 'solve', path]).outputPath, true);
const commands = [
  [process.execPath, '-e', '0'],
  [...HORNSPLIT, 'solve', path],
];
const [bare, one] = alternate(
  41,
  commands.map((command) => () => 1000 * run(command).seconds),
);
printTable(['node -e 0, ms', 'One puzzle, ms', 'Ratio'], [[bare, one, one / bare]]);

const rows = [500_000, 5_000_000].flatMap((count) => {
  writeEnlarged(set, count, path);
  return ['--jobs=1', '--jobs=2'].map((jobs) => {
    const piped = ['sh', '-c', 'cat "$0" | "$@" | cat', path, ...HORNSPLIT, 'solve', jobs];
    const { seconds, megabytes, outputPath } = runWithMemory(piped);
    checkedVerdicts(path, outputPath, true);
    return [count, jobs, seconds, megabytes];
  });
});
printTable(['Puzzles through a pipe', 'Threads', 'Seconds', 'Peak resident MB'], rows);
