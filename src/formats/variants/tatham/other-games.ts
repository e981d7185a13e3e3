// Names the games of the collection that are not solved here, so that their IDs are not blamed for being bad Solo.

import { capitalised } from '../../../support/english.js';
import { letterValue } from './codes.js';

/** The pages whose name is not the game's own. */
const PAGE_TITLES = new Map([
  ['lightup', 'Light Up'],
  ['blackbox', 'Black Box'],
  ['samegame', 'Same Game'],
  ['rect', 'Rectangles'],
]);

/** A lower-case letter stands for a run of cells, and anything else for one. */
const cellsIn = (description: string): number =>
  [...description].reduce((cells, mark) => cells + (/[a-z]/.test(mark) ? letterValue(mark) : 1), 0);

/** These games start with `WxH` as Solo does, but there it is the size of the grid and not of a box. */
function gameOfId(id: string): string | undefined {
  const [, width, height, options, description] = /^(\d+)x(\d+)(\w*):(\S+)$/.exec(id) ?? [];
  if (description === undefined) return undefined;
  const lines = Number(width) + Number(height);
  if (/^[\d./]+$/.test(description) && description.split('/').length === lines) return 'Pattern';
  if (/^[_a-z]+,[\d,]+$/.test(description) && description.split(',').length === lines + 1) return 'Tents';
  const cells = Number(width) * Number(height);
  if (/^t\d/.test(options)) return 'Loopy';
  if (/m\d/.test(options) && cellsIn(description) === cells) return 'Bridges';
  if (/^[a-zBW]+$/.test(description) && description.includes('W') && cellsIn(description) === cells) return 'Pearl';
  if (/^[\da-z]+$/.test(description) && description.length === cells && /\d\d/.test(description)) return 'Singles';
  if (/^[a-z0-4B]+$/.test(description) && cellsIn(description) === cells) {
    if (description.includes('B')) return 'Light Up';
    return 'Light Up, or a game like it';
  }
  return /^[a-z]+$/i.test(description) && /[A-Z]/.test(description) ? 'Unruly' : undefined;
}

/** The game of a link's page or of a bare ID, if it can be told and is none of `known`. */
export function otherGame(page: string | undefined, id: string, known: readonly string[]): string | undefined {
  if (!page) return gameOfId(id);
  return known.includes(page) ? undefined : (PAGE_TITLES.get(page) ?? capitalised(page));
}
