// SplitHornSAT: the search for a model of clauses that are not all Horn. A driver lets the Horn core propagate, and
// when the minimal model violates a clause, it splits: one head of that clause is true, or else it is false. There are
// four drivers behind one interface (search.ts), and `newSearch` is the only way that the rest of the program starts
// one, so solving, counting, explaining and drawing all see the same run.
//
// Read next: textbook.ts for the method as it is taught, split.ts for the same on a trail, then learning/learning.ts.
import { Core } from '../horn/core.js';
import { isOnDemand } from '../logic/connection.js';
import { listCount } from '../logic/lists.js';
import type { Observer } from '../logic/observer.js';
import type { Problem, Shortened } from '../logic/problem.js';
import type { Reason } from '../logic/reason.js';
import { Auto } from './auto.js';
import { Learning } from './learning/learning.js';
import type { Search } from './search.js';
import { Split } from './split.js';
import { Textbook, type TextbookOptions } from './textbook.js';

const DRIVERS = { auto: Auto, split: Split, learning: Learning, textbook: Textbook };

export type Driver = keyof typeof DRIVERS;

export const DRIVER_NAMES = Object.keys(DRIVERS) as Driver[];

/** `textbook` tells no observer, and only it takes the other options. */
export interface NewSearchOptions extends Omit<TextbookOptions, 'primaryCount'> {
  readonly observer?: Observer;
}

/** A search that has been started on `problem`. */
export function newSearch(driver: Driver, problem: Problem, options: NewSearchOptions = {}): Search {
  const { set, units, primaryCount, patience, shortened } = problem;
  if (shortened) {
    const observer = options.observer && inWholeClauses(options.observer, problem, shortened);
    return newSearch(driver, shortened.problem, { ...options, observer });
  }
  const search = new DRIVERS[driver](set, { ...options, primaryCount, patience });
  search.start(units);
  return search;
}

/**
 * Lets `observer` hear the units of the whole problem propagate, which gives a reason for each literal that the
 * shortened one takes for granted. The observer that it returns passes on the rest of a search of the shortened one.
 */
function inWholeClauses(observer: Observer, whole: Problem, { wholeClauses }: Shortened): Observer | undefined {
  const root = new Core(whole.set, { observer });
  if (!root.propagate() || !root.assume(whole.units)) return undefined;
  // Learnt clauses are numbered after those of the set.
  const clausesLeftOut = listCount(whole.set.clauses) - wholeClauses.length;
  const inWhole = (reason: Reason): Reason =>
    reason < 0 || isOnDemand(reason) ? reason : (wholeClauses[reason] ?? reason + clausesLeftOut);
  return {
    assigned: (literal, reason) => root.isTrue[literal] === 1 || observer.assigned?.(literal, inWhole(reason)),
    visiting: (literal) => root.isTrue[literal] === 1 || observer.visiting?.(literal),
    conflict: (literal, reason) => observer.conflict?.(literal, inWhole(reason)),
    onDemand: (falseLiterals) => observer.onDemand?.(falseLiterals),
    undone: (trailLength) => observer.undone?.(Math.max(trailLength, root.trailLength)),
    split: (clause, literal, depth) => observer.split?.(inWhole(clause), literal, depth),
    model: () => observer.model?.(),
    learnt: (clause, literals) => observer.learnt?.(inWhole(clause), literals),
    forgot: (clause, literals) => observer.forgot?.(inWhole(clause), literals),
    backjump: (from, to, cause) => observer.backjump?.(from, to, cause),
  };
}
