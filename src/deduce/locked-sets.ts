// The third idea: an almost locked set is n cells of an area with n + 1 values between them. If it loses one value, it
// holds all the others. Sets that cannot both hold some value pass that loss on, as the links of a chain do.
import type { Literal } from '../logic/literal.js';
import type { Finding, Premise } from './deduction.js';
import type { Position } from './position.js';
import { inBoth, isWithin, type Mask, overlap } from './sight.js';

/** In an area with more empty cells than a 9×9 can have, only small sets are looked for. */
const MOST_CELLS_TO_COMBINE = 9;
const MOST_CELLS_IN_SMALL_SET = 3;

interface Places {
  readonly value: number;
  readonly literals: readonly Literal[];
  readonly mask: Mask;
  readonly seeingAll: Mask;
}

interface AlmostLockedSet {
  readonly cells: readonly Premise[];
  readonly places: readonly Places[];
  readonly byValue: readonly (Places | undefined)[];
}

function setOf(cells: readonly Premise[], { structure, sight }: Position): AlmostLockedSet {
  const literalsOf: Literal[][] = [];
  for (const { open } of cells) {
    for (const literal of open) {
      const value = structure.valueFor[literal];
      literalsOf[value] ??= [];
      literalsOf[value].push(literal);
    }
  }
  const byValue = literalsOf.map((literals, value) => ({
    value,
    literals,
    mask: sight.maskOf(literals),
    seeingAll: sight.seeingAll(literals),
  }));
  return { cells, places: byValue.filter(Boolean), byValue };
}

function setsOf(position: Position, mostCells: number): AlmostLockedSet[] {
  const { structure } = position;
  const found = new Map<string, Premise[]>();
  const chosen: Premise[] = [];
  const values: number[] = [];
  function extend(cells: readonly Premise[], first: number, most: number): void {
    if (values.length === chosen.length + 1) found.set(chosen.map(({ clause }) => clause.index).join(), chosen.slice());
    const valuesBefore = values.length;
    for (let index = first; index < cells.length && chosen.length < most; index++) {
      for (const literal of cells[index].open) {
        if (!values.includes(structure.valueFor[literal])) values.push(structure.valueFor[literal]);
      }
      chosen.push(cells[index]);
      if (values.length <= most + 1) extend(cells, index + 1, most);
      chosen.pop();
      while (values.length > valuesBefore) values.pop();
    }
  }
  for (const area of structure.areas) {
    const empty = area.cells
      .filter((cell) => position.grid[cell] === 0)
      .map((cell) => position.premise(structure.cellClause(cell)));
    extend(
      empty,
      0,
      Math.min(mostCells, empty.length > MOST_CELLS_TO_COMBINE ? MOST_CELLS_IN_SMALL_SET : empty.length),
    );
  }
  return [...found.values()].sort((a, b) => a.length - b.length).map((cells) => setOf(cells, position));
}

interface Partner {
  readonly set: AlmostLockedSet;
  readonly value: number;
}

/** The sets that cannot hold some value if `own` does, since all their places for it are rivals of all of its own. */
function partnersOf(own: AlmostLockedSet, sets: readonly AlmostLockedSet[]): Partner[] {
  const partners: Partner[] = [];
  for (const { value, seeingAll } of own.places) {
    for (const set of sets) {
      const places = set.byValue[value];
      if (places && isWithin(places.mask, seeingAll)) partners.push({ set, value });
    }
  }
  return partners;
}

/** One of the two end sets holds each value that they have in common, other than those that link them. */
function conclusions(position: Position, sets: readonly AlmostLockedSet[], shared: readonly number[]): Finding[] {
  const last = sets[sets.length - 1];
  const findings: Finding[] = [];
  for (const { value, seeingAll } of sets[0].places) {
    const seeingLast = last.byValue[value]?.seeingAll;
    if (!seeingLast || shared.includes(value) || !overlap(seeingAll, seeingLast)) continue;
    const eliminations = position.sight
      .listOf(inBoth(seeingAll, seeingLast))
      .filter((literal) => position.structure.valueFor[literal] === value);
    if (eliminations.length === 0) continue;
    const cells = sets.map((set) => set.cells);
    findings.push({
      placements: [],
      eliminations,
      because: cells.flat(),
      pattern: { shape: 'sets', sets: cells, shared },
    });
  }
  return findings;
}

/** Two sets, the smallest first, of at most `mostCells` cells in all. */
export function setPairs(position: Position, mostCells = Number.POSITIVE_INFINITY): Finding[] {
  const sets = setsOf(position, mostCells - 1);
  const findings: Finding[] = [];
  for (const [index, first] of sets.entries()) {
    if (2 * first.cells.length > mostCells) break;
    for (const { set, value } of partnersOf(first, sets.slice(index + 1))) {
      if (first.cells.length + set.cells.length <= mostCells)
        findings.push(...conclusions(position, [first, set], [value]));
    }
  }
  return findings.sort((a, b) => a.because.length - b.because.length);
}

/** Three sets, of which the middle one is linked to each of the others by a value of its own. */
export function* setTriples(position: Position): Generator<Finding> {
  const sets = setsOf(position, Number.POSITIVE_INFINITY);
  for (const middle of sets) {
    const wings = partnersOf(middle, sets);
    for (const [index, first] of wings.entries()) {
      for (const last of wings.slice(index + 1)) {
        if (first.value === last.value || first.set === last.set) continue;
        const findings = conclusions(position, [first.set, middle, last.set], [first.value, last.value]);
        if (findings.length > 0) yield* findings;
      }
    }
  }
}
