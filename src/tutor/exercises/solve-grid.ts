// Unit propagation and splitting on a grid, where the units to find are naked and hidden singles.
import type { Encoding } from '../../encode/encode.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { ASSUMED, NO_LITERAL } from '../../logic/reason.js';
import {
  type Cell,
  cellName,
  cellNamed,
  extraCellsOf,
  type Grid,
  type House,
  highestDigit,
  houseName,
  isFull,
  valuesOf,
} from '../../puzzle/layout.js';
import { type Puzzle, valueName } from '../../puzzle/puzzle.js';
import { listed, plural } from '../../support/english.js';
import { isNone, NONE } from '../answers.js';
import { withCellNames } from '../cell-answers.js';
import { factOf, ManualGrid } from '../manual-grid.js';
import { type BoardState, type Page, panel, type Question, type Scene, type Script, wrong } from '../page.js';
import { solveByHand, type Turns } from './by-hand.js';
import type { ExerciseWords } from './by-hand-questions.js';

export interface OnGrid {
  readonly puzzle: Puzzle;
  readonly encoding?: Encoding;
}

/** The cell or the house that a held clause is about. */
function placeOf(grid: ManualGrid, clause: number): string {
  const origin = grid.originOf(clause);
  if (origin?.family === 'house') return houseName(origin.house);
  return grid.wording.cellOf(grid.propagator.literalsOf(clause)[0]);
}

function housesAt({ puzzle, wording }: ManualGrid, literal: Literal): House[] {
  return puzzle.layout.houses.filter(({ cells }) => cells.includes(wording.problem.candidateOf(literal).cell));
}

/** Each digit keeps its column, so that a hidden single stands alone in one. Past nine digits that is too wide. */
function candidateRow(grid: ManualGrid, cell: Cell): string {
  const { puzzle, layout } = grid;
  const candidates = grid.candidatesAt(cell);
  const gap = highestDigit(layout) <= 9 ? ['·'] : [];
  const slots = valuesOf(layout).flatMap((value) => (candidates.includes(value) ? [valueName(value, puzzle)] : gap));
  return `${cellName(cell, layout)}  ${slots.join(' ')}`;
}

/** For a clause about a cell that lies in no house. */
function sceneOfCell(grid: ManualGrid, board: BoardState, clause: number): Scene {
  const { cell } = grid.wording.problem.candidateOf(grid.propagator.literalsOf(clause)[0]);
  return { board: { ...board, lit: [cell] }, panels: [panel('Left', [candidateRow(grid, cell)])] };
}

/** The extra cells have no place on the board, so they stand beside it with their candidates. */
function withExtraCells(scene: Scene, grid: ManualGrid): Scene {
  const rows = extraCellsOf(grid.layout).map((cell) => candidateRow(grid, cell));
  return rows.length === 0 ? scene : { ...scene, panels: [...scene.panels, panel('Extra cells', rows)] };
}

/** A large board has no room for candidates, so those of one house, where something happens, stand beside it. */
function sceneOf(grid: ManualGrid, latest?: Literal): Scene {
  const { propagator } = grid;
  const board = grid.board(latest);
  const clause = propagator.failed().at(0) ?? propagator.violated().at(0);
  if (grid.showsCandidates || clause === undefined) return { board, panels: [] };
  const origin = grid.originOf(clause);
  const [around] = housesAt(grid, propagator.literalsOf(clause)[0]).slice(-1);
  const house = origin?.family === 'house' ? origin.house : around;
  if (!house) return sceneOfCell(grid, board, clause);
  const rows = house.cells.filter((cell) => grid.valueAt(cell) === 0).map((cell) => candidateRow(grid, cell));
  return { board: { ...board, lit: house.cells }, panels: [panel(`Left in ${houseName(house)}`, rows)] };
}

function whyClosed(grid: ManualGrid, literal: Literal): string {
  const { wording, propagator } = grid;
  if (!isPositive(literal)) return 'Crossing out is done for you. Type a digit to place.';
  return propagator.isTrue(literal) ? `${wording.claim(literal)} already.` : grid.whyRuledOut(literal);
}

