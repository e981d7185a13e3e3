// The words that share a line with a puzzle. Most are ids, ratings and solutions, but some change the rules.
import { neighboursOf } from '../../puzzle/geometry.js';
import { type Cell, regionLayout, squareOf } from '../../puzzle/layout.js';
import { quoted } from '../plain-text.js';
import { invalid, type SingleReading, withWarning } from '../reading.js';
import { areasOf } from '../variants/assemble.js';
import { variantIn } from '../words/keywords.js';
import { isAttemptByName, isRuleLine } from '../words/line-meaning.js';

export function isConnected(cells: readonly Cell[], size: number): boolean {
  const reached = new Set([cells[0]]);
  for (const cell of reached) {
    for (const next of neighboursOf(cell, squareOf(size))) if (cells.includes(next)) reached.add(next);
  }
  return reached.size === cells.length;
}

/** The regions, if the labels part a square grid into connected areas of its side. No solution does. */
export function jigsawRegions(labels: readonly string[] | string): Cell[][] | undefined {
  const size = Math.sqrt(labels.length);
  if (!Number.isInteger(size) || labels[0] === '.') return undefined;
  if (labels[0] !== labels[1] && labels[0] !== labels[size]) return undefined;
  if (new Set(labels).size !== size) return undefined;
  const regions = areasOf([...labels]);
  // Regions that are all rows or all columns would add no rule, and are what repeated lines look like.
  const isStraight = (cells: readonly Cell[]): boolean =>
    [size - 1, size * (size - 1)].includes(cells[size - 1] - cells[0]);
  const areRegions = regions.every((cells) => cells.length === size && isConnected(cells, size));
  return areRegions && !regions.every(isStraight) ? regions : undefined;
}

/** The reading, once the other text of its line has been heard. */
export function judgeBeside(reading: SingleReading, beside: string): SingleReading {
  if (reading.kind === 'invalid') return reading;
  const { puzzle, line } = reading;
  const text = beside.replace(/(?:^|\s)(?:#|\/\/).*/, '').trim();
  if (!/[a-z]{2}|r\d+c\d/i.test(text) || (puzzle.rules && !isRuleLine(text))) return reading;
  const words = text.replace(/\S{64,}|^[\s,;:|"]+/g, ' ').trim();
  if ((isRuleLine(words) && !/^r\d+c\d+\W+\d$/i.test(words)) || isAttemptByName(words)) {
    return invalid(line, `${quoted(words)} beside the puzzle looks like a rule; put it on a line of its own, below`);
  }
  const isPlain = puzzle.layout.box !== undefined && puzzle.rules === undefined;
  const doubt = `${quoted(words)} beside the puzzle names a variant, but no rule is read from it`;
  return isPlain && variantIn(words) ? withWarning(reading, doubt) : reading;
}

/** The reading as a jigsaw, if one of `words` is a map of its regions. */
export function withRegionMap(reading: SingleReading, words: readonly string[]): SingleReading {
  if (reading.kind === 'invalid') return reading;
  const { puzzle } = reading;
  const maps = words.filter((word) => word.length === puzzle.givens.length);
  const regions = maps.map((map) => jigsawRegions(map)).find(Boolean);
  return regions
    ? { ...reading, puzzle: { ...puzzle, layout: regionLayout(puzzle.layout.valueCount, regions) } }
    : reading;
}
