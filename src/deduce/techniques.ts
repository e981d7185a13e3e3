// The table that gives players' names to what the three finders find.
import { chains, type ShapeTest, shapedChains, twoLinks } from './chains.js';
import {
  type ClauseTest,
  cellsByValues,
  exactCovers,
  type Families,
  finnedCovers,
  inFamilies,
  linesByLines,
  lockedCandidates,
  singles,
  valuesByCells,
} from './covers.js';
import type { Finding, Link, Premise, Technique } from './deduction.js';
import { LinkGraph, type LinkRule } from './link-graph.js';
import { setPairs, setTriples } from './locked-sets.js';
import type { Position } from './position.js';
import { byRules } from './rule-steps.js';
import type { Members } from './structure.js';
import { bivalueGrave, uniqueRectangles } from './uniqueness.js';

type Finder = (position: Position) => Iterable<Finding>;

const kindOf = ({ origin }: Members): string => (origin.family === 'house' ? origin.house.kind : origin.family);
const ofCell: ClauseTest = (clause) => kindOf(clause) === 'cell';
const ofValue: ClauseTest = (clause) => !ofCell(clause);
const ofLine: ClauseTest = (clause) => kindOf(clause) === 'row' || kindOf(clause) === 'column';
const ofRegion: ClauseTest = (clause) => ofValue(clause) && !ofLine(clause);
const ofAny: ClauseTest = () => true;

const cover = (families: Families, count: number): Finder => inFamilies(families, exactCovers, count);
const finnedFish = (count: number): Finder => inFamilies(linesByLines, finnedCovers, count);
const chain =
  (rule: LinkRule): Finder =>
  (position) =>
    chains(position, rule);
const threeLinks =
  (rule: LinkRule, fits: ShapeTest): Finder =>
  (position) =>
    shapedChains(position, LinkGraph.of(position, rule), 3, fits);

const ONE_VALUE: LinkRule = { suits: ofValue, hasOneValue: true };
const CELLS: LinkRule = { suits: ofCell };
const MIXED: LinkRule = { suits: ofAny };

const areLines = (links: readonly Link[]): boolean => links.every(({ clause }) => ofLine(clause));
const areParallel = ([first, second]: readonly Link[]): boolean => kindOf(first.clause) === kindOf(second.clause);

/** Whether the chain begins and ends with one value. */
const endsAlike = (links: readonly Link[], { structure }: Position): boolean =>
  structure.valueFor[links[0].from[0]] === structure.valueFor[links[links.length - 1].to[0]];

/** Two cells with three values in all, and one cell with two of them. */
function* xyzWings(position: Position): Generator<Finding> {
  const suits = (cells: readonly Premise[]): boolean =>
    cells.length === 1 || cells[0].open.length + cells[1].open.length > 4;
  for (const finding of setPairs(position, 3, suits)) if (finding.because.length === 3) yield finding;
}

export const FINDERS: Record<Exclude<Technique, 'refutation'>, Finder> = {
  'naked-single': (position) => singles(position, ofCell),
  'hidden-single': (position) => singles(position, ofValue),
  rule: byRules,
  pointing: (position) => lockedCandidates(position, ofRegion),
  claiming: (position) => lockedCandidates(position, ofLine),
  'naked-pair': cover(cellsByValues, 2),
  'hidden-pair': cover(valuesByCells, 2),
  'naked-triple': cover(cellsByValues, 3),
  'hidden-triple': cover(valuesByCells, 3),
  'naked-quad': cover(cellsByValues, 4),
  'hidden-quad': cover(valuesByCells, 4),
  'x-wing': cover(linesByLines, 2),
  swordfish: cover(linesByLines, 3),
  jellyfish: cover(linesByLines, 4),
  'finned-x-wing': finnedFish(2),
  'finned-swordfish': finnedFish(3),
  'finned-jellyfish': finnedFish(4),
  skyscraper: twoLinks(ONE_VALUE, (links) => areLines(links) && areParallel(links)),
  'two-string-kite': twoLinks(ONE_VALUE, (links) => areLines(links) && !areParallel(links)),
  'turbot-fish': twoLinks(ONE_VALUE, () => true),
  'empty-rectangle': twoLinks(
    { ...ONE_VALUE, hasGroups: ofRegion },
    ([region, line]) => ofRegion(region.clause) && ofLine(line.clause),
  ),
  'xy-wing': threeLinks(CELLS, endsAlike),
  'xyz-wing': xyzWings,
  'w-wing': threeLinks(
    MIXED,
    (links, position) =>
      links.every(({ clause }, index) => ofCell(clause) === (index !== 1)) && endsAlike(links, position),
  ),
  'x-chain': chain(ONE_VALUE),
  'xy-chain': chain(CELLS),
  aic: chain(MIXED),
  'grouped-aic': chain({ ...MIXED, hasGroups: ofAny }),
  'als-xz': setPairs,
  'als-xy-wing': setTriples,
  'unique-rectangle': uniqueRectangles,
  bug: bivalueGrave,
};

export const needsUniqueness = (technique: Technique): boolean =>
  technique === 'unique-rectangle' || technique === 'bug';
