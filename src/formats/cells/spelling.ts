// How single cells are written.

export const MIN_SIZE = 4;

/** The characters that stand for an empty cell. */
export const BLANKS = '.0_-*xX?';

export const isBlank = (cell: string): boolean => /^(?:[._*?-]{0,2}|[xX]|(?:00?|-1)(?:\.00?)?)$/.test(cell);

/** The value of `7`, `07` or `7.0`, and NaN for anything else. */
export const numberIn = (cell: string): number => (/^\d\d?(?:\.00?)?$/.test(cell) ? Number(cell) : Number.NaN);

/** Whether the text is one cell, in a grid of some size and alphabet. */
export const isCell = (text: string): boolean => text.length === 1 || isBlank(text) || numberIn(text) > 0;

/** Whether that many cells make a grid. */
export const isGridCount = (count: number): boolean => count >= MIN_SIZE ** 2 && Number.isInteger(Math.sqrt(count));

export function countOf<Item>(items: Iterable<Item>, isCounted: (item: Item) => boolean): number {
  let count = 0;
  for (const item of items) if (isCounted(item)) count++;
  return count;
}

/** The part of the text, from 0 to 1, that is made of the given characters. */
export const shareOf = (text: string, characters: string): number =>
  countOf(text, (character) => characters.includes(character)) / text.length;

/** The part of the text that could be cells without being letters of a word. */
export const cellShare = (text: string, symbols = ''): number => shareOf(text, `123456789${BLANKS}${symbols}`);
