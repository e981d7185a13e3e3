// Times variant puzzles beside another solver: a fresh process for each puzzle, with uniqueness proved.
//   npx tsx bench/variants.ts CASES.jsonl --peer "COMMAND" [--limit SECONDS] [--only TEXT]
// A case is a line of JSON: `name`, the puzzle as ISS text in `stdin`, and its digits in `expect.solution`. Or it has only
// `collection` and `text`, and the solvers' answers are compared with each other.
// The peer is run as COMMAND FILE, and must print the digits of the solution if it is the only one.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { groupBy } from '../src/support/collections.js';
import { alternate, geometricMean, HORNSPLIT, median, printTable, run, scratchPath } from './measure.js';

interface Case {
  readonly name: string;
  readonly stdin: string;
  readonly collection?: string;
  readonly expect: { solution?: readonly number[] };
}

/** A full grid takes a solver no more than its start-up. */
const START_UP: Case = {
  name: 'start-up',
  stdin: '.Shape~4x4\n\n=1234341221434321',
  expect: { solution: [...'1234341221434321'].map(Number) },
};
const START_UP_ROUNDS = 9;
/** Start-up varies by about this much, so less than this is noise once it is subtracted. */
const LEAST_SECONDS = 0.005;
const SLOWEST_SHOWN = 8;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: 'string' },
    limit: { type: 'string', default: '20' },
    only: { type: 'string', default: '' },
  },
});
if (positionals.length !== 1) throw new Error('name one file of cases');
const limit = Number(flags.limit);
const solvers = [[...HORNSPLIT, 'solve', '--as', 'iss'], ...(flags.peer ? [flags.peer.split(' ')] : [])];

/** A run that is killed at the limit counts as the limit. */
function secondsFor(solver: readonly string[], { name, stdin, expect }: Case): number {
  const file = scratchPath('puzzle');
  writeFileSync(file, stdin);
  const { seconds, code, outputPath } = run([...solver, file], limit);
  if (code === null) return limit;
  const answer = readFileSync(outputPath, 'utf8').replace(/[\s,]/g, '');
  expect.solution ??= /^\d+$/.test(answer) ? [...answer].map(Number) : undefined;
  if (answer !== expect.solution?.join('')) throw new Error(`${solver.join(' ')} is wrong on ${name}`);
  return seconds;
}

const cases = readFileSync(positionals[0], 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .map(
    (each, index): Case =>
      each.text ? { ...each, name: `${each.collection} ${index + 1}`, stdin: each.text, expect: {} } : each,
  )
  .filter(({ name, collection, expect }) => (collection || expect.solution) && name.includes(flags.only));
const startUps = alternate(
  START_UP_ROUNDS,
  solvers.map((solver) => () => secondsFor(solver, START_UP)),
);
const rows = cases.map((puzzle) => ({ ...puzzle, times: solvers.map((solver) => secondsFor(solver, puzzle)) }));
const whole = solvers.map((_, solver) => rows.map(({ times }) => times[solver]));
const net = whole.map((times, solver) => times.map((seconds) => Math.max(seconds - startUps[solver], LEAST_SECONDS)));

const columns = flags.peer ? ['hornsplit, ms', 'peer, ms', 'ratio'] : ['hornsplit, ms'];
const compared = (name: string, seconds: readonly number[]): (string | number)[] => [
  name,
  ...seconds.map((each) => 1000 * each),
  ...(flags.peer ? [seconds[0] / seconds[1]] : []),
];
printTable(
  [`${cases.length} puzzles`, ...columns],
  [
    compared('start-up', startUps),
    compared('whole process, geometric mean', whole.map(geometricMean)),
    compared('whole process, median', whole.map(median)),
    compared('after start-up, geometric mean', net.map(geometricMean)),
    compared('after start-up, median', net.map(median)),
    ...[...groupBy(rows, ({ collection }) => collection)].flatMap(([collection, own]) => {
      const means = solvers.map((_, solver) => geometricMean(own.map(({ times }) => times[solver])));
      return collection ? [compared(`${collection}, whole process, geometric mean`, means)] : [];
    }),
  ],
);
const slowest = rows.toSorted((a, b) => b.times[0] - a.times[0]).slice(0, SLOWEST_SHOWN);
printTable(
  [`slowest, stopped at ${limit} s`, ...columns],
  slowest.map(({ name, times }) => compared(name, times)),
);
