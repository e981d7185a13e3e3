import { invert, type Lists } from '../logic/lists.js';

/** For each value below `valueCount`, where it stands in `items`, in order. */
export function positionsOf(items: Int32Array, valueCount: number): Lists {
  const start = new Int32Array(items.length + 1);
  for (let i = 0; i < start.length; i++) start[i] = i;
  return invert({ start, items }, valueCount);
}
