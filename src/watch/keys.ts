// What each key does. One table gives both the actions and the help.

import { isPositive } from '../logic/literal.js';
import type { Step } from '../record/step.js';
import type { Key } from '../view/frame.js';
import { CELL_BINDINGS, pressInCellMode, showCursor } from './cell-keys.js';
import type { Binding, Session } from './session.js';

const isTurningPoint = ({ event }: Step): boolean =>
  event.kind === 'split' ||
  event.kind === 'conflict' ||
  (event.kind === 'deduce' && !event.conclusions.some(isPositive));

export const RUN_BINDINGS: readonly Binding[] = [
  { keys: ['space'], label: 'space', help: 'play or pause', act: ({ playback }) => playback.togglePlay() },
  { keys: ['right', '.'], label: '→ .', help: 'one step on', act: ({ playback }) => playback.advanceUntil(() => true) },
  {
    keys: ['left', ','],
    label: '← ,',
    help: 'one step back',
    act: ({ playback }) => playback.rewindTo(playback.step.index - 1),
  },
  {
    keys: ['p'],
    label: 'p',
    help: 'next placement',
    act: ({ playback }) => playback.advanceUntil((step) => playback.isPlacement(step)),
  },
  {
    keys: ['s'],
    label: 's',
    help: 'next split, conflict, pattern',
    act: ({ playback }) => playback.advanceUntil(isTurningPoint),
  },
  { keys: ['home', 'g'], label: 'home g', help: 'the start', act: ({ playback }) => playback.rewindTo(0) },
  { keys: ['end', 'G'], label: 'end G', help: 'the end', act: ({ playback }) => playback.advanceUntil(() => false) },
  { keys: ['+', '=', 'up'], label: '+ ↑', help: 'faster', act: (session) => session.changeSpeed(1) },
  { keys: ['-', 'down'], label: '- ↓', help: 'slower', act: (session) => session.changeSpeed(-1) },
  {
    keys: ['e'],
    label: 'e',
    help: 'minimal or extended encoding',
    act: (session) => session.grid && session.switchEncoding(),
  },
  {
    keys: ['n'],
    label: 'n',
    help: 'p_{3,5}^8 or r5c3=8',
    act: (session) => session.grid && session.switchNotation(),
  },
  { keys: ['m'], label: 'm', help: 'next method', act: (session) => session.switchAlgorithm() },
  {
    keys: ['[', ']'],
    label: '[ ]',
    help: 'previous, next puzzle',
    act: (session, key) => session.open(session.index + (key === ']' ? 1 : -1)),
  },
  { keys: ['x'], label: 'x', help: 'prove the technique (logic)', act: (session) => session.prove() },
  { keys: ['o'], label: 'o', help: 'list of puzzles', act: (session) => session.showList() },
  { keys: ['c', 'tab', 'enter'], label: 'c', help: 'cell cursor', act: showCursor },
];

const PAGE = 10;
const ROW_MOVES: Record<Key, number> = {
  up: -1,
  down: 1,
  pageup: -PAGE,
  pagedown: PAGE,
  home: -Infinity,
  end: Infinity,
};

function pressInList(session: Session, key: Key, row: number): void {
  if (key === 'enter' || key === 'space') session.open(row);
  else if (key === 'escape' || key === 'o') session.mode = { name: 'run' };
  else {
    const chosen = Math.max(0, Math.min(session.inputs.length - 1, row + (ROW_MOVES[key] ?? 0)));
    session.mode = { name: 'list', row: chosen };
  }
}

/** Every key but `q`, which is the screen's business. */
export function press(session: Session, key: Key): void {
  const { mode } = session;
  session.notice = undefined;
  if (mode.name === 'help') session.mode = { name: 'run' };
  else if (key === '?') {
    session.playback.pause();
    session.mode = { name: 'help' };
  } else if (mode.name === 'list') pressInList(session, key, mode.row);
  else if (mode.name === 'run' || !pressInCellMode(session, key, ROW_MOVES[key])) {
    const bindings = session.grid ? [...RUN_BINDINGS, ...CELL_BINDINGS] : RUN_BINDINGS;
    bindings.find(({ keys }) => keys.includes(key))?.act(session, key);
  }
}
