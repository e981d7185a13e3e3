// The lecture's SplitHornSAT to the letter: split until the clause set is Horn, and only then call HornSAT. With no
// propagation between splits it meets a conflict only at a leaf, so it cannot finish a 9×9 and takes a budget.

import { type Clause, type ClauseSet, ClauseSetBuilder, type Model } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate } from '../logic/literal.js';
import type { Counters, Search, SearchOptions, Stop } from './search.js';
import { Split } from './split.js';

export const DEFAULT_BUDGET = 10_000;

/** One call of SplitHornSAT. Its clause set is its parent's, less the clause that was split, plus `added`. */
export interface Branch {
  readonly parent?: Branch;
  readonly split?: Clause;
  readonly added: readonly Clause[];
  /** How many of the original non-Horn clauses have been split on the way here. */
  readonly done: number;
  /** The splits on the way here. */
  readonly depth: number;
}

export interface TextbookOptions extends Pick<SearchOptions, 'primaryCount'> {
  /** The most splits to make. */
  readonly budget?: number;
  /** Hears of each call, with a function that lists its clauses. */
  readonly onBranch?: (branch: Branch, clauses: () => Clause[]) => void;
  /** Hears HornSAT's answer for the latest branch. */
  readonly onLeaf?: (isSatisfiable: boolean) => void;
}

const isHorn = (clause: Clause): boolean => clause.filter(isPositive).length <= 1;

export class Textbook implements Search {
  readonly algorithm = 'textbook';
  readonly counters: { -readonly [Count in keyof Counters]: number } = { splits: 0, propagations: 0, conflicts: 0 };
  private readonly horn: Clause[] = [];
  private readonly nonHorn: Clause[] = [];
  /** The calls still to make, the next one last: the recursion's stack, kept by hand so that it cannot overflow. */
  private calls: Branch[] = [];
  /** HornSAT on the latest leaf. On a Horn set the split driver is just the core, and it can list further models. */
  private leaf: Split | undefined;
  /** Two leaves may differ in auxiliary variables alone, so where there are any, the models given are kept. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly set: ClauseSet,
    private readonly options: TextbookOptions = {},
  ) {
    for (let index = 0; index < listCount(set.clauses); index++) {
      const clause = [...listAt(set.clauses, index)];
      (isHorn(clause) ? this.horn : this.nonHorn).push(clause);
    }
  }

  start(units: Iterable<Literal>): void {
    Object.assign(this.counters, { splits: 0, propagations: 0, conflicts: 0 });
    this.calls = [{ added: Array.from(units, (unit) => [unit]), done: 0, depth: 0 }];
    this.leaf = undefined;
    this.seen.clear();
  }

  next(nodes: number): Stop {
    while (this.leaf?.next(Number.POSITIVE_INFINITY) === 'model') if (this.isNewModel()) return 'model';
    this.leaf = undefined;
    for (let node = 0; node < nodes; node++) {
      const branch = this.calls.pop();
      if (!branch) return 'exhausted';
      this.options.onBranch?.(branch, () => this.clausesOf(branch));
      const leftOver = branch.added.find((clause) => !isHorn(clause));
      const clause = leftOver ?? this.nonHorn.at(branch.done);
      if (clause) {
        if (this.counters.splits >= (this.options.budget ?? DEFAULT_BUDGET)) return 'out-of-budget';
        this.split(branch, clause, leftOver ? branch.done : branch.done + 1);
      } else if (this.hornSat(branch) && this.isNewModel()) return 'model';
      // A leaf costs as much as the whole formula, so the caller gets a turn after each.
      else break;
    }
    return 'paused';
  }

  model(): Model {
    if (!this.leaf) throw new Error('the search is not at a model');
    return this.leaf.model();
  }

  private isNewModel(): boolean {
    const { primaryCount = this.set.variableCount } = this.options;
    if (primaryCount === this.set.variableCount) return true;
    const key = this.model().subarray(0, primaryCount).join('');
    const isNew = !this.seen.has(key);
    this.seen.add(key);
    return isNew;
  }

  /** P1…Pn → Q1…Qm gives P1…Pn → Q1 first; then → Q2…Qm, each → Pi, and Q1 →. */
  private split(parent: Branch, clause: Clause, done: number): void {
    const premises = clause.filter((literal) => !isPositive(literal));
    const [firstHead, ...otherHeads] = clause.filter(isPositive);
    const second = [otherHeads, ...premises.map((premise) => [negate(premise)]), [negate(firstHead)]];
    const depth = parent.depth + 1;
    this.counters.splits++;
    this.calls.push({ parent, split: clause, added: second, done, depth });
    this.calls.push({ parent, split: clause, added: [[...premises, firstHead]], done, depth });
  }

  private hornSat(branch: Branch): boolean {
    const builder = new ClauseSetBuilder(this.set.variableCount);
    for (const clause of this.clausesOf(branch)) builder.addClause(clause);
    const leaf = new Split(
      { ...this.set, clauses: builder.build().clauses },
      { primaryCount: this.options.primaryCount },
    );
    leaf.start([]);
    const isSatisfiable = leaf.next(Number.POSITIVE_INFINITY) === 'model';
    this.counters.propagations += leaf.counters.propagations;
    if (isSatisfiable) this.leaf = leaf;
    else this.counters.conflicts++;
    this.options.onLeaf?.(isSatisfiable);
    return isSatisfiable;
  }

  private clausesOf(branch: Branch): Clause[] {
    const added: (readonly Clause[])[] = [branch.added];
    // A non-Horn clause that an earlier branch added was split straight away, so only its Horn clauses remain.
    for (let above = branch.parent; above; above = above.parent) added.push(above.added.filter(isHorn));
    return [...this.horn, ...this.nonHorn.slice(branch.done), ...added.reverse().flat()];
  }
}
