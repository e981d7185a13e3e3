// A puzzle to a problem, and a model back to a grid. There is a variable for each value of each cell (variables.ts).
// The layout gives the classic clauses (encode.ts), and each constraint of a rule adds its own, often with auxiliary
// variables (rules/). Every clause keeps its origin, so that a step can be told in a player's words. The givens are no
// clauses but units, so puzzles of one layout share their clauses. No other folder computes a variable's number.
//
// Read next: encode.ts, then rules/simple.ts.
import type { Model } from '../logic/clause-set.js';
import { type Argument, argumentOf, connectionOf, isOnDemand } from '../logic/connection.js';
import { invert, type Lists, listAt } from '../logic/lists.js';
import { isPositive, type Literal, positive, type Variable, variableOf } from '../logic/literal.js';
import { Problem } from '../logic/problem.js';
import { isPairReason, type Reason, rivalOf } from '../logic/reason.js';
import { isTakenUp } from '../puzzle/genres/genres.js';
import {
  type Cell,
  cellName,
  columnOf,
  digitOfValue,
  type Grid,
  isInGrid,
  type Layout,
  rowOf,
} from '../puzzle/layout.js';
import type { Candidate, Puzzle } from '../puzzle/puzzle.js';
import type { Rule } from '../puzzle/rule.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import { type Encoding, encodeRules, knownFromGivens, unitsOf } from './encode.js';
import type { Auxiliary, Encoded, Origin } from './encoder.js';
import { candidateFor, cellVariableCount, variableFor } from './variables.js';

/** Up to this many values a layout's clauses are compiled once and shared. Above it, shortening them pays more. */
export const MOST_SHARED_VALUES = 16;

/** Split copes worse with variant rules than their size suggests, so `auto` leaves it after this many conflicts. */
const VARIANT_PATIENCE = 30;

/** Why the rule that keeps something in one piece settles `cells`. The `witnesses` are in that piece. */
export interface Connecting {
  readonly argument: Argument;
  readonly rule: Rule;
  readonly cells: readonly Cell[];
  readonly witnesses: readonly Cell[];
}

export class PuzzleProblem extends Problem {
  readonly layout: Layout;
  private memberships: Lists | undefined;

  constructor(
    readonly puzzle: Puzzle,
    readonly encoded: Encoded,
    units: readonly Literal[] = unitsOf(puzzle),
  ) {
    super(encoded.set, units, cellVariableCount(puzzle.layout));
    this.layout = puzzle.layout;
    if (puzzle.rules?.length) this.patience = VARIANT_PATIENCE;
  }

  /** "`cell` holds `value`". */
  literalFor(cell: Cell, value: number): Literal {
    return positive(variableFor(cell, value, this.layout));
  }

  /** What a literal speaks of, unless it is auxiliary. */
  candidateOf(literal: Literal): Candidate {
    return candidateFor(variableOf(literal), this.layout);
  }

  /** Whether `literal` writes a value into a cell. */
  isPlacement(literal: Literal): boolean {
    return isPositive(literal) && !this.isAuxiliary(literal);
  }

  /** The literal that writes a value into a cell, if `literal` is one or comes to the same. */
  asPlacement(literal: Literal): Literal | undefined {
    if (this.isAuxiliary(literal)) return undefined;
    if (isPositive(literal)) return literal;
    const { cell, value } = this.candidateOf(literal);
    return this.layout.isTwoWay ? this.literalFor(cell, value === 1 ? 2 : 1) : undefined;
  }

  override isRestatement(literal: Literal, reason: Reason): boolean {
    if (!this.layout.isTwoWay || this.isAuxiliary(literal)) return false;
    return (
      this.encoded.clauseOrigins[reason]?.family === 'cell' || isTakenUp(this.candidateOf(literal).cell, this.puzzle)
    );
  }

  /** The meaning of a literal's variable, if that is auxiliary. */
  auxiliaryOf(literal: Literal): Auxiliary | undefined {
    return this.encoded.auxiliary(variableOf(literal));
  }

  /** The lecture's notation, column first: `p_{3,5}^8` is the 8 in r5c3. Auxiliary variables are `x_1`, `x_2`, … */
  literalName(literal: Literal): string {
    const { layout } = this;
    const sign = isPositive(literal) ? '' : '¬';
    if (this.isAuxiliary(literal)) return `${sign}x_${variableOf(literal) - this.primaryCount + 1}`;
    const { cell, value } = this.candidateOf(literal);
    const place =
      isInGrid(cell, layout) && !layout.lattice
        ? `${columnOf(cell, layout) + 1},${rowOf(cell, layout) + 1}`
        : cellName(cell, layout);
    return `${sign}p_{${place}}^${digitOfValue(value, layout)}`;
  }

