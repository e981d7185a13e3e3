// The first idea behind players' techniques: k at-least-one clauses whose candidates lie in k at-most-one groups take
// up those groups. With one clause that gives singles, pointing and claiming; with more, subsets and fish.
import type { Literal } from '../logic/literal.js';
import { groupBy, itemsAt, remembered } from '../support/collections.js';
import type { Finding, Premise } from './deduction.js';
import type { Position } from './position.js';
import type { Mask, Sight } from './sight.js';
import type { Area, Members, Structure } from './structure.js';
import { bitFor, narrowSubsets } from './subsets.js';

export type ClauseTest = (clause: Members) => boolean;

export function* singles(position: Position, suits: ClauseTest): Generator<Finding> {
  for (const clause of position.structure.clauses) {
    if (position.countIn(clause) !== 1 || !suits(clause)) continue;
    const premise = position.premise(clause);
    yield { placements: premise.open, eliminations: [], because: [premise], pattern: { shape: 'single' } };
  }
}

/** For each clause, the open candidates that it had when they last had no rival in common. */
const unlocked = ({ structure }: Position): Int32Array => new Int32Array(structure.clauses.length);

/** What is a rival of all the places that a value has in a house. */
export function* lockedCandidates(position: Position, suits: ClauseTest): Generator<Finding> {
  const { sight, structure } = position;
  const known = position.note(unlocked);
  for (let place = 0; place < known.length; place++) {
    const clause = structure.clauses[place];
    const count = position.countIn(clause);
    if (count < 2 || count === known[place] || !suits(clause)) continue;
    const premise = position.premise(clause);
    const eliminations = sight.listOf(sight.seeingAll(premise.open));
    if (eliminations.length === 0) known[place] = count;
    else yield { placements: [], eliminations, because: [premise], pattern: { shape: 'locked' } };
  }
}

/** Clauses with no candidate in common, and the groups that may cover them. */
interface Family {
  readonly area?: Area;
  readonly clauses: readonly Members[];
  readonly groups: readonly Members[];
  /** The place in `groups` of the one that has a candidate. */
  readonly coverOf: Readonly<Record<Literal, number>>;
}

function familyOf(clauses: readonly Members[], groups: readonly Members[], area?: Area): Family {
  const places = groups.flatMap(({ literals }, place) => literals.map((literal) => [literal, place] as const));
  return { area, clauses, groups, coverOf: Object.fromEntries(places) };
}

export type Families = (structure: Structure) => Family[];

function onceForEach(make: Families): Families {
  const made = new WeakMap<Structure, Family[]>();
  return (structure) => remembered(made, structure, () => make(structure));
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

/** The open clauses of a family that have at most `most` candidates. */
function basesOf(position: Position, { clauses }: Family, most: number): Premise[] {
  const bases: Premise[] = [];
  for (const clause of clauses) {
    if (position.countIn(clause) > 1 && position.countIn(clause) <= most) bases.push(position.premise(clause));
  }
  return bases;
}

/** A bit for each group that has a candidate of `base`, other than those in `ignored`. */
function groupBits({ open }: Premise, { coverOf }: Family, sight: Sight, ignored?: Mask): number {
  let bits = 0;
  for (const literal of open) if (!ignored || !sight.has(ignored, literal)) bits |= bitFor(coverOf[literal]);
  return bits;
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
      const group = groups[coverOf[literal]];
      const share = shares.find((known) => known.group === group);
      if (share) share.own.push(literal);
      else shares.push({ group, own: [literal] });
    }
  }
  return shares;
}

/** The open candidates of the shares' groups that are not the shares' own. */
function othersIn(shares: readonly Share[], { isOpen }: Position): Literal[] {
  const others: Literal[] = [];
  for (const { group, own } of shares) {
    for (const literal of group.literals) if (isOpen[literal] === 1 && !own.includes(literal)) others.push(literal);
  }
  return others;
}

type CoverSearch = (position: Position, family: Family, count: number) => Finding[];

