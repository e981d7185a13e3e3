// Microseconds a puzzle on files of 9×9 puzzles, uniqueness proved, beside other solvers.
import { Command } from 'commander';
import { alternate, geometricMean, HORNSPLIT, printTable, type Run, run, scratchPath } from './measure.js';
import { checkedVerdicts, type PuzzleSet, readSets, SOME, writeEnlarged } from './puzzle-sets.js';

const MOST_PUZZLES = 8_000_000;

interface Solver {
  readonly name: string;
  readonly isOurs: boolean;
  readonly solve: (input: string) => Run;
}

interface Flags {
  readonly peer?: string[];
  readonly ours?: string[];
  readonly only: string;
  readonly seconds: number;
  readonly rounds: number;
  readonly whole?: boolean;
}

const ours = (flags: string): Solver => ({
  name: `hornsplit ${flags}`.trim(),
  isOurs: true,
  solve: (input) => run([...HORNSPLIT, 'solve', input, ...flags.split(' ').filter(Boolean)]),
});

function peer(specification: string): Solver {
  const [, name, command] = /^(?:([^=\s]+)=)?(.*)$/.exec(specification) ?? [];
  const line = `exec ${command.includes('{}') ? command.replaceAll('{}', '"$0"') : `${command} "$0"`}`;
  return { name: name ?? command, isOurs: false, solve: (input) => run(['sh', '-c', line, input]) };
}

/** Enlarges the set until `solver` needs about `seconds` for it, start-up aside, and returns the count of puzzles. */
function enlarge(set: PuzzleSet, path: string, solver: Solver, seconds: number, startUp: number): number {
  for (let count = 1000; ; ) {
    writeEnlarged(set, count, path);
    const took = Math.max(solver.solve(path).seconds - startUp, 0.001);
    if (took >= seconds || count === MOST_PUZZLES) return count;
    count = Math.min(MOST_PUZZLES, Math.ceil(count * (took < 0.05 ? 8 : (1.1 * seconds) / took)));
  }
}

function checkAnswers(solvers: readonly Solver[], path: string): void {
  const [first, ...others] = solvers.map(({ solve, isOurs }) => checkedVerdicts(path, solve(path).outputPath, isOurs));
  for (const [index, verdicts] of others.entries()) {
    const puzzle = verdicts.findIndex((verdict, i) => (verdict === SOME ? first[i] === 0 : verdict !== first[i]));
    if (puzzle >= 0)
      throw new Error(`${solvers[0].name} and ${solvers[index + 1].name} differ on puzzle ${puzzle + 1}`);
  }
}

function measure(set: PuzzleSet, solvers: readonly Solver[], flags: Flags): { count: number; times: number[] } {
  const path = scratchPath('puzzles.txt');
  const timings = solvers.map((solver) => () => solver.solve(path).seconds);
  writeEnlarged(set, 1, path);
  const startUps = alternate(flags.rounds, timings);
  const yardstick = Math.max(
    0,
    solvers.findIndex(({ isOurs }) => !isOurs),
  );
  const count = enlarge(set, path, solvers[yardstick], flags.seconds, startUps[yardstick]);
  checkAnswers(solvers, path);
  const seconds = alternate(flags.rounds, timings);
  return { count, times: seconds.map((time, index) => (1e6 * (time - (flags.whole ? 0 : startUps[index]))) / count) };
}

function compare(folder: string, flags: Flags): void {
  const mine = (flags.ours ?? ['--jobs 1']).map(ours);
  const peers = (flags.peer ?? []).map(peer);
  const solvers = [...mine, ...peers];
  const sets = readSets(folder).filter(({ name }) => new RegExp(flags.only).test(name));
  if (sets.length === 0) throw new Error(`no file of 9×9 puzzles in ${folder}`);
  const compared = peers.length > 0 ? mine : [];
  const rows = sets.map((set) => {
    const { count, times } = measure(set, solvers, flags);
    const fastestPeer = Math.min(...times.slice(mine.length));
    return { name: set.name, count, times, ratios: compared.map((_, index) => times[index] / fastestPeer) };
  });
  const means = compared.map((_, index) => geometricMean(rows.map(({ ratios }) => ratios[index])));
  console.log(`Microseconds a puzzle, ${flags.whole ? 'whole process' : 'start-up excluded'}:\n`);
  printTable(
    ['Set', 'Puzzles', ...solvers.map(({ name }) => name), ...compared.map(({ name }) => `${name} ÷ fastest peer`)],
    [
      ...rows.map(({ name, count, times, ratios }) => [name, count, ...times, ...ratios]),
      ...(means.length > 0 ? [['Geometric mean', '', ...solvers.map(() => ''), ...means]] : []),
    ],
  );
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

new Command('npm run bench --')
  .argument('<folder>', 'a folder of puzzle files, or one file')
  .option(
    '--peer <[name=]command>',
    'a solver that reads the file {} and prints a solution, or a count up to 2, for each line; repeatable',
    collect,
  )
  .option('--ours <flags>', 'flags for hornsplit solve; repeatable (default: "--jobs 1")', collect)
  .option('--only <pattern>', 'only the files whose names match', '')
  .option('--seconds <n>', 'enlarge each set until the first peer needs this long', Number, 1)
  .option('--rounds <n>', 'alternating runs, of which the median counts', Number, 3)
  .option('--whole', 'include start-up')
  .action(compare)
  .parse();
