// A formula as a course writes it, turned into clauses. tidy.ts, tokens.ts and parser.ts read it as expressions.
import { type Expression, FALSE, TRUE } from '../../logic/expression.js';
import { clauseNumber, type Formula, ownVariableCount, variableText, writtenClauseCount } from '../../logic/formula.js';
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negative, positive, type Variable, variableOf } from '../../logic/literal.js';
import { Clausifier } from '../../logic/to-clauses.js';
import { range } from '../../support/collections.js';
import { listed } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { Collector } from './collector.js';
import { Parser, type Query } from './parser.js';
import type { Vocabulary } from './rows.js';
import { TAndF } from './t-and-f.js';

/** Until the end, a helper goes by a name that no user can write, and that sorts after all of theirs. */
const HELPER_MARK = '\uffff';
const MOST_NAMES_LISTED = 6;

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

/** Helpers are `_1`, `_2`, …, with more underscores if the user has such names. */
function withHelpersNamed(formula: Formula): Formula {
  const { names = [] } = formula;
  const helperCount = names.filter((name) => name.startsWith(HELPER_MARK)).length;
  if (helperCount === 0) return formula;
  let prefix = '_';
  while (names.some((name) => name.startsWith(prefix))) prefix += '_';
  const helpers = range(helperCount).map((index) => `${prefix}${index + 1}`);
  return { ...formula, helperCount, names: [...names.slice(0, -helperCount), ...helpers] };
}

/** Gathers expressions as numbered clauses. Those that define helpers come after the user's own. */
class Assembly {
  readonly collector = new Collector();
  readonly vocabulary: Vocabulary;
  private readonly definitions: Literal[][] = [];

  constructor(constants: Vocabulary['constants'] = new Map()) {
    this.vocabulary = { variables: new Map(), constants, labels: new Set(), doubts: new Map() };
  }

  add(expression: Expression, truth = true): void {
    const clausifier = new Clausifier(() => this.newHelper());
    for (const clause of clausifier.clausesOf(expression, truth)) this.addClause(clause);
    for (const clause of clausifier.definitions) this.definitions.push(clause);
  }

  addClause(clause: Iterable<Literal>): void {
    let isTrue = false;
    for (const literal of clause) {
      if (literal === TRUE) isTrue = true;
      else if (literal !== FALSE) this.collector.push(literal);
    }
    if (isTrue) this.collector.dropClause();
    else this.collector.endClause();
  }

  /** The formula so far. */
  build(): Formula {
    for (const clause of this.definitions.splice(0)) this.addClause(clause);
    const { variables, doubts } = this.vocabulary;
    const built = this.collector.build();
    const warnings = Array.from(doubts, ([doubt, place]) => `${place}: ${doubt}`);
    return withHelpersNamed(sortedByName({ ...built, dropped: [...built.dropped], warnings }, [...variables.keys()]));
  }

  /** `premises` is the formula so far. */
  buildWithQuery(premises: Formula, { expression, text }: Query): Formula {
    this.add(expression, false);
    return { ...this.build(), query: { text, premises } };
  }

  private newHelper(): Variable {
    const { variables } = this.vocabulary;
    const helper = variables.size;
    variables.set(HELPER_MARK + helper, helper);
    return helper;
  }
}

function parseQuery(text: string, vocabulary: Vocabulary): Query {
  try {
    return new Parser(text, vocabulary).onlyQuery();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in the query, ${error.message}`) : error;
  }
}

/** A slip in a name would otherwise give a plain "no". */
function strayNameWarnings(formula: Formula): string[] {
  if (!formula.query) return [];
  const namesIn = (of: Formula): string[] => range(ownVariableCount(of)).map((variable) => variableText(of, variable));
  const known = new Set(namesIn(formula.query.premises));
  const stray = namesIn(formula).filter((name) => !known.has(name));
  if (known.size === 0 || stray.length === 0) return [];
  return [`the query names ${listed(stray, 'and', MOST_NAMES_LISTED)}, which the formula does not`];
}

function assemble(text: string, asked: string | undefined, assembly: Assembly, letters?: TAndF): Formula {
  const parser = new Parser(text, assembly.vocabulary);
  for (const expression of parser.statements()) {
    letters?.countIn(expression);
    assembly.add(expression);
  }
  const premises = assembly.build();
  const query = asked === undefined ? parser.query() : parseQuery(asked, assembly.vocabulary);
  if (query) letters?.countIn(query.expression);
  return query ? assembly.buildWithQuery(premises, query) : premises;
}

/**
 * With a query, which `asked` overrides, the formula holds its negation too. Throws an `InputError` with the line, the
 * column and a caret.
 */
export function parseFormula(text: string, asked?: string): Formula {
  const assembly = new Assembly();
  const letters = new TAndF(assembly.vocabulary.variables);
  const withLetters = assemble(text, asked, assembly, letters);
  const { constants, warnings } = letters.decide();
  const formula = constants.size > 0 ? assemble(text, asked, new Assembly(constants)) : withLetters;
  return { ...formula, warnings: [...formula.warnings, ...warnings, ...strayNameWarnings(formula)] };
}

/** A DIMACS formula with a query, in which variable 7 is `7` or `P7`. */
export function withQuery(premises: Formula, asked: string): Formula {
  const assembly = new Assembly();
  const { variables } = assembly.vocabulary;
  const { set } = premises;
  for (const variable of range(set.variableCount)) variables.set(variableText(premises, variable), variable);
  const skipTo = (number: number): void => {
    while (assembly.collector.clauseCount < number) assembly.collector.dropClause();
  };
  for (const clause of range(listCount(set.clauses))) {
    skipTo(clauseNumber(premises, clause) - 1);
    assembly.addClause(listAt(set.clauses, clause));
  }
  skipTo(writtenClauseCount(premises));
  const query = parseQuery(asked.replace(/\b\d+\b/g, 'P$&'), assembly.vocabulary);
  const formula = assembly.buildWithQuery(premises, query);
  return { ...formula, warnings: [...premises.warnings, ...formula.warnings, ...strayNameWarnings(formula)] };
}
