// Each Horn method's steps, in the terms of its own source.

import { headsOf } from '../../horn/marks.js';
import type { HornObserver } from '../../horn/method.js';
import type { HornMethodName } from '../../horn/methods.js';
import { premisesOf } from '../../horn/pebbling.js';
import { clauseLabel, type Formula, variableText } from '../../logic/formula.js';
import { invert, listAt } from '../../logic/lists.js';
import { type Literal, negative, type Variable, variableOf } from '../../logic/literal.js';
import { NO_CLAUSE } from '../../logic/reason.js';
import { type Block, row } from '../document/block.js';

export type Say = (block: Block) => void;
type Tracer = (formula: Formula, say: Say) => HornObserver;

const letterOf = (formula: Formula, literal: Literal): string => variableText(formula, variableOf(literal));

/** Each row lists every marked letter, so a long table is passed on in pieces. */
const MOST_ROWS_HELD = 40;

/** The table of passes. */
const traceMarking: Tracer = (formula, say) => {
  const marked: string[] = [];
  const header = ['pass', 'change', 'consistent', 'letters set to true'];
  const rows: (string | number)[][] = [];
  let pass = 0;
  return {
    assigned: (literal) => marked.push(letterOf(formula, literal)),
    passEnded(change, consistent): void {
      pass++;
      rows.push([pass, `${change}`, `${consistent}`, marked.join(', ') || '–']);
      if (change && consistent && rows.length < MOST_ROWS_HELD) return;
      say({ form: 'table', isContinued: pass > rows.length, rows: [header, ...rows.splice(0)] });
    },
  };
};

/** The three tables as they start, then the queue and each change to `numargs`, round by round. */
const traceLinear: Tracer = (formula, say) => {
  const { set } = formula;
  const label = (clause: number): string => clauseLabel(formula, clause);
  const uses = invert(set.clauses, 2 * set.variableCount);
  const clauselist = (letter: Variable): number[] => [...listAt(uses, negative(letter))];
  const poslitlist = [...headsOf(set)];
  const numargs = poslitlist.map((_, clause) => premisesOf(set, clause).length);
  const letterRows = Array.from({ length: set.variableCount }, (_, letter) => [
    variableText(formula, letter),
    clauselist(letter).map(label).join(', ') || '–',
  ]);
  const clauseRows = poslitlist.map((head, clause) => [
    label(clause),
    numargs[clause],
    head === set.variableCount ? '–' : variableText(formula, head),
  ]);
  say({ form: 'table', rows: [['letter', 'clauselist'], ...letterRows] });
  say({ form: 'table', rows: [['clause', 'numargs', 'poslitlist'], ...clauseRows] });
  const queued: string[] = [];
  return {
    passBegan: (round) => say(row(`round ${round}: queue = [${queued.splice(0).join(', ')}]`)),
    visiting(literal): void {
      const clauses = clauselist(variableOf(literal));
      for (const clause of clauses) numargs[clause]--;
      const changes = clauses.map((clause) => `numargs[${label(clause)}] = ${numargs[clause]}`);
      say(row(`${letterOf(formula, literal)}: ${changes.join(', ') || 'a premise of no clause'}`, 1));
    },
    assigned(literal, clause): void {
      queued.push(letterOf(formula, literal));
      const isFact = set.clauses.start[clause + 1] - set.clauses.start[clause] === 1;
      say(row(`${label(clause)} is ready: ${letterOf(formula, literal)} is true, and is queued`, isFact ? 0 : 2));
    },
    conflict: (_literal, clause) => say(row(`${label(clause)} is ready and has no head: F is reached`, 2)),
  };
};

/** The calls of `propagate`, indented as they nest. */
const traceDepthFirst: Tracer = (formula, say) => {
  const callDepths = new Int32Array(formula.set.variableCount);
  const depthOf = (clause: number): number =>
    premisesOf(formula.set, clause).length === 0 ? 0 : callDepths[lastRemoved] + 1;
  const sayCall = (clause: number, what: string): void =>
    say(row(`propagate(${clauseLabel(formula, clause)}): ${what}`, depthOf(clause)));
  const heads = headsOf(formula.set);
  const marked = new Set<Variable>();
  let lastRemoved: Variable = 0;
  return {
    assigned(literal, clause): void {
      sayCall(clause, `mark ${letterOf(formula, literal)}`);
      callDepths[variableOf(literal)] = depthOf(clause);
      marked.add(variableOf(literal));
    },
    removed(clause, premise, left): void {
      lastRemoved = premise;
      const removal = `remove ${variableText(formula, premise)} from ${clauseLabel(formula, clause)}`;
      const note = left === 0 && marked.has(heads[clause]) ? ', but its head is marked already' : '';
      say(row(`${removal}: ${left} left${note}`, callDepths[premise] + 1));
    },
    conflict: (_literal, clause) => sayCall(clause, 'it has no head, so F is reached'),
  };
};

/** The visits from F, each indented under the letter that needed it. */
const traceCallByNeed: Tracer = (formula, say) => {
  const heads = headsOf(formula.set);
  /** For each letter, how deep its visit is, from 1; 0 until it is visited. */
  const depths = new Int32Array(formula.set.variableCount + 1);
  const isSetAside = new Uint8Array(heads.length);
  const sayOf = (clause: number, text: string): void => {
    const again = isSetAside[clause] === 1 ? ', taken up again,' : '';
    say(row(`${clauseLabel(formula, clause)}${again} ${text}`, depths[heads[clause]]));
  };
  depths[formula.set.variableCount] = 1;
  say(row('visit F'));
  return {
    waiting(clause, premise): void {
      sayOf(clause, `waits for ${variableText(formula, premise)}${depths[premise] > 0 ? ', visited already' : ''}`);
      isSetAside[clause] = 1;
    },
    needed(letter, clause): void {
      depths[letter] = clause === NO_CLAUSE ? 1 : depths[heads[clause]] + 1;
      say(row(`visit ${variableText(formula, letter)}`, depths[letter] - 1));
    },
    assigned: (literal, clause) => sayOf(clause, `makes ${letterOf(formula, literal)} true`),
    conflict: (_literal, clause) => sayOf(clause, 'makes F true'),
    decided: () => say(row('F stays false, so the formula is satisfiable. Any further visits complete the model.')),
  };
};

export const HORN_TRACERS: Record<HornMethodName, Tracer> = {
  marking: traceMarking,
  linear: traceLinear,
  'depth-first': traceDepthFirst,
  'call-by-need': traceCallByNeed,
};
