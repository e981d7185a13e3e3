import type { PuzzleProblem } from '../../encode/problem.js';
import { pairClauseCount } from '../../logic/clause-set.js';
import { isOnDemand } from '../../logic/connection.js';
import { listCount } from '../../logic/lists.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { isPairReason } from '../../logic/reason.js';
import { hasStates, stateText } from '../../puzzle/genres/genres.js';
import { ORTHOGONAL, ray } from '../../puzzle/geometry.js';
import { type Cell, cellName, houseName, type Layout, valuesOf } from '../../puzzle/layout.js';
import { type Candidate, type Puzzle, valueName } from '../../puzzle/puzzle.js';
import { groundsOf, isInnerWork } from '../../record/cone.js';
import type { Fact, Firing, Step } from '../../record/step.js';
import { groupBy } from '../../support/collections.js';
import { listed, plural } from '../../support/english.js';
import { connectionText } from './connection-sentence.js';
import { workingsOf } from './rule-workings.js';
import type { Wording } from './wording.js';

const MOST_CELLS_NAMED = 4;
const MOST_MARKS_NAMED = 8;
const MOST_RUNS_NAMED = 24;
const FEWEST_IN_RUN = 3;

/** "r1c1 to r1c4 and r2c2" */
function cellsText(cells: readonly Cell[], layout: Layout): string {
  const left = new Set(cells.toSorted((a, b) => a - b));
  const names: string[] = [];
  for (const first of left) {
    const runs = ORTHOGONAL.map((offset) => {
      const line = ray(first, offset, layout);
      const end = line.findIndex((cell) => !left.has(cell));
      return end < 0 ? line : line.slice(0, end);
    });
    const run = runs.find(({ length }) => length >= FEWEST_IN_RUN) ?? [first];
    for (const cell of run) left.delete(cell);
    names.push([...new Set([first, run[run.length - 1]])].map((cell) => cellName(cell, layout)).join(' to '));
  }
  return listed(names, 'and', MOST_RUNS_NAMED);
}

/** The clauses of a whole puzzle problem, in a player's words. */
export class PuzzleWording implements Wording {
  readonly opening: string;
  readonly puzzle: Puzzle;
  readonly layout: Layout;

  constructor(readonly problem: PuzzleProblem) {
    this.puzzle = problem.puzzle;
    this.layout = problem.layout;
    const clauses = plural(listCount(problem.set.clauses) + pairClauseCount(problem.set), 'clause');
    this.opening = `The rules are ${clauses}. A clause with one literal left forces it to be true.`;
  }

  cellOf(literal: Literal): string {
    return cellName(this.problem.candidateOf(literal).cell, this.layout);
  }

  digitOf(literal: Literal): string {
    return valueName(this.problem.candidateOf(literal).value, this.puzzle);
  }

  /** The value of a literal, in the words of the genre. */
  stateOf(literal: Literal): string {
    return stateText(this.problem.candidateOf(literal).value, this.puzzle);
  }

  symbol(literal: Literal): string {
    const auxiliary = this.problem.auxiliaryOf(literal);
    return auxiliary ? `${isPositive(literal) ? '' : '¬'}(${auxiliary.meaning})` : this.problem.literalName(literal);
  }

  tag(literal: Literal): string {
    if (this.problem.isAuxiliary(literal)) return this.symbol(literal);
    return `${this.cellOf(literal)}${isPositive(literal) ? '=' : '≠'}${this.digitOf(literal)}`;
  }

  claim(literal: Literal): string {
    const auxiliary = this.problem.auxiliaryOf(literal);
    if (auxiliary)
      return `${isPositive(literal) ? '' : 'it is false that '}${auxiliary.meaning} (${auxiliary.rule.name})`;
    const placement = this.problem.asPlacement(literal);
    if (placement === undefined) return `${this.cellOf(literal)} is not ${this.stateOf(literal)}`;
    return `${this.cellOf(literal)} is ${this.stateOf(placement)}`;
  }

