import { pairClauseCount, pairClauses } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { dimacsLine, isPositive, type Literal, toDimacs } from '../logic/literal.js';
import { cellName, extraCellsOf, sizeName } from '../puzzle/layout.js';
import type { Encoding } from './encode.js';
import { type Encoded, familyName } from './encoder.js';
import type { PuzzleProblem } from './problem.js';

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

/** How DIMACS numbers the variables of the cells. */
function numbering({ layout }: PuzzleProblem): string[] {
  const { columns, valueCount, lowestDigit } = layout;
  const sign = lowestDigit < 1 ? '+' : '-';
  const shift = lowestDigit === 1 ? '' : ` ${sign} ${Math.abs(lowestDigit - 1)}`;
  const extras = extraCellsOf(layout).map((cell) => cellName(cell, layout));
  return [
    ...(layout.lattice
      ? [`c the board is a ${sizeName(layout)} lattice of points, edges and faces; an edge has r + c odd`]
      : []),
    `c digit d in row r, column c is variable (r-1)*${columns * valueCount} + (c-1)*${valueCount} + d${shift}`,
    ...(extras.length > 0 ? [`c then come ${valueCount} variables for each of ${extras.join(' ')}`] : []),
  ];
}

/** The lines of a puzzle's formula, with a comment above each family. `problem` is in `encoding`. */
export function* clauseLines(problem: PuzzleProblem, encoding: Encoding, format: ClauseFormat): Generator<string> {
  const { set, units, encoded } = problem;
  const clauseCount = units.length + listCount(set.clauses) + pairClauseCount(set);
  const notation = problem.layout.lattice
    ? 'p_{e}^d: the edge e has d lines'
    : 'p_{i,j}^d: the square in column i, row j holds d';
  if (format === 'dimacs') yield* [...numbering(problem), `p cnf ${set.variableCount} ${clauseCount}`];
  else yield `# ${notation}. ${clauseCount} clauses, ${encoding} encoding.`;
  let heading = '';
  for (const [family, clause] of everyClause(encoded, units)) {
    if (family !== heading) yield `${format === 'dimacs' ? 'c' : '#'} ${family}`;
    heading = family;
    if (format === 'dimacs') yield dimacsLine(clause.map(toDimacs));
    else yield clause.map((literal) => problem.literalName(literal)).join(' ∨ ') || '⊥';
  }
}
