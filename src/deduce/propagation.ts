// The steps that the engine itself finds: what one rule of a variant rules out, and refutations.

import type { Origin } from '../encode/encoder.js';
import { Core } from '../horn/core.js';
import { builderFrom } from '../logic/clause-set.js';
import { listAt } from '../logic/lists.js';
import { isPositive, type Literal, negate, positive, variableOf } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import { Problem } from '../logic/problem.js';
import { ASSUMED, isPairReason, type Reason, rivalOf } from '../logic/reason.js';
import type { Rule } from '../puzzle/rule.js';
import { newSearch } from '../split/drivers.js';
import type { Search } from '../split/search.js';
import { groupBy } from '../support/collections.js';
import type { Task } from '../support/task.js';
import type { Case, Finding, Move } from './deduction.js';
import type { Position } from './position.js';

/** The literals that a position makes true. */
function literalsOf(position: Position): Literal[] {
  const literals: Literal[] = [];
  for (let variable = 0; variable < position.problem.primaryCount; variable++) {
    const literal = positive(variable);
    if (position.isOpen[literal] === 0) literals.push(position.isPlaced(literal) ? literal : negate(literal));
  }
  return literals;
}

const isKnown = (literal: Literal, position: Position): boolean =>
  !position.problem.isAuxiliary(literal) && position.isOpen[positive(variableOf(literal))] === 0;

/** Follows why each literal became true, for the latest branch of a propagation. */
class Causes implements Observer {
  private readonly reasons = new Map<Literal, Reason>();
  /** When each literal last became true. */
  private readonly times = new Map<Literal, number>();
  private time = 0;

  constructor(protected readonly position: Position) {}

  assigned(literal: Literal, reason: Reason): void {
    this.reasons.set(literal, reason);
    this.times.set(literal, this.time++);
  }

  reasonOf(literal: Literal): Reason {
    return this.reasons.get(literal) ?? ASSUMED;
  }

  originOf(literal: Literal): Origin | undefined {
    return this.position.problem.originOf(this.reasonOf(literal), literal);
  }

  /** The true literals that make `reason` demand `literal`. */
  causesOf(literal: Literal, reason: Reason = this.reasonOf(literal)): Literal[] {
    if (reason === ASSUMED) return [];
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
    return [...reached].sort((a, b) => (this.times.get(a) ?? 0) - (this.times.get(b) ?? 0));
  }
}

const ruleOf = (origin: Origin | undefined): Rule[] => (origin?.family === 'rule' ? [origin.rule] : []);

/** What rules conclude straight from the position, with no other new fact about a cell on the way. */
export function* byRules(position: Position): Generator<Finding> {
  const { problem } = position;
  if (!problem.puzzle.rules?.length) return;
  const causes = new Causes(position);
  const core = new Core(problem.set, { observer: causes });
  core.assume(literalsOf(position));
  const isOfCell = (literal: Literal): boolean => !problem.isAuxiliary(literal);
  const direct = Array.from(core.trail.subarray(0, core.trailLength)).flatMap((literal) => {
    const own = isOfCell(literal) && !isKnown(literal, position) ? ruleOf(causes.originOf(literal)) : [];
    const cone = own.length > 0 ? causes.coneOf(causes.causesOf(literal), isOfCell) : [];
    const grounds = cone.filter(isOfCell);
    if (own.length === 0 || !grounds.every((ground) => isKnown(ground, position))) return [];
    const others = cone.filter((cause) => !isOfCell(cause)).flatMap((cause) => ruleOf(causes.originOf(cause)));
    return { literal, rules: [...new Set([...own, ...others])], grounds };
  });
  // A rule on the whole grid has a step for each cell that it starts from.
  const keyOf = ({ rules, grounds }: (typeof direct)[number]): string => {
    const isGlobal = rules[0].cells.length >= position.structure.cellCount;
    return `${rules.map(({ name, cells }) => `${name} ${isGlobal ? '' : cells}`)} ${isGlobal ? position.structure.cellFor[grounds[0]] : ''}`;
  };
  const steps = [...groupBy(direct, keyOf).values()].sort((a, b) => a[0].rules.length - b[0].rules.length);
  for (const facts of steps) {
    const literals = facts.map(({ literal }) => literal).sort((a, b) => a - b);
    const eliminations = literals.filter((literal) => !isPositive(literal)).map(negate);
    const grounds = [...new Set(facts.flatMap((fact) => fact.grounds))];
    const pattern = { shape: 'rule', rules: facts[0].rules, grounds } as const;
    yield { placements: eliminations.length > 0 ? [] : literals, eliminations, because: [], pattern };
  }
}

