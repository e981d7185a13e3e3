import type { Clause, ClauseSet } from '../logic/clause-set.js';
import { isOnDemand } from '../logic/connection.js';
import { listAt, listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate, negative, positive } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import type { Problem } from '../logic/problem.js';
import { ASSUMED, isPairReason, NO_CLAUSE, NO_LITERAL, type Reason, rivalOf } from '../logic/reason.js';
import { Assignment } from './assignment.js';
import { isInnerWork } from './cone.js';
import type { Basis, Branch, Event, Fact, Firing, MethodState, SplitEvent, Step, Tally } from './step.js';

const LEFT_BRANCHES_KEPT = 3;
const WORDS_IN_A_RECORD = 16;
const ROOT: Branch = { literal: NO_LITERAL, depth: 0, conflictsBefore: 0, left: [] };

/** For each literal, the occurrences of its negation, pair clauses included: what the core visits for it. */
function visitCosts({ variableCount, clauses, groups }: ClauseSet): Int32Array {
  const costs = new Int32Array(2 * variableCount);
  for (let i = 0; i < clauses.items.length; i++) costs[negate(clauses.items[i])]++;
  for (let group = 0; group < listCount(groups); group++) {
    const members = listAt(groups, group);
    for (const member of members) costs[positive(member)] += members.length - 1;
  }
  return costs;
}

export interface RecorderOptions {
  /** Whether taking a literal from the queue is a step of its own. A grid has too many of those. */
  readonly showsVisits?: boolean;
  /** The recording carries on from the state of this step. */
  readonly from?: Step;
}

/** Turns the engine's events into steps. It derives nothing itself. */
export class Recorder implements Observer {
  readonly assignment: Assignment;
  /** What the next literal without a clause behind it stands for, if it opens no branch. */
  assuming: 'given' | 'trial' = 'given';
  method: MethodState = {};

