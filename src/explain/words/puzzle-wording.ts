import { type Encoding, encodeRules, unitsOf } from '../../encode/encode.js';
import type { Encoded } from '../../encode/encoder.js';
import type { Origin } from '../../encode/origin.js';
import { candidateOf, cellVariableCount, literalName, variableFor } from '../../encode/variables.js';
import { type ClauseSet, pairClauseCount } from '../../logic/clause-set.js';
import { invert, type Lists, listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, positive, variableOf } from '../../logic/literal.js';
import { ASSUMED, isPairReason, rivalOf } from '../../logic/reason.js';
import { type Cell, cellName, houseName } from '../../puzzle/layout.js';
import { type Candidate, digitName, type Puzzle } from '../../puzzle/puzzle.js';
import type { Fact, Firing, Step } from '../../record/step.js';
import { listed, plural } from '../../support/english.js';
import { finish } from '../../support/task.js';
import { groundsOf, type Wording } from './wording.js';

const MOST_CELLS_NAMED = 4;

/** A puzzle's clauses, in a player's words. The clauses are not simplified, so that every step can be seen. */
export class PuzzleWording implements Wording {
  readonly set: ClauseSet;
  readonly units: readonly Literal[];
  readonly primaryCount: number;
  readonly showsVisits = false;
  readonly opening: string;
  readonly size: number;
  private readonly encoded: Encoded;
  private memberships: Lists | undefined;

  constructor(
    readonly puzzle: Puzzle,
    readonly encoding: Encoding = 'extended',
  ) {
    this.size = puzzle.layout.size;
    this.encoded = finish(encodeRules(puzzle, encoding));
    this.set = this.encoded.set;
    this.units = unitsOf(puzzle);
    this.primaryCount = cellVariableCount(this.size);
    const clauses = plural(listCount(this.set.clauses) + pairClauseCount(this.set), 'clause');
    this.opening = `The rules are ${clauses}. A clause with one literal left forces it to be true.`;
  }

  isAuxiliary(literal: Literal): boolean {
    return variableOf(literal) >= this.primaryCount;
  }

  literalFor(cell: Cell, digit: number): Literal {
    return positive(variableFor(cell, digit, this.size));
  }

  candidate(literal: Literal): Candidate {
    return candidateOf(variableOf(literal), this.size);
  }

  /** Whether `literal` writes a digit into a cell. */
  isPlacement(literal: Literal): boolean {
    return isPositive(literal) && !this.isAuxiliary(literal);
  }

  cellOf(literal: Literal): string {
    return cellName(this.candidate(literal).cell, this.size);
  }

  digitOf(literal: Literal): string {
    return digitName(this.candidate(literal).digit, this.puzzle);
  }

  symbol(literal: Literal): string {
    const auxiliary = this.encoded.auxiliary(variableOf(literal));
    return auxiliary ? `${isPositive(literal) ? '' : '¬'}(${auxiliary.meaning})` : literalName(literal, this.size);
  }

  tag(literal: Literal): string {
    if (this.isAuxiliary(literal)) return this.symbol(literal);
    return `${this.cellOf(literal)}${isPositive(literal) ? '=' : '≠'}${this.digitOf(literal)}`;
  }

  claim(literal: Literal): string {
    const auxiliary = this.encoded.auxiliary(variableOf(literal));
    if (auxiliary)
      return `${isPositive(literal) ? '' : 'it is false that '}${auxiliary.meaning} (${auxiliary.rule.name})`;
    return `${this.cellOf(literal)} is ${isPositive(literal) ? '' : 'not '}${this.digitOf(literal)}`;
  }

  /** Where the clause of a firing came from. A given and a learnt clause have no origin. */
  originOf({ literal, reason, learntNumber }: Firing): Origin | undefined {
    if (reason === ASSUMED || learntNumber !== undefined) return undefined;
    if (!isPairReason(reason)) return this.encoded.clauseOrigins[reason];
    const rivalGroups = this.groupsOf(positive(rivalOf(reason)));
    return this.encoded.groupOrigins[this.groupsOf(literal).find((group) => rivalGroups.includes(group)) ?? -1];
  }