/** Writes down each branch of a search that ends in a conflict. */
class Cases extends Causes {
  cases: Case[] = [];
  clauses = new Set<Reason>();
  grounds = new Set<Literal>();
  private path: Literal[] = [];

  /** The moves of all the cases. */
  get length(): number {
    return this.cases.reduce((sum, { moves }) => sum + moves.length + 1, 0);
  }

  clear(): void {
    this.cases = [];
    this.clauses = new Set();
    this.grounds = new Set();
    this.path = [];
  }

  split(_clause: number, literal: Literal, depth: number): void {
    this.path = [...this.path.slice(0, depth), literal];
  }

  conflict(literal: Literal, reason: Reason): void {
    const { position } = this;
    const { problem } = position;
    const cone = this.coneOf([negate(literal), ...this.causesOf(literal, reason)]);
    const moves: Move[] = [];
    for (const fact of cone) {
      const origin = this.originOf(fact);
      if (isKnown(fact, position)) this.grounds.add(fact);
      else {
        this.clauses.add(this.reasonOf(fact));
        // What a placement rules out in its houses goes without saying.
        const isWorthSaying = origin && !problem.isAuxiliary(fact) && (isPositive(fact) || origin.family === 'rule');
        if (isWorthSaying) moves.push({ origin, literal: fact });
      }
    }
    this.clauses.add(reason);
    const rival = isPairReason(reason) ? positive(rivalOf(reason)) : undefined;
    this.cases.push({
      assumed: this.path,
      moves,
      conflict: { origin: problem.originOf(reason, literal), literal, rival },
    });
  }
}

const NODES_BETWEEN_PAUSES = 256;
/** Each round allows a search this many times the nodes of the round before. */
const GROWTH = 3;

function* isRefuted(search: Search, nodes: number): Task<boolean> {
  for (let left = nodes; left > 0; left -= NODES_BETWEEN_PAUSES) {
    const stop = search.next(Math.min(left, NODES_BETWEEN_PAUSES));
    if (stop !== 'paused') return stop === 'exhausted';
    yield;
  }
  return false;
}

/**
 * Supposes each of the `wrong` candidates, which no solution has, and lets the split driver refute it. Returns the
 * refutations that need the fewest nodes, to within a round, with the fewest moves first.
 */
export function* refute(position: Position, wrong: readonly Literal[]): Task<Finding[]> {
  const { problem, structure } = position;
  // As unit clauses, the position is propagated once for all the candidates.
  const builder = builderFrom(problem.set);
  for (const literal of literalsOf(position)) builder.addClause([literal]);
  const cases = new Cases(position);
  const search = newSearch('split', new Problem(builder.build(), [], problem.primaryCount), { observer: cases });
  const found: { finding: Finding; length: number }[] = [];
  for (let nodes = 1; found.length === 0 && wrong.length > 0; nodes *= GROWTH) {
    for (const candidate of wrong) {
      cases.clear();
      search.start([candidate]);
      if (!(yield* isRefuted(search, nodes))) continue;
      const because = structure.clauses
        .filter(({ index }) => cases.clauses.has(index))
        .map((clause) => position.premise(clause));
      const pattern = { shape: 'refutation', cases: cases.cases, grounds: [...cases.grounds] } as const;
      found.push({ finding: { placements: [], eliminations: [candidate], because, pattern }, length: cases.length });
    }
  }
  return found.sort((a, b) => a.length - b.length).map(({ finding }) => finding);
}
