import { type Literal, negate, positive, type Variable } from '../../logic/literal.js';
import { allDigits, filterSet } from '../../puzzle/digit-set.js';
import { type Cell, cellCount, type House, highestDigit, type Layout, valueOfDigit } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { range } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import type { Encoder } from '../encoder.js';
import { variableFor } from '../variables.js';

/** Moves of automata, sets of digits and literals that the rules of one puzzle may take in all. */
const BUDGET = 8_000_000;

/** A few milliseconds of such work. */
const WORK_BETWEEN_PAUSES = 20_000;

/**
 * Which rules leave out the digits that are ruled out already. Such a rule has far fewer clauses, but they hold only
 * beside what ruled those digits out.
 * - `none`: the clauses of each rule stand alone.
 * - `implied`: a sum that follows from the rules leaves out what the rules exclude whatever the givens are.
 * - `all`: every rule leaves out what the givens and the rules before it exclude.
 */
export type Narrowing = 'none' | 'implied' | 'all';

/** What the encodings of all the rules of a puzzle share. */
export class RuleContext {
  /** For each cell, the digits that are not known to be ruled out. */
  readonly open: Int32Array;
  /** The variables "these cells hold this digit", by cells and digit. */
  readonly presences = new Map<string, Variable>();
  /** For each cell, the variables that say who claims it. */
  readonly claims = new Map<Cell, Literal[]>();
  /** Where the regions have to be found: for each two cells, the literal that they lie in one. */
  readonly together: Literal[][] = [];
  /** How the lines that begin with one digit compare, by that digit. */
  readonly comparisons = new Map<number, Comparisons>();
  /** For each cell and digit, its literal. Rules ask for these so often that looking them up pays. */
  private readonly literals: Literal[][];
  private readonly housesAt: House[][];
  /** For each cell, those whose digits a house or a rule keeps apart from its own. */
  private readonly apart: (Set<Cell> | undefined)[];
  private spent = 0;
  private nextPause = WORK_BETWEEN_PAUSES;

  constructor(
    readonly encoder: Encoder,
    readonly layout: Layout,
    readonly narrowing: Narrowing,
    readonly spellsOut: boolean,
  ) {
    const cells = range(cellCount(layout));
    const digits = range(highestDigit(layout) + 1);
    this.literals = cells.map((cell) =>
      digits.map((digit) => positive(variableFor(cell, valueOfDigit(digit, layout), layout))),
    );
    // With one variable for both of a cell's values, no rule can say again what another has said.
    if (layout.isTwoWay) for (const literals of this.literals) literals[0] = negate(literals[1]);
    const isOpen = (cell: Cell, digit: number): boolean => !encoder.knows(negate(this.holds(cell, digit)));
    this.open = new Int32Array(cells.length).fill(allDigits(layout));
    if (narrowing === 'all')
      for (const cell of cells) this.open[cell] = filterSet(this.open[cell], (digit) => isOpen(cell, digit));
    this.apart = cells.map(() => undefined);
    this.housesAt = cells.map(() => []);
    for (const house of layout.houses) {
      this.keepApart(house.cells);
      for (const cell of house.cells) this.housesAt[cell].push(house);
    }
  }

  /** "`cell` holds `digit`". */
  holds(cell: Cell, digit: number): Literal {
    return this.literals[cell][digit];
  }

  keepApart(cells: readonly Cell[]): void {
    for (const cell of cells) {
      const apart = this.apart[cell] ?? new Set();
      for (const other of cells) if (other !== cell) apart.add(other);
      this.apart[cell] = apart;
    }
  }

  sees(first: Cell, second: Cell): boolean {
    return this.apart[first]?.has(second) ?? false;
  }

  /** The cells whose digit differs from those of all `cells`, if there are any of those, in ascending order. */
  seeingAll(cells: readonly Cell[]): Cell[] {
    const found: Cell[] = [];
    for (const other of this.apart[cells[0]] ?? []) {
      let seen = 1;
      while (seen < cells.length && this.sees(cells[seen], other)) seen++;
      if (seen === cells.length) found.push(other);
    }
    return found.sort((a, b) => a - b);
  }

  /** The houses that hold all of `cells`. */
  housesRound(cells: readonly Cell[]): House[] {
    return (this.housesAt[cells[0]] ?? []).filter((house) =>
      cells.every((cell) => this.housesAt[cell].includes(house)),
    );
  }

  /** Whether the encoding should yield now. It says so once for each stretch of work. */
  isPauseDue(): boolean {
    if (this.spent < this.nextPause) return false;
    this.nextPause = this.spent + WORK_BETWEEN_PAUSES;
    return true;
  }

  /** Counts work done for `rule`, and refuses the puzzle once there is too much. */
  spend(work: number, rule: Rule): void {
    this.spent += work;
    if (this.spent > BUDGET) {
      throw new InputError(
        `the rules are too large to encode: the limit of ${BUDGET} steps is passed at ${rule.name}`,
        { code: 'too-large' },
      );
    }
  }
}

/** For each two families, whether the line of the first is below that of the second, and whether they are equal. */
export interface Comparisons {
  readonly isBelow: Literal[][];
  readonly isTied: Literal[][];
}
