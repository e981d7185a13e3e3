// The keys of the cell cursor.
import { type ReasonRow, reasonRows } from '../explain/reasons.js';
import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { cellName, columnOf, rowOf } from '../puzzle/layout.js';
import { digitName } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import type { Key } from '../terminal/screen.js';
import type { CellView } from '../view/board.js';
import { cellView, stepHighlight } from './cell-view.js';
import type { Binding } from './keys.js';
import type { Session } from './session.js';

const ARROWS: Record<Key, readonly [down: number, across: number]> = {
  up: [-1, 0],
  down: [1, 0],
  left: [0, -1],
  right: [0, 1],
};

/** The cursor starts on the cell of the current step. */
export function showCursor(session: Session): void {
  const { grid, playback } = session;
  if (!grid) return;
  playback.pause();
  if (session.mode.name === 'run') {
    const highlight = stepHighlight(playback.step, grid);
    session.cursor = highlight?.change?.cell ?? highlight?.cells[0] ?? session.cursor;
  }
  session.mode = { name: 'cursor' };
}

/** The reasons for or against `digit` in the cursor's cell. There are none while it is open. */
export function reasonsAtCursor({ playback, cursor }: Session, grid: PuzzleWording, digit: number): ReasonRow[] {
  const fact = playback.assignment.about(grid.literalFor(cursor, digit));
  return fact ? [...reasonRows(fact, grid)] : [];
}

const atCursor =
  (act: (session: Session, grid: PuzzleWording, view: CellView) => void): Binding['act'] =>
  (session) => {
    showCursor(session);
    const { grid, cursor, playback } = session;
    if (grid) act(session, grid, cellView(cursor, grid, playback.assignment));
  };

function askWhy(session: Session, { size }: PuzzleWording, { digit, candidates }: CellView): void {
  const firstOut = range(size).findIndex((index) => !candidates.includes(index + 1)) + 1;
  session.mode = { name: 'why', digit: digit || firstOut || 1, row: 0 };
}

function askWhatIf(session: Session, { size }: PuzzleWording, { digit, candidates }: CellView): void {
  if (digit === 0 && candidates.length > 0) session.mode = { name: 'assume', digit: candidates[0] };
  else session.notice = `${cellName(session.cursor, size)} has no digit left to choose. Move to an open cell.`;
}

function toggleStop({ playback: { stops }, cursor }: Session): void {
  if (!stops.delete(cursor)) stops.add(cursor);
}

export const CELL_BINDINGS: readonly Binding[] = [
  { keys: ['w'], label: 'w', help: 'why this digit, or why not', act: atCursor(askWhy) },
  { keys: ['b'], label: 'b', help: 'stop when this cell changes', act: atCursor(toggleStop) },
  { keys: ['a'], label: 'a', help: 'assume a digit here', act: atCursor(askWhatIf) },
  {
    keys: ['u', 'backspace'],
    label: 'u',
    help: 'take the assumption back',
    act: ({ playback }) => playback.takeBack(),
  },
];

/** The digit that a key spells in this puzzle, or 0. */
const digitFor = (key: Key, { size, puzzle }: PuzzleWording): number =>
  range(size).findIndex((index) => digitName(index + 1, puzzle) === key) + 1;

function assume(session: Session, grid: PuzzleWording, digit: number): void {
  const literal = grid.literalFor(session.cursor, digit);
  if (session.playback.assignment.isFalse(literal)) {
    session.mode = { name: 'why', digit, row: 0 };
    session.notice = 'That digit is ruled out already. This is why.';
    return;
  }
  session.playback.assume(literal);
  session.mode = { name: 'run' };
}

function pressToAssume(session: Session, grid: PuzzleWording, key: Key, digit: number): void {
  const { candidates } = cellView(session.cursor, grid, session.playback.assignment);
  const next = candidates.indexOf(digit) + (ARROWS[key]?.[1] ?? 0);
  if (key === 'enter' || digitFor(key, grid) > 0) assume(session, grid, digitFor(key, grid) || digit);
  else session.mode = { name: 'assume', digit: candidates.at(next % candidates.length) ?? digit };
}

function pressInWhy(session: Session, grid: PuzzleWording, key: Key, at: { digit: number; row: number }): void {
  const digit = digitFor(key, grid) || ((at.digit - 1 + (ARROWS[key]?.[1] ?? 0) + grid.size) % grid.size) + 1;
  const lastRow = digit === at.digit ? reasonsAtCursor(session, grid, digit).length - 1 : 0;
  session.mode = { name: 'why', digit, row: Math.max(0, Math.min(at.row, lastRow)) };
}

function moveCursor(session: Session, { size }: PuzzleWording, [down, across]: readonly number[]): void {
  const [row, column] = [rowOf(session.cursor, size) + down, columnOf(session.cursor, size) + across];
  session.cursor = ((row + size) % size) * size + ((column + size) % size);
}

/** False for a key that keeps its usual meaning. `rowMove` is how far the key moves down a list. */
export function pressInCellMode(session: Session, key: Key, rowMove = 0): boolean {
  const { mode, grid } = session;
  if (!grid) return false;
  const isChoosing = key in ARROWS || digitFor(key, grid) > 0;
  if (key === 'escape' || key === 'c' || key === 'tab')
    session.mode = { name: mode.name === 'cursor' ? 'run' : 'cursor' };
  else if (mode.name === 'assume' && (isChoosing || key === 'enter')) pressToAssume(session, grid, key, mode.digit);
  else if (mode.name === 'why' && (isChoosing || rowMove !== 0)) {
    pressInWhy(session, grid, key, { digit: mode.digit, row: mode.row + rowMove });
  } else if (key in ARROWS) moveCursor(session, grid, ARROWS[key]);
  else if (isChoosing) {
    session.playback.pause();
    session.mode = { name: 'why', digit: digitFor(key, grid), row: 0 };
  } else if (key === 'enter' && mode.name === 'cursor') atCursor(askWhy)(session, key);
  else {
    session.mode = { name: 'cursor' };
    return key === 'enter';
  }
  return true;
}
