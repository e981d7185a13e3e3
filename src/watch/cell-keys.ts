// The keys of the cell cursor.
import { type ReasonRow, reasonRows } from '../explain/reasons.js';
import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { isTakenUp } from '../puzzle/genres/genres.js';
import { cellAt } from '../puzzle/geometry.js';
import { type Cell, cellName, columnOf, isInGrid, NO_SITE, rowOf, valuesOf } from '../puzzle/layout.js';
import { valueNamed } from '../puzzle/puzzle.js';
import type { Fact } from '../record/step.js';
import { range } from '../support/collections.js';
import type { CellView } from '../view/board.js';
import type { Key } from '../view/frame.js';
import { cellView, stepHighlight } from './cell-view.js';
import type { Binding, Mode, Session } from './session.js';

type ModeNamed<Name> = Extract<Mode, { name: Name }>;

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
    const cell = highlight?.change?.cell ?? highlight?.cells[0];
    if (cell !== undefined && isInGrid(cell, grid.layout)) session.cursor = cell;
  }
  const sites = grid.layout.lattice?.sites;
  if (sites && sites[session.cursor] !== session.cursor)
    session.cursor = Math.max(
      0,
      sites.findIndex((site) => site !== NO_SITE),
    );
  session.mode = { name: 'cursor' };
}

/** The reasons for or against `value` in the cursor's cell. There are none while it is open. */
export function reasonsAtCursor({ playback, cursor }: Session, grid: PuzzleWording, value: number): ReasonRow[] {
  const factAbout = (asked: number): Fact | undefined =>
    playback.assignment.about(grid.problem.literalFor(cursor, asked));
  // Where a cell is only marked or not, a fact about one value settles the other before that is on the trail.
  const fact = factAbout(value) ?? (grid.layout.isTwoWay ? factAbout(value === 1 ? 2 : 1) : undefined);
  return fact ? [...reasonRows(fact, grid)] : [];
}

const atCursor =
  (act: (session: Session, grid: PuzzleWording, view: CellView) => void): Binding['act'] =>
  (session) => {
    showCursor(session);
    const { grid, cursor, playback } = session;
    if (grid) act(session, grid, cellView(cursor, grid, playback.assignment));
  };

function askWhy(session: Session, { layout }: PuzzleWording, { value, candidates }: CellView): void {
  const firstOut = valuesOf(layout).find((each) => !candidates.includes(each));
  session.mode = { name: 'why', value: value || firstOut || 1, row: 0 };
}

