import { ALWAYS_TRUE, type ClauseSet, ClauseSetBuilder } from '../logic/clause-set.js';
import type { Connection } from '../logic/connection.js';
import { type Literal, negate, negative, type Variable } from '../logic/literal.js';
import type { Cell, House } from '../puzzle/layout.js';
import type { Rule } from '../puzzle/rule.js';

/** The family of a clause or group, and its place in the puzzle. */
export type Origin =
  | { readonly family: 'cell'; readonly cell: Cell }
  | { readonly family: 'house'; readonly house: House; readonly value: number }
  | { readonly family: 'rule'; readonly rule: Rule };

/** A heading for the clauses ("at least one") or the groups ("at most one") of an origin's family. */
export function familyName(origin: Origin, part: 'clause' | 'group'): string {
  switch (origin.family) {
    case 'cell':
      return part === 'clause' ? 'some digit in each cell' : 'no two digits in a cell';
    case 'house':
      return `${part === 'clause' ? 'each digit somewhere in each' : 'no digit twice in a'} ${origin.house.kind}`;
    case 'rule':
      return origin.rule.name;
  }
}

/** A variable that a rule's encoding brought in. */
export interface Auxiliary {
  readonly rule: Rule;
  /** What it says when true, as a statement: "r1c1 and r1c2 add up to 7". */
  readonly meaning: string;
}

/** Puts the meaning of an auxiliary variable into words. One serves many variables, told apart by `detail`. */
export type Describe = (detail: number) => Auxiliary;

/** The rule that a connection is for, and the cell of each of its members. */
export interface ConnectionOrigin {
  readonly rule: Rule;
  readonly cells: readonly Cell[];
}

/** A puzzle's rules as clauses. Its givens are not among them: they are units on top. */
export interface Encoded {
  readonly set: ClauseSet;
  /** One for each clause and each group of `set`. */
  readonly clauseOrigins: readonly Origin[];
  readonly groupOrigins: readonly Origin[];
  readonly connectionOrigins: readonly ConnectionOrigin[];
  /** For each clause, how many had been offered before it, those that were left out included. */
  readonly serials: readonly number[];
  /** Undefined for the variable of a cell and a value. */
  auxiliary(variable: Variable): Auxiliary | undefined;
}

/** Collects clauses with their origins, shortening each by the literals that are known to be true. */
export class Encoder {
  private readonly builder: ClauseSetBuilder;
  private readonly clauseOrigins: Origin[] = [];
  private readonly groupOrigins: Origin[] = [];
  private readonly connectionOrigins: ConnectionOrigin[] = [];
  private readonly serials: number[] = [];
  private offered = 0;
  private readonly describers: Describe[] = [];
  private readonly details: number[] = [];
  /** Whether each unit clause shortens the clauses after it, as the known literals do. */
  private readonly shortens: boolean;
  private readonly isKnown: Uint8Array;
  /** Room for the clause that is being shortened. */
  private readonly open: Literal[] = [];

  constructor(
    private readonly primaryCount: number,
    known: readonly Literal[] | undefined,
  ) {
    this.shortens = known !== undefined;
    this.builder = new ClauseSetBuilder(primaryCount);
    this.isKnown = new Uint8Array(2 * primaryCount);
    for (const literal of known ?? []) this.isKnown[literal] = 1;
  }

  newVariable(describe: Describe, detail: number): Variable {
    this.describers.push(describe);
    this.details.push(detail);
    return this.builder.newVariable();
  }

  knows(literal: Literal): boolean {
    return literal < this.isKnown.length && this.isKnown[literal] === 1;
  }

  atLeastOne(literals: readonly Literal[], origin: Origin): void {
    const { open } = this;
    const serial = this.offered++;
    let length = 0;
    for (let i = 0; i < literals.length; i++) {
      if (this.knows(literals[i])) return;
      if (!this.knows(negate(literals[i]))) open[length++] = literals[i];
    }
    if (this.builder.addClause(open, length) === ALWAYS_TRUE) return;
    this.clauseOrigins.push(origin);
    this.serials.push(serial);
    if (length === 1 && this.shortens && open[0] < this.isKnown.length) this.isKnown[open[0]] = 1;
  }

  atMostOne(variables: readonly Variable[], origin: Origin): void {
    const possible = variables.filter((variable) => !this.knows(negative(variable)));
    if (possible.length < 2) return;
    this.builder.addGroup(possible);
    this.groupOrigins.push(origin);
  }

  addConnection(connection: Connection, origin: ConnectionOrigin): void {
    this.builder.connections.push(connection);
    this.connectionOrigins.push(origin);
  }

  build(): Encoded {
    const { clauseOrigins, groupOrigins, connectionOrigins, serials, describers, details, primaryCount: first } = this;
    const auxiliary = (variable: Variable): Auxiliary | undefined =>
      describers[variable - first]?.(details[variable - first]);
    return { set: this.builder.build(), clauseOrigins, groupOrigins, connectionOrigins, serials, auxiliary };
  }
}
