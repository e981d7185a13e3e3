// What a step looks like on the board.

import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { clauseOf, firedClause } from '../explain/words/sentence.js';
import { isPositive, type Literal } from '../logic/literal.js';
import { type Cell, gridCellCount } from '../puzzle/layout.js';
import type { Assignment } from '../record/assignment.js';
import { isInnerWork } from '../record/cone.js';
import { type Fact, type Firing, firingOf, type Step } from '../record/step.js';
import type { CellView, Highlight } from '../view/board.js';
import type { Sweep } from './sweep.js';

export function cellView(cell: Cell, wording: PuzzleWording, assignment: Assignment): CellView {
  const candidates: number[] = [];
  let placed: Fact | undefined;
  for (let value = 1; value <= wording.layout.valueCount; value++) {
    const literal = wording.problem.literalFor(cell, value);
    if (!assignment.isFalse(literal)) candidates.push(value);
    // Just before a conflict a cell can hold two digits. The later one is the news.
    const fact = assignment.about(literal);
    if (
      fact &&
      wording.problem.asPlacement(fact.literal) !== undefined &&
      fact.length > (placed?.length ?? 0) &&
      !isInnerWork(fact, wording.problem)
    )
      placed = fact;
  }
  const given = wording.puzzle.givens[cell];
  if (given !== 0) return { value: given, standing: 'given', candidates };
  const value = placed
    ? wording.problem.candidateOf(wording.problem.asPlacement(placed.literal) ?? placed.literal).value
    : 0;
  return {
    value,
    standing: placed && ['guess', 'alternative', 'trial'].includes(placed.basis) ? 'assumed' : 'derived',
    candidates,
  };
}

function highlightOf(literals: readonly Literal[], changed: Literal | undefined, wording: PuzzleWording): Highlight {
  const candidates = literals
    .filter((literal) => !wording.problem.isAuxiliary(literal))
    .map((each) => wording.problem.candidateOf(each));
  const change =
    changed === undefined || wording.problem.isAuxiliary(changed)
      ? undefined
      : { ...wording.problem.candidateOf(changed), isPlaced: wording.problem.asPlacement(changed) !== undefined };
  const isOneCell = candidates.length > 1 && candidates.every(({ cell }) => cell === candidates[0].cell);
  // While a filled cell loses its other digits, the pencil marks on show stay those of the digit that fills it.
  const value = (isOneCell && !change?.isPlaced ? candidates[0] : (change ?? candidates.at(0)))?.value;
  return { cells: candidates.map(({ cell }) => cell), change, value };
}

/** The cells of a clause that made `forced` true or, without it, of a conflict. A rule lights all of its cells. */
export function firingHighlight(firing: Firing, wording: PuzzleWording, forced?: Literal): Highlight {
  const { literals } = firedClause(firing, wording, forced);
  const highlight = highlightOf(literals, forced, wording);
  const struck = literals
    .filter((literal) => literal !== forced && wording.problem.isPlacement(literal))
    .map((literal) => wording.problem.candidateOf(literal));
  const origin = wording.problem.originOf(firing.reason, firing.literal);
  const rule = origin?.family === 'rule' ? origin.rule : undefined;
  const ruleCells = rule && rule.cells.length < gridCellCount(wording.layout) ? rule.cells : [];
  return { ...highlight, cells: [...highlight.cells, ...ruleCells], struck, rule, isConflict: forced === undefined };
}

/** A placed digit and what it takes from other cells. The givens and the rules reach too many cells to mark them. */
export function sweepHighlight({ source, eliminations }: Sweep, { problem }: PuzzleWording): Highlight {
  const struck = eliminations.map(({ literal }) => problem.candidateOf(literal));
  if (typeof source === 'string') return { cells: [], value: struck.at(-1)?.value };
  const placed = problem.candidateOf(source.literal);
  return { cells: struck.map(({ cell }) => cell), struck, change: { ...placed, isPlaced: true }, value: placed.value };
}

export function stepHighlight(step: Step, wording: PuzzleWording): Highlight | undefined {
  const { event } = step;
  // A run that ends in a conflict keeps it on the board, since that is what the last sentence speaks of.
  const firing = event.kind === 'end' ? step.conflict : firingOf(step);
  if (firing) return firingHighlight(firing, wording, event.kind === 'derive' ? firing.literal : undefined);
  if (event.kind === 'deduce') {
    const struck = event.conclusions
      .filter((literal) => !isPositive(literal))
      .map((each) => wording.problem.candidateOf(each));
    return { ...highlightOf(event.lit, event.conclusions[0], wording), struck };
  }
  if (event.kind === 'assume') return highlightOf([], event.fact.literal, wording);
  const clause = clauseOf(step, wording);
  return clause && highlightOf(clause.literals, event.kind === 'split' ? event.literal : undefined, wording);
}