function askWhatIf(session: Session, { layout }: PuzzleWording, { value, candidates }: CellView): void {
  if (value === 0 && candidates.length > 0) session.mode = { name: 'assume', value: candidates[0] };
  else session.notice = `${cellName(session.cursor, layout)} has nothing left to choose. Move to an open cell.`;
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

function assume(session: Session, grid: PuzzleWording, value: number): void {
  const literal = grid.problem.literalFor(session.cursor, value);
  if (session.playback.assignment.isFalse(literal)) {
    session.mode = { name: 'why', value, row: 0 };
    session.notice = 'That is ruled out already. This is why.';
    return;
  }
  session.playback.assume(literal);
  session.mode = { name: 'run' };
}

/** A key as the cell cursor reads it. */
interface CellKey {
  readonly session: Session;
  readonly grid: PuzzleWording;
  /** How far the key moves. In a list of reasons, page keys move down too. */
  readonly down: number;
  readonly across: number;
  /** The value that the key spells in this puzzle. */
  readonly typed?: number;
}

/** What a mode does with each class of key. */
type KeyTable<Own extends Mode> = Record<'arrow' | 'value' | 'enter', (key: CellKey, mode: Own) => void> & {
  readonly page?: (key: CellKey, mode: Own) => void;
};

const cycled = (index: number, by: number, count: number): number => (index + by + count) % count;

/** On a lattice, up and down go to the nearest edge of the next row, so that edges of both directions can be reached. */
function moveCursor({ session, grid: { layout, puzzle }, down, across }: CellKey): void {
  const isStop = (cell: Cell): boolean => !layout.lattice || !isTakenUp(cell, puzzle);
  const sideways =
    down === 0 || !layout.lattice
      ? [0]
      : range(layout.columns).flatMap((by) => (rowOf(session.cursor, layout) % 2 === 0 ? [-by, by] : [by, -by]));
  let row = rowOf(session.cursor, layout);
  let column = columnOf(session.cursor, layout);
  for (let steps = 0; steps < Math.max(layout.rows, layout.columns); steps++) {
    row = cycled(row, down, layout.rows);
    column = cycled(column, across, layout.columns);
    const cell = sideways.flatMap((by) => cellAt(row, column + by, layout) ?? []).find(isStop);
    if (cell === undefined) continue;
    session.cursor = cell;
    return;
  }
}

function showWhy({ session, typed = 1 }: CellKey): void {
  session.playback.pause();
  session.mode = { name: 'why', value: typed, row: 0 };
}

function moveInReasons({ session, grid, down, across }: CellKey, mode: ModeNamed<'why'>): void {
  const value = cycled(mode.value - 1, across, grid.layout.valueCount) + 1;
  const lastRow = value === mode.value ? reasonsAtCursor(session, grid, value).length - 1 : 0;
  session.mode = { name: 'why', value, row: Math.max(0, Math.min(mode.row + down, lastRow)) };
}

function chooseCandidate({ session, grid, across }: CellKey, { value }: ModeNamed<'assume'>): void {
  const { candidates } = cellView(session.cursor, grid, session.playback.assignment);
  const next = cycled(candidates.indexOf(value), across, candidates.length);
  session.mode = { name: 'assume', value: candidates[next] ?? value };
}

function backToCursor({ session }: Pick<CellKey, 'session'>): void {
  session.mode = { name: 'cursor' };
}

const CURSOR_KEYS: KeyTable<Mode> = {
  arrow: moveCursor,
  value: showWhy,
  enter: ({ session }) => atCursor(askWhy)(session, 'enter'),
};

const WHY_KEYS: KeyTable<ModeNamed<'why'>> = {
  arrow: moveInReasons,
  page: moveInReasons,
  value: showWhy,
  enter: backToCursor,
};

const ASSUME_KEYS: KeyTable<ModeNamed<'assume'>> = {
  arrow: chooseCandidate,
  value: ({ session, grid, typed }, mode) => assume(session, grid, typed ?? mode.value),
  enter: ({ session, grid }, mode) => assume(session, grid, mode.value),
};

function classOf(key: Key, { typed, down }: CellKey): keyof KeyTable<Mode> | undefined {
  if (key in ARROWS) return 'arrow';
  if (typed !== undefined) return 'value';
  if (key === 'enter') return 'enter';
  return down === 0 ? undefined : 'page';
}

/** False for a key that keeps its usual meaning. `rowMove` is how far the key moves down a list. */
export function pressInCellMode(session: Session, key: Key, rowMove = 0): boolean {
  const { mode, grid } = session;
  if (!grid) return false;
  if (key === 'escape' || key === 'c' || key === 'tab') {
    session.mode = { name: mode.name === 'cursor' ? 'run' : 'cursor' };
    return true;
  }
  const [down, across] = ARROWS[key] ?? [rowMove, 0];
  const read = { session, grid, down, across, typed: valueNamed(key, grid.puzzle) };
  function pressIn<Own extends Mode>(table: KeyTable<Own>, own: Own): boolean {
    const keyClass = classOf(key, read);
    const act = keyClass && table[keyClass];
    (act ?? backToCursor)(read, own);
    return act !== undefined;
  }
  if (mode.name === 'why') return pressIn(WHY_KEYS, mode);
  return mode.name === 'assume' ? pressIn(ASSUME_KEYS, mode) : pressIn(CURSOR_KEYS, mode);
}
