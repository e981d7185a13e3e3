// What the keys and the controls of the page do to a session.
import type { RunOptions } from '../../explain/recording.js';
import type { Cell } from '../../puzzle/layout.js';
import type { Key } from '../../view/frame.js';
import { CELL_BINDINGS, reasonsAtCursor } from '../../watch/cell-keys.js';
import { cellView } from '../../watch/cell-view.js';
import { press, RUN_BINDINGS } from '../../watch/keys.js';
import type { Session } from '../../watch/session.js';

export type Command =
  /** A key as the terminal reads it, by the mode. */
  | { readonly kind: 'key'; readonly key: Key }
  /** A button, which does what its key does outside the cell modes. */
  | { readonly kind: 'button'; readonly key: Key }
  | { readonly kind: 'step'; readonly index: number }
  | { readonly kind: 'method'; readonly algorithm: RunOptions['algorithm'] }
  /** With no cell, the cursor is put away. */
  | { readonly kind: 'cell'; readonly cell?: Cell }
  | { readonly kind: 'why'; readonly value: number; readonly row: number }
  | { readonly kind: 'assume'; readonly value: number };

/** Reasons and a choice of digits hold for one step only. */
function closeReasons(session: Session): void {
  if ('value' in session.mode) session.mode = { name: 'cursor' };
}

/** A filled cell shows its reasons at once. */
function chooseCell(session: Session, cell: Cell | undefined): void {
  const { grid, playback } = session;
  session.mode = { name: 'run' };
  if (!grid || cell === undefined) return;
  playback.pause();
  session.cursor = cell;
  const { value } = cellView(cell, grid, playback.assignment);
  const hasReasons = value !== 0 && reasonsAtCursor(session, grid, value).length > 0;
  session.mode = hasReasons ? { name: 'why', value, row: 0 } : { name: 'cursor' };
}

export function obey(session: Session, command: Command): void {
  session.notice = undefined;
  switch (command.kind) {
    case 'key':
      press(session, command.key);
      break;
    case 'button':
      closeReasons(session);
      [...RUN_BINDINGS, ...CELL_BINDINGS].find(({ keys }) => keys.includes(command.key))?.act(session, command.key);
      break;
    case 'step':
      closeReasons(session);
      session.playback.goTo(command.index);
      break;
    case 'method':
      session.chooseAlgorithm(command.algorithm);
      break;
    case 'cell':
      chooseCell(session, command.cell);
      break;
    case 'why':
      session.playback.pause();
      session.mode = { name: 'why', value: command.value, row: command.row };
      break;
    case 'assume':
      session.mode = { name: 'assume', value: command.value };
      press(session, 'enter');
      break;
  }
  // A method that cannot take the input sends the terminal to its list of puzzles. The page has a list of its own.
  if (session.mode.name === 'list') session.mode = { name: 'run' };
}
