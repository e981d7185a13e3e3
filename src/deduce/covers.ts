// The first idea behind players' techniques: k at-least-one clauses whose candidates lie in k at-most-one groups take
// up those groups. With one clause that gives singles, pointing and claiming; with more, subsets and fish.
import type { Literal } from '../logic/literal.js';
import { groupBy } from '../support/collections.js';
import type { Finding, Premise } from './deduction.js';
import type { Position } from './position.js';
import { inBoth, overlap } from './sight.js';
import type { Area, Members, Structure } from './structure.js';

export type ClauseTest = (clause: Members) => boolean;

export function* singles(position: Position, suits: ClauseTest): Generator<Finding> {
  for (const clause of position.structure.clauses) {
    if (position.countIn(clause) !== 1 || !suits(clause)) continue;
    const premise = position.premise(clause);
    yield { placements: premise.open, eliminations: [], because: [premise], pattern: { shape: 'single' } };
  }
}

/** What is a rival of all the places that a value has in a house. */
export function* lockedCandidates(position: Position, suits: ClauseTest): Generator<Finding> {
  const { sight } = position;
  for (const clause of position.structure.clauses) {
    if (position.countIn(clause) < 2 || !suits(clause)) continue;
    const premise = position.premise(clause);
    const eliminations = sight.listOf(sight.seeingAll(premise.open));
    if (eliminations.length > 0)
      yield { placements: [], eliminations, because: [premise], pattern: { shape: 'locked' } };
  }
}

/** Clauses with no candidate in common, and the groups that may cover them. */
interface Family {
  readonly area?: Area;
  readonly clauses: readonly Members[];
  readonly groups: readonly Members[];
  /** The place in `groups` of the one that has a candidate. */
  readonly coverOf: ReadonlyMap<Literal, number>;
}

function familyOf(clauses: readonly Members[], groups: readonly Members[], area?: Area): Family {
  const places = groups.flatMap(({ literals }, place) => literals.map((literal) => [literal, place] as const));
  return { area, clauses, groups, coverOf: new Map(places) };
}

export type Families = (structure: Structure) => Family[];

function onceForEach(make: Families): Families {
  const made = new WeakMap<Structure, Family[]>();
  return (structure) => {
    const families = made.get(structure) ?? make(structure);
    made.set(structure, families);
    return families;
  };
}

/** The cells of an area, covered by its values. */
export const cellsByValues = onceForEach((structure) =>
  structure.areas.map((area) =>
    familyOf(
      area.cells.map((cell) => structure.cellClause(cell)),
      area.groups,
      area,
    ),
  ),
);

/** The values of an area, covered by its cells. */
export const valuesByCells = onceForEach((structure) =>
  structure.areas.map((area) =>
    familyOf(
      area.clauses,
      area.cells.map((cell) => structure.cellGroup(cell)),
      area,
    ),
  ),
);

/** For one value, the rows covered by the columns, and the columns by the rows. */
export const linesByLines = onceForEach((structure) => {
  const byValue = (all: readonly Members[], kind: string): Map<number, Members[]> =>
    groupBy(
      all.filter(({ origin }) => origin.family === 'house' && origin.house.kind === kind),
      ({ literals }) => structure.valueFor[literals[0]],
    );
  return [
    ['row', 'column'],
    ['column', 'row'],
  ].flatMap(([base, cover]) => {
    const bases = byValue(structure.clauses, base);
    return Array.from(byValue(structure.groups, cover), ([value, groups]) => familyOf(bases.get(value) ?? [], groups));
  });
});

/** Every `count` open clauses of a family whose candidates lie in at most `most` of its groups. */
function narrowChoices(position: Position, { clauses, coverOf }: Family, count: number, most: number): Premise[][] {
  const bases: Premise[] = [];
  for (const clause of clauses) {
    if (position.countIn(clause) > 1 && position.countIn(clause) <= most) bases.push(position.premise(clause));
  }
  const found: Premise[][] = [];
  const chosen: Premise[] = [];
  const touched: number[] = [];
  function extend(first: number): void {
    const touchedBefore = touched.length;
    for (let index = first; index <= bases.length - (count - chosen.length); index++) {
      for (const literal of bases[index].open) {
        const group = coverOf.get(literal) as number;
        if (!touched.includes(group)) touched.push(group);
      }
      if (touched.length <= most) {
        if (chosen.push(bases[index]) === count) found.push(chosen.slice());
        else extend(index + 1);
        chosen.pop();
      }
      while (touched.length > touchedBefore) touched.pop();
    }
  }
  extend(0);
  return found;
}

