// Reasoning as a person would: hints that never guess, and the rating of a puzzle. Every technique that players name is
// one of three ideas about clauses (covers.ts, chains.ts, locked-sets.ts), and techniques.ts is the table of names. What
// has no name is refuted by the engine itself (propagation.ts). path.ts strings the steps together, and this file first
// checks the player's position. rate.ts measures difficulty by rounds of propagation.
//
// Read next: position.ts, then covers.ts.
import { type PuzzleProblem, problemForHints } from '../encode/problem.js';
import type { Literal } from '../logic/literal.js';
import { findClash, findFault } from '../puzzle/check.js';
import { hasStates } from '../puzzle/genres/genres.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { regionShift } from '../puzzle/rules/regions.js';
import { findCandidates, findCertainCells } from '../solve/candidates.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Result } from '../solve/types.js';
import { InputError } from '../support/input-error.js';
import { type Task, withinPauses } from '../support/task.js';
import type { Deduction, Finding, Technique } from './deduction.js';
import { findMistake, type Mistake, withProgress } from './mistakes.js';
import { bestOf, easiestStep, namedTechniques, withoutIdleSteps } from './path.js';
import { Position } from './position.js';
import { refute } from './propagation.js';
import { FINDERS, needsUniqueness } from './techniques.js';

export interface HintOptions {
  /** Every step, to the full grid. */
  readonly path?: boolean;
  /** Every step that is open now. */
  readonly all?: boolean;
  /** Only this pattern, whether or not an easier step exists. */
  readonly technique?: Technique;
  /** Also the techniques that rest on there being one solution. */
  readonly assumeUnique?: boolean;
}

type HintEnding =
  /** `open`: there is more to do. `multiple`: what is left differs between solutions. `stalled`: the technique has no step. */
  { readonly kind: 'open' | 'solved' | 'multiple' | 'stalled' } | { readonly kind: 'wrong'; readonly mistake: Mistake };

export interface Hints {
  readonly problem: PuzzleProblem;
  /** Each follows on the one before it. With `all`, each starts from the player's position. */
  readonly steps: readonly Deduction[];
  readonly ending: HintEnding;
  /** False if the search that checks the position was given up, as it is on a large or very hard grid. */
  readonly isChecked: boolean;
}

/** The search that checks a position gets so many of its pauses: about a second. A large grid gets next to none. */
const PAUSES_TO_CHECK = 60;
const PAUSES_TO_CHECK_LARGE = 1;
const MOST_VALUES_OF_SMALL_GRID = 16;

class Hinter {
  readonly position: Position;
  private readonly techniques: ReturnType<typeof namedTechniques>;
  private readonly mayRefute: boolean;
  /** For each cell, the values that some solution gives it. It is found only when it is needed. */
  private possible: (readonly number[])[] | undefined;
  private certain: number[] | undefined;

  constructor(
    private readonly problem: PuzzleProblem,
    private readonly options: HintOptions,
    private readonly checked: Result | undefined,
  ) {
    const isAllowed = (name: Technique): boolean => name === (options.technique ?? name);
    const named = hasStates(problem.puzzle) ? ['rule' as const] : namedTechniques(options.assumeUnique);
    this.techniques = named.filter(isAllowed);
    this.mayRefute = isAllowed('refutation');
    this.position = new Position(problem);
    if (checked?.status === 'unique' && checked.solution)
      this.possible = Array.from(checked.solution, (value) => [value]);
  }

  /** Every step of the position, but for those that conclude nothing beyond the steps before them. */
  *openSteps(): Task<Deduction[]> {
    const concluded = new Set<Literal>();
    const steps: Deduction[] = [];
    const add = (technique: Technique, findings: Iterable<Finding>): void => {
      for (const finding of findings) {
        const conclusions = [...finding.placements, ...finding.eliminations];
        if (conclusions.every((literal) => concluded.has(literal))) continue;
        for (const literal of conclusions) concluded.add(literal);
        steps.push({ ...finding, technique });
      }
    };
    for (const technique of this.techniques) {
      add(technique, FINDERS[technique](this.position));
      yield;
    }
    if (steps.length === 0 && this.mayRefute) add('refutation', yield* this.refutations());
    return steps;
  }

  *nextStep(): Task<Deduction | undefined> {
    const { position, options, techniques } = this;
    const single = yield* easiestStep(position, techniques.slice(0, 2));
    if (single) return single;
    // Where a search has shown several solutions, it is worth asking first whether any cell is still certain.
    if (!options.technique && this.checked?.status === 'multiple' && !(yield* this.hasCertainCell())) return undefined;
    const named = yield* easiestStep(position, techniques.slice(2));
    if (named || !this.mayRefute) return named;
    const refutation = (yield* this.hasCertainCell()) ? bestOf(yield* this.refutations(), position) : undefined;
    return refutation && { ...refutation, technique: 'refutation' };
  }

