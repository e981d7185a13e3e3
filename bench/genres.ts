// Times each genre beside cadical on the output of `encode`, and nonograms beside pbnsolve. Uniqueness is proved.
//   npx tsx bench/genres.ts CASES.jsonl… [--pbnsolve COMMAND] [--only TEXT] [--limit SECONDS]
// A case is a line of JSON: `name`, which begins with the genre, `args`, `stdin`, and `expect.statuses`.
import { appendFileSync, copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readPuzzles } from '../src/formats/read-puzzles.js';
import type { Clues } from '../src/puzzle/genres/clues.js';
import type { Puzzle } from '../src/puzzle/puzzle.js';
import { solvePuzzle } from '../src/solve/solve.js';
import { groupBy } from '../src/support/collections.js';
import { finish } from '../src/support/task.js';
import {
  alternate,
  geometricMean,
  HORNSPLIT,
  printTable,
  run,
  runWithMemory,
  SATISFIABLE,
  scratchPath,
} from './measure.js';

interface Case {
  readonly name: string;
  readonly args: readonly string[];
  readonly stdin: string;
  readonly expect: { readonly statuses?: Readonly<Record<string, number>> };
}

const ROUNDS = 3;
/** A longer run of cadical is not repeated. */
const MOST_SECONDS_TO_REPEAT = 0.2;
/** Less than this is noise once a start-up is subtracted. */
const LEAST_SECONDS = 0.001;
const SUDOKU = [...HORNSPLIT, 'solve', 'puzzles/lecture.txt'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pbnsolve: { type: 'string' },
    only: { type: 'string', default: '' },
    limit: { type: 'string', default: '20' },
  },
});
const limit = Number(flags.limit);
const [input, encoded, formula, emptyInput, emptyFormula] = ['puzzle', 'encoded', 'formula', 'empty', 'empty.cnf'].map(
  scratchPath,
);

// Start-up is timed on these beside each puzzle, since it drifts by more than an easy puzzle takes.
writeFileSync(emptyInput, 'akari\n1 1\n-');
writeFileSync(emptyFormula, 'p cnf 0 0\n');

/** One run for a solution, and one more with that forbidden. A run that is killed counts as the limit. */
function cadicalSeconds(primaryCount: number, status: string, name: string): number {
  copyFileSync(encoded, formula);
  const startUp = run(['cadical', '-q', emptyFormula], limit).seconds;
  let seconds = 0;
  let found = 0;
  while (found < 2) {
    const result = run(['cadical', '-q', '-f', formula], limit);
    if (result.code === null) return limit;
    seconds += result.seconds - startUp;
    if (result.code !== SATISFIABLE) break;
    found++;
    const model = readFileSync(result.outputPath, 'utf8').match(/-?\d+/g) ?? [];
    appendFileSync(
      formula,
      `${model
        .slice(0, primaryCount)
        .map((literal) => -Number(literal))
        .join(' ')} 0\n`,
    );
  }
  if (['unsolvable', 'unique', 'multiple'][found] !== status) throw new Error(`cadical disagrees on ${name}`);
  return Math.max(seconds, LEAST_SECONDS);
}

interface BesideNonogram {
  /** Whether pbnsolve needed only line logic. */
  readonly isByLines: boolean;
  /** Whole processes: pbnsolve on the nonogram, and hornsplit on a 9×9 Sudoku. */
  readonly seconds: number;
  readonly sudokuSeconds: number;
}

function byPbnsolve({ ofRows = [], ofColumns = [] }: Clues, command: string): BesideNonogram {
  const xmlOf = (type: string, lines: readonly (readonly number[])[]): string =>
    `<clues type="${type}">${lines.map((runs) => `<line>${runs.map((length) => `<count>${length}</count>`).join('')}</line>`).join('')}</clues>`;
  const file = scratchPath('puzzle.xml');
  writeFileSync(
    file,
    `<?xml version="1.0"?><puzzleset><puzzle>${xmlOf('columns', ofColumns)}${xmlOf('rows', ofRows)}</puzzle></puzzleset>`,
  );
  const isByLines = /UNIQUE LINE/.test(readFileSync(run([command, '-u', file], limit).outputPath, 'utf8'));
  const [seconds, sudokuSeconds] = alternate(ROUNDS, [
    () => run([command, '-u', file], limit).seconds,
    () => run(SUDOKU).seconds,
  ]);
  return { isByLines, seconds, sudokuSeconds };
}

