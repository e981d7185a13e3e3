// The walk that subsets, fish and almost locked sets share: which few of some small sets have few members between them.

/**
 * Members 32 apart share a bit. A union may then look smaller than it is, so on a grid with more than 32 values the
 * walk also gives subsets that are too wide. Its callers count again.
 */
export const bitFor = (member: number): number => 1 << member;

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export interface Narrowness {
  readonly fewest: number;
  readonly most: number;
  /** How many more members than sets a subset may have. */
  readonly spare: number;
}

/** Every choice of `fewest` to `most` of the sets whose union, with `start`, is narrow. Each is a list of places in `sets`. */
export function narrowSubsets(sets: readonly number[], { fewest, most, spare }: Narrowness, start = 0): number[][] {
  const found: number[][] = [];
  const chosen: number[] = [];
  function extend(first: number, union: number): void {
    for (let place = first; place < sets.length; place++) {
      const width = bitCount(union | sets[place]);
      if (width > most + spare) continue;
      chosen.push(place);
      if (chosen.length >= fewest && width <= chosen.length + spare) found.push(chosen.slice());
      if (chosen.length < most) extend(place + 1, union | sets[place]);
      chosen.pop();
    }
  }
  if (sets.length >= fewest) extend(0, start);
  return found;
}
