export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 split", "2 splits" */
export const counted = (count: number, noun: string): string => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

/** "a, b and c". Past `most` items, the rest are only counted. */
export function listed(
  items: readonly (string | number)[],
  conjunction = 'and',
  most = Number.POSITIVE_INFINITY,
): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}
