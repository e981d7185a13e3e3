// Chooses among the steps that a position offers, and strings them into a path.
import { type PuzzleProblem, problemForHints } from '../encode/problem.js';
import { type Literal, negate } from '../logic/literal.js';
import type { Candidate, Puzzle } from '../puzzle/puzzle.js';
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

/** For each candidate, the step that removed it, and the first placement that would have removed it by itself. */
function removalsOf(steps: readonly Deduction[], structure: Structure): { by: Int32Array; anywayBy: Int32Array } {
  const by = new Int32Array(structure.cellFor.length).fill(steps.length);
  const anywayBy = by.slice();
  for (let index = steps.length - 1; index >= 0; index--) {
    for (const literal of steps[index].eliminations) by[literal] = index;
    for (const literal of steps[index].placements) {
      const rivals = structure.rivalsOf(literal);
      for (let i = 0; i < rivals.length; i++) anywayBy[rivals[i]] = index;
    }
  }
  return { by, anywayBy };
}

/** The placements of a path, and the other steps that they need. */
export function withoutIdleSteps(steps: readonly Deduction[], problem: PuzzleProblem): Deduction[] {
  if (steps.every(({ placements }) => placements.length > 0)) return [...steps];
  const structure = Structure.of(problem);
  const { by, anywayBy } = removalsOf(steps, structure);
  const isNeeded = steps.map(({ placements }) => placements.length > 0);
  for (let index = steps.length - 1; index >= 0; index--) {
    if (!isNeeded[index]) continue;
    for (const literal of absencesBehind(steps[index], structure)) {
      if (by[literal] < index && anywayBy[literal] >= index) isNeeded[by[literal]] = true;
    }
  }
  return steps.filter((_, index) => isNeeded[index]);
}

const techniquesUpTo = (limit: Technique): ReturnType<typeof namedTechniques> =>
  namedTechniques(needsUniqueness(limit)).filter((name) => rankOf(name) <= rankOf(limit));

/** Whether a path with nothing harder takes a step of `technique`, if the next of `aids` is placed wherever it stalls. */
export function* meetsTechnique(puzzle: Puzzle, technique: Technique, aids: readonly Candidate[]): Task<boolean> {
  const position = new Position(yield* problemForHints(puzzle));
  const techniques = techniquesUpTo(technique);
  for (;;) {
    const step = yield* easiestStep(position, techniques);
    if (step?.technique === technique) return true;
    const aid = step ? undefined : aids.find(({ cell }) => position.grid[cell] === 0);
    if (step) position.apply(step);
    else if (aid) position.apply({ placements: [position.problem.literalFor(aid.cell, aid.value)], eliminations: [] });
    if (position.isFull || !(step ?? aid)) return false;
  }
}

/**
 * The hardest step on the path through a puzzle that has one solution, if any cell is empty. What is beyond `limit` is
 * not looked for, and counts as a refutation.
 */
export function* hardestTechnique(puzzle: Puzzle, limit: Technique = 'refutation'): Task<Technique | undefined> {
  const problem = yield* problemForHints({ ...puzzle, progress: undefined });
  const position = new Position(problem);
  const techniques = techniquesUpTo(limit);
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
