// Checks the JSON records of an explanation. It knows only DIMACS numbers, and shares no code with the product.
import { expect } from 'vitest';
import { explanationOf } from '../../src/explain/explanation.js';

export function explain(input, question = {}, setting = {}) {
  return explanationOf({ name: '', ...input }, { algorithm: 'auto', encoding: 'extended', ...setting, ...question });
}

export const entriesOf = (...args: Parameters<typeof explain>) => [...explain(...args)].filter(Boolean);

export const recordsOf = (...args: Parameters<typeof entriesOf>) =>
  entriesOf(...args).flatMap((entry) => entry.records);

/** Whether a clause is a rule of a classic grid: a pair that shares a house or a cell, or all the ways to fill one. */
export function isClassicRule(clause: number[], { rows, columns }) {
  const size = rows * columns;
  const places = clause.map((number) => {
    const index = Math.abs(number) - 1;
    const [row, column] = [Math.floor(index / size / size), Math.floor(index / size) % size];
    return { row, column, digit: index % size, box: `${Math.floor(row / rows)} ${Math.floor(column / columns)}` };
  });
  const share = (...keys: string[]) => places.every((place) => keys.every((key) => place[key] === places[0][key]));
  const isOneUnit = share('row', 'column') || ['row', 'column', 'box'].some((house) => share(house, 'digit'));
  const length = clause.every((number) => number < 0) ? 2 : clause.every((number) => number > 0) ? size : -1;
  return isOneUnit && new Set(clause).size === length;
}

function isRefutedByUnits(assumed: number[], clauses: number[][]) {
  const known = new Set(assumed);
  for (let before = -1; before < known.size; ) {
    before = known.size;
    for (const clause of clauses) {
      const left = clause.filter((number) => !known.has(-number));
      if (left.length === 0) return true;
      if (left.length === 1) known.add(left[0]);
    }
  }
  return false;
}

const keyOf = (clause: number[]) => String(clause.toSorted((a, b) => a - b));

/** Makes a function that lists the pair clauses ¬a ∨ ¬b of a variable a, among the variables of a grid's cells. */
export const pairsWhere = (size: number, isPair: (clause: number[]) => boolean) => (variable: number) =>
  variable > size ** 3 ? [] : Array.from({ length: size ** 3 }, (_, index) => [-variable, -index - 1]).filter(isPair);

/**
 * Throws unless each derived literal and conflict follows from a sound clause and from what holds before it. A learnt
 * clause may also rest on the pair clauses of its own variables, whether or not they have fired.
 */
export function checkSteps(
  records,
  isRule: (clause: number[], name: string) => boolean,
  pairsOf = (_variable: number): number[][] => [],
) {
  /** Each true literal, with the depth at which it became so. */
  const known = new Map<number, number>();
  const fired = new Map<string, number[]>();
  const learnt = new Set<string>();
  const forgetFrom = (depth: number) => known.forEach((at, literal) => void (at >= depth && known.delete(literal)));
  for (const { kind, literal, literals, clause, clauseName, depth = 0, sentence } of records) {
    forgetFrom(kind === 'split' ? depth : depth + 1);
    if (kind === 'givens') for (const given of literals) known.set(given, 0);
    if (kind === 'learn') {
      const denied = clause.map((number) => -number);
      const roots = [...known].filter(([, at]) => at === 0).map(([number]) => number);
      const clauses = [...denied.filter((number) => number > 0).flatMap(pairsOf), ...fired.values()];
      expect(isRefutedByUnits([...roots, ...denied], clauses), sentence).toBe(true);
      learnt.add(keyOf(clause));
    }
    if (kind === 'derived' || kind === 'conflict') {
      expect(isRule(clause, clauseName) || learnt.has(keyOf(clause)), sentence).toBe(true);
      expect(
        clause.filter((number) => !known.has(-number)),
        sentence,
      ).toEqual(kind === 'derived' ? [literal] : []);
      fired.set(keyOf(clause), clause);
    }
    if (['derived', 'split', 'guess', 'alternative'].includes(kind)) {
      expect(known.has(literal) || known.has(-literal), sentence).toBe(false);
      known.set(literal, depth);
    }
  }
  return new Set(known.keys());
}
