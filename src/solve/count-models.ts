// Counts the models of a formula. It splits as the drivers do, on the same core, but need not visit each model: what is
// left of the formula falls into parts that share no variable, their counts multiply, and a part that comes up again
// has its count already (Bayardo and Pehoushek, 2000; Sang and others, 2004).
import { Core } from '../horn/core.js';
import type { ClauseSet, Model } from '../logic/clause-set.js';
import { type Formula, writtenVariableCount } from '../logic/formula.js';
import { listAt } from '../logic/lists.js';
import { negative, positive, type Variable, variableOf } from '../logic/literal.js';
import { Problem } from '../logic/problem.js';
import { newSearch } from '../split/drivers.js';
import { range } from '../support/collections.js';
import type { Task } from '../support/task.js';
import { decideByPlan } from './decide.js';
import { planFor } from './plan.js';

/** The known counts are forgotten when their keys have this many characters in all. */
const MOST_KEY_CHARACTERS = 50_000_000;
const WORK_BETWEEN_PAUSES = 20_000;
const NODES_BETWEEN_PAUSES = 256;

/** Open variables that unsatisfied clauses join, and those clauses. Together they fix what is left of the clauses. */
interface Part {
  readonly variables: Variable[];
  readonly clauses: number[];
}

/** Asks for the count of each part that it yields. */
type Counting = Generator<Part, bigint, bigint>;

class ModelCounter {
  private readonly core: Core;
  private readonly known = new Map<string, bigint>();
  private keyCharacters = 0;

  constructor(private readonly set: ClauseSet) {
    this.core = new Core(set);
  }

  /** The calls wait on a stack of their own, since a long formula would overflow the usual one. */
  *count(): Task<bigint> {
    if (!this.core.propagate()) return 0n;
    const calls = [this.productOf(range(this.set.variableCount))];
    let returned = 0n;
    for (let work = 0; calls.length > 0; ) {
      const step = calls[calls.length - 1].next(returned);
      if (step.done) {
        returned = step.value;
        calls.pop();
        continue;
      }
      calls.push(this.countOf(step.value));
      work += step.value.clauses.length;
      if (work < WORK_BETWEEN_PAUSES) continue;
      work = 0;
      yield;
    }
    return returned;
  }

  /** The ways to assign those of `variables` that are open. */
  private *productOf(variables: readonly Variable[]): Counting {
    const met = new Set<Variable>();
    let product = 1n;
    let free = 0;
    for (const variable of variables) {
      if (product === 0n || met.has(variable) || !this.core.isOpen(positive(variable))) continue;
      const part = this.partAround(variable, met);
      if (part.clauses.length === 0) free++;
      else product *= yield part;
    }
    return product << BigInt(free);
  }

  private *countOf(part: Part): Counting {
    const key = `${Int32Array.from(part.variables).sort()} ${Int32Array.from(part.clauses).sort()}`;
    const known = this.known.get(key);
    if (known !== undefined) return known;
    const { core } = this;
    const { trailLength } = core;
    const variable = this.busiestIn(part);
    let sum = 0n;
    for (const literal of [positive(variable), negative(variable)]) {
      if (core.assume([literal])) sum += yield* this.productOf(part.variables);
      core.undo(trailLength);
    }
    this.keyCharacters += key.length;
    if (this.keyCharacters > MOST_KEY_CHARACTERS) {
      this.known.clear();
      this.keyCharacters = 0;
    }
    this.known.set(key, sum);
    return sum;
  }

  private partAround(start: Variable, met: Set<Variable>): Part {
    const { core, set } = this;
    const variables = [start];
    const clauses = new Set<number>();
    met.add(start);
    for (const variable of variables) {
      for (let use = core.uses.start[positive(variable)]; use < core.uses.start[negative(variable) + 1]; use++) {
        const clause = core.uses.items[use];
        if (clauses.has(clause) || core.isSatisfied(clause)) continue;
        clauses.add(clause);
        for (const literal of listAt(set.clauses, clause)) {
          if (!core.isOpen(literal) || met.has(variableOf(literal))) continue;
          met.add(variableOf(literal));
          variables.push(variableOf(literal));
        }
      }
    }
    return { variables, clauses: [...clauses] };
  }

  /** The variable in the most clauses, short ones counting more. A tie goes to the middle, which cuts a chain in half. */
  private busiestIn({ variables, clauses }: Part): Variable {
    const { core, set } = this;
    const weights = new Map<Variable, number>();
    for (const clause of clauses) {
      const weight = 1 / (core.premisesLeft[clause] + core.headsLeft[clause]) ** 2;
      for (const literal of listAt(set.clauses, clause))
        weights.set(variableOf(literal), (weights.get(variableOf(literal)) ?? 0) + weight);
    }
    const weightOf = (variable: Variable): number => weights.get(variable) ?? 0;
    return variables.reduce(
      (best, next) => (weightOf(next) > weightOf(best) ? next : best),
      variables[variables.length >> 1],
    );
  }
}

/** Over the user's own variables: those decide the helpers, so the helpers add no models. */
export function* countModels(formula: Formula): Task<bigint> {
  // Learning refutes a hard formula far sooner than counting would.
  if (!(yield* decideByPlan(planFor(formula, 'auto'))).model) return 0n;
  const unused = writtenVariableCount(formula) - formula.set.variableCount;
  return (yield* new ModelCounter(formula.set).count()) << BigInt(unused);
}

/** Passes models to `found`, up to `most` of them, and returns how many. */
export function* listModels({ set }: Formula, most: number, found: (model: Model) => void): Task<number> {
  const search = newSearch('auto', new Problem(set));
  let count = 0;
  while (count < most) {
    const stop = search.next(NODES_BETWEEN_PAUSES);
    if (stop === 'exhausted') break;
    if (stop === 'model') {
      count++;
      found(search.model());
    }
    if (stop !== 'model' || count % NODES_BETWEEN_PAUSES === 0) yield;
  }
  return count;
}
