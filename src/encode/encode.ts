// The clauses of a layout: each cell holds some value, and no house holds a value twice.
import { type Literal, negative, positive } from '../logic/literal.js';
import { cellCount, isFull, type Layout, valuesOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Task } from '../support/task.js';
import { type Encoded, Encoder, type Origin } from './encoder.js';
import { type Narrowing, RuleContext } from './rules/context.js';
import { addRules } from './rules/encode-rules.js';
import { cellVariableCount, variableFor } from './variables.js';

/**
 * `minimal` says that each cell holds some value and no house holds a value twice. `extended` adds the converses.
 * They follow from the first two, but only with them does unit propagation find hidden singles. For a cell in no full
 * house, "at most one value" does not follow, so both have it.
 */
export const ENCODINGS = ['extended', 'minimal'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface EncodeOptions {
  /** Literals to shorten the clauses by. The clauses then hold only together with these units. */
  readonly known?: readonly Literal[];
  readonly narrowing?: Narrowing;
  /** Whether connections become stored clauses, as other solvers need. */
  readonly spellsOut?: boolean;
}

function addLayout(encoder: Encoder, layout: Layout, isExtended: boolean): void {
  const values = valuesOf(layout);
  // A full house has no value to spare, so its cells cannot hold two. Any other cell has to be told.
  const inFullHouse = new Set(layout.houses.flatMap((house) => (isFull(house, layout) ? house.cells : [])));
  for (let cell = 0; cell < cellCount(layout); cell++) {
    const origin: Origin = { family: 'cell', cell };
    const variables = values.map((value) => variableFor(cell, value, layout));
    encoder.atLeastOne(variables.map(positive), origin);
    // As a clause, this lets learning give the cell the value that it last had, which a group's members do not get.
    if (layout.isTwoWay) encoder.atLeastOne(variables.map(negative), origin);
    else if (isExtended || !inFullHouse.has(cell)) encoder.atMostOne(variables, origin);
  }
  for (const house of layout.houses) {
    for (const value of values) {
      const origin: Origin = { family: 'house', house, value };
      const variables = house.cells.map((cell) => variableFor(cell, value, layout));
      if (isExtended && isFull(house, layout)) encoder.atLeastOne(variables.map(positive), origin);
      encoder.atMostOne(variables, origin);
    }
  }
}

/** The clauses of a puzzle's layout and rules. */
export function* encodeRules(
  { layout, rules = [] }: Pick<Puzzle, 'layout' | 'rules'>,
  encoding: Encoding,
  { known, narrowing = 'none', spellsOut = false }: EncodeOptions = {},
): Task<Encoded> {
  const encoder = new Encoder(cellVariableCount(layout), known);
  const isExtended = encoding === 'extended';
  addLayout(encoder, layout, isExtended);
  if (rules.length > 0) yield* addRules(new RuleContext(encoder, layout, narrowing, spellsOut), rules, isExtended);
  return encoder.build();
}

/** The unit clauses of a puzzle: its givens, then what its pencil marks exclude. */
export function unitsOf({ layout, givens, excluded = [] }: Puzzle): Literal[] {
  const units: Literal[] = [];
  for (let cell = 0; cell < givens.length; cell++) {
    if (givens[cell] !== 0) units.push(positive(variableFor(cell, givens[cell], layout)));
  }
  for (const { cell, value } of excluded) units.push(negative(variableFor(cell, value, layout)));
  return units;
}

/** The puzzle's units, and what the pair clauses of `encoding` rule out by them: the literals to shorten by. */
export function knownFromGivens(puzzle: Puzzle, encoding: Encoding = 'extended'): Literal[] {
  const { givens, layout } = puzzle;
  const known = new Set(unitsOf(puzzle));
  for (const { cells } of layout.houses) {
    for (const cell of cells.filter((cell) => givens[cell] !== 0)) {
      for (const peer of cells) if (peer !== cell) known.add(negative(variableFor(peer, givens[cell], layout)));
    }
  }
  if (encoding === 'minimal') return [...known];
  const values = valuesOf(layout);
  givens.forEach((given, cell) => {
    if (given === 0) return;
    for (const value of values) if (value !== given) known.add(negative(variableFor(cell, value, layout)));
  });
  return [...known];
}
