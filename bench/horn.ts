// Is `sat` linear on Horn formulas? Whole processes on a chain and a random formula, at two sizes, beside minisat.
// Usage: npx tsx bench/horn.ts [literals in the smaller size]
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import {
  alternate,
  HORNSPLIT,
  printTable,
  type Run,
  run,
  runWithMemory,
  SATISFIABLE,
  scratchPath,
  UNSATISFIABLE,
} from './measure.js';

const SMALL = Number(process.argv[2] ?? 1_000_000);
const ROUNDS = 3;
const MINISAT_LIMIT_SECONDS = 30;

interface Instance {
  readonly variables: number;
  readonly clauseCount: number;
  readonly clauses: () => Iterable<number[]>;
  /** The minimal model, known from the construction; undefined if there is none. */
  readonly isTrue?: (variable: number) => boolean;
}

/** ¬Pn, Pn-1 → Pn, …, P1 → P2, P1: unsatisfiable, and as deep as it is long. */
function chain(literals: number): Instance {
  const variables = Math.floor(literals / 2);
  function* clauses(): Generator<number[]> {
    yield [-variables];
    for (let head = variables; head > 1; head--) yield [1 - head, head];
    yield [1];
  }
  return { variables, clauseCount: variables + 1, clauses };
}

/**
 * Clauses of three literals, four to a variable. The odd variables are the minimal model: each but the first follows
 * from two smaller odd ones, and every clause with an even head, or none, has an even premise.
 */
function randomHorn(literals: number): Instance {
  const pairs = Math.floor(literals / 24);
  function* clauses(): Generator<number[]> {
    let seed = 1984;
    const below = (bound: number): number => {
      seed = (seed * 48271) % 2147483647;
      return seed % bound;
    };
    const odd = (bound: number = pairs): number => 2 * below(bound) + 1;
    for (let pair = pairs - 1; pair > 0; pair--) {
      yield [-odd(pair), -odd(pair), 2 * pair + 1];
      for (let copy = 0; copy < 3; copy++) yield [-odd(), -odd(), odd()];
      for (let copy = 0; copy < 3; copy++) yield [-odd(), -odd() - 1, odd() + 1];
      yield [-odd(), -odd(), -odd() - 1];
    }
    yield [1];
  }
  return { variables: 2 * pairs, clauseCount: 8 * (pairs - 1) + 1, clauses, isTrue: (variable) => variable % 2 === 1 };
}

function save({ variables, clauseCount, clauses }: Instance): string {
  const path = scratchPath('formula.cnf');
  const file = openSync(path, 'w');
  let text = `p cnf ${variables} ${clauseCount}\n`;
  for (const clause of clauses()) {
    text += `${clause.join(' ')} 0\n`;
    if (text.length < 2 ** 16) continue;
    writeFileSync(file, text);
    text = '';
  }
  writeFileSync(file, text);
  closeSync(file);
  return path;
}

function checked<Timed extends Run>(timed: Timed, { variables, isTrue }: Instance): Timed {
  if (timed.code !== (isTrue ? SATISFIABLE : UNSATISFIABLE)) throw new Error(`wrong exit code ${timed.code}`);
  if (!isTrue) return timed;
  const values = readFileSync(timed.outputPath, 'utf8').match(/-?\d+/g) ?? [];
  const isRight = (value: string, index: number): boolean =>
    Number(value) === (isTrue(index + 1) ? 1 : -1) * (index + 1);
  if (values.pop() !== '0' || values.length !== variables || !values.every(isRight)) throw new Error('wrong model');
  return timed;
}

/** One run, since it may take the whole limit. */
function minisatSeconds(path: string, { isTrue }: Instance): number | string {
  const { code, seconds } = run(['minisat', '-verb=0', path, scratchPath('model')], MINISAT_LIMIT_SECONDS);
  if (code === null) return `over ${MINISAT_LIMIT_SECONDS}`;
  if (code !== (isTrue ? SATISFIABLE : UNSATISFIABLE)) throw new Error(`minisat disagrees: exit code ${code}`);
  return seconds;
}

const idleMegabytes = runWithMemory([...HORNSPLIT, 'sat', 'a & b']).megabytes;
const rows: (string | number)[][] = [];
for (const [name, make] of Object.entries({ chain, random: randomHorn })) {
  const smallSeconds = new Map<string, number>();
  for (const literals of [SMALL, 10 * SMALL]) {
    const instance = make(literals);
    const path = save(instance);
    const minisat = minisatSeconds(path, instance);
    for (const method of ['auto', 'depth-first', 'call-by-need']) {
      const command = [...HORNSPLIT, 'sat', '--algorithm', method, path];
      const { megabytes } = checked(runWithMemory(command), instance);
      const [seconds] = alternate(ROUNDS, [() => checked(run(command), instance).seconds]);
      const growth = literals === SMALL ? '' : seconds / (smallSeconds.get(method) ?? Number.NaN);
      smallSeconds.set(method, seconds);
      const bytesEach = ((megabytes - idleMegabytes) * 1e6) / literals;
      rows.push([name, literals, method, seconds, growth, megabytes, bytesEach, minisat]);
    }
  }
}
printTable(
  [
    'formula',
    'literals',
    'algorithm',
    'seconds',
    '× smaller',
    'peak MB',
    'bytes a literal, above idle',
    'minisat seconds',
  ],
  rows,
);
