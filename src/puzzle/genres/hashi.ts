// Join the islands into one group by straight bridges, which do not cross. A number counts the bridges of its island.

import { groupBy } from '../../support/collections.js';
import { plural } from '../../support/english.js';
import { ORTHOGONAL, ray } from '../geometry.js';
import { type Cell, cellName, digitsOf, type Layout, NO_SITE } from '../layout.js';
import type { Rule } from '../rule.js';
import { beside, clueAt, faultAtPlaces, linesAt, type Place, placesOf, reachedFrom, sumOf } from './checking.js';
import { type Clues, NO_CLUE, USUAL_MOST_BRIDGES } from './clues.js';
import { type Answer, type Genre, type LatticeBoard, state } from './genre.js';
import { placeOfClue, throughCentres } from './lattice.js';

/** Where a bridge could lie: the places of the lattice between two islands that see each other. The first is its site. */
interface Span {
  readonly ends: readonly [Cell, Cell];
  readonly places: readonly Cell[];
}

/** The number of each island, by its place on the lattice. */
const islandsOf = (clues: Clues, layout: Layout): Map<Cell, number> =>
  new Map(clues.cells.flatMap((clue, index) => (clue === NO_CLUE ? [] : [[placeOfClue(index, clues, layout), clue]])));

function spansOf(islands: ReadonlyMap<Cell, number>, layout: Layout): Span[] {
  return [...islands.keys()].flatMap((island) =>
    ORTHOGONAL.flatMap((offset): Span[] => {
      const ahead = ray(island, offset, layout).slice(1);
      const length = ahead.findIndex((place) => islands.has(place));
      return length < 0 ? [] : [{ ends: [island, ahead[length]], places: ahead.slice(0, length) }];
    }),
  );
}

function lattice(clues: Clues): LatticeBoard {
  const board = throughCentres(clues);
  const layout = { ...board, valueCount: 1, lowestDigit: 0, extras: [], houses: [] };
  const names = [...board.lattice.names];
  const sites = names.map(() => NO_SITE);
  for (const { ends, places } of spansOf(islandsOf(clues, layout), layout)) {
    names[places[0]] = ends.map((end) => names[end]).join('-');
    for (let step = 0; step < places.length; step += 2) sites[places[step]] = places[0];
  }
  return { ...board, lattice: { ...board.lattice, names, sites } };
}

function crossingRules(spans: readonly Span[], layout: Layout): Rule[] {
  const passes = spans.flatMap(({ places }) => places.map((place) => ({ place, site: places[0] })));
  const crossings = [...groupBy(passes, ({ place }) => place)].filter(([, { length }]) => length > 1);
  return crossings.map(([place, both]) => ({
    kind: 'some',
    values: [0],
    name: `the crossing at ${cellName(place, layout)}`,
    meaning: 'has room for bridges in one direction only',
    cells: both.map(({ site }) => site),
  }));
}

function rules(clues: Clues, layout: Layout): Rule[] {
  const islands = islandsOf(clues, layout);
  const spans = spansOf(islands, layout);
  const sitesAt = new Map(Array.from(islands.keys(), (island): [Cell, Cell[]] => [island, []]));
  for (const { ends, places } of spans) for (const end of ends) sitesAt.get(end)?.push(places[0]);
  const bridged = digitsOf(layout).slice(1);
  const ofIslands = [...sitesAt].flatMap(([island, cells]): Rule[] => {
    const value = islands.get(island) as number;
    const name = `the ${value < 0 ? 'island' : value} at ${cellName(island, layout)}`;
    const counted = { kind: 'bridges', name, meaning: `needs ${plural(value, 'bridge')}`, isClue: true, cells, value };
    const joined = { kind: 'some', name, meaning: 'needs a bridge to join the others', cells, values: bridged };
    return [...(value < 0 ? [] : [counted]), ...(value <= 0 && islands.size > 1 ? [joined] : [])];
  });
  const whole = { name: 'the network of bridges', cells: spans.map(({ places }) => places[0]) };
  const groups = [...sitesAt.values()];
  const network = { ...whole, kind: 'network', meaning: 'must be in one piece', groups, values: bridged };
  // A connected graph has no cycle exactly when it has one edge fewer than it has nodes.
  const tree = { ...whole, kind: 'used', meaning: 'may have no cycle', value: islands.size - 1 };
  const ofWhole = clues.hasNoCycle ? [network, tree] : [network];
  return [...ofIslands, ...crossingRules(spans, layout), ...(islands.size > 1 ? ofWhole : [])];
}

/** The islands at the other ends of a place's bridges. */
function bridgedTo(place: Place, answer: Answer, clues: Clues): Place[] {
  return [0, 1, 2, 3]
    .filter((way) => linesAt(place, answer)[way] > 0)
    .map((way) => {
      let next = beside(place)[way];
      while (clueAt(next, clues) === NO_CLUE) next = beside(next)[way];
      return next;
    });
}

function faultIn(answer: Answer, clues: Clues): string | undefined {
  const fault = faultAtPlaces(clues, (place, clue) => {
    const lines = linesAt(place, answer);
    const [up, left, right, down] = lines;
    if (Math.max(...lines) > (clues.mostBridges ?? USUAL_MOST_BRIDGES)) return 'has too many bridges side by side';
    if (clue === NO_CLUE)
      return (up !== down || left !== right || up * left > 0) && 'has a broken bridge, or a crossing';
    return clue >= 0 && sumOf(lines) !== clue && 'has the wrong number of bridges';
  });
  const islands = placesOf(clues).filter((place) => clueAt(place, clues) !== NO_CLUE);
  if (fault || islands.length === 0) return fault;
  const partners = (island: Place): Place[] => bridgedTo(island, answer, clues);
  if (reachedFrom(islands[0], partners).length < islands.length) return 'the islands are not all joined';
  const hasCycle = islands.flatMap(partners).length >= 2 * islands.length;
  return clues.hasNoCycle && hasCycle ? 'the bridges form a cycle' : undefined;
}

export const hashi: Genre = {
  title: 'Hashi',
  states: [
    state('empty', 'empty'),
    state('line', 'a single bridge', 'single bridges'),
    state('double', 'a double bridge', 'double bridges'),
    state('triple', 'a triple bridge', 'triple bridges'),
    state('quadruple', 'a quadruple bridge', 'quadruple bridges'),
  ],
  stateCount: ({ mostBridges = USUAL_MOST_BRIDGES }) => mostBridges + 1,
  lattice,
  cellsAre: 'island',
  rules,
  faultIn,
};
