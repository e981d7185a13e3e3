import type { Origin } from '../encode/encoder.js';
import type { Connecting } from '../encode/problem.js';
import { isOnDemand } from '../logic/connection.js';
import { listAt } from '../logic/lists.js';
import { type Literal, negate, positive, variableOf } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import { ASSUMED, isPairReason, type Reason, rivalOf } from '../logic/reason.js';
import type { Position } from './position.js';

/** The literals that a position makes true. */
export function literalsOf(position: Position): Literal[] {
  const literals: Literal[] = [];
  for (let variable = 0; variable < position.problem.primaryCount; variable++) {
    const literal = positive(variable);
    if (position.isOpen[literal] === 0) literals.push(position.isPlaced(literal) ? literal : negate(literal));
  }
  return literals;
}

export const isKnown = (literal: Literal, position: Position): boolean =>
  !position.problem.isAuxiliary(literal) && position.isOpen[positive(variableOf(literal))] === 0;

/** Follows why each literal became true, for the latest branch of a propagation. */
export class Causes implements Observer {
  private readonly reasons: Int32Array;
  /** When each literal last became true. */
  private readonly times: Float64Array;
  private time = 0;
  /** The true literals behind the latest clause on demand, and behind each literal that such a clause has given. */
  private latestOnDemand: Literal[] = [];
  private readonly behindOnDemand = new Map<Literal, Literal[]>();

  constructor(protected readonly position: Position) {
    this.reasons = new Int32Array(2 * position.problem.set.variableCount).fill(ASSUMED);
    this.times = new Float64Array(this.reasons.length);
  }

  assigned(literal: Literal, reason: Reason): void {
    this.reasons[literal] = reason;
    this.times[literal] = this.time++;
    if (isOnDemand(reason)) this.behindOnDemand.set(literal, this.latestOnDemand);
  }

  onDemand(falseLiterals: ArrayLike<Literal>): void {
    this.latestOnDemand = Array.from(falseLiterals, negate);
  }

  conflict(literal: Literal, reason: Reason): void {
    if (isOnDemand(reason)) this.behindOnDemand.set(literal, this.latestOnDemand);
  }

  /** Undefined unless `reason` is a clause on demand. */
  connectingOf(literal: Literal, reason: Reason = this.reasonOf(literal)): Connecting | undefined {
    return isOnDemand(reason)
      ? this.position.problem.connectingOf(reason, literal, this.causesOf(literal, reason))
      : undefined;
  }

  reasonOf(literal: Literal): Reason {
    return this.reasons[literal];
  }

  originOf(literal: Literal): Origin | undefined {
    return this.position.problem.originOf(this.reasonOf(literal), literal);
  }

  /** The true literals that make `reason` demand `literal`. */
  causesOf(literal: Literal, reason: Reason = this.reasonOf(literal)): Literal[] {
    if (reason === ASSUMED) return [];
    if (isOnDemand(reason)) return this.behindOnDemand.get(literal) ?? [];
    if (isPairReason(reason)) return [positive(rivalOf(reason))];
    return Array.from(listAt(this.position.problem.set.clauses, reason), negate).filter(
      (cause) => cause !== negate(literal),
    );
  }

  /** `literals` and all that they rest on, oldest first, back to the position or to what `isLeaf` accepts. */
  coneOf(
    literals: readonly Literal[],
    isLeaf = (literal: Literal): boolean => isKnown(literal, this.position),
  ): Literal[] {
    const reached = new Set(literals);
    for (const literal of reached) if (!isLeaf(literal)) for (const cause of this.causesOf(literal)) reached.add(cause);
    return this.inOrder([...reached]);
  }

  /** Sorts true literals, the oldest first. */
  inOrder(literals: Literal[]): Literal[] {
    return literals.sort((a, b) => this.times[a] - this.times[b]);
  }
}
