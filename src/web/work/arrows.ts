// The reasons of a fact, as arrows on the board.

import type { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import { markPitch, markPoint } from '../../formats/svg/marked-svg.js';
import { along, centreOf, type Point } from '../../formats/svg/shapes.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import type { Cell, Grid } from '../../puzzle/layout.js';
import type { Candidate, Puzzle } from '../../puzzle/puzzle.js';
import { groundsOf } from '../../record/cone.js';
import type { Fact } from '../../record/step.js';
import { type Arrow, isOnBoard, markRoomOf } from '../board-picture.js';

/** More would hide the board. The list of reasons has them all. */
const MOST_ARROWS = 32;
/** How far an arrow keeps from the middle of a digit, in cells. */
const DIGIT_RADIUS = 0.3;
const EDGE_RADIUS = 0.12;
const CELL_RADIUS = 0.55;

interface Link {
  readonly from: Candidate;
  readonly to: Candidate;
}

/**
 * A placement rests on eliminations, which a player sees as the work of other digits. So the links of a placement lead
 * from those digits to the candidates that they rule out.
 */
export function reasonLinks(facts: readonly Fact[], problem: PuzzleWording['problem']): Link[] {
  const isPlacement = ({ literal }: Fact): boolean => problem.asPlacement(literal) !== undefined;
  const isOfCell = ({ literal }: Fact): boolean => !problem.isAuxiliary(literal);
  const linksInto = (fact: Fact): [Fact, Fact][] =>
    groundsOf(fact, problem).flatMap((ground): [Fact, Fact][] => {
      const isPassedThrough = isPlacement(fact) && !isPlacement(ground) && ground.causes.length > 0;
      return isPassedThrough ? linksInto(ground) : [[ground, fact]];
    });
  return facts
    .flatMap(linksInto)
    .filter((pair) => pair.every(isOfCell))
    .map(([from, to]) => ({ from: problem.candidateOf(from.literal), to: problem.candidateOf(to.literal) }));
}

/**
 * One arrow for each two cells. It ends at a digit, or at the pencil mark of a cell that has none. Those into `target`
 * end at its border, since they would bury its marks.
 */
export function arrowsOf(links: readonly Link[], grid: Grid, puzzle: Puzzle, target?: Cell): Arrow[] {
  const { layout } = puzzle;
  const room = markRoomOf(puzzle);
  function endAt(candidate: Candidate): { point: Point; radius: number } {
    const centre = centreOf(candidate.cell, layout);
    if (grid[candidate.cell] !== 0 || hasStates(puzzle))
      return { point: centre, radius: layout.lattice ? EDGE_RADIUS : DIGIT_RADIUS };
    if (candidate.cell === target) return { point: centre, radius: CELL_RADIUS };
    return { point: markPoint(candidate, layout, room), radius: markPitch(layout, room) / 2 };
  }
  const drawable = links.filter(
    ({ from, to }) => from.cell !== to.cell && isOnBoard(from.cell, puzzle) && isOnBoard(to.cell, puzzle),
  );
  const distinct = new Map(drawable.map((link) => [`${link.from.cell} ${link.to.cell}`, link]));
  return [...distinct.values()].slice(0, MOST_ARROWS).map((link) => {
    const from = endAt(link.from);
    const to = endAt(link.to);
    const length = Math.hypot(to.point[0] - from.point[0], to.point[1] - from.point[1]);
    const shareOf = (radius: number): number => Math.min(radius / length, 0.42);
    return {
      from: along(from.point, to.point, shareOf(from.radius)),
      to: along(to.point, from.point, shareOf(to.radius)),
    };
  });
}
