import type { ReasonRow } from '../../explain/reasons.js';
import { FormulaWording } from '../../explain/words/formula-wording.js';
import type { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import { isOfGenre } from '../../formats/drawing/genre-board.js';
import type { Size } from '../../formats/drawing/line.js';
import { boardSize, scaleFor } from '../../formats/drawing/scale.js';
import { type Board, boardLegend, boardPane, extraCellsLine } from '../../view/board.js';
import { widthOf, wrap } from '../../view/fit.js';
import { type Frame, pane, type Screen, sideBySide, stacked } from '../../view/frame.js';
import { genreBoard, genreLegend } from '../../view/genre-board.js';
import { reasonsAtCursor } from '../cell-keys.js';
import { cellView, firingHighlight, stepHighlight, sweepHighlight } from '../cell-view.js';
import type { Session } from '../session.js';
import { whyPane } from './cell.js';
import { clauseList } from './clause-list.js';
import { METERS_HEIGHT, metersPane } from './meters.js';
import { sidePanes } from './side.js';

const GUTTER = 2;
const NARROWEST_SIDE = 36;
/** Pencil marks are worth their room only if they leave the side this much. */
const COMFORTABLE_SIDE = 44;
const LEGEND_WIDTH = 33;
const LEGEND_HEIGHT = 2;

/** What the board shows now. `reason` is the chosen row of the reasons, if those are open. */
export function boardNow(
  session: Session,
  wording: PuzzleWording,
  reason?: ReasonRow,
): Pick<Board, 'cellAt' | 'highlight' | 'cursor'> {
  const { mode, playback } = session;
  const { step, assignment } = playback;
  const because = reason && firingHighlight(reason.fact, wording, reason.fact.literal);
  const sweep = playback.sweepAt(step);
  const ofStep = sweep ? sweepHighlight(sweep, wording) : stepHighlight(step, wording);
  return {
    cellAt: (cell) => cellView(cell, wording, assignment),
    highlight: 'value' in mode ? (because ?? { cells: [], value: mode.value }) : ofStep,
    cursor: mode.name === 'run' || because ? undefined : session.cursor,
  };
}

function boardColumn(session: Session, wording: PuzzleWording, room: Size, reason?: ReasonRow): Frame {
  const { puzzle } = wording;
  const { cellAt, highlight, cursor } = boardNow(session, wording, reason);
  if (isOfGenre(puzzle)) {
    const widest = room.width - NARROWEST_SIDE;
    const legend = genreLegend(puzzle).flatMap((line) => wrap(line, widest));
    const boardRoom = { width: widest, height: room.height - legend.length };
    const lines = [...genreBoard(puzzle, { cellAt, highlight, cursor }, boardRoom), ...legend];
    return pane(
      {
        width: Math.min(widest, Math.max(LEGEND_WIDTH, ...lines.map(widthOf))),
        height: Math.min(lines.length, room.height),
      },
      { lines },
    );
  }
  const scale = scaleFor(puzzle, { width: room.width - COMFORTABLE_SIDE, height: room.height - LEGEND_HEIGHT });
  const whole = boardSize(puzzle, scale);
  const width = Math.min(Math.max(whole.width, LEGEND_WIDTH), room.width - NARROWEST_SIDE);
  // The legend gives way before the board has to scroll.
  const height = whole.height <= room.height ? whole.height : room.height - LEGEND_HEIGHT;
  const board = { puzzle, scale, cellAt, highlight, cursor, width, height };
  const below = [...wrap(extraCellsLine(board), width).filter(({ length }) => length > 0), ...boardLegend(board)];
  return stacked([
    boardPane(board),
    pane({ width, height: Math.min(below.length, room.height - height) }, { lines: below }),
  ]);
}

export function runFrame(session: Session, { width, height, theme }: Screen): Frame {
  const { playback, mode, grid, cursor } = session;
  const { step, assignment, recording } = playback;
  const { wording } = recording;
  const rows = grid && mode.name === 'why' ? reasonsAtCursor(session, grid, mode.value) : [];
  const room = { width: width - GUTTER, height };
  const listRoom = { width: Math.floor(room.width / 2), height: height - METERS_HEIGHT };
  const left =
    wording instanceof FormulaWording
      ? clauseList(step, wording, assignment, listRoom)
      : boardColumn(session, wording, room, rows['row' in mode ? mode.row : 0]);
  const side = { width: room.width - left.width, height, theme };
  const drawMeters = (size: Size): Frame => metersPane(playback.measure(step, assignment), size);
  // The meters measure propagation, which does not find the techniques.
  const hasMeters = !session.isLogic;
  const areMetersLeft = hasMeters && left.height + METERS_HEIGHT <= height;
  const meters = hasMeters && !areMetersLeft ? [{ least: METERS_HEIGHT, most: METERS_HEIGHT, draw: drawMeters }] : [];
  const right =
    grid && mode.name === 'why'
      ? whyPane({ cell: cursor, wording: grid, value: mode.value, row: mode.row, assignment, rows, ...side })
      : sidePanes(session, meters, side);
  const leftParts = areMetersLeft ? [left, drawMeters({ width: left.width, height: METERS_HEIGHT })] : [left];
  return sideBySide([stacked(leftParts), right], GUTTER, height);
}