/** The candidates of some clauses that lie in one group. */
interface Share {
  readonly group: Members;
  readonly own: Literal[];
}

function sharesOf(because: readonly Premise[], { groups, coverOf }: Family): Share[] {
  const shares: Share[] = [];
  for (const { open } of because) {
    for (const literal of open) {
      const group = groups[coverOf.get(literal) as number];
      const share = shares.find((known) => known.group === group);
      if (share) share.own.push(literal);
      else shares.push({ group, own: [literal] });
    }
  }
  return shares;
}

const othersIn = ({ group, own }: Share, { isOpen }: Position): Literal[] =>
  group.literals.filter((literal) => isOpen[literal] === 1 && !own.includes(literal));

/** For each position and kind of search, the open candidates that a family had when that search last found nothing. */
const fruitless = new WeakMap<Position, Map<Family, number[]>>();

/** Searches each family, unless that found nothing before and its clauses have lost no candidate since. */
function* inChanged(
  position: Position,
  families: Families,
  kind: number,
  search: (family: Family) => Finding[],
): Generator<Finding> {
  const known = fruitless.get(position) ?? new Map<Family, number[]>();
  fruitless.set(position, known);
  for (const family of families(position.structure)) {
    let open = 0;
    for (const clause of family.clauses) open += Math.max(0, position.countIn(clause));
    const byKind = known.get(family) ?? [];
    if (byKind[kind] === open) continue;
    const findings = search(family);
    if (findings.length > 0) yield* findings;
    else {
      byKind[kind] = open;
      known.set(family, byKind);
    }
  }
}

/** `count` clauses of a family in as many groups. */
export function covers(position: Position, families: Families, count: number): Generator<Finding> {
  return inChanged(position, families, count, (family) => {
    const findings: Finding[] = [];
    for (const because of narrowChoices(position, family, count, count)) {
      const shares = sharesOf(because, family);
      if (shares.every((share) => othersIn(share, position).length === 0)) continue;
      const eliminations = shares.flatMap((share) => othersIn(share, position));
      const groups = shares.map(({ group }) => group);
      findings.push({
        placements: [],
        eliminations,
        because,
        pattern: { shape: 'cover', area: family.area, covers: groups, fins: [] },
      });
    }
    return findings;
  });
}

/** A fin and what it helps to remove share a box, so the fins lie in few groups. */
const MOST_FIN_GROUPS = 2;
const LARGEST_COVER = 4;

/**
 * `count` clauses that spill into one or two further groups. The candidates there are the fins, and what is removed
 * must be a rival of every fin too.
 */
export function finnedCovers(position: Position, families: Families, count: number): Generator<Finding> {
  const { sight } = position;
  return inChanged(position, families, LARGEST_COVER + count, (family) => {
    const findings: Finding[] = [];
    for (const because of narrowChoices(position, family, count, count + MOST_FIN_GROUPS)) {
      const shares = sharesOf(because, family);
      if (shares.length <= count) continue;
      const others = shares.map((share) => sight.maskOf(othersIn(share, position)));
      const seeing = shares.map(({ own }) => sight.seeingAll(own));
      for (let first = 0; first < shares.length; first++) {
        // With one fin group, `second` is that group again.
        const [from, to] = shares.length === count + 1 ? [first, first + 1] : [first + 1, shares.length];
        for (let second = from; second < to; second++) {
          if (!overlap(seeing[first], seeing[second])) continue;
          const seeingFins = inBoth(seeing[first], seeing[second]);
          const isCover = (_: unknown, place: number): boolean => place !== first && place !== second;
          if (!others.some((mask, place) => isCover(mask, place) && overlap(mask, seeingFins))) continue;
          const eliminations = others.filter(isCover).flatMap((mask) => sight.listOf(inBoth(mask, seeingFins)));
          const groups = shares.filter(isCover).map(({ group }) => group);
          const fins = shares.filter((share, place) => !isCover(share, place)).flatMap(({ own }) => own);
          findings.push({ placements: [], eliminations, because, pattern: { shape: 'cover', covers: groups, fins } });
        }
      }
    }
    return findings;
  });
}