  /** "r1c1 and r1c2 are shaded; r1c5 is white", for literals on a board of marks. A run of cells goes by its ends. */
  marksText(literals: readonly Literal[], between: string): string {
    const told = literals.map((literal) => this.problem.asPlacement(literal) ?? literal);
    const candidateOf = (literal: Literal): Candidate => this.problem.candidateOf(literal);
    const rankOf = (literal: Literal): number => candidateOf(literal).value * (isPositive(literal) ? 1 : -1);
    const placed = new Set(told.filter(isPositive).map((literal) => candidateOf(literal).cell));
    const worthSaying = told.filter((literal) => isPositive(literal) || !placed.has(candidateOf(literal).cell));
    const byRank = [...groupBy(worthSaying, rankOf)].sort(([a], [b]) => b - a);
    const claims = byRank.map(([rank, own]) => {
      const cells = [...new Set(own.map((literal) => candidateOf(literal).cell))];
      const verb = `${cells.length > 1 ? 'are' : 'is'}${rank < 0 ? ' not' : ''}`;
      return `${cellsText(cells, this.layout)} ${verb} ${stateText(Math.abs(rank), this.puzzle, cells.length)}`;
    });
    return claims.join(between);
  }

  title(firing: Firing): string {
    const origin = this.problem.originOf(firing.reason, firing.literal);
    const isPair = isPairReason(firing.reason);
    if (origin?.family === 'cell') {
      const states = valuesOf(this.layout).map((value) => stateText(value, this.puzzle));
      if (hasStates(this.puzzle)) return `${cellName(origin.cell, this.layout)} is ${listed(states, 'or')}`;
      return `${cellName(origin.cell, this.layout)} holds ${isPair ? 'at most one' : 'some'} digit`;
    }
    if (origin?.family !== 'house') return origin?.rule.name ?? 'a given';
    const value = valueName(origin.value, this.puzzle);
    return `${value} is ${isPair ? 'at most once' : 'somewhere'} in ${houseName(origin.house)}`;
  }

  because(fact: Fact): string {
    const origin = this.problem.originOf(fact.reason, fact.literal);
    const rival = isPairReason(fact.reason) ? fact.causes[0].literal : undefined;
    const connecting = this.connectionText(fact);
    if (connecting) return connecting;
    if (origin?.family === 'cell' && hasStates(this.puzzle))
      return rival === undefined ? 'nothing else is left for it' : `it is ${this.stateOf(rival)}`;
    if (origin?.family === 'cell') {
      if (rival !== undefined) return `it already holds ${this.digitOf(rival)}`;
      return 'the only digit left for this cell, a naked single';
    }
    if (origin?.family === 'house') {
      const value = this.digitOf(fact.literal);
      const house = houseName(origin.house);
      if (rival !== undefined) return `${house} has its ${value} at ${this.cellOf(rival)}`;
      return `the only place left for ${value} in ${house}, a hidden single`;
    }
    if (origin && hasStates(this.puzzle)) return `${origin.rule.name} ${origin.rule.meaning}${this.marksBehind(fact)}`;
    return `${this.title(fact)} ${isPositive(fact.literal) ? 'demands it' : 'rules it out'}${this.circumstances(fact, fact.literal)}`;
  }

  clash(firing: Firing): string {
    const origin = this.problem.originOf(firing.reason, firing.literal);
    const connecting = this.connectionText(firing);
    if (connecting) return connecting;
    if (origin && origin.family !== 'house' && hasStates(this.puzzle)) {
      if (origin.family === 'rule')
        return `${origin.rule.name} ${origin.rule.meaning}${this.marksBehind(firing, 'but')}`;
      const cell = cellName(origin.cell, this.layout);
      if (!this.layout.isTwoWay) return `no one value fits ${cell}`;
      return `${cell} would be both ${stateText(1, this.puzzle)} and ${stateText(2, this.puzzle)}`;
    }
    if (origin?.family !== 'cell' && origin?.family !== 'house') {
      return `${this.title(firing)} cannot hold${this.circumstances(firing)}`;
    }
    const pair = isPairReason(firing.reason) ? firing.causes.map((cause) => cause.literal) : undefined;
    if (origin.family === 'cell') {
      const cell = cellName(origin.cell, this.layout);
      if (!pair) return `no digit is left for ${cell}`;
      return `${cell} would hold both ${listed(pair.map((literal) => this.digitOf(literal)))}`;
    }
    const value = valueName(origin.value, this.puzzle);
    const house = houseName(origin.house);
    if (!pair) return `no place is left for ${value} in ${house}`;
    return `${house} would have ${value} twice, at ${listed(pair.map((literal) => this.cellOf(literal)))}`;
  }

