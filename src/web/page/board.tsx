import { ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { along, chevron, type Point, UNIT } from '../../formats/svg/shapes.js';
import type { Cell } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { type Arrow, type BoardPicture, cellNear, endsOf, hasMeaningfulColours, isOnBoard } from '../board-picture.js';
import { Button } from './controls.js';
import { Numbering, numberingRoom } from './numbering.js';
import { Picture, viewBoxOf } from './picture.js';
import { inOrder } from './text.js';

/** A board with more cells than this along a side can be enlarged. */
const LARGEST_SMALL_SIDE = 12;
/** How far the middle of an arrow bends aside, so that arrows along one row can be told apart. */
const BEND = 0.12;

const inUnits = (point: Point): string => point.map((length) => (length * UNIT).toFixed(1)).join(' ');

function arrowPath({ from, to }: Arrow): string {
  const [x, y] = along(from, to, 0.5);
  const control: Point = [x + BEND * (to[1] - from[1]), y - BEND * (to[0] - from[0])];
  return `M${inUnits(from)}Q${inUnits(control)} ${inUnits(to)}M${chevron(control, to, 0.16).map(inUnits).join('L')}`;
}

function CellFrame({ cell, puzzle, look }: { cell: Cell; puzzle: Puzzle; look: string }): ReactNode {
  if (!isOnBoard(cell, puzzle)) return null;
  const reach = puzzle.layout.lattice ? 0.22 : 0.46;
  const [first, last] = endsOf(cell, puzzle);
  const [left, top] = first.map((length) => (length - reach) * UNIT);
  const [right, bottom] = last.map((length) => (length + reach) * UNIT);
  return (
    <g className={`frame ${look}`}>
      <rect x={left} y={top} width={right - left} height={bottom - top} rx={4} />
      {look === 'assumed' && (
        <text x={right - 6} y={top + 14}>
          ?
        </text>
      )}
    </g>
  );
}

interface BoardProps {
  readonly puzzle: Puzzle;
  readonly picture: BoardPicture;
  /** What a screen reader says of it. */
  readonly label: string;
  readonly takesFocus?: boolean;
  readonly onPick?: (cell: Cell) => void;
  readonly onFocus?: () => void;
}

export function Board({ puzzle, picture, label, takesFocus, onPick, onFocus }: BoardProps): ReactNode {
  const { svg, emphases = {}, arrows = [], cursor } = picture;
  const [isEnlarged, setEnlarged] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (takesFocus) element.current?.focus({ preventScroll: true });
  }, [takesFocus]);

  // An enlarged board follows the cursor, or else the digit that was just placed.
  const followed = cursor ?? emphases.forced?.[0];
  useEffect(() => {
    if (!isEnlarged || followed === undefined) return;
    const frame = element.current?.querySelector('.cursor') ?? element.current?.querySelector('.forced');
    frame?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isEnlarged, followed]);

  const margin = numberingRoom(puzzle) * UNIT;
  const [, , width, height] = viewBoxOf(svg, margin);

  function pick({ currentTarget, clientX, clientY }: MouseEvent<HTMLElement>): void {
    const toPicture = currentTarget.querySelector('svg')?.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPicture);
    const cell = cellNear([x / UNIT, y / UNIT], puzzle);
    if (cell !== undefined) onPick?.(cell);
  }

  const classes = ['board', hasMeaningfulColours(puzzle) && 'on-paper', isEnlarged && 'enlarged', onPick && 'pickable'];
  // A screen reader passes the keys on only to an application. The view that holds the board listens for them.
  const use = onPick ? { role: 'application', onClick: pick, onFocus } : { role: 'img' };
  return (
    <div className="board-room" style={{ '--across': width / UNIT, '--down': height / UNIT } as CSSProperties}>
      <div
        ref={element}
        className={classes.filter(Boolean).join(' ')}
        {...{ ...use, 'aria-label': label, tabIndex: onPick || isEnlarged ? 0 : undefined }}
      >
        <Picture svg={svg} margin={margin}>
          <Numbering puzzle={puzzle} />
          {Object.entries(emphases).map(([look, cells]) =>
            [...new Set(cells)].map((cell) => (
              <CellFrame key={`${look} ${cell}`} cell={cell} puzzle={puzzle} look={look} />
            )),
          )}
          {cursor !== undefined && <CellFrame cell={cursor} puzzle={puzzle} look="cursor" />}
          {inOrder(arrows, (arrow) => (
            <path className="arrow" d={arrowPath(arrow)} />
          ))}
        </Picture>
      </div>
      {Math.max(width, height) > (LARGEST_SMALL_SIDE + 1) * UNIT && (
        <Button
          look="quiet"
          className="zoom"
          icon={isEnlarged ? ZoomOut : ZoomIn}
          onClick={() => setEnlarged(!isEnlarged)}
        >
          {isEnlarged ? 'Fit' : 'Enlarge'}
        </Button>
      )}
    </div>
  );
}