  title(firing: Firing): string {
    const origin = this.originOf(firing);
    const isPair = isPairReason(firing.reason);
    if (origin?.family === 'cell') {
      return `${cellName(origin.cell, this.size)} holds ${isPair ? 'at most one' : 'some'} digit`;
    }
    if (origin?.family !== 'house') return origin?.rule.name ?? 'a given';
    const digit = digitName(origin.digit, this.puzzle);
    return `${digit} is ${isPair ? 'at most once' : 'somewhere'} in ${houseName(origin.house)}`;
  }

  because(fact: Fact): string {
    const origin = this.originOf(fact);
    const rival = isPairReason(fact.reason) ? fact.causes[0].literal : undefined;
    if (origin?.family === 'cell') {
      if (rival !== undefined) return `it already holds ${this.digitOf(rival)}`;
      return 'the only digit left for this cell, a naked single';
    }
    if (origin?.family === 'house') {
      const [digit, house] = [this.digitOf(fact.literal), houseName(origin.house)];
      if (rival !== undefined) return `${house} has its ${digit} at ${this.cellOf(rival)}`;
      return `the only place left for ${digit} in ${house}, a hidden single`;
    }
    return `${this.title(fact)} ${isPositive(fact.literal) ? 'demands it' : 'rules it out'}${this.setting(fact)}`;
  }

  clash(firing: Firing): string {
    const origin = this.originOf(firing);
    if (origin?.family !== 'cell' && origin?.family !== 'house') {
      return `${this.title(firing)} cannot hold${this.setting(firing)}`;
    }
    const pair = isPairReason(firing.reason) ? firing.causes.map((cause) => cause.literal) : undefined;
    if (origin.family === 'cell') {
      const cell = cellName(origin.cell, this.size);
      if (!pair) return `no digit is left for ${cell}`;
      return `${cell} would hold both ${listed(pair.map((literal) => this.digitOf(literal)))}`;
    }
    const [digit, house] = [digitName(origin.digit, this.puzzle), houseName(origin.house)];
    if (!pair) return `no place is left for ${digit} in ${house}`;
    return `${house} would have ${digit} twice, at ${listed(pair.map((literal) => this.cellOf(literal)))}`;
  }

  verdict(outcome: 'model' | 'unsatisfiable', { tally: { splits, conflicts } }: Step): string {
    if (outcome === 'unsatisfiable') {
      return `No solution: ${splits > 0 ? 'every branch ends in a conflict' : 'the conflict rests on no assumption'}.`;
    }
    if (splits === 0) return 'Solved by unit propagation alone, so this is the only solution.';
    return `Solved, after ${plural(splits, 'split')} and ${plural(conflicts, 'conflict')}.`;
  }

  /** ", as r1c1 is 8 and r1c2 is not 1 or 2": the grounds of a rule's firing, cell by cell. */
  private setting(firing: Firing): string {
    const byCell = new Map<string, Literal[]>();
    for (const ground of groundsOf(firing, this)) {
      const cell = this.isAuxiliary(ground.literal) ? this.claim(ground.literal) : this.cellOf(ground.literal);
      // A digit that is out because the cell is filled is better told by what fills the cell.
      const isFilled = isPairReason(ground.reason) && this.originOf(ground)?.family === 'cell';
      byCell.set(cell, [...(byCell.get(cell) ?? []), isFilled ? ground.causes[0].literal : ground.literal]);
    }
    const claims = Array.from(byCell, ([cell, literals]) => {
      const decisive = literals.find((literal) => isPositive(literal) || this.isAuxiliary(literal));
      if (decisive !== undefined) return this.claim(decisive);
      const digits = literals.sort((a, b) => a - b).map((literal) => this.digitOf(literal));
      return `${cell} is not ${listed(digits, 'or')}`;
    });
    if (claims.length > MOST_CELLS_NAMED) return `, given what is left in ${claims.length} cells`;
    return claims.length > 0 ? `, as ${listed(claims)}` : ', whatever else holds';
  }

  private groupsOf(literal: Literal): Int32Array {
    this.memberships ??= invert(this.set.groups, this.set.variableCount);
    return listAt(this.memberships, variableOf(literal));
  }
}