  /** Whether the steps so far, or a search that they needed, have shown that there is no solution. */
  get isRefuted(): boolean {
    return this.position.isBroken || this.possible?.[0].length === 0;
  }

  private *possibleValues(): Task<(readonly number[])[]> {
    this.possible ??=
      (yield* findCandidates(withProgress(this.problem.puzzle))).candidates ?? Array.from(this.position.grid, () => []);
    return this.possible;
  }

  private *hasCertainCell(): Task<boolean> {
    const isEmpty = (cell: number): boolean => this.position.grid[cell] === 0;
    if (this.checked?.status !== 'multiple')
      return (yield* this.possibleValues()).some((values, cell) => values.length === 1 && isEmpty(cell));
    this.certain ??= yield* findCertainCells(withProgress(this.problem.puzzle));
    return this.certain.some(isEmpty);
  }

  private *refutations(): Task<Finding[]> {
    const possible = yield* this.possibleValues();
    const { cellFor, valueFor } = this.position.structure;
    const wrong = this.position
      .openCandidates()
      .filter((literal) => !possible[cellFor[literal]].includes(valueFor[literal]));
    return this.isRefuted ? [] : yield* refute(this.position, wrong);
  }
}

/** Where the values are no digits, a site that a step leaves with one of them gets it in the same step. */
function withLastStates(step: Deduction, position: Position): Deduction {
  const { problem, structure } = position;
  if (!hasStates(problem.puzzle) || step.placements.length > 0) return step;
  const sites = new Set(step.eliminations.map((literal) => structure.cellFor[literal]));
  const placements = [...sites].flatMap((site) => {
    const left = position.openIn(structure.cellClause(site)).filter((literal) => !step.eliminations.includes(literal));
    return left.length === 1 ? left : [];
  });
  return { ...step, placements };
}

function* checkPosition(puzzle: Puzzle): Task<Result | undefined> {
  const whole = withProgress(puzzle);
  if (findClash(whole)) return { status: 'unsolvable' };
  const isLarge = puzzle.layout.valueCount > MOST_VALUES_OF_SMALL_GRID;
  return yield* withinPauses(solvePuzzle(whole), isLarge ? PAUSES_TO_CHECK_LARGE : PAUSES_TO_CHECK);
}

export function checkHintOptions({ technique, assumeUnique, path, all }: HintOptions): void {
  if (path && all) throw new InputError('ask for the path or for all open steps, not both');
  if (technique && needsUniqueness(technique) && !assumeUnique) {
    throw new InputError(`${technique} rests on there being one solution; add --assume-unique`);
  }
}

/** Steps from the player's position. By default they go as far as the next placement. */
export function* findHints(puzzle: Puzzle, asked: HintOptions = {}): Task<Hints> {
  if (regionShift(puzzle.layout) !== undefined)
    throw new InputError('hints are not given where the regions have to be found; explain and watch show the search');
  const problem = yield* problemForHints(puzzle);
  const checked = yield* checkPosition(puzzle);
  const result = (steps: readonly Deduction[], ending: HintEnding): Hints => ({
    problem,
    steps,
    ending,
    isChecked: checked !== undefined,
  });
  if (checked?.status === 'unsolvable') return result([], { kind: 'wrong', mistake: yield* findMistake(puzzle) });
  // What rests on one solution would be false of a puzzle that is known to have several.
  const options = { ...asked, assumeUnique: asked.assumeUnique && checked?.status !== 'multiple' };
  const hinter = new Hinter(problem, options, checked);
  const { position } = hinter;
  const noStep = { kind: options.technique ? 'stalled' : 'multiple' } as const;
  let steps: Deduction[] = [];
  let ending: HintEnding = { kind: position.isFull ? 'solved' : 'open' };
  if (options.all && !position.isFull) {
    steps = yield* hinter.openSteps();
    if (steps.length === 0) ending = noStep;
  }
  while (!options.all && !position.isFull && !hinter.isRefuted) {
    const found = yield* hinter.nextStep();
    if (!found) {
      ending = noStep;
      break;
    }
    const step = withLastStates(found, position);
    steps.push(step);
    position.apply(step);
    if (options.path && position.isFull) ending = { kind: 'solved' };
    if (!options.path && (options.technique || step.placements.length > 0)) break;
    yield;
  }
  const isSpoilt = hinter.isRefuted || (position.isFull && findFault(puzzle, position.grid) !== undefined);
  if (isSpoilt) return result([], { kind: 'wrong', mistake: yield* findMistake(puzzle) });
  return result(options.all || options.technique ? steps : withoutIdleSteps(steps, problem), ending);
}
