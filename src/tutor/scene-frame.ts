import type { Size } from '../formats/drawing/line.js';
import { boardSize, type Scale, scaleFor } from '../formats/drawing/scale.js';
import { boardPane, type CellView } from '../view/board.js';
import { widthOf } from '../view/fit.js';
import { type Frame, pane, sideBySide } from '../view/frame.js';
import type { Theme } from '../view/theme.js';
import type { BoardState, Panel, Row, Scene } from './page.js';
import { lineOf } from './spelling.js';

const GAP = 3;
/** The least rule after a panel's title. */
const TITLE_TAIL = 3;
const TONES = { focus: 'lit', done: 'faint', title: 'heading' } as const;

/** A cell's candidates go in one row, which leaves room below the board for the question. */
function scaleOf({ puzzle, candidates }: BoardState): Scale {
  if (!candidates) return scaleFor(puzzle, { width: 0, height: 0 });
  const size = puzzle.layout.valueCount;
  const markWidth = size <= 4 ? 2 : 1;
  return { cellWidth: size * markWidth + markWidth - 1, cellHeight: 1, marksAcross: size, markWidth, isLined: true };
}

function panelSize({ title, rows }: Panel, theme: Theme): Size {
  const widths = rows.map(({ text }) => widthOf(lineOf(text, 'plain', theme)));
  return { width: Math.max(widthOf(lineOf(title, 'plain', theme)) + TITLE_TAIL, ...widths), height: 1 + rows.length };
}

/** The room in which all of a scene can be seen. */
export function sceneSize({ board, panels }: Scene, theme: Theme): Size {
  const parts = panels.map((panel) => panelSize(panel, theme));
  if (board) parts.push(boardSize(board.puzzle, scaleOf(board)));
  return {
    width: parts.reduce((sum, { width }) => sum + width + GAP, -GAP),
    height: Math.max(0, ...parts.map(({ height }) => height)),
  };
}

/** A scene that is too wide has its panels one under another. */
export function fitted(scene: Scene, width: number, theme: Theme): Scene {
  if (scene.panels.length < 2 || sceneSize(scene, theme).width <= width) return scene;
  const [first, ...others] = scene.panels;
  const below = others.flatMap(({ title, rows }): Row[] => [{ text: `${title}:`, tone: 'title' }, ...rows]);
  return { ...scene, panels: [{ ...first, rows: [...first.rows, ...below] }] };
}

interface Window {
  readonly theme: Theme;
  readonly height: number;
  /** How far the learner has scrolled, from 0 to 1. */
  readonly scrolled?: number;
}

function boardFrame(board: BoardState, { height, scrolled }: Window): Frame {
  const { puzzle, values, candidates, latest, lit = [] } = board;
  const { rows, columns } = puzzle.layout;
  const scale = scaleOf(board);
  // Round brackets tell a placed digit from a lone candidate, which colour alone should not have to do.
  const placed = candidates ? 'placed' : 'derived';
  const cellAt = (cell: number): CellView => ({
    value: values[cell],
    standing: puzzle.givens[cell] !== 0 ? 'given' : placed,
    candidates: candidates?.[cell] ?? [],
  });
  const isPlaced = latest !== undefined && values[latest] !== 0;
  const change = isPlaced ? { cell: latest, value: values[latest], isPlaced } : undefined;
  const cursor = scrolled === undefined ? undefined : Math.round(scrolled * (rows - 1)) * columns;
  const { width } = boardSize(puzzle, scale);
  return boardPane({ puzzle, scale, cellAt, cursor, width, height, highlight: { cells: lit, change } });
}

export function sceneFrame(scene: Scene, window: Window): Frame {
  const { height, scrolled, theme } = window;
  const panes = scene.panels.map((panel) => {
    const whole = panelSize(panel, theme);
    const first = Math.round((scrolled ?? 0) * Math.max(0, whole.height - height));
    const lines = panel.rows.slice(first).map(({ text, tone }) => lineOf(text, tone ? TONES[tone] : 'plain', theme));
    const [{ text: title }] = lineOf(panel.title, 'plain', theme);
    return pane({ width: whole.width, height }, { title, lines });
  });
  return sideBySide(scene.board ? [boardFrame(scene.board, window), ...panes] : panes, GAP, height);
}
