// The tree of splits that the split driver makes, as far as its first model.
import { type Encoding, encodeRules, knownFromGivens } from '../../encode/encode.js';
import { candidateOf, cellVariableCount, literalName } from '../../encode/variables.js';
import type { ClauseSet } from '../../logic/clause-set.js';
import { clauseLabel, type Formula, literalText, shortClauseText } from '../../logic/formula.js';
import { isPositive, type Literal, variableOf } from '../../logic/literal.js';
import type { Observer } from '../../logic/observer.js';
import { ASSUMED } from '../../logic/reason.js';
import { cellName, houseName } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { digitName } from '../../puzzle/puzzle.js';
import { Split } from '../../split/split.js';
import { finish } from '../../support/task.js';
import { type Graph, type GraphEdge, refuseIfTooLarge, type Tone } from './graph.js';

interface Wording {
  readonly set: ClauseSet;
  readonly units: readonly Literal[];
  readonly primaryCount?: number;
  readonly literalText: (literal: Literal) => string;
  readonly clauseText: (clause: number) => string;
  readonly modelText: string;
}

/** A node of the tree: how many literals propagation derived there, and what came of it. */
interface Stage {
  derived: number;
  ending: string;
  tone?: Tone;
}

function splitTree({ set, units, primaryCount, literalText, clauseText, modelText }: Wording): Graph {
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
      stages[path[depth]].ending = `split ${clauseText(clause)}`;
      stage = { derived: 0, ending: '' };
      path[depth + 1] = stages.push(stage) - 1;
      edges.push({ from: path[depth], to: path[depth + 1], label: literalText(literal) });
      refuseIfTooLarge(stages.length, edges.length, 'follow the search with watch, or draw an easier input');
    },
    conflict(_literal, reason): void {
      Object.assign(stage, {
        ending: reason >= 0 ? `conflict in ${clauseText(reason)}` : 'conflict',
        tone: 'conflict',
      });
    },
    model: () => Object.assign(stage, { ending: modelText, tone: 'true' }),
  };
  const search = new Split(set, { observer, primaryCount });
  search.start(units);
  search.next(Number.POSITIVE_INFINITY);
  const nodes = stages.map(({ derived, ending, tone }) => ({
    label: `${derived} propagated\n${ending}`,
    shape: 'box' as const,
    tone,
  }));
  return { title: `Splits, as far as the first ${modelText}`, direction: 'down', nodes, edges };
}

export const formulaSplits = (formula: Formula): Graph =>
  splitTree({
    set: formula.set,
    units: [],
    literalText: (literal) => literalText(formula, literal),
    clauseText: (clause) => `${clauseLabel(formula, clause)}: ${shortClauseText(formula, clause)}`,
    modelText: 'model',
  });

export function puzzleSplits(puzzle: Puzzle, encoding: Encoding): Graph {
  const { size } = puzzle.layout;
  const units = knownFromGivens(puzzle);
  const { set, clauseOrigins } = finish(encodeRules(puzzle, encoding, units));
  const primaryCount = cellVariableCount(size);
  function literalText(literal: Literal): string {
    if (variableOf(literal) >= primaryCount) return literalName(literal, size);
    const { cell, digit } = candidateOf(variableOf(literal), size);
    return `${cellName(cell, size)} ${isPositive(literal) ? '=' : '≠'} ${digitName(digit, puzzle)}`;
  }
  function clauseText(clause: number): string {
    const origin = clauseOrigins[clause];
    if (origin.family === 'cell') return `“some digit in ${cellName(origin.cell, size)}”`;
    return origin.family === 'house'
      ? `“${digitName(origin.digit, puzzle)} somewhere in ${houseName(origin.house)}”`
      : origin.rule.name;
  }
  return splitTree({ set, units, primaryCount, literalText, clauseText, modelText: 'solution' });
}
