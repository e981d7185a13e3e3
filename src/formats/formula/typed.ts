// A formula as a student types it.

import type { Formula } from '../../logic/formula.js';
import { isPositive, negative, positive, variableOf } from '../../logic/literal.js';
import { Collector } from './collector.js';
import { FALSE, Parser, TRUE } from './parser.js';

/** Renumbers the variables in the order of their names, P2 before P10, which is how tables and models list them. */
function sortedByName(formula: Formula, names: readonly string[]): Formula {
  const keys = names.map((name) => name.replace(/\d+/g, (digits) => digits.padStart(12, '0')));
  const order = [...names.keys()].sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
  const renumbered = new Int32Array(names.length);
  for (const [place, variable] of order.entries()) renumbered[variable] = place;
  const { start, items } = formula.set.clauses;
  const clauses = {
    start,
    items: items.map((literal) => (isPositive(literal) ? positive : negative)(renumbered[variableOf(literal)])),
  };
  const set = { ...formula.set, variableCount: names.length, clauses };
  return { ...formula, set, names: order.map((variable) => names[variable]) };
}

/** Textbooks write T and F for the constants, and exercises use them as letters. Here they are always letters. */
function constantWarnings(text: string): string[] {
  const warnings: string[] = [];
  if (/(^|[(\n]) *T *(→|->)/.test(text)) warnings.push('T is read as a variable; the constant is ⊤ or true');
  if (/(→|->) *F *($|[)\r\n])/.test(text)) warnings.push('F is read as a variable; the constant is ⊥ or false');
  return warnings;
}

/** Throws an `InputError` with the line, the column and a caret. */
export function parseFormula(text: string): Formula {
  const parser = new Parser(text);
  const collector = new Collector();
  for (const clause of parser.clauses()) {
    for (const literal of clause) if (literal !== TRUE && literal !== FALSE) collector.push(literal);
    if (clause.includes(TRUE)) collector.dropClause();
    else collector.endClause();
  }
  if (parser.doubtfulPlace) {
    collector.warnings.push(`${parser.doubtfulPlace}: this ∧ is read as joining two clauses; brackets would settle it`);
  }
  if (parser.variables.has('T') || parser.variables.has('F')) collector.warnings.push(...constantWarnings(text));
  return sortedByName(collector.build(), [...parser.variables.keys()]);
}
