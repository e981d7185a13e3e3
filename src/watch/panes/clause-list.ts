import type { FormulaWording } from '../../explain/words/formula-wording.js';
import { type Line, type Size, span, windowStart } from '../../formats/drawing/line.js';
import type { Clause, ClauseSet } from '../../logic/clause-set.js';
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import type { Assignment } from '../../record/assignment.js';
import { firingOf, type Step } from '../../record/step.js';
import type { Frame } from '../../view/frame.js';
import { pane } from '../../view/frame.js';
import { implicationLine, type LiteralState } from './clause.js';
import { stateOf } from './step.js';

/** The number of the clause that a step is about, or that it visits first; -1 if there is none. */
function clauseInFocus(step: Step, { clauses }: ClauseSet): number {
  const { event } = step;
  if (event.kind !== 'visit') return firingOf(step)?.reason ?? ('reason' in event ? event.reason : undefined) ?? -1;
  const use = clauses.items.indexOf(negate(event.fact.literal));
  return use < 0 ? -1 : clauses.start.findIndex((start) => start > use) - 1;
}

/** A formula's clauses, each with its counters: the premises not yet counted true, and the heads not yet counted false. */
export function clauseList(
  step: Step,
  wording: FormulaWording,
  assignment: Assignment,
  { width, height }: Size,
): Frame {
  const { event, method, visiting } = step;
  const rewritten = method.clauses?.();
  const count = rewritten?.length ?? listCount(wording.problem.set.clauses);
  const labelWidth = rewritten || count === 0 ? 0 : wording.title({ reason: count - 1 }).length;
  const focus = rewritten ? -1 : clauseInFocus(step, wording.problem.set);

  function lineOf(clause: number): Line {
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
    const counters = `${String(left.length - heads).padStart(2)} ${String(heads).padStart(2)} `;
    return [
      span(
        `${isCurrent ? '▶' : ' '}${rewritten ? '' : wording.title({ reason: clause }).padEnd(labelWidth)}`,
        'heading',
      ),
      span(counters, isCurrent ? 'lit' : heads > 1 && !isSatisfied ? 'assumed' : 'plain'),
      span(' '),
      ...implicationLine(literals.slice(0, width), {
        symbol: (literal) => wording.symbol(literal),
        stateOf: state,
      }),
      left.length === 0 ? span('  fails', 'bad') : span(isSatisfied ? '  holds' : '', 'good'),
    ];
  }

  const room = height - 3;
  const first = windowStart(rewritten ? count - 1 : focus < count ? Math.max(0, focus) : 0, room, count);
  const rows = Array.from({ length: Math.min(room, count) }, (_, row) => lineOf(first + row));
  const header = ['┌ premises left', '│  ┌ heads left'].map((text) => [
    span(' '.repeat(labelWidth + 2) + text, 'faint'),
  ]);
  const title = count > room ? `Clauses ${first + 1} to ${first + room} of ${count}` : 'Clauses';
  return pane({ width, height }, { title, lines: [...header, ...rows] });
}
