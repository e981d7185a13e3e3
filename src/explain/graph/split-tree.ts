// The tree of splits that the split driver makes, as far as its first model.

import type { PuzzleProblem } from '../../encode/problem.js';
import { clauseLabel, type Formula, literalText, shortClauseText } from '../../logic/formula.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import type { Observer } from '../../logic/observer.js';
import { Problem } from '../../logic/problem.js';
import { ASSUMED } from '../../logic/reason.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { cellName, houseName } from '../../puzzle/layout.js';
import { valueName } from '../../puzzle/puzzle.js';
import { newSearch } from '../../split/drivers.js';
import { type Graph, type GraphEdge, type GraphNode, refuseIfTooLarge, type Tone } from './graph.js';

/** How the tree names the parts of a problem. */
interface Labels {
  literal(literal: Literal): string;
  clause(clause: number): string;
  readonly model: string;
}

/** A node of the tree: how many literals propagation derived there, and what came of it. */
interface Stage {
  derived: number;
  ending: string;
  tone?: Tone;
}

function splitTree(problem: Problem, labels: Labels): Graph {
  let stage: Stage = { derived: 0, ending: '' };
  const stages = [stage];
  const edges: GraphEdge[] = [];
  /** The stages from the root to the current one. */
  const path = [0];
  const observer: Observer = {
    assigned(_literal, reason): void {
      if (reason !== ASSUMED) stage.derived++;
    },
    split(clause, literal, depth): void {
      stages[path[depth]].ending = `split ${labels.clause(clause)}`;
      stage = { derived: 0, ending: '' };
      path[depth + 1] = stages.length;
      stages.push(stage);
      edges.push({ from: path[depth], to: path[depth + 1], label: labels.literal(literal) });
      refuseIfTooLarge(stages.length, edges.length, 'follow the search with watch, or draw an easier input');
    },
    conflict(_literal, reason): void {
      stage.ending = reason >= 0 ? `conflict in ${labels.clause(reason)}` : 'conflict';
      stage.tone = 'conflict';
    },
    model(): void {
      stage.ending = labels.model;
      stage.tone = 'true';
    },
  };
  newSearch('split', problem, { observer }).next(Number.POSITIVE_INFINITY);
  const nodes = stages.map(
    ({ derived, ending, tone }): GraphNode => ({ label: `${derived} propagated\n${ending}`, shape: 'box', tone }),
  );
  return { title: `Splits, as far as the first ${labels.model}`, direction: 'down', nodes, edges };
}

export const formulaSplits = (formula: Formula): Graph =>
  splitTree(new Problem(formula.set), {
    literal: (literal) => literalText(formula, literal),
    clause: (clause) => `${clauseLabel(formula, clause)}: ${shortClauseText(formula, clause)}`,
    model: 'model',
  });

export function puzzleSplits(problem: PuzzleProblem): Graph {
  const { puzzle, layout } = problem;
  return splitTree(problem, {
    literal(literal): string {
      if (problem.isAuxiliary(literal)) return problem.literalName(literal);
      const { cell, value } = problem.candidateOf(literal);
      return `${cellName(cell, layout)} ${isPositive(literal) ? '=' : '≠'} ${valueName(value, puzzle)}`;
    },
    clause(clause): string {
      const origin = problem.encoded.clauseOrigins[clause];
      if (origin.family === 'cell')
        return `“some ${hasStates(puzzle) ? 'value' : 'digit'} in ${cellName(origin.cell, layout)}”`;
      if (origin.family === 'rule') return origin.rule.name;
      return `“${valueName(origin.value, puzzle)} somewhere in ${houseName(origin.house)}”`;
    },
    model: 'solution',
  });
}
