// Decides random formulas with learning and auto, and compares each verdict with minisat's. Models are checked too.
// Usage: npx tsx .ci/against-minisat.ts [formulas]

import { spawnSync } from 'node:child_process';
import { SATISFIABLE, UNSATISFIABLE } from '../bench/measure.js';
import { type Cnf, dimacsOf, isModel, randomCnf } from '../bench/random-formula.js';
import { ClauseSetBuilder } from '../src/logic/clause-set.js';
import { negative, positive } from '../src/logic/literal.js';
import { Auto } from '../src/split/auto.js';
import { Learning } from '../src/split/learning/learning.js';
import type { Search } from '../src/split/search.js';

const FORMULAS = Number(process.argv[2] ?? 300);

/** Each kind lies near the density at which formulas turn unsatisfiable, where they are hardest. */
const KINDS = [
  { lengths: [3], clausesPerVariable: 4.26, mostVariables: 130 },
  { lengths: [4], clausesPerVariable: 9.9, mostVariables: 50 },
  { lengths: [2, 3, 3, 4, 5], clausesPerVariable: 3.5, mostVariables: 300 },
];

function isSatisfiableByMinisat(cnf: Cnf): boolean {
  const { status, error } = spawnSync('minisat', ['-verb=0'], { input: dimacsOf(cnf) });
  if (status !== SATISFIABLE && status !== UNSATISFIABLE)
    throw new Error(`minisat failed: ${error?.message ?? status}`);
  return status === SATISFIABLE;
}

function searchesOf({ variables, clauses }: Cnf): Record<string, Search> {
  const builder = new ClauseSetBuilder(variables);
  for (const clause of clauses) builder.addClause(clause.map((n) => (n > 0 ? positive(n - 1) : negative(-n - 1))));
  const set = builder.build();
  return {
    auto: new Auto(set),
    learning: new Learning(set),
    'learning with frequent restarts and forgetting': new Learning(set, { policy: { restartUnit: 2, storeSize: 20 } }),
  };
}

function isRight(search: Search, cnf: Cnf, isSatisfiable: boolean): boolean {
  search.start([]);
  const stop = search.next(Number.POSITIVE_INFINITY);
  if (stop !== 'model') return stop === 'exhausted' && !isSatisfiable;
  const literals = Array.from(search.model(), (value, index) => (value === 1 ? index + 1 : -index - 1));
  return isSatisfiable && isModel(literals, cnf);
}

let satisfiable = 0;
for (let seed = 1; seed <= FORMULAS; seed++) {
  const { lengths, clausesPerVariable, mostVariables } = KINDS[seed % KINDS.length];
  const variables = 20 + ((7 * seed) % (mostVariables - 19));
  const cnf = randomCnf(seed, variables, Math.round(variables * clausesPerVariable), lengths);
  const isSatisfiable = isSatisfiableByMinisat(cnf);
  if (isSatisfiable) satisfiable++;
  for (const [name, search] of Object.entries(searchesOf(cnf))) {
    if (!isRight(search, cnf, isSatisfiable)) throw new Error(`${name} is wrong on formula ${seed}:\n${dimacsOf(cnf)}`);
  }
}
console.log(`${FORMULAS} random formulas, ${satisfiable} of them satisfiable: every verdict agrees with minisat`);
