// Runs of every method of `sat`, as steps.

import type { FormulaWording } from '../explain/words/formula-wording.js';
import type { HornObserver } from '../horn/method.js';
import { HORN_METHODS, type HornMethodName, isHornMethod } from '../horn/methods.js';
import { implicationText, variableText } from '../logic/formula.js';
import { isPositive, negate, negative, positive, type Variable } from '../logic/literal.js';
import { NO_CLAUSE } from '../logic/reason.js';
import type { FormulaAlgorithm } from '../solve/plan.js';
import { type Branch, Textbook } from '../split/textbook.js';
import { plural } from '../support/english.js';
import { follow, recordSearch } from './record.js';
import { Recorder } from './recorder.js';
import type { Steps } from './step.js';

/** The moves that are a Horn method's own, as notes. */
function notesOf(name: HornMethodName, wording: FormulaWording, recorder: Recorder): HornObserver {
  const note = (text: string, reason?: number): void => recorder.record({ kind: 'note', text, reason });
  const letter = (variable: Variable): string => variableText(wording.formula, variable);
  const label = (reason: number): string => wording.title({ reason });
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

function* recordHornMethod(wording: FormulaWording, name: HornMethodName): Steps {
  const recorder = new Recorder(wording);
  const hasQueue = name === 'linear';
  const observer: HornObserver = {
    ...notesOf(name, wording, recorder),
    assigned: (literal, reason) => recorder.assigned(literal, reason, !hasQueue),
    visiting: (literal) => recorder.visiting(literal),
    conflict: (literal, reason) => recorder.conflict(literal, reason),
    visited: (visits) => {
      recorder.method = { ...recorder.method, visits };
    },
  };
  const run = HORN_METHODS[name](wording.set, { observer, stride: 1 });
  let progress = run.next();
  for (; !progress.done; progress = run.next()) yield* recorder.take();
  recorder.record({ kind: 'end', outcome: progress.value.model ? 'model' : 'unsatisfiable' });
  yield* recorder.take();
}

function* recordTextbook(wording: FormulaWording): Steps {
  const recorder = new Recorder(wording);
  const depths = new WeakMap<Branch, number>();
  const textbook = new Textbook(wording.set, {
    onBranch: (branch, clauses) => {
      const { parent, split, added } = branch;
      const depth = parent ? (depths.get(parent) ?? 0) + 1 : 0;
      depths.set(branch, depth);
      recorder.method = { clauses };
      if (!split) return;
      const [head] = split.filter(isPositive);
      const label = added.map((clause) => implicationText(wording.formula, clause)).join('; ');
      recorder.record(recorder.enter(split, NO_CLAUSE, added.length > 1 ? negate(head) : head, depth - 1, label));
    },
    onLeaf: (isSatisfiable) => {
      if (!isSatisfiable) recorder.countConflict();
      else
        for (const [variable, value] of textbook.model().entries()) if (value === 1) recorder.mark(positive(variable));
      recorder.record({
        kind: 'note',
        text: `The set is Horn, and HornSAT finds ${isSatisfiable ? 'a' : 'no'} model.`,
      });
    },
  });
  textbook.start([]);
  yield* follow(textbook, recorder);
}

export function recordFormula(wording: FormulaWording, algorithm: FormulaAlgorithm): Steps {
  if (isHornMethod(algorithm)) return recordHornMethod(wording, algorithm);
  return algorithm === 'textbook' ? recordTextbook(wording) : recordSearch(wording, algorithm);
}
