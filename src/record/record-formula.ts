// Runs of every method of `sat`, as steps.

import type { HornObserver } from '../horn/method.js';
import { HORN_METHODS, type HornMethodName, isHornMethod } from '../horn/methods.js';
import { clauseLabel, type Formula, implicationText, variableText } from '../logic/formula.js';
import { isPositive, negate, negative, positive, type Variable } from '../logic/literal.js';
import { Problem } from '../logic/problem.js';
import { NO_CLAUSE } from '../logic/reason.js';
import type { FormulaAlgorithm } from '../solve/plan.js';
import { newSearch } from '../split/drivers.js';
import type { Search } from '../split/search.js';
import { plural } from '../support/english.js';
import { follow, recordSearch } from './record.js';
import { Recorder } from './recorder.js';
import type { Steps } from './step.js';

const WITH_VISITS = { showsVisits: true };

/** The moves that are a Horn method's own, as notes. */
function notesOf(name: HornMethodName, formula: Formula, recorder: Recorder): HornObserver {
  const note = (text: string, reason?: number): void => recorder.record({ kind: 'note', text, reason });
  const letter = (variable: Variable): string => variableText(formula, variable);
  const label = (reason: number): string => clauseLabel(formula, reason);
  const removals = new Map<string, number>();
  if (name === 'depth-first') recorder.method = { visits: 0, isRemoved: () => false };
  return {
    passBegan: (pass) =>
      note(
        name === 'linear' ? `Round ${pass}: visit the letters now on the queue.` : `Pass ${pass}: check every clause.`,
      ),
    passEnded: (change, consistent) => {
      if (consistent) note(change ? 'This pass marked a letter, so another is needed.' : 'This pass marked nothing.');
    },
    checking: (clause) => note(`Check ${label(clause)}: are all its premises marked?`, clause),
    removed: (clause, premise, left) => {
      const order = removals.size;
      removals.set(`${clause} ${negative(premise)}`, order);
      const isRemoved = (at: number, literal: number): boolean =>
        (removals.get(`${at} ${literal}`) ?? Infinity) <= order;
      recorder.method = { ...recorder.method, isRemoved };
      note(`Remove ${letter(premise)} from ${label(clause)}, which has ${plural(left, 'premise')} left.`, clause);
    },
    waiting: (clause, premise) => note(`${label(clause)} waits for ${letter(premise)}, which is not marked.`, clause),
    needed: (variable, clause) => {
      const purpose = clause === NO_CLAUSE ? 'The model' : label(clause);
      note(`${purpose} needs ${letter(variable)}, so try the clauses that have it as their head.`);
    },
    decided: () => note('⊥ cannot be reached, so there is a model. What follows only completes it.'),
  };
}

function* recordHornMethod(formula: Formula, name: HornMethodName): Steps {
  const recorder = new Recorder(new Problem(formula.set), WITH_VISITS);
  const hasQueue = name === 'linear';
  const observer: HornObserver = {
    ...notesOf(name, formula, recorder),
    assigned: (literal, reason) => recorder.assigned(literal, reason, !hasQueue),
    visiting: (literal) => recorder.visiting(literal),
    conflict: (literal, reason) => recorder.conflict(literal, reason),
    visited: (visits) => {
      recorder.method = { ...recorder.method, visits };
    },
  };
  const run = HORN_METHODS[name](formula.set, { observer, stride: 1 });
  let progress = run.next();
  for (; !progress.done; progress = run.next()) yield* recorder.take();
  recorder.record({ kind: 'end', outcome: progress.value.model ? 'model' : 'unsatisfiable' });
  yield* recorder.take();
}

function* recordTextbook(formula: Formula): Steps {
  const recorder = new Recorder(new Problem(formula.set), WITH_VISITS);
  const textbook: Search = newSearch('textbook', new Problem(formula.set), {
    onBranch: (branch, clauses) => {
      const { split, added, depth } = branch;
      recorder.method = { clauses };
      if (!split) return;
      const [head] = split.filter(isPositive);
      const label = added.map((clause) => implicationText(formula, clause)).join('; ');
      recorder.record(recorder.enter(split, NO_CLAUSE, added.length > 1 ? negate(head) : head, depth - 1, label));
    },
    onLeaf: (isSatisfiable) => {
      if (!isSatisfiable) recorder.countConflict();
      else
        for (const [variable, value] of textbook.model().entries())
          if (value === 1) recorder.addQuietly(positive(variable));
      recorder.record({
        kind: 'note',
        text: `The set is Horn, and HornSAT finds ${isSatisfiable ? 'a' : 'no'} model.`,
      });
    },
  });
  yield* follow(textbook, recorder);
}

export function recordFormula(formula: Formula, algorithm: FormulaAlgorithm): Steps {
  if (isHornMethod(algorithm)) return recordHornMethod(formula, algorithm);
  return algorithm === 'textbook'
    ? recordTextbook(formula)
    : recordSearch(new Problem(formula.set), algorithm, WITH_VISITS);
}