function whyNotForced(grid: ManualGrid, literal: Literal): string {
  const { wording, propagator, puzzle } = grid;
  if (!isPositive(literal)) return whyClosed(grid, literal);
  const { cell, value } = wording.problem.candidateOf(literal);
  const held = grid.valueAt(cell);
  if (held !== 0) return `${wording.claim(wording.problem.literalFor(cell, held))} already.`;
  const values = grid.candidatesAt(cell).map((candidate) => valueName(candidate, puzzle));
  const inCell = `${wording.cellOf(literal)} can still be ${listed(values, 'or')}`;
  const fullHouses = housesAt(grid, literal).filter((house) => isFull(house, grid.layout));
  if (fullHouses.length === 0) return `Not forced yet: ${inCell}.`;
  const places = fullHouses.map((house) => ({
    name: houseName(house),
    count: house.cells.filter(
      (other) => grid.valueAt(other) === 0 && !propagator.isFalse(wording.problem.literalFor(other, value)),
    ).length,
  }));
  const hidden = places.find(({ count }) => count === 1);
  const symbol = wording.digitOf(literal);
  if (hidden) return `You can see it, but no clause here says that ${hidden.name} needs a ${symbol}. ${inCell}.`;
  const counts = listed(places.map(({ name, count }) => `${count} cells of ${name}`));
  return `Not forced yet: ${inCell}, and the ${symbol} still fits ${counts}.`;
}

function conflict(grid: ManualGrid): Pick<Page, 'text' | 'question'> {
  const { propagator, wording } = grid;
  const failed = propagator.failed();
  if (failed.length === 0) {
    const fact = factOf(propagator.core.conflictLiteral, propagator.core.conflictReason);
    const cause = fact.reason === ASSUMED ? 'the givens contradict each other' : `${wording.title(fact)} cannot hold`;
    return { text: `A conflict: ${cause}.` };
  }
  return { question: askWhereItFailed(grid, failed) };
}

function askWhereItFailed(grid: ManualGrid, failed: readonly number[]): Question {
  const { wording } = grid;
  const bare = (text: string): string =>
    withCellNames(text)
      .toLowerCase()
      .replace(/\s/g, '')
      .replace(/^col(?=\d)/, 'column');
  return {
    prompt: 'A conflict. Where? Type a cell, such as r2c3, or a house, such as row 2.',
    hint: 'Look for an empty cell with no candidate, or a row, column or box with no place left for some digit.',
    answer: placeOf(grid, failed[0]),
    judge(answer: string): string {
      const clause = failed.find((clause) => bare(placeOf(grid, clause)) === bare(answer));
      if (clause !== undefined) return `That clause has failed: ${wording.clash(factOf(NO_LITERAL, clause))}.`;
      const house = grid.puzzle.layout.houses.find((house) => bare(houseName(house)) === bare(answer));
      if (house) return wrong(`Every digit still has a place in ${houseName(house)}.`);
      const isCell = /^r\d+c\d+$/.test(bare(answer)) || cellNamed(bare(answer), grid.layout) !== undefined;
      if (!isCell) wrong('Type a cell, or a row, column or box.');
      const values = grid.candidatesAt(grid.readCell(bare(answer))).map((value) => valueName(value, grid.puzzle));
      return wrong(`${bare(answer)} still has ${listed(values)}.`);
    },
  };
}

function gridWords(grid: ManualGrid): ExerciseWords {
  const { wording, propagator, showsCandidates } = grid;
  return {
    propagator,
    isGrid: true,
    showsAll: showsCandidates,
    prompts: {
      unit: `Which digit is forced next? Type it like r2c3=4${showsCandidates ? ', or "none"' : ''}.`,
      split: 'No unit is left. Choose a split: type a candidate to try, like r2c3=4.',
    },
    scene: (latest) => withExtraCells(sceneOf(grid, latest), grid),
    tag: (literal) => wording.tag(literal),
    none: NONE,
    isNone,
    read: (answer) => grid.readLiteral(answer),
    clauseName: (clause) => `"${wording.title(factOf(NO_LITERAL, clause))}"`,
    whyClosed: (literal) => whyClosed(grid, literal),
    whyForced: ({ literal, clause }) => `${wording.claim(literal)}: ${wording.because(factOf(literal, clause))}.`,
    whyNotForced: (literal) => whyNotForced(grid, literal),
    conflict: () => conflict(grid),
    solved: (splits) =>
      splits === 0
        ? 'Solved by unit propagation alone. Every step was forced, so this is the only solution.'
        : `Solved, after ${plural(splits, 'split')}.`,
  };
}

/** `placed` holds digits that the learner has found on earlier pages. */
export function solveGrid(example: OnGrid & Turns & { readonly placed?: Grid }): Script {
  const grid = new ManualGrid(example.puzzle, example.encoding);
  for (const [cell, value] of example.placed?.entries() ?? []) {
    if (value !== 0) grid.propagator.assume(grid.wording.problem.literalFor(cell, value));
  }
  return solveByHand(gridWords(grid), example);
}
