// Counts the solutions of single puzzles that have millions, beside another solver, as whole processes.
//   npx tsx bench/count.ts PUZZLES --peer "COMMAND" [--puzzles N]
// The puzzles are made from those of PUZZLES by relabelling, and by taking out givens until there are enough solutions.
// The peer is run as COMMAND with {} for a file of one puzzle, and must print its count.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { alternate, geometricMean, HORNSPLIT, printTable, run, scratchPath } from './measure.js';
import { readSets, writeEnlarged } from './puzzle-sets.js';

const LEAST_SOLUTIONS = 2_000_000;
const MOST_SOLUTIONS = 20_000_000;
const TRIED_FOR_EACH = 20;
const ROUNDS = 3;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'string' }, puzzles: { type: 'string', default: '6' } },
});
if (positionals.length !== 1 || !flags.peer) throw new Error('name one file of puzzles, and a peer');
const wanted = Number(flags.puzzles);
const file = scratchPath('puzzle.txt');
const ours = [...HORNSPLIT, 'count', file];
const commands = [ours, [...ours, '--jobs', '1'], flags.peer.replace('{}', file).split(' ')];

/** Leaves the puzzle in `file`. Returns its count, or 0 if one given less takes it from too few solutions to too many. */
function loosen(puzzle: string): number {
  for (let text = puzzle; ; ) {
    text = text.replace(/[1-9]/, '.');
    writeFileSync(file, `${text}\n`);
    const count = Number(readFileSync(run([...ours, '--limit', `${MOST_SOLUTIONS}`]).outputPath, 'utf8'));
    if (!(count < LEAST_SOLUTIONS)) return count || 0;
  }
}

function secondsOf(command: readonly string[], count: number): number {
  const { seconds, outputPath } = run(command);
  if (Number(readFileSync(outputPath, 'utf8')) !== count)
    throw new Error(`${command.join(' ')} does not count ${count}`);
  return seconds;
}

const sources = scratchPath('sources.txt');
writeEnlarged(readSets(positionals[0])[0], TRIED_FOR_EACH * wanted, sources);
const rows: number[][] = [];
for (const puzzle of readFileSync(sources, 'utf8').trim().split('\n')) {
  const count = rows.length < wanted ? loosen(puzzle) : 0;
  if (count === 0) continue;
  const [all, one, peer] = alternate(
    ROUNDS,
    commands.map((command) => () => secondsOf(command, count)),
  );
  rows.push([count, all, one, peer, all / peer, one / peer]);
}
const means = [4, 5].map((column) => geometricMean(rows.map((row) => row[column])));
printTable(
  ['Solutions', 'hornsplit, s', 'One thread, s', 'Peer, s', 'Ratio', 'One thread ÷ peer'],
  [...rows, ['Geometric mean', '', '', '', ...means]],
);
