// Chooses among the steps that a position offers, and strings them into a path.
import { type PuzzleProblem, wholeProblem } from '../encode/problem.js';
import { type Literal, negate } from '../logic/literal.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Task } from '../support/task.js';
import { type Deduction, type Finding, goneFrom, rankOf, TECHNIQUE_NAMES, type Technique } from './deduction.js';
import { Position } from './position.js';
import { type Members, Structure } from './structure.js';
import { FINDERS, needsUniqueness } from './techniques.js';

/** Of one technique, so many steps are compared. The finders give the simplest first. */
const MOST_COMPARED = 24;
/** A step that leads to a placement may have this many more clauses than the simplest. */
const MOST_EXTRA_CLAUSES = 2;

/** Whether a single is left once the step is made. */
function leadsToPlacement({ eliminations }: Finding, position: Position): boolean {
  const isLeftWithOne = (clause: Members): boolean =>
    position.countIn(clause) <= eliminations.length + 1 &&
    position.premise(clause).open.filter((literal) => !eliminations.includes(literal)).length === 1;
  return eliminations.some((literal) => position.structure.clausesOf[literal].some(isLeftWithOne));
}

export function bestOf(findings: Iterable<Finding>, position: Position): Finding | undefined {
  let best: Finding | undefined;
  let compared = 0;
  for (const finding of findings) {
    const isTooLong = best !== undefined && finding.because.length > best.because.length + MOST_EXTRA_CLAUSES;
    if (isTooLong || compared === MOST_COMPARED) break;
    if (finding.placements.length > 0 || leadsToPlacement(finding, position)) return finding;
    if (
      !best ||
      (finding.because.length <= best.because.length && finding.eliminations.length > best.eliminations.length)
    )
      best = finding;
    compared++;
  }
  return best;
}

export const namedTechniques = (assumeUnique = false): Exclude<Technique, 'refutation'>[] =>
  TECHNIQUE_NAMES.filter((name) => name !== 'refutation').filter((name) => assumeUnique || !needsUniqueness(name));

/** A step of the easiest of `techniques` that has one. */
export function* easiestStep(
  position: Position,
  techniques: ReturnType<typeof namedTechniques>,
): Task<Deduction | undefined> {
  for (const [index, technique] of techniques.entries()) {
    const finding = bestOf(FINDERS[technique](position), position);
    if (finding) return { ...finding, technique };
    if (index > 1) yield;
  }
  return undefined;
}

/** The candidates that must be gone for a step to hold. */
function absencesBehind({ because, pattern }: Deduction, structure: Structure): Literal[] {
  const absent = goneFrom(because);
  if (pattern.shape === 'bug') return structure.clauses.flatMap(({ literals }) => literals);
  if (pattern.shape === 'refutation') return [...absent, ...pattern.grounds.map(negate)];
  if (pattern.shape !== 'rule') return absent;
  // A rule is told by the ways to fill its cells, so it rests on all that they have lost.
  const cells = pattern.rules.flatMap((rule) => (rule.cells.length < structure.cellCount ? rule.cells : []));
  return [...pattern.grounds.map(negate), ...cells.flatMap((cell) => structure.cellClause(cell).literals)];
}

/** The placements of a path, and the other steps that they need. */
export function withoutIdleSteps(steps: readonly Deduction[], problem: PuzzleProblem): Deduction[] {
  if (steps.every(({ placements }) => placements.length > 0)) return [...steps];
  const structure = Structure.of(problem);
  const removedBy = new Map<Literal, number>();
  /** The first placement that would remove a candidate by itself. */
  const rivalPlacedAt = new Map<Literal, number>();
  for (const [index, { placements, eliminations }] of steps.entries()) {
    for (const literal of eliminations) removedBy.set(literal, index);
    for (const literal of placements) {
      for (const rival of structure.rivalsOf(literal)) {
        if (removedBy.has(rival) && !rivalPlacedAt.has(rival)) rivalPlacedAt.set(rival, index);
      }
    }
  }
  const isNeeded = steps.map(({ placements }) => placements.length > 0);
  for (let index = steps.length - 1; index >= 0; index--) {
    if (!isNeeded[index]) continue;
    for (const literal of absencesBehind(steps[index], structure)) {
      const remover = removedBy.get(literal) ?? index;
      if (remover < index && (rivalPlacedAt.get(literal) ?? index) >= index) isNeeded[remover] = true;
    }
  }
  return steps.filter((_, index) => isNeeded[index]);
}

/**
 * The hardest step on the path through a puzzle that has one solution, if any cell is empty. What is beyond `limit` is
 * not looked for, and counts as a refutation.
 */
export function* hardestTechnique(puzzle: Puzzle, limit: Technique = 'refutation'): Task<Technique | undefined> {
  const problem = yield* wholeProblem({ ...puzzle, progress: undefined });
  const position = new Position(problem);
  const techniques = namedTechniques(needsUniqueness(limit)).filter((name) => rankOf(name) <= rankOf(limit));
  const steps: Deduction[] = [];
  while (!position.isFull) {
    const step = yield* easiestStep(position, techniques);
    if (!step) return 'refutation';
    position.apply(step);
    steps.push(step);
  }
  const ranks = withoutIdleSteps(steps, problem).map(({ technique }) => rankOf(technique));
  return TECHNIQUE_NAMES[Math.max(-1, ...ranks)];
}
