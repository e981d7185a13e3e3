import type { Connection } from './connection.js';
import { grown, type Lists, ListsBuilder, listAt, listCount } from './lists.js';
import { isPositive, type Literal, negate, negative, type Variable, variableOf } from './literal.js';

/**
 * A formula in conjunctive normal form. A clause reads as premises → heads: its negative literals are the
 * premises and its positive ones the heads. It is Horn when it has at most one head.
 */
export interface ClauseSet {
  readonly variableCount: number;
  /** Lists of literals. None repeats a variable. */
  readonly clauses: Lists;
  /** Lists of variables of which at most one is true. Each stands for the clauses ¬a ∨ ¬b over all its pairs. */
  readonly groups: Lists;
  /** Only a driver keeps these. The core alone passes over them. */
  readonly connections?: readonly Connection[];
}

/** One clause on its own. Inside a set, clauses go by their index. */
export type Clause = readonly Literal[];

/** One entry for each variable: 1 for true, 0 for false. */
export type Model = Uint8Array;

/** What `addClause` returns for a clause that holds both x and ¬x. It is always true, so it is left out. */
export const ALWAYS_TRUE = -1;

export function headCount({ clauses: { start, items } }: ClauseSet, clause: number): number {
  let heads = 0;
  for (let i = start[clause]; i < start[clause + 1]; i++) if (isPositive(items[i])) heads++;
  return heads;
}

export function highestVariable({ clauses: { start, items } }: ClauseSet, clause: number): Variable {
  let highest = 0;
  for (let i = start[clause]; i < start[clause + 1]; i++) if (items[i] > highest) highest = items[i];
  return variableOf(highest);
}

export function nonHornClauses(set: ClauseSet): number[] {
  const found: number[] = [];
  for (let clause = 0; clause < listCount(set.clauses); clause++) if (headCount(set, clause) > 1) found.push(clause);
  return found;
}

/** The first clause that is false in `model`. The groups are not looked at. */
export function brokenClause({ clauses }: ClauseSet, model: Model): number | undefined {
  const { start, items } = clauses;
  for (let clause = 0; clause < listCount(clauses); clause++) {
    let i = start[clause];
    while (i < start[clause + 1] && model[variableOf(items[i])] !== Number(isPositive(items[i]))) i++;
    if (i === start[clause + 1]) return clause;
  }
  return undefined;
}

/** The clauses that a group stands for. */
export function* pairClauses(set: ClauseSet, group: number): Generator<[Literal, Literal]> {
  const members = listAt(set.groups, group);
  for (let i = 0; i < members.length; i++) {
    for (let j = i + 1; j < members.length; j++) yield [negative(members[i]), negative(members[j])];
  }
}

export function pairClauseCount({ groups }: ClauseSet): number {
  let pairs = 0;
  for (let group = 0; group < listCount(groups); group++) {
    const size = groups.start[group + 1] - groups.start[group];
    pairs += (size * (size - 1)) / 2;
  }
  return pairs;
}

/** The size of the formula: its literal occurrences, with every pair clause spelled out. */
export const literalCount = (set: ClauseSet): number => set.clauses.items.length + 2 * pairClauseCount(set);

export class ClauseSetBuilder {
  private readonly clauses = new ListsBuilder();
  private readonly groups = new ListsBuilder();
  readonly connections: Connection[] = [];
  /** For each literal, the stamp of the last pass that met it. Stamps save clearing the array for each clause. */
  private seen: Int32Array;
  private stamp = 0;

  /** `variableCount` grows to cover every variable that a clause names. */
  constructor(public variableCount: number = 0) {
    this.seen = new Int32Array(2 * variableCount);
  }

  newVariable(): Variable {
    return this.variableCount++;
  }

  /** Adds the first `length` literals as a clause, without repeats. Returns its index, or `ALWAYS_TRUE`. */
  addClause(literals: ArrayLike<Literal>, length: number = literals.length): number {
    for (let i = 0; i < length; i++) this.variableCount = Math.max(this.variableCount, variableOf(literals[i]) + 1);
    if (this.seen.length < 2 * this.variableCount) this.seen = grown(this.seen, 2 * this.variableCount);
    const { seen } = this;
    const met = ++this.stamp;
    for (let i = 0; i < length; i++) {
      if (seen[negate(literals[i])] === met) return ALWAYS_TRUE;
      seen[literals[i]] = met;
    }
    for (let i = 0; i < length; i++) {
      if (seen[literals[i]] === met) this.clauses.push(literals[i]);
      seen[literals[i]] = 0;
    }
    return this.clauses.endList();
  }

  /** Adds "at most one of these distinct, existing variables is true", and returns the group's index. */
  addGroup(members: Iterable<Variable>): number {
    for (const member of members) this.groups.push(member);
    return this.groups.endList();
  }

  build(): ClauseSet {
    const { variableCount, connections } = this;
    const set = { variableCount, clauses: this.clauses.build(), groups: this.groups.build() };
    return connections.length > 0 ? { ...set, connections } : set;
  }
}

/** A builder that holds all of a set already. */
export function builderFrom({ variableCount, clauses, groups, connections = [] }: ClauseSet): ClauseSetBuilder {
  const builder = new ClauseSetBuilder(variableCount);
  builder.connections.push(...connections);
  for (let clause = 0; clause < listCount(clauses); clause++) builder.addClause(listAt(clauses, clause));
  for (let group = 0; group < listCount(groups); group++) builder.addGroup(listAt(groups, group));
  return builder;
}
