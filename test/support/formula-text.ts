import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { anyFormula, clauseSetOf, type Plain } from './formulas.js';

export const example = (name: string) => parseFormula(readFileSync(`puzzles/formulas/${name}.txt`, 'utf8'));

export const formulaOf = (plain: Plain) => ({ set: clauseSetOf(plain), dropped: [], warnings: [] });

export const plainClauses = ({ clauses: { start, items } }) =>
  Array.from(start.subarray(1), (end: number, clause) =>
    Array.from(items.subarray(start[clause], end), (literal: number) => ((literal >> 1) + 1) * (literal & 1 ? -1 : 1)),
  );

/** Few variables and many rules, so most are cyclic; the clauses come in any order. */
export const anyHornFormula = () =>
  fc.integer({ min: 1, max: 7 }).chain((variables) => {
    const variable = fc.integer({ min: 1, max: variables });
    const premises = (minLength: number) =>
      fc.array(
        variable.map((number) => -number),
        { minLength, maxLength: 3 },
      );
    const clause = fc.oneof(
      { weight: 40, arbitrary: fc.tuple(premises(1), variable).map(([body, head]) => body.toSpliced(1, 0, head)) },
      { weight: 12, arbitrary: fc.tuple(variable) },
      { weight: 6, arbitrary: premises(1) },
      { weight: 1, arbitrary: premises(0) },
    );
    return fc.record({ variables: fc.constant(variables), clauses: fc.array(clause, { maxLength: 18, size: 'max' }) });
  });

/** A Horn formula in disguise. */
const anyRenamableFormula = () =>
  fc.tuple(anyHornFormula(), fc.nat(255)).map(([{ variables, clauses }, flips]) => ({
    variables,
    clauses: clauses.map((clause) => clause.map((number) => ((flips >> Math.abs(number)) & 1 ? -number : number))),
  }));

export const anyKindOfFormula = () => fc.oneof(anyRenamableFormula(), anyFormula({ maxClauses: 20 }));

/** ¬Pn ∧ (Pn-1 → Pn) ∧ … ∧ (P1 → P2) ∧ P1 */
export const reversedChain = (length: number): Plain => ({
  variables: length,
  clauses: [[-length], ...Array.from({ length: length - 1 }, (_, i) => [i + 1 - length, length - i]), [1]],
});

/** One more pigeon than holes: unsatisfiable, and only after many conflicts. */
export function pigeons(holes: number): Plain {
  const clauses: number[][] = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => pigeon * holes + hole + 1));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 1; hole <= holes; hole++) clauses.push([-(pigeon * holes + hole), -(other * holes + hole)]);
    }
  }
  return { variables: holes * (holes + 1), clauses };
}

export const dimacsOf = ({ variables, clauses }: Plain) =>
  `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;
