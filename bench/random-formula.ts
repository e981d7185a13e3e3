// Seeded random formulas, and a check of the model that a solver prints.

export interface Cnf {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}

/**
 * A source of whole numbers below a bound: a linear congruential sequence, of which the high bits are used.
 * The published figures are for the formulas that this sequence gives, so it is not replaced by `Random`.
 */
function randomSource(seed: number): (bound: number) => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Clauses of distinct variables with random signs. Each takes its length from `lengths`. */
export function randomCnf(seed: number, variables: number, clauseCount: number, lengths: readonly number[]): Cnf {
  const random = randomSource(seed);
  const clause = (): number[] => {
    const length = lengths[random(lengths.length)];
    const chosen = new Set<number>();
    while (chosen.size < length) chosen.add(1 + random(variables));
    return [...chosen].map((variable) => (random(2) === 0 ? variable : -variable));
  };
  return { variables, clauses: Array.from({ length: clauseCount }, clause) };
}

export const dimacsOf = ({ variables, clauses }: Cnf): string =>
  `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;

export function isModel(trueLiterals: readonly number[], { clauses }: Cnf): boolean {
  const isTrue = new Set(trueLiterals);
  if (trueLiterals.some((literal) => isTrue.has(-literal))) return false;
  return clauses.every((clause) => clause.some((literal) => isTrue.has(literal)));
}