  private steps: Step[] = [];
  private count = 0;
  private weight = 0;
  private visited: Fact | undefined;
  private branch = ROOT;
  private failure: Firing | undefined;
  private tally: Tally = { splits: 0, conflicts: 0, learnt: 0 };
  /** Givens arrive one by one, and make one step together. */
  private newGivens = 0;
  /** A split whose literal is about to be assigned. */
  private opening: SplitEvent | undefined;
  private readonly learntClauses = new Map<number, { clause: Clause; learntNumber: number }>();
  /** The false literals of the latest clause on demand. */
  private demanding: ArrayLike<Literal> = [];
  private readonly costs: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly options: RecorderOptions = {},
  ) {
    const { from } = options;
    this.assignment = new Assignment(problem.set.variableCount, from?.trail);
    this.costs = visitCosts(problem.set);
    if (from) {
      this.visited = from.visiting;
      this.branch = from.branch;
      this.tally = from.tally;
    } else this.record({ kind: 'start' });
  }

  /** The steps since the last call, or one `undefined` if there were none. */
  take(): readonly (Step | undefined)[] {
    const { steps } = this;
    this.steps = [];
    return steps.length > 0 ? steps : [undefined];
  }

  record(event: Event): void {
    this.closeGivens();
    this.weight += WORDS_IN_A_RECORD + ('clause' in event ? event.clause.length : 0);
    const { visited, branch, tally, method, weight, failure: conflict } = this;
    const visits = method.visits ?? visited?.visits ?? 0;
    const trail = this.assignment.last;
    this.steps.push({
      index: this.count++,
      event,
      trail,
      visiting: visited,
      branch,
      tally,
      visits,
      weight,
      method,
      conflict,
    });
  }

  /** A method with no queue acts on a literal at once, and says so by `isVisited`. */
  assigned(literal: Literal, reason: Reason, isVisited = false): void {
    if (this.assignment.isTrue(literal)) return;
    const { opening } = this;
    this.opening = undefined;
    const branch = opening?.isSecond ? 'alternative' : 'guess';
    const assumed = opening ? branch : this.assuming;
    const basis = reason === ASSUMED ? assumed : 'derived';
    if (basis !== 'given') this.closeGivens();
    const fact = this.extendTrail(literal, reason, basis);
    if (isVisited) this.visited = fact;
    if (basis === 'given') this.newGivens++;
    else if (opening) this.record(opening);
    else if (!isInnerWork(fact, this.problem)) this.record({ kind: basis === 'trial' ? 'assume' : 'derive', fact });
  }

  /** Adds a literal that was found out of sight, with no step of its own. With `why` it is deduced, and else given or derived. */
  addQuietly(literal: Literal, reason: Reason = ASSUMED, why?: string): void {
    if (this.assignment.about(literal)) return;
    const basis = reason === ASSUMED ? 'given' : 'derived';
    this.visited = this.extendTrail(literal, reason, why ? 'deduced' : basis, why);
  }

  visiting(literal: Literal): void {
    const fact = this.assignment.about(literal);
    if (!fact || fact.length <= (this.visited?.length ?? 0)) return;
    this.closeGivens();
    this.visited = fact;
    if (this.options.showsVisits) this.record({ kind: 'visit', fact });
  }

  conflict(literal: Literal, reason: Reason): void {
    this.closeGivens();
    this.countConflict();
    const causes = this.factsAbout(this.clauseOf(literal, reason), NO_LITERAL);
    const firing: Firing = { literal, reason, causes, learntNumber: this.learntClauses.get(reason)?.learntNumber };
    this.failure = firing;
    this.record({ kind: 'conflict', firing });
  }

  onDemand(falseLiterals: ArrayLike<Literal>): void {
    this.demanding = falseLiterals;
  }

  countConflict(): void {
    this.tally = { ...this.tally, conflicts: this.tally.conflicts + 1 };
  }

  undone(trailLength: number): void {
    let last = this.assignment.last;
    while (last && last.length > trailLength) last = last.previous;
    this.assignment.moveTo(last);
    this.failure = undefined;
    if (this.visited && this.visited.length > trailLength) this.visited = last;
  }

  split(reason: Reason, literal: Literal, depth: number): void {
    const clause = reason === NO_CLAUSE ? [] : Array.from(this.clauseOf(literal, reason));
    this.opening = this.enter(clause, reason, literal, depth);
  }

  /** Moves to a new branch of the split tree, below the node at `depth`. */
  enter(clause: Clause, reason: Reason, literal: Literal, depth: number, label?: string): SplitEvent {
    this.closeGivens();
    const isSecond = this.climbTo(depth) === negate(literal);
    if (!isSecond) this.tally = { ...this.tally, splits: this.tally.splits + 1 };
    this.branch = {
      parent: this.branch,
      literal,
      label,
      depth: depth + 1,
      conflictsBefore: this.tally.conflicts,
      left: [],
    };
    const open = clause.filter((member) => !isPositive(member) || !this.assignment.isFalse(member));
    return { kind: 'split', clause, reason, open, literal, isSecond };
  }

  learnt(reason: Reason, literals: ArrayLike<Literal>): void {
    this.tally = { ...this.tally, learnt: this.tally.learnt + 1 };
    const learnt = { clause: Array.from(literals), learntNumber: this.tally.learnt };
    this.learntClauses.set(reason, learnt);
    this.record({ kind: 'learn', ...learnt });
  }

  forgot(reason: Reason): void {
    this.learntClauses.delete(reason);
  }

  backjump(from: number, to: number, cause: 'conflict' | 'restart'): void {
    // The step should show the state after the jump, and the engine reports the cut trail only afterwards.
    const left = this.climbTo(to);
    const first = left === undefined ? undefined : this.assignment.about(left);
    if (first) this.undone(first.length - 1);
    this.record({ kind: 'backjump', from, to, isRestart: cause === 'restart' });
  }

  /** The search has gone back to the root and assigned the givens again. */
  startOver(text: string): void {
    this.newGivens = 0;
    this.climbTo(0);
    this.record({ kind: 'note', text });
  }

  /** Climbs the split tree to `depth`. Returns the literal of the branch that this leaves, if it leaves one. */
  private climbTo(depth: number): Literal | undefined {
    let child: Branch | undefined;
    while (this.branch.parent && this.branch.depth > depth) {
      child = this.branch;
      this.branch = this.branch.parent;
    }
    if (!child) return undefined;
    const left = {
      literal: child.literal,
      label: child.label,
      conflicts: this.tally.conflicts - child.conflictsBefore,
    };
    this.branch = { ...this.branch, left: [...this.branch.left, left].slice(-LEFT_BRANCHES_KEPT) };
    return child.literal;
  }

  private extendTrail(literal: Literal, reason: Reason, basis: Basis, why?: string): Fact {
    const previous = this.assignment.last;
    const fact: Fact = {
      literal,
      reason,
      causes: this.factsAbout(this.clauseOf(literal, reason), literal),
      learntNumber: this.learntClauses.get(reason)?.learntNumber,
      basis,
      why,
      previous,
      length: (previous?.length ?? 0) + 1,
      visits: (previous?.visits ?? 0) + this.costs[literal],
    };
    this.assignment.push(fact);
    this.weight += WORDS_IN_A_RECORD + fact.causes.length;
    return fact;
  }

  private clauseOf(literal: Literal, reason: Reason): ArrayLike<Literal> {
    if (reason === ASSUMED) return [literal];
    if (isPairReason(reason)) return [negative(rivalOf(reason)), literal];
    if (isOnDemand(reason)) return [...new Set([...Array.from(this.demanding), literal])];
    return this.learntClauses.get(reason)?.clause ?? listAt(this.problem.set.clauses, reason);
  }

  private factsAbout(clause: ArrayLike<Literal>, except: Literal): Fact[] {
    const facts: Fact[] = [];
    for (let i = 0; i < clause.length; i++) {
      const fact = clause[i] === except ? undefined : this.assignment.about(clause[i]);
      if (fact) facts.push(fact);
    }
    // A copy has no spare room, and a run keeps a great many of these.
    return facts.slice();
  }

  private closeGivens(): void {
    const count = this.newGivens;
    this.newGivens = 0;
    if (count > 0) this.record({ kind: 'givens', count });
  }
}
