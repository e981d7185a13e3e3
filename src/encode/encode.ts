import { type Literal, negative, positive } from '../logic/literal.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import type { Task } from '../support/task.js';
import { type Encoded, Encoder } from './encoder.js';
import type { Origin } from './origin.js';
import { RuleContext } from './rules/context.js';
import { addRules } from './rules/encode-rules.js';
import { variableFor } from './variables.js';

/** Up to this size a layout's clauses are compiled once and shared. Above it, simplifying by the givens pays more. */
export const LARGEST_SHARED_SIZE = 16;

/**
 * `minimal` says that each cell holds some digit and no house holds a digit twice. `extended` adds the converses.
 * They follow from the first two, but only with them does unit propagation find hidden singles.
 */
export const ENCODINGS = ['extended', 'minimal'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** The clauses of a puzzle's rules. With `known`, they are simplified, and hold only together with those units. */
export function* encodeRules(
  { layout, rules = [] }: Pick<Puzzle, 'layout' | 'rules'>,
  encoding: Encoding,
  known?: readonly Literal[],
): Task<Encoded> {
  const { size } = layout;
  const encoder = new Encoder(size, known ?? []);
  const digits = range(size).map((index) => index + 1);
  for (let cell = 0; cell < size * size; cell++) {
    const origin: Origin = { family: 'cell', cell };
    const variables = digits.map((digit) => variableFor(cell, digit, size));
    encoder.atLeastOne(variables.map(positive), origin);
    if (encoding === 'extended') encoder.atMostOne(variables, origin);
  }
  for (const house of layout.houses) {
    for (const digit of digits) {
      const origin: Origin = { family: 'house', house, digit };
      const variables = house.cells.map((cell) => variableFor(cell, digit, size));
      if (encoding === 'extended') encoder.atLeastOne(variables.map(positive), origin);
      encoder.atMostOne(variables, origin);
    }
  }
  if (rules.length > 0) {
    yield* addRules(new RuleContext(encoder, layout), rules, {
      isExtended: encoding === 'extended',
      isSimplified: known !== undefined,
    });
  }
  return encoder.build();
}

/** The unit clauses of a puzzle: its givens, then what its pencil marks exclude. */
export function unitsOf({ layout: { size }, givens, excluded = [] }: Puzzle): Literal[] {
  const units: Literal[] = [];
  for (let cell = 0; cell < givens.length; cell++) {
    if (givens[cell] !== 0) units.push(positive(variableFor(cell, givens[cell], size)));
  }
  for (const { cell, digit } of excluded) units.push(negative(variableFor(cell, digit, size)));
  return units;
}

/** The puzzle's units, and what each given rules out in its cell and its houses: the units to simplify by. */
export function knownFromGivens(puzzle: Puzzle): Literal[] {
  const { givens, layout } = puzzle;
  const { size } = layout;
  const known = new Set(unitsOf(puzzle));
  for (const { cells } of layout.houses) {
    for (const cell of cells.filter((cell) => givens[cell] !== 0)) {
      for (const peer of cells) if (peer !== cell) known.add(negative(variableFor(peer, givens[cell], size)));
    }
  }
  givens.forEach((given, cell) => {
    if (given === 0) return;
    for (let digit = 1; digit <= size; digit++)
      if (digit !== given) known.add(negative(variableFor(cell, digit, size)));
  });
  return [...known];
}
