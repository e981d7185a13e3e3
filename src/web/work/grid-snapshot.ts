// The part of a snapshot that only a puzzle has: its board, and the cell under the cursor.
import { type ReasonRow, reasonRowText } from '../../explain/reasons.js';
import type { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import { type Line, type Span, span, windowStart } from '../../formats/drawing/line.js';
import { hasStates, isTakenUp, stateText } from '../../puzzle/genres/genres.js';
import { cellName, valuesOf } from '../../puzzle/layout.js';
import type { Candidate } from '../../puzzle/puzzle.js';
import type { Fact } from '../../record/step.js';
import { range } from '../../support/collections.js';
import type { CellView, Highlight } from '../../view/board.js';
import { reasonsAtCursor } from '../../watch/cell-keys.js';
import { cellView } from '../../watch/cell-view.js';
import { cellLines, reasonTone, whyQuestion, whySentence } from '../../watch/panes/cell.js';
import { boardNow } from '../../watch/panes/run.js';
import type { Session } from '../../watch/session.js';
import { type BoardPicture, boardSvg } from '../board-picture.js';
import { arrowsOf, reasonLinks } from './arrows.js';

/** The reasons of a late cell run to thousands of rows, so only those round the chosen one are sent. */
const MOST_REASON_ROWS = 120;

interface Reasons {
  readonly value: number;
  readonly sentence: string;
  readonly chosen: number;
  readonly rows: readonly { readonly row: number; readonly depth: number; readonly text: Span }[];
  readonly count: number;
}

export interface CellPanel {
  readonly title: string;
  readonly values: readonly { readonly value: number; readonly name: string; readonly isOut: boolean }[];
  /** The value that the keys have chosen, to ask about or to assume. */
  readonly chosen?: number;
  readonly isOpen: boolean;
  readonly isAssuming: boolean;
  readonly isStop: boolean;
  readonly lines: readonly Line[];
  readonly reasons?: Reasons;
}

function reasonsOf(session: Session, wording: PuzzleWording, rows: readonly ReasonRow[]): Reasons | undefined {
  const { mode, cursor } = session;
  if (mode.name !== 'why') return undefined;
  const first = windowStart(mode.row, MOST_REASON_ROWS, rows.length);
  return {
    value: mode.value,
    sentence: whySentence(wording.problem.literalFor(cursor, mode.value), rows[mode.row], wording),
    chosen: mode.row,
    rows: rows.slice(first, first + MOST_REASON_ROWS).map((each, index) => ({
      row: first + index,
      depth: each.depth,
      text: span(reasonRowText(each, wording), reasonTone(each)),
    })),
    count: rows.length,
  };
}

function titleOf({ mode, cursor, playback }: Session, wording: PuzzleWording, rows: readonly ReasonRow[]): string {
  const { layout, puzzle, problem } = wording;
  const name = `${layout.lattice ? 'Edge' : 'Cell'} ${cellName(cursor, layout)}`;
  if (mode.name !== 'why') return name;
  if (!hasStates(puzzle)) return whyQuestion(problem.literalFor(cursor, mode.value), wording, playback.assignment);
  return rows.length > 0 ? `Why ${wording.claim(rows[0].fact.literal)}` : name;
}

function cellPanel(session: Session, wording: PuzzleWording, rows: readonly ReasonRow[]): CellPanel {
  const { mode, cursor, playback } = session;
  const { assignment } = playback;
  const { layout, puzzle } = wording;
  const { value, candidates } = cellView(cursor, wording, assignment);
  const values = isTakenUp(cursor, puzzle) ? [] : valuesOf(layout);
  return {
    title: titleOf(session, wording, rows),
    values: values.map((each) => ({ value: each, name: stateText(each, puzzle), isOut: !candidates.includes(each) })),
    chosen: 'value' in mode ? mode.value : undefined,
    isOpen: value === 0 && candidates.length > 0,
    isAssuming: mode.name === 'assume',
    isStop: playback.stops.has(cursor),
    lines: values.length > 0 ? cellLines(cursor, wording, assignment) : [[span('A clue takes up this cell.')]],
    reasons: reasonsOf(session, wording, rows),
  };
}

/** The facts whose reasons are drawn: the chosen reason, or else all that the cursor's open cell has lost. */
function factsInQuestion(session: Session, { layout, problem }: PuzzleWording, reason: ReasonRow | undefined): Fact[] {
  const { mode, cursor, playback } = session;
  if (mode.name === 'run') return [];
  if (mode.name === 'why') return reason ? [reason.fact] : [];
  const facts = valuesOf(layout).flatMap((value) => playback.assignment.about(problem.literalFor(cursor, value)) ?? []);
  const placed = facts.filter(({ literal }) => problem.asPlacement(literal) !== undefined);
  return placed.length > 0 ? placed : facts;
}

/** The candidates that are drawn struck out: those of `lost` that an empty cell no longer has. */
function struckOut(lost: readonly Candidate[], views: readonly CellView[]): Candidate[] {
  const distinct = new Map(lost.map((candidate) => [`${candidate.cell} ${candidate.value}`, candidate]));
  return [...distinct.values()].filter(
    ({ cell, value }) => views[cell].value === 0 && !views[cell].candidates.includes(value),
  );
}

function boardPicture(session: Session, wording: PuzzleWording, reason: ReasonRow | undefined): BoardPicture {
  const { puzzle, problem } = wording;
  const { mode, cursor, playback } = session;
  const { cellAt, highlight } = boardNow(session, wording, reason);
  const cells = range(puzzle.givens.length);
  const views = cells.map(cellAt);
  const grid = Uint8Array.from(views, ({ value }) => value);
  const links = reasonLinks(factsInQuestion(session, wording, reason), problem);
  // While the cursor is on a cell and no reason is chosen, the board speaks of that cell and not of the step.
  const target = mode.name === 'run' || reason ? undefined : cursor;
  const shown: Highlight = highlight && target === undefined ? highlight : { cells: [] };
  const { change, struck = [], isConflict } = shown;
  const placed = change?.isPlaced ? [change.cell] : [];
  const linked = links.map(({ to }) => to).filter(({ cell }) => cell !== target);
  const removed = struckOut([...struck, ...linked, ...(change ? [change] : [])], views);
  const open = cells
    .filter((cell) => grid[cell] === 0)
    .flatMap((cell) => views[cell].candidates.map((value) => ({ cell, value })));
  const marks = (hasStates(puzzle) ? [] : removed).map((candidate) => ({ ...candidate, role: 'removed' as const }));
  return {
    svg: boardSvg(puzzle, { grid, open: [...open, ...removed], marks }, highlight?.value),
    emphases: {
      [isConflict ? 'conflict' : 'lit']: shown.cells.filter((cell) => !placed.includes(cell)),
      forced: placed,
      assumed: cells.filter((cell) => views[cell].standing === 'assumed'),
      stop: [...playback.stops],
    },
    arrows: arrowsOf(links, grid, puzzle, target),
    cursor: mode.name === 'run' ? undefined : cursor,
  };
}

export function gridSnapshot(session: Session, wording: PuzzleWording): { board: BoardPicture; cell?: CellPanel } {
  const { mode } = session;
  const rows = mode.name === 'why' ? reasonsAtCursor(session, wording, mode.value) : [];
  const reason = mode.name === 'why' ? rows[mode.row] : undefined;
  return {
    board: boardPicture(session, wording, reason),
    cell: mode.name === 'run' ? undefined : cellPanel(session, wording, rows),
  };
}
