// A puzzle as a player has it: the values placed, and the candidates that are still open. Nothing propagates here but
// the rivals of a placement, so that every other step has to be found, and can be told.
import type { PuzzleProblem } from '../encode/problem.js';
import { type Literal, positive } from '../logic/literal.js';
import type { Grid } from '../puzzle/layout.js';
import { remembered } from '../support/collections.js';
import type { Deduction, Premise } from './deduction.js';
import { Sight } from './sight.js';
import { type Members, Structure } from './structure.js';

const MET = -1;

export class Position {
  readonly structure: Structure;
  readonly grid: Grid;
  /** For a candidate's literal, 1 while its cell is empty and nothing has ruled it out. */
  readonly isOpen: Uint8Array;
  /** How many candidates have been closed. What was found for one number holds while it stays. */
  struck = 0;
  /** The same for each value. */
  readonly struckOfValue: Int32Array;
  /** Whether some cell or house has no candidate left. */
  isBroken = false;
  /** For each clause of the problem, its open candidates, or `MET` once one of them is placed. */
  private readonly counts: Int32Array;
  /** For each clause, its premise, until it loses a candidate. */
  private readonly premises: (Premise | undefined)[];
  private readonly notes = new Map<unknown, unknown>();
  private cachedSight: Sight | undefined;

  /** The givens, the pencil marks and the player's own progress. */
  constructor(readonly problem: PuzzleProblem) {
    const { givens, excluded = [], progress } = problem.puzzle;
    this.structure = Structure.of(problem);
    this.struckOfValue = new Int32Array(problem.layout.valueCount + 1);
    this.grid = new Uint8Array(givens.length);
    this.isOpen = new Uint8Array(2 * problem.primaryCount);
    for (let variable = 0; variable < problem.primaryCount; variable++) this.isOpen[positive(variable)] = 1;
    this.counts = new Int32Array(problem.set.clauses.start.length);
    this.premises = new Array(this.counts.length).fill(undefined);
    for (const { index, literals } of this.structure.clauses) this.counts[index] = literals.length;
    for (const { cell, value } of [...excluded, ...(progress?.struck ?? [])])
      this.strike(problem.literalFor(cell, value));
    for (const [cell, given] of givens.entries()) {
      const value = given || progress?.entries[cell];
      if (value) this.place(problem.literalFor(cell, value));
    }
  }

  get isFull(): boolean {
    return !this.grid.includes(0);
  }

  get sight(): Sight {
    this.cachedSight ??= new Sight(this.structure, this.isOpen);
    return this.cachedSight;
  }

  /** Negative for a clause that a placement satisfies. */
  countIn({ index }: Members): number {
    return this.counts[index];
  }

  openIn({ literals }: Members): Literal[] {
    const open: Literal[] = [];
    for (const literal of literals) if (this.isOpen[literal] === 1) open.push(literal);
    return open;
  }

  openCandidates(): Literal[] {
    const { structure, grid } = this;
    return [...grid.keys()].flatMap((cell) => (grid[cell] === 0 ? this.openIn(structure.cellClause(cell)) : []));
  }

  isPlaced(literal: Literal): boolean {
    return this.grid[this.structure.cellFor[literal]] === this.structure.valueFor[literal];
  }

  premise(clause: Members): Premise {
    const premise = this.premises[clause.index] ?? { clause, open: this.openIn(clause) };
    this.premises[clause.index] = premise;
    return premise;
  }

  /** What a finder keeps about this position from one call to the next. `make` is called once, and is the note's key. */
  note<Note>(make: (position: Position) => Note): Note {
    return remembered(this.notes, make, () => make(this)) as Note;
  }

  apply({ placements, eliminations }: Pick<Deduction, 'placements' | 'eliminations'>): void {
    for (const literal of eliminations) this.strike(literal);
    for (const literal of placements) this.place(literal);
  }

  private strike(literal: Literal): void {
    if (this.isOpen[literal] === 0) return;
    this.isOpen[literal] = 0;
    this.struck++;
    this.struckOfValue[this.structure.valueFor[literal]]++;
    this.cachedSight?.remove(literal);
    for (const { index } of this.structure.clausesOf[literal]) {
      this.counts[index]--;
      if (this.counts[index] === 0) this.isBroken = true;
      this.premises[index] = undefined;
    }
  }

  private place(literal: Literal): void {
    const { cellFor, valueFor, clausesOf } = this.structure;
    this.grid[cellFor[literal]] = valueFor[literal];
    for (const { index } of clausesOf[literal]) this.counts[index] = MET;
    this.strike(literal);
    if (this.problem.layout.isTwoWay) for (const other of clausesOf[literal][0].literals) this.strike(other);
    const rivals = this.structure.rivalsOf(literal);
    for (let i = 0; i < rivals.length; i++) this.strike(rivals[i]);
  }
}
