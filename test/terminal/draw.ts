import { stripVTControlCharacters } from 'node:util';
import { renderToString } from 'ink';
import { screenView } from '../../src/terminal/frame-view.js';

export const screenOf = ({ columns = 79, rows = 24, isAscii = false } = {}) => ({
  width: columns,
  height: rows,
  theme: { hasColour: false, isAscii },
});

/** A frame's text as Ink draws it, without its styles. */
export function draw(frame, size = {}) {
  const screen = screenOf({ rows: frame.height, ...size });
  return stripVTControlCharacters(renderToString(screenView(frame, screen), { columns: screen.width }));
}