async function puzzleOf({ stdin }: Case, as: string | undefined): Promise<Puzzle> {
  for await (const reading of readPuzzles([Buffer.from(stdin)], { as }))
    if (reading.kind === 'puzzle') return reading.puzzle;
  throw new Error('the case holds no puzzle');
}

/** `warm` is in this process, after the code has been compiled. `cold` is a process of its own, less its start-up. */
interface Row extends Record<'warm' | 'whole' | 'cold' | 'cadical' | 'megabytes', number> {
  readonly name: string;
  readonly genre?: string;
  readonly pbnsolve?: BesideNonogram;
}

async function measure(each: Case): Promise<Row> {
  const { name, args, stdin, expect } = each;
  const [status] = Object.keys(expect.statuses ?? {});
  const as = args.includes('--as') ? args.slice(args.indexOf('--as'), args.indexOf('--as') + 2) : [];
  const puzzle = await puzzleOf(each, as[1]);
  function inThisProcess(): number {
    const result = finish(solvePuzzle(puzzle));
    if (result.status !== status) throw new Error(`hornsplit is wrong on ${name}`);
    return (result.stats?.milliseconds ?? 0) / 1000;
  }
  writeFileSync(input, stdin);
  const command = [...HORNSPLIT, 'solve', ...as, input];
  const processes = [command, [...HORNSPLIT, 'solve', emptyInput]].map((words) => () => run(words).seconds);
  const [warm, whole, startUp] = alternate(ROUNDS, [inThisProcess, ...processes]);
  const { megabytes } = runWithMemory(command);
  renameSync(run([...HORNSPLIT, 'encode', ...as, input]).outputPath, encoded);
  const byCadical = (): number => cadicalSeconds(puzzle.givens.length * puzzle.layout.valueCount, status, name);
  const once = byCadical();
  const [cadical] = once > MOST_SECONDS_TO_REPEAT ? [once] : alternate(ROUNDS, [byCadical]);
  const { clues } = puzzle;
  const pbnsolve = flags.pbnsolve && clues?.genre === 'nonogram' ? byPbnsolve(clues, flags.pbnsolve) : undefined;
  return {
    name,
    genre: clues?.genre,
    warm,
    whole,
    cold: Math.max(whole - startUp, LEAST_SECONDS),
    megabytes,
    cadical,
    pbnsolve,
  };
}

const cases = positionals
  .flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'))
  .map((line): Case => JSON.parse(line))
  .filter(
    ({ name, args, expect }) =>
      name.includes(flags.only) &&
      args[0] === 'solve' &&
      !args.includes('iss') &&
      expect.statuses &&
      !expect.statuses.invalid,
  );
const rows: Row[] = [];
for (const each of cases) rows.push(await measure(each));

printTable(
  ['Genre', 'Puzzles', 'Warm, ms', 'Cold, ms', 'cadical, ms', 'Warm ÷ cadical', 'Cold ÷ cadical', 'Most MB'],
  Array.from(
    groupBy(rows, ({ genre }) => genre),
    ([genre = '', own]) => {
      const [warm, cold, cadical] = (['warm', 'cold', 'cadical'] as const).map(
        (key) => 1000 * geometricMean(own.map((row) => row[key])),
      );
      return [
        genre,
        own.length,
        warm,
        cold,
        cadical,
        warm / cadical,
        cold / cadical,
        Math.max(...own.map(({ megabytes }) => megabytes)),
      ];
    },
  ),
);
printTable(
  ['Nonogram, whole process', 'By lines', 'hornsplit, s', '÷ a 9×9 Sudoku', 'pbnsolve, s'],
  rows.flatMap(({ name, whole, pbnsolve }) =>
    pbnsolve ? [[name, `${pbnsolve.isByLines}`, whole, whole / pbnsolve.sudokuSeconds, pbnsolve.seconds]] : [],
  ),
);
