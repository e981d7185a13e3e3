import fc from 'fast-check';
import type { Plain } from '../../support/formulas.js';

/** Restarts and forgetting at almost every conflict. */
export const HECTIC = { restartUnit: 1, storeSize: 2 };

const VARIABLES = 10;
const variable = fc.noBias(fc.integer({ min: 1, max: VARIABLES }));
const literal = fc
  .tuple(variable, fc.noBias(fc.boolean()))
  .map(([number, isNegated]) => (isNegated ? -number : number));

/** Formulas with no short clause, near the point where they turn unsatisfiable, so that conflicts are many. */
export const denseFormula: fc.Arbitrary<Plain> = fc.record({
  variables: fc.constant(VARIABLES),
  clauses: fc.array(fc.array(literal, { minLength: 3, maxLength: 4 }), { minLength: 30, maxLength: 80, size: 'max' }),
  groups: fc.array(fc.uniqueArray(variable, { maxLength: 3 }), { maxLength: 2 }),
});

/** Each pigeon sits in some hole, and no hole holds two. */
export function pigeonholes(pigeons: number, holes: number): Plain {
  const clauses = Array.from({ length: pigeons }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => pigeon * holes + hole + 1),
  );
  const groups = clauses[0].map((_, hole) => clauses.map((clause) => clause[hole]));
  return { variables: pigeons * holes, clauses, groups };
}
