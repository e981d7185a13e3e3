// Learning beside minisat and cadical, as whole processes.
// Usage: npx tsx bench/learning.ts DATA [grids] [formulas] [memory] [--only=TEXT] [--limit=SECONDS] [--copies=N]
// DATA holds large/25x25/gecode/, large/49x49/berthier/ and cnf/satlib/. --only keeps the inputs whose names hold TEXT.
// --copies adds relabelled copies of each grid, since the time of one search is largely luck.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { encodeRules, knownFromGivens } from '../src/encode/encode.js';
import { Core } from '../src/horn/core.js';
import { read } from '../src/index.js';
import { checkedPuzzle } from '../src/library/puzzles.js';
import { pairClauses } from '../src/logic/clause-set.js';
import { listAt, listCount } from '../src/logic/lists.js';
import { type Literal, toDimacs } from '../src/logic/literal.js';
import { findClash } from '../src/puzzle/check.js';
import type { Puzzle } from '../src/puzzle/puzzle.js';
import { finish } from '../src/support/task.js';
import {
  geometricMean,
  HORNSPLIT,
  printTable,
  type Run,
  run,
  runWithMemory,
  SATISFIABLE,
  scratchPath,
  UNSATISFIABLE,
} from './measure.js';
import { type Cnf, dimacsOf, isModel, randomCnf } from './random-formula.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    limit: { type: 'string', default: '60' },
    copies: { type: 'string', default: '1' },
  },
});
const [data, ...chosenParts] = positionals;
const LIMIT_SECONDS = Number(values.limit);
/** Formulas that minisat decides sooner measure little but start-up. */
const LEAST_MINISAT_SECONDS = 0.1;
const RANDOM_FORMULAS = 12;
const DIGIT_SHIFT = 7;
const CNF_PATH = scratchPath('input.cnf');
const GRID_PATH = scratchPath('grid.txt');

const isWanted = (name: string): boolean => name.includes(values.only);
const filesIn = (folder: string): string[] =>
  readdirSync(join(data, folder))
    .filter(isWanted)
    .map((name) => join(data, folder, name));
const minisat = (): Run => run(['minisat', '-verb=0', CNF_PATH], LIMIT_SECONDS);
const cadical = (): Run => run(['cadical', '-q', CNF_PATH], LIMIT_SECONDS);
const shown = ({ code, seconds }: Run): string | number => (code === null ? `over ${LIMIT_SECONDS}` : seconds);

const puzzleAt = async (path: string): Promise<Puzzle> => checkedPuzzle((await read(readFileSync(path)))[0]);

function check(isRight: boolean, name: string): void {
  if (!isRight) throw new Error(`wrong answer on ${name}`);
}

/** The extended encoding, less all that unit propagation from the givens settles. */
function propagatedCnf(puzzle: Puzzle): Cnf {
  const known = knownFromGivens(puzzle);
  const { set } = finish(encodeRules(puzzle, 'extended', { known }));
  const core = new Core(set);
  core.assume(known);
  const all: Literal[][] = [];
  for (let clause = 0; clause < listCount(set.clauses); clause++) all.push([...listAt(set.clauses, clause)]);
  for (let group = 0; group < listCount(set.groups); group++) all.push(...pairClauses(set, group));
  const clauses = all
    .filter((clause) => clause.every((literal) => core.isTrue[literal] === 0))
    .map((clause) => clause.filter((literal) => core.isOpen(literal)).map(toDimacs));
  return { variables: set.variableCount, clauses };
}

function checkGrid({ code, outputPath }: Run, puzzle: Puzzle, name: string): void {
  if (code === null) return;
  const grid = Uint8Array.from(JSON.parse(readFileSync(outputPath, 'utf8')).solution.flat());
  const fits = (given: number, cell: number): boolean => grid[cell] > 0 && (given === 0 || given === grid[cell]);
  check(puzzle.givens.every(fits) && findClash(puzzle, grid) === undefined, name);
}

/** Each grid as it is, and then with its digits shifted and, in every other copy, its cells in reverse. */
async function* everyGrid(): AsyncGenerator<[string, Puzzle]> {
  for (const path of filesIn('large/25x25/gecode')) {
    const puzzle = await puzzleAt(path);
    const { valueCount } = puzzle.layout;
    for (let copy = 0; copy < Number(values.copies); copy++) {
      const givens = puzzle.givens.map((value) => value && 1 + ((value - 1 + DIGIT_SHIFT * copy) % valueCount));
      yield [`${basename(path)}, copy ${copy + 1}`, { ...puzzle, givens: copy % 2 === 0 ? givens : givens.reverse() }];
    }
  }
}

