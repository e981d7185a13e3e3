// Draw one loop through the centres of cells, which visits every circle. It goes straight through a white one, and
// turns just before or after it. It turns on a black one, and goes straight on through the cells on both sides.
import { moved, type Offset, ORTHOGONAL } from '../geometry.js';
import { type Cell, cellName, type Layout } from '../layout.js';
import type { Rule } from '../rule.js';
import { beside, faultAtPlaces, linesAt, loopFault, type Place, placesOf } from './checking.js';
import { BLACK, WHITE } from './clues.js';
import { type Answer, type Genre, implicationsRule } from './genre.js';
import { LOOP_STATES, loopRules, placeOfClue, throughCentres } from './lattice.js';

type Implication = [premises: Cell[], heads: Cell[]];

/**
 * The edges on one line through a circle: the two at the circle, and the two after those. Each is a list of one edge,
 * which is empty off the board.
 */
interface Axis {
  readonly near: Cell[][];
  readonly far: Cell[][];
}

function axisAt(point: Cell, [down, right]: Offset, layout: Layout): Axis {
  const edgeAt = (steps: number): Cell[] => [moved(point, [steps * down, steps * right], layout) ?? []].flat();
  return { near: [-1, 1].map(edgeAt), far: [-3, 3].map(edgeAt) };
}

/** An implication with a premise off the board says nothing. */
const implying = (premises: Cell[][], heads: Cell[]): Implication[] =>
  premises.every(({ length }) => length > 0) ? [[premises.flat(), heads]] : [];

/** A line goes on through the circle, and not through both next cells. Of any two edges at a right angle, it has one. */
const ofWhite = ({ near, far }: Axis, across: Axis): Implication[] =>
  [0, 1].flatMap((side) => [
    ...implying([near[side]], near[1 - side]),
    ...implying([near[side], ...far], []),
    ...across.near.flatMap((edge) => [...implying([near[side], edge], []), ...implying([], [...near[side], ...edge])]),
  ]);

/** Each axis has exactly one edge at the circle, and the edge after that one. */
const ofBlack = ({ near, far }: Axis): Implication[] => [
  [[], near.flat()],
  ...implying(near, []),
  ...[0, 1].flatMap((side) => implying([near[side]], far[side])),
];

function circleRule(point: Cell, isWhite: boolean, layout: Layout): Rule {
  const axes = ORTHOGONAL.map((offset) => axisAt(point, offset, layout));
  const words = {
    name: `the ${isWhite ? 'white' : 'black'} circle at ${cellName(point, layout)}`,
    meaning: isWhite ? 'needs a straight line, with a turn next to it' : 'needs a turn, with two straight legs',
    isClue: true,
  };
  return implicationsRule(
    words,
    axes.flatMap((axis, index) => (isWhite ? ofWhite(axis, axes[1 - index]) : ofBlack(axis))),
  );
}

function isStraight(place: Place, answer: Answer): boolean {
  const [up, left, right, down] = linesAt(place, answer);
  return up + down === 2 || left + right === 2;
}

function circleFault(place: Place, clue: number, answer: Answer): string | false {
  const onLoop = beside(place).filter((_, way) => linesAt(place, answer)[way] === 1);
  const goesStraightOn = onLoop.every((next) => isStraight(next, answer));
  if (clue === WHITE) return (!isStraight(place, answer) || goesStraightOn) && 'is not passed as a white circle';
  const turns = onLoop.length === 2 && !isStraight(place, answer);
  return clue === BLACK && !(turns && goesStraightOn) && 'is not passed as a black circle';
}

export const masyu: Genre = {
  title: 'Masyu',
  states: LOOP_STATES,
  lattice: throughCentres,
  cellsAre: 'pearl',
  rules: (clues, layout) => [
    ...clues.cells.flatMap((clue, index) =>
      clue < 0 ? [] : circleRule(placeOfClue(index, clues, layout), clue === WHITE, layout),
    ),
    ...loopRules(clues, layout),
  ],
  faultIn: (answer, clues) =>
    loopFault(placesOf(clues), answer, clues) ??
    faultAtPlaces(clues, (place, clue) => circleFault(place, clue, answer)),
};
