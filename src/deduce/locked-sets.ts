// The third idea: an almost locked set is n cells of an area with n + 1 values between them. If it loses one value, it
// holds all the others. Sets that cannot both hold some value pass that loss on, as the links of a chain do.
import type { Literal } from '../logic/literal.js';
import { groupBy, itemsAt } from '../support/collections.js';
import type { Finding, Premise } from './deduction.js';
import type { Position } from './position.js';
import { addCommon, type Mask, overlap } from './sight.js';
import { bitFor, narrowSubsets } from './subsets.js';

/** In an area with more empty cells than a 9×9 can have, only small sets are looked for. */
const MOST_CELLS_TO_COMBINE = 9;
const MOST_CELLS_IN_SMALL_SET = 3;

type SetTest = (cells: readonly Premise[]) => boolean;

interface Places {
  readonly value: number;
  readonly literals: Literal[];
}

interface AlmostLockedSet {
  readonly cells: readonly Premise[];
  readonly places: readonly Places[];
  /** What the set could help to remove: the candidates that are rivals of all its places for their value. */
  readonly targets: Mask;
}

function setOf(cells: readonly Premise[], { structure, sight }: Position): AlmostLockedSet {
  const places: Places[] = [];
  for (const { open } of cells) {
    for (const literal of open) {
      const value = structure.valueFor[literal];
      const known = places.find((each) => each.value === value);
      if (known) known.literals.push(literal);
      else places.push({ value, literals: [literal] });
    }
  }
  const targets = sight.maskOf([]);
  for (const { value, literals } of places) addCommon(targets, sight.seeingAll(literals), sight.withValue(value));
  return { cells, places, targets };
}

/** The smallest first. */
function setsOf(position: Position, mostCells: number, suits: SetTest = () => true): AlmostLockedSet[] {
  const { structure } = position;
  const found = new Map<string, AlmostLockedSet>();
  for (const area of structure.areas) {
    const empty: Premise[] = [];
    const values: number[] = [];
    for (const cell of area.cells) {
      if (position.grid[cell] !== 0) continue;
      const premise = position.premise(structure.cellClause(cell));
      empty.push(premise);
      values.push(premise.open.reduce((bits: number, literal) => bits | bitFor(structure.valueFor[literal]), 0));
    }
    const most = Math.min(mostCells, empty.length > MOST_CELLS_TO_COMBINE ? MOST_CELLS_IN_SMALL_SET : empty.length);
    for (const places of narrowSubsets(values, { fewest: 1, most, spare: 1 })) {
      const cells = itemsAt(empty, places);
      const key = suits(cells) ? cells.map(({ clause }) => clause.index).join() : undefined;
      if (key !== undefined && !found.has(key)) found.set(key, setOf(cells, position));
    }
  }
  const sets = [...found.values()].filter(({ cells, places }) => places.length === cells.length + 1);
  return sets.sort((a, b) => a.cells.length - b.cells.length);
}

interface Partner {
  readonly set: AlmostLockedSet;
  /** The set's place in the order of size. */
  readonly rank: number;
  readonly places: Places;
}

/** Gives the sets that cannot hold some value if a set does, since all their places for it are rivals of all of its own. */
function partnerFinder(sets: readonly AlmostLockedSet[], { sight }: Position): (own: AlmostLockedSet) => Partner[] {
  const all = sets.flatMap((set, rank) => set.places.map((places) => ({ set, rank, places })));
  const byFirstPlace = groupBy(all, ({ places }) => places.literals[0]);
  return (own) => {
    const partners: Partner[] = [];
    for (const target of sight.listOf(own.targets)) {
      for (const partner of byFirstPlace.get(target) ?? []) {
        if (sight.hasAll(own.targets, partner.places.literals)) partners.push(partner);
      }
    }
    return partners.sort((a, b) => a.rank - b.rank);
  };
}

/** One of the two end sets holds each value that they have in common, other than those that link them. */
function conclusions(position: Position, sets: readonly AlmostLockedSet[], shared: readonly number[]): Finding[] {
  const { sight, structure } = position;
  const targets = sight.listOf(sets[0].targets, sets[sets.length - 1].targets);
  const findings: Finding[] = [];
  for (const [value, eliminations] of groupBy(targets, (literal) => structure.valueFor[literal])) {
    if (shared.includes(value)) continue;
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

/** Two sets that suit, the smallest first, of at most `mostCells` cells in all. */
export function setPairs(position: Position, mostCells = Number.POSITIVE_INFINITY, suits?: SetTest): Finding[] {
  const sets = setsOf(position, mostCells - 1, suits);
  const partnersOf = partnerFinder(sets, position);
  const findings: Finding[] = [];
  for (const [rank, first] of sets.entries()) {
    if (2 * first.cells.length > mostCells) break;
    for (const partner of partnersOf(first)) {
      const { set, places } = partner;
      const fits = first.cells.length + set.cells.length <= mostCells;
      if (fits && partner.rank > rank && overlap(first.targets, set.targets))
        findings.push(...conclusions(position, [first, set], [places.value]));
    }
  }
  return findings.sort((a, b) => a.because.length - b.because.length);
}

function triplesAround(middle: AlmostLockedSet, wings: readonly Partner[], position: Position): Finding[] {
  const findings: Finding[] = [];
  for (let index = 0; index < wings.length; index++) {
    const first = wings[index];
    for (let other = index + 1; other < wings.length; other++) {
      const last = wings[other];
      if (first.places.value === last.places.value || first.set === last.set) continue;
      if (!overlap(first.set.targets, last.set.targets)) continue;
      findings.push(...conclusions(position, [first.set, middle, last.set], [first.places.value, last.places.value]));
    }
  }
  return findings;
}

/** Three sets, of which the middle one is linked to each of the others by a value of its own. */
export function* setTriples(position: Position): Generator<Finding> {
  const sets = setsOf(position, Number.POSITIVE_INFINITY);
  const partnersOf = partnerFinder(sets, position);
  for (const middle of sets) yield* triplesAround(middle, partnersOf(middle), position);
}