  verdict(outcome: 'model' | 'unsatisfiable', { tally: { splits, conflicts } }: Step): string {
    if (outcome === 'unsatisfiable') {
      return `No solution: ${splits > 0 ? 'every branch ends in a conflict' : 'the conflict rests on no assumption'}.`;
    }
    if (splits === 0) return 'Solved by unit propagation alone, so this is the only solution.';
    return `Solved, after ${plural(splits, 'split')} and ${plural(conflicts, 'conflict')}.`;
  }

  /** The words for a firing that is by a clause on demand, or that only passes on what one has found. */
  private connectionText(firing: Firing): string | undefined {
    const { problem } = this;
    const [only, second] = firing.causes;
    const source = !isOnDemand(firing.reason) && only && !second && isInnerWork(only, problem) ? only : firing;
    if (!isOnDemand(source.reason)) return undefined;
    const connecting = problem.connectingOf(
      source.reason,
      source.literal,
      source.causes.map(({ literal }) => literal),
    );
    const isOfOtherCell = source !== firing && connecting.cells[0] !== problem.candidateOf(firing.literal).cell;
    return isOfOtherCell ? undefined : connectionText(connecting, this.layout);
  }

  /** ", and r1c1 and r1c2 are empty" */
  private marksBehind(firing: Firing, conjunction = 'and'): string {
    const grounds = groundsOf(firing, this.problem).map(({ literal }) => literal);
    if (grounds.length === 0) return '';
    const isLong = grounds.length > MOST_MARKS_NAMED || grounds.some((ground) => this.problem.isAuxiliary(ground));
    return `, ${conjunction} ${isLong ? `${grounds.length} cells are settled so` : this.marksText(grounds, ' and ')}`;
  }

  /** ", as r1c1 is 8 (the other two cells make 4 only as 1+3)": why a variant's rule fired. */
  private circumstances(firing: Firing, forced?: Literal): string {
    // A digit that is out because the cell is filled is better told by what fills the cell.
    const grounds = groundsOf(firing, this.problem).map(({ literal, reason, causes }) => {
      const isFilled = isPairReason(reason) && this.problem.originOf(reason, literal)?.family === 'cell';
      return isFilled ? causes[0].literal : literal;
    });
    const origin = this.problem.originOf(firing.reason, firing.literal);
    const workings = origin?.family === 'rule' ? workingsOf(origin.rule, grounds, forced, this.problem) : undefined;
    return this.groundsText(grounds) + (workings ? ` (${workings})` : '');
  }

  /** ", as r1c1 is 8 and r1c2 is not 1 or 2" */
  private groundsText(grounds: readonly Literal[]): string {
    const byCell = groupBy(grounds, (ground) =>
      this.problem.isAuxiliary(ground) ? this.claim(ground) : this.cellOf(ground),
    );
    const claims = Array.from(byCell, ([cell, literals]) => {
      const decisive = literals.find((literal) => isPositive(literal) || this.problem.isAuxiliary(literal));
      if (decisive !== undefined) return this.claim(decisive);
      const values = literals.sort((a, b) => a - b).map((literal) => this.digitOf(literal));
      return `${cell} is not ${listed(values, 'or')}`;
    });
    if (claims.length > MOST_CELLS_NAMED) return `, given what is left in ${claims.length} cells`;
    return claims.length > 0 ? `, as ${listed(claims)}` : '';
  }
}
