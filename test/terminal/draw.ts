import { stripVTControlCharacters } from 'node:util';
import { renderToString } from 'ink';
import { createElement } from 'react';
import { ScreenContext } from '../../src/terminal/screen.js';

/** A component's text, without its styles. */
export function draw(element, { columns = 79, rows = 24, isAscii = false } = {}) {
  const value = { columns, rows, theme: { hasColour: false, isAscii }, keyListeners: new Set(), quit() {} };
  return stripVTControlCharacters(renderToString(createElement(ScreenContext, { value }, element), { columns }));
}