async function grids(): Promise<void> {
  const rows: (string | number)[][] = [];
  const times: number[][] = [[], [], []];
  for await (const [name, puzzle] of everyGrid()) {
    writeFileSync(GRID_PATH, puzzle.givens.join(' '));
    writeFileSync(CNF_PATH, dimacsOf(propagatedCnf(puzzle)));
    const ours = run([...HORNSPLIT, 'solve', '--first', '--format', 'json', GRID_PATH], LIMIT_SECONDS);
    checkGrid(ours, puzzle, name);
    const runs = [ours, minisat(), cadical()];
    for (const peer of runs.slice(1)) check(peer.code === null || peer.code === SATISFIABLE, name);
    for (const [index, { seconds }] of runs.entries()) times[index].push(seconds);
    rows.push([name, ...runs.map(shown)]);
  }
  const totals = times.map((all) => all.reduce((sum, seconds) => sum + seconds, 0));
  printTable(
    ['25×25, first solution (s)', 'hornsplit', 'minisat', 'cadical'],
    [...rows, ['total', ...totals], ['geometric mean', ...times.map(geometricMean)]],
  );
}

/** SATLIB files end in a `%` line, and some have wrong headers; the peers accept neither. */
function readSatlib(path: string): Cnf {
  const [body] = readFileSync(path, 'utf8').split(/^%/m);
  const clauses: number[][] = [[]];
  let variables = 0;
  for (const literal of (body.replace(/^[cp].*/gm, '').match(/-?\d+/g) ?? []).map(Number)) {
    variables = Math.max(variables, Math.abs(literal));
    if (literal === 0) clauses.push([]);
    else clauses[clauses.length - 1].push(literal);
  }
  return { variables, clauses: clauses.filter((clause) => clause.length > 0) };
}

function* everyFormula(): Generator<[string, Cnf]> {
  for (const path of filesIn('cnf/satlib')) if (path.endsWith('.cnf')) yield [basename(path), readSatlib(path)];
  for (let seed = 1; seed <= RANDOM_FORMULAS; seed++) {
    const variables = 200 + 10 * (seed % 5);
    const name = `random 3-SAT, ${variables} variables, seed ${seed}`;
    if (isWanted(name)) yield [name, randomCnf(seed, variables, Math.round(4.26 * variables), [3])];
  }
}

function checkVerdict({ code, outputPath }: Run, expected: Run, cnf: Cnf, name: string): void {
  if (code === null) return;
  check(expected.code === null || code === expected.code, name);
  const valueLines = readFileSync(outputPath, 'utf8').match(/^v .*/gm) ?? [];
  const literals = (valueLines.join(' ').match(/-?[1-9]\d*/g) ?? []).map(Number);
  check(code === UNSATISFIABLE || isModel(literals, cnf), name);
}

function formulas(): void {
  const rows: (string | number)[][] = [];
  const ratios: number[][] = [[], []];
  for (const [name, cnf] of everyFormula()) {
    writeFileSync(CNF_PATH, dimacsOf(cnf));
    const reference = minisat();
    if (reference.seconds < LEAST_MINISAT_SECONDS) continue;
    const ours = run([...HORNSPLIT, 'sat', CNF_PATH], LIMIT_SECONDS);
    checkVerdict(ours, reference, cnf, name);
    const other = cadical();
    ratios[0].push(ours.seconds / reference.seconds);
    ratios[1].push(other.seconds / reference.seconds);
    rows.push([name, ...[ours, reference, other].map(shown)]);
  }
  const means = ['ratio to minisat, geometric mean', geometricMean(ratios[0]), 1, geometricMean(ratios[1])];
  printTable(['Formula (s)', 'hornsplit', 'minisat', 'cadical'], [...rows, means]);
}

async function memory(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const path of filesIn('large/49x49/berthier')) {
    const ours = runWithMemory([...HORNSPLIT, 'solve', '--format', 'json', path], LIMIT_SECONDS);
    checkGrid(ours, await puzzleAt(path), path);
    rows.push([basename(path), shown(ours), ours.megabytes]);
  }
  printTable(['49×49, uniqueness proved', 'seconds', 'peak MB'], rows);
}

const PARTS: Record<string, () => void | Promise<void>> = { grids, formulas, memory };
if (data === undefined || chosenParts.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(
    'usage: npx tsx bench/learning.ts DATA [grids] [formulas] [memory] [--only=TEXT] [--limit=SECONDS] [--copies=N]',
  );
  process.exit(2);
}
for (const part of chosenParts.length > 0 ? chosenParts : Object.keys(PARTS)) await PARTS[part]();
