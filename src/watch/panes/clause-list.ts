import type { FormulaWording } from '../../explain/words/formula-wording.js';
import { type Line, type Size, span, windowStart } from '../../formats/drawing/line.js';
import type { Clause, ClauseSet } from '../../logic/clause-set.js';
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import type { Assignment } from '../../record/assignment.js';
import { firingOf, type Step } from '../../record/step.js';
import { type Frame, pane } from '../../view/frame.js';
import { implicationLine, type LiteralState } from './clause.js';
import { stateOf } from './step.js';

/** The number of the clause that a step is about, or that it visits first; -1 if there is none. */
function clauseInFocus(step: Step, { clauses }: ClauseSet): number {
  const { event } = step;
  if (event.kind !== 'visit') return firingOf(step)?.reason ?? ('reason' in event ? event.reason : undefined) ?? -1;
  const use = clauses.items.indexOf(negate(event.fact.literal));
  return use < 0 ? -1 : clauses.start.findIndex((start) => start > use) - 1;
}

/** A clause with its counters: the premises not yet counted true, and the heads not yet counted false. */
interface ClauseRow {
  /** Empty where the method rewrites the formula. */
  readonly label: string;
  readonly premises: number;
  readonly heads: number;
  readonly implication: Line;
  readonly isCurrent: boolean;
  readonly state: 'holds' | 'fails' | 'open';
}

export interface ClauseWindow {
  readonly title: string;
  readonly rows: readonly ClauseRow[];
  /** The length of the formula's longest label. */
  readonly labelWidth: number;
}

/** Up to `height` clauses round the one that the step is about, each with up to `width` literals. */
export function clauseWindow(
  step: Step,
  wording: FormulaWording,
  assignment: Assignment,
  { width, height }: Size,
): ClauseWindow {
  const { event, method, visiting } = step;
  const rewritten = method.clauses?.();
  const count = rewritten?.length ?? listCount(wording.problem.set.clauses);
  const labelWidth = rewritten || count === 0 ? 0 : wording.title({ reason: count - 1 }).length;
  const focus = rewritten ? -1 : clauseInFocus(step, wording.problem.set);

  function rowOf(clause: number): ClauseRow {
    const literals: Clause = rewritten?.[clause] ?? [...listAt(wording.problem.set.clauses, clause)];
    // A false literal is counted out only when its negation has left the queue.
    const isOut = (literal: Literal): boolean =>
      (event.kind === 'conflict' && clause === focus) ||
      (method.isRemoved?.(clause, literal) ??
        (assignment.isFalse(literal) && (assignment.about(literal)?.length ?? 0) <= (visiting?.length ?? 0)));
    const state = (literal: Literal): LiteralState => {
      const value = stateOf(
        literal,
        assignment,
        event.kind === 'derive' && clause === focus ? event.fact.literal : undefined,
      );
      return value === 'false' && !isOut(literal) ? 'open' : value;
    };
    const left = literals.filter((literal) => !isOut(literal));
    const heads = left.filter(isPositive).length;
    const isCurrent = event.kind === 'visit' ? literals.includes(negate(event.fact.literal)) : clause === focus;
    const isSatisfied = literals.some((literal) => assignment.isTrue(literal));
    const unlessFailed = isSatisfied ? 'holds' : 'open';
    return {
      label: rewritten ? '' : wording.title({ reason: clause }),
      premises: left.length - heads,
      heads,
      implication: implicationLine(literals.slice(0, width), {
        symbol: (literal) => wording.symbol(literal),
        stateOf: state,
      }),
      isCurrent,
      state: left.length === 0 ? 'fails' : unlessFailed,
    };
  }

  const shownFocus = focus < count ? Math.max(0, focus) : 0;
  const first = windowStart(rewritten ? count - 1 : shownFocus, height, count);
  const rows = Array.from({ length: Math.min(height, count) }, (_, row) => rowOf(first + row));
  const title = count > height ? `Clauses ${first + 1} to ${first + height} of ${count}` : 'Clauses';
  return { title, rows, labelWidth };
}

const STATE_SPANS = { holds: span('  holds', 'good'), fails: span('  fails', 'bad'), open: span('', 'good') };

function clauseLine({ label, premises, heads, implication, isCurrent, state }: ClauseRow, labelWidth: number): Line {
  const counters = `${String(premises).padStart(2)} ${String(heads).padStart(2)} `;
  const restingTone = heads > 1 && state !== 'holds' ? 'assumed' : 'plain';
  return [
    span(`${isCurrent ? '▶' : ' '}${label.padEnd(labelWidth)}`, 'heading'),
    span(counters, isCurrent ? 'lit' : restingTone),
    span(' '),
    ...implication,
    STATE_SPANS[state],
  ];
}

export function clauseList(step: Step, wording: FormulaWording, assignment: Assignment, size: Size): Frame {
  const { title, rows, labelWidth } = clauseWindow(step, wording, assignment, { ...size, height: size.height - 3 });
  const header = ['┌ premises left', '│  ┌ heads left'].map((text) => [
    span(' '.repeat(labelWidth + 2) + text, 'faint'),
  ]);
  return pane(size, { title, lines: [...header, ...rows.map((row) => clauseLine(row, labelWidth))] });
}