/** `count` clauses of a family in as many groups. */
export const exactCovers: CoverSearch = (position, family, count) => {
  const bases = basesOf(position, family, count);
  const findings: Finding[] = [];
  const bits: number[] = [];
  for (const base of bases) bits.push(groupBits(base, family, position.sight));
  for (const places of narrowSubsets(bits, { fewest: count, most: count, spare: 0 })) {
    const because = itemsAt(bases, places);
    const shares = sharesOf(because, family);
    const eliminations = othersIn(shares, position);
    if (shares.length > count || eliminations.length === 0) continue;
    const covers = shares.map(({ group }) => group);
    findings.push({
      placements: [],
      eliminations,
      because,
      pattern: { shape: 'cover', area: family.area, covers, fins: [] },
    });
  }
  return findings;
};

/** A fin and what it helps to remove share a box, so the fins lie in few groups. */
const MOST_FIN_GROUPS = 2;

/** The clauses as a fish that removes `target`, with the rivals of `target` for its fins. */
function finnedFor(target: Literal, because: Premise[], family: Family, position: Position): Finding | undefined {
  const { sight, structure } = position;
  const shares = sharesOf(because, family);
  const targetGroup = family.groups[family.coverOf[target]];
  const mayBeFin = ({ group, own }: Share): boolean =>
    group !== targetGroup && own.every((literal) => structure.areRivals(literal, target));
  const finCount = shares.length - because.length;
  const finShares = shares.filter(mayBeFin).slice(0, finCount);
  if (finCount < 1 || finShares.length < finCount) return undefined;
  const coverShares = shares.filter((share) => !finShares.includes(share));
  const fins = finShares.flatMap(({ own }) => own);
  const seeingFins = sight.seeingAll(fins);
  const eliminations = othersIn(coverShares, position).filter((literal) => sight.has(seeingFins, literal));
  if (!eliminations.includes(target)) return undefined;
  const covers = coverShares.map(({ group }) => group);
  return { placements: [], eliminations, because, pattern: { shape: 'cover', covers, fins } };
}

/** The fish among `bases` that remove `target`. Its rivals may be fins, so they are left out of the clauses. */
function finnedAgainst(
  target: Literal,
  bases: readonly Premise[],
  family: Family,
  count: number,
  position: Position,
): Finding[] {
  const { sight } = position;
  const rivals = sight.rivalsOf(target);
  const bits: number[] = [];
  for (const base of bases) bits.push(groupBits(base, family, sight, rivals));
  const findings: Finding[] = [];
  for (const places of narrowSubsets(bits, { fewest: count, most: count, spare: 0 }, bitFor(family.coverOf[target]))) {
    const finding = finnedFor(target, itemsAt(bases, places), family, position);
    // A fish is met once for each candidate that it removes.
    if (finding?.eliminations[0] === target) findings.push(finding);
  }
  return findings;
}

/**
 * `count` clauses that spill into further groups. The candidates there are the fins, and what is removed must be a
 * rival of every fin too.
 */
export const finnedCovers: CoverSearch = (position, family, count) => {
  const bases = basesOf(position, family, count + MOST_FIN_GROUPS);
  const all = basesOf(position, family, family.groups.length);
  if (bases.length < count || all.length <= count) return [];
  return all.flatMap((line) => {
    const others = bases.filter((base) => base !== line);
    return line.open.flatMap((target) => finnedAgainst(target, others, family, count, position));
  });
};

/** A finder that searches each family, unless that found nothing before and its clauses have lost no candidate since. */
export function inFamilies(
  families: Families,
  search: CoverSearch,
  count: number,
): (position: Position) => Generator<Finding> {
  /** For each family, the open candidates that it had when the search last found nothing. */
  const fruitless = ({ structure }: Position): Int32Array => new Int32Array(families(structure).length);
  return function* (position) {
    const all = families(position.structure);
    const known = position.note(fruitless);
    for (let place = 0; place < all.length; place++) {
      const open = openCountOf(all[place], position);
      if (open === known[place]) continue;
      const findings = search(position, all[place], count);
      if (findings.length === 0) known[place] = open;
      else yield* findings;
    }
  };
}

function openCountOf({ clauses }: Family, position: Position): number {
  let open = 0;
  for (const clause of clauses) open += Math.max(0, position.countIn(clause));
  return open;
}
