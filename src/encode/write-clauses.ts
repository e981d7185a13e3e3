import { pairClauseCount, pairClauses } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { isPositive, type Literal, toDimacs } from '../logic/literal.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { finish } from '../support/task.js';
import { type Encoding, encodeRules, unitsOf } from './encode.js';
import type { Encoded } from './encoder.js';
import { familyName } from './origin.js';
import { literalName } from './variables.js';

export const CLAUSE_FORMATS = ['dimacs', 'text'] as const;
export type ClauseFormat = (typeof CLAUSE_FORMATS)[number];

/** Every clause with the name of its family. Pair clauses are spelled out one at a time, and never stored. */
function* everyClause(encoded: Encoded, units: readonly Literal[]): Generator<[string, readonly Literal[]]> {
  for (const unit of units) yield [isPositive(unit) ? 'givens' : 'pencil marks', [unit]];
  for (const [clause, origin] of encoded.clauseOrigins.entries()) {
    yield [familyName(origin, 'clause'), [...listAt(encoded.set.clauses, clause)]];
  }
  for (const [group, origin] of encoded.groupOrigins.entries()) {
    const family = familyName(origin, 'group');
    for (const pair of pairClauses(encoded.set, group)) yield [family, pair];
  }
}

/** The lines of a puzzle's formula, with a comment above each family. */
export function* clauseLines(puzzle: Puzzle, encoding: Encoding, format: ClauseFormat): Generator<string> {
  const { size } = puzzle.layout;
  const encoded = finish(encodeRules(puzzle, encoding));
  const units = unitsOf(puzzle);
  const clauseCount = units.length + listCount(encoded.set.clauses) + pairClauseCount(encoded.set);
  if (format === 'dimacs') {
    yield `c digit d in row r, column c is variable (r-1)*${size * size} + (c-1)*${size} + d`;
    yield `p cnf ${encoded.set.variableCount} ${clauseCount}`;
  } else yield `# p_{i,j}^d: the square in column i, row j holds d. ${clauseCount} clauses, ${encoding} encoding.`;
  let heading = '';
  for (const [family, clause] of everyClause(encoded, units)) {
    if (family !== heading) yield `${format === 'dimacs' ? 'c' : '#'} ${family}`;
    heading = family;
    if (format === 'dimacs') yield [...clause.map(toDimacs), 0].join(' ');
    else yield clause.map((literal) => literalName(literal, size)).join(' ∨ ') || '⊥';
  }
}
