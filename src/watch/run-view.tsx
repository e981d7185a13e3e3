// The main view: the board or the clauses on the left, and the step on the right.
import { Box } from 'ink';
import { type ReactElement, useMemo } from 'react';
import type { ReasonRow } from '../explain/reasons.js';
import { FormulaWording } from '../explain/words/formula-wording.js';
import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import type { Size } from '../formats/drawing/line.js';
import { boardSize, scaleFor } from '../formats/drawing/scale.js';
import type { Cell } from '../puzzle/layout.js';
import { measurer } from '../record/measures.js';
import { Pane } from '../terminal/pane.js';
import { Board, boardLegend, type CellView } from '../view/board.js';
import { reasonsAtCursor } from './cell-keys.js';
import { WhyPane } from './cell-panes.js';
import { cellView, firingHighlight, stepHighlight } from './cell-view.js';
import { ClauseList } from './clause-list.js';
import { METERS_HEIGHT, Meters } from './panes/meters.js';
import type { Session } from './session.js';
import { SidePanes } from './side-panes.js';

const GUTTER = 2;
const NARROWEST_SIDE = 36;
/** Pencil marks are worth their room only if they leave the side this much. */
const COMFORTABLE_SIDE = 44;
const LEGEND_WIDTH = 33;
const LEGEND_HEIGHT = 2;

interface Column extends Size {
  readonly element: ReactElement;
}

function boardColumn(session: Session, wording: PuzzleWording, room: Size, reason?: ReasonRow): Column {
  const { puzzle } = wording;
  const { mode, playback } = session;
  const { step, assignment } = playback;
  const scale = scaleFor(puzzle, { width: room.width - COMFORTABLE_SIDE, height: room.height - LEGEND_HEIGHT });
  const whole = boardSize(puzzle, scale);
  const width = Math.min(Math.max(whole.width, LEGEND_WIDTH), room.width - NARROWEST_SIDE);
  // The legend gives way before the board has to scroll.
  const height = whole.height <= room.height ? whole.height : room.height - LEGEND_HEIGHT;
  const because = reason && firingHighlight(reason.fact, wording, reason.fact.literal);
  const highlight = 'digit' in mode ? (because ?? { cells: [], digit: mode.digit }) : stepHighlight(step, wording);
  const cursor = mode.name === 'run' || because ? undefined : session.cursor;
  const cellAt = (cell: Cell): CellView => cellView(cell, wording, assignment);
  const legend = boardLegend({ puzzle, scale, highlight });
  const legendHeight = Math.min(LEGEND_HEIGHT, room.height - height);
  const element = (
    <>
      <Board {...{ puzzle, scale, cellAt, highlight, cursor, width, height }} />
      <Pane lines={legend} width={width} height={legendHeight} />
    </>
  );
  return { element, width, height: height + legendHeight };
}

function clauseColumn({ playback: { step, assignment } }: Session, wording: FormulaWording, room: Size): Column {
  const size = { width: Math.floor(room.width / 2), height: room.height - METERS_HEIGHT };
  return { element: <ClauseList {...{ step, wording, assignment, ...size }} />, ...size };
}

export function RunView({ session, width, height }: Size & { readonly session: Session }): ReactElement {
  const { playback, mode, grid, cursor } = session;
  const { step, assignment, recording } = playback;
  const { wording } = recording;
  const measure = useMemo(() => measurer(wording.set), [wording]);
  const rows = grid && mode.name === 'why' ? reasonsAtCursor(session, grid, mode.digit) : [];
  const room = { width: width - GUTTER, height };
  const left =
    wording instanceof FormulaWording
      ? clauseColumn(session, wording, room)
      : boardColumn(session, wording, room, rows['row' in mode ? mode.row : 0]);
  const side = { width: room.width - left.width, height };
  const drawMeters = (size: Size): ReactElement => <Meters {...measure(step, assignment)} {...size} />;
  const areMetersLeft = left.height + METERS_HEIGHT <= height;
  const meters = areMetersLeft ? [] : [{ least: METERS_HEIGHT, most: METERS_HEIGHT, draw: drawMeters }];
  return (
    <Box height={height} columnGap={GUTTER} flexShrink={0}>
      <Box flexDirection="column">
        {left.element}
        {areMetersLeft && drawMeters({ width: left.width, height: METERS_HEIGHT })}
      </Box>
      {grid && mode.name === 'why' ? (
        <WhyPane cell={cursor} wording={grid} digit={mode.digit} row={mode.row} {...{ assignment, rows, ...side }} />
      ) : (
        <SidePanes session={session} meters={meters} {...side} />
      )}
    </Box>
  );
}
