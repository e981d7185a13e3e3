// The table that gives players' names to what the three finders find.
import { type ChainForm, chains } from './chains.js';
import {
  type ClauseTest,
  cellsByValues,
  covers,
  finnedCovers,
  linesByLines,
  lockedCandidates,
  singles,
  valuesByCells,
} from './covers.js';
import type { Finding, Link, Technique } from './deduction.js';
import { setPairs, setTriples } from './locked-sets.js';
import type { Position } from './position.js';
import { byRules } from './propagation.js';
import type { Members } from './structure.js';
import { bivalueGrave, uniqueRectangles } from './uniqueness.js';

type Finder = (position: Position) => Iterable<Finding>;

const kindOf = ({ origin }: Members): string => (origin.family === 'house' ? origin.house.kind : origin.family);
const ofCell: ClauseTest = (clause) => kindOf(clause) === 'cell';
const ofValue: ClauseTest = (clause) => !ofCell(clause);
const ofLine: ClauseTest = (clause) => kindOf(clause) === 'row' || kindOf(clause) === 'column';
const ofRegion: ClauseTest = (clause) => ofValue(clause) && !ofLine(clause);
const ofAny: ClauseTest = () => true;

const naked =
  (count: number): Finder =>
  (position) =>
    covers(position, cellsByValues, count);
const hidden =
  (count: number): Finder =>
  (position) =>
    covers(position, valuesByCells, count);
const fish =
  (count: number): Finder =>
  (position) =>
    covers(position, linesByLines, count);
const finnedFish =
  (count: number): Finder =>
  (position) =>
    finnedCovers(position, linesByLines, count);
const chain =
  (form: ChainForm): Finder =>
  (position) =>
    chains(position, form);

const ONE_VALUE = { suits: ofValue, hasOneValue: true };
const areParallel = ([first, second]: readonly Link[]): boolean => kindOf(first.clause) === kindOf(second.clause);

/** Whether the chain begins and ends with one value. */
const endsAlike = (links: readonly Link[], { structure }: Position): boolean =>
  structure.valueFor[links[0].from[0]] === structure.valueFor[links[links.length - 1].to[0]];

/** Two cells with three values in all, and one cell with two of them. */
function* xyzWings(position: Position): Generator<Finding> {
  for (const finding of setPairs(position, 3)) if (finding.because.some(({ open }) => open.length === 3)) yield finding;
}

export const FINDERS: Record<Exclude<Technique, 'refutation'>, Finder> = {
  'naked-single': (position) => singles(position, ofCell),
  'hidden-single': (position) => singles(position, ofValue),
  rule: byRules,
  pointing: (position) => lockedCandidates(position, ofRegion),
  claiming: (position) => lockedCandidates(position, ofLine),
  'naked-pair': naked(2),
  'hidden-pair': hidden(2),
  'naked-triple': naked(3),
  'hidden-triple': hidden(3),
  'naked-quad': naked(4),
  'hidden-quad': hidden(4),
  'x-wing': fish(2),
  swordfish: fish(3),
  jellyfish: fish(4),
  'finned-x-wing': finnedFish(2),
  'finned-swordfish': finnedFish(3),
  'finned-jellyfish': finnedFish(4),
  skyscraper: chain({ ...ONE_VALUE, suits: ofLine, length: 2, fits: areParallel }),
  'two-string-kite': chain({ ...ONE_VALUE, suits: ofLine, length: 2, fits: (links) => !areParallel(links) }),
  'turbot-fish': chain({ ...ONE_VALUE, length: 2 }),
  'empty-rectangle': chain({
    ...ONE_VALUE,
    hasGroups: true,
    length: 2,
    fits: ([region, line]) => ofRegion(region.clause) && ofLine(line.clause) && line.open.length === 2,
  }),
  'xy-wing': chain({ suits: ofCell, length: 3, fits: endsAlike }),
  'xyz-wing': xyzWings,
  'w-wing': chain({
    suits: ofAny,
    length: 3,
    fits: (links, position) =>
      links.every(({ clause }, index) => ofCell(clause) === (index !== 1)) && endsAlike(links, position),
  }),
  'x-chain': chain(ONE_VALUE),
  'xy-chain': chain({ suits: ofCell }),
  aic: chain({ suits: ofAny }),
  'grouped-aic': chain({ suits: ofAny, hasGroups: true }),
  'als-xz': setPairs,
  'als-xy-wing': setTriples,
  'unique-rectangle': uniqueRectangles,
  bug: bivalueGrave,
};

export const needsUniqueness = (technique: Technique): boolean =>
  technique === 'unique-rectangle' || technique === 'bug';
