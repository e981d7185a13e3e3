// The part of a problem that players reason with: its at-least-one clauses and at-most-one groups over the cells.
import type { Origin } from '../encode/encoder.js';
import type { PuzzleProblem } from '../encode/problem.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { type Literal, positive } from '../logic/literal.js';
import { type Cell, gridCellCount, type House } from '../puzzle/layout.js';
import { groupBy, range } from '../support/collections.js';

/** Candidates, each as the literal that places it, of which at least one is true, or at most one. */
export interface Members {
  /** The index of the clause, or of the group, in the problem. */
  readonly index: number;
  readonly origin: Origin;
  readonly literals: readonly Literal[];
}

/** Cells that hold no value twice: a house, a cage or a diagonal. */
export interface Area {
  readonly origin: Origin;
  readonly house?: House;
  readonly cells: readonly Cell[];
  /** For each value, its places here. */
  readonly groups: readonly Members[];
  /** For each value that must be somewhere here, the clause that says so. */
  readonly clauses: readonly Members[];
}

export class Structure {
  readonly clauses: Members[] = [];
  readonly groups: Members[] = [];
  readonly areas: Area[];
  /** The cells of the grid. A rule with as many is about the whole grid. */
  readonly cellCount: number;
  /** These four are indexed by a candidate's literal. */
  readonly cellFor: Cell[] = [];
  readonly valueFor: number[] = [];
  readonly clausesOf: Members[][] = [];
  readonly groupsOf: Members[][] = [];
  /** For each value, the clauses that say where it must be. */
  readonly clausesByValue: ReadonlyMap<number, readonly Members[]>;
  private readonly rivals: (Int32Array | undefined)[] = [];

  private constructor(problem: PuzzleProblem) {
    const { set, encoded } = problem;
    this.cellCount = gridCellCount(problem.layout);
    for (let literal = 0; literal < 2 * problem.primaryCount; literal++) {
      const { cell, value } = problem.candidateOf(literal);
      this.cellFor.push(cell);
      this.valueFor.push(value);
      this.clausesOf.push([]);
      this.groupsOf.push([]);
      this.rivals.push(undefined);
    }
    const add = (members: Members, all: Members[], byLiteral: Members[][]): void => {
      if (!members.literals.every((literal) => problem.isPlacement(literal))) return;
      all.push(members);
      for (const literal of members.literals) byLiteral[literal].push(members);
    };
    for (const index of range(listCount(set.clauses))) {
      const literals = listAt(set.clauses, index);
      const origin = encoded.clauseOrigins[index];
      // What a rule demands outright is a step of that rule, and no single.
      if (!problem.isPlacement(literals[0]) || (origin.family === 'rule' && !this.isWholeHouse(literals, problem)))
        continue;
      add({ index, origin, literals: Array.from(literals) }, this.clauses, this.clausesOf);
    }
    // The techniques of Sudoku speak of digits, so a board of marks leaves its groups to its rules.
    for (const index of range(problem.layout.isTwoWay ? 0 : listCount(set.groups))) {
      const literals = Array.from(listAt(set.groups, index), positive);
      add({ index, origin: encoded.groupOrigins[index], literals }, this.groups, this.groupsOf);
    }
    this.areas = this.findAreas();
    this.clausesByValue = groupBy(
      this.clauses.filter(({ origin }) => origin.family !== 'cell'),
      ({ literals }) => this.valueFor[literals[0]],
    );
  }

  private static readonly known = new WeakMap<ClauseSet, Structure>();

  /** Puzzles that share their clauses share this too. */
  static of(problem: PuzzleProblem): Structure {
    const structure = Structure.known.get(problem.set) ?? new Structure(problem);
    Structure.known.set(problem.set, structure);
    return structure;
  }

  /** "This cell holds some value". Those clauses and groups come first, in the order of the cells. */
  cellClause(cell: Cell): Members {
    return this.clauses[cell];
  }

  cellGroup(cell: Cell): Members {
    return this.groups[cell];
  }

  /** The candidates that share a group with this one, in ascending order. */
  rivalsOf(literal: Literal): Int32Array {
    this.rivals[literal] ??= this.findRivals(literal);
    return this.rivals[literal];
  }

  /** Whether two candidates cannot both be true, because a group holds them. */
  areRivals(first: Literal, second: Literal): boolean {
    return first !== second && this.groupsOf[first].some((group) => this.groupsOf[second].includes(group));
  }

  private findRivals(literal: Literal): Int32Array {
    const rivals = new Set(this.groupsOf[literal].flatMap(({ literals }) => literals));
    rivals.delete(literal);
    return Int32Array.from(rivals).sort();
  }

  /** Whether a rule's clause is one value in as many cells as there are values, as on a diagonal. */
  private isWholeHouse(literals: Int32Array, { layout }: PuzzleProblem): boolean {
    return (
      !layout.isTwoWay &&
      literals.length === layout.valueCount &&
      literals.every((each) => this.valueFor[each] === this.valueFor[literals[0]])
    );
  }

  private findAreas(): Area[] {
    const placeOf = ({ origin, literals }: Members): unknown =>
      origin.family === 'house' ? origin.house : literals.map((literal) => this.cellFor[literal]).join();
    const isOfCells = ({ origin }: Members): boolean => origin.family !== 'cell';
    const clausesByPlace = groupBy(this.clauses.filter(isOfCells), placeOf);
    const groupsByPlace = groupBy(this.groups.filter(isOfCells), placeOf);
    return Array.from(groupsByPlace, ([place, groups]) => {
      const [{ origin, literals }] = groups;
      const cells = literals.map((literal) => this.cellFor[literal]);
      const house = origin.family === 'house' ? origin.house : undefined;
      return { origin, house, cells, groups, clauses: clausesByPlace.get(place) ?? [] };
    }).filter(({ cells }) => cells.length > 2);
  }
}
