// The steps of the drivers.
import {
  clauseLabel,
  disjunctionText,
  type Formula,
  implicationText,
  literalText,
  shortClauseText,
} from '../../logic/formula.js';
import { listCount } from '../../logic/lists.js';
import type { Observer } from '../../logic/observer.js';
import { ASSUMED, NO_CLAUSE } from '../../logic/reason.js';
import type { Listener } from '../../solve/decide.js';
import { row } from '../document/block.js';
import type { Say } from './horn-traces.js';

/** The clause set of each call of SplitHornSAT. */
export function traceTextbook(formula: Formula, say: Say): Listener {
  let depth = 0;
  return {
    onBranch(branch, clauses): void {
      depth = branch.depth;
      // The first branch adds one clause, and the second at least two.
      const which = branch.added.length === 1 ? 'first' : 'second';
      if (branch.split) say(row(`${which} branch of ${implicationText(formula, branch.split)}`, depth - 1));
      const texts = clauses().map((clause) => implicationText(formula, clause));
      say(row(`N = { ${texts.join(',  ')} }`, depth));
    },
    onLeaf: (isSatisfiable) => say(row(`N is Horn, and HornSAT returns ${isSatisfiable}`, depth)),
  };
}

/** Splits, propagation and conflicts, indented by depth; and what `learning` learns and forgets. */
export function traceSearch(formula: Formula, say: Say): Observer {
  /** A forgotten clause's number is used again, so each learnt clause gets a name of its own. */
  const learntNames = new Map<number, string>();
  let learntCount = 0;
  let depth = 0;
  const isLearnt = (clause: number): boolean => clause >= listCount(formula.set.clauses);
  const nameOf = (clause: number): string =>
    isLearnt(clause) ? (learntNames.get(clause) ?? 'a learnt clause') : clauseLabel(formula, clause);
  const sayHere = (line: string): void => say(row(line, depth));
  return {
    split(clause, literal, at): void {
      const text = clause === NO_CLAUSE || isLearnt(clause) ? '' : ` (${shortClauseText(formula, clause)})`;
      const subject = clause === NO_CLAUSE ? '' : ` ${nameOf(clause)}${text}`;
      say(row(`split${subject}: assume ${literalText(formula, literal)}`, at));
      depth = at + 1;
    },
    assigned(literal, reason): void {
      if (reason !== ASSUMED) sayHere(`${literalText(formula, literal)} by ${nameOf(reason)}`);
    },
    conflict: (_literal, reason) => sayHere(reason === ASSUMED ? 'conflict' : `conflict in ${nameOf(reason)}`),
    learnt(clause, literals): void {
      learntCount++;
      learntNames.set(clause, `L${learntCount}`);
      sayHere(`learn L${learntCount}: ${disjunctionText(formula, Array.from(literals))}`);
    },
    forgot: (clause) => sayHere(`forget ${nameOf(clause)}`),
    backjump(_from, to, cause): void {
      sayHere(cause === 'restart' ? 'restart' : `jump back to depth ${to}`);
      depth = to;
    },
    model: () => sayHere('the minimal model satisfies every clause'),
  };
}