  /** Where the clause came from by which `reason` demands `literal`. A given and a learnt clause have no origin. */
  originOf(reason: Reason, literal: Literal): Origin | undefined {
    if (isOnDemand(reason)) return { family: 'rule', rule: this.encoded.connectionOrigins[connectionOf(reason)].rule };
    if (!isPairReason(reason)) return this.encoded.clauseOrigins[reason];
    const rivalGroups = this.groupsOf(rivalOf(reason));
    const shared = this.groupsOf(variableOf(literal)).find((group) => rivalGroups.includes(group));
    return shared === undefined ? undefined : this.encoded.groupOrigins[shared];
  }

  /** For a clause on demand that asks for `literal`, what it says of the board. `causes` are about its other literals. */
  connectingOf(reason: Reason, literal: Literal, causes: readonly Literal[]): Connecting {
    const connection = connectionOf(reason);
    const { rule, cells } = this.encoded.connectionOrigins[connection];
    const members = this.set.connections?.[connection].members ?? [];
    const cellOf = (about: Literal): Cell =>
      cells[members.findIndex((member) => variableOf(member) === variableOf(about))];
    return { argument: argumentOf(reason), rule, cells: [cellOf(literal)], witnesses: causes.slice(0, 2).map(cellOf) };
  }

  decode(model: Model): Grid {
    const { layout } = this;
    const grid = new Uint8Array(this.puzzle.givens.length);
    for (let cell = 0; cell < grid.length; cell++) {
      let held = 0;
      for (let value = 1; value <= layout.valueCount; value++) held += value * model[variableFor(cell, value, layout)];
      grid[cell] = held;
    }
    return grid;
  }

  private groupsOf(variable: Variable): Int32Array {
    this.memberships ??= invert(this.set.groups, this.set.variableCount);
    return listAt(this.memberships, variable);
  }
}

const sharedClauses = new WeakMap<Layout, Map<string, Encoded>>();

const canShare = ({ layout, rules }: Puzzle): boolean => !rules?.length && layout.valueCount <= MOST_SHARED_VALUES;

/** The problem with the clauses that `encode` makes. Puzzles that can share them do, under the name `key`. */
export function* sharingProblem(puzzle: Puzzle, key: string, encode: () => Task<Encoded>): Task<PuzzleProblem> {
  if (!canShare(puzzle)) return new PuzzleProblem(puzzle, yield* encode());
  const byKey = sharedClauses.get(puzzle.layout) ?? new Map<string, Encoded>();
  const encoded = byKey.get(key) ?? (yield* encode());
  sharedClauses.set(puzzle.layout, byKey.set(key, encoded));
  return new PuzzleProblem(puzzle, encoded);
}

/** Every clause in full, so that each step has all its reasons. */
export const wholeProblem = (puzzle: Puzzle, encoding: Encoding = 'extended'): Task<PuzzleProblem> =>
  sharingProblem(puzzle, encoding, () => encodeRules(puzzle, encoding, { narrowing: 'implied' }));

/** Every clause in full, with none left to be made on demand. */
export const problemToWrite = (puzzle: Puzzle, encoding: Encoding): Task<PuzzleProblem> =>
  sharingProblem(puzzle, encoding, () => encodeRules(puzzle, encoding, { narrowing: 'implied', spellsOut: true }));

/** Every clause in full, and each true of its own rule alone, so that a step can be told from any position. */
export const problemForHints = (puzzle: Puzzle): Task<PuzzleProblem> =>
  sharingProblem(puzzle, 'extended', () => encodeRules(puzzle, 'extended'));

/** The clauses, less what the literals in `known` settle. Those are its units. */
export function* shortProblem(puzzle: Puzzle, encoding: Encoding, known: readonly Literal[]): Task<PuzzleProblem> {
  return new PuzzleProblem(puzzle, yield* encodeRules(puzzle, encoding, { known, narrowing: 'implied' }), known);
}

/** The problem on which a search is quickest. */
export function* problemToSolve(puzzle: Puzzle, encoding: Encoding): Task<PuzzleProblem> {
  if (canShare(puzzle)) return yield* wholeProblem(puzzle, encoding);
  const known = knownFromGivens(puzzle, encoding);
  try {
    return yield* shortProblem(puzzle, encoding, known);
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== 'too-large') throw error;
    // Rules that are too large to explain may still be small enough to solve.
    return new PuzzleProblem(puzzle, yield* encodeRules(puzzle, encoding, { known, narrowing: 'all' }), known);
  }
}

/** The whole problem, on which a search takes exactly the steps that it takes on `problemToSolve`. */
export function* problemToFollow(puzzle: Puzzle, encoding: Encoding): Task<PuzzleProblem> {
  const whole = yield* wholeProblem(puzzle, encoding);
  if (canShare(puzzle)) return whole;
  const short = yield* shortProblem(puzzle, encoding, knownFromGivens(puzzle, encoding));
  // Both were offered the same clauses in the same order, so one pass matches them up.
  const { serials } = whole.encoded;
  let clause = 0;
  const wholeClauses = Int32Array.from(short.encoded.serials, (serial) => {
    while (serials[clause] < serial) clause++;
    return clause;
  });
  whole.shortened = { problem: short, wholeClauses };
  return whole;
}
